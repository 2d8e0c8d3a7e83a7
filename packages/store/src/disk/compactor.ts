import { paced, type SeriesRecord } from '@ogive/telemetry';
import { damageIn } from '../damage.js';
import type { Doomed } from '../deletion.js';
import { EARLIER_WINDOWS, eachOf, fold, type StoredWindow } from '../folding.js';
import type { Policy } from '../grace.js';
import type { CompactionSteps, Draft } from '../maintenance.js';
import { Mutex } from '../mutex.js';
import { isCorruption } from '../notices.js';
import { MAX_LISTED } from '../series-cache.js';
import { REVISION_MS, type Settings, type Span } from '../settings.js';
import { metricIn, pendingRecords } from './cells.js';
import type { Journal } from './journal.js';
import { ALL_SERIES } from './layout.js';
import { outdatePreAggregates, preAggregatesOf } from './pre-aggregates.js';
import type { Quarantine } from './quarantine.js';
import { spanAround, spanInserts } from './spans.js';
import { blob, type Command, type Sqlite } from './sqlite.js';
import type { Windows } from './windows.js';

/** What one step merges, unless one batch is larger. */
export const STEP_BYTES = 2 ** 22;
export const STEP_BATCHES = 2048;

const oldestOf = (table: string): string => `SELECT rowid FROM (
    SELECT rowid, sum(length(batch)) OVER (ORDER BY rowid) - length(batch) AS before
    FROM ${table} WHERE start = ?1 ORDER BY rowid LIMIT ${STEP_BATCHES}
  ) WHERE before < ${STEP_BYTES}`;
const OF_WINDOW = 'WHERE start = ? AND end = ?';
const DELETE_SERIES = `DELETE FROM sketches ${OF_WINDOW} AND metric = ? AND view = '${ALL_SERIES}' AND key = ?`;

/** Merges, pre-aggregates, rolls up and deletes, one transaction a step. The store runs one such job at a time. */
export class Compactor implements CompactionSteps<Span> {
  isStopped = false;
  /** Steps that change an open window's sketches. Publishers may wait for these, so they wait for no roll-up. */
  private readonly steps = new Mutex();

  constructor(
    private readonly database: Sqlite,
    private readonly stored: Windows,
    private readonly journal: Journal,
    private readonly quarantine: Quarantine,
    private readonly settings: Settings,
    private readonly onSettled: (records: readonly SeriesRecord[]) => void,
  ) {}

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
        const swap = ({ start, end }: Span): Command => [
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
    const sql = 'SELECT start, end, metric FROM unsummed WHERE end <= ? ORDER BY end - start, start DESC';
    for (const [start, end, metric] of await this.database.all<[number, number, string]>(sql, this.settings.now())) {
      if (this.isStopped) return;
      await this.steps.run(async () => {
        const done: Command = [`DELETE FROM unsummed ${OF_WINDOW} AND metric = ?`, start, end, metric];
        const sums = damageIn(() => metricIn(metric)) ? [] : await this.sumsOf({ start, end }, metric);
        if (sums) await this.database.transact([done, ...sums]);
      });
    }
  }

  /** Merges what is pending now. */
  async foldAll(): Promise<void> {
    const backlogs = await this.database.all<[number, number]>('SELECT start, count(*) FROM pending GROUP BY start');
    for (const [start, count] of backlogs) {
      for (let left = count; left > 0 && !this.isStopped; )
        left -= (await this.steps.run(() => this.foldSome(start))) || left;
    }
  }

  /** Gives the keys of the series that it has deleted. */
  async delete({ name, matches }: Doomed): Promise<Set<string>> {
    const { database, settings } = this;
    const [metric, deleted] = [JSON.stringify(name), new Set<string>()];
    // Such a batch becomes final, or a revision would bring the series back.
    const sign = new TextEncoder().encode(`[${metric}`);
    for (const [start] of await database.all<[number]>(
      'SELECT DISTINCT start FROM revisable WHERE instr(batch, ?)',
      sign,
    )) {
      const sql = 'SELECT id, batch FROM revisable WHERE start = ? AND instr(batch, ?)';
      for (const [id, batch] of await database.all<[string, Uint8Array]>(sql, start, sign)) {
        if (intact(batch).some(({ key }) => matches(key)))
          await this.settleRows('revisable WHERE start = ? AND id = ?', start, id);
      }
    }
    await this.foldAll();
    for (const window of await this.stored.visible()) {
      await this.steps.run(async () => {
        const records = await this.stored.read(window, [name]);
        const keys = records.map(({ key }) => key).filter(matches);
        if (keys.length === 0) return;
        const commands = keys.map((key): Command => [DELETE_SERIES, window.start, window.end, metric, key]);
        commands.push(...outdatePreAggregates(window, settings.windowMs, metric));
        const kept = window.end - window.start === settings.windowMs ? [] : records.filter(({ key }) => !matches(key));
        await database.transact(await withPreAggregates(commands, window, name, kept));
        for (const key of keys) deleted.add(key);
      });
    }
    return deleted;
  }

  /** Resolves when the step that is under way has ended. */
  async idle(): Promise<void> {
    await this.steps.run(async () => {});
  }

  /** Gives the number of batches merged. */
  private async foldSome(start: number, isExamined = false): Promise<number> {
    const { settings } = this;
    const window = { start, end: start + settings.windowMs };
    const sql = `SELECT rowid, receipt, batch FROM pending WHERE rowid IN (${oldestOf('pending')}) ORDER BY rowid`;
    const rows = await this.database.all<[number, string, Uint8Array]>(sql, start);
    if (rows.length === 0) return 0;
    const batches: (readonly SeriesRecord[])[] = [];
    try {
      await paced(eachOf(rows, ([, counted, batch]) => batches.push(pendingRecords(counted, batch))));
    } catch (error) {
      if (isExamined || !isCorruption(error)) throw error;
      await this.quarantine.examineBatches(window);
      return this.foldSome(start, true);
    }
    const merged = await fold(batches, await this.stored.merged(window), () => this.before(start), settings);
    const commands: Command[] = [
      ['DELETE FROM pending WHERE start = ? AND rowid <= ?', start, rows[rows.length - 1][0]],
    ];
    for (const [name, keys] of merged.changed) {
      const metric = JSON.stringify(name);
      commands.push(...outdatePreAggregates(window, settings.windowMs, metric));
      for (const key of keys) commands.push([DELETE_SERIES, start, window.end, metric, key]);
      for (const insert of insertsOf(window, ALL_SERIES, await paced(merged.records(name, keys))))
        commands.push(insert);
    }
    await this.database.transact(commands);
    return rows.length;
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
    await paced(eachOf(batches, ([batch]) => this.onSettled(intact(batch))));
  }

  /**
   * The SQL that writes a window's pre-aggregates, or a span. A span waits until a damaged pre-aggregate is rebuilt.
   */
  private async sumsOf(span: Span, metric: string): Promise<Command[] | undefined> {
    const name = metricIn(metric);
    if (span.end - span.start === this.settings.windowMs)
      return withPreAggregates([], span, name, await this.stored.read(span, [name]));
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
      [`DELETE FROM series WHERE key IN (SELECT key FROM series ORDER BY rank DESC LIMIT -1 OFFSET ${MAX_LISTED})`],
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
      const commands: Command[] = [
        ...(isShortest ? [['DELETE FROM spans WHERE start = ?', spanAround(start, end - start).start] as const] : []),
        ...['sketches', 'unsummed', 'windows'].map(
          (table): Command => [`DELETE FROM ${table} ${OF_WINDOW}`, start, end],
        ),
        ...unmerged.map((table): Command => [`DELETE FROM ${table} WHERE start = ?`, start]),
      ];
      await this.steps.run(() => this.database.transact(commands));
    }
    this.journal.fence = Number.NEGATIVE_INFINITY;
  }
}

function insertsOf({ start, end }: Span, grouping: string, records: readonly SeriesRecord[]): Command[] {
  const sql = 'INSERT INTO sketches VALUES (?, ?, ?, ?, ?, ?)';
  return records.map(({ name, key, bytes }) => [sql, start, end, JSON.stringify(name), grouping, key, blob(bytes)]);
}

async function withPreAggregates(
  commands: Command[],
  window: Span,
  name: string,
  records: readonly SeriesRecord[],
): Promise<Command[]> {
  const preAggregates = await paced(preAggregatesOf(name, records));
  return commands.concat(...Array.from(preAggregates, ([grouping, each]) => insertsOf(window, grouping, each)));
}

/** A damaged batch gives no series here. It is set aside when it is merged. */
function intact(batch: Uint8Array): readonly SeriesRecord[] {
  let records: readonly SeriesRecord[] = [];
  damageIn(() => {
    records = pendingRecords('', batch);
  });
  return records;
}
