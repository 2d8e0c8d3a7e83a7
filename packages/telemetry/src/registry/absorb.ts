import { type AnySketch, corrupt, fromBytes, prepareMerge, show, skipInvalid } from '@ogive/core';
import { annotate } from '../metrics/annotations.js';
import { inSeries } from '../records.js';
import type { Contents, TimedRecord } from '../registry-format.js';
import { overflowSeries } from '../series/series.js';
import type { SeriesTable } from '../series/series-table.js';
import type { Commit } from './reader.js';

/** Adds all of `contents` to `table`; or none, if it throws. Their time was `lagMs` ago. */
export function absorb<S extends AnySketch>(table: SeriesTable<S>, contents: Contents, lagMs: number): void {
  const { timeline } = table;
  const time = timeline.steadyTime();
  const commits = Array.from(byPlace(table, contents.records), ([key, records]) =>
    inSeries(records[0].name, () => prepare(table, key, records, time, lagMs)),
  );
  for (const commit of commits) commit();
  if (contents.annotations) annotate(table, contents.annotations);
  table.forgetOldest();
  timeline.origin = Math.min(timeline.origin, contents.startTime ?? timeline.origin);
}

/** `records` by the key of the series that takes them, which past the limit is an overflow series. */
function byPlace(table: SeriesTable<AnySketch>, records: readonly TimedRecord[]): Map<string, TimedRecord[]> {
  table.makeRoom(records.filter(({ key }) => !table.active.has(key)).length, distinctKeys(records));
  const places = new Map<string, TimedRecord[]>();
  const newNames = new Set<string>();
  let { size } = table.active;
  for (const record of records) {
    const { name } = record;
    const hasRoom = size < table.settings.maxSeries || table.active.has(record.key) || places.has(record.key);
    const { key } = hasRoom ? record : overflowSeries(table.hasMetric(name) || newNames.has(name) ? name : undefined);
    if (hasRoom) newNames.add(name);
    if (places.get(key)?.push(record)) continue;
    places.set(key, [record]);
    if (!table.active.has(key)) size++;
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
): Commit {
  const known = table.get(key);
  const series = known ?? table.track(key, fromBytes(records[0].bytes) as S);
  if (!known) series.isImported = true;
  if (!known && (table.settings.skipsInvalid || table.metrics.has(series.view.name))) skipInvalid(series.sketch);
  const sources = records.slice(known ? 0 : 1).map(({ bytes }) => bytes);
  const merge = sources.length > 0 ? prepareMerge(series.sketch, sources, series.isImported) : undefined;
  const mirroring = table.readers.filter(({ hasMirrors }) => hasMirrors);
  const commits = mirroring.map((reader) => reader.prepareMerge?.(series, records, time, lagMs));
  return () => {
    merge?.();
    for (const commit of commits) commit?.();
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
