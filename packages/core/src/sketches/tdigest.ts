import { brand } from '../brand.js';
import { configure } from '../config.js';
import { digestParts } from '../digest-state.js';
import { decodeBytes } from '../format/bytes.js';
import type { Bytes } from '../format/envelope.js';
import { decodeJSON, type SketchJSON } from '../format/json.js';
import { type CentroidInput, type FromCentroidsOptions, snapshotOfCentroids } from '../imported/centroids.js';
import type { TDigestOptions } from '../options.js';
import { ESTIMATED_BUCKETS } from '../state.js';
import { cdfBounds, quantileBounds } from './bounds.js';
import { ExponentialHistogram } from './exponential-histogram.js';
import { QuantileSketch } from './quantile-sketch.js';
import { revive } from './sketch.js';

/** Neighbouring values, kept as their mean and total weight. */
export interface Centroid {
  /** The mean of the centroid's values. */
  mean: number;
  /** The total weight of its values. */
  weight: number;
  /** Whether all of its values equal `mean`. */
  exact: boolean;
}

/** A t-digest: small, sharp and the usual choice. After any merge, every quantile is within `valueError`. */
export class TDigest extends QuantileSketch<'tdigest', TDigestOptions> {
  static {
    brand(TDigest.prototype, 'TDigest');
  }

  /**
   * An empty sketch. `other.options` makes one like another.
   * @throws `INVALID_OPTION` for an option that is unknown or outside its limits, and `WASM_UNAVAILABLE` where
   * WebAssembly with SIMD cannot run.
   */
  constructor(options?: TDigestOptions) {
    super('tdigest', options);
  }

  /**
   * A digest of just these centroids, in any order. Statistics that neither they nor `options` give are estimated from
   * them, and listed in `estimated`.
   * @throws `INVALID_VALUE` for a bad centroid, and `INVALID_OPTION` for a bad option.
   */
  static fromCentroids(centroids: Iterable<CentroidInput>, options?: FromCentroidsOptions): TDigest {
    return revive(TDigest.prototype, 'tdigest', snapshotOfCentroids(centroids, options));
  }

  /** Like the function `fromBytes`, but any other kind is `INCOMPATIBLE`. */
  static fromBytes(bytes: Bytes): TDigest {
    return revive(TDigest.prototype, 'tdigest', decodeBytes(bytes));
  }

  /** Like the function `fromJSON`, but any other kind is `INCOMPATIBLE`. */
  static fromJSON(json: SketchJSON | string): TDigest {
    return revive(TDigest.prototype, 'tdigest', decodeJSON(json));
  }

  insert(value: number, weight?: number): void {
    this.data.insert(value, weight);
  }

  get size(): number {
    return digestParts(this.data.state()).means.length;
  }

  /** The centroids, in ascending order. */
  centroids(): Centroid[] {
    const { means, signedWeights: weights } = digestParts(this.data.state());
    return Array.from(means, (mean, row) => ({ mean, weight: Math.abs(weights[row]), exact: weights[row] > 0 }));
  }

  /**
   * The bound that holds now on |answer − true quantile| / |true quantile|: at most 0.19 at the default
   * compression, unless the data is spread very wide. Infinite once it has taken in an import.
   */
  get valueError(): number {
    return this.data.query('resolution')[0];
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

  /**
   * The same data on OpenTelemetry's buckets. The weights are exact, unless `valueError` is infinite. Then
   * the histogram's `estimated` lists `buckets`, and only the extremes bound its answers.
   */
  toHistogram(): ExponentialHistogram {
    const { skipped, estimated } = this.data;
    return revive(ExponentialHistogram.prototype, 'exponential-histogram', {
      config: configure('exponential-histogram', { invalid: this.options.invalid }),
      skipped,
      estimated: estimated | (this.valueError < Number.POSITIVE_INFINITY ? 0 : ESTIMATED_BUCKETS),
      state: this.data.query('to_histogram'),
    });
  }

  /** Joins the centroids that the compression allows to be one. Only `fromCentroids` leaves many such. */
  compress(): this {
    this.data.update('compress', []);
    return this;
  }
}
