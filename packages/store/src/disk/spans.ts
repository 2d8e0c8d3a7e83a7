// A chart of a day has a point for each quarter of an hour. So the pre-aggregates of every 15 windows are also kept
// merged, as a *span*. A span is only a copy: whatever changes one of its windows deletes it, and it is made again
// later.
import { paced, type SeriesRecord, type Steps } from '@ogive/telemetry';
import { MergeBuffer, ownBytes } from '../merge-buffer.js';
import { costOfText } from '../meter.js';
import { type Span, startOf, WINDOWS_IN_SPAN } from '../settings.js';
import { eachOf } from '../stored-window.js';
import { metricIn, recordOf } from './cells.js';
import { ALL_SERIES } from './layout.js';
import type { SqlCommand, Sqlite } from './sqlite.js';

/** A pre-aggregate whose keys take more memory is not made, for a window or a span. Queries then read its sources. */
export const MAX_PRE_AGGREGATE_COST = 2 ** 20;

const PRE_AGGREGATES_OF_WINDOW =
  'SELECT view, key, sketch FROM sketches WHERE start = ? AND end = ? AND metric = ? AND view';

interface SpanSeries extends Span {
  readonly parts: MergeBuffer;
}

/** The span that holds the window at `start`. */
export function spanAround(start: number, windowMs: number): Span {
  const first = startOf(start, WINDOWS_IN_SPAN * windowMs);
  return { start: first, end: first + WINDOWS_IN_SPAN * windowMs };
}

/** The SQL that deletes the span of a `metric` whose window at `start` has changed, and queues it to be rebuilt. */
export function outdateSpan(start: number, windowMs: number, metric: string): SqlCommand[] {
  const span = spanAround(start, windowMs);
  return [
    ['DELETE FROM spans WHERE start = ? AND metric = ?', span.start, metric],
    ['INSERT OR IGNORE INTO unsummed VALUES (?, ?, ?)', span.start, span.end, metric],
  ];
}

/** The SQL that writes the span of a `metric`, with the pre-aggregates that all of its `windows` have. */
export async function spanInserts(
  database: Sqlite,
  span: Span,
  windows: readonly Span[],
  metric: string,
): Promise<SqlCommand[]> {
  let preAggregates: Map<string, Map<string, SpanSeries>> | undefined;
  for (const window of windows) {
    const place = [window.start, window.end, metric] as const;
    const [series, rows] = await database.transact<[unknown[][], [string, string, Uint8Array][]]>([
      [`${PRE_AGGREGATES_OF_WINDOW} = '${ALL_SERIES}' LIMIT 1`, ...place],
      [`${PRE_AGGREGATES_OF_WINDOW} > '${ALL_SERIES}'`, ...place],
    ]);
    if (series.length === 0) continue;
    const own = new Set(rows.map(([grouping]) => grouping));
    preAggregates = new Map(
      [...(preAggregates ?? Array.from(own, (grouping) => [grouping, new Map()] as const))].filter(([grouping]) =>
        own.has(grouping),
      ),
    );
    const kept = preAggregates;
    await paced(eachOf(rows, ([grouping, ...row]) => add(kept.get(grouping), window, recordOf(metricIn(metric), row))));
    for (const [grouping, series] of kept) {
      const cost = [...series.keys()].reduce((sum, key) => sum + costOfText(key), 0);
      if (cost > MAX_PRE_AGGREGATE_COST) kept.delete(grouping);
    }
  }
  return paced(insertsOf(preAggregates ?? new Map(), span, metric));
}

function add(grouping: Map<string, SpanSeries> | undefined, { start, end }: Span, { key, bytes }: SeriesRecord): void {
  if (!grouping) return;
  const series = grouping.get(key) ?? { start, parts: new MergeBuffer() };
  // `restore` never converts a sketch, so the span has the same kinds as its windows.
  series.parts.restore(bytes);
  grouping.set(key, { ...series, end });
}

function* insertsOf(
  preAggregates: ReadonlyMap<string, Map<string, SpanSeries>>,
  span: Span,
  metric: string,
): Steps<SqlCommand[]> {
  const commands: SqlCommand[] = [];
  for (const [grouping, series] of preAggregates) {
    for (const [key, { start, end, parts }] of series) {
      for (const bytes of parts.fold()) {
        commands.push([
          'INSERT INTO spans VALUES (?, ?, ?, ?, ?, ?, ?)',
          span.start,
          metric,
          grouping,
          key,
          start,
          end,
          ownBytes(bytes),
        ]);
      }
      yield;
    }
  }
  return commands;
}
