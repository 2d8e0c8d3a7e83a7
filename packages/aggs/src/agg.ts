import { corrupt, isFiniteNumber, OgiveError } from '@ogive/core';
import type { JSONNumber } from './response.js';

export const MAX_BUCKETS = 65_536;

/** Counts buckets against the limit. */
export class Tally {
  count = 0;

  add(path: string, buckets = 1): void {
    this.count += buckets;
    if (this.count > MAX_BUCKETS) {
      throw new OgiveError(
        'LIMIT_EXCEEDED',
        `${path}: there would be more than ${MAX_BUCKETS} buckets. Use fewer keys or wider intervals.`,
      );
    }
  }
}

/**
 * One aggregation of a request. It holds no results: each bucket that it runs in has a `State`.
 *
 * A document goes in by steps, so that a refused one changes nothing. `read` takes what is needed from
 * it, and `rehearse`, when it might matter, does whatever else can fail. `collect` then cannot.
 */
export interface Agg<State = unknown> {
  /** Gives the most buckets that the document could add under one state. */
  read(doc: object): number;
  /** `state` is missing in a bucket that does not exist yet. */
  rehearse?(state: State | undefined, tally: Tally): void;
  collect(state: State, tally: Tally): void;
  create(): State;
  /** May keep parts of `other`. */
  merge(state: State, other: State, tally: Tally): void;
  /** Data for MessagePack. */
  save(state: State): unknown;
  load(data: unknown, tally: Tally): State;
  result(state: State, tally: Tally): object;
}

export function jsonNumber(number: number): JSONNumber {
  return Number.isFinite(number) ? number : (String(number) as JSONNumber);
}

/** A number as Java prints a double, which is how Elasticsearch makes keys. */
export function javaDouble(number: number): string {
  const withPoint = (digits: string): string => (digits.includes('.') ? digits : `${digits}.0`);
  if (number === 0 || (Math.abs(number) >= 1e-3 && Math.abs(number) < 1e7)) return withPoint(String(number));
  const [digits, exponent] = number.toExponential().split('e');
  return `${withPoint(digits)}E${Number(exponent)}`;
}

/** Stored data as a list, of `length` items if that is given. */
export function storedList(path: string, data: unknown, length?: number): unknown[] {
  if (Array.isArray(data) && (length ?? data.length) === data.length) return data;
  throw corrupt(`the state of ${path} is not a list of the right length`);
}

export function storedNumbers(
  path: string,
  data: unknown,
  length?: number,
  test: (item: unknown) => boolean = isFiniteNumber,
): number[] {
  const list = storedList(path, data, length);
  if (list.every((item) => typeof item === 'number' && test(item))) return list as number[];
  throw corrupt(`the state of ${path} has a bad number`);
}

export function storedCount(path: string, data: unknown): number {
  return storedNumbers(path, [data], 1, (count) => Number.isSafeInteger(count) && (count as number) >= 0)[0];
}

/** JSON text keeps keys such as `__proto__` and lone surrogates, which MessagePack does not. */
export function storedJSON(path: string, data: unknown): unknown {
  try {
    return JSON.parse(typeof data === 'string' ? data : '');
  } catch (cause) {
    throw corrupt(`the state of ${path} has text that is not JSON`, cause);
  }
}

export function storedSketch<S>(path: string, data: unknown, type: { fromBytes(bytes: Uint8Array): S }): S {
  try {
    return type.fromBytes(data as Uint8Array);
  } catch (cause) {
    throw cause instanceof OgiveError
      ? corrupt(`the state of ${path} has a bad sketch (${cause.message})`, cause)
      : cause;
  }
}
