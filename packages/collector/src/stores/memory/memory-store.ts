import { type AnyQuantileSketch, type AnySketch, type Bytes, checkOptions, joined, OgiveError } from '@ogive/core';
import { atOnce, type Batch, batchData, paced, type SeriesRecord, type Steps } from '@ogive/telemetry';
import { writeAtomically } from '../../write-atomically.js';
import { ArrivalTimes } from '../arrival-times.js';
import { Ledger } from '../ledger.js';
import { MergedSeries } from '../merged-series.js';
import { batchId } from '../receipts.js';
import { answer, type Selection } from '../selection.js';
import {
  checkSettings,
  placeOf,
  REVISION_MS,
  type Settings,
  STORE_OPTIONS,
  type StoreOptions,
  tooLate,
} from '../settings.js';
import type { Query, QueryResult, Store } from '../store.js';
import { Turns } from '../turns.js';
import { decodeSnapshot, encodeSnapshot, type Part, type Revisable } from './snapshot.js';

interface Window {
  readonly start: number;
  readonly end: number;
  readonly series: MergedSeries;
  /** By batch id. */
  readonly revisable: Map<string, Revisable>;
  isCompact: boolean;
}

/** A store in this process's memory. */
export class MemoryStore implements Store {
  /** @internal */
  readonly settings: Settings;
  private readonly ledger: Ledger;
  private readonly arrivals: ArrivalTimes;
  /** By their starts. */
  private readonly windows = new Map<number, Window>();
  private readonly saves = new Turns();

  constructor(options?: StoreOptions) {
    this.settings = checkSettings(checkOptions('MemoryStore', options, STORE_OPTIONS));
    this.ledger = new Ledger(this.settings);
    this.arrivals = new ArrivalTimes(this.settings);
  }

  /** The store that `toBytes()` wrote. Only its `windowMs` is stored, so give the other options again. */
  static fromBytes(bytes: Bytes, options?: StoreOptions): MemoryStore {
    const { head, parts } = decodeSnapshot(bytes);
    const given = checkOptions('MemoryStore', options, STORE_OPTIONS);
    if (given.windowMs !== undefined && given.windowMs !== head.windowMs) {
      throw new OgiveError('INCOMPATIBLE', `The snapshot has windows of ${head.windowMs} ms, not ${given.windowMs}.`);
    }
    const store = new MemoryStore({ ...given, windowMs: head.windowMs });
    store.ledger.closedBefore = head.closedBefore;
    store.arrivals.floor = head.timesFloor;
    for (const part of parts) store.restore(part);
    return store;
  }

  /** The store that `save(path)` wrote; an empty one if there is no such file yet. */
  static async load(path: string, options?: StoreOptions): Promise<MemoryStore> {
    const bytes = await readWhole(path).catch((error: { code?: string }) => {
      if (error.code !== 'ENOENT') throw error;
    });
    return bytes ? MemoryStore.fromBytes(bytes, options) : new MemoryStore(options);
  }

  async publish(batch: Batch | Bytes): Promise<boolean> {
    const data = batchData(batch);
    const { start, isLate } = placeOf(data, this.settings);
    if (data.records.length === 0) return true;
    const { revision } = data;
    const id = batchId(data);
    const held = revision === undefined ? undefined : this.windows.get(start)?.revisable.get(id);
    if (held && held.revision >= (revision as number)) return false;
    if (!held && isLate) throw tooLate(data.time, this.settings);
    const records = held ? data.records : this.ledger.enter(data, start)?.records;
    if (!records) return false;

    if (!this.windows.has(start)) this.tidy();
    const window = this.windowAt(start);
    // Copies, or one small sketch would keep its whole payload alive.
    const copies = records.map((record) => ({ ...record, bytes: new Uint8Array(record.bytes) }));
    if (revision === undefined) this.count(window, copies);
    else window.revisable.set(id, { revision, records: copies });
    return true;
  }

  query<S extends AnySketch = AnyQuantileSketch>(query: Query): Promise<QueryResult<S>[]> {
    return answer(this, query);
  }

  async compact(): Promise<void> {
    this.tidy();
  }

  /** Everything that is retained, with the record of which batches were counted. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return joined([...this.snapshot()]);
  }

  /** Writes the store as it is now. The file always holds one whole snapshot, even after a crash. */
  async save(path: string): Promise<void> {
    const pieces = this.snapshot();
    // In turn, so that an older snapshot never lands on a newer one.
    await this.saves.take(() => writeAtomically(path, pieces));
  }

  /** @internal */
  async timeOf(id: string, estimate: number): Promise<number> {
    return this.arrivals.timeOf(id, estimate);
  }

  /** @internal */
  scan(selection: Selection<unknown>): Promise<void> {
    return paced(feed(selection, selection.wanted([...this.windows.values()])));
  }

  /** What it holds is settled at once, and encoded as it is taken. */
  private snapshot(): Iterable<Uint8Array> {
    this.tidy();
    const { ledger, arrivals } = this;
    const byStart = <T>(map: Map<number, T>): [number, T][] => [...map].sort(([a], [b]) => a - b);
    const head = { windowMs: this.settings.windowMs, closedBefore: ledger.closedBefore, timesFloor: arrivals.floor };
    return encodeSnapshot(head, [
      { kind: 'times', pairs: [...arrivals.times] },
      ...byStart(ledger.pages).map(
        ([start, { receipts }]): Part => ({ kind: 'receipts', start, pairs: [...receipts] }),
      ),
      ...byStart(this.windows).flatMap(([start, { series, revisable }]): Part[] => [
        { kind: 'series', start, records: atOnce(series.allRecords()) },
        ...Array.from(revisable, ([id, batch]): Part => ({ kind: 'revisable', start, id, ...batch })),
      ]),
    ]);
  }

  private restore(part: Part): void {
    if (part.kind === 'times') {
      for (const [id, time] of part.pairs) this.arrivals.restore(id, time);
    } else if (part.kind === 'receipts') {
      for (const [id, receipt] of part.pairs) this.ledger.restore({ start: part.start, id, receipt, weight: 1 });
    } else if (part.kind === 'series') {
      for (const record of part.records) this.windowAt(part.start).series.restore(record);
    } else {
      this.windowAt(part.start).revisable.set(part.id, { revision: part.revision, records: part.records });
    }
  }

  private windowAt(start: number): Window {
    const window = this.windows.get(start) ?? {
      start,
      end: start + this.settings.windowMs,
      series: new MergedSeries(this.settings),
      revisable: new Map(),
      isCompact: true,
    };
    this.windows.set(start, window);
    return window;
  }

  private count(window: Window, records: readonly SeriesRecord[]): void {
    for (const record of records) window.series.add(record);
    window.isCompact = false;
  }

  private tidy(): void {
    const now = this.settings.now();
    this.ledger.tidy();
    this.arrivals.tidy();
    for (const window of this.windows.values()) {
      if (now - window.end >= this.settings.retentionMs) this.windows.delete(window.start);
      if (now - window.end >= REVISION_MS || window.start < this.ledger.closedBefore) {
        for (const { records } of window.revisable.values()) this.count(window, records);
        window.revisable.clear();
      }
      if (!window.isCompact) atOnce(window.series.allRecords());
      window.isCompact = true;
    }
  }
}

function* feed(selection: Selection<unknown>, windows: readonly Window[]): Steps {
  for (const window of windows) {
    // Both are read at one moment, since a batch moves from the second into the first.
    const merged = window.series.unmerged(selection.metric);
    const revisable = [...window.revisable.values()];
    yield* selection.add(window, merged);
    for (const { records } of revisable) yield* selection.add(window, records);
  }
}

/** Unlike `readFile`, it goes past 2 GiB. */
async function readWhole(path: string): Promise<Uint8Array> {
  const { createReadStream } = process.getBuiltinModule('node:fs');
  return joined(await createReadStream(path, { highWaterMark: 2 ** 22 }).toArray());
}
