import { checkThreshold, invalidValue } from '@ogive/core/base';
import { type AccessorArgument, numbersOf } from './input.js';

/** R type 7, as in NumPy and Excel, for each of `percents`. */
export function percentilesOf(numbers: readonly number[], percents: readonly number[]): number[] {
  const sorted = Float64Array.from(numbers).sort();
  return percents.map((percent) => {
    const position = (percent * (sorted.length - 1)) / 100;
    const [low = Number.NaN, high = low] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
    const share = position - Math.floor(position);
    return Number.isFinite(high - low) ? Math.min(low + (high - low) * share, high) : low * (1 - share) + high * share;
  });
}

/** The percentile `percent`, from 0 to 100, by linear interpolation (R type 7). */
export function percentile<T>(values: Iterable<T>, percent: number, ...[accessor]: AccessorArgument<T>): number {
  if (typeof percent !== 'number' || !(percent >= 0 && percent <= 100)) {
    throw invalidValue('A percentile', 'from 0 to 100', percent);
  }
  return percentilesOf(numbersOf(values, accessor), [percent])[0];
}

/** The middle value, or the mean of the middle two. */
export function median<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  return percentilesOf(numbersOf(values, accessor), [50])[0];
}

/** The three quartiles, by linear interpolation (R type 7). */
export function quartiles<T>(
  values: Iterable<T>,
  ...[accessor]: AccessorArgument<T>
): [q1: number, median: number, q3: number] {
  const [q1, q2, q3] = percentilesOf(numbersOf(values, accessor), [25, 50, 75]);
  return [q1, q2, q3];
}

/** The percentage of the values that are at or below `x`. */
export function percentileRank<T>(values: Iterable<T>, x: number, ...[accessor]: AccessorArgument<T>): number {
  checkThreshold('x', x);
  const numbers = numbersOf(values, accessor);
  return (100 * numbers.filter((number) => number <= x).length) / numbers.length;
}
