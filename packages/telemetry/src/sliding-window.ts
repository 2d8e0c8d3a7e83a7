import { type AnySketch, checkFunction, checkOptions, mergeAll } from '@ogive/core';
import { type Clock, checkClock, steady } from './clock.js';
import { checkFresh } from './factory.js';
import { checkWindow, type WindowOptions } from './window-options.js';

export interface SlidingWindowOptions extends WindowOptions {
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

  constructor(create: () => S, options?: SlidingWindowOptions) {
    const given = checkOptions('SlidingWindow', options, ['windowMs', 'slices', 'now']);
    const factory = checkFunction<() => S>('create', create);
    const { windowMs, slices } = checkWindow(given);
    this.create = () => checkFresh(factory());
    this.sliceCount = slices;
    this.sliceMs = windowMs / slices;
    this.now = steady(checkClock(given.now));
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
    const number = Math.floor(this.now() / this.sliceMs);
    const newest = this.slices.at(-1);
    if (newest && newest.number >= number) return newest.sketch;

    const sketch = this.create();
    newest?.sketch.flush();
    this.slices = [...this.slices.filter((slice) => slice.number > number - this.sliceCount), { number, sketch }];
    return sketch;
  }
}
