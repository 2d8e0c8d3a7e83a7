import {
  type AnyQuantileSketch,
  type AnySketch,
  type Bytes,
  checkChoice,
  checkInteger,
  checkOptions,
  invalidOption,
  OgiveError,
} from '@ogive/core';
import {
  type Batch,
  type BatchData,
  batchData,
  decodeRecords,
  encodeBatch,
  paced,
  type SeriesRecord,
} from '@ogive/telemetry';
import { keepingMs, LEEWAY_MS } from '../arrival-times.js';
import { Background } from '../background.js';
import { batchId, tooScattered, uncounted, weightOf } from '../receipts.js';
import { answer, type Selection } from '../selection.js';
import {
  checkSettings,
  MINUTE,
  placeOf,
  type RollupOptions,
  type Settings,
  STORE_OPTIONS,
  type StoreOptions,
  tooBusy,
  tooLate,
} from '../settings.js';
import type { Query, QueryResult, Store } from '../store.js';
import type { RedisClient } from './clients.js';
import { Compactor, GRACE_MS } from './compactor.js';
import { RedisConnection } from './connection.js';
import { Keys, metricField, pendingRecords, type Slot, shardOf } from './layout.js';
import { PUBLISH, READ, TIME } from './scripts.js';
import { SeriesList } from './series-list.js';
import { inTurns, Slots } from './slots.js';

export interface RedisStoreOptions extends StoreOptions, RollupOptions {
  /** The start of every key: `ogive` by default. */
  readonly prefix?: string;
  /** Spreads each window's writes over this many cluster slots, and multiplies a query's cost by it: 1 by default. */
  readonly shards?: number;
  /** Whether publishing compacts in the background when there is enough to merge: true by default. */
  readonly autoCompact?: boolean;
  /** How long to wait for each command: 5,000 by default. */
  readonly timeoutMs?: number;
}

const OPTIONS = [...STORE_OPTIONS, 'rollups', 'prefix', 'shards', 'autoCompact', 'timeoutMs'];
/** The pending entries that start a compaction. */
const COMPACT_AT = 128;

type Published = [outcome: Buffer, receipt: Buffer, pending: number, isFirst: number];

/** A store in Redis or Valkey, alone or in a cluster, which any number of processes can share. */
export class RedisStore implements Store {
  /** @internal */
  readonly settings: Settings;
  /** @internal */
  onCounted: ((records: readonly SeriesRecord[]) => void) | undefined;
  private readonly slots: Slots;
  private readonly compactor: Compactor;
  private readonly seriesList: SeriesList;
  private readonly shards: number;
  private readonly background: Background | undefined;

  /** `client` stays yours to connect and close. */
  constructor(client: RedisClient, options?: RedisStoreOptions) {
    const given = checkOptions('RedisStore', options, OPTIONS);
    const { prefix = 'ogive', shards = 1, autoCompact = true, timeoutMs = 5000 } = given;
    if (typeof prefix !== 'string' || !/^[^{}]{1,256}$/.test(prefix)) {
      throw invalidOption('prefix', '1 to 256 characters with no braces', prefix);
    }
    this.settings = checkSettings(given);
    this.shards = checkInteger('shards', shards, 1, 1024);
    this.background = checkChoice('autoCompact', autoCompact, [true, false]) ? new Background() : undefined;
    const redis = new RedisConnection(client, checkInteger('timeoutMs', timeoutMs, 1, 2 ** 31 - 1));
    this.slots = new Slots(redis, new Keys(prefix), this.settings);
    this.compactor = new Compactor(this.slots, (records) => this.onCounted?.(records));
    this.seriesList = new SeriesList(this.slots);
  }

  async publish(batch: Batch | Bytes): Promise<boolean> {
    const data = batchData(batch);
    const { settings, background } = this;
    const { start, isLate } = placeOf(data, settings);
    if (data.records.length === 0) return true;
    const slot = this.slots.keys.slot(`${start}:${start + settings.windowMs}:${shardOf(data.source, this.shards)}`);
    const [reply, receipt, pending, isFirst] = await this.makingRoom(this.append(slot, data, isLate));
    const outcome = String(reply);
    if (outcome === 'late') throw tooLate(data.time, settings);
    if (outcome === 'busy') throw tooBusy(settings);
    if (outcome === 'scattered') throw tooScattered();
    if (outcome !== 'taken') return outcome === 'revised';

    if (data.revision === undefined) this.onCounted?.(uncounted(data, String(receipt)));
    // A slot's first batch means that the one before has probably had its last.
    if (isFirst) background?.start('all', () => this.compact());
    else if (pending > 0 && pending % COMPACT_AT === 0) background?.start(slot.id, () => this.compactor.foldSome(slot));
    return true;
  }

  query<S extends AnySketch = AnyQuantileSketch>(query: Query): Promise<QueryResult<S>[]> {
    return answer(this, query);
  }

  /** Any number of processes may do this at once, and any of them may die at any point. */
  compact(): Promise<void> {
    return this.compactor.compact();
  }

  /** @internal */
  async timeOf(id: string, estimate: number): Promise<number> {
    const { settings, shards } = this;
    const [now, keepMs] = [settings.now(), keepingMs(settings)];
    const limits = [now - keepMs, now - LEEWAY_MS - MINUTE, LEEWAY_MS, Math.ceil(settings.maxReceipts / shards)];
    const args = [id, estimate, ...limits, keepMs + LEEWAY_MS].map(String);
    const time = String(
      await this.makingRoom(this.slots.redis.script(TIME, this.slots.keys.times(shardOf(id, shards)), args)),
    );
    if (time === 'late') throw tooLate(estimate, settings);
    if (time === 'busy') throw tooBusy(settings);
    return Number(time);
  }

  /** @internal */
  async scan(selection: Selection<unknown>): Promise<void> {
    const deadline = performance.now() + GRACE_MS / 2;
    const field = metricField(selection.metric);
    const read = (slot: Slot): Promise<[Buffer, Buffer[]]> =>
      this.slots.redis.script(READ, slot.keys, [field, `[${field}`]);
    for await (const [slot, [merged, entries]] of inTurns(
      selection.wanted(await this.slots.after(selection.from)),
      read,
    )) {
      if (performance.now() > deadline) {
        throw new OgiveError('UNAVAILABLE', 'The query took so long that its windows may be gone. Ask for less.');
      }
      await paced(selection.add(slot, recordsIn(merged, entries)));
    }
  }

  /** @internal */
  seriesKeys(): Promise<string[]> {
    return this.seriesList.read();
  }

  /** @internal */
  async check(): Promise<void> {
    await this.slots.command('EXISTS', this.slots.keys.index);
  }

  private async append(slot: Slot, data: BatchData, isLate: boolean): Promise<Published> {
    const { slots, settings } = this;
    // The index comes first, so that data is never where queries would not look.
    if (!isLate) await Promise.all([slots.index(slot), this.seriesList.add(data.records, slot)]);
    return slots.redis.script(PUBLISH, slot.keys, [
      ...[batchId(data), data.first, data.first + data.records.length].map(String),
      data.encoded ?? encodeBatch(data),
      slots.timeToLive(slot),
      slots.timeToLive(slot, settings.lateMs),
      ...[data.revision ?? '', weightOf(data), Math.ceil(settings.maxReceipts / this.shards), isLate].map(String),
    ]);
  }

  /** Only a compaction makes room in a full Redis, and no successful publish would start one. */
  private makingRoom<T>(write: Promise<T>): Promise<T> {
    return write.catch((error: unknown) => {
      if (/\bOOM\b/.test(String(error))) this.background?.start('all', () => this.compact());
      throw error;
    });
  }
}

function* recordsIn(merged: Buffer, entries: readonly Buffer[]): Iterable<SeriesRecord> {
  if (merged.length > 0) yield* decodeRecords(merged);
  for (const entry of entries) yield* pendingRecords(entry);
}
