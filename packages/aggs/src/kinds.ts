// The kinds of value that a field can hold.
import { isFiniteNumber } from '@ogive/core';
import { coerced } from './params.js';

/** What one kind of value is called, and how to get it from a field's; nothing if it is not of that kind. */
export interface Kind<T> {
  readonly name: string;
  parse(value: unknown): T | undefined;
  /** Whether an array is one value, as a point can be. */
  isOne?(array: unknown[]): boolean;
}

export type Term = string | number | boolean;

export const NUMBER: Kind<number> = {
  name: 'a finite number',
  parse(value) {
    const number = typeof value === 'number' ? value : coerced(value);
    return isFiniteNumber(number) ? number : undefined;
  },
};

export const TERM: Kind<Term> = {
  name: 'text, a finite number or a boolean',
  parse(value) {
    if (typeof value === 'string' || typeof value === 'boolean') return value;
    // A 64-bit id would collide with its neighbours as a double.
    if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    const number = value instanceof Date ? value.getTime() : value;
    return isFiniteNumber(number) ? number + 0 : undefined;
  },
};

const ISO_DATE = /^\d{4}-\d\d(-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(?<zone>Z|[+-]\d\d:?\d\d)?)?)?$/;

export const DATE: Kind<number> = {
  name: 'an ISO 8601 date or milliseconds since 1970',
  parse(value) {
    const match = typeof value === 'string' ? ISO_DATE.exec(value) : null;
    // JavaScript would take a time with no zone as local, and February 30 as a day in March.
    const isDay =
      match && (!match[1] || new Date(match[0].slice(0, 10)).getUTCDate() === Number(match[0].slice(8, 10)));
    const text = match && (match[2] && !match.groups?.zone ? `${match[0]}Z` : match[0]);
    const time = isDay && text ? Date.parse(text) : value instanceof Date ? value.getTime() : NUMBER.parse(value);
    return time !== undefined && Math.abs(time) <= 8e15 ? time : undefined;
  },
};

/** Terms in ascending order, or with a `sign` of −1 descending. Missing ones come last either way. */
export function compareTerms(a: Term | null, b: Term | null, sign: number): number {
  return a === null || b === null ? Number(a === null) - Number(b === null) : sign * ascending(a, b);
}

/** Booleans, then numbers, then text by code point. */
function ascending(a: Term, b: Term): number {
  if (typeof a !== typeof b) return typeof a < typeof b ? -1 : 1;
  if (typeof a !== 'string' || typeof b !== 'string') return Number(a) - Number(b);
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}
