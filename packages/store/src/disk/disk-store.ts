import { mkdir, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  type AnyQuantileSketch,
  type AnySketch,
  type Bytes,
  checkOptions,
  invalidValue,
  OgiveError,
} from '@ogive/core';
import { type Batch, batchData, inBackground, paced, type Timer } from '@ogive/telemetry';
import { placeOf } from '../admission.js';
import { damageIn } from '../damage.js';
import { checkDeletion, type Deletion } from '../deletion.js';
import { Grace } from '../grace.js';
import { Maintenance } from '../maintenance.js';
import { Mutex } from '../mutex.js';
import type { Query, QueryResult } from '../query.js';
import { answer, type Selection } from '../selection.js';
import {
  checkSettings,
  MINUTE,
  type RollupOptions,
  type Settings,
  type Span,
  STORE_OPTIONS,
  type StoreOptions,
} from '../settings.js';
import type { OnCounted, Store } from '../store.js';
import { readOptions, type StoredOptions, withStored } from '../stored-options.js';
import { eachOf } from '../stored-window.js';
import { writeAtomically } from '../write-atomically.js';
import { objectIn } from './cells.js';
import { DiskCompactor } from './compactor.js';
import { FILE, LOG, retireLog, withCopy } from './database-file.js';
import { lockFolder, type Unlock } from './folder-lock.js';
import { Journal, TRIM_SERIES_LIST } from './journal.js';
import { openDatabase, syncFolder } from './layout.js';
import { DiskQuarantine } from './quarantine.js';
import type { SqlCommand, Sqlite } from './sqlite.js';
import { Windows } from './windows.js';

/** The options of a {@link DiskStore}. */
export interface DiskStoreOptions extends StoreOptions, RollupOptions {}

/** A store in a folder, for one process at a time. What it has acknowledged is on the disk. */
export class DiskStore implements Store {
  /** @internal */
  readonly settings: Settings;
  /** @internal */
  onCounted: OnCounted = async () => {};
  private readonly grace: Grace;
  private readonly windows: Windows;
  private readonly journal: Journal;
  private readonly compactor: DiskCompactor;
  private readonly maintenance: Maintenance<Span>;
  /** Makes compactions and deletions run one at a time. */
  private readonly changes = new Mutex();
  private readonly copies = new Mutex();
  private timer: Timer | undefined;
  private closing: Promise<void> | undefined;

  private constructor(
    private readonly database: Sqlite,
    private readonly folder: string,
    private readonly unlock: Unlock,
    private readonly options: StoredOptions,
  ) {
    if (!options) throw new OgiveError('INVALID_VALUE', 'A DiskStore comes from await DiskStore.open(folder).');
    const settings = checkSettings(options);
    const quarantine = new DiskQuarantine(database, settings);
    this.settings = settings;
    this.grace = new Grace(settings);
    this.windows = new Windows(database, settings.windowMs, quarantine);
    this.journal = new Journal(database, settings, this.grace, {
      ready: () => this.compactor.backlog.room(),
      appended: (start, records, bytes) => {
        void this.compactor.backlog.add(start, bytes);
        return this.onCounted(records);
      },
      windowOpened: () => this.compactUnasked(),
      state: () => this.stateCommands(),
    });
    this.compactor = new DiskCompactor(database, this.windows, this.journal, quarantine, settings, (records) =>
      this.onCounted(records),
    );
    this.maintenance = new Maintenance(this.compactor, settings, this.grace);
  }

  /**
   * The store in `folder`, which is made if need be. An option that is left out keeps the value that it last had.
   * @throws `INVALID_OPTION` for a bad option, and `UNAVAILABLE` if another process has the folder.
   */
  static open(folder: string | URL, options?: DiskStoreOptions): Promise<DiskStore> {
    return DiskStore.openWith(folder, options, {});
  }

  /** @internal Like `open`, where `usual` is the retention of a folder for which none was ever chosen. */
  static async openWith(folder: unknown, options: unknown, usual: StoredOptions): Promise<DiskStore> {
    const given = checkOptions('DiskStore', options, [...STORE_OPTIONS, 'rollups']);
    const path = pathOf(folder);
    // Options that are wrong whatever the folder holds are refused before the folder is touched.
    checkSettings({ ...given, lateMs: undefined, rollups: undefined });
    await mkdir(path, { recursive: true });
    let database: Sqlite | undefined;
    const unlock = await lockFolder(path, () =>
      database?.abandon('its folder was removed, or taken by another process'),
    );
    try {
      database = await openDatabase(resolve(path));
      const cells = new Map(await database.all<[string, unknown]>('SELECT name, value FROM settings'));
      const stored = cells.has('retention') ? readOptions(objectIn('retention', cells.get('retention'))) : undefined;
      if (stored && (given.windowMs ?? stored.windowMs) !== stored.windowMs) {
        throw new OgiveError('INCOMPATIBLE', `The store has windows of ${stored.windowMs} ms, not ${given.windowMs}.`);
      }
      const store = new DiskStore(database, resolve(path), unlock, withStored(given, stored, usual));
      const [[newest]] = await database.all<[number | null]>('SELECT max(start) FROM windows');
      const readState = (): StoredOptions => objectIn('state', cells.get('grace'));
      store.grace.restore(stored, damageIn(readState) ? {} : readState(), newest ?? undefined);
      await store.journal.load(cells);
      // A store on a full disk still has to open, to be read and to expire.
      await database.transact(store.stateCommands()).catch((error: unknown) => stored ?? Promise.reject(error));
      // An earlier release bounded the list only in series.
      await database.transact([TRIM_SERIES_LIST]).catch(() => {});
      store.timer = inBackground(setInterval(() => store.compactUnasked(), MINUTE));
      return store;
    } catch (error) {
      await database?.close();
      await unlock();
      throw error;
    }
  }

  /**
   * Adds a batch, or a payload of one, and resolves once it is synced to the disk: to false if it was there already.
   * After a failure, publish the same batch again.
   */
  async publish(batch: Batch | Bytes): Promise<boolean> {
    this.checkOpen();
    const data = batchData(batch);
    const place = placeOf(data, this.settings, this.grace);
    return data.records.length === 0 || this.journal.append(data, place);
  }

  query<S extends AnySketch = AnyQuantileSketch>(query: Query): Promise<QueryResult<S>[]> {
    return answer(this, query);
  }

  async compact(): Promise<void> {
    this.checkOpen();
    await this.changes.run(() => this.maintenance.compact(true));
  }

  /** Removes a metric, or those of its series that have some tags, from every window. Resolves to how many series. */
  async delete(deletion: Deletion): Promise<number> {
    this.checkOpen();
    const doomed = checkDeletion(deletion);
    return this.changes.run(async () => {
      const deleted = await this.compactor.delete(doomed);
      this.checkOpen();
      const commands: SqlCommand[] = [];
      const unlist = (key: string): unknown =>
        doomed.matches(key) && commands.push(['DELETE FROM series WHERE key = ?', key]);
      await paced(eachOf(await this.seriesKeys(), unlist));
      if (doomed.isWhole) commands.push(['DELETE FROM damaged WHERE metric = ?', JSON.stringify(doomed.name)]);
      this.journal.seriesCache.clear();
      await this.database.commit([...commands, ...this.stateCommands()]);
      return deleted;
    });
  }

  /** Makes `folder` a store with all that has been acknowledged so far, in the place of any that was there. */
  async backup(folder: string | URL): Promise<void> {
    this.checkOpen();
    const path = pathOf(folder);
    await mkdir(path, { recursive: true });
    const unlock = await lockFolder(path, () => {});
    try {
      await this.withCopy((bytes) => writeAtomically(join(path, FILE), bytes));
      await rm(join(path, LOG), { force: true });
      await syncFolder(path);
    } finally {
      await unlock();
    }
  }

  /** Finishes the calls that are under way, and frees the folder. It rejects if `ogive.db` alone is not whole. */
  close(): Promise<void> {
    this.closing ??= (async () => {
      const { database } = this;
      clearInterval(this.timer);
      const { backlog } = this.compactor;
      backlog.isStopped = true;
      const finished = [this.changes.run(() => backlog.mutex.run(async () => {})), this.copies.run(async () => {})];
      await Promise.all([...finished, this.journal.idle, this.windows.scansEnded()]);
      // If this write fails, the grace period only loses the time since the last compaction.
      await database.transact(this.stateCommands()).catch(() => {});
      await database.close();
      await retireLog(this.folder).finally(this.unlock);
    })();
    return this.closing;
  }

  /** @internal */
  async withCopy(use: (bytes: AsyncIterable<Uint8Array>, length: number) => Promise<unknown>): Promise<boolean> {
    this.checkOpen();
    await this.copies.run(() => withCopy(this.database, this.folder, use));
    return true;
  }

  /** @internal */
  async readUnits(): Promise<string> {
    return String((await this.database.all("SELECT value FROM settings WHERE name = 'units'"))[0]?.[0] ?? '');
  }

  /**
   * @internal Replaces the text of the metrics' units if it still is `before`. The commit of the next batch syncs it.
   */
  async replaceUnits(before: string, after: string): Promise<boolean> {
    const sql = `INSERT INTO settings VALUES ('units', ?2)
      ON CONFLICT DO UPDATE SET value = ?2 WHERE CAST(value AS TEXT) = ?1 RETURNING 1`;
    return (await this.database.all(sql, before, after)).length > 0;
  }

  /** @internal */
  async maintain(): Promise<void> {
    if (!this.closing) await this.changes.run(() => this.maintenance.compact(false));
  }

  /** @internal */
  get lagMs(): number {
    return this.maintenance.lagMs;
  }

  /** @internal */
  leapMs(): number {
    return this.grace.leapMs();
  }

  /** @internal */
  async timeOf(id: string, estimate: number, now?: number): Promise<number> {
    return this.journal.arrivals.timeOf(id, estimate, now);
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

  private stateCommands(): SqlCommand[] {
    const { options, state } = this.grace.toStored(this.options);
    const sql = 'INSERT OR REPLACE INTO settings VALUES (?, ?)';
    return [
      [sql, 'retention', JSON.stringify(options)],
      [sql, 'grace', JSON.stringify(state)],
    ];
  }

  private compactUnasked(): void {
    this.maintenance.background.start(() => this.maintain());
  }
}

function pathOf(folder: unknown): string {
  const path = folder instanceof URL ? fileURLToPath(folder) : folder;
  if (typeof path !== 'string' || path === '') throw invalidValue('The folder', 'a path', folder);
  return path;
}
