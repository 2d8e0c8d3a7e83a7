import { paced, type SeriesRecord, type Steps } from '@ogive/telemetry';
import type { StoredWindow } from '../folding.js';
import type { Span } from '../rolling-up.js';
import type { Selection } from '../selection.js';
import { metricIn, pendingRecords, recordOf, spanOf } from './cells.js';
import { ALL_SERIES } from './layout.js';
import type { Command, Sqlite } from './sqlite.js';
import { viewFor } from './views.js';

/** What one request reads, unless one window has more. */
const READ_BYTES = 2 ** 18;
const WINDOWS_AT_ONCE = 256;

const OF_METRIC = 'sketches WHERE start = ?1 AND end = ?2 AND metric = ?3';
const MERGED = `SELECT key, sketch FROM ${OF_METRIC} AND instr(key, ?5)
  AND view = coalesce((SELECT view FROM ${OF_METRIC} AND view = ?4), '${ALL_SERIES}')`;
/** One statement, since a batch moves from the last table to the first. A key starts with a bracket, and a receipt does not. */
const MERGED_OR_NOT = `${MERGED}
  UNION ALL SELECT receipt, batch FROM pending WHERE start = ?1 AND instr(batch, ?6)
  UNION ALL SELECT '', batch FROM revisable WHERE start = ?1 AND instr(batch, ?6)`;
/** Each step finds the next name in the index, and passes over the series between. */
const METRICS = `WITH RECURSIVE names (name) AS (
    SELECT '' UNION ALL
    SELECT (SELECT min(metric) FROM sketches WHERE start = ?1 AND end = ?2 AND metric > name) FROM names WHERE name NOT NULL
  ) SELECT name FROM names WHERE name > ''`;

type Row = [key: string, bytes: Uint8Array];

/** Reads a database's windows. */
export class Windows {
  private readonly scans = new Set<Promise<unknown>>();

  constructor(
    private readonly database: Sqlite,
    private readonly windowMs: number,
  ) {}

  async visible(): Promise<Span[]> {
    const rows = await this.database.all<[number, number]>('SELECT start, end FROM windows WHERE NOT hidden');
    return rows.map(spanOf);
  }

  async merged(window: Span): Promise<StoredWindow> {
    const metrics = await this.database.all<[string]>(METRICS, window.start, window.end);
    return { names: metrics.map(([text]) => metricIn(text)), read: (names) => this.read(window, names) };
  }

  async read({ start, end }: Span, names: readonly string[]): Promise<SeriesRecord[]> {
    const commands = names.map((name): Command => [MERGED, start, end, JSON.stringify(name), ALL_SERIES, '[']);
    const lists: SeriesRecord[][] = [];
    for await (const found of this.pagesOf(commands)) {
      for (const [index, rows] of found) lists.push(rows.map((row) => recordOf(names[index], row)));
    }
    return lists.flat();
  }

  scan(selection: Selection<unknown>): Promise<void> {
    const scan = this.feed(selection).finally(() => this.scans.delete(scan));
    this.scans.add(scan);
    return scan;
  }

  /** Resolves when no scan can still want a window that is hidden now. */
  async scansEnded(): Promise<void> {
    await Promise.allSettled(this.scans);
  }

  private async feed(selection: Selection<unknown>): Promise<void> {
    const { metric, filter } = selection;
    const windows = selection.wanted(await this.visible());
    const text = JSON.stringify(metric);
    // These only spare reading what cannot match. The selection decides.
    const tagSign =
      filter.map((pair) => JSON.stringify(pair).slice(1, -1)).sort((a, b) => b.length - a.length)[0] ?? '[';
    const values = [text, viewFor(selection), tagSign];
    const metricSign = new TextEncoder().encode(`[${text}`);
    const commands = windows.map(
      ({ start, end }): Command =>
        end - start === this.windowMs
          ? [MERGED_OR_NOT, start, end, ...values, metricSign]
          : [MERGED, start, end, ...values],
    );
    const steps = function* (found: readonly [number, Row[]][]): Steps {
      for (const [index, rows] of found) yield* selection.add(windows[index], recordsIn(metric, rows));
    };
    for await (const found of this.pagesOf(commands)) await paced(steps(found));
  }

  /** The rows of each command with its index. The thread reads the next page while the caller works on one. */
  private async *pagesOf(commands: readonly Command[]): AsyncGenerator<[number, Row[]][]> {
    const pageFrom = (first: number): Promise<Row[][]> | undefined => {
      const wanted = commands.slice(first, first + WINDOWS_AT_ONCE);
      const page = wanted.length > 0 ? this.database.transact<Row[][]>(wanted, READ_BYTES) : undefined;
      // The caller may stop before it needs this one.
      page?.catch(() => {});
      return page;
    };
    for (let first = 0, next = pageFrom(0); next; ) {
      const found = (await next).map((rows, index): [number, Row[]] => [first + index, rows]);
      first += found.length;
      next = pageFrom(first);
      yield found;
    }
  }
}

function* recordsIn(name: string, rows: readonly Row[]): Iterable<SeriesRecord> {
  for (const row of rows) {
    if (String(row[0]).startsWith('[')) yield recordOf(name, row);
    else yield* pendingRecords(...row);
  }
}
