// The fields that follow a known format on a line. They go by their keys or their numbers, and get no other name.
import { looksMeasured, unitOf } from '../numbers.js';
import { isMostly } from '../table.js';
import { sumOfUpstreams } from '../units.js';

const FIELD =
  /(?:([\w.-]+)=)?(?:"((?:\\.|[^"\\])*)"|\[([^\]]*)\](?!\S)|(\S*(?:(?:(?<=[\d-],) | : )[\d-]\S*)*))(?:\s+|$)/g;
const MAX_FIELDS = 200;

/** As nginx writes a length of time. */
export const isSeconds = (cell: unknown): boolean => /^\d{1,6}\.\d{3}$/.test(String(cell));

/** `first` is the number of the first. */
export function extraFields(text: string, first: number): Map<string, string> {
  const fields = new Map<string, string>();
  let number = first;
  for (const [whole, key, quoted, bracketed, bare] of text.trim().matchAll(FIELD)) {
    if (whole === '' || number - first >= MAX_FIELDS) break;
    fields.set(key ?? String(number), quoted ?? bracketed ?? bare);
    number++;
  }
  return fields;
}

/**
 * Of the extra fields, those that could be the values: one alone if it is the only number, is keyed as the request's
 * time, or comes first and has the form of nginx's times. A time since 1970 is not among them.
 */
export function candidatesAmong(sample: ReadonlyMap<string, readonly unknown[]>): string[] {
  const isAmount = (cell: unknown): boolean =>
    looksMeasured(sumOfUpstreams(String(cell)) ?? cell) && !/^1\d{9}(\d{3}|\.\d+)?$/.test(String(cell));
  const numeric = [...sample].filter(([, cells]) => isMostly(cells, isAmount));
  const keyed = numeric.find(([name]) => /^(rt|request_time)$/.test(name));
  const [name, cells] = numeric[0] ?? ['', []];
  if (keyed) return [keyed[0]];
  return /^\d+$/.test(name) && isMostly(cells, isSeconds) ? [name] : numeric.map(([each]) => each);
}

/**
 * Earlier releases took a number right after the known fields, or after one more, as the request's time. Programs rely
 * on that, so it stays the choice among several `candidates`, unless the lines show that it is something else.
 * `requestLengths` are those of the parts of each request that its line has.
 */
export function isFirstTheTime(
  sample: ReadonlyMap<string, readonly unknown[]>,
  candidates: readonly string[],
  requestLengths: readonly number[],
): boolean {
  if (candidates.length < 2 || [...sample.keys()].indexOf(candidates[0]) > 1) return false;
  const [first, ...later] = candidates.map((name) => sample.get(name) ?? []);
  if (!isMostly(first, (cell) => /^\d+$/.test(String(cell)))) return true;
  if (later.some((cells) => isMostly(cells, (cell) => isSeconds(cell) || unitOf(cell) === 'ms'))) return false;
  // The bytes received, as in Apache's combinedio, vary with the request: what is left of them takes few values.
  const rest = new Set(first.map((cell, line) => Number(cell) - requestLengths[line]));
  return new Set(first).size < 4 * rest.size;
}
