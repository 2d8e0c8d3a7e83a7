// The queries that look at one field.
import { errorOf, isRecord, show } from '@ogive/core';
import { asKeyword, type MappedField } from '../fields/catalog.js';
import { ANYTHING, TERM } from '../fields/kinds.js';
import { hasLeaf } from '../fields/look-up.js';
import { columnNamed, fieldOf } from '../fields/source.js';
import type { Params } from '../params.js';
import { anyOf, between, type IntervalEnd, type TermTest, termOf } from './intervals.js';

export type Matcher = (doc: object) => boolean;

/** Accepted and ignored: these keys do not change which documents match. */
export const QUERY_HINTS = ['boost', '_name'];
const MAX_TERMS = 65_536;

/** The one key of a query that is not a hint. */
function fieldIn(query: Params, hints: readonly string[] = []): [name: string, column: MappedField] {
  const keys = Object.keys(query.given);
  const names = keys.length > 1 ? keys.filter((key) => !hints.includes(key)) : keys;
  if (names.length === 1) return [names[0], asKeyword(columnNamed(query, names[0]))];
  throw errorOf(
    'INVALID_OPTION',
    `${query.path} must name one field, but has ${names.map(show).join(' and ') || 'none'}`,
  );
}

/** The field's type is checked before the test is made, since that gives the clearer error. */
function matching(params: Params, column: MappedField, testFor: (column: MappedField) => TermTest): Matcher {
  const field = fieldOf(params, params.path, column, TERM);
  const test = testFor(field.column);
  return (doc) => field.valuesIn(doc).some(test);
}

/** `{ field: value }`, or `{ field: { value, … } }`. */
function valueQuery(query: Params, known: readonly string[]): [params: Params, column: MappedField] {
  const [name, column] = fieldIn(query);
  const given = query.given[name];
  const options = isRecord(given) && !(given instanceof Date) ? given : { value: given };
  return [query.nested(name, ['value', 'case_insensitive', ...known, ...QUERY_HINTS], options), column];
}

/**
 * `test` gets a value and the query's, both in lower case if the query ignores case. As in the servers, only ASCII is
 * folded.
 */
function textMatcher(params: Params, column: MappedField, test: (value: string, wanted: string) => boolean): Matcher {
  const { type } = column;
  if (type && type.family !== 'keyword' && type.family !== 'other') {
    throw params.error('value', `is matched as text, which a field of the type ${type.name} is not`);
  }
  const ignoresCase = params.flag('case_insensitive', false);
  const folded = (text: string): string =>
    ignoresCase ? text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()) : text;
  const wanted = folded(
    String(termOf(params, { ...column, type: { name: 'keyword', family: 'keyword' } }, params.given.value)),
  );
  return matching(params, column, () => (value) => test(folded(String(value)), wanted));
}

export function term(query: Params): Matcher {
  const [params, column] = valueQuery(query, []);
  if (params.flag('case_insensitive', false)) return textMatcher(params, column, (value, wanted) => value === wanted);
  return matching(params, column, (suited) => anyOf(params, suited, [params.given.value]));
}

export function prefix(query: Params): Matcher {
  return textMatcher(...valueQuery(query, ['rewrite']), (value, wanted) => value.startsWith(wanted));
}

export function terms(query: Params): Matcher {
  const [name, column] = fieldIn(query, QUERY_HINTS);
  const list = query.given[name];
  if (!Array.isArray(list) || list.length > MAX_TERMS) {
    throw query.error(name, `must be an array of at most ${MAX_TERMS} values, but is ${show(list)}`);
  }
  const params = query.nested(name, [], {});
  return matching(params, column, (suited) => anyOf(params, suited, list));
}

const LIMITS = ['gt', 'gte', 'lt', 'lte', 'from', 'to'];

export function range(query: Params): Matcher {
  const [name, column] = fieldIn(query);
  const params = query.nested(name, [
    ...LIMITS,
    'include_lower',
    'include_upper',
    'format',
    'time_zone',
    'relation',
    ...QUERY_HINTS,
  ]);
  params.choice('relation', ['intersects', 'contains', 'within', 'INTERSECTS', 'CONTAINS', 'WITHIN'], 'intersects');
  // Of two limits on one side, the later counts.
  const limits = new Map<number, IntervalEnd>();
  for (const [key, given] of Object.entries(params.given)) {
    if (!LIMITS.includes(key) || given === undefined) continue;
    const side = /^(g|f)/.test(key) ? 1 : -1;
    const isIncluded = params.flag(side > 0 ? 'include_lower' : 'include_upper', key !== 'gt' && key !== 'lt');
    limits.set(side, { given, side, isIncluded });
  }
  const set = [...limits.values()].filter(({ given }) => given !== null);
  if (set.some(({ given }) => typeof given === 'number')) query.context.numericFields.add(column.name);
  return matching(params, column, (suited) => between(params, suited, set));
}

export function exists(params: Params): Matcher {
  const column = columnNamed(params, params.given.field);
  if (column.name.includes('*')) throw params.error('field', 'has a wildcard, which is not supported');
  if (!column.type?.index) return (doc) => hasLeaf(column.get(doc));
  const field = fieldOf(params, params.path, column, ANYTHING);
  return (doc) => field.valuesIn(doc).length > 0;
}
