import { paced, type SeriesRecord } from '@ogive/telemetry';
import { eachOf, fold } from '../folding.js';
import { dueRollup, rolledUp, type Span } from '../rolling-up.js';
import { REVISION_MS, type Settings } from '../settings.js';
import { MAX_LISTED } from '../sightings.js';
import { Turns } from '../turns.js';
import { metricIn, pendingRecords } from './cells.js';
import type { Journal } from './journal.js';
import { ALL_SERIES } from './layout.js';
import { blob, type Command, type Sqlite } from './sqlite.js';
import { viewsOf } from './views.js';
import type { Windows } from './windows.js';

/** What one step merges, unless one batch is larger. */
export const STEP_BYTES = 2 ** 22;
export const STEP_BATCHES = 2048;

const oldestOf = (table: string): string => `SELECT rowid FROM (
    SELECT rowid, sum(length(batch)) OVER (ORDER BY rowid) - length(batch) AS before
    FROM ${table} WHERE start = ?1 ORDER BY rowid LIMIT ${STEP_BATCHES}
  ) WHERE before < ${STEP_BYTES}`;
const OF_WINDOW = 'WHERE start = ? AND end = ?';

/** Merges, sums, rolls up and expires. Each step is one transaction, after which every query has the same answer. */
export class Compactor {
  /** Once set, it ends after its current step. */
  private isStopped = false;
  private readonly compactions = new Turns();
  /** Steps that change an open window's sketches. Publishers may wait for these, so they wait for no roll-up. */
  private readonly steps = new Turns();

  constructor(
    private readonly database: Sqlite,
    private readonly windows: Windows,
    private readonly journal: Journal,
    private readonly settings: Settings,
    private readonly onSettled: (records: readonly SeriesRecord[]) => void,
  ) {}

  compact(): Promise<void> {
    return this.compactions.take(async () => {
      // Deleting comes first, since a full disk may allow nothing else.
      await this.expire();
      await this.journal.tidy();
      await this.settle();
      await this.foldAll();
      while (!this.isStopped && (await this.rollUpOne()));
      await this.sumAll();
    });
  }

  /** Merges what is pending now. */
  async foldAll(): Promise<void> {
    const backlogs = await this.database.all<[number, number]>('SELECT start, count(*) FROM pending GROUP BY start');
    for (const [start, count] of backlogs) {
      for (let left = count; left > 0 && !this.isStopped; )
        left -= (await this.steps.take(() => this.foldSome(start))) || left;
    }
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await this.compactions.take(() => this.steps.take(async () => {}));
  }

  /** Gives the number of batches merged. */
  private async foldSome(start: number): Promise<number> {
    const window = { start, end: start + this.settings.windowMs };
    const sql = `SELECT rowid, receipt, batch FROM pending WHERE rowid IN (${oldestOf('pending')}) ORDER BY rowid`;
    const rows = await this.database.all<[number, string, Uint8Array]>(sql, start);
    if (rows.length === 0) return 0;
    const { merged, changed } = await fold(decoded(rows), await this.windows.merged(window), this.settings);
    const commands: Command[] = [
      ['DELETE FROM pending WHERE start = ? AND rowid <= ?', start, rows[rows.length - 1][0]],
    ];
    for (const [name, keys] of changed) {
      const metric = [window.start, window.end, JSON.stringify(name)];
      commands.push(
        [`DELETE FROM sketches ${OF_WINDOW} AND metric = ? AND view > '${ALL_SERIES}'`, ...metric],
        ['INSERT OR IGNORE INTO unsummed VALUES (?, ?, ?)', ...metric],
      );
      for (const key of keys) {
        commands.push([
          `DELETE FROM sketches ${OF_WINDOW} AND metric = ? AND view = '${ALL_SERIES}' AND key = ?`,
          ...metric,
          key,
        ]);
      }
      addInserts(commands, window, ALL_SERIES, await paced(merged.records(name, keys)));
    }
    await this.database.transact(commands);
    return rows.length;
  }

  /** Batches that can no longer be revised become pending. */
  private async settle(): Promise<void> {
    const { now, windowMs } = this.settings;
    const before = Math.max(Math.floor(now() - REVISION_MS - windowMs) + 1, this.journal.ledger.closedBefore);
    const oldest = `revisable WHERE rowid IN (${oldestOf('revisable')})`;
    while (!this.isStopped) {
      const [[start]] = await this.database.all<[number | null]>(
        'SELECT min(start) FROM revisable WHERE start < ?',
        before,
      );
      if (start === null) return;
      const [, batches] = await this.database.transact<[[], [Uint8Array][]]>([
        [`INSERT INTO pending SELECT start, '', batch FROM ${oldest}`, start],
        [`DELETE FROM ${oldest} RETURNING batch`, start],
      ]);
      await paced(eachOf(batches, ([batch]) => this.onSettled(pendingRecords('', batch))));
    }
  }

  /** Makes the views of windows that have ended. */
  private async sumAll(): Promise<void> {
    const sql = 'SELECT start, end, metric FROM unsummed WHERE end <= ? ORDER BY start DESC';
    for (const [start, end, metric] of await this.database.all<[number, number, string]>(sql, this.settings.now())) {
      if (this.isStopped) return;
      await this.steps.take(async () => {
        const name = metricIn(metric);
        const commands: Command[] = [[`DELETE FROM unsummed ${OF_WINDOW} AND metric = ?`, start, end, metric]];
        const views = await paced(viewsOf(name, await this.windows.read({ start, end }, [name])));
        for (const [view, records] of views) addInserts(commands, { start, end }, view, records);
        await this.database.transact(commands);
      });
    }
  }

  /** Whether there was one to do. The new window is written hidden, and one transaction then puts it in its parts' place. */
  private async rollUpOne(): Promise<boolean> {
    const { database, settings, windows } = this;
    const due = dueRollup(await windows.visible(), settings);
    if (!due) return false;
    this.journal.ledger.close(due.end);
    await this.journal.tidy();
    await this.settle();
    await this.foldAll();
    // A batch that was on its way may have opened one more.
    const parts = (await windows.visible()).filter(({ start, end }) => start >= due.start && end <= due.end);

    await database.all('INSERT INTO windows VALUES (?, ?, 1)', due.start, due.end);
    for await (const [name, records] of rolledUp(
      await Promise.all(parts.map((part) => windows.merged(part))),
      settings,
    )) {
      if (this.isStopped) return false;
      const commands: Command[] = [];
      for (const [view, each] of [[ALL_SERIES, records] as const, ...(await paced(viewsOf(name, records)))]) {
        addInserts(commands, due, view, each);
      }
      await database.transact(commands);
    }
    // Once stopped, the steps above may have left batches unmerged.
    if (this.isStopped) return false;
    await database.transact(
      [due, ...parts].map(
        ({ start, end }): Command => [`UPDATE windows SET hidden = NOT hidden ${OF_WINDOW}`, start, end],
      ),
    );
    await this.deleteHidden();
    return true;
  }

  private async expire(): Promise<void> {
    const horizon = this.settings.now() - this.settings.horizonMs;
    await this.database.transact([
      ['UPDATE windows SET hidden = 1 WHERE end <= ?', horizon],
      ['DELETE FROM series WHERE until <= ?', horizon],
      [`DELETE FROM series WHERE key IN (SELECT key FROM series ORDER BY until DESC LIMIT -1 OFFSET ${MAX_LISTED})`],
    ]);
    await this.deleteHidden();
  }

  private async deleteHidden(): Promise<void> {
    const hidden = await this.database.all<[number, number]>('SELECT start, end FROM windows WHERE hidden');
    if (hidden.length > 0) await this.windows.scansEnded();
    for (const [start, end] of hidden) {
      if (this.isStopped) return;
      const unmerged = end - start === this.settings.windowMs ? ['pending', 'revisable'] : [];
      const commands = [
        ...['sketches', 'unsummed', 'windows'].map(
          (table): Command => [`DELETE FROM ${table} ${OF_WINDOW}`, start, end],
        ),
        ...unmerged.map((table): Command => [`DELETE FROM ${table} WHERE start = ?`, start]),
      ];
      await this.steps.take(() => this.database.transact(commands));
    }
  }
}

function addInserts(commands: Command[], { start, end }: Span, view: string, records: readonly SeriesRecord[]): void {
  for (const { name, key, bytes } of records) {
    commands.push([
      'INSERT INTO sketches VALUES (?, ?, ?, ?, ?, ?)',
      start,
      end,
      JSON.stringify(name),
      view,
      key,
      blob(bytes),
    ]);
  }
}

function* decoded(rows: readonly [number, string, Uint8Array][]): Iterable<readonly SeriesRecord[]> {
  for (const [, receipt, batch] of rows) yield pendingRecords(receipt, batch);
}
