import type { SketchKind } from '../options.js';
import { columns } from '../state.js';
import { cdfBounds, quantileBounds } from './bounds.js';
import { QuantileSketch } from './quantile-sketch.js';

/** A value that was inserted, with certain bounds on its rank. */
export interface Entry {
  /** The value that was inserted. */
  value: number;
  /** The most weight that can be below the value. */
  lt: number;
  /** The least weight that is at or below the value. */
  le: number;
}

/** The weight that a summary puts between two values, both included. */
export interface Slice {
  /** The least value of the range. */
  low: number;
  /** The greatest value of the range. */
  high: number;
  /** The total weight of its values. */
  weight: number;
}

/** What GK and CKMS have in common: a bound on the rank error that holds after any merge. */
export abstract class RankSketch<Kind extends SketchKind, Options> extends QuantileSketch<Kind, Options> {
  get size(): number {
    return columns(this.data.state(), 3)[0].length;
  }

  /** The values kept, in ascending order. */
  entries(): Entry[] {
    const [values, lt, le] = columns(this.data.state(), 3);
    return Array.from(values, (value, row) => ({ value, lt: lt[row], le: le[row] }));
  }

  /** The distribution as ascending ranges whose weights add up to `count`. A range of one value is exact. */
  slices(): Slice[] {
    const slices = this.entries().flatMap(({ value, lt, le }, index, entries): Slice[] => {
      const before = entries[index - 1] ?? { value, le: 0 };
      const certain = Math.max(0, le - lt);
      return [
        { low: before.value, high: value, weight: Math.min(lt, le) - before.le },
        { low: value, high: value, weight: certain },
      ];
    });
    return slices.filter(({ weight }) => weight > 0);
  }

  /**
   * Keeps as few entries as the guarantee allows, for a sketch that is about to be stored or sent for the last time.
   * The guarantee holds through later inserts and merges, but a merge of compressed sketches can drop little.
   */
  compress(): this {
    this.data.update('compress', []);
    return this;
  }

  /**
   * `[low, high]`, certain to hold the true quantile, for any `q`.
   * @throws `INVALID_VALUE` unless `q` is from 0 to 1.
   */
  quantileBounds(q: number): [low: number, high: number] {
    return quantileBounds(this.data, q);
  }

  /**
   * `[low, high]`, certain to hold the true share of the weight at or below `x`.
   * @throws `INVALID_VALUE` if `x` is NaN or no number.
   */
  cdfBounds(x: number): [low: number, high: number] {
    return cdfBounds(this.data, x);
  }
}
