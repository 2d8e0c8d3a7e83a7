import { OVERFLOW, paced, type SeriesRecord, type Steps } from '@ogive/telemetry';
import { type Limits, MergedSeries, type Presence } from './merged-series.js';

/** A metric is established by being in any of this many windows before; a series, in the last few of them. */
export const EARLIER_WINDOWS = 10;
export const EARLIER_WINDOWS_FOR_SERIES = 2;

/** A window's merged series in a database. What is damaged is set aside as it is read. */
export interface StoredWindow {
  /** Its metrics. */
  readonly names: readonly string[];
  read(names: readonly string[]): Promise<Iterable<SeriesRecord>>;
}

/** Merges `pending` records with what is `stored`. `earlier` gives the windows before, the latest first. */
export async function fold(
  pending: Iterable<readonly SeriesRecord[]>,
  stored: StoredWindow,
  earlier: () => Promise<StoredWindow[]>,
  limits: Limits,
): Promise<MergedSeries> {
  const merged = new MergedSeries();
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
  const all = [...new Set([...stored.names, ...names])];
  const metrics = all.length - 1 > limits.maxMetrics ? (await earlier()).map((window) => window.names) : [];
  const contest = MergedSeries.contest(all, limits, presenceIn(metrics));
  for (const name of contest.candidates) names.add(name);
  await paced(
    eachOf(await stored.read(stored.names.filter((name) => names.has(name))), (record) => merged.restore(record)),
  );
  await paced(eachOf(records, (record) => merged.add(record)));
  await paced(merged.limitMetrics(contest, limits));
  for (const name of [...merged.changed.keys()].filter((each) => merged.sizeOf(each) > limits.maxSeries)) {
    const keys: string[][] = [];
    for (const window of (await earlier()).slice(0, EARLIER_WINDOWS_FOR_SERIES)) {
      keys.push(Array.from(await window.read([name]), ({ key }) => key));
    }
    await paced(merged.limitSeries(name, limits, presenceIn(keys)));
  }
  return merged;
}

/** For each item, the number of `lists` that contain it. */
export function presenceIn(lists: readonly (readonly string[])[]): Presence {
  const counts = new Map<string, number>();
  for (const list of lists) for (const id of new Set(list)) counts.set(id, (counts.get(id) ?? 0) + 1);
  return (id) => counts.get(id) ?? 0;
}

export function* eachOf<T>(items: Iterable<T>, action: (item: T) => unknown): Steps {
  for (const item of items) yield void action(item);
}
