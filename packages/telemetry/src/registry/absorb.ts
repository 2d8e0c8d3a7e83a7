import { type AnySketch, corrupt, fromBytes, replaceContents, show } from '@ogive/core';
import { inSeries } from '../records.js';
import type { Contents, TimedRecord } from '../registry-format.js';
import { overflowSeries } from '../series.js';
import type { SeriesTable } from './series-table.js';

/** Adds all of `contents` to `table`; or none, if it throws. Their time was `lagMs` ago. */
export function absorb<S extends AnySketch>(table: SeriesTable<S>, contents: Contents, lagMs: number): void {
  const { timeline } = table;
  const time = timeline.steadyTime();
  const commits = Array.from(byPlace(table, contents.records), ([key, records]) =>
    inSeries(records[0].name, () => prepare(table, key, records, time, lagMs)),
  );
  for (const commit of commits) commit();
  timeline.origin = Math.min(timeline.origin, contents.startTime ?? timeline.origin);
}

/** `records` by the key of the series that takes them, which past the limit is an overflow series. */
function byPlace(table: SeriesTable<AnySketch>, records: readonly TimedRecord[]): Map<string, TimedRecord[]> {
  table.makeRoom(records.filter(({ key }) => !table.listed.has(key)).length, distinctKeys(records));
  const places = new Map<string, TimedRecord[]>();
  const newNames = new Set<string>();
  let { size } = table.listed;
  for (const record of records) {
    const { name } = record;
    const hasRoom = size < table.maxSeries || table.listed.has(record.key) || places.has(record.key);
    const { key } = hasRoom ? record : overflowSeries(table.hasMetric(name) || newNames.has(name) ? name : undefined);
    if (hasRoom) newNames.add(name);
    if (places.get(key)?.push(record)) continue;
    places.set(key, [record]);
    if (!table.listed.has(key)) size++;
  }
  return places;
}

/** Does all that can fail in merging `records` into the series of `key`, and gives the function that does the rest. */
function prepare<S extends AnySketch>(
  table: SeriesTable<S>,
  key: string,
  records: readonly TimedRecord[],
  time: number,
  lagMs: number,
): () => void {
  const known = table.get(key);
  if (table.timeline.ticker || table.followers.size > 0) known?.settle();
  const draft = (known?.sketch.clone() ?? fromBytes(records[0].bytes)) as S;
  for (const { bytes } of records.slice(known ? 0 : 1)) draft.merge(bytes);
  const series = known ?? table.track(key, draft);
  const { recent } = series;
  const addRecent = recent?.prepare(
    records.flatMap(
      ({ bytes, slices }) =>
        slices?.map(({ age, bytes }) => ({ age: age + lagMs, bytes })) ?? {
          age: recent.ageOfSlice(time - lagMs, time),
          bytes,
        },
    ),
    time,
  );
  return () => {
    if (known) replaceContents(known.sketch, draft);
    addRecent?.();
    for (const { bytes } of records) series.show((sketch) => sketch.merge(bytes));
    table.used(series, time);
  };
}

/** A registry never writes a key twice, and two tiny histograms of one key could merge into a huge one. */
function distinctKeys(records: readonly TimedRecord[]): Set<string> {
  const keys = new Set<string>();
  for (const { key } of records) {
    if (keys.has(key)) throw corrupt(`the series ${show(key)} comes twice`);
    keys.add(key);
  }
  return keys;
}
