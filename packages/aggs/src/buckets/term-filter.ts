// `include` and `exclude`.
import { show } from '@ogive/core';
import type { MappedField } from '../fields/catalog.js';
import type { Term } from '../fields/terms.js';
import type { Params } from '../params.js';
import { anyOf, type TermTest } from '../queries/intervals.js';
import { luceneExpression } from './lucene-expression.js';

function testOf(params: Params, name: string, column: MappedField): TermTest | undefined {
  const given = params.given[name];
  if (given === undefined) return undefined;
  if (Array.isArray(given)) return anyOf(params, column, given);
  if (typeof given !== 'string') {
    throw params.error(
      name,
      `must be a regular expression as text or an array of terms, but is ${show(given)}. Partitions are not supported`,
    );
  }
  if (column.type && column.type.family !== 'keyword') {
    throw params.error(name, `must be an array for a field of the type ${column.type.name}`);
  }
  const expression = luceneExpression(given, (problem) => params.error(name, problem));
  return (term) => expression.test(String(term));
}

/** Which terms get a bucket; nothing if all do. */
export function termFilterOf(params: Params, column: MappedField): ((term: Term) => boolean) | undefined {
  const [includes, excludes] = ['include', 'exclude'].map((name) => testOf(params, name, column));
  return (includes ?? excludes) && ((term) => (includes?.(term) ?? true) && !excludes?.(term));
}
