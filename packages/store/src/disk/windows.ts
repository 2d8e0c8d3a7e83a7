import { paced, type SeriesRecord, type Steps } from '@ogive/telemetry';
import { checkRecord, damageIn } from '../damage.js';
import { type Meter, PAGE_BYTES, UNMETERED } from '../meter.js';
import { isCorruption } from '../notices.js';
import { unpacked } from '../packing.js';
import type { Selection } from '../selection.js';
import type { Span } from '../settings.js';
import { eachOf, type StoredWindow } from '../stored-window.js';
import { metricIn, pendingRecords, recordOf, spanOf } from './cells.js';
import { ALL_SERIES } from './layout.js';
import { preAggregateFor } from './pre-aggregates.js';
import type { DiskQuarantine } from './quarantine.js';
import { spanAround } from './spans.js';
import type { SqlCommand, Sqlite } from './sqlite.js';

/** The most bytes that one request reads, unless one window has more. */
const READ_BYTES = 2 ** 18;
const WINDOWS_AT_ONCE = 256;

/** The keys of the rows that stand for a window's merged series and for its revisable batches, packed. */
const [SERIES, REVISABLE] = ['series', 'revisable'];
/** The SQL that packs `columns` into one blob. A damaged cell may be null, or of any type. */
const packed = (...columns: string[]): string => {
  const cells = columns.map((column) => `ifnull(octet_length(${column}) || ' ' || ${column}, '0 ')`);
  return `CAST(group_concat(${cells.join(' || ')}, '') AS BLOB)`;
};
const OF_METRIC = 'sketches WHERE start = ?1 AND end = ?2 AND metric = ?3';
const MERGED = `SELECT '${SERIES}' AS key, ${packed('key', 'sketch')} AS bytes FROM ${OF_METRIC} AND instr(key, ?5)
  AND view = coalesce((SELECT view FROM ${OF_METRIC} AND view = ?4), '${ALL_SERIES}') GROUP BY start`;
/**
 * Reads a metric's merged, revisable and pending series in one statement, since a batch moves from the last table to
 * the first.
 */
const MERGED_OR_NOT = `${MERGED}
  UNION ALL SELECT receipt, batch FROM pending WHERE start = ?1 AND instr(batch, ?6)
  UNION ALL SELECT '${REVISABLE}', ${packed('batch')} FROM revisable WHERE start = ?1 AND instr(batch, ?6) GROUP BY start`;
/** Reads a span's pre-aggregate. The first row shows that the span has not been deleted since the query began. */
const SPAN = `SELECT * FROM (SELECT '' AS key, 0 AS first, 0 AS last, NULL AS sketch
    FROM spans WHERE metric = ?3 AND view = ?4 AND start = ?1 LIMIT 1)
  UNION ALL SELECT key, first, last, sketch FROM spans WHERE metric = ?3 AND view = ?4 AND start = ?1 AND instr(key, ?5)
  UNION ALL SELECT receipt, start, NULL, batch FROM pending WHERE start >= ?1 AND start < ?2 AND instr(batch, ?6)
  UNION ALL SELECT '${REVISABLE}', start, NULL, ${packed('batch')} FROM revisable
    WHERE start >= ?1 AND start < ?2 AND instr(batch, ?6) GROUP BY start`;
/** Lists a window's metrics. Each step finds the next name in the index, and passes over the series between. */
const METRICS = `WITH RECURSIVE names (name) AS (
    SELECT '' UNION ALL
    SELECT (SELECT min(metric) FROM sketches WHERE start = ?1 AND end = ?2 AND metric > name) FROM names WHERE name NOT NULL
  ) SELECT name FROM names WHERE name > ''`;

type SeriesRow = [key: string, bytes: Uint8Array];
type SpanRow = [key: string, start: number, end: number | null, bytes: Uint8Array | null];

/** A window, or a span with its windows. */
interface WindowOrSpan extends Span {
  readonly windows?: readonly Span[];
}

/** Reads a database's windows. */
export class Windows {
  private readonly scans = new Set<Promise<unknown>>();

  constructor(
    private readonly database: Sqlite,
    private readonly windowMs: number,
    private readonly quarantine: DiskQuarantine,
  ) {}

  async visible(): Promise<Span[]> {
    const rows = await this.database.all<[number, number]>('SELECT start, end FROM windows WHERE NOT hidden');
    return rows.map(spanOf);
  }

  /** The shortest windows in a span, in order. */
  async inside({ start, end }: Span): Promise<Span[]> {
    const sql = 'SELECT start, end FROM windows WHERE start >= ? AND start < ? AND end - start = ? AND NOT hidden';
    return (await this.database.all<[number, number]>(sql, start, end, this.windowMs)).map(spanOf);
  }

  async merged(window: Span): Promise<StoredWindow> {
    const metrics = await this.database.all<[string]>(METRICS, window.start, window.end);
    const names: string[] = [];
    for (const [metric] of metrics) {
      if (damageIn(() => metricIn(metric))) await this.quarantine.examineSeries(window, metric);
      else names.push(metricIn(metric));
    }
    return { names, read: (wanted) => this.read(window, wanted) };
  }

  /** A metric's series, of which none is damaged. */
  async readMetric(window: Span, name: string): Promise<readonly SeriesRecord[]> {
    return this.checked(window, name, await this.database.all<SeriesRow>(...seriesCommand(window, name)));
  }

  private async *read(window: Span, names: readonly string[]): ReturnType<StoredWindow['read']> {
    for await (const found of this.pagesOf(
      names.map((name) => seriesCommand(window, name)),
      UNMETERED,
    )) {
      for (const [index, rows] of found) yield [names[index], await this.checked(window, names[index], rows)];
    }
  }

  private async checked(window: Span, name: string, rows: readonly SeriesRow[]): Promise<SeriesRecord[]> {
    try {
      const records: SeriesRecord[] = [];
      await paced(
        eachOf(recordsIn(name, rows), (record) => {
          checkRecord(record);
          records.push(record);
        }),
      );
      return records;
    } catch (error) {
      if (!isCorruption(error)) throw error;
      await this.quarantine.examineSeries(window, JSON.stringify(name));
      return [...recordsIn(name, await this.database.all<SeriesRow>(...seriesCommand(window, name)))];
    }
  }

  scan(selection: Selection<unknown>): Promise<void> {
    const scan = this.feedAroundDamage(selection).finally(() => this.scans.delete(scan));
    this.scans.add(scan);
    return scan;
  }

  /** Resolves when no scan can still want a window that is hidden now. */
  async scansEnded(): Promise<void> {
    await Promise.allSettled(this.scans);
  }

  private async feedAroundDamage(selection: Selection<unknown>): Promise<void> {
    try {
      await this.feed(selection);
    } catch (error) {
      if (!isCorruption(error)) throw error;
      for (const window of selection.wanted(await this.visible())) {
        await this.quarantine.examineSeries(window, JSON.stringify(selection.metric));
        if (window.end - window.start === this.windowMs) await this.quarantine.examineBatches(window);
      }
      selection.restart();
      await this.feed(selection);
    }
    selection.damaged = selection.wanted(await this.quarantine.of(selection.metric));
  }

  private async feed(selection: Selection<unknown>): Promise<void> {
    const { metric, filter } = selection;
    const sources = await this.withSpans(selection, selection.wanted(await this.visible()));
    const text = JSON.stringify(metric);
    // These filters only skip rows that cannot match. The selection makes the exact test.
    const tagSign =
      filter.map((pair) => JSON.stringify(pair).slice(1, -1)).sort((a, b) => b.length - a.length)[0] ?? '[';
    const values = [text, preAggregateFor(selection), tagSign];
    const metricSign = new TextEncoder().encode(`[${text}`);
    const commandFor = ({ start, end, windows }: WindowOrSpan): SqlCommand => {
      if (!windows && end - start !== this.windowMs) return [MERGED, start, end, ...values];
      return [windows ? SPAN : MERGED_OR_NOT, start, end, ...values, metricSign];
    };
    const feedFrom = async (list: readonly WindowOrSpan[]): Promise<void> => {
      for await (const found of this.pagesOf(list.map(commandFor), selection.meter)) {
        const work: Steps[] = [];
        for (const [index, rows] of found) {
          const { windows } = list[index];
          if (!windows) work.push(selection.add(list[index], recordsIn(metric, rows), sizeOf(rows)));
          else if ((rows as unknown as SpanRow[])[0]?.[3] === null)
            work.push(this.addSpan(selection, rows as unknown as SpanRow[]));
          else await selection.run(inTurn(work.splice(0))).then(() => feedFrom(windows));
        }
        await selection.run(inTurn(work));
      }
    };
    await feedFrom(sources);
    await selection.run(selection.finishStep());
  }

  /** `windows`, with a span in the place of those that it holds, wherever it lies inside the range and one step. */
  private async withSpans(selection: Selection<unknown>, windows: readonly Span[]): Promise<WindowOrSpan[]> {
    const { from, to, step } = selection;
    const sql = 'SELECT DISTINCT start FROM spans WHERE metric = ? AND view = ? AND start > ? AND start < ?';
    const rows = await this.database.all<[number]>(
      sql,
      JSON.stringify(selection.metric),
      preAggregateFor(selection),
      from - this.windowMs,
      to,
    );
    const starts = new Set(rows.flat());
    const sources: WindowOrSpan[] = [];
    for (const window of windows) {
      const span = spanAround(window.start, this.windowMs);
      const fits = span.end - this.windowMs < to && (step === undefined || step % (span.end - span.start) === 0);
      const last = sources.at(-1);
      if (!(fits && starts.has(span.start) && window.end - window.start === this.windowMs)) sources.push(window);
      else if (last?.windows && last.start === span.start)
        sources[sources.length - 1] = { ...span, windows: [...last.windows, window] };
      else sources.push({ ...span, windows: [window] });
    }
    return sources;
  }

  private *addSpan(selection: Selection<unknown>, rows: readonly SpanRow[]): Steps {
    for (const [key, start, end, bytes] of rows.slice(1)) {
      const records = recordsIn(selection.metric, [[key, bytes as Uint8Array]]);
      yield* selection.add(spanOf([start, end ?? start + this.windowMs]), records, sizeOf([[key, bytes]]));
    }
  }

  /** The rows of each command with its index. The thread reads the next page while the caller works on one. */
  private async *pagesOf(commands: readonly SqlCommand[], meter: Meter): AsyncGenerator<[number, SeriesRow[]][]> {
    const pageFrom = (first: number, most: number): Promise<SeriesRow[][]> | undefined => {
      const wanted = commands.slice(first, first + WINDOWS_AT_ONCE);
      const page =
        wanted.length > 0 ? this.database.transact<SeriesRow[][]>(wanted, { enough: READ_BYTES, most }) : undefined;
      // The caller may stop before it needs this read-ahead, whose failure must then not go unhandled.
      page?.catch(() => {});
      return page;
    };
    const allowed = (): number => (meter.isFirst ? Number.POSITIVE_INFINITY : PAGE_BYTES);
    for (let first = 0, next = pageFrom(0, allowed()); next; ) {
      const found = (await next).map((rows, index): [number, SeriesRow[]] => [first + index, rows]);
      if (found.length === 0) await meter.wait('first');
      first += found.length;
      next = pageFrom(first, allowed());
      yield found;
    }
  }
}

function sizeOf(rows: readonly (readonly [string, Uint8Array | null])[]): number {
  return rows.reduce((size, [, bytes]) => size + (bytes?.byteLength ?? 0), 0);
}

function seriesCommand({ start, end }: Span, name: string): SqlCommand {
  return [MERGED, start, end, JSON.stringify(name), ALL_SERIES, '['];
}

function* inTurn(all: readonly Steps[]): Steps {
  for (const steps of all) yield* steps;
}

/** A row's key says what it holds: a series' key starts with a bracket, and a pending batch has its counted ranges. */
function* recordsIn(name: string, rows: readonly SeriesRow[]): Iterable<SeriesRecord> {
  for (const [key, bytes] of rows) {
    if (key === SERIES) yield* unpackedSeries(name, bytes);
    else if (key === REVISABLE) for (const batch of unpacked(bytes)) yield* pendingRecords('', batch);
    else if (String(key).startsWith('[')) yield recordOf(name, [key, bytes]);
    else yield* pendingRecords(key, bytes);
  }
}

function* unpackedSeries(name: string, bytes: Uint8Array): Iterable<SeriesRecord> {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  let key: string | undefined;
  for (const cell of unpacked(bytes)) {
    const start = cell.byteOffset - bytes.byteOffset;
    if (key !== undefined) yield { name, key, bytes: cell };
    key = key === undefined ? text.toString('utf8', start, start + cell.length) : undefined;
  }
}
