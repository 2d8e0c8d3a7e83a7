import { checkIterable, checkOptions, invalidValue, isFiniteNumber, OgiveError } from '@ogive/core/base';

/** Gives an item's number. */
export type Accessor<T> = (item: T, index: number) => number;

/** The last argument of most functions: needed unless the items are numbers already. */
export type AccessorArgument<T> = [T] extends [number] ? [accessor?: Accessor<T>] : [accessor: Accessor<T>];

/** The last argument of a function with options. An accessor may stand there alone, as in all the others. */
export function optionsOf<T>(
  owner: string,
  given: { readonly accessor?: Accessor<T> } | Accessor<T> | undefined,
  option: string,
): { readonly accessor?: Accessor<T> } & Record<string, unknown> {
  return typeof given === 'function' ? { accessor: given } : checkOptions(owner, given, [option, 'accessor']);
}

/** The items' numbers, in a new array. Any that is not a finite number is refused. */
export function numbersOf<T>(values: Iterable<T>, accessor?: Accessor<T>, name = 'values'): number[] {
  checkIterable(name, values);
  if (accessor !== undefined && typeof accessor !== 'function') {
    throw invalidValue('The accessor', 'a function', accessor);
  }
  return Array.from(values, (item: T, index) => {
    const value = accessor ? accessor(item, index) : item;
    return isFiniteNumber(value) ? value : checkFinite(`${name}[${index}]`, value);
  });
}

/** The items and their numbers, for functions that give items back. */
export function itemsOf<T>(values: Iterable<T>, accessor?: Accessor<T>): [items: T[], numbers: number[]] {
  checkIterable('values', values);
  const items = [...values];
  return [items, numbersOf(items, accessor)];
}

/** Two lists that go together item by item. */
export function pairOf<T>(a: Iterable<T>, b: Iterable<T>, accessor?: Accessor<T>): [number[], number[]] {
  const pair: [number[], number[]] = [numbersOf(a, accessor, 'a'), numbersOf(b, accessor, 'b')];
  checkSameLength(pair);
  return pair;
}

export function checkSameLength(lists: readonly number[][]): void {
  const other = lists.find(({ length }) => length !== lists[0].length);
  if (other) {
    throw new OgiveError(
      'INVALID_VALUE',
      `The lists must be of one length, but have ${lists[0].length} and ${other.length} items.`,
    );
  }
}

export function checkFinite(name: string, value: unknown): number {
  if (isFiniteNumber(value)) return value;
  throw invalidValue(name, 'a finite number', value);
}

/** Whether `value` has the brand of a sketch class, from any copy of the package. */
export function hasBrand<S>(value: unknown, name: 'Sketch' | 'QuantileSketch'): value is S {
  return typeof value === 'object' && value !== null && Symbol.for(`ogive.${name}`) in value;
}
