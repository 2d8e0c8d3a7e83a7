import { countIn } from '@ogive/core';
import type { SeriesRecord } from '@ogive/telemetry';
import { DAY, HOUR, startOf } from './settings.js';

/** A store's list of series keeps this many: those of the highest rank. */
export const MAX_LISTED = 50_000;
/** The most characters that the keys on a store's list of series have together. */
export const MAX_LISTED_CHARACTERS = 2 ** 23;
/**
 * A series ranks as if it had been seen this much later once it has come in two windows, and a day later for each
 * doubling of its weight.
 */
export const ESTABLISHED_MS = 30 * DAY;

export interface ListedSeries {
  readonly key: string;
  /** The start of the window. */
  readonly time: number;
  /** The time up to which the series is listed. */
  readonly until: number;
  readonly rank: number;
  readonly isEstablished: boolean;
}

/** Which series this process has already put on a store's list, so that each takes about one write an hour. */
export class SeriesCache {
  /** Series that come only once fill only the first map, so they never evict the lasting ones. */
  private readonly lists = [new Map<string, ListedSeries>(), new Map<string, ListedSeries>()];
  private readonly characters = [0, 0];

  /** Those of `records`, in the window at `time`, that have to be listed. */
  missing(records: readonly SeriesRecord[], time: number): ListedSeries[] {
    const [once, established] = this.lists;
    const until = startOf(time, HOUR) + HOUR;
    const missing: ListedSeries[] = [];
    for (const { key, bytes } of records) {
      const known = established.get(key) ?? once.get(key);
      if (known && (known.isEstablished ? known.until >= until : known.time === time)) continue;
      const rank = time + Math.floor(Math.log2(1 + countIn(bytes))) * DAY + (known ? ESTABLISHED_MS : 0);
      missing.push({ key, time, until, rank, isEstablished: known !== undefined });
    }
    return missing;
  }

  listed(series: readonly ListedSeries[]): void {
    for (const listed of series) {
      const place = Number(listed.isEstablished);
      const list = this.lists[place];
      if (list.size >= MAX_LISTED || this.characters[place] >= MAX_LISTED_CHARACTERS / 2) list.clear();
      if (!list.has(listed.key)) this.characters[place] = listed.key.length + (list.size && this.characters[place]);
      list.set(listed.key, listed);
    }
  }

  clear(): void {
    for (const list of this.lists) list.clear();
  }
}
