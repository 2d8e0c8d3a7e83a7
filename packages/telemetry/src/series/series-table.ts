import { type AnySketch, observe, replaceContents, show, useBudget } from '@ogive/core/parts';
import type { Steps } from '../pacing.js';
import type { Scope } from './scope.js';
import { SeriesIndex } from './series-index.js';
import { TagCensus } from './tag-census.js';
import { TrackedSeries } from './tracked-series.js';

/**
 * Which series a registry has. With `idleMs`, an *active* one that is idle is *evicted*: it no longer counts towards
 * `maxSeries`, and keeps its values. Past a limit the oldest is *forgotten*: its totals are gone, and it stays findable
 * only while someone holds it, so that a series never has two sketches.
 */
export class SeriesTable<S extends AnySketch = AnySketch> {
  /** The active and the evicted series, by key. Evicted series are in the order of their eviction. */
  readonly active = new Map<string, TrackedSeries<S>>();
  readonly evicted = new Map<string, TrackedSeries<S>>();
  /** The cache from names and tags to series, which leads to active series only. */
  readonly index = new SeriesIndex<TrackedSeries<S>>();
  /** The tag census of each metric that has active series, by its name. */
  readonly censuses = new Map<string, TagCensus>();
  /** Listeners that are told of a series before its values are forgotten. */
  readonly beforeForgetting = new Set<(series: TrackedSeries) => void>();
  /** The active series, least recently used first. */
  private readonly byUse = new Set<TrackedSeries<S>>();
  private readonly forgotten = new Map<string, WeakRef<TrackedSeries<S>>>();
  private sweepAt = 0;

  constructor(readonly scope: Scope<S>) {}

  get all(): TrackedSeries<S>[] {
    return [...this.active.values(), ...this.evicted.values()];
  }

  /** The series of `key`, active or not. */
  get(key: string): TrackedSeries<S> | undefined {
    return this.active.get(key) ?? this.evicted.get(key) ?? this.forgotten.get(key)?.deref();
  }

  /** The series of `key`, which becomes active even past the limit. A new one gets a sketch for the metric `name`. */
  activate(key: string, name: string): TrackedSeries<S> {
    const known = this.get(key);
    if (known && this.active.has(key)) return known;
    const time = this.scope.timeline.steadyTime();
    const series = known ?? new TrackedSeries(key, this.scope.newSketch(name), this.scope, this);
    this.used(series, time);
    this.forgetOldest();
    if (!known && series.hasValues) for (const mirror of series.mirrors()) mirror.merge(series.sketch);
    return series;
  }

  /** Notes that `series` has a value at `time`, which makes it active, even past the limit. */
  used(series: TrackedSeries<S>, time: number): void {
    series.lastUse = this.scope.reads;
    if (time === series.lastUsedAt) return;
    series.lastUsedAt = time;
    if (!this.active.has(series.key)) {
      this.remove(series);
      this.active.set(series.key, series);
      this.count(series, 1);
      // A series that was forgotten has missed any change of mirrors.
      series.watch();
    }
    this.byUse.delete(series);
    if (this.scope.settings.idleMs !== undefined) this.byUse.add(series);
  }

  /** Removes the series of `key`, and returns whether it was active. */
  delete(key: string): boolean {
    const [series, wasActive] = [this.get(key), this.active.has(key)];
    if (!series) return false;
    series.cleared(true);
    this.remove(series);
    useBudget(series.sketch, undefined);
    observe(series.sketch);
    return wasActive;
  }

  /** Evicts idle series, except those of the `spared` keys, for as long as it takes. */
  evictIdleUntil(hasRoom: () => boolean, spared?: ReadonlySet<string>): void {
    for (const series of this.byUse) {
      if (spared?.has(series.key)) continue;
      if (hasRoom() || !this.isIdle(series)) break;
      this.evict(series);
    }
  }

  /** Evicts the idle series that have nothing to show. One with lifetime totals stays until its room is needed. */
  *evictBlank(): Steps {
    for (const series of this.byUse) {
      if (!this.isIdle(series)) break;
      if (this.scope.recent || !(series.hasValues || this.scope.totals?.backlog.has(series))) this.evict(series);
      yield;
    }
  }

  /**
   * Forgets the oldest evicted series past the limit. Active series count towards this limit too, so the result does
   * not depend on when idle series were evicted.
   */
  forgetOldest(): void {
    const { maxSeries } = this.scope.settings;
    for (const series of this.evicted.values()) {
      if (this.evicted.size <= Math.max(maxSeries, 2 * maxSeries - this.active.size)) break;
      this.scope.notices.after(() => this.forget(series));
    }
  }

  private forget(series: TrackedSeries<S>): void {
    const { notices, settings, totals } = this.scope;
    if (series.hasValues || totals?.backlog.has(series)) {
      notices.tell('forgotten', 'LIMIT_EXCEEDED', () => {
        const problem = `More than maxSeries (${settings.maxSeries}) series are idle for idleMs (${settings.idleMs})`;
        const outcome = `so the oldest, such as one of ${show(series.view.name)}, lose their totals and start from zero`;
        return `${problem}, ${outcome}. Raise maxSeries, or use fewer tags.`;
      });
    }
    for (const listener of this.beforeForgetting) listener(series);
    replaceContents(series.sketch, series.emptySketch());
    series.sketch.flush();
    series.cleared(true);
    this.evicted.delete(series.key);
    this.forgotten.set(series.key, new WeakRef(series));
    if (this.forgotten.size < this.sweepAt) return;
    for (const [key, reference] of this.forgotten) if (!reference.deref()) this.forgotten.delete(key);
    this.sweepAt = 2 * this.forgotten.size + 64;
  }

  private isIdle(series: TrackedSeries<S>): boolean {
    const { recent, settings, timeline } = this.scope;
    const time = timeline.steadyTime();
    const isEmpty = recent?.slices.get(series)?.isEmptyAt(time) ?? true;
    return isEmpty && time - series.lastUsedAt >= (settings.idleMs ?? Number.POSITIVE_INFINITY);
  }

  private evict(series: TrackedSeries<S>): void {
    this.remove(series);
    this.evicted.set(series.key, series);
    for (const { window, slices } of this.scope.mirrors) if (window) slices.get(series)?.clear();
  }

  private remove(series: TrackedSeries<S>): void {
    this.evicted.delete(series.key);
    this.forgotten.delete(series.key);
    if (!this.active.delete(series.key)) return;
    series.lastUsedAt = Number.NEGATIVE_INFINITY;
    this.byUse.delete(series);
    this.index.forget(series);
    this.count(series, -1);
  }

  private count({ view: { name, tags } }: TrackedSeries<S>, change: number): void {
    const census = this.censuses.get(name) ?? new TagCensus();
    census.count(tags, change);
    if (census.whole + census.reduced > 0) this.censuses.set(name, census);
    else this.censuses.delete(name);
  }
}
