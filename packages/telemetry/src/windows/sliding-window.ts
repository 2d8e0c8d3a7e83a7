import { type AnySketch, checkFunction, checkOptions, checkRange } from '@ogive/core/parts';
import { type Clock, checkClock, steady } from '../clock.js';
import { checkFresh } from '../factory.js';
import { LiveWindow } from './live-window.js';
import { TimeSlices } from './time-slices.js';
import { checkWindow, type WindowOptions } from './window-options.js';

/** The options of a {@link SlidingWindow}. */
export interface SlidingWindowOptions extends WindowOptions {
  /** In answers and snapshots, a slice's weight halves for each `halfLifeMs` that it is older than the current one. */
  readonly halfLifeMs?: number | undefined;
  /** The clock, in milliseconds since 1970: `Date.now` by default. */
  readonly now?: Clock | undefined;
}

/**
 * The recent part of a stream. A value counts for at most `windowMs`, and for at least that less one
 * slice. There is no timer: each call reads the clock.
 */
export class SlidingWindow<S extends AnySketch> extends LiveWindow<S> {
  private readonly slices: TimeSlices<S>;
  private readonly now: Clock;
  private readonly halfLifeMs: number | undefined;

  constructor(create: () => S, options?: SlidingWindowOptions) {
    super();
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

  /** Adds a value now, as a sketch's `insert` does, and throws what that throws. */
  insert(value: number, weight?: number): void {
    const { slices } = this;
    slices.sketchAt(this.now()).insert(value, weight);
    try {
      slices.live?.insert(value, weight);
    } catch {
      // The slices are too heavy together. The next question says so, as `snapshot` does.
      slices.dropLive();
    }
  }

  /** Adds all of `values` now; or none, if it throws. */
  insertMany(values: Iterable<number>, weights?: Iterable<number>): void {
    // `values` may be an iterator, which only the slice can read.
    this.slices.sketchAt(this.now()).insertMany(values, weights);
    this.slices.dropLive();
  }

  override snapshot(): S {
    // A window that has not been asked does not start to keep a live sketch for this.
    return this.slices.live ? super.snapshot() : this.slices.snapshot(this.now(), this.halfLifeMs);
  }

  /** Forgets all values. */
  reset(): this {
    this.slices.clear();
    return this;
  }

  /** @internal */
  protected liveSketch(): S {
    return this.slices.liveAt(this.now(), this.halfLifeMs);
  }
}
