import { mkdir } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  type AnyQuantileSketch,
  type AnySketch,
  type Bytes,
  checkOptions,
  invalidValue,
  OgiveError,
  within,
} from '@ogive/core';
import { type Batch, batchData, inBackground, type SeriesRecord, type Timer } from '@ogive/telemetry';
import { Background } from '../background.js';
import { answer, type Selection } from '../selection.js';
import {
  checkSettings,
  MINUTE,
  placeOf,
  type RollupOptions,
  type Settings,
  STORE_OPTIONS,
  type StoreOptions,
} from '../settings.js';
import type { Query, QueryResult, Store } from '../store.js';
import { objectIn } from './cells.js';
import { Compactor, STEP_BATCHES, STEP_BYTES } from './compactor.js';
import { lockFolder, type Unlock } from './folder-lock.js';
import { Journal } from './journal.js';
import { openDatabase } from './layout.js';
import type { Sqlite } from './sqlite.js';
import { Windows } from './windows.js';

export interface DiskStoreOptions extends StoreOptions, RollupOptions {}

type Retention = Pick<DiskStoreOptions, 'windowMs' | 'retentionMs' | 'rollups' | 'lateMs'>;

/** Publishers wait while this many steps of merging are left to do. */
const MAX_BACKLOG = 4;

/** A store in a folder, for one process at a time. What it has acknowledged is on the disk. */
export class DiskStore implements Store {
  /** @internal */
  readonly settings: Settings;
  /** @internal */
  onCounted: ((records: readonly SeriesRecord[]) => void) | undefined;
  private readonly windows: Windows;
  private readonly journal: Journal;
  private readonly compactor: Compactor;
  private readonly background = new Background();
  private timer: Timer | undefined;
  /** What has come since the last merge began, in steps of merging. */
  private backlog = 0;
  private folding: Promise<void> | undefined;
  private closing: Promise<void> | undefined;

  private constructor(
    private readonly database: Sqlite,
    private readonly unlock: Unlock,
    settings: Settings,
  ) {
    if (!settings) throw new OgiveError('INVALID_VALUE', 'A DiskStore comes from await DiskStore.open(folder).');
    this.settings = settings;
    this.windows = new Windows(database, settings.windowMs);
    this.journal = new Journal(database, settings, {
      ready: async () => (this.backlog >= MAX_BACKLOG ? this.folding : undefined),
      appended: (records, bytes) => this.appended(records, bytes),
      windowOpened: () => this.compactUnasked(),
    });
    this.compactor = new Compactor(database, this.windows, this.journal, settings, (records) =>
      this.onCounted?.(records),
    );
  }

  /**
   * The store in `folder`, which is made if need be. Without `retentionMs` and `rollups`, it keeps those that it was last
   * opened with, so that a look at it deletes nothing.
   */
  static open(folder: string | URL, options?: DiskStoreOptions): Promise<DiskStore> {
    return DiskStore.openWith(folder, options, {});
  }

  /** @internal The same, where `least` is the retention unless the folder's own is longer. */
  static async openWith(folder: unknown, options: unknown, least: Retention): Promise<DiskStore> {
    const given = checkOptions('DiskStore', options, [...STORE_OPTIONS, 'rollups']);
    const path = folder instanceof URL ? fileURLToPath(folder) : folder;
    if (typeof path !== 'string' || path === '') throw invalidValue('The folder', 'a path', folder);
    // What is wrong whatever the folder holds is refused before it is touched.
    checkSettings({ ...given, lateMs: undefined, rollups: undefined });
    await mkdir(path, { recursive: true });
    const unlock = await lockFolder(path);
    let database: Sqlite | undefined;
    try {
      database = await openDatabase(resolve(path));
      const stored = new Map(await database.all<[string, unknown]>('SELECT name, value FROM settings'));
      const settings = settingsFor(given, stored.get('retention'), least);
      const { windowMs, retentionMs, rollups, lateMs } = settings;
      const retention = JSON.stringify({ windowMs, retentionMs, rollups, lateMs });
      if (retention !== stored.get('retention')) {
        await database.all("INSERT OR REPLACE INTO settings VALUES ('retention', ?)", retention);
      }
      const store = new DiskStore(database, unlock, settings);
      await store.journal.load(stored);
      store.timer = inBackground(setInterval(() => store.compactUnasked(), MINUTE));
      return store;
    } catch (error) {
      await database?.close();
      await unlock();
      throw error;
    }
  }

  /** Resolves once the batch is synced to the disk. */
  async publish(batch: Batch | Bytes): Promise<boolean> {
    this.checkOpen();
    const data = batchData(batch);
    const place = placeOf(data, this.settings);
    return data.records.length === 0 || this.journal.append(data, place);
  }

  query<S extends AnySketch = AnyQuantileSketch>(query: Query): Promise<QueryResult<S>[]> {
    return answer(this, query);
  }

  async compact(): Promise<void> {
    this.checkOpen();
    await this.compactor.compact();
  }

  /** Finishes the calls that are under way, and frees the folder. Without it, nothing is lost either. */
  close(): Promise<void> {
    this.closing ??= (async () => {
      clearInterval(this.timer);
      await Promise.all([this.compactor.stop(), this.journal.idle, this.windows.scansEnded(), this.folding]);
      await this.database.close();
      await this.unlock();
    })();
    return this.closing;
  }

  /** @internal */
  async timeOf(id: string, estimate: number): Promise<number> {
    return this.journal.timeOf(id, estimate);
  }

  /** @internal */
  async scan(selection: Selection<unknown>): Promise<void> {
    this.checkOpen();
    await this.windows.scan(selection);
  }

  /** @internal */
  async seriesKeys(): Promise<string[]> {
    const sql = 'SELECT group_concat(key, char(10)) FROM series WHERE until > ?';
    const [[keys]] = await this.database.all<[string | null]>(sql, this.settings.now() - this.settings.horizonMs);
    return keys?.split('\n') ?? [];
  }

  /** @internal */
  async check(): Promise<void> {
    this.checkOpen();
    await this.journal.check();
  }

  private checkOpen(): void {
    if (this.closing) throw new OgiveError('UNAVAILABLE', 'The store is closed.');
  }

  private appended(records: readonly SeriesRecord[], bytes: number): void {
    this.onCounted?.(records);
    this.backlog += Math.max(bytes / STEP_BYTES, 1 / STEP_BATCHES);
    if (this.backlog < 1 || this.folding) return;
    this.backlog = 0;
    const done = (): void => {
      this.folding = undefined;
    };
    this.folding = this.compactor.foldAll().then(done, done);
  }

  private compactUnasked(): void {
    if (!this.closing) this.background.start('all', () => this.compactor.compact());
  }
}

function storedRetention(cell: unknown): Retention {
  const stored = objectIn('retention', cell);
  within("the store's own retention", () => checkSettings(stored));
  return stored;
}

function settingsFor(given: Record<string, unknown>, storedText: unknown, least: Retention): Settings {
  const stored: Retention | undefined = storedText === undefined ? undefined : storedRetention(storedText);
  const { windowMs = stored?.windowMs } = given;
  if (stored && windowMs !== stored.windowMs) {
    throw new OgiveError('INCOMPATIBLE', `The store has windows of ${stored.windowMs} ms, not ${windowMs}.`);
  }
  const horizonOf = (retention: Retention): number => (retention.rollups?.at(-1) ?? retention).retentionMs ?? 0;
  const isGiven = given.retentionMs !== undefined || given.rollups !== undefined;
  const kept = isGiven ? {} : stored && horizonOf(stored) >= horizonOf(least) ? stored : least;
  return checkSettings({
    ...kept,
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
    windowMs,
  });
}
