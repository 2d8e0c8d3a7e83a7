import type { BucketWeights, SignedBuckets } from '@ogive/core';
import { ROUNDING } from './rounding.js';

/** Below and above the index of any bucket. */
const [FIRST, LAST] = [-(2 ** 31), 2 ** 31 - 1];

const knownIndexes = new WeakMap<readonly number[], Map<number, readonly number[]>>();

/**
 * The weight up to each edge, for one series from scrape to scrape.
 *
 * Inside a bucket a sketch only estimates, and an estimate can fall as values come, which Prometheus would take
 * for a restart. So each count moves towards the estimate only as far as the buckets allow: it rises by at least
 * what came into the buckets below the edge, and at most by that and what came into the edge's own bucket.
 */
export class ClassicCounts {
  private count = 0;
  private edges: readonly number[] | undefined = undefined;
  private scale: number | undefined = undefined;
  /** For each edge: the count, the weight certainly up to it, and the most that can be. */
  private last: number[] = [];

  /** `estimates` are the sketch's own for `edges`. */
  advance(
    estimates: ArrayLike<number>,
    count: number,
    buckets: BucketWeights | undefined,
    edges: readonly number[],
  ): number[] {
    const bounds = boundsAt(edges, buckets, count);
    const isComparable = buckets?.scale === this.scale;
    const tolerance = ROUNDING * count;
    let isRestart = count < this.count - tolerance || edges !== this.edges;
    for (let place = 0; place < bounds.length && isComparable; place++) {
      isRestart ||= bounds[place] < this.last[place + (place >> 1) + 1] - tolerance;
    }
    if (isRestart) this.last = Array<number>(3 * edges.length).fill(0);
    const { last } = this;
    const added = isRestart ? count : Math.max(0, count - this.count);
    const areBounded = isComparable || isRestart;
    const upTo: number[] = [];
    for (let edge = 0, rise = 0, below = 0; edge < edges.length; edge++) {
      const before = last[3 * edge];
      const low = bounds[2 * edge];
      const high = bounds[2 * edge + 1];
      const least = areBounded ? low - last[3 * edge + 1] : 0;
      const most = areBounded ? high - last[3 * edge + 2] : added;
      const estimate = Number.isInteger(count) && Number.isInteger(low) ? Math.round(estimates[edge]) : estimates[edge];
      // No edge rises less than the one below it, or the bucket between them would fall.
      rise = Math.min(Math.max(rise, least, Math.min(estimate - before, most)), added);
      below = Math.min(Math.max(before + rise, below), count);
      upTo.push(below);
      last[3 * edge] = below;
      last[3 * edge + 1] = low;
      last[3 * edge + 2] = high;
    }
    this.count = count;
    this.edges = edges;
    this.scale = buckets?.scale;
    return upTo;
  }
}

/** For each edge in turn: the weight in the buckets wholly up to it, and that with the bucket that holds it. */
function boundsAt(edges: readonly number[], buckets: BucketWeights | undefined, count: number): number[] {
  if (!buckets) return edges.flatMap(() => [0, count]);
  const { scale, zeroWeight, negative, positive } = buckets;
  const bounds: number[] = [];
  const indexes = bucketIndexes(edges, scale);
  let below = sum(negative, FIRST, LAST) + zeroWeight;
  let summedTo = FIRST;
  for (let edge = 0; edge < edges.length; edge++) {
    const bucket = indexes[edge];
    if (edges[edge] < 0) {
      const low = sum(negative, bucket + 1, LAST);
      bounds.push(low, low + sum(negative, bucket, bucket + 1));
    } else {
      below += sum(positive, summedTo, bucket);
      summedTo = bucket;
      bounds.push(below, below + sum(positive, bucket, bucket + 1));
    }
  }
  return bounds;
}

/** The index of the bucket of each edge's magnitude. */
function bucketIndexes(edges: readonly number[], scale: number): readonly number[] {
  const byScale = knownIndexes.get(edges) ?? new Map<number, readonly number[]>();
  let indexes = byScale.get(scale);
  if (!indexes) {
    indexes = edges.map((edge) => (edge === 0 ? FIRST : Math.ceil(Math.log2(Math.abs(edge)) * 2 ** scale) - 1));
    knownIndexes.set(edges, byScale.set(scale, indexes));
  }
  return indexes;
}

/** Of the buckets from `start` up to `end`. */
function sum({ offset, weights }: SignedBuckets, start: number, end: number): number {
  let total = 0;
  const stop = Math.min(end - offset, weights.length);
  for (let place = Math.max(start - offset, 0); place < stop; place++) total += weights[place];
  return total;
}
