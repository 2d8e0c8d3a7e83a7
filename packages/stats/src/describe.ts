import { mean, mode, sum } from './center.js';
import { type AccessorArgument, numbersOf } from './input.js';
import { percentilesOf } from './percentiles.js';
import { sampleStddev, sampleVariance, stddev, variance } from './spread.js';

type Statistic = 'count' | 'sum' | 'mean' | 'mode' | 'min' | 'q1' | 'median' | 'q3' | 'max' | 'range';

/** The result of {@link describe}. */
export type Description = Record<Statistic | 'variance' | 'stddev' | 'sampleVariance' | 'sampleStddev', number>;

/** The usual statistics at once. Each is what the function of its name gives. */
export function describe<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): Description {
  const numbers = numbersOf(values, accessor);
  const [min, q1, median, q3, max] = percentilesOf(numbers, [0, 25, 50, 75, 100]);
  return {
    count: numbers.length,
    sum: sum(numbers),
    mean: mean(numbers),
    mode: mode(numbers),
    min,
    q1,
    median,
    q3,
    max,
    range: max - min,
    variance: variance(numbers),
    stddev: stddev(numbers),
    sampleVariance: sampleVariance(numbers),
    sampleStddev: sampleStddev(numbers),
  };
}
