// A series is known by its key: the JSON text of its name, then each tag's name and value, by tag name.
// JSON keeps any text apart from any other, lone surrogates included, which UTF-8 alone would not.
import { type AnySketch, corrupt, invalidValue, isRecord, OgiveError, type SketchKind, show } from '@ogive/core/parts';
import type { Exemplar } from '../metrics/exemplars.js';

/** Numbers and booleans become text, and a tag that is undefined or null is left out. Order does not matter. */
export type Tags = Readonly<Record<string, string | number | boolean | null | undefined>>;

/**
 * Tags of a type that is no `Tags`: an interface, or a dictionary that may also hold lists, as OpenTelemetry's
 * `Attributes` does.
 */
export type TagsLike<Given> = object & {
  readonly [Name in keyof Given]: Tags[string] | (string extends keyof Given ? readonly unknown[] : never);
};

/** What exporters know of a declared metric. */
export interface Declaration {
  readonly help?: string;
  readonly unit?: string;
  readonly range?: readonly [low: number, high: number];
  readonly buckets?: readonly number[];
}

/** One metric with one set of tags. */
export interface Series<S extends AnySketch = AnySketch> {
  /** The metric's name. */
  readonly name: string;
  /** The series' tags, with every value as text. */
  readonly tags: Readonly<Record<string, string>>;
  /** The series' values. */
  readonly sketch: S;
  /** In a registry with a window: a new sketch of the values that are still in it. */
  readonly recent?: S;
  /** When the values began, in milliseconds since 1970, if that is known. */
  readonly startTime?: number;
  /** When the values ended, for a series of a batch or of a query. */
  readonly endTime?: number;
  /** @internal The kind of `sketch`, where a reader can give that without the cost of a merge. */
  readonly kind?: SketchKind;
  /** @internal Stands for the registry that a reader got it from. With the same one, a new start time is a restart. */
  readonly source?: object;
  /** @internal Whether the last restart was the user's `reset()` or `subtract()`. */
  readonly wasReset?: boolean;
  /** @internal The declaration of the series' metric, if it has one. */
  readonly declaration?: Declaration;
  /** @internal */
  readonly exemplars?: readonly Exemplar[];
}

/** The tag of a series that takes the values for which there was no room. */
export const OVERFLOW = 'ogive.overflow';

const MAX_TAGS = 64;
const MAX_KEY_LENGTH = 8192;

export function seriesKey(name: unknown, tags?: unknown): string {
  if (typeof name !== 'string' || name === '') {
    throw invalidValue("A metric's name", 'text that is not empty', name);
  }
  const key = keyIfShort(name, tags);
  if (key === undefined) {
    const limits = `${MAX_TAGS} tags, and ${MAX_KEY_LENGTH} characters for name and tags together`;
    throw new OgiveError('LIMIT_EXCEEDED', `The series ${show(name)} is past the limits of ${limits}.`);
  }
  return key;
}

/** The key of a series, or `undefined` if its name or tags are past the limits. */
export function keyIfShort(name: string, tags: unknown): string | undefined {
  const parts = [name, ...tagPairs(tags).flat()];
  const isShort = parts.length <= 1 + 2 * MAX_TAGS && parts.every((part) => part.length <= MAX_KEY_LENGTH);
  const key = isShort ? JSON.stringify(parts) : undefined;
  return key !== undefined && key.length <= MAX_KEY_LENGTH ? key : undefined;
}

/** Whether `tags` is an object of named fields, and no list or map. */
export function isPlain(tags: unknown): tags is Record<string, unknown> {
  return isRecord(tags) && !(Symbol.iterator in tags);
}

/** The tags as they are, in their own order. */
export function tagEntries(tags: unknown): [string, unknown][] {
  if (tags === undefined) return [];
  if (isPlain(tags)) return Object.entries(tags);
  throw new OgiveError('INVALID_VALUE', `Tags must be a plain object such as { route: '/' }, but are ${show(tags)}.`);
}

/** The tags as text, by name. */
export function tagPairs(tags: unknown): [string, string][] {
  const pairs: [string, string][] = [];
  for (const [name, value] of tagEntries(tags).sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') {
      pairs.push([name, String(value)]);
    } else if (value !== undefined && value !== null) {
      throw invalidValue(`The tag ${show(name)}`, 'text, a number or a boolean', value);
    }
  }
  return pairs;
}

/** The name and tags of a key. Only a store's damaged one is not a list of texts. */
export function parseKey(key: string): Pick<Series, 'name' | 'tags'> {
  const [name, ...rest] = partsOf(key);
  const pairs = Array.from({ length: rest.length / 2 }, (_, pair) => [rest[2 * pair], rest[2 * pair + 1]]);
  // Unlike assignment, this makes `__proto__` an ordinary property.
  return { name, tags: Object.freeze(Object.fromEntries(pairs)) };
}

/**
 * The stored keys that have passed the check. A collector sees the same few keys in every batch, and checking one costs
 * as much as decoding its sketch.
 */
const checkedKeys = new Map<unknown, string>();
const MAX_CHECKED_KEYS = 2048;
const MAX_CHECKED_LENGTH = 1024;

/** The metric's name in a stored key, which must be just as {@link seriesKey} writes it. */
export function nameInStoredKey(key: unknown): string {
  let name = checkedKeys.get(key);
  if (name === undefined) {
    name = checkStoredKey(key);
    if (checkedKeys.size >= MAX_CHECKED_KEYS) checkedKeys.clear();
    if ((key as string).length <= MAX_CHECKED_LENGTH) checkedKeys.set(key, name);
  }
  return name;
}

const notAKey = (key: unknown): OgiveError => corrupt(`the series key ${show(key)} is not a name and sorted tags`);

function partsOf(key: string): string[] {
  let parts: unknown;
  try {
    parts = JSON.parse(key);
  } catch {
    // Refused below, with everything else that is not a key.
  }
  if (Array.isArray(parts) && parts.length % 2 === 1 && parts.every((part) => typeof part === 'string')) return parts;
  throw notAKey(key);
}

function checkStoredKey(key: unknown): string {
  if (typeof key !== 'string' || key.length > MAX_KEY_LENGTH) throw notAKey(key);
  const parts = partsOf(key);
  const isSorted = parts.every((part, index) => index < 3 || index % 2 === 0 || part > parts[index - 2]);
  if (parts.length <= 1 + 2 * MAX_TAGS && parts[0] !== '' && isSorted && JSON.stringify(parts) === key) return parts[0];
  throw notAKey(key);
}

/** The series that takes a metric's overflow. A metric that has no room for one goes to one shared by all such. */
export function overflowSeries(name = OVERFLOW): { name: string; key: string } {
  const key = JSON.stringify([name, OVERFLOW, 'true']);
  return key.length <= MAX_KEY_LENGTH ? { name, key } : overflowSeries();
}
