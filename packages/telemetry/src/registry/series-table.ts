import { type AnySketch, BufferBudget, enrol } from '@ogive/core';
import { checkFresh } from '../factory.js';
import { overflowSeries, seriesKey, type Tags, tagEntries } from '../series.js';
import { IdleSeries } from './idle-series.js';
import { SeriesIndex } from './series-index.js';
import type { Timeline } from './timeline.js';
import { type Owner, TrackedSeries } from './tracked-series.js';

/** A registry's series: which have a place, and which sketch a name and tags lead to. */
export class SeriesTable<S extends AnySketch> implements Owner<S> {
  readonly index = new SeriesIndex<S>();
  readonly followers = new Set<object>();
  /** Those that have a place, by key. */
  readonly listed = new Map<string, TrackedSeries<S>>();
  private readonly buffers = new BufferBudget();
  /** The number of series of each metric. */
  private readonly names = new Map<string, number>();
  private readonly idle: IdleSeries<S> | undefined;

  constructor(
    readonly timeline: Timeline,
    readonly create: (name: string) => S,
    readonly maxSeries: number,
    idleMs: number | undefined,
  ) {
    this.idle = idleMs === undefined ? undefined : new IdleSeries(idleMs, maxSeries);
  }

  /** Those that have given up their place, and still hold values. */
  get resting(): TrackedSeries<S>[] {
    return [...(this.idle?.resting.values() ?? [])];
  }

  get all(): TrackedSeries<S>[] {
    return [...this.listed.values(), ...this.resting];
  }

  /** The series of `key`, with a place or without. */
  get(key: string): TrackedSeries<S> | undefined {
    return this.listed.get(key) ?? this.idle?.find(key);
  }

  hasMetric(name: string): boolean {
    return this.names.has(name);
  }

  /** The sketch for a name and tags that the index does not know. */
  findByKey(name: string, tags: Tags | undefined, moreTags?: Tags): S {
    // The tags are read once, so that the index cannot lead to another series than the key does.
    const given = [...tagEntries(tags), ...Object.entries(moreTags ?? {})];
    const key = seriesKey(name, Object.fromEntries(given));
    const hasRoom = this.listed.has(key) || this.makeRoom(1);
    const place = hasRoom ? key : overflowSeries(this.names.has(name) ? name : undefined).key;
    const { sketch } = this.listed.get(place) ?? this.list(this.get(place) ?? this.created(place, name));
    // What overflows now may find room later.
    if (hasRoom) this.index.add(name, given, sketch, this.listed.size);
    return sketch;
  }

  /** Whether there is room for `count` more series, once idle ones have made what they can. The `spared` keys stay. */
  makeRoom(count: number, spared?: ReadonlySet<string>): boolean {
    const hasRoom = (): boolean => this.listed.size + count <= this.maxSeries;
    if (hasRoom() || !this.idle) return hasRoom();
    const time = this.timeline.steadyTime();
    for (const series of this.idle.byUse) {
      if (spared?.has(series.key)) continue;
      if (!this.idle.isIdle(series, time) || !this.retire(series) || hasRoom()) break;
    }
    return hasRoom();
  }

  /** Takes the place of `series` if it is idle and has nothing to show. Lifetime totals stay until it is needed. */
  retireIfBlank(series: TrackedSeries<S>, time: number): void {
    if (!this.idle?.isIdle(series, time) || this.listed.get(series.key) !== series) return;
    if (series.recent || !series.hasTotals) this.retire(series);
  }

  tidy(): void {
    if (!this.idle) return;
    const time = this.timeline.steadyTime();
    for (const series of this.listed.values()) this.retireIfBlank(series, time);
    this.idle.releaseEmpty();
  }

  /** A series of `sketch`, with no place yet. */
  track(key: string, sketch: S): TrackedSeries<S> {
    const series = new TrackedSeries(key, sketch, this);
    this.enrol(series);
    return series;
  }

  /** Gives `series` a place, even past the limit. */
  list(series: TrackedSeries<S>): TrackedSeries<S> {
    this.used(series, this.timeline.steadyTime());
    return series;
  }

  used(series: TrackedSeries<S>, time: number): void {
    if (!this.listed.has(series.key)) {
      this.idle?.remove(series);
      this.listed.set(series.key, series);
      this.countMetric(series, 1);
    }
    this.idle?.used(series, time);
  }

  delete(key: string): boolean {
    const series = this.get(key);
    if (!series) return false;
    const wasListed = this.listed.has(key);
    this.timeline.forgottenAt = this.timeline.wallTime();
    if (wasListed) this.unlist(series);
    this.idle?.remove(series);
    enrol(series.sketch);
    return wasListed;
  }

  /** From now on `follower` can take each series' values, starting with those that it has. */
  follow(follower: object): void {
    const { all, followers } = this;
    for (const series of all) {
      series.settle();
      if (series.hasValues) series.show((sketch) => sketch.merge(series.sketch), [follower]);
    }
    followers.add(follower);
    for (const series of all) this.enrol(series);
  }

  private created(key: string, name: string): TrackedSeries<S> {
    const sketch = checkFresh(this.create(name));
    const series = this.track(key, sketch);
    if (sketch.count > 0) {
      series.expect();
      series.added((other) => other.merge(sketch));
    }
    return series;
  }

  private enrol(series: TrackedSeries<S>): void {
    enrol(series.sketch, this.buffers, this.timeline.ticker || this.followers.size > 0 ? series : undefined);
  }

  private retire(series: TrackedSeries<S>): boolean {
    if (!this.idle?.retire(series)) return false;
    this.unlist(series);
    return true;
  }

  private unlist(series: TrackedSeries<S>): void {
    this.listed.delete(series.key);
    this.index.forget(series.sketch);
    this.countMetric(series, -1);
  }

  private countMetric({ view: { name } }: TrackedSeries<S>, change: number): void {
    const count = (this.names.get(name) ?? 0) + change;
    if (count > 0) this.names.set(name, count);
    else this.names.delete(name);
  }
}
