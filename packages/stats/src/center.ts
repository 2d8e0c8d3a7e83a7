import { average, total, unitOf } from './arithmetic.js';
import { type AccessorArgument, numbersOf } from './input.js';

/** The number of values, each of which must be a finite number. */
export function count<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  return numbersOf(values, accessor).length;
}

/** The compensated sum; 0 for no values. */
export function sum<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  return total(numbersOf(values, accessor));
}

/** The product; 1 for no values. It overflows or underflows only if the result does, in any order of the values. */
export function product<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  let [significand, exponent] = [1, 0];
  for (const number of numbersOf(values, accessor)) {
    const unit = unitOf([number]);
    const next = significand * (number / unit);
    const carry = unitOf([next]);
    significand = next / carry;
    exponent += Math.round(Math.log2(unit) + Math.log2(carry));
  }
  // In two steps, since the power alone may be out of range where the result is not.
  const half = Math.trunc(exponent / 2);
  return significand === 0 ? significand : significand * 2 ** half * 2 ** (exponent - half);
}

/** The arithmetic mean; NaN for no values. */
export function mean<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  return average(numbersOf(values, accessor));
}

/** The commonest value; among equally common ones, the first seen. */
export function mode<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  const counts = new Map<number, number>();
  for (const value of numbersOf(values, accessor)) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best), [Number.NaN, 0])[0];
}
