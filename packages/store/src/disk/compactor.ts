import { paced, type SeriesRecord } from '@ogive/telemetry';
import { FOLD_BATCHES, FOLD_BYTES, FoldBacklog } from '../backlog.js';
import { damageIn } from '../damage.js';
import { DeletedSeries, type Doomed } from '../deletion.js';
import { EARLIER_WINDOWS, type Fold } from '../folding.js';
import type { Policy } from '../grace.js';
import type { CompactionSteps, Draft } from '../maintenance.js';
import { ownBytes } from '../merge-buffer.js';
import { isCorruption } from '../notices.js';
import { REVISION_MS, type Settings, type Span } from '../settings.js';
import type { OnCounted } from '../store.js';
import { eachOf, type StoredWindow } from '../stored-window.js';
import { metricIn, pendingRecords } from './cells.js';
import type { Journal } from './journal.js';
import { TRIM_SERIES_LIST } from './journal.js';
import { ALL_SERIES } from './layout.js';
import { outdatePreAggregates, preAggregatesOf } from './pre-aggregates.js';
import type { DiskQuarantine } from './quarantine.js';
import { spanAround, spanInserts } from './spans.js';
import type { SqlCommand, Sqlite } from './sqlite.js';
import type { Windows } from './windows.js';

const oldestOf = (table: string): string => `SELECT rowid FROM (
    SELECT rowid, sum(length(batch)) OVER (ORDER BY rowid) - length(batch) AS before
    FROM ${table} WHERE start = ?1 ORDER BY rowid LIMIT ${FOLD_BATCHES}
  ) WHERE before < ${FOLD_BYTES}`;
const OF_WINDOW = 'WHERE start = ? AND end = ?';
const DELETE_METRIC = `DELETE FROM sketches ${OF_WINDOW} AND metric = ? AND view = '${ALL_SERIES}'`;
const DELETE_SERIES = `${DELETE_METRIC} AND key = ?`;
/** How many revisable batches are loaded at a time. Each has at most 64 KiB. */
const REVISABLE_AT_ONCE = 128;

/** Merges, pre-aggregates, rolls up and deletes, one transaction a step. The store runs one such job at a time. */
export class DiskCompactor implements CompactionSteps<Span> {
  /**
   * The pending batches, by their windows' starts. Publishers may wait for the backlog's mutex, so no roll-up holds it.
   */
  readonly backlog: FoldBacklog<number>;

  constructor(
    private readonly database: Sqlite,
    private readonly stored: Windows,
    private readonly journal: Journal,
    private readonly quarantine: DiskQuarantine,
    private readonly settings: Settings,
    private readonly onSettled: OnCounted,
  ) {
    this.backlog = new FoldBacklog((start) => this.nextFold(start), settings);
  }

  get isStopped(): boolean {
    return this.backlog.isStopped;
  }

  async begin(policy: Policy): Promise<void> {
    // Deleting comes first, since a full disk may allow nothing else.
    await this.expire(policy.now - policy.horizonMs);
    await this.journal.tidy();
    const { now, windowMs } = this.settings;
    const { deduplication } = this.journal;
    await this.settle(
      Math.max(
        Math.floor(now() - REVISION_MS - windowMs) + 1,
        Math.min(deduplication.closedEarlyBefore, deduplication.closedBefore.time),
      ),
    );
    await this.foldAll();
  }

  windows(): Promise<Span[]> {
    return this.stored.visible();
  }

  /** The new window is written hidden. One transaction then shows it, and hides the windows that it replaces. */
  async draft(due: Span): Promise<Draft> {
    const { database, stored } = this;
    this.journal.fence = due.end;
    await this.settle(due.end);
    await this.foldAll();
    // A batch that was in flight may have opened another window.
    const parts = (await stored.visible()).filter(({ start, end }) => start >= due.start && end <= due.end);
    await database.all('INSERT INTO windows VALUES (?, ?, 1)', due.start, due.end);
    return {
      parts: await Promise.all(parts.map((part) => stored.merged(part))),
      write: async (name, records) =>
        database.transact(await withPreAggregates(insertsOf(due, ALL_SERIES, records), due, name, records)),
      show: async () => {
        const swap = ({ start, end }: Span): SqlCommand => [
          `UPDATE windows SET hidden = NOT hidden ${OF_WINDOW}`,
          start,
          end,
        ];
        await database.transact([due, ...parts].map(swap));
        await this.deleteHidden();
      },
    };
  }

  /** Makes the pre-aggregates of windows that have ended, and then the spans. */
  async end(): Promise<void> {
    const { database } = this;
    const sql = 'SELECT DISTINCT start, end FROM unsummed WHERE end <= ? ORDER BY end - start, start DESC';
    for (const [start, end] of await database.all<[number, number]>(sql, this.settings.now())) {
      for (const [metric] of await database.all<[string]>(`SELECT metric FROM unsummed ${OF_WINDOW}`, start, end)) {
        if (this.isStopped) return;
        await this.backlog.mutex.run(async () => {
          const done: SqlCommand = [`DELETE FROM unsummed ${OF_WINDOW} AND metric = ?`, start, end, metric];
          const sums = damageIn(() => metricIn(metric)) ? [] : await this.sumsOf({ start, end }, metric);
          if (sums) await database.transact([done, ...sums]);
        });
      }
    }
  }

  /** Deletes the doomed series from every window, and gives their number. */
  async delete(doomed: Doomed): Promise<number> {
    const deleted = new DeletedSeries();
    await this.settleDoomed(doomed);
    await this.foldAll();
    for (const window of await this.stored.visible()) {
      deleted.add(await this.backlog.mutex.run(() => this.deleteFrom(window, doomed)));
    }
    return deleted.count;
  }

  /** A revisable batch with a doomed series becomes final, or a revision would bring the series back. */
  private async settleDoomed({ name, matches }: Doomed): Promise<void> {
    const sign = new TextEncoder().encode(`[${JSON.stringify(name)}`);
    const sql = `SELECT rowid, start, id, batch FROM revisable WHERE rowid > ? AND instr(batch, ?)
      ORDER BY rowid LIMIT ${REVISABLE_AT_ONCE}`;
    for (let last: number | undefined = 0; last !== undefined; ) {
      const rows: [number, number, string, Uint8Array][] = await this.database.all(sql, last, sign);
      const doomed: (string | number)[][] = [];
      await paced(
        eachOf(
          rows,
          ([, start, id, batch]) => intact(batch).some(({ key }) => matches(key)) && doomed.push([start, id]),
        ),
      );
      for (const place of doomed) await this.settleRows('revisable WHERE start = ? AND id = ?', ...place);
      last = rows.at(-1)?.[0];
    }
  }

  /** Deletes the doomed series from one window, and gives their keys. */
  private async deleteFrom(window: Span, { name, matches }: Doomed): Promise<string[]> {
    const [{ windowMs }, metric] = [this.settings, JSON.stringify(name)];
    const [keys, kept]: [string[], SeriesRecord[]] = [[], []];
    const records = await this.stored.readMetric(window, name);
    await paced(eachOf(records, (record) => (matches(record.key) ? keys.push(record.key) : kept.push(record))));
    if (keys.length === 0) return keys;
    const place = [window.start, window.end, metric] as const;
    const commands: SqlCommand[] =
      kept.length === 0 ? [[DELETE_METRIC, ...place]] : keys.map((key) => [DELETE_SERIES, ...place, key]);
    commands.push(...outdatePreAggregates(window, windowMs, metric));
    const isShortest = window.end - window.start === windowMs;
    await this.database.transact(await withPreAggregates(commands, window, name, isShortest ? [] : kept));
    return keys;
  }

  /** Merges what is pending now. */
  private async foldAll(): Promise<void> {
    const backlogs = await this.database.all<[number, number]>('SELECT start, count(*) FROM pending GROUP BY start');
    for (const [start, count] of backlogs) await this.backlog.fold(start, count);
  }

  private async nextFold(start: number, isExamined = false): Promise<Fold | undefined> {
    const { windowMs } = this.settings;
    const window = { start, end: start + windowMs };
    const sql = `SELECT rowid, receipt, batch FROM pending WHERE rowid IN (${oldestOf('pending')}) ORDER BY rowid`;
    const rows = await this.database.all<[number, string, Uint8Array]>(sql, start);
    if (rows.length === 0) return undefined;
    const batches: (readonly SeriesRecord[])[] = [];
    try {
      await paced(eachOf(rows, ([, counted, batch]) => batches.push(pendingRecords(counted, batch))));
    } catch (error) {
      if (isExamined || !isCorruption(error)) throw error;
      await this.quarantine.examineBatches(window);
      return this.nextFold(start, true);
    }
    const [last] = rows[rows.length - 1];
    const commands: SqlCommand[] = [['DELETE FROM pending WHERE start = ? AND rowid <= ?', start, last]];
    return {
      batchCount: rows.length,
      batches,
      stored: await this.stored.merged(window),
      earlier: () => this.before(start),
      async write(series) {
        const [metric, records] = [JSON.stringify(series.name), await paced(series.records(series.changed))];
        commands.push(...outdatePreAggregates(window, windowMs, metric));
        for (const key of series.changed) commands.push([DELETE_SERIES, start, window.end, metric, key]);
        for (const insert of insertsOf(window, ALL_SERIES, records)) commands.push(insert);
        return records.reduce((size, { bytes }) => size + bytes.length, 0);
      },
      remove(name) {
        const metric = JSON.stringify(name);
        commands.push([DELETE_METRIC, start, window.end, metric], ...outdatePreAggregates(window, windowMs, metric));
      },
      commit: (rest) => {
        const insert = "INSERT INTO pending (rowid, start, receipt, batch) VALUES (?, ?, '', ?)";
        return this.database.transact(rest ? [...commands, [insert, last, start, ownBytes(rest)]] : commands);
      },
    };
  }

  private async before(start: number): Promise<StoredWindow[]> {
    const earlier = (await this.stored.visible()).filter(({ end }) => end <= start).slice(-EARLIER_WINDOWS);
    return Promise.all(earlier.reverse().map((window) => this.stored.merged(window)));
  }

  /** The batches of the windows that start `before` then become pending, and can no longer be revised. */
  private async settle(before: number): Promise<void> {
    while (!this.isStopped) {
      const [[start]] = await this.database.all<[number | null]>(
        'SELECT min(start) FROM revisable WHERE start < ?',
        before,
      );
      if (start === null) return;
      await this.settleRows(`revisable WHERE rowid IN (${oldestOf('revisable')})`, start);
    }
  }

  private async settleRows(rows: string, ...values: (string | number)[]): Promise<void> {
    const [, batches] = await this.database.transact<[[], [Uint8Array][]]>([
      [`INSERT INTO pending SELECT start, '', batch FROM ${rows}`, ...values],
      [`DELETE FROM ${rows} RETURNING batch`, ...values],
    ]);
    const records: SeriesRecord[] = [];
    await paced(eachOf(batches, ([batch]) => records.push(...intact(batch))));
    await this.onSettled(records);
  }

  /**
   * The SQL that writes a window's pre-aggregates, or a span. A span waits until a damaged pre-aggregate is rebuilt.
   */
  private async sumsOf(span: Span, metric: string): Promise<SqlCommand[] | undefined> {
    const name = metricIn(metric);
    if (span.end - span.start === this.settings.windowMs)
      return withPreAggregates([], span, name, await this.stored.readMetric(span, name));
    const windows = await this.stored.inside(span);
    try {
      return await spanInserts(this.database, span, windows, metric);
    } catch (error) {
      if (!isCorruption(error)) throw error;
      for (const window of windows) await this.quarantine.examineSeries(window, metric);
      return undefined;
    }
  }

  private async expire(horizon: number): Promise<void> {
    this.journal.fence = Math.max(this.journal.fence, horizon);
    await this.database.transact([
      ['UPDATE windows SET hidden = 1 WHERE end <= ?', horizon],
      ['DELETE FROM damaged WHERE end <= ?', horizon],
      ['DELETE FROM series WHERE until <= ?', horizon],
      TRIM_SERIES_LIST,
    ]);
    await this.deleteHidden();
  }

  private async deleteHidden(): Promise<void> {
    const hidden = await this.database.all<[number, number]>('SELECT start, end FROM windows WHERE hidden');
    if (hidden.length > 0) await this.stored.scansEnded();
    for (const [start, end] of hidden) {
      if (this.isStopped) return;
      const isShortest = end - start === this.settings.windowMs;
      const unmerged = isShortest ? ['pending', 'revisable'] : [];
      const commands: SqlCommand[] = [
        ...(isShortest ? [['DELETE FROM spans WHERE start = ?', spanAround(start, end - start).start] as const] : []),
        ...['sketches', 'unsummed', 'windows'].map(
          (table): SqlCommand => [`DELETE FROM ${table} ${OF_WINDOW}`, start, end],
        ),
        ...unmerged.map((table): SqlCommand => [`DELETE FROM ${table} WHERE start = ?`, start]),
      ];
      await this.backlog.mutex.run(() => this.database.transact(commands));
    }
    this.journal.fence = Number.NEGATIVE_INFINITY;
  }
}

function insertsOf({ start, end }: Span, grouping: string, records: readonly SeriesRecord[]): SqlCommand[] {
  const sql = 'INSERT INTO sketches VALUES (?, ?, ?, ?, ?, ?)';
  const metric = JSON.stringify(records[0]?.name);
  return records.map(({ key, bytes }) => [sql, start, end, metric, grouping, key, ownBytes(bytes)]);
}

async function withPreAggregates(
  commands: SqlCommand[],
  window: Span,
  name: string,
  records: readonly SeriesRecord[],
): Promise<SqlCommand[]> {
  const preAggregates = await paced(preAggregatesOf(name, records));
  return commands.concat(...Array.from(preAggregates, ([grouping, each]) => insertsOf(window, grouping, each)));
}

/** The series of a stored batch, or none if it is damaged. A damaged batch is set aside when it is merged. */
function intact(batch: Uint8Array): readonly SeriesRecord[] {
  let records: readonly SeriesRecord[] = [];
  damageIn(() => {
    records = pendingRecords('', batch);
  });
  return records;
}
