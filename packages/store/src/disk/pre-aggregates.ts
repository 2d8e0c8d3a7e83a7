// Most queries name one tag or none. A pre-aggregate answers them from a few sketches that were merged beforehand.
import type { SeriesRecord, Steps } from '@ogive/telemetry';
import { MergedSeries } from '../merged-series.js';
import { costOfText } from '../meter.js';
import type { Selection } from '../selection.js';
import type { Span } from '../settings.js';
import { tagsOf, usageOfTags } from '../tag-usage.js';
import { ALL_SERIES } from './layout.js';
import { MAX_PRE_AGGREGATE_COST, outdateSpan } from './spans.js';
import type { SqlCommand } from './sqlite.js';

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
export function outdatePreAggregates({ start, end }: Span, windowMs: number, metric: string): SqlCommand[] {
  const place = [start, end, metric] as const;
  const deletion: SqlCommand = [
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
  const usages = yield* usageOfTags(records.map(({ key }) => key));
  const keyOf = (tag?: readonly string[]): string => JSON.stringify([name, ...(tag ?? [])]);
  const groupings: [tags: string[], size: number][] = [[[], 1]];
  for (const [tag, { values }] of usages) {
    let cost = values.size * costOfText(name + tag);
    for (const value of values) cost += 2 * value.length;
    if (cost <= MAX_PRE_AGGREGATE_COST) groupings.push([[tag], values.size]);
  }
  const small = groupings.filter(([, size]) => size <= MAX_SHARE * records.length).sort(([, a], [, b]) => a - b);
  const kept = small.slice(0, MAX_PRE_AGGREGATES).map(([tags]) => ({ tags, merged: new MergedSeries(name) }));
  for (const { key, bytes } of kept.length > 0 ? records : []) {
    const own = tagsOf(key);
    // `restore` never converts a sketch, so the pre-aggregate has the same kinds as the series.
    for (const { tags, merged } of kept)
      yield merged.restore({ key: keyOf(own.find(([tag]) => tag === tags[0])), bytes });
  }
  const preAggregates = new Map<string, SeriesRecord[]>();
  for (const { tags, merged } of kept) preAggregates.set(groupingBy(tags), yield* merged.records());
  return preAggregates;
}
