import { checkOptions, invalidValue, isFiniteNumber, OgiveError } from '@ogive/core';
import { parseKey, type Series, type SeriesRecord, seriesKey, tagPairs } from '@ogive/telemetry';
import { Parts } from './parts.js';
import type { Settings } from './store.js';

/** A group's sketches, and the span of the windows that they came from. */
interface Group {
  readonly parts: Parts;
  startTime: number;
  endTime: number;
}

/** One query in progress: it says which windows it wants, takes their records, and merges them by group. */
export class Selection {
  readonly metric: string;
  readonly from: number;
  readonly to: number;
  private readonly filter: [string, string][];
  private readonly groupBy: readonly string[];
  private readonly groups = new Map<string, Group>();
  /** Each series' group, or null where it does not match. A series recurs in every window. */
  private readonly groupOfSeries = new Map<string, Group | null>();

  constructor(query: unknown, { retentionMs, now }: Settings) {
    const {
      name: metric,
      tags,
      groupBy = [],
      from,
      to,
    } = checkOptions('A query', query, ['name', 'tags', 'groupBy', 'from', 'to']);
    seriesKey(metric);
    if (!Array.isArray(groupBy) || !groupBy.every((name) => typeof name === 'string')) {
      throw invalidValue('groupBy', 'an array of tag names', groupBy);
    }
    const start = timeOf('from', from ?? -Number.MAX_VALUE);
    const end = timeOf('to', to ?? Number.MAX_VALUE);
    if (start > end) {
      throw new OgiveError('INVALID_VALUE', `from must not be after to, but they are ${start} and ${end}.`);
    }
    this.metric = metric as string;
    this.filter = tagPairs(tags);
    this.groupBy = groupBy;
    this.from = Math.max(start, now() - retentionMs);
    this.to = end;
  }

  overlaps(start: number, end: number): boolean {
    return end > this.from && start < this.to && this.from < this.to;
  }

  /** Adds the `records` of the window from `start` to `end`. */
  addAll(records: readonly SeriesRecord[], start: number, end: number): void {
    for (const { name, key, bytes } of records) {
      if (name !== this.metric) continue;
      if (!this.groupOfSeries.has(key)) this.groupOfSeries.set(key, this.groupOf(key));
      const group = this.groupOfSeries.get(key);
      if (!group) continue;
      group.parts.add(bytes);
      group.startTime = Math.min(group.startTime, start);
      group.endTime = Math.max(group.endTime, end);
    }
  }

  results(): Series[] {
    const inOrder = [...this.groups].sort(([a], [b]) => (a < b ? -1 : 1));
    return inOrder.flatMap(([key, { parts, ...span }]) =>
      parts.merged().map((sketch) => ({ ...parseKey(key), sketch, ...span })),
    );
  }

  private groupOf(key: string): Group | null {
    const tags = new Map(Object.entries(parseKey(key).tags));
    if (!this.filter.every(([name, value]) => tags.get(name) === value)) return null;
    const groupKey = seriesKey(this.metric, Object.fromEntries(this.groupBy.map((name) => [name, tags.get(name)])));
    const group = this.groups.get(groupKey) ?? { parts: new Parts(), startTime: Infinity, endTime: -Infinity };
    this.groups.set(groupKey, group);
    return group;
  }
}

function timeOf(name: string, given: unknown): number {
  const time = given instanceof Date ? given.getTime() : given;
  if (isFiniteNumber(time)) return time;
  throw invalidValue(name, 'a Date or milliseconds since 1970', time);
}
