import type { SeriesRecord } from '@ogive/telemetry';
import { HOUR, startOf } from './settings.js';

/** A store's list of series keeps this many, the most recent. */
export const MAX_LISTED = 50_000;

/** Which series this process has already put on a store's list, so that each takes one write an hour. */
export class Sightings {
  private readonly listedUntil = new Map<string, number>();

  /** The keys of `records` that are not listed up to `time`, and the time up to which to list them. */
  missing(records: readonly SeriesRecord[], time: number): { keys: string[]; until: number } {
    const until = startOf(time, HOUR) + HOUR;
    const keys = records.map(({ key }) => key).filter((key) => !((this.listedUntil.get(key) as number) >= until));
    return { keys, until };
  }

  listed({ keys, until }: { keys: readonly string[]; until: number }): void {
    if (this.listedUntil.size >= MAX_LISTED) this.listedUntil.clear();
    for (const key of keys) this.listedUntil.set(key, until);
  }
}
