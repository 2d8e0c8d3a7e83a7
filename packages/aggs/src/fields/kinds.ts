// What an aggregation wants of a field's values.
import { isFiniteNumber } from '@ogive/core';
import { coerced } from '../coerced.js';
import { MAX_TIME } from '../dates/calendar.js';
import { unmappedFormat } from '../dates/formats.js';
import { UTC } from '../dates/zone.js';
import type { TypeFamily } from './field-types.js';
import type { Term } from './terms.js';

export interface ValueKind<T> {
  readonly name: string;
  /** The field types that have values of this kind. Undefined means all types. */
  readonly families?: readonly TypeFamily[];
  /** From a document's own value. `null` is no value, and `undefined` one of another kind. */
  parse(value: unknown): T | null | undefined;
  /** From the term that a mapping has made of it. */
  ofTerm?(term: Term): T;
  /** Whether an array is one value, as a point can be. */
  isOne?(array: unknown[]): boolean;
}

export function numberIn(value: unknown): number | undefined {
  const number = typeof value === 'number' ? value : coerced(value);
  return isFiniteNumber(number) ? number : undefined;
}

/** The time of a `Date`, or of ISO 8601 text with at least a month. */
export function dateIn(value: unknown): number | undefined {
  if (value instanceof Date) return Math.abs(value.getTime()) <= MAX_TIME ? value.getTime() : undefined;
  return typeof value === 'string' && value[4] === '-' ? unmappedFormat().parse(value, UTC, false) : undefined;
}

const QUANTITIES: readonly TypeFamily[] = ['number', 'date', 'boolean'];
const TERMS: readonly TypeFamily[] = [...QUANTITIES, 'keyword', 'ip'];

export const NUMBER: ValueKind<number> = {
  name: 'a finite number, a date or a boolean',
  families: QUANTITIES,
  parse: (value) =>
    value === '' ? null : typeof value === 'boolean' ? Number(value) : (numberIn(value) ?? dateIn(value)),
  ofTerm: Number,
};

export const DATE: ValueKind<number> = {
  name: 'an ISO 8601 date or milliseconds since 1970',
  families: QUANTITIES,
  parse(value) {
    const time = dateIn(value) ?? numberIn(value);
    return time !== undefined && Math.abs(time) <= MAX_TIME ? time : undefined;
  },
  ofTerm: Number,
};

export const TERM: ValueKind<Term> = {
  name: 'text, a finite number or a boolean',
  families: TERMS,
  parse(value) {
    if (typeof value === 'string' || typeof value === 'boolean') return value;
    // A 64-bit id would collide with its neighbours as a double.
    if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    const number = value instanceof Date ? value.getTime() : value;
    return isFiniteNumber(number) ? number + 0 : undefined;
  },
  ofTerm: (term) => term,
};

/** Dates go by their time, however they are written. */
export const SORT_VALUE: ValueKind<Term> = { ...TERM, parse: (value) => dateIn(value) ?? TERM.parse(value) };

/** For aggregations that only need to know that a value exists. */
export const ANYTHING: ValueKind<number> = { name: 'a value', parse: () => 1, ofTerm: () => 1 };
