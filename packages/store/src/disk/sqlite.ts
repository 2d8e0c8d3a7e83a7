import { Worker } from 'node:worker_threads';
import { corrupt, OgiveError } from '@ogive/core';

/** A cell's value. bytes must not be a view, which would take all of its buffer to the thread. */
type SqlValue = string | number | Uint8Array | null;
export type SqlCommand = readonly [sql: string, ...values: SqlValue[]];

/** The limits of one page of rows, in bytes. A row counts with its text, its blob and its objects. */
export interface PageLimits {
  /** No further command is run once the rows have this size. */
  readonly enough: number;
  /** A command whose rows would take them past this size is left out. */
  readonly most: number;
}

export type SqlRequest =
  | { readonly commands: readonly SqlCommand[]; readonly page?: PageLimits; readonly isSynced: boolean }
  | { readonly script: string }
  | { readonly close: true };

type SqlRows = unknown[][];
type SqlReply = { readonly results: SqlRows[] } | { readonly error: string };

/**
 * A SQLite database on a thread of its own. Requests are answered in order, and keep the process alive while they
 * wait.
 */
export class Sqlite {
  private readonly thread: Worker;
  private readonly waiting: ((reply: SqlReply) => void)[] = [];
  /** Why the database takes no more requests, once it has ended. */
  private ending: string | undefined;

  constructor(private readonly path: string) {
    this.thread = new Worker(new URL('./sqlite-thread.mjs', import.meta.url), {
      workerData: { path },
      execArgv: [],
      // The thread's objects are all short-lived, and the default young generation would take 48 MB.
      resourceLimits: { maxYoungGenerationSizeMb: 3 },
    });
    this.thread.on('message', (reply: SqlReply) => this.waiting.shift()?.(reply));
    this.thread.on('error', (error) => this.end(error.message));
    this.thread.on('exit', () => this.end('it is closed'));
  }

  /** The rows of each command, all in one transaction. With `page`, those of the first few. */
  transact<Results extends SqlRows[] = SqlRows[]>(
    commands: readonly SqlCommand[],
    page?: PageLimits,
  ): Promise<Results> {
    return this.ask({ commands, page, isSynced: false }) as Promise<Results>;
  }

  /**
   * Like `transact`, but synced: this and all earlier transactions survive a power cut. An unsynced one may be lost,
   * but only whole.
   */
  commit(commands: readonly SqlCommand[]): Promise<SqlRows[]> {
    return this.ask({ commands, isSynced: true });
  }

  async all<Row extends unknown[]>(...command: SqlCommand): Promise<Row[]> {
    return (await this.transact<[Row[]]>([command]))[0];
  }

  async script(script: string): Promise<void> {
    await this.ask({ script });
  }

  /** Closes the database. What could not be tidied up is in the log, and the next opening recovers it. */
  async close(): Promise<void> {
    await this.ask({ close: true }).catch(() => {});
    await this.thread.terminate();
  }

  /** Stops at once, and writes nothing more. */
  abandon(reason: string): void {
    this.end(reason);
    void this.thread.terminate();
  }

  private async ask(request: SqlRequest): Promise<SqlRows[]> {
    const reply = await new Promise<SqlReply>((resolve) => {
      if (this.ending !== undefined) return resolve({ error: this.ending });
      this.thread.postMessage(request);
      if (this.waiting.push(resolve) === 1) this.thread.ref();
    });
    if (this.waiting.length === 0) this.thread.unref();
    if ('results' in reply) return reply.results;
    // node-sqlite3-wasm 0.8 gives no result code, only SQLite's own words for it.
    if (reply.error.includes('not a database')) throw corrupt(`${this.path} is not a database`);
    if (/malformed|damaged/.test(reply.error)) {
      const remedy =
        'Stop the store and restore a backup, or salvage what is left with the .recover command of sqlite3';
      throw new OgiveError('CORRUPT_DATA', `The database ${this.path} is damaged (${reply.error}). ${remedy}.`);
    }
    const hint = /I\/O|full/.test(reply.error) ? ' The disk may be full. Nothing was changed, so try again later.' : '';
    throw new OgiveError('UNAVAILABLE', `The database ${this.path} failed (${reply.error}).${hint}`);
  }

  private end(reason: string): void {
    this.ending ??= reason;
    for (const resolve of this.waiting.splice(0)) resolve({ error: this.ending });
  }
}
