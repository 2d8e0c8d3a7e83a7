import { type AnyQuantileSketch, type AnySketch, type Bytes, checkOptions, joined, OgiveError } from '@ogive/core';
import { atOnce, type Batch, batchData, paced, type SeriesRecord, type Steps } from '@ogive/telemetry';
import { admit, placeOf } from '../admission.js';
import { ArrivalTimes } from '../arrival-times.js';
import { batchId } from '../deduplication-keys.js';
import { DeduplicationTable } from '../deduplication-table.js';
import { checkDeletion, type Deletion } from '../deletion.js';
import { EARLIER_WINDOWS, EARLIER_WINDOWS_FOR_SERIES, presenceIn } from '../folding.js';
import { Grace } from '../grace.js';
import { MergedSeries } from '../merged-series.js';
import { Mutex } from '../mutex.js';
import type { Query, QueryResult } from '../query.js';
import { answer, type Selection } from '../selection.js';
import { checkSettings, REVISION_MS, type Settings, STORE_OPTIONS, type StoreOptions, tooLate } from '../settings.js';
import type { Store } from '../store.js';
import { writeAtomically } from '../write-atomically.js';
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
  private readonly grace: Grace;
  private readonly deduplication: DeduplicationTable;
  private readonly arrivals: ArrivalTimes;
  /** By their starts. */
  private readonly windows = new Map<number, Window>();
  private readonly saves = new Mutex();

  constructor(options?: StoreOptions) {
    this.settings = checkSettings(checkOptions('MemoryStore', options, STORE_OPTIONS));
    this.deduplication = new DeduplicationTable(this.settings);
    this.grace = new Grace(this.settings);
    this.arrivals = new ArrivalTimes(this.settings, () => this.grace.safeNow());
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
    this.tidy(true);
  }

  /** Removes a metric, or those of its series that have some tags, from every window. Resolves to how many series. */
  async delete(deletion: Deletion): Promise<number> {
    const { name, matches } = checkDeletion(deletion);
    const deleted = new Set<string>();
    const isDeleted = (key: string): boolean => matches(key) && Boolean(deleted.add(key));
    for (const window of this.windows.values()) {
      for (const key of window.series.keysOf(name).filter(isDeleted)) window.series.take(name, key);
      for (const [id, { records }] of window.revisable) {
        const kept = records.filter(({ key }) => !isDeleted(key));
        // The rest becomes final, or a revision would bring the series back.
        if (kept.length < records.length && window.revisable.delete(id)) this.count(window, kept);
      }
    }
    return deleted.size;
  }

  /** Everything that is retained, with the record of which batches were counted. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return joined([...this.snapshot()]);
  }

  /** Writes the store as it is now. The file always holds one whole snapshot, even after a crash. */
  async save(path: string): Promise<void> {
    const pieces = this.snapshot();
    // In turn, so that an older snapshot never lands on a newer one.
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
    return paced(feed(selection, selection.wanted([...this.windows.values()])));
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
        ([start, { dedupKeys }]): Part => ({ kind: 'receipts', start, pairs: dedupKeys.entries() }),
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
      for (const [id, counted] of part.pairs) this.deduplication.restore({ start: part.start, id, counted, weight: 1 });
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
      series: new MergedSeries(),
      revisable: new Map(),
      isCompact: true,
    };
    this.windows.set(start, window);
    return window;
  }

  private count(window: Window, records: readonly SeriesRecord[]): void {
    const { series } = window;
    for (const record of records) series.add(record);
    window.isCompact = false;
    // Trimming only at twice the limits keeps the work linear when new series pour in.
    const { maxMetrics, maxSeries } = this.settings;
    if (series.metricCount > 2 * maxMetrics + 1 || records.some(({ name }) => series.sizeOf(name) > 3 * maxSeries + 1))
      this.limit(window);
  }

  private limit({ start, series }: Window): void {
    const { settings } = this;
    const crowded = [...series.changed.keys()].filter((name) => series.sizeOf(name) > settings.maxSeries);
    if (crowded.length > 0 || series.metricCount > settings.maxMetrics) {
      const before = [...this.windows.values()]
        .filter((window) => window.start < start)
        .sort((a, b) => b.start - a.start);
      const earlier = before.slice(0, EARLIER_WINDOWS).map((window) => window.series);
      const contest = MergedSeries.contest(series.names, settings, presenceIn(earlier.map(({ names }) => names)));
      atOnce(series.limitMetrics(contest, settings));
      for (const name of crowded) {
        const keys = earlier.slice(0, EARLIER_WINDOWS_FOR_SERIES).map((each) => each.keysOf(name));
        atOnce(series.limitSeries(name, settings, presenceIn(keys)));
      }
    }
    series.changed.clear();
  }

  private tidy(isAskedFor = false): void {
    const { now, horizonMs } = this.grace.policy(isAskedFor);
    this.deduplication.tidy(this.grace.safeNow());
    this.arrivals.tidy();
    for (const window of this.windows.values()) {
      if (now - window.end >= horizonMs) this.windows.delete(window.start);
      if (now - window.end >= REVISION_MS || this.deduplication.isEarly(window.start)) {
        for (const { records } of window.revisable.values()) this.count(window, records);
        window.revisable.clear();
      }
      if (window.isCompact) continue;
      this.limit(window);
      atOnce(window.series.allRecords());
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
