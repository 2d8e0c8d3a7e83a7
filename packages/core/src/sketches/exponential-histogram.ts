import { brand } from '../brand.js';
import { checkMergeable } from '../config.js';
import { decodeBytes } from '../format/bytes.js';
import type { Bytes } from '../format/envelope.js';
import { decodeJSON, type SketchJSON } from '../format/json.js';
import type { ExponentialHistogramOptions } from '../options.js';
import { SketchData } from '../sketch-data.js';
import { difference } from '../subtraction.js';
import { cdfBounds, quantileBounds } from './bounds.js';
import { QuantileSketch } from './quantile-sketch.js';
import { revive, snapshotOf } from './sketch.js';

/** The weight of a range of values. It holds the boundary that is farther from zero, and not the other. */
export interface Bucket {
  /** −1 for negative values, 1 for positive ones, and 0 for the bucket of zero. */
  sign: -1 | 0 | 1;
  /** OpenTelemetry's index, by magnitude, at the histogram's `bucketScale`. */
  index: number;
  /** The bucket's lower boundary. */
  low: number;
  /** The bucket's upper boundary. */
  high: number;
  /** The total weight of its values. */
  weight: number;
}

const BUCKET_WORDS = 5;

/** Counts in OpenTelemetry's base-2 buckets: every quantile is within `relativeError` of the true value. */
export class ExponentialHistogram extends QuantileSketch<'exponential-histogram', ExponentialHistogramOptions> {
  static {
    brand(ExponentialHistogram.prototype, 'ExponentialHistogram');
  }

  /**
   * An empty sketch. `other.options` makes one like another.
   * @throws `INVALID_OPTION` for an option that is unknown or outside its limits, and `WASM_UNAVAILABLE` where
   * WebAssembly with SIMD cannot run.
   */
  constructor(options?: ExponentialHistogramOptions) {
    super('exponential-histogram', options);
  }

  /** Like the function `fromBytes`, but any other kind is `INCOMPATIBLE`. */
  static fromBytes(bytes: Bytes): ExponentialHistogram {
    return revive(ExponentialHistogram.prototype, 'exponential-histogram', decodeBytes(bytes));
  }

  /** Like the function `fromJSON`, but any other kind is `INCOMPATIBLE`. */
  static fromJSON(json: SketchJSON | string): ExponentialHistogram {
    return revive(ExponentialHistogram.prototype, 'exponential-histogram', decodeJSON(json));
  }

  insert(value: number, weight?: number): void {
    this.data.insert(value, weight);
  }

  /**
   * Leaves what was added since `earlier`, a snapshot of this histogram or its bytes. The buckets and the count stay
   * exact, and `estimated` lists what cannot. The sum stays exact too, unless earlier values dwarf the later ones.
   * Returns this histogram.
   */
  subtract(earlier: ExponentialHistogram | Bytes): this {
    const other = snapshotOf(earlier);
    checkMergeable(this.data.config, other.config);
    const then = { ...other, state: other.state.slice() };
    this.data.become(SketchData.from(difference(this.data.snapshot(), then)));
    this.data.observer?.cleared();
    return this;
  }

  /** The bound that holds now. It grows past the option's once `maxBuckets` or a merge lowers the resolution. */
  get relativeError(): number {
    return this.estimated.includes('buckets') ? Number.POSITIVE_INFINITY : this.data.query('resolution')[0];
  }

  /** OpenTelemetry's scale: there are 2^bucketScale buckets between two powers of two. */
  get bucketScale(): number {
    return this.data.query('resolution')[1];
  }

  get size(): number {
    return this.data.query('resolution')[2];
  }

  /** The buckets that have any weight, in ascending order of value. */
  buckets(): Bucket[] {
    const words = this.data.query('buckets');
    return Array.from({ length: words.length / BUCKET_WORDS }, (_, row) => {
      const [sign, index, low, high, weight] = words.subarray(row * BUCKET_WORDS);
      return { sign: sign as Bucket['sign'], index, low, high, weight };
    });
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
