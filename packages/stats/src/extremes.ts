import { checkIterable } from '@ogive/core/base';
import { type Accessor, type AccessorArgument, checkSameLength, numbersOf } from './input.js';

function indexOfExtreme(numbers: readonly number[], sign: 1 | -1): number {
  return numbers.reduce((best, number, index) => (best < 0 || sign * number > sign * numbers[best] ? index : best), -1);
}

function extreme(numbers: readonly number[], sign: 1 | -1): number {
  return numbers[indexOfExtreme(numbers, sign)] ?? Number.NaN;
}

/** The least value; NaN for no values. */
export function min<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  return extreme(numbersOf(values, accessor), -1);
}

/** The greatest value; NaN for no values. */
export function max<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  return extreme(numbersOf(values, accessor), 1);
}

/** The index of the first least value; −1 for no values. */
export function minIndex<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  return indexOfExtreme(numbersOf(values, accessor), -1);
}

/** The index of the first greatest value; −1 for no values. */
export function maxIndex<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  return indexOfExtreme(numbersOf(values, accessor), 1);
}

/** The greatest value less the least. */
export function range<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  const numbers = numbersOf(values, accessor);
  return extreme(numbers, 1) - extreme(numbers, -1);
}

function elementwise<T>(lists: Iterable<Iterable<T>>, accessor: Accessor<T> | undefined, sign: 1 | -1): number[] {
  checkIterable('lists', lists);
  const rows = Array.from(lists, (list: Iterable<T>, index) => numbersOf(list, accessor, `lists[${index}]`));
  checkSameLength(rows);
  return (rows[0] ?? []).map((_, index) =>
    extreme(
      rows.map((row) => row[index]),
      sign,
    ),
  );
}

/** The least at each index of several lists of one length. */
export function elementwiseMin<T>(lists: Iterable<Iterable<T>>, ...[accessor]: AccessorArgument<T>): number[] {
  return elementwise(lists, accessor, -1);
}

/** The greatest at each index of several lists of one length. */
export function elementwiseMax<T>(lists: Iterable<Iterable<T>>, ...[accessor]: AccessorArgument<T>): number[] {
  return elementwise(lists, accessor, 1);
}
