import { type AnyQuantileSketch, type AnySketch, type Bytes, checkOptions, joined, OgiveError } from '@ogive/core';
import { type Batch, batchData, type SeriesRecord, type Steps } from '@ogive/telemetry';
import { admit, placeOf } from '../admission.js';
import { ArrivalTimes } from '../arrival-times.js';
import { FoldBacklog } from '../backlog.js';
import { batchId } from '../deduplication-keys.js';
import { DeduplicationTable } from '../deduplication-table.js';
import { checkDeletion, DeletedSeries, type Deletion } from '../deletion.js';
import { Grace } from '../grace.js';
import { Mutex } from '../mutex.js';
import type { Query, QueryResult } from '../query.js';
import { answer, type Selection } from '../selection.js';
import {
  checkSettings,
  REVISION_MS,
  type Settings,
  STORE_OPTIONS,
  type StoreOptions,
  startOf,
  tooLate,
} from '../settings.js';
import type { OnCounted, Store } from '../store.js';
import { writeAtomically } from '../write-atomically.js';
import { decodeSnapshot, encodeSnapshot, type SnapshotPart } from './snapshot.js';
import { MemoryWindow } from './window.js';

/** A store in this process's memory. */
export class MemoryStore implements Store {
  /** @internal */
  readonly settings: Settings;
  /** @internal */
  onCounted: OnCounted = async () => {};
  private readonly grace: Grace;
  private readonly deduplication: DeduplicationTable;
  private readonly arrivals: ArrivalTimes;
  /** The windows, by their starts. */
  private readonly windows = new Map<number, MemoryWindow>();
  private readonly backlog: FoldBacklog<MemoryWindow>;
  private units = '';
  private compactedAt = performance.now();
  private readonly saves = new Mutex();

  constructor(options?: StoreOptions) {
    this.settings = checkSettings(checkOptions('MemoryStore', options, STORE_OPTIONS));
    this.deduplication = new DeduplicationTable(this.settings);
    this.grace = new Grace(this.settings);
    this.arrivals = new ArrivalTimes(this.settings, () => this.grace.safeNow());
    this.backlog = new FoldBacklog(async (window) => window.nextFold(this.windows), this.settings);
  }

  /** The store that `toBytes()` wrote. Only its `windowMs` is stored, so give the other options again. */
  static fromBytes(bytes: Bytes, options?: StoreOptions): MemoryStore {
    const { head, parts } = decodeSnapshot(bytes);
    const given = checkOptions('MemoryStore', options, STORE_OPTIONS);
    if (given.windowMs !== undefined && given.windowMs !== head.windowMs) {
      throw new OgiveError('INCOMPATIBLE', `The snapshot has windows of ${head.windowMs} ms, not ${given.windowMs}.`);
    }
    const store = new MemoryStore({ ...given, windowMs: head.windowMs });
    store.deduplication.closedBefore.raise(head.closedBefore);
    store.arrivals.floor.raise(head.timesFloor);
    for (const part of parts) store.restore(part);
    const newest = [...store.windows.values()].reduce(
      (latest, { end }) => Math.max(latest, end),
      Number.NEGATIVE_INFINITY,
    );
    store.grace.restore(undefined, {}, newest);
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
    const place = placeOf(data, this.settings, this.grace);
    if (data.records.length === 0) return true;
    const [{ start }, { revision }, id] = [place, data, batchId(data)];
    const admission = admit(this.deduplication, data, place);
    const held = this.windows.get(start)?.revisable.get(id);
    if (admission === 'revise or refuse' && !held) throw tooLate(data.time, this.settings);
    if (typeof admission === 'string' && !(held && held.revision < Number(revision))) return false;
    const { records } = typeof admission === 'string' ? data : admission;

    const isNewWindow = !this.windows.has(start);
    const window = this.windowAt(start);
    // The sketches are copied, or one small sketch would keep its whole payload alive.
    const copies = records.map((record) => ({ ...record, bytes: new Uint8Array(record.bytes) }));
    // The work is awaited, since some hosts stop whatever outlasts a request.
    if (revision === undefined) await this.count(window, copies);
    else window.revisable.set(id, { revision, records: copies });
    if (isNewWindow) await this.maintain().catch(this.settings.onError);
    return true;
  }

  query<S extends AnySketch = AnyQuantileSketch>(query: Query): Promise<QueryResult<S>[]> {
    return answer(this, query);
  }

  async compact(): Promise<void> {
    this.tidy(true);
    await this.foldAll();
  }

  /** Removes a metric, or those of its series that have some tags, from every window. Resolves to how many series. */
  async delete(deletion: Deletion): Promise<number> {
    const [doomed, deleted] = [checkDeletion(deletion), new DeletedSeries()];
    await this.backlog.mutex.run(async () => {
      for (const window of this.windows.values()) {
        for (const [id, { records }] of window.revisable) {
          // The batch becomes final, or a revision would bring the series back.
          if (records.some(({ key }) => doomed.matches(key)) && window.revisable.delete(id))
            void this.count(window, records);
        }
        deleted.add(window.delete(doomed));
      }
    });
    return deleted.count;
  }

  /** Everything that is retained, with the record of which batches were counted. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return joined([...this.snapshot()]);
  }

  /** Writes the store as it is now. The file always holds one whole snapshot, even after a crash. */
  async save(path: string): Promise<void> {
    const pieces = this.snapshot();
    // Saves run in turn, so that an older snapshot never lands on a newer one.
    await this.saves.run(() => writeAtomically(path, pieces));
  }

  /** @internal */
  async timeOf(id: string, estimate: number, now?: number): Promise<number> {
    return this.arrivals.timeOf(id, estimate, now);
  }

  /** @internal */
  leapMs(): number {
    return this.grace.leapMs();
  }

  /** @internal */
  scan(selection: Selection<unknown>): Promise<void> {
    return selection.run(feed(selection, selection.wanted([...this.windows.values()])));
  }

  /** @internal */
  async seriesKeys(): Promise<string[]> {
    const keys = new Set<string>();
    for (const window of this.windows.values()) {
      for (const records of [...window.merged.values(), ...window.unmerged()])
        for (const { key } of records) keys.add(key);
    }
    return [...keys];
  }

  /** @internal */
  async maintain(): Promise<void> {
    this.tidy();
    await this.foldAll();
  }

  /** @internal */
  get lagMs(): number {
    return performance.now() - this.compactedAt;
  }

  /** @internal */
  async readUnits(): Promise<string> {
    return this.units;
  }

  /** @internal */
  async replaceUnits(before: string, after: string): Promise<boolean> {
    const isCurrent = this.units === before;
    if (isCurrent) this.units = after;
    return isCurrent;
  }

  /** @internal */
  async withCopy(): Promise<boolean> {
    return false;
  }

  /** @internal */
  async check(): Promise<void> {
    this.deduplication.makeRoom(startOf(this.settings.now(), this.settings.windowMs));
  }

  /** The snapshot's contents are fixed now, and encoded lazily. */
  private snapshot(): Iterable<Uint8Array> {
    this.tidy();
    const { deduplication, arrivals } = this;
    const byStart = <T>(map: Map<number, T>): [number, T][] => [...map].sort(([a], [b]) => a - b);
    const head = {
      windowMs: this.settings.windowMs,
      closedBefore: deduplication.closedBefore.highest,
      timesFloor: arrivals.floor.highest,
    };
    return encodeSnapshot(head, [
      { kind: 'times', pairs: arrivals.entries() },
      ...byStart(deduplication.byWindow).map(
        ([start, { dedupKeys }]): SnapshotPart => ({ kind: 'receipts', start, pairs: dedupKeys.entries() }),
      ),
      ...byStart(this.windows).flatMap(([start, window]): SnapshotPart[] => [
        { kind: 'series', start, records: window.allMerged() },
        ...Array.from(window.revisable, ([id, batch]): SnapshotPart => ({ kind: 'revisable', start, id, ...batch })),
      ]),
    ]);
  }

  private restore(part: SnapshotPart): void {
    if (part.kind === 'times') {
      for (const [id, time] of part.pairs) this.arrivals.restore(id, time);
    } else if (part.kind === 'receipts') {
      for (const [id, counted] of part.pairs) this.deduplication.restore({ start: part.start, id, counted, weight: 1 });
    } else if (part.kind === 'series') {
      this.windowAt(part.start).restore(part.records);
    } else {
      this.windowAt(part.start).revisable.set(part.id, { revision: part.revision, records: part.records });
    }
  }

  private windowAt(start: number): MemoryWindow {
    const window = this.windows.get(start) ?? new MemoryWindow(start, start + this.settings.windowMs);
    this.windows.set(start, window);
    return window;
  }

  private count(window: MemoryWindow, records: readonly SeriesRecord[]): Promise<unknown> {
    return Promise.all([this.backlog.add(window, window.append(records)), this.onCounted(records)]);
  }

  /** Drops what has expired, and makes the batches final that can no longer be revised. */
  private tidy(isAskedFor = false): void {
    const { now, horizonMs } = this.grace.policy(isAskedFor);
    this.deduplication.tidy(this.grace.safeNow());
    this.arrivals.tidy();
    for (const window of this.windows.values()) {
      if (now - window.end >= horizonMs) this.windows.delete(window.start);
      if (now - window.end >= REVISION_MS || this.deduplication.isEarly(window.start)) {
        for (const { records } of window.revisable.values()) void this.count(window, records);
        window.revisable.clear();
      }
    }
  }

  /** Merges all pending batches, the oldest window first, since a window's limits look at those before it. */
  private async foldAll(): Promise<void> {
    const waiting = [...this.windows.values()].filter(({ pending }) => pending.length > 0);
    for (const window of waiting.sort((a, b) => a.start - b.start))
      await this.backlog.fold(window, window.pending.length);
    this.compactedAt = performance.now();
  }
}

function* feed(selection: Selection<unknown>, windows: readonly MemoryWindow[]): Steps {
  for (const window of windows) {
    // The lists are taken at one moment, since a batch moves from one to another.
    for (const records of [window.merged.get(selection.metric) ?? [], ...window.unmerged()])
      yield* selection.add(window, records);
  }
}

/** Reads a file of any size: `readFile` stops at 2 GiB. */
async function readWhole(path: string): Promise<Uint8Array> {
  const { createReadStream } = process.getBuiltinModule('node:fs');
  return joined(await createReadStream(path, { highWaterMark: 2 ** 22 }).toArray());
}
