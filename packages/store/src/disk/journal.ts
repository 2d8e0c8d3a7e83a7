import { OgiveError } from '@ogive/core';
import { type BatchData, encodeBatch, type SeriesRecord } from '@ogive/telemetry';
import { admit, type Place } from '../admission.js';
import { ArrivalTimes } from '../arrival-times.js';
import { batchId, isCountedRanges } from '../deduplication-keys.js';
import { type AcceptedPayload, DeduplicationTable } from '../deduplication-table.js';
import type { Grace } from '../grace.js';
import { ownBytes } from '../merge-buffer.js';
import { MAX_LISTED, MAX_LISTED_CHARACTERS, SeriesCache } from '../series-cache.js';
import { type Settings, startOf, tooLate } from '../settings.js';
import type { SqlCommand, Sqlite } from './sqlite.js';

interface WaitingBatch extends Place {
  readonly data: BatchData;
  resolve(isNew: boolean | Promise<boolean>): void;
  reject(error: unknown): void;
}

/** What the journal tells its store. */
export interface JournalEvents {
  /** Awaited before each commit. */
  ready(): Promise<void>;
  appended(start: number, records: readonly SeriesRecord[], bytes: number): Promise<void>;
  windowOpened(): void;
  /** The commands that store the options and the state of the clock. */
  state(): SqlCommand[];
}

const LIST_SERIES =
  'INSERT INTO series VALUES (?1, ?2, ?3) ON CONFLICT DO UPDATE SET until = max(until, ?2), rank = max(rank, ?3)';
/** Leaves the series of the highest rank, within the limits of the list. */
export const TRIM_SERIES_LIST: SqlCommand = [
  `DELETE FROM series WHERE key IN (SELECT key FROM (
    SELECT key, count(*) OVER above AS place, sum(length(key)) OVER above AS characters
    FROM series WINDOW above AS (ORDER BY rank DESC ROWS UNBOUNDED PRECEDING)
  ) WHERE place > ${MAX_LISTED} OR characters > ${MAX_LISTED_CHARACTERS})`,
];
const ROWS_AT_ONCE = 20_000;
/** The limits of one transaction, unless one batch has more series. */
const MAX_ARRIVALS = 256;
const MAX_RECORDS = 4096;
const MAX_UNSAVED_TIMES = 10_000;
const PROBE_BYTES = 2 ** 20;
/** The ranges that replace a damaged deduplication key, so that nothing of its batch counts twice. */
const ALL_COUNTED = '0-99999999,';

/** A group commit: all batches that arrive during one sync share the next, and are acknowledged only after it. */
export class Journal {
  readonly deduplication: DeduplicationTable;
  readonly arrivals: ArrivalTimes;
  /** Resolves when nothing is left to write. */
  idle: Promise<void> = Promise.resolve();
  /** Windows that end by this time are being rolled up or deleted, and take no batches meanwhile. */
  fence = Number.NEGATIVE_INFINITY;
  private hasFailed = false;
  private readonly queue: WaitingBatch[] = [];
  private isWriting = false;
  readonly seriesCache = new SeriesCache();
  /** The arrival times that are not stored yet. Each is written with its batch at the latest. */
  private readonly unsavedTimes: SqlCommand[] = [];
  private savedMarks = '';
  /** By what share of its limits the list of series has grown since it was trimmed. */
  private listGrowth = 0;

  constructor(
    private readonly database: Sqlite,
    private readonly settings: Settings,
    private readonly grace: Grace,
    private readonly events: JournalEvents,
  ) {
    this.deduplication = new DeduplicationTable(settings);
    this.arrivals = new ArrivalTimes(
      settings,
      () => grace.safeNow(),
      (id, time) => this.saveTime(id, time),
    );
  }

  async load(stored: ReadonlyMap<string, unknown>): Promise<void> {
    const { deduplication, arrivals } = this;
    const latest = `SELECT max(end) FROM windows WHERE end - start = ${this.settings.windowMs} AND`;
    // An earlier release forgot deduplication keys without saying so in `closedBefore`.
    const [[[forgotten]], [[hidden]]] = await this.database.transact([
      [`${latest} start NOT IN (SELECT start FROM receipts)`],
      [`${latest} hidden`],
    ]);
    const timeIn = (cell: unknown): number => (typeof cell === 'number' ? cell : Number.NEGATIVE_INFINITY);
    deduplication.closedBefore.raise(Math.max(timeIn(stored.get('closedBefore')), timeIn(forgotten)));
    arrivals.floor.raise(timeIn(stored.get('timesFloor')));
    this.fence = timeIn(hidden);
    const floor = arrivals.floor.time;
    await this.eachRow<[number, string, string, number]>(
      'start, id, receipt, weight FROM receipts',
      (start, id, counted, weight) =>
        deduplication.restore({ start, id, counted: isCountedRanges(counted) ? counted : ALL_COUNTED, weight }),
    );
    await this.eachRow<[string, number]>(
      'id, time FROM times',
      (id, time) => time >= floor && arrivals.restore(id, time),
    );
  }

  append(data: BatchData, place: Place): Promise<boolean> {
    return new Promise((resolve, reject) => {
      this.queue.push({ data, ...place, resolve, reject });
      if (!this.isWriting) this.idle = this.writeAll();
    });
  }

  /**
   * Rejects while the journal cannot write. After a failure it tries a write of its own, since a server that reports
   * ill health is sent no batches.
   */
  async check(): Promise<void> {
    const probe: SqlCommand[] = [
      ["INSERT OR REPLACE INTO settings VALUES ('probe', randomblob(?))", PROBE_BYTES],
      ["DELETE FROM settings WHERE name = 'probe'"],
    ];
    for (const command of this.hasFailed ? probe : []) await this.database.transact([command]);
    await this.database.transact([]);
    this.hasFailed = false;
    this.deduplication.makeRoom(startOf(this.settings.now(), this.settings.windowMs));
  }

  /** Deletes the deduplication keys and times that are no longer needed. */
  async tidy(): Promise<void> {
    const firstOpen = this.deduplication.tidy(this.grace.safeNow());
    this.arrivals.tidy();
    await this.database.transact([
      ...this.marks(),
      ...this.events.state(),
      ['DELETE FROM receipts WHERE start < ?', firstOpen],
      ['DELETE FROM times WHERE time < ?', this.arrivals.floor.time],
    ]);
  }

  private saveTime(id: string, time: number): void {
    if (this.unsavedTimes.push(['INSERT INTO times VALUES (?, ?)', time, id]) < MAX_UNSAVED_TIMES) return;
    // Refused batches bring no commit. If this write fails, only a retry after a restart can get another time.
    this.database.transact(this.unsavedTimes.splice(0)).catch(this.settings.onError);
  }

  private async writeAll(): Promise<void> {
    this.isWriting = true;
    while (this.queue.length > 0) {
      await this.events.ready();
      let count = 0;
      for (let records = 0; count < Math.min(this.queue.length, MAX_ARRIVALS) && records < MAX_RECORDS; count++) {
        records += this.queue[count].data.records.length;
      }
      await this.write(this.queue.splice(0, count));
    }
    this.isWriting = false;
  }

  /**
   * Stores a group of batches in one commit. a repeat waits for the commit too, since its original may be in the same
   * one.
   */
  private async write(group: readonly WaitingBatch[]): Promise<void> {
    const commands: SqlCommand[] = [];
    const entries: AcceptedPayload[] = [];
    const answers: ((results: unknown[][][]) => void)[] = [];
    for (const arrival of group) {
      try {
        answers.push(this.plan(arrival, commands, entries));
      } catch (error) {
        arrival.reject(error);
      }
    }
    const marks = this.marks();
    const saved = String(marks);
    const times = commands.length > 0 ? this.unsavedTimes.splice(0) : [];
    try {
      const needed = commands.length > 0 ? [...times, ...(saved === this.savedMarks ? [] : marks)] : [];
      const results = await this.database.commit([...commands, ...needed]);
      if (commands.length > 0) {
        this.savedMarks = saved;
        this.hasFailed = false;
      }
      for (const answer of answers) answer(results);
    } catch (error) {
      this.hasFailed = true;
      this.unsavedTimes.push(...times);
      for (const entry of entries.reverse()) this.deduplication.undo(entry);
      for (const { reject } of group) reject(error);
    }
  }

  /** Appends the SQL that stores an incoming batch to `commands`, and returns the function that answers its sender. */
  private plan(
    arrival: WaitingBatch,
    commands: SqlCommand[],
    entries: AcceptedPayload[],
  ): (results: unknown[][][]) => void {
    const { data, start } = arrival;
    const { revision } = data;
    const end = start + this.settings.windowMs;
    if (end <= this.fence && !arrival.isLate) {
      throw new OgiveError('UNAVAILABLE', "The batch's window is being compacted. Try again later.");
    }
    const entry = admit(this.deduplication, data, arrival);
    if (entry === 'repeat') return () => arrival.resolve(false);

    const batch = ownBytes(data.encoded ?? encodeBatch(data));
    if (typeof entry === 'string') {
      const values = [start, batchId(data)] as const;
      const place = commands.push(
        ['SELECT revision FROM revisable WHERE start = ? AND id = ?', ...values],
        [
          'UPDATE revisable SET revision = ?3, batch = ?4 WHERE start = ?1 AND id = ?2 AND revision < ?3',
          ...values,
          revision as number,
          batch,
        ],
      );
      return (results) => {
        const [held] = results[place - 2].flat() as number[];
        if (held === undefined && entry === 'revise or refuse') arrival.reject(tooLate(data.time, this.settings));
        else arrival.resolve(held < (revision as number));
      };
    }

    entries.push(entry);
    const missing = this.seriesCache.missing(entry.records, start);
    const isFirst = this.deduplication.byWindow.get(start)?.weight === entry.weight;
    // A window that a wrong clock had rolled up or deleted opens again.
    if (isFirst || entries.at(-2)?.start !== start)
      commands.push(['INSERT OR IGNORE INTO windows VALUES (?, ?, 0)', start, end]);
    commands.push(
      ['INSERT INTO receipts VALUES (?, ?, ?, ?)', start, entry.id, entry.counted, entry.weight],
      revision === undefined
        ? ['INSERT INTO pending VALUES (?, ?, ?)', start, entry.before, batch]
        : ['INSERT OR REPLACE INTO revisable VALUES (?, ?, ?, ?)', start, entry.id, revision, batch],
    );
    for (const { key, until, rank } of missing) {
      commands.push([LIST_SERIES, key, until, rank]);
      this.listGrowth += Math.max(1 / MAX_LISTED, key.length / MAX_LISTED_CHARACTERS);
    }
    if (this.listGrowth >= 1) {
      commands.push(TRIM_SERIES_LIST);
      this.listGrowth = 0;
    }
    return () => {
      this.seriesCache.listed(missing);
      if (isFirst) this.events.windowOpened();
      arrival.resolve(
        revision !== undefined || this.events.appended(start, entry.records, batch.length).then(() => true),
      );
    };
  }

  private marks(): SqlCommand[] {
    const marks = { closedBefore: this.deduplication.closedBefore.highest, timesFloor: this.arrivals.floor.highest };
    return Object.entries(marks)
      .filter(([, time]) => Number.isFinite(time))
      .map(([name, time]) => ['INSERT OR REPLACE INTO settings VALUES (?, ?)', name, time]);
  }

  private async eachRow<Row extends unknown[]>(columns: string, take: (...row: Row) => unknown): Promise<void> {
    for (let last = 0, count = ROWS_AT_ONCE; count === ROWS_AT_ONCE; ) {
      const sql = `SELECT rowid, ${columns} WHERE rowid > ? ORDER BY rowid LIMIT ${ROWS_AT_ONCE}`;
      const rows = await this.database.all<[number, ...Row]>(sql, last);
      for (const [, ...row] of rows) take(...row);
      [last, count] = [rows.at(-1)?.[0] ?? last, rows.length];
    }
  }
}
