import { deviations, dot, total, unitOf } from './arithmetic.js';
import { max, min } from './extremes.js';
import { type AccessorArgument, checkFinite, numbersOf } from './input.js';

/** The values moved linearly so that the least is `low` and the greatest `high`. Equal values go to the middle. */
export function rescale<T>(
  values: Iterable<T>,
  low: number,
  high: number,
  ...[accessor]: AccessorArgument<T>
): number[] {
  checkFinite('low', low);
  checkFinite('high', high);
  const numbers = inUnits(numbersOf(values, accessor));
  const [least, greatest] = [min(numbers), max(numbers)];
  return numbers.map((number) => {
    const share = least === greatest ? 0.5 : (number - least) / (greatest - least);
    return low * (1 - share) + high * share;
  });
}

/** Each value's share of the sum; NaN when the sum is 0. */
export function normalize<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number[] {
  const numbers = inUnits(numbersOf(values, accessor));
  const sum = total(numbers) || Number.NaN;
  return numbers.map((number) => number / sum);
}

/** Each value's distance from the mean in population standard deviations; NaN when all are equal. */
export function standardize<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number[] {
  const { scaled } = deviations(numbersOf(values, accessor));
  const deviation = Math.sqrt(dot(scaled, scaled) / scaled.length);
  return scaled.map((number) => number / deviation);
}

/** The logistic function, 1 / (1 + e^−x), of each value. */
export function sigmoid<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number[] {
  return numbersOf(values, accessor).map((number) => 1 / (1 + Math.exp(-number)));
}

function inUnits(numbers: readonly number[]): number[] {
  const unit = unitOf(numbers);
  return numbers.map((number) => number / unit);
}
