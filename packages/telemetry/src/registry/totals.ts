import { type AnySketch, mergeAll } from '@ogive/core';
import type { TrackedSeries } from '../series/tracked-series.js';
import type { Change, Commit, Reader } from './reader.js';

/**
 * The values drained from each series while a cumulative reader is open. Reads change nothing, so all such readers
 * share it.
 */
export class Totals implements Reader {
  readonly hasMirrors = false;
  /** The last drain whose values were not kept. */
  since: number | undefined = undefined;
  /** How many cumulative reads have begun. */
  reads = 0;
  private openReaders = 0;
  /** As bytes, which are a third of the size. */
  private readonly drained = new Map<TrackedSeries, Uint8Array>();

  open(lastDrain: number | undefined): void {
    if (this.openReaders++ === 0) this.since = lastDrain;
  }

  close(): void {
    if (--this.openReaders === 0) this.drained.clear();
  }

  has(series: TrackedSeries): boolean {
    return this.drained.has(series);
  }

  /** A new sketch of all the values of `series`. */
  snapshot(series: TrackedSeries): AnySketch {
    const drained = this.drained.get(series);
    return mergeAll(drained ? [series.sketch, drained] : [series.sketch]);
  }

  /** The same, but it may be the series' own sketch. */
  peek(series: TrackedSeries): AnySketch {
    return this.drained.has(series) ? this.snapshot(series) : series.sketch;
  }

  prepareDrain(series: TrackedSeries): Commit {
    const bytes = this.openReaders > 0 && this.peek(series).toBytes();
    return () => bytes && this.drained.set(series, bytes);
  }

  changed(series: TrackedSeries, change: Change): void {
    const drained = this.drained.get(series);
    if (!drained || change === 'evicted') return;
    if (typeof change === 'number') this.drained.set(series, mergeAll([drained]).scale(change).toBytes());
    else this.drained.delete(series);
  }
}
