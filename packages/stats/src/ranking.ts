import { checkChoice } from '@ogive/core/base';
import { type Accessor, type AccessorArgument, numbersOf, optionsOf } from './input.js';

/** The options of {@link ranks}. */
export interface RankOptions<T> {
  /** Equal values share their lowest rank (`min`, the default) or their mean rank, or go by `position`. */
  readonly ties?: 'min' | 'average' | 'position' | undefined;
  /** Gives an item's number. By default, the items are the numbers. */
  readonly accessor?: Accessor<T> | undefined;
}

/** The indexes, from 0, that put the values in ascending order. Equal values keep their order. */
export function order<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number[] {
  const numbers = numbersOf(values, accessor);
  return [...numbers.keys()].sort((a, b) => numbers[a] - numbers[b]);
}

/** Each value's rank, from 1 for the least. */
export function ranks<T>(values: Iterable<T>, options?: RankOptions<T> | Accessor<T>): number[] {
  const { ties: given = 'min', accessor } = optionsOf('ranks', options, 'ties');
  const ties = checkChoice('ties', given, ['min', 'average', 'position']);
  const numbers = numbersOf(values, accessor);
  const indexes = order(numbers);
  const result = [...numbers];
  for (let start = 0, end = 0; start < indexes.length; start = end) {
    while (numbers[indexes[end]] === numbers[indexes[start]]) end++;
    for (let place = start; place < end; place++) {
      result[indexes[place]] = 1 + { min: start, average: (start + end - 1) / 2, position: place }[ties];
    }
  }
  return result;
}
