// Confidence intervals of a quantile, and of the change between two figures, for independent values.
import type { Centroid } from '@ogive/core';
import { normalCdf } from './distributions.js';
import type { BoundedSketch, Ranked } from './ranked.js';
import { SortedValues } from './sorted-values.js';

export type Interval = [low: number, high: number];

/** How a figure differs between two samples, with its confidence interval. */
export interface Change {
  /** The second sample's figure less the first's. */
  change: number;
  /** An end is infinite where there are too few values to tell. */
  interval: Interval;
  /** The same as percentages of the first sample's figure. */
  percentInterval: Interval;
}

/** A figure, with the distances down and up to the ends of its own interval. */
type Estimate = [value: number, down: number, up: number];

/** On smooth data, a digest's rank is allowed to be off by this share of the centroid that holds it. */
const CENTROID_SLACK = 1 / 16;
/**
 * Data counts as smooth if neighbouring centroids' interpolation errors mostly agree to within this share of their
 * span.
 */
const SMOOTH_MISS = 0.04;
/** How many centroids on each side are checked for smoothness. */
const NEIGHBOURS = 24;

/**
 * The two samples' distances add as independent errors do. For the ratio of positive figures, they add as logarithms.
 */
export function changeBetween(a: Estimate, b: Estimate): Change {
  // Among whole numbers, a change is often exactly as large as its margin. Rounding must not make it the larger.
  const sum = (change: number, margin: number): number =>
    Math.abs(change + margin) < 1e-9 * Math.abs(change) ? 0 : change + margin;
  const combined = ([x, downX, upX]: Estimate, [y, downY, upY]: Estimate): Interval => [
    sum(y - x, -Math.hypot(downY, upX)),
    sum(y - x, Math.hypot(upY, downX)),
  ];
  const inLogs = ([value, down, up]: Estimate): Estimate => [
    Math.log(value),
    down < value ? -Math.log1p(-down / value) : Number.POSITIVE_INFINITY,
    Math.log1p(up / value),
  ];
  const interval = combined(a, b);
  const percents =
    a[0] > 0 && b[0] > 0
      ? combined(inLogs(a), inLogs(b)).map((end) => 100 * Math.expm1(end))
      : interval.map((end) => end && (100 * end) / Math.abs(a[0]));
  return { change: b[0] - a[0], interval, percentInterval: percents as Interval };
}

export function quantileIn(sample: Ranked, q: number, z: number): Estimate {
  const { count } = sample;
  const centroids =
    sample instanceof SortedValues || !Number.isFinite(sample.valueError) ? undefined : sample.centroids?.();
  const [value, deviation] = [sample.quantile(q), Math.sqrt(count * q * (1 - q))];
  // The number of values below the true quantile is binomial. The last term is its skew, which matters in a tail.
  const [down, up] = [-1, 1].map((sign) => {
    const rank = count * q + 0.5 + sign * z * deviation + ((1 - 2 * q) * (z * z - 1)) / 6;
    // All values may lie on one side of the true quantile. With few values, the approximate rank does not show that.
    const isBounded = (sign > 0 ? q : 1 - q) ** count <= normalCdf(-z);
    const isKnown = isBounded && deviation > 0 && rank >= 1 && rank <= count;
    return isKnown
      ? Math.max(sign * (valueAtRank(sample, centroids, rank, sign) - value), 0)
      : Number.POSITIVE_INFINITY;
  });
  return [value, down, up];
}

/**
 * Between ranks it interpolates, but not beside a tie: values there come in steps, and nothing lies between two.
 * A sketch gives the most that the value can be on the side of `sign`.
 */
function valueAtRank(sample: Ranked, centroids: Centroid[] | undefined, rank: number, sign: number): number {
  const [before, below, above, after] = [-1, 0, 1, 2].map((step) => {
    const q = Math.min(Math.max(Math.floor(rank) + step, 0) / sample.count, 1);
    return sample instanceof SortedValues ? sample.quantile(q) : furthest(sample, centroids, q, sign);
  });
  if (before === below || above === after || !Number.isFinite(above - below)) return sign > 0 ? above : below;
  return below + (above - below) * (rank % 1);
}

/**
 * A digest's certain bounds are its buckets, which would hide a change of a tenth. Inside them, its centroids say how
 * sharp it is.
 */
function furthest(sketch: BoundedSketch, centroids: Centroid[] | undefined, q: number, sign: number): number {
  if (!centroids) return sketch.quantileBounds(q)[sign > 0 ? 1 : 0];
  let left = q * sketch.count;
  const place = centroids.findIndex(({ weight }) => {
    left -= weight;
    return left <= 0;
  });
  const isMixed = place >= 0 && !centroids[place].exact;
  const slack = isMixed ? rankSlack(centroids, place) / sketch.count : 0;
  return sketch.quantile(Math.min(Math.max(q + sign * slack, 0), 1));
}

/**
 * How much weight a rank in the centroid at `place` may be off by. A digest interpolates as if its data were smooth. So
 * each centroid near this one is placed by its neighbours alone, and how far off that puts it shows how true that is.
 */
function rankSlack(centroids: readonly Centroid[], place: number): number {
  const near = centroids.slice(Math.max(place - NEIGHBOURS, 0), place + NEIGHBOURS + 1);
  const misses = near.slice(1, -1).flatMap((own, index) => {
    const [before, after] = [near[index], near[index + 2]];
    const [below, above] = [before.weight + own.weight, own.weight + after.weight];
    const miss = (own.mean - before.mean) / (after.mean - before.mean) - below / (below + above);
    // `noise` is the error that sampling alone would explain.
    return before.exact || own.exact || after.exact ? [] : { miss, noise: 1 / Math.sqrt(own.weight) };
  });
  // A smooth curve that bends makes neighbours miss alike.
  const rough = misses
    .slice(1)
    .filter(({ miss, noise }, index) => Math.abs(miss - misses[index].miss) > SMOOTH_MISS + noise);
  const heaviest = Math.max(...centroids.slice(Math.max(place - 1, 0), place + 2).map(({ weight }) => weight));
  return rough.length > misses.length / 3 ? heaviest : CENTROID_SLACK * centroids[place].weight;
}
