import { type AnyQuantileSketch, type AnySketch, type Bytes, checkOptions, OgiveError } from '@ogive/core';
import { type Batch, batchData, type Series } from '@ogive/telemetry';
import { writeAtomically } from '../write-atomically.js';
import { batchId, uncounted, withRange } from './receipts.js';
import { Rollup } from './rollup.js';
import { Selection } from './selection.js';
import { decodeSnapshot, encodeSnapshot } from './snapshot.js';
import {
  checkSettings,
  openWindow,
  type Query,
  type Settings,
  STORE_OPTIONS,
  type Store,
  type StoreOptions,
} from './store.js';

interface Window {
  readonly rollup: Rollup;
  readonly receipts: Map<string, string>;
  isCompact: boolean;
}

/** A store in this process's memory. */
export class MemoryStore implements Store {
  private readonly settings: Settings;
  /** By their starts. */
  private readonly windows = new Map<number, Window>();
  private lastSave: Promise<unknown> = Promise.resolve();

  constructor(options?: StoreOptions) {
    this.settings = checkSettings(checkOptions('MemoryStore', options, STORE_OPTIONS));
  }

  /** The store that `toBytes()` wrote. Only its `windowMs` is stored, so give the other options again. */
  static fromBytes(bytes: Bytes, options?: StoreOptions): MemoryStore {
    const { windowMs, windows } = decodeSnapshot(bytes);
    const given = checkOptions('MemoryStore', options, STORE_OPTIONS);
    if (given.windowMs !== undefined && given.windowMs !== windowMs) {
      throw new OgiveError('INCOMPATIBLE', `The snapshot has windows of ${windowMs} ms, not ${given.windowMs}.`);
    }
    const store = new MemoryStore({ ...given, windowMs });
    for (const { start, receipts, records } of windows) {
      const rollup = new Rollup(store.settings);
      for (const record of records) rollup.restore(record);
      store.windows.set(start, { rollup, receipts, isCompact: true });
    }
    return store;
  }

  /** The store that `save(path)` wrote; an empty one if there is no such file yet. */
  static async load(path: string, options?: StoreOptions): Promise<MemoryStore> {
    const { readFile } = process.getBuiltinModule('node:fs/promises');
    const bytes = await readFile(path).catch((error: { code?: string }) => {
      if (error.code !== 'ENOENT') throw error;
    });
    return bytes ? MemoryStore.fromBytes(bytes, options) : new MemoryStore(options);
  }

  async publish(batch: Batch | Bytes): Promise<boolean> {
    const data = batchData(batch);
    const start = openWindow(data.time, this.settings, this.settings.now());
    if (data.records.length === 0) return true;
    let window = this.windows.get(start);
    if (!window) {
      this.tidy();
      window = { rollup: new Rollup(this.settings), receipts: new Map(), isCompact: true };
      this.windows.set(start, window);
    }

    const receipt = window.receipts.get(batchId(data)) ?? '';
    const records = uncounted(data, receipt);
    if (records.length === 0) return false;
    window.receipts.set(batchId(data), withRange(receipt, data));
    window.isCompact = false;
    // A copy, or one small sketch would keep its whole payload alive.
    for (const record of records) window.rollup.add({ ...record, bytes: new Uint8Array(record.bytes) });
    return true;
  }

  async query<S extends AnySketch = AnyQuantileSketch>(query: Query): Promise<Series<S>[]> {
    const selection = new Selection(query, this.settings);
    for (const [start, { rollup }] of this.windows) {
      const end = start + this.settings.windowMs;
      if (selection.overlaps(start, end)) selection.addAll(rollup.records(selection.metric), start, end);
    }
    return selection.results() as Series<S>[];
  }

  async compact(): Promise<void> {
    this.tidy();
  }

  /** Everything that is retained, with the record of which batches were counted. */
  toBytes(): Uint8Array<ArrayBuffer> {
    this.tidy();
    const windows = [...this.windows].map(([start, { rollup, receipts }]) => ({
      start,
      receipts,
      records: rollup.allRecords(),
    }));
    return encodeSnapshot(
      this.settings.windowMs,
      windows.sort((a, b) => a.start - b.start),
    );
  }

  /** Writes the store as it is now. The file always holds one whole snapshot, even after a crash. */
  async save(path: string): Promise<void> {
    const bytes = this.toBytes();
    // In turn, so that an older snapshot never lands on a newer one.
    const saved = this.lastSave.then(() => writeAtomically(path, bytes));
    this.lastSave = saved.catch(() => {});
    await saved;
  }

  private tidy(): void {
    const { windowMs, retentionMs, lateMs } = this.settings;
    const now = this.settings.now();
    for (const [start, window] of this.windows) {
      const age = now - (start + windowMs);
      if (age >= retentionMs) this.windows.delete(start);
      else if (!window.isCompact) window.rollup.allRecords();
      if (age >= lateMs) window.receipts.clear();
      window.isCompact = true;
    }
  }
}
