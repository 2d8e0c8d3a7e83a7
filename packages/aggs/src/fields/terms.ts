// A term is a value as an index holds it.
import { corrupt, isFiniteNumber } from '@ogive/core';
import { storedJSON } from '../stored.js';

/** A bigint is an IP address, or an integer that a double cannot hold. */
export type Term = string | number | boolean | bigint;

/** Terms in ascending order, or with a `sign` of −1 descending. Missing ones come last either way. */
export function compareTerms(a: Term | null, b: Term | null, sign = 1): number {
  return a === null || b === null ? Number(a === null) - Number(b === null) : sign * ascending(a, b);
}

const rankOf = (term: Term): number => (typeof term === 'boolean' ? 0 : typeof term === 'string' ? 2 : 1);

/** Booleans, then numbers, then text by code point. */
function ascending(a: Term, b: Term): number {
  if (typeof a !== 'string' || typeof b !== 'string') return rankOf(a) - rankOf(b) || Number(a > b) - Number(a < b);
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

/** A term as JSON data. */
export function termToJSON(term: Term | null): unknown {
  return typeof term === 'bigint' ? [String(term)] : term;
}

export function termFromJSON(path: string, data: unknown): Term {
  if (typeof data === 'string' || typeof data === 'boolean') return data;
  if (isFiniteNumber(data)) return data + 0;
  if (Array.isArray(data) && typeof data[0] === 'string' && /^-?\d{1,39}$/.test(data[0])) return BigInt(data[0]);
  throw corrupt(`the state of ${path} has a bad key or sort value`);
}

export function savedTerm(term: Term): string {
  return JSON.stringify(termToJSON(term));
}

export function storedTerm(path: string, text: unknown): Term {
  return termFromJSON(path, storedJSON(path, text));
}
