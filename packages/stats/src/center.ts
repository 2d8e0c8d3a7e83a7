import { average, total } from './arithmetic.js';
import { type AccessorArgument, numbersOf } from './input.js';

/** The number of values, each of which must be a finite number. */
export function count<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  return numbersOf(values, accessor).length;
}

/** The compensated sum; 0 for no values. */
export function sum<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  return total(numbersOf(values, accessor));
}

export function mean<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  return average(numbersOf(values, accessor));
}

/** The commonest value; among equally common ones, the first seen. */
export function mode<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  const counts = new Map<number, number>();
  for (const value of numbersOf(values, accessor)) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best), [Number.NaN, 0])[0];
}
