// The `sort` of hits.
import { checkChoice, isRecord } from '@ogive/core';
import { mean, median, sum } from '@ogive/stats';
import { asKeyword } from '../fields/catalog.js';
import type { FieldType } from '../fields/field-types.js';
import { printAddress } from '../fields/ip.js';
import { SORT_VALUE } from '../fields/kinds.js';
import { columnNamed, fieldOf } from '../fields/source.js';
import { compareTerms, type Term } from '../fields/terms.js';
import type { Params } from '../params.js';
import { shortFloat } from '../printing/numbers.js';

export interface Sort {
  valueIn(doc: object): Term | null;
  compare(a: Term | null, b: Term | null): number;
  shown(value: Term | null): string | number | null;
}

const COMBINED = { sum, avg: mean, median };
const NARROW_TYPES = ['byte', 'short', 'integer', 'boolean'];

/** What OpenSearch shows for a document with no value: the end of its type's range. */
function extremeOf(type: FieldType | undefined, isHighest: boolean): string | number | null {
  if (!type || type.family === 'keyword' || type.family === 'ip') return null;
  if (type.narrow) return isHighest ? 'Infinity' : '-Infinity';
  if (NARROW_TYPES.includes(type.name)) return isHighest ? 2 ** 31 - 1 : -(2 ** 31);
  return isHighest ? 2 ** 63 : -(2 ** 63);
}

function sortBy(outer: Params, name: string, given: unknown): Sort {
  if (name === '_score' || name === '_doc')
    throw outer.error('sort', `cannot use ${name}: there are no scores and no index`);
  const params = outer.nested(
    `sort.${name}`,
    ['order', 'missing', 'mode', 'unmapped_type'],
    isRecord(given) ? given : { order: given },
  );
  const sign = params.direction(params.path, params.given.order ?? 'asc');
  const { missing = '_last' } = params.given;
  const standIn = missing === '_last' || missing === '_first' ? undefined : missing;
  const field = fieldOf(params, params.path, asKeyword(columnNamed(params, name)), SORT_VALUE, standIn);
  const { type } = field.column;
  const mode = checkChoice(`${params.path}.mode`, params.given.mode ?? (sign > 0 ? 'min' : 'max'), [
    'min',
    'max',
    'sum',
    'avg',
    'median',
  ]);
  const combine = mode === 'min' || mode === 'max' ? undefined : COMBINED[mode];
  if (combine && (type?.family === 'keyword' || type?.family === 'ip'))
    throw params.error('mode', 'must be min or max for text');

  return {
    valueIn(doc) {
      const values = field.valuesIn(doc);
      if (!combine || values.length < 2)
        return values.sort((a, b) => compareTerms(a, b, mode === 'max' ? -1 : 1))[0] ?? null;
      const combined = combine(values.map(Number));
      return type ? (type.narrow ?? Math.round)(combined) : combined;
    },
    compare: (a, b) =>
      missing === '_first' && (a === null || b === null) ? compareTerms(b, a) : compareTerms(a, b, sign),
    shown(value) {
      if (value === null)
        return params.context.dialect === 'opensearch' ? extremeOf(type, sign > 0 === (missing === '_last')) : null;
      if (typeof value === 'bigint') return type?.family === 'ip' ? printAddress(value) : String(value);
      if (typeof value === 'string') return value;
      return type?.name === 'float' || type?.name === 'half_float'
        ? shortFloat(Math.fround(Number(value)))
        : Number(value);
    },
  };
}

export function sortsOf(params: Params): Sort[] {
  const items: unknown[] = [params.given.sort ?? []].flat();
  return items.flatMap((item) =>
    Object.entries(isRecord(item) ? item : { [String(item)]: 'asc' }).map(([name, given]) =>
      sortBy(params, name, given),
    ),
  );
}
