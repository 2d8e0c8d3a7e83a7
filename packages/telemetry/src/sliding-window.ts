import { type AnySketch, checkFunction, checkInteger, checkOptions, checkRange, mergeAll } from '@ogive/core';
import { type Clock, checkClock } from './clock.js';
import { checkFresh } from './factory.js';

export interface SlidingWindowOptions {
  /** How long a value counts at most: 60,000 by default. */
  readonly windowMs?: number;
  /** The steps in which values expire: 1 to 10,000, and 6 by default. */
  readonly slices?: number;
  readonly now?: Clock;
}

/**
 * The recent part of a stream. A value counts for at most `windowMs`, and for at least that less one
 * slice. There is no timer: inserts and reads both drop what has expired.
 */
export class SlidingWindow<S extends AnySketch> {
  private readonly create: () => S;
  private readonly now: Clock;
  private readonly sliceCount: number;
  private readonly sliceMs: number;
  /** Oldest first, each with the number of its slice. */
  private slices: { number: number; sketch: S }[] = [];
  private lastReading: number;
  /** The sum of the clock's steps back. Adding it gives a time that never falls, and never stands still. */
  private setBack = 0;

  constructor(create: () => S, options?: SlidingWindowOptions) {
    const {
      windowMs = 60_000,
      slices = 6,
      now,
    } = checkOptions('SlidingWindow', options, ['windowMs', 'slices', 'now']);
    const factory = checkFunction<() => S>('create', create);
    this.create = () => checkFresh(factory());
    this.sliceCount = checkInteger('slices', slices, 1, 10_000);
    this.sliceMs = checkRange('windowMs', windowMs, 1, Number.MAX_SAFE_INTEGER) / this.sliceCount;
    this.now = checkClock(now);
    this.lastReading = this.now();
    this.current();
  }

  insert(value: number, weight?: number): void {
    this.current().insert(value, weight);
  }

  insertMany(values: Iterable<number>, weights?: Iterable<number>): void {
    this.current().insertMany(values, weights);
  }

  /** A new sketch of the values that still count. */
  snapshot(): S {
    this.current();
    return mergeAll(this.slices.map(({ sketch }) => sketch));
  }

  /** Forgets all values. */
  reset(): this {
    this.slices = [];
    return this;
  }

  private current(): S {
    const reading = this.now();
    this.setBack += Math.max(0, this.lastReading - reading);
    this.lastReading = reading;
    const number = Math.floor((reading + this.setBack) / this.sliceMs);
    const newest = this.slices.at(-1);
    if (newest && newest.number >= number) return newest.sketch;

    const sketch = this.create();
    newest?.sketch.flush();
    this.slices = [...this.slices.filter((slice) => slice.number > number - this.sliceCount), { number, sketch }];
    return sketch;
  }
}
