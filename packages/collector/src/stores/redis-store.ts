import {
  type AnyQuantileSketch,
  type AnySketch,
  type Bytes,
  checkChoice,
  checkInteger,
  checkOptions,
  invalidOption,
} from '@ogive/core';
import {
  type Batch,
  type BatchData,
  batchData,
  decodeRecords,
  encodeBatch,
  encodeRecords,
  OVERFLOW,
  type Series,
} from '@ogive/telemetry';
import { batchId } from './receipts.js';
import type { RedisClient } from './redis-clients.js';
import { RedisConnection } from './redis-connection.js';
import {
  COMMIT,
  indexKey,
  metricField,
  PUBLISH,
  pendingRecords,
  READ,
  type Slot,
  slotOf,
  VERSION_FIELD,
} from './redis-layout.js';
import { Rollup } from './rollup.js';
import { Selection } from './selection.js';
import {
  checkSettings,
  openWindow,
  type Query,
  type Settings,
  STORE_OPTIONS,
  type Store,
  type StoreOptions,
} from './store.js';

export interface RedisStoreOptions extends StoreOptions {
  /** The start of every key: `ogive` by default. */
  readonly prefix?: string;
  /** Spreads each window's writes over this many cluster slots, and multiplies a query's cost by it: 1 by default. */
  readonly shards?: number;
  /** Whether publishing compacts in the background when there is enough to merge: true by default. */
  readonly autoCompact?: boolean;
  /** How long to wait for each command: 5,000 by default. */
  readonly timeoutMs?: number;
}

/** The pending entries that start a compaction, and the most that one step of it merges. */
const COMPACT_AT = 128;
const COMPACT_STEP = 512;
const SLOTS_AT_ONCE = 64;

/** A store in Redis or Valkey, alone or in a cluster, which any number of processes can share. */
export class RedisStore implements Store {
  private readonly redis: RedisConnection;
  private readonly settings: Settings;
  private readonly prefix: string;
  private readonly shards: number;
  private readonly autoCompact: boolean;
  /** What this process is compacting unasked. */
  private readonly busy = new Set<string>();
  private readonly indexing = new Map<string, Promise<unknown>>();

  /** `client` stays yours to connect and close. */
  constructor(client: RedisClient, options?: RedisStoreOptions) {
    const given = checkOptions('RedisStore', options, [
      ...STORE_OPTIONS,
      'prefix',
      'shards',
      'autoCompact',
      'timeoutMs',
    ]);
    const { prefix = 'ogive', shards = 1, autoCompact = true, timeoutMs = 5000 } = given;
    if (typeof prefix !== 'string' || !/^[^{}]{1,256}$/.test(prefix)) {
      throw invalidOption('prefix', '1 to 256 characters with no braces', prefix);
    }
    this.prefix = prefix;
    this.settings = checkSettings(given);
    this.shards = checkInteger('shards', shards, 1, 1024);
    this.autoCompact = checkChoice('autoCompact', autoCompact, [true, false]);
    this.redis = new RedisConnection(client, checkInteger('timeoutMs', timeoutMs, 1, 2 ** 31 - 1));
  }

  async publish(batch: Batch | Bytes): Promise<boolean> {
    const data = batchData(batch);
    const { windowMs } = this.settings;
    const start = openWindow(data.time, this.settings, this.settings.now());
    if (data.records.length === 0) return true;
    const slot = slotOf(this.prefix, `${start}:${start + windowMs}:${hash(data.source) % this.shards}`);

    const [pending, batches] = await this.append(slot, data).catch((error: unknown) => {
      // Only a compaction makes room, and no successful publish would start one.
      if (/\bOOM\b/.test(String(error))) this.inBackground('all', () => this.compact());
      throw error;
    });
    // A slot's first batch means that the one before has probably had its last.
    if (batches === 1) this.inBackground('all', () => this.compact());
    else if (pending > 0 && pending % COMPACT_AT === 0) this.inBackground(slot.id, () => this.compactSlot(slot));
    return pending > 0;
  }

  async query<S extends AnySketch = AnyQuantileSketch>(query: Query): Promise<Series<S>[]> {
    const selection = new Selection(query, this.settings);
    const slots = (await this.slotsAfter(selection.from)).filter(({ start, end }) => selection.overlaps(start, end));
    for (const group of inGroups(slots)) {
      const reads = group.map(({ keys }) =>
        this.redis.script<[Buffer, Buffer[]]>(READ, keys, [metricField(selection.metric)]),
      );
      for (const [index, [merged, pending]] of (await Promise.all(reads)).entries()) {
        const { start, end } = group[index];
        if (merged.length > 0) selection.addAll(decodeRecords(merged), start, end);
        for (const entry of pending) selection.addAll(pendingRecords(entry), start, end);
      }
    }
    return selection.results() as Series<S>[];
  }

  /** Any number of processes may do this at once, and any of them may die at any point. */
  async compact(): Promise<void> {
    const expired = this.settings.now() - this.settings.retentionMs;
    await this.redis.send(indexKey(this.prefix), ['ZREMRANGEBYSCORE', indexKey(this.prefix), '-inf', String(expired)]);
    for (const group of inGroups(await this.slotsAfter(expired))) {
      const backlogs = await Promise.all(group.map(({ keys }) => this.redis.send<number>(keys[0], ['LLEN', keys[0]])));
      for (const [index, slot] of group.entries()) {
        // Only what was there at the start, or steady publishing would keep this from ever ending.
        for (let left = backlogs[index]; left > 0; left -= COMPACT_STEP) await this.compactSlot(slot);
      }
    }
  }

  /** Gives the slot's pending entries and the batches that it has received; 0 and 0 for a repeat. */
  private async append(slot: Slot, data: BatchData): Promise<number[]> {
    // The index comes first, so that data is never where queries would not look.
    await this.index(slot);
    return this.redis.script<number[]>(PUBLISH, slot.keys, [
      batchId(data),
      String(data.first),
      String(data.first + data.records.length),
      data.encoded ?? encodeBatch(data),
      this.timeToLive(slot, this.settings.retentionMs),
      this.timeToLive(slot, this.settings.lateMs),
    ]);
  }

  /** Merges the oldest pending entries, unless another compactor commits first. */
  private async compactSlot(slot: Slot): Promise<void> {
    const [pending, merged] = slot.keys;
    // The version is read first. If anything read after it has changed, so has it, and the commit is refused.
    const version = (await this.redis.send<Buffer | null>(merged, ['HGET', merged, VERSION_FIELD])) ?? '0';
    const [entries, fields] = await Promise.all([
      this.redis.send<Buffer[]>(pending, ['LRANGE', pending, '0', String(COMPACT_STEP - 1)]),
      this.redis.send<Buffer[]>(merged, ['HKEYS', merged]),
    ]);
    if (entries.length === 0) return;
    const records = entries.flatMap(pendingRecords);
    const names = fields
      .map(String)
      .filter((field) => field !== VERSION_FIELD)
      .map((field): string => JSON.parse(field));
    const rollup = new Rollup(this.settings, names);

    const needed = [...new Set([OVERFLOW, ...records.map(({ name }) => name)])].map(metricField);
    for (const stored of await this.redis.send<(Buffer | null)[]>(merged, ['HMGET', merged, ...needed])) {
      for (const record of stored ? decodeRecords(stored) : []) rollup.restore(record);
    }
    const changed = [...new Set(records.map((record) => rollup.add(record)))];
    const values = changed.flatMap((name) => [metricField(name), encodeRecords(rollup.records(name))]);
    await this.redis.script(COMMIT, slot.keys, [
      version,
      String(entries.length),
      this.timeToLive(slot, this.settings.retentionMs),
      ...values,
    ]);
  }

  /** Publishers that come while a slot is being indexed share that one command. */
  private index({ id, end }: Slot): Promise<unknown> {
    const key = indexKey(this.prefix);
    const sent =
      this.indexing.get(id) ??
      this.redis.send(key, ['ZADD', key, String(end), id]).finally(() => this.indexing.delete(id));
    this.indexing.set(id, sent);
    return sent;
  }

  private async slotsAfter(time: number): Promise<Slot[]> {
    const ids = await this.redis.send<Buffer[]>(indexKey(this.prefix), [
      'ZRANGEBYSCORE',
      indexKey(this.prefix),
      `(${time}`,
      '+inf',
    ]);
    return ids.map((id) => slotOf(this.prefix, String(id)));
  }

  /** Relative, so that Redis's clock does not matter. */
  private timeToLive({ end }: Slot, afterEnd: number): string {
    return String(Math.max(1, Math.ceil(end + afterEnd - this.settings.now())));
  }

  private inBackground(name: string, work: () => Promise<void>): void {
    if (!this.autoCompact || this.busy.has(name)) return;
    this.busy.add(name);
    // A failure changes nothing: the entries stay pending, where queries see them, until the next try.
    const done = (): void => void this.busy.delete(name);
    work().then(done, done);
  }
}

function* inGroups(slots: readonly Slot[]): Generator<Slot[]> {
  for (let start = 0; start < slots.length; start += SLOTS_AT_ONCE) yield slots.slice(start, start + SLOTS_AT_ONCE);
}

/** Part of the layout: a source's repeats must reach the shard that has its receipts. */
function hash(source: string): number {
  let sum = 0;
  for (let index = 0; index < source.length; index++) sum = (sum * 31 + source.charCodeAt(index)) % 1_000_003;
  return sum;
}
