import {
  type AnySketch,
  BufferBudget,
  fromBytes,
  isObservable,
  observe,
  replaceContents,
  skipInvalid,
  useBudget,
} from '@ogive/core';
import { checkFresh } from '../factory.js';
import type { Exemplar } from '../metrics/exemplars.js';
import type { Change, Commit, Reader } from '../registry/reader.js';
import { Totals } from '../registry/totals.js';
import { WindowReader } from '../registry/window-reader.js';
import type { Window } from '../windows/window-options.js';
import { EvictionQueue } from './eviction-queue.js';
import { type Declaration, overflowSeries, seriesKey, tagEntries } from './series.js';
import { SeriesIndex } from './series-index.js';
import type { TagCensus } from './tag-census.js';
import type { Timeline } from './timeline.js';
import { type Owner, TrackedSeries } from './tracked-series.js';

export interface TableSettings<S> {
  readonly create: (name: string) => S;
  readonly maxSeries: number;
  readonly window: Window | undefined;
  readonly idleMs: number | undefined;
  readonly skipsInvalid: boolean;
  readonly onError: (error: unknown) => void;
}

/** What a table needs of a metric that its own registry has declared. */
interface Declared<S> {
  readonly settings: { readonly create: (() => S) | undefined };
  readonly census: TagCensus;
}

/** A registry's series: which are active, which sketch a name and tags lead to, and who reads them. */
export class SeriesTable<S extends AnySketch = AnySketch> implements Owner {
  readonly index = new SeriesIndex<S>();
  /** Those that count towards `maxSeries`, by key. */
  readonly active = new Map<string, TrackedSeries<S>>();
  /** By name: the metrics that were declared here. */
  readonly metrics = new Map<string, Declared<S>>();
  /** By name: what was declared here, or in a registry that was merged in. */
  readonly declarations = new Map<string, Declaration>();
  /** By a series' sketch. */
  readonly exemplars = new WeakMap<object, Exemplar[]>();
  readonly buffers = new BufferBudget();
  readonly totals = new Totals();
  readonly window: WindowReader | undefined;
  /** The list is replaced, never changed. */
  readers: readonly Reader[] = [this.totals];
  private mirroring: readonly Reader[] = [];
  /** Filled anew for each value, which spares an allocation. */
  private mirrors: AnySketch[] = [];
  private readonly queue = new EvictionQueue<S>();
  /** The number of active series of each metric. */
  private readonly names = new Map<string, number>();

  constructor(
    readonly timeline: Timeline,
    readonly settings: TableSettings<S>,
  ) {
    this.window = settings.window && new WindowReader(settings.window, this.buffers);
    if (this.window) this.attach(this.window);
  }

  get evicted(): TrackedSeries<S>[] {
    return [...this.queue.evicted.values()];
  }

  get all(): TrackedSeries<S>[] {
    return [...this.active.values(), ...this.evicted];
  }

  /** The series of `key`, active or not. */
  get(key: string): TrackedSeries<S> | undefined {
    return this.active.get(key) ?? this.queue.find(key);
  }

  hasMetric(name: string): boolean {
    return this.names.has(name);
  }

  /** The sketch for a name and tags that the index does not know. */
  findByKey(name: string, tags: unknown, moreTags?: object): S {
    // The tags are read once, so that the index cannot lead to another series than the key does.
    const given = [...tagEntries(tags), ...Object.entries(moreTags ?? {})];
    const key = seriesKey(name, Object.fromEntries(given));
    const hasRoom = this.active.has(key) || this.makeRoom(1);
    const place = hasRoom ? key : overflowSeries(this.names.has(name) ? name : undefined).key;
    const sketch = this.sketchOf(place, name);
    // What overflows now may find room later.
    if (hasRoom) this.index.add(name, given, sketch, this.active.size);
    return sketch;
  }

  /** The sketch of `key`, whose series becomes active even past the limit. */
  sketchOf(key: string, name: string): S {
    return (this.active.get(key) ?? this.activated(key, name)).sketch;
  }

  declare(name: string, metric: Declared<S>): void {
    this.metrics.set(name, metric);
    if (!this.hasMetric(name)) return;
    for (const { view } of this.active.values()) if (view.name === name) metric.census.count(view.tags, 1);
  }

  /** Evicts idle series, except the `spared` keys, to make room for `count` more. Returns whether there is room. */
  makeRoom(count: number, spared?: ReadonlySet<string>): boolean {
    return this.evictIdleUntil(() => this.active.size + count <= this.settings.maxSeries, spared);
  }

  evictIdleUntil(hasRoom: () => boolean, spared?: ReadonlySet<string>): boolean {
    if (hasRoom()) return true;
    const time = this.timeline.steadyTime();
    for (const series of this.queue.byUse) {
      if (hasRoom() || !(spared?.has(series.key) || this.isIdle(series, time))) break;
      if (!spared?.has(series.key)) this.evict(series);
    }
    return hasRoom();
  }

  /** Evicts the idle series that have nothing to show. One with lifetime totals stays until its room is needed. */
  *evictBlank(): Generator<void, void, void> {
    for (const series of this.queue.byUse) {
      if (!this.isIdle(series, this.timeline.steadyTime())) break;
      if (this.window || !(series.hasValues || this.totals.has(series))) this.evict(series);
      yield;
    }
  }

  /** Active series count towards this limit too, so the result does not depend on when idle series were evicted. */
  forgetOldest(): void {
    const { evicted } = this.queue;
    const { maxSeries } = this.settings;
    for (const series of evicted.values()) {
      if (evicted.size <= Math.max(maxSeries, 2 * maxSeries - this.active.size)) break;
      this.prepareDrain(series, this.totals)();
      series.sketch.flush();
      this.queue.forget(series);
      this.changed(series, 'forgotten');
    }
  }

  /** A series of `sketch`, which is not active yet. */
  track(key: string, sketch: S): TrackedSeries<S> {
    const series = new TrackedSeries(key, sketch, this, this.timeline.generation);
    useBudget(sketch, this.buffers);
    observe(sketch, series, this.needsEachValue);
    return series;
  }

  /** Notes that `series` has a value at `time`, which makes it active, even past the limit. */
  used(series: TrackedSeries<S>, time: number): void {
    series.lastUse = this.totals.reads;
    if (time === series.lastUsedAt) return;
    series.lastUsedAt = time;
    if (!this.active.has(series.key)) {
      this.queue.remove(series);
      this.active.set(series.key, series);
      this.countMetric(series, 1);
    }
    if (this.settings.idleMs !== undefined) this.queue.used(series);
  }

  delete(key: string): boolean {
    const series = this.get(key);
    if (!series) return false;
    const wasActive = this.active.has(key);
    this.changed(series, 'deleted');
    if (wasActive) this.deactivate(series);
    this.queue.remove(series);
    useBudget(series.sketch, undefined);
    observe(series.sketch);
    return wasActive;
  }

  attach(reader: Reader): void {
    this.setReaders([...this.readers, reader]);
  }

  detach(reader: Reader): void {
    this.setReaders(this.readers.filter((other) => other !== reader));
  }

  /** Prepares to empty the sketch of `series`, whose values go to every reader but the `taker`, which has them. */
  prepareDrain(series: TrackedSeries<S>, taker?: Reader): Commit {
    if (!series.hasValues) return () => {};
    const others = this.readers.filter((reader) => reader !== taker && !reader.hasMirrors);
    const commits = others.map((reader) => reader.prepareDrain?.(series));
    return () => {
      for (const commit of commits) commit?.();
      replaceContents(series.sketch, series.emptySketch());
    };
  }

  mirrorsOf(series: TrackedSeries<S>): readonly AnySketch[] {
    const { mirroring, mirrors, timeline } = this;
    const time = timeline.steadyTime();
    if (this.settings.idleMs !== undefined) this.used(series, time);
    else if (mirroring.length === 0 && timeline.origin !== 0) observe(series.sketch, series);
    for (let place = 0; place < mirroring.length; place++) {
      mirrors[place] = mirroring[place].mirrorOf?.(series, time) as AnySketch;
    }
    return mirrors;
  }

  changed(series: TrackedSeries<S>, change: Change): void {
    if (typeof change !== 'number' && change !== 'evicted') {
      this.exemplars.delete(series.sketch);
      series.generation = this.timeline.nextGeneration();
      series.startTime = undefined;
    }
    for (const reader of this.readers) reader.changed(series, change);
  }

  recentOf(series: TrackedSeries<S>): S | undefined {
    return this.window?.snapshot(series, this.timeline.steadyTime()) as S | undefined;
  }

  /** When the values of `series` began, of those that came after the drain at `drainedAt`. */
  startOf(series: TrackedSeries<S>, drainedAt = this.timeline.drainedAt): number {
    const start = series.startTime ?? Math.max(this.timeline.origin, series.generation.startTime);
    if (this.timeline.hasOrigin) series.startTime = start;
    return Math.max(start, drainedAt ?? start);
  }

  /** In workerd (2026-12), a registry made at module level first sees the true time when a value comes. */
  private get needsEachValue(): boolean {
    return this.mirroring.length > 0 || this.settings.idleMs !== undefined || !this.timeline.hasOrigin;
  }

  private setReaders(readers: readonly Reader[]): void {
    this.readers = readers;
    this.mirroring = readers.filter(({ hasMirrors }) => hasMirrors);
    this.mirrors = [];
    for (const series of this.all) observe(series.sketch, series, this.needsEachValue);
  }

  newSketch(name: string): S {
    const metric = this.metrics.get(name);
    const given = checkFresh((metric?.settings.create ?? this.settings.create)(name));
    const sketch = isObservable(given) ? given : (fromBytes(given.toBytes()) as S);
    if (metric || this.settings.skipsInvalid) skipInvalid(sketch);
    return sketch;
  }

  private activated(key: string, name: string): TrackedSeries<S> {
    const time = this.timeline.steadyTime();
    const known = this.get(key);
    const series = known ?? this.track(key, this.newSketch(name));
    this.used(series, time);
    this.forgetOldest();
    if (!known && series.hasValues) for (const mirror of series.mirrors()) mirror.merge(series.sketch);
    return series;
  }

  private isIdle(series: TrackedSeries<S>, time: number): boolean {
    const { idleMs = Number.POSITIVE_INFINITY } = this.settings;
    return time - series.lastUsedAt >= idleMs && this.window?.isEmptyAt(series, time) !== false;
  }

  private evict(series: TrackedSeries<S>): void {
    this.queue.evict(series);
    this.deactivate(series);
    this.changed(series, 'evicted');
  }

  private deactivate(series: TrackedSeries<S>): void {
    series.lastUsedAt = Number.NEGATIVE_INFINITY;
    this.active.delete(series.key);
    this.index.forget(series.sketch);
    this.countMetric(series, -1);
  }

  private countMetric({ view: { name, tags } }: TrackedSeries<S>, change: number): void {
    this.metrics.get(name)?.census.count(tags, change);
    const count = (this.names.get(name) ?? 0) + change;
    if (count > 0) this.names.set(name, count);
    else this.names.delete(name);
  }
}
