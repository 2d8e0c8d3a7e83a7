import {
  type AnyQuantileSketch,
  type AnySketch,
  checkFunction,
  checkOptions,
  checkRange,
  OgiveError,
  type QuantileOptions,
} from '@ogive/core';
import { type Clock, checkClock, steady } from '../clock.js';
import { checkFresh } from '../factory.js';
import { TimeSlices } from './time-slices.js';
import { checkWindow, type WindowOptions } from './window-options.js';

export interface SlidingWindowOptions extends WindowOptions {
  /** In answers and snapshots, a slice's weight halves for each `halfLifeMs` that it is older than the current one. */
  readonly halfLifeMs?: number;
  readonly now?: Clock;
}

/**
 * The recent part of a stream. A value counts for at most `windowMs`, and for at least that less one
 * slice. There is no timer: each call reads the clock.
 */
export class SlidingWindow<S extends AnySketch> {
  private readonly slices: TimeSlices<S>;
  private readonly now: Clock;
  private readonly halfLifeMs: number | undefined;
  /**
   * A snapshot that is given each new value too, and so answers for the window until `slice` ends. The first
   * question in a slice makes it, so a window that is never asked pays nothing.
   */
  private live: { readonly slice: S; readonly sketch: S } | undefined = undefined;

  constructor(create: () => S, options?: SlidingWindowOptions) {
    const given = checkOptions('SlidingWindow', options, ['windowMs', 'slices', 'halfLifeMs', 'now']);
    const factory = checkFunction<() => S>('create', create);
    const { halfLifeMs } = given;
    this.slices = new TimeSlices(checkWindow(given), () => checkFresh(factory()));
    this.halfLifeMs =
      halfLifeMs === undefined ? undefined : checkRange('halfLifeMs', halfLifeMs, 1, Number.MAX_SAFE_INTEGER);
    this.now = steady(checkClock(given.now));
    // A bad `create` or `now` is refused here, and not at some later insert.
    this.slices.sketchAt(this.now());
  }

  insert(value: number, weight?: number): void {
    this.sliceAt(this.now()).insert(value, weight);
    try {
      this.live?.sketch.insert(value, weight);
    } catch {
      // The slices are too heavy together. The next question says so, as `snapshot` does.
      this.live = undefined;
    }
  }

  insertMany(values: Iterable<number>, weights?: Iterable<number>): void {
    // `values` may be an iterator, which only the slice can read.
    this.sliceAt(this.now()).insertMany(values, weights);
    this.live = undefined;
  }

  /** The total weight of the values that still count, after any decay. */
  get count(): number {
    return this.liveSketch().count;
  }

  /** The quantile `q` of the values that still count; NaN if there are none. */
  quantile(q: number, options?: QuantileOptions): number {
    return this.liveQuantiles().quantile(q, options);
  }

  /** The quantile of each of `qs`, in their order. */
  quantiles(qs: Iterable<number>, options?: QuantileOptions): number[] {
    return this.liveQuantiles().quantiles(qs, options);
  }

  /** The share of the weight that still counts and is at or below `x`; NaN if there is none. */
  cdf(x: number, options?: Pick<QuantileOptions, 'smooth'>): number {
    return this.liveQuantiles().cdf(x, options);
  }

  /** A new sketch of the values that still count. */
  snapshot(): S {
    // Another summary of the same values could have bounds that the window's answers lie outside of.
    return this.live ? (this.liveSketch().clone() as S) : this.slices.snapshot(this.now(), this.halfLifeMs);
  }

  /** Forgets all values. */
  reset(): this {
    this.slices.clear();
    this.live = undefined;
    return this;
  }

  private sliceAt(time: number): S {
    const slice = this.slices.sketchAt(time);
    if (this.live?.slice !== slice) this.live = undefined;
    return slice;
  }

  private liveSketch(): S {
    const time = this.now();
    const slice = this.sliceAt(time);
    this.live ??= { slice, sketch: this.slices.snapshot(time, this.halfLifeMs) };
    return this.live.sketch;
  }

  private liveQuantiles(): AnyQuantileSketch {
    const sketch: AnySketch = this.liveSketch();
    if (sketch.kind !== 'moments') return sketch;
    throw new OgiveError('INCOMPATIBLE', 'A window of Moments has no quantiles. Have create() give a TDigest.');
  }
}
