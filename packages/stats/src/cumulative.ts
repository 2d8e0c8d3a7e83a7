import { runningSums } from './arithmetic.js';
import { type AccessorArgument, numbersOf } from './input.js';

/** Overwrites `numbers`, which are the caller's own copy. */
function scan(numbers: number[], step: (soFar: number, next: number) => number): number[] {
  for (let index = 1; index < numbers.length; index++) numbers[index] = step(numbers[index - 1], numbers[index]);
  return numbers;
}

/** The sum of the values so far, at each index. */
export function cumulativeSum<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number[] {
  return runningSums(numbersOf(values, accessor));
}

/** The product of the values so far, at each index. */
export function cumulativeProduct<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number[] {
  return scan(numbersOf(values, accessor), (product, next) => product * next);
}

/** The least value so far, at each index. */
export function cumulativeMin<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number[] {
  return scan(numbersOf(values, accessor), Math.min);
}

/** The greatest value so far, at each index. */
export function cumulativeMax<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number[] {
  return scan(numbersOf(values, accessor), Math.max);
}
