// A row that cannot be read moves to the table `damaged`, so that it stops nothing and answers can say that it is
// missing.
import { paced } from '@ogive/telemetry';
import { checkRecord, damageIn } from '../damage.js';
import { Mutex } from '../mutex.js';
import { damagedRow, type Notice } from '../notices.js';
import type { Settings, Span } from '../settings.js';
import { eachOf } from '../stored-window.js';
import { metricIn, pendingRecords, recordOf } from './cells.js';
import { ALL_SERIES } from './layout.js';
import { outdatePreAggregates } from './pre-aggregates.js';
import type { SqlCommand, Sqlite } from './sqlite.js';

const OF_METRIC = 'start = ?1 AND end = ?2 AND metric = ?3';
const BATCHES_AT_ONCE = 256;

export class DiskQuarantine {
  /** Makes examinations run one at a time, since SQLite gives a deleted row's id to a new row. */
  private readonly mutex = new Mutex();

  constructor(
    private readonly database: Sqlite,
    private readonly settings: Settings,
  ) {}

  /** The windows that have lost, or may have lost, values of the metric. */
  async of(name: string): Promise<Span[]> {
    const sql = 'SELECT DISTINCT start, end FROM damaged WHERE metric = ? OR metric IS NULL';
    return (await this.database.all<[number, number]>(sql, JSON.stringify(name))).map(([start, end]) => ({
      start,
      end,
    }));
  }

  /** Sets aside the bad series of a `metric` in a window, and drops the copies of all, since those may be bad too. */
  examineSeries(window: Span, metric: string): Promise<void> {
    return this.mutex.run(async () => {
      const place = [window.start, window.end, metric] as const;
      const sql = `SELECT rowid, key, sketch FROM sketches WHERE ${OF_METRIC} AND view = '${ALL_SERIES}'`;
      const name = damageIn(() => metricIn(metric)) ? undefined : metricIn(metric);
      const [commands, notices]: [SqlCommand[], Notice[]] = [[], []];
      const examine = ([rowid, ...row]: [number, unknown, unknown]): void => {
        const cause = damageIn(() => checkRecord(recordOf(metricIn(metric), row)));
        if (!cause) return;
        const own = `sketches WHERE ${OF_METRIC} AND rowid = ?4`;
        commands.push(
          [
            `INSERT INTO damaged SELECT start, end, ${name === undefined ? 'NULL' : 'metric'}, key, sketch FROM ${own}`,
            ...place,
            rowid,
          ],
          [`DELETE FROM ${own}`, ...place, rowid],
        );
        notices.push(damagedRow(window, name, cause));
      };
      await paced(eachOf(await this.database.all<[number, unknown, unknown]>(sql, ...place), examine));
      await this.database.transact([...commands, ...outdatePreAggregates(window, this.settings.windowMs, metric)]);
      for (const notice of notices) this.settings.onError(notice);
    });
  }

  /** Sets aside the bad batches that wait in a window. */
  examineBatches(window: Span): Promise<void> {
    return this.mutex.run(async () => {
      for (const [table, counted] of [
        ['pending', 'receipt'],
        ['revisable', "''"],
      ]) {
        const sql = `SELECT rowid, ${counted} AS receipt, batch FROM ${table} WHERE start = ? AND rowid > ? ORDER BY rowid LIMIT ${BATCHES_AT_ONCE}`;
        for (let last: number | undefined = 0; last !== undefined; ) {
          const rows: [number, string, Uint8Array][] = await this.database.all(sql, window.start, last);
          for (const [rowid, ...row] of rows) {
            const cause = damageIn(() => pendingRecords(...row));
            if (cause) await this.setAsideBatch(window, `${table} WHERE start = ?1 AND rowid = ?2`, rowid, cause);
          }
          last = rows.at(-1)?.[0];
        }
      }
    });
  }

  private async setAsideBatch(window: Span, row: string, rowid: number, cause: unknown): Promise<void> {
    await this.database.transact([
      [`INSERT INTO damaged SELECT start, ?3, NULL, NULL, batch FROM ${row}`, window.start, rowid, window.end],
      [`DELETE FROM ${row}`, window.start, rowid],
    ]);
    this.settings.onError(damagedRow(window, undefined, cause));
  }
}
