// The words that a registry's query and a store's share, and the registry's answer.
import { type AnySketch, checkChoice, checkOptions, invalidValue } from '@ogive/core/parts';
import { inGroups } from './collect/reading.js';
import { mergeCompatible } from './merge-compatible.js';
import { atOnce, grouped } from './pacing.js';
import { parseKey, type Series, seriesKey, type Tags, tagPairs } from './series/series.js';
import type { SeriesTable } from './series/series-table.js';
import type { TrackedSeries } from './series/tracked-series.js';

export interface SeriesQuery {
  /** The metric's name. */
  readonly name: string;
  /** Only series that have all of these tags. */
  readonly tags?: Tags | undefined;
  /** One result for each combination of these tags' values. Without it, all series merge into one. */
  readonly groupBy?: readonly string[] | undefined;
}

/** What a registry is asked: one metric's series, merged by group. */
export interface RegistryQuery extends SeriesQuery {
  /** Only the values in the registry's `window`. By default, all that its sketches hold. */
  readonly recent?: boolean | undefined;
}

/** A query holds copies of this many sketches at a time. */
const MERGED_AT_ONCE = 64;

/** Which series a query takes, and into which groups. */
export class Grouping {
  readonly metric: string;
  readonly filter: readonly [string, string][];
  readonly groupBy: readonly string[];

  constructor({ name, tags, groupBy = [] }: Record<string, unknown>) {
    seriesKey(name);
    if (!Array.isArray(groupBy) || !groupBy.every((tag) => typeof tag === 'string')) {
      throw invalidValue('groupBy', 'an array of tag names', groupBy);
    }
    this.metric = name as string;
    this.filter = tagPairs(tags);
    this.groupBy = groupBy;
  }

  /** The key of the group of the metric's series with `tags`, or null if the query does not take that series. */
  groupKey(tags: Series['tags']): string | null {
    const textOf = (tag: string): string | undefined => (Object.hasOwn(tags, tag) ? tags[tag] : undefined);
    if (!this.filter.every(([tag, text]) => textOf(tag) === text)) return null;
    return seriesKey(this.metric, Object.fromEntries(this.groupBy.map((tag) => [tag, textOf(tag)])));
  }
}

/** It reads copies, and so changes no series. Series with no values make no group, as in a store. */
export function answerQuery(table: SeriesTable, query: unknown): Series[] {
  const given = checkOptions('A query', query, ['name', 'tags', 'groupBy', 'recent']);
  const grouping = new Grouping(given);
  const isRecent = checkChoice('recent', given.recent ?? false, [true, false]);
  const window = isRecent ? table.scope.windowFor('A query of recent values') : undefined;
  const time = table.scope.timeline.steadyTime();
  const copyOf = (series: TrackedSeries): AnySketch =>
    window ? series.slicesIn(window).snapshot(time, undefined, true) : series.sketch.clone();

  const ofMetric = table.all.filter(({ view }) => view.name === grouping.metric);
  const groups = atOnce(grouped(ofMetric, ({ view }) => grouping.groupKey(view.tags) ?? ''));
  groups.delete('');
  return [...groups.keys()].sort().flatMap((key) => {
    let merged: AnySketch[] = [];
    for (const some of inGroups(groups.get(key) ?? [], MERGED_AT_ONCE)) {
      const copies = some.map(copyOf).filter(({ count, skipped }) => count > 0 || skipped > 0);
      if (copies.length > 0) merged = mergeCompatible([...merged, ...copies]);
    }
    return merged.map((sketch) => ({ ...parseKey(key), sketch }));
  });
}
