import { brand } from '../brand.js';
import { decodeBytes } from '../format/bytes.js';
import type { Bytes } from '../format/envelope.js';
import { decodeJSON, type SketchJSON } from '../format/json.js';
import { type CentroidInput, type FromCentroidsOptions, snapshotOfCentroids } from '../imported/centroids.js';
import type { TDigestOptions } from '../options.js';
import { columns } from '../state.js';
import { QuantileSketch } from './quantile-sketch.js';
import { revive } from './sketch.js';

/** Neighbouring values, kept as their mean and total weight. */
export interface Centroid {
  mean: number;
  weight: number;
  /** Whether all of its values equal `mean`. */
  exact: boolean;
}

/** A t-digest: small, with sharp tails, and the usual choice. It promises no worst-case error. */
export class TDigest extends QuantileSketch<'tdigest', TDigestOptions> {
  static {
    brand(TDigest.prototype, 'TDigest');
  }

  constructor(options?: TDigestOptions) {
    super('tdigest', options);
  }

  /**
   * A digest of just these centroids, in any order. Statistics that neither they nor `options` give
   * are estimated from them, and listed in `estimated`.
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
    return columns(this.data.state(), 2)[0].length;
  }

  /** The centroids, in ascending order. */
  centroids(): Centroid[] {
    const [means, weights] = columns(this.data.state(), 2);
    return Array.from(means, (mean, row) => ({ mean, weight: Math.abs(weights[row]), exact: weights[row] > 0 }));
  }

  /** Joins the centroids that the compression allows to be one. Only `fromCentroids` leaves many such. */
  compress(): this {
    this.data.update('compress', []);
    return this;
  }
}
