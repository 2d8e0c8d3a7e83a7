import type { AnySketch, BucketWeights } from '@ogive/core';
import type { Series } from '@ogive/telemetry';
import { ClassicCounts } from './classic-counts.js';
import { atLeast, type NativeBuckets, nativeBuckets, type SparseSide } from './native-buckets.js';
import { ROUNDING, snapped } from './rounding.js';

/**
 * What Prometheus was last told of one series. It takes any fall for a restart, and then counts the whole total as new.
 * A sum of fractions falls when it is added up in another order, so here a number that falls only by rounding stays.
 */
export class SeriesHistory {
  count = 0;
  sum = 0;
  /** In seconds. It moves only at a restart, though a fleet's own start time moves whenever its oldest worker ends. */
  created: number | undefined = undefined;
  /** The count when the classic edges were last checked against the values. */
  checkedCount = 0;
  private source: object | undefined = undefined;
  private startTime: number | undefined = undefined;
  private hasJustRestarted = false;
  private families: string[] | undefined = undefined;
  private classic: ClassicCounts | undefined = undefined;
  /** Without its buckets where those were whole, since whole numbers add up exactly. */
  private native: NativeBuckets | number | undefined = undefined;

  /** The index of a `family` of sketches among those with these labels. It is stable, whichever family is heavier. */
  placeOf(family: string): number {
    this.families ??= [];
    return this.families.includes(family) ? this.families.indexOf(family) : this.families.push(family) - 1;
  }

  /**
   * Gives the sketch to show. Prometheus sees a restart only as a fall, so a series that has restarted and reached its
   * old count already is shown as empty once, if it `mayHold` its values back. One that restarts before every scrape
   * would never be seen that way, so it is held back only the first time.
   */
  advance(sketch: AnySketch, { source, startTime }: Pick<Series, 'source' | 'startTime'>, mayHold: boolean): AnySketch {
    const hasNewStart = source !== undefined && source === this.source && startTime !== this.startTime;
    const hasFallen = sketch.count < this.count * (1 - ROUNDING);
    const isHeld = mayHold && hasNewStart && !hasFallen && this.count > 0 && !this.hasJustRestarted;
    const shown = isHeld ? (sketch.clone().reset() as AnySketch) : sketch;
    const { count, sum } = shown;
    const isRestart = hasNewStart || hasFallen;
    if (isRestart) {
      this.native = this.classic = this.created = undefined;
      this.count = this.checkedCount = 0;
    }
    if (startTime !== undefined) this.created ??= startTime / 1000;
    this.count = Math.max(snapped(count), this.count);
    if (isRestart || !(sum < this.sum && this.sum - sum <= ROUNDING * Math.abs(this.sum))) this.sum = sum;
    this.source = source;
    this.startTime = startTime;
    this.hasJustRestarted = hasNewStart;
    return shown;
  }

  classicCounts(estimates: ArrayLike<number>, buckets: BucketWeights | undefined, edges: readonly number[]): number[] {
    this.classic ??= new ClassicCounts();
    return this.classic.advance(estimates, this.count, buckets, edges);
  }

  /** Prometheus takes a finer schema for a restart, so a series' schema only ever gets coarser. */
  nativeBuckets(buckets: BucketWeights | undefined, maxBuckets: number): NativeBuckets {
    const last = this.native;
    const current = nativeBuckets(buckets, maxBuckets, typeof last === 'object' ? last.schema : last);
    const native = typeof last === 'object' ? atLeast(current, last, ROUNDING * this.count) : current;
    this.native = native.isWhole ? native.schema : native;
    // Prometheus 2.42 refuses the whole scrape if the buckets, added up in this order, exceed the count.
    this.count = Math.max(this.count, total(native.negative) + total(native.positive) + native.zeroWeight);
    return native;
  }
}

function total({ weights }: SparseSide): number {
  let sum = 0;
  for (let place = 0; place < weights.length; place++) sum += weights[place];
  return sum;
}
