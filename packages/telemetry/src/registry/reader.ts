import type { AnySketch } from '@ogive/core';
import type { TimedRecord } from '../registry-format.js';
import type { TrackedSeries } from '../series/tracked-series.js';

/** The part of a change that cannot fail. A change that touches several readers prepares all, and then commits all. */
export type Commit = () => void;

/**
 * A reader keeps its own data for each series, so that nothing another reader does can change it.
 *
 * A series' own sketch holds the values since the last drain, and the user inserts into it. A reader gets values in
 * one of two ways. Most read that sketch, and are given its contents whenever someone drains it, so they cost an
 * insert nothing. One that must know when a value came has a mirror, which gets each value as it is inserted.
 */
export interface Reader {
  /** Whether it uses `mirrorOf` and `prepareMerge`, and not `prepareDrain`. */
  readonly hasMirrors: boolean;
  /** The sketch that gets a copy of what is added to `series` at `time`. */
  mirrorOf?(series: TrackedSeries, time: number): AnySketch;
  /** `records`, which were written `lagMs` before `time`, are about to be merged into `series`. */
  prepareMerge?(series: TrackedSeries, records: readonly TimedRecord[], time: number, lagMs: number): Commit;
  /** Another reader is about to empty the sketch of `series`. */
  prepareDrain?(series: TrackedSeries): Commit;
  changed(series: TrackedSeries, change: Change): void;
}

/**
 * A factor by which the user scaled the series, or what else became of it. An evicted one is forgotten some time
 * later.
 */
export type Change = number | 'reset' | 'deleted' | 'evicted' | 'forgotten';
