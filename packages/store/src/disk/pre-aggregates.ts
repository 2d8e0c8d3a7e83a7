// Most queries name one tag or none. A pre-aggregate answers them from a few sketches that were merged beforehand.
import { parseKey, type SeriesRecord, type Steps, seriesKey } from '@ogive/telemetry';
import { MergedSeries } from '../merged-series.js';
import type { Selection } from '../selection.js';
import type { Span } from '../settings.js';
import { ALL_SERIES } from './layout.js';
import { outdateSpan } from './spans.js';
import type { Command } from './sqlite.js';

/** A pre-aggregate is kept if it has at most this share of the series. */
const MAX_SHARE = 1 / 4;
const MAX_PRE_AGGREGATES = 8;

const groupingBy = (tags: readonly string[]): string => JSON.stringify(tags);

/** The smallest pre-aggregate that could answer `selection`. A window need not have it. */
export function preAggregateFor({ filter, groupBy }: Selection<unknown>): string {
  const tags = [...new Set([...filter.map(([name]) => name), ...groupBy])];
  return tags.length <= 1 ? groupingBy(tags) : ALL_SERIES;
}

/** The SQL that deletes the pre-aggregates of a `metric` in a changed `window`. The shortest windows get new ones. */
export function outdatePreAggregates({ start, end }: Span, windowMs: number, metric: string): Command[] {
  const place = [start, end, metric] as const;
  const deletion: Command = [
    `DELETE FROM sketches WHERE start = ? AND end = ? AND metric = ? AND view <> '${ALL_SERIES}'`,
    ...place,
  ];
  if (end - start !== windowMs) return [deletion];
  return [
    deletion,
    ['INSERT OR IGNORE INTO unsummed VALUES (?, ?, ?)', ...place],
    ...outdateSpan(start, windowMs, metric),
  ];
}

/** The pre-aggregates of one metric's `records`: all of them merged, and merged by each tag that has few values. */
export function* preAggregatesOf(name: string, records: readonly SeriesRecord[]): Steps<Map<string, SeriesRecord[]>> {
  const tagsOfRecords: Map<string, string>[] = [];
  const values = new Map<string, Set<string>>();
  for (const { key } of records) {
    const tags = new Map(Object.entries(parseKey(key).tags));
    for (const [tag, value] of tags) if (!values.get(tag)?.add(value)) values.set(tag, new Set([value]));
    tagsOfRecords.push(tags);
    yield;
  }
  const sizes: [string[], number][] = [
    [[], 1],
    ...Array.from(values, ([tag, { size }]): [string[], number] => [[tag], size]),
  ];
  const small = sizes.filter(([, size]) => size <= MAX_SHARE * records.length).sort(([, a], [, b]) => a - b);
  const preAggregates = new Map<string, SeriesRecord[]>();
  for (const [tags] of small.slice(0, MAX_PRE_AGGREGATES)) {
    const merged = new MergedSeries();
    for (const [index, { bytes }] of records.entries()) {
      const key = seriesKey(name, Object.fromEntries(tags.map((tag) => [tag, tagsOfRecords[index].get(tag)])));
      // `restore` never converts a sketch, so the pre-aggregate has the same kinds as the series.
      yield merged.restore({ name, key, bytes });
    }
    preAggregates.set(groupingBy(tags), yield* merged.records(name));
  }
  return preAggregates;
}
