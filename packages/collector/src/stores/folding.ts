import { OVERFLOW, paced, type SeriesRecord, type Steps } from '@ogive/telemetry';
import { MergedSeries } from './merged-series.js';
import type { Settings } from './settings.js';

/** A window's merged series in a database. */
export interface StoredWindow {
  /** Its metrics. */
  readonly names: readonly string[];
  read(names: readonly string[]): Promise<Iterable<SeriesRecord>>;
}

/** Merges `pending` records with what is `stored`. `changed` has the keys that took any, by metric. */
export async function fold(
  pending: Iterable<readonly SeriesRecord[]>,
  stored: StoredWindow,
  settings: Settings,
): Promise<{ merged: MergedSeries; changed: Map<string, Set<string>> }> {
  const merged = new MergedSeries(settings, stored.names);
  const changed = new Map<string, Set<string>>();
  const records: SeriesRecord[] = [];
  const names = new Set([OVERFLOW]);
  await paced(
    eachOf(pending, (batch) => {
      for (const record of batch) {
        records.push(record);
        names.add(record.name);
      }
    }),
  );
  const before = await stored.read(stored.names.filter((name) => names.has(name)));
  await paced(eachOf(before, (record) => merged.restore(record)));
  await paced(
    eachOf(records, (record) => {
      const { name, key } = merged.add(record);
      if (!changed.get(name)?.add(key)) changed.set(name, new Set([key]));
    }),
  );
  return { merged, changed };
}

export function* eachOf<T>(items: Iterable<T>, action: (item: T) => unknown): Steps {
  for (const item of items) yield void action(item);
}
