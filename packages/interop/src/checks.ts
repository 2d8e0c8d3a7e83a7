import {
  type AnySketch,
  corrupt,
  isFiniteNumber,
  isRecord,
  type KnownStatistics,
  OgiveError,
  SketchClass,
  type SketchKind,
  show,
} from '@ogive/core';

/** Refuses to export anything but a sketch of one of `kinds`. */
export function checkKind(owner: string, sketch: unknown, ...kinds: SketchKind[]): void {
  if (!(sketch instanceof SketchClass))
    throw new OgiveError('INVALID_VALUE', `${owner} takes a sketch, but got ${show(sketch)}.`);
  if (kinds.length > 0 && !kinds.includes(sketch.kind)) {
    throw new OgiveError(
      'INCOMPATIBLE',
      `${owner} takes a sketch of the kind ${kinds.join(' or ')}, but got a ${sketch.kind}.`,
    );
  }
}

/** The most centroids, entries or buckets in one import. */
export const MAX_ITEMS = 2 ** 20;

/** `input`, or what it parses to if it is JSON text. */
export function parsed(input: unknown): unknown {
  if (typeof input !== 'string') return input;
  try {
    return JSON.parse(input.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw corrupt(`${show(input)} is not JSON`, cause);
  }
}

export function readObject(name: string, value: unknown): Record<string, unknown> {
  if (isRecord(value)) return value;
  throw corrupt(`${name} is ${show(value)}, not an object`);
}

/** Each item of the array `value`, as `read` takes it. */
export function readList<T>(name: string, value: unknown, read: (name: string, item: unknown) => T): T[] {
  if (!Array.isArray(value)) throw corrupt(`${name} is ${show(value)}, not an array`);
  if (value.length > MAX_ITEMS) throw corrupt(`${name} has ${value.length} items, and the limit is ${MAX_ITEMS}`);
  return Array.from(value, (item, index) => read(`${name}[${index}]`, item));
}

/** A finite number. Writers of 64-bit counts, and some others, give it as decimal text. */
export function readNumber(name: string, value: unknown): number {
  const isText = typeof value === 'string' && /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(value);
  const number = isText || typeof value === 'bigint' ? Number(value) : value;
  if (isFiniteNumber(number)) return number + 0;
  throw corrupt(`${name} is ${show(value)}, not a finite number`);
}

export function readOptional(name: string, value: unknown): number | undefined {
  return value === undefined || value === null ? undefined : readNumber(name, value);
}

export function readWeight(name: string, value: unknown): number {
  const weight = readNumber(name, value);
  if (weight >= 0 && weight <= 2 ** 64) return weight;
  throw corrupt(`${name} is ${weight}, not a count from 0 to 2^64`);
}

export function readCount(name: string, value: unknown): number {
  const count = readWeight(name, value);
  if (Number.isInteger(count)) return count;
  throw corrupt(`${name} is ${count}, not a whole number`);
}

export function readInt32(name: string, value: unknown): number {
  const number = readNumber(name, value);
  if ((number | 0) === number) return number;
  throw corrupt(`${name} is ${number}, not a 32-bit integer`);
}

/** Refuses a stated total that is not that of the weights. */
export function checkTotal(name: string, stated: number | undefined, weights: Iterable<number>): void {
  const total = [...weights].reduce((sum, weight) => sum + weight, 0);
  const slack = Number.isSafeInteger(total) && Number.isSafeInteger(stated) ? 0 : 1e-9 * total;
  if (stated !== undefined && Math.abs(stated - total) > slack)
    throw corrupt(`${name} is ${stated}, but the counts add up to ${total}`);
}

/** A sketch's sum, min and max, without those that are estimates or that it does not have. */
export function certainStatistics(sketch: AnySketch, count: number): KnownStatistics {
  // Rounding the weights may have changed the count, and the mean should not move.
  const sum = count === sketch.count ? sketch.sum : sketch.mean * count;
  const all = Object.entries({ sum, min: sketch.min, max: sketch.max });
  const isCertain = ([name, value]: [string, number]): boolean =>
    Number.isFinite(value) && !sketch.estimated.some((estimate) => estimate === name) && (count > 0 || name === 'sum');
  return Object.fromEntries(all.filter(isCertain));
}
