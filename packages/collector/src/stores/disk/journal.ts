import { type BatchData, encodeBatch, type SeriesRecord } from '@ogive/telemetry';
import { ArrivalTimes } from '../arrival-times.js';
import { type Entry, Ledger } from '../ledger.js';
import { batchId } from '../receipts.js';
import { type Settings, tooLate } from '../settings.js';
import { Sightings } from '../sightings.js';
import { receiptIn } from './cells.js';
import { blob, type Command, type Sqlite } from './sqlite.js';

interface Arrival {
  readonly data: BatchData;
  readonly start: number;
  readonly isLate: boolean;
  resolve(isNew: boolean): void;
  reject(error: unknown): void;
}

/** What the journal tells its store. */
export interface JournalEvents {
  /** Awaited before each commit. */
  ready(): Promise<void>;
  appended(records: readonly SeriesRecord[], bytes: number): void;
  windowOpened(): void;
}

const ROWS_AT_ONCE = 20_000;
/** Of one transaction. */
const MAX_ARRIVALS = 256;
const PROBE_BYTES = 2 ** 20;

/** Writes batches down. All that came during one sync share the next, and each is acknowledged only after it. */
export class Journal {
  readonly ledger: Ledger;
  readonly arrivals: ArrivalTimes;
  /** Resolves when nothing is left to write. */
  idle: Promise<void> = Promise.resolve();
  private hasFailed = false;
  private readonly queue: Arrival[] = [];
  private isWriting = false;
  private readonly sightings = new Sightings();
  /** Times that were given out. Each is written with its batch at the latest. */
  private readonly unsavedTimes: Command[] = [];
  private savedMarks = '';

  constructor(
    private readonly database: Sqlite,
    private readonly settings: Settings,
    private readonly events: JournalEvents,
  ) {
    this.ledger = new Ledger(settings);
    this.arrivals = new ArrivalTimes(settings);
  }

  async load(stored: ReadonlyMap<string, unknown>): Promise<void> {
    const { ledger, arrivals } = this;
    ledger.closedBefore = Number(stored.get('closedBefore') ?? Number.NEGATIVE_INFINITY);
    arrivals.floor = Number(stored.get('timesFloor') ?? Number.NEGATIVE_INFINITY);
    await this.eachRow<[number, string, string, number]>(
      'start, id, receipt, weight FROM receipts',
      (start, id, receipt, weight) => ledger.restore({ start, id, receipt: receiptIn(receipt), weight }),
    );
    await this.eachRow<[string, number]>(
      'id, time FROM times',
      (id, time) => time >= arrivals.floor && arrivals.restore(id, time),
    );
  }

  timeOf(id: string, estimate: number): number {
    const isNew = !this.arrivals.times.has(id);
    const time = this.arrivals.timeOf(id, estimate);
    if (isNew) this.unsavedTimes.push(['INSERT INTO times VALUES (?, ?)', time, id]);
    return time;
  }

  append(data: BatchData, place: Pick<Arrival, 'start' | 'isLate'>): Promise<boolean> {
    return new Promise((resolve, reject) => {
      this.queue.push({ data, ...place, resolve, reject });
      if (!this.isWriting) this.idle = this.writeAll();
    });
  }

  /** After a failure, it tries a write of its own: a server that seems unwell gets no batches to recover by. */
  async check(): Promise<void> {
    const probe: Command[] = [
      ["INSERT OR REPLACE INTO settings VALUES ('probe', randomblob(?))", PROBE_BYTES],
      ["DELETE FROM settings WHERE name = 'probe'"],
    ];
    for (const command of this.hasFailed ? probe : []) await this.database.transact([command]);
    await this.database.transact([]);
    this.hasFailed = false;
  }

  /** Deletes the receipts and times that are no longer needed. Afterwards no batch is on its way into a closed window. */
  async tidy(): Promise<void> {
    const firstOpen = this.ledger.tidy();
    this.arrivals.tidy();
    await this.database.transact([
      ...this.marks(),
      ['DELETE FROM receipts WHERE start < ?', firstOpen],
      ['DELETE FROM times WHERE time < ?', this.arrivals.floor],
    ]);
  }

  private async writeAll(): Promise<void> {
    this.isWriting = true;
    while (this.queue.length > 0) {
      await this.events.ready();
      await this.write(this.queue.splice(0, MAX_ARRIVALS));
    }
    this.isWriting = false;
  }

  /** A repeat waits for the commit too, since its original may be in the same one. */
  private async write(group: readonly Arrival[]): Promise<void> {
    const times = this.unsavedTimes.length;
    const commands: Command[] = [];
    const entries: Entry[] = [];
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
    try {
      const needed = commands.length > 0 ? [...this.unsavedTimes, ...(saved === this.savedMarks ? [] : marks)] : [];
      const results = await this.database.commit([...commands, ...needed]);
      if (commands.length > 0) {
        this.unsavedTimes.splice(0, times);
        this.savedMarks = saved;
        this.hasFailed = false;
      }
      for (const answer of answers) answer(results);
    } catch (error) {
      this.hasFailed = true;
      for (const entry of entries.reverse()) this.ledger.undo(entry);
      for (const { reject } of group) reject(error);
    }
  }

  /** Adds to `commands` what stores an arrival, and gives the function that answers it. */
  private plan(arrival: Arrival, commands: Command[], entries: Entry[]): (results: unknown[][][]) => void {
    const { data, start } = arrival;
    const { revision } = data;
    const isClosed = arrival.isLate || start < this.ledger.closedBefore;
    const entry = isClosed && revision ? undefined : this.ledger.enter(data, start);
    if (!entry && !revision) return () => arrival.resolve(false);

    const batch = blob(data.encoded ?? encodeBatch(data));
    if (!entry) {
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
        if (held === undefined && isClosed) arrival.reject(tooLate(data.time, this.settings));
        else arrival.resolve(held < (revision as number));
      };
    }

    entries.push(entry);
    const missing = this.sightings.missing(entry.records, start);
    const isFirst = this.ledger.pages.get(start)?.weight === entry.weight;
    if (isFirst) {
      commands.push(['INSERT OR IGNORE INTO windows VALUES (?, ?, 0)', start, start + this.settings.windowMs]);
    }
    commands.push(
      ['INSERT INTO receipts VALUES (?, ?, ?, ?)', start, entry.id, entry.receipt, entry.weight],
      revision === undefined
        ? ['INSERT INTO pending VALUES (?, ?, ?)', start, entry.before, batch]
        : ['INSERT OR REPLACE INTO revisable VALUES (?, ?, ?, ?)', start, entry.id, revision, batch],
    );
    for (const key of missing.keys) {
      commands.push([
        'INSERT INTO series VALUES (?1, ?2) ON CONFLICT DO UPDATE SET until = max(until, ?2)',
        key,
        missing.until,
      ]);
    }
    return () => {
      this.sightings.listed(missing);
      if (revision === undefined) this.events.appended(entry.records, batch.length);
      if (isFirst) this.events.windowOpened();
      arrival.resolve(true);
    };
  }

  private marks(): Command[] {
    const marks = { closedBefore: this.ledger.closedBefore, timesFloor: this.arrivals.floor };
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
