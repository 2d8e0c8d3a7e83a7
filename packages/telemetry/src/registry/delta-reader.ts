import { type AnySketch, mergeAll, useBudget } from '@ogive/core';
import { addVariant, type Variants, variantKey } from '../merge-compatible.js';
import { atOnce, type Steps } from '../pacing.js';
import type { TimedRecord } from '../registry-format.js';
import { overflowSeries, parseKey, type Series } from '../series/series.js';
import type { SeriesTable } from '../series/series-table.js';
import type { TrackedSeries } from '../series/tracked-series.js';
import type { Change, Commit, Reader } from './reader.js';

/** The values that a series has had since a delta reader last read it. */
export interface Delta {
  readonly name: string;
  readonly key: string;
  readonly sketch: AnySketch;
  /** None for overflow that the reader has collected by itself. */
  readonly series?: TrackedSeries;
}

export interface Interval {
  readonly startTime: number;
  readonly endTime: number;
}

/** A reader that gets each value once: those in the registry when the reader is made, and all that come later. */
export class DeltaReader implements Reader {
  /** The values not read yet. A reader that drains also has those in the series' own sketch still to read. */
  private readonly pending = new Map<TrackedSeries, AnySketch>();
  /** The series that only `pending` still knows. Past `maxSeries` of them, the next go to `overflow`. */
  private readonly forgotten = new Set<TrackedSeries>();
  private readonly overflow = new Map<string, Variants>();
  private since: number | undefined;
  private isOpen = true;

  /** With mirrors, it leaves the series' own sketches as they are. Without, it drains them. */
  constructor(
    private readonly table: SeriesTable,
    readonly hasMirrors: boolean,
  ) {
    this.since = table.timeline.drainedAt;
    if (hasMirrors) for (const series of table.all) if (series.hasValues) this.mirrorOf(series).merge(series.sketch);
    table.attach(this);
  }

  /** Ends an interval, and gives the series that may have values in it, for `take`. */
  endInterval(): Interval & { readonly series: TrackedSeries[] } {
    const { timeline } = this.table;
    const endTime = timeline.wallTime();
    const startTime = Math.min(this.since ?? timeline.origin, endTime);
    this.since = endTime;
    if (!this.hasMirrors && this.isOpen) timeline.drainedAt = endTime;
    const series = this.isOpen ? [...new Set([...this.forgotten, ...this.table.all])] : [];
    return { startTime, endTime, series };
  }

  /** Takes the values of all of `series`; or none, if it throws. */
  take(series: readonly TrackedSeries[]): Delta[] {
    const deltas: Delta[] = [];
    const commits = series.map((each) => {
      // A series that was deleted since the interval ended has left the registry, so its sketch must not be emptied.
      const drains = !this.hasMirrors && each.hasValues && this.table.get(each.key) === each;
      const pending = this.pending.get(each);
      const sketch = drains ? mergeAll(pending ? [each.sketch, pending] : [each.sketch]) : pending;
      if (sketch) deltas.push({ name: each.view.name, key: each.key, sketch, series: each });
      return drains ? this.table.prepareDrain(each, this) : undefined;
    });
    for (const [place, each] of series.entries()) {
      commits[place]?.();
      this.drop(each);
    }
    return deltas;
  }

  /** Takes what did not fit into `pending`. Its keys may be among those that `take` gave. */
  takeOverflow(): Delta[] {
    const deltas = [...this.overflow].flatMap(([key, variants]) =>
      variants.map((sketch) => ({ name: parseKey(key).name, key, sketch })),
    );
    this.overflow.clear();
    return deltas;
  }

  /** All that came since the last read. */
  *read(): Steps<Series[]> {
    const { series, ...interval } = this.endInterval();
    const deltas = this.takeOverflow();
    for (const each of series) yield void deltas.push(...this.take([each]));
    yield* this.table.evictBlank();
    return deltas.map(({ name, key, sketch, series }) => ({
      ...(series?.view ?? parseKey(key)),
      sketch,
      declaration: this.table.declarations.get(name),
      ...interval,
    }));
  }

  /** The same at once, as the records of a batch, in which no key comes twice. */
  readRecords(): Interval & { readonly records: TimedRecord[] } {
    const { series, ...interval } = this.endInterval();
    const deltas = [...this.take(series), ...this.takeOverflow()];
    atOnce(this.table.evictBlank());
    return { ...interval, records: recordsOf(deltas) };
  }

  close(): void {
    this.isOpen = false;
    this.table.detach(this);
    for (const series of [...this.pending.keys()]) this.drop(series);
    this.overflow.clear();
  }

  mirrorOf(series: TrackedSeries): AnySketch {
    let sketch = this.pending.get(series);
    if (!sketch) {
      sketch = series.emptySketch();
      useBudget(sketch, this.table.buffers);
      this.pending.set(series, sketch);
    }
    return sketch;
  }

  prepareMerge(series: TrackedSeries, records: readonly TimedRecord[]): Commit {
    return () => {
      for (const { bytes } of records) this.mirrorOf(series).merge(bytes);
    };
  }

  prepareDrain(series: TrackedSeries): Commit {
    const pending = this.pending.get(series);
    const sketch = mergeAll(pending ? [series.sketch, pending] : [series.sketch]);
    return () => this.pending.set(series, sketch);
  }

  changed(series: TrackedSeries, change: Change): void {
    const pending = this.pending.get(series);
    if (!pending) return;
    if (change === 'forgotten') this.keepForgotten(series, pending);
    else if (change === 'deleted') this.drop(series);
    // Without mirrors, these values would still be in the series' own sketch, had no other reader drained it.
    else if (change === 'reset' && !this.hasMirrors) this.drop(series);
    else if (typeof change === 'number' && !this.hasMirrors) pending.scale(change);
  }

  private keepForgotten(series: TrackedSeries, pending: AnySketch): void {
    const { maxSeries } = this.table.settings;
    if (this.forgotten.size < maxSeries || this.forgotten.has(series)) {
      this.forgotten.add(series);
      return;
    }
    const own = overflowSeries(series.view.name).key;
    const key = this.overflow.has(own) || this.overflow.size < maxSeries ? own : overflowSeries().key;
    this.overflow.set(key, addVariant(this.overflow.get(key), pending));
    this.drop(series);
  }

  private drop(series: TrackedSeries): void {
    const pending = this.pending.get(series);
    if (pending) useBudget(pending, undefined);
    this.pending.delete(series);
    this.forgotten.delete(series);
  }
}

export function recordsOf(deltas: readonly Delta[]): TimedRecord[] {
  const byKey = new Map<string, { name: string; variants: Variants }>();
  for (const { name, key, sketch } of deltas) {
    byKey.set(key, { name, variants: addVariant(byKey.get(key)?.variants, sketch) });
  }
  return [...byKey].flatMap(([key, { name, variants }]) =>
    variants.map((sketch, place) => ({ name, key: place ? variantKey(key, sketch) : key, bytes: sketch.toBytes() })),
  );
}
