import { checkOptions, invalidValue, show } from '@ogive/core';
import { parseKey, seriesKey, type Tags, tagPairs } from '@ogive/telemetry';
import { CompactMap } from './compact-map.js';

/** The series that a store's `delete` removes. */
export interface Deletion {
  /** The metric's name. */
  readonly name: string;
  /** Only the series that have all of these tags. Without it, the whole metric. */
  readonly tags?: Tags | undefined;
}

/** Which series a deletion is for. */
export interface Doomed {
  readonly name: string;
  readonly isWhole: boolean;
  matches(key: string): boolean;
}

export function checkDeletion(deletion: unknown): Doomed {
  const { name, tags } = checkOptions('A deletion', deletion, ['name', 'tags']);
  seriesKey(name);
  const wanted = tagPairs(tags);
  // A query ignores an undefined tag, but a deletion refuses it: ignoring it would delete far more than was meant.
  const unset = Object.keys(tags ?? {}).find((tag) => !wanted.some(([given]) => given === tag));
  if (unset !== undefined)
    throw invalidValue(`The tag ${show(unset)} of a deletion`, 'text, a number or a boolean', (tags as Tags)[unset]);
  const start = JSON.stringify([name]).slice(0, -1);
  return {
    name: name as string,
    isWhole: wanted.length === 0,
    matches(key) {
      if (!key.startsWith(start)) return false;
      if (wanted.length === 0) return true;
      const own = parseKey(key).tags;
      return wanted.every(([tag, value]) => Object.hasOwn(own, tag) && own[tag] === value);
    },
  };
}

/** The most characters of series keys that one deletion remembers. A day of a runaway tag has far more. */
const MAX_REMEMBERED_CHARACTERS = 2 ** 24;

/** Counts the series that a deletion removes. Past the limit, a new key counts once for each window that has it. */
export class DeletedSeries {
  count = 0;
  private readonly seen = new CompactMap<true>();

  /** Counts the deleted series of one window. */
  add(keys: readonly string[]): void {
    for (const key of new Set(keys)) {
      if (this.seen.get(key)) continue;
      this.count++;
      if (this.seen.characters < MAX_REMEMBERED_CHARACTERS) this.seen.set(key, true);
    }
  }
}
