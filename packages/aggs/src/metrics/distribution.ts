import { ExponentialHistogram, justBelow, TDigest } from '@ogive/core';
import type { Dialect } from '../context.js';
import { storedNumbers, storedSketch } from '../stored.js';

/** How a distribution is kept. */
export interface Method {
  readonly dialect: Dialect;
  /** Values are kept as they are while there are fewer than this. */
  readonly exactBelow: number;
  readonly createSketch: () => TDigest | ExponentialHistogram;
}

/** Every value while there are few, as Elasticsearch has it, and a sketch after. */
export class FieldDistribution {
  private values: number[] = [];
  private sketch: TDigest | ExponentialHistogram | undefined;

  constructor(readonly method: Method) {
    if (method.exactBelow === 0) this.sketch = method.createSketch();
  }

  static load(path: string, data: unknown, method: Method): FieldDistribution {
    const distribution = new FieldDistribution(method);
    if (Array.isArray(data) && data.length < method.exactBelow) {
      distribution.values = [...storedNumbers(path, data)];
    } else {
      const type = method.exactBelow > 0 ? TDigest : ExponentialHistogram;
      distribution.absorb(storedSketch<TDigest | ExponentialHistogram>(path, data, type));
    }
    return distribution;
  }

  save(): unknown {
    return this.sketch?.toBytes() ?? this.values;
  }

  get count(): number {
    return this.sketch?.count ?? this.values.length;
  }

  insert(value: number): void {
    if (this.sketch) this.sketch.insert(value);
    else if (this.values.push(value) >= this.method.exactBelow) this.sketched();
  }

  /** Adds a pre-aggregated digest. While it fits, each centroid counts as that many values at its mean. */
  insertDigest(digest: TDigest): void {
    const hasOnlyCentroids =
      digest.count === 0 || (digest.estimated.includes('min') && digest.estimated.includes('max'));
    const isExact = hasOnlyCentroids || digest.estimated.length === 0;
    if (!this.sketch && isExact && this.count + digest.count < this.method.exactBelow) {
      for (const { mean, weight } of digest.centroids()) {
        for (let copy = 0; copy < weight; copy++) this.values.push(mean);
      }
    } else if (this.sketched().kind === 'tdigest') {
      this.absorb(digest);
    } else {
      for (const { mean, weight } of digest.centroids()) this.sketched().insert(mean, weight);
    }
  }

  merge(other: FieldDistribution): void {
    if (other.sketch) this.absorb(other.sketch);
    for (const value of other.values) this.insert(value);
  }

  /** The distribution must not be empty. */
  quantiles(qs: readonly number[]): number[] {
    const { count, sketch } = this;
    const interpolates = this.method.dialect === 'elasticsearch';
    if (sketch?.kind === 'exponential-histogram') return sketch.quantiles(qs);
    if (sketch && interpolates) return sketch.quantiles(qs, { interpolate: true });
    if (sketch) return sketch.quantiles(qs.map((q) => q && Math.min((Math.floor(q * count) + 0.5) / count, 1)));

    const sorted = this.sorted();
    return qs.map((q) => {
      if (!interpolates) return sorted[Math.min(Math.floor(q * count), count - 1)];
      const position = q * (count - 1);
      const [low, high] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
      const share = position - Math.floor(position);
      return Number.isFinite(high - low) ? low + share * (high - low) : (1 - share) * low + share * high;
    });
  }

  /** The share of the values below each of `xs`, with ties and gaps counted as the dialect does. */
  ranks(xs: readonly number[]): number[] {
    const { count, sketch } = this;
    if (sketch?.kind === 'exponential-histogram') return xs.map((x) => sketch.cdf(x));
    if (sketch) return xs.map((x) => (sketch.cdf(x) + sketch.cdf(justBelow(x))) / 2);

    const sorted = this.sorted();
    return xs.map((x) => {
      if (this.method.dialect === 'elasticsearch' && x > sorted[0] && x < sorted[count - 1]) {
        return spreadRank(sorted, x) / count;
      }
      return sorted.reduce((rank, value) => rank + (value < x ? 1 : value === x ? 0.5 : 0), 0) / count;
    });
  }

  /** Each value, or what stands for several, in ascending order. */
  points(): { mean: number; weight: number }[] {
    return this.sketch?.kind === 'tdigest'
      ? this.sketch.centroids()
      : Array.from(this.sorted(), (mean) => ({ mean, weight: 1 }));
  }

  private absorb(sketch: TDigest | ExponentialHistogram): void {
    if (sketch.count > 0) this.sketched().merge(sketch);
  }

  private sorted(): Float64Array {
    return Float64Array.from(this.values).sort();
  }

  private sketched(): TDigest | ExponentialHistogram {
    if (!this.sketch) {
      this.sketch = this.method.createSketch();
      this.sketch.insertMany(this.values);
      this.values = [];
    }
    return this.sketch;
  }
}

/** Elasticsearch spreads each value evenly between the midpoints to its neighbours, and the end ones symmetrically. */
function spreadRank(sorted: Float64Array, x: number): number {
  // Huge values are scaled down, so that neither a gap nor a point half a gap beyond the ends overflows.
  if (Math.max(-sorted[0], sorted[sorted.length - 1]) > Number.MAX_VALUE / 4)
    return spreadRank(
      sorted.map((value) => value / 4),
      x / 4,
    );
  const halfGap = (index: number): number => {
    const left = Math.min(Math.max(index, 0), sorted.length - 2);
    return (sorted[left + 1] - sorted[left]) / 2;
  };
  const index = sorted.findIndex((value, place) => x < value + halfGap(place));
  const start = sorted[index] - halfGap(index - 1);
  return index + (x - start) / (sorted[index] + halfGap(index) - start);
}
