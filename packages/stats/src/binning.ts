import { checkEdges, checkIterable, invalidValue, isRecord, show } from '@ogive/core/base';
import { type AccessorArgument, itemsOf } from './input.js';

/**
 * The items in each of `edges.length + 1` bins, as a sketch's `histogram` has them: up to and including
 * the first edge, then up to each next one, and above the last.
 */
export function binByEdges<T>(values: Iterable<T>, edges: Iterable<number>, ...[accessor]: AccessorArgument<T>): T[][] {
  const limits = checkEdges(edges);
  const [items, numbers] = itemsOf(values, accessor);
  const bins = Array.from({ length: limits.length + 1 }, (): T[] => []);
  for (const [index, number] of numbers.entries()) {
    let low = 0;
    let high = limits.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (number <= limits[middle]) high = middle;
      else low = middle + 1;
    }
    bins[low].push(items[index]);
  }
  return bins;
}

/** Each item in the bin of the first predicate that it passes, and in a last bin if it passes none. */
export function binByPredicates<T>(values: Iterable<T>, predicates: Iterable<(item: T) => boolean>): T[][] {
  checkIterable('values', values);
  checkIterable('predicates', predicates);
  const tests = [...predicates, () => true];
  const stray = tests.findIndex((test) => typeof test !== 'function');
  if (stray >= 0) throw invalidValue(`predicates[${stray}]`, 'a function', tests[stray]);
  const bins = tests.map((): T[] => []);
  for (const item of values) bins[tests.findIndex((test) => test(item))].push(item);
  return bins;
}

/** How many items pass each of the named tests. Unlike bins, categories may overlap, and an item may be in none. */
export function countByCategory<T, Name extends string>(
  values: Iterable<T>,
  categories: Readonly<Record<Name, (item: T) => boolean>>,
): Record<Name, number> {
  checkIterable('values', values);
  if (!isRecord(categories) || Symbol.iterator in categories)
    throw invalidValue('categories', 'an object of named functions', categories);
  const rows = Object.entries<(item: T) => boolean>(categories).map(([name, test]) => {
    if (typeof test !== 'function') throw invalidValue(`The category ${show(name)}`, 'a function', test);
    return { name, test, count: 0 };
  });
  for (const item of values) for (const row of rows) if (row.test(item)) row.count++;
  return Object.fromEntries(rows.map(({ name, count }) => [name, count])) as Record<Name, number>;
}
