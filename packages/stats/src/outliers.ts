import { checkRange, type ExponentialHistogram, justBelow, type QuantileSketch } from '@ogive/core/base';
import { type Accessor, hasBrand, itemsOf, numbersOf, optionsOf } from './input.js';
import { percentilesOf } from './percentiles.js';

/** The options of {@link outlierStats} and {@link removeOutliers}. */
export interface OutlierOptions<T> {
  /** How many interquartile ranges beyond a quartile the fences are: 1.5 by default, as Tukey's. */
  readonly multiplier?: number | undefined;
  /** Gives an item's number. By default, the items are the numbers. */
  readonly accessor?: Accessor<T> | undefined;
}

/** The result of {@link outlierStats}. */
export interface OutlierStats {
  /** The number of all values. */
  count: number;
  /** Values strictly outside the fences are outliers. With fewer than four values, the fences are infinite. */
  lowerFence: number;
  /** The value above which one is an outlier. */
  upperFence: number;
  /** The number of values below the lower fence. */
  below: number;
  /** The number of values above the upper fence. */
  above: number;
  /** The number of values outside the fences. */
  outliers: number;
  /** The outliers as a percentage of the values; 0 for no values. */
  percent: number;
}

function fencesOf(count: number, [q1, q3]: readonly number[], multiplier: unknown = 1.5): [number, number] {
  const reach = checkRange('multiplier', multiplier, 0, 1e6) * (q3 - q1);
  return count < 4 ? [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY] : [q1 - reach, q3 + reach];
}

/** The items within the fences, in their order. */
export function removeOutliers<T>(values: Iterable<T>, options?: OutlierOptions<T> | Accessor<T>): T[] {
  const { multiplier, accessor } = optionsOf('removeOutliers', options, 'multiplier');
  const [items, numbers] = itemsOf(values, accessor);
  const [low, high] = fencesOf(numbers.length, percentilesOf(numbers, [25, 75]), multiplier);
  return items.filter((_, index) => !(numbers[index] < low || numbers[index] > high));
}

/** The fences, and how many values lie outside them. From a sketch, these are as accurate as its quantiles. */
export function outlierStats<T = number>(
  values: Iterable<T> | QuantileSketch,
  options?: OutlierOptions<T> | Accessor<T>,
): OutlierStats {
  const { multiplier, accessor } = optionsOf('outlierStats', options, 'multiplier');
  if (hasBrand<QuantileSketch>(values, 'QuantileSketch')) {
    const [low, high] = fencesOf(values.count, values.quantiles([0.25, 0.75], { interpolate: true }), multiplier);
    // A bin includes its upper edge, and a value on the fence is no outlier.
    const [below, , above] = values.histogram([justBelow(low), high]);
    return statsOf(values.count, [low, high], isHistogram(values) ? weightUnder(values, low) : below, above);
  }
  const numbers = numbersOf(values, accessor);
  const [low, high] = fencesOf(numbers.length, percentilesOf(numbers, [25, 75]), multiplier);
  return statsOf(
    numbers.length,
    [low, high],
    numbers.filter((x) => x < low).length,
    numbers.filter((x) => x > high).length,
  );
}

function isHistogram(sketch: QuantileSketch): sketch is ExponentialHistogram {
  return sketch.kind === 'exponential-histogram';
}

/** A histogram's bins would count the bucket of the fence whole, and with it a tie on the fence. */
function weightUnder(histogram: ExponentialHistogram, fence: number): number {
  return histogram.buckets().reduce((sum, { high, weight }) => (high < fence ? sum + weight : sum), 0);
}

function statsOf(count: number, [lowerFence, upperFence]: number[], below: number, above: number): OutlierStats {
  const outliers = below + above;
  return { count, lowerFence, upperFence, below, above, outliers, percent: count && (100 * outliers) / count };
}
