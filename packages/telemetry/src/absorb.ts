import { corrupt, prepareMerge, show } from '@ogive/core/parts';
import { admit, tellOfOverflow } from './limits.js';
import { placeFor } from './metrics/exemplars.js';
import { atOnce, grouped } from './pacing.js';
import { inSeries } from './records.js';
import type { Annotations, Contents, StoredSlice, TimedRecord } from './registry-format.js';
import type { SeriesTable } from './series/series-table.js';
import { type Commit, TrackedSeries } from './series/tracked-series.js';

/** Adds all of `contents` to `table`; or none, if it throws. They were written `lagMs` ago, or else at their own time. */
export function absorb(table: SeriesTable, contents: Contents, lagMs?: number): void {
  const { records } = contents;
  const { timeline, recent } = table.scope;
  const time = timeline.steadyTime();
  const lag = Math.max(0, lagMs ?? (recent && contents.time !== undefined ? timeline.wallTime() - contents.time : 0));
  const keys = new Set<string>();
  // Refuse a repeated key. A registry never writes a key twice, and two tiny histograms of one key could merge into a
  // huge one.
  const repeated = records.find(({ key }) => keys.size === keys.add(key).size);
  if (repeated) throw corrupt(`the series ${show(repeated.key)} comes twice`);
  const places = admit(table, records);
  const byKey = atOnce(grouped(records, (_, place) => places[place]));
  const commits = Array.from(byKey, ([key, own]) => inSeries(own[0].name, () => prepare(table, key, own, time, lag)));
  for (const commit of commits) commit();
  if (contents.annotations) annotate(table, contents.annotations);
  table.forgetOldest();
  timeline.origin = Math.min(timeline.origin, contents.startTime ?? timeline.origin);
  const overflowed = records.find(({ key }, place) => key !== places[place]);
  if (overflowed) tellOfOverflow(table, overflowed.name);
}

/** Does all that can fail in merging `records` into the series of `key`, and gives the function that does the rest. */
function prepare(table: SeriesTable, key: string, records: TimedRecord[], time: number, lagMs: number): Commit {
  const { scope } = table;
  const known = table.get(key);
  const series = known ?? new TrackedSeries(key, scope.newSketch(records[0].name, records[0].bytes), scope, table);
  series.isImported ||= !known;
  const sources = records.slice(known ? 0 : 1).map(({ bytes }) => bytes);
  const commits = sources.length > 0 ? [prepareMerge(series.sketch, sources, series.isImported)] : [];
  for (const mirror of scope.mirrors) {
    const own = series.slicesIn(mirror);
    const slicesOf = ({ bytes, slices }: TimedRecord): readonly StoredSlice[] => {
      if (!mirror.window) return [{ age: 0, bytes }];
      const aged = slices?.map((slice) => ({ ...slice, age: slice.age + lagMs }));
      return aged ?? [{ age: own.ageOfSlice(time - lagMs, time), bytes }];
    };
    commits.push(own.prepareMerge(records.flatMap(slicesOf), time));
  }
  return () => {
    for (const commit of commits) commit();
    table.used(series, time);
  };
}

/** Adds declarations and exemplars to the table. What the registry has declared itself stays. */
function annotate(table: SeriesTable, { declarations, exemplars }: Annotations): void {
  for (const [name, declaration] of declarations) {
    if (table.censuses.has(name) && !table.scope.metrics.has(name)) table.scope.declarations.set(name, declaration);
  }
  for (const [key, offered] of exemplars) {
    const series = table.get(key);
    if (!series) continue;
    series.exemplars ??= [];
    for (const exemplar of offered) {
      const place = placeFor(series.exemplars, exemplar.value, exemplar.time);
      if (place >= 0) series.exemplars[place] = exemplar;
    }
  }
}
