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
import { type Batch, type BatchData, batchData, encodeBatch } from '@ogive/telemetry';
import { placeOf } from '../admission.js';
import { keepingMs, LEEWAY_MS } from '../arrival-times.js';
import { batchId, tooScattered, uncounted, weightOf } from '../deduplication-keys.js';
import { checkDeletion, type Deletion } from '../deletion.js';
import { Maintenance } from '../maintenance.js';
import type { Query, QueryResult } from '../query.js';
import { answer, type Selection } from '../selection.js';
import {
  checkSettings,
  MINUTE,
  type RollupOptions,
  type Settings,
  STORE_OPTIONS,
  type StoreOptions,
  startOf,
  tooBusy,
  tooLate,
} from '../settings.js';
import type { OnCounted, Store } from '../store.js';
import type { StoredOptions } from '../stored-options.js';
import type { RedisClient } from './clients.js';
import { GRACE_MS, type ListedSlot, RedisCompactor } from './compactor.js';
import { RedisConnection } from './connection.js';
import { Keys, metricField, type Slot, shardOf } from './layout.js';
import { PROBE, PUBLISH, REPLACE, TIME } from './scripts.js';
import { SeriesList } from './series-list.js';
import { SharedState, type SlotLayout } from './shared-state.js';
import { Slots } from './slots.js';

/** The options of a {@link RedisStore}. */
export interface RedisStoreOptions extends StoreOptions, RollupOptions {
  /** The start of every key: `ogive` by default. */
  readonly prefix?: string | undefined;
  /** Spreads each window's writes over this many cluster slots, and multiplies a query's cost by it: 1 by default. */
  readonly shards?: number | undefined;
  /** Whether publishing compacts in the background when there is enough to merge: true by default. */
  readonly autoCompact?: boolean | undefined;
  /** How many milliseconds to wait for each command: 5,000 by default. */
  readonly timeoutMs?: number | undefined;
}

const OPTIONS = [...STORE_OPTIONS, 'rollups', 'prefix', 'shards', 'autoCompact', 'timeoutMs'];
/** The pending entries, of all processes together, that start a fold. */
const COMPACT_AT = 128;
/** The shards whose nodes a check of health writes to. */
const PROBED_SHARDS = 16;

type Published = [outcome: Buffer, counted: Buffer, pending: number, isFirst: number];

/** A store in Redis or Valkey, alone or in a cluster, which any number of processes can share. */
export class RedisStore implements Store {
  /** @internal */
  readonly settings: Settings;
  /** @internal */
  onCounted: OnCounted = async () => {};
  private readonly slots: Slots;
  private readonly compactor: RedisCompactor;
  private readonly seriesList: SeriesList;
  private readonly state: SharedState;
  private readonly maintenance: Maintenance<ListedSlot>;
  private readonly autoCompact: boolean;

  /** `client` stays yours to connect and close. An option that is left out keeps the value that it last had. */
  constructor(client: RedisClient, options?: RedisStoreOptions) {
    const given = checkOptions('RedisStore', options, OPTIONS);
    const { prefix = 'ogive', shards = 1, autoCompact = true, timeoutMs = 5000 } = given;
    if (typeof prefix !== 'string' || !/^[^{}]{1,256}$/.test(prefix)) {
      throw invalidOption('prefix', '1 to 256 characters with no braces', prefix);
    }
    this.settings = checkSettings(given);
    checkInteger('shards', shards, 1, 1024);
    this.autoCompact = checkChoice('autoCompact', autoCompact, [true, false]);
    const redis = new RedisConnection(client, checkInteger('timeoutMs', timeoutMs, 1, 2 ** 31 - 1));
    this.slots = new Slots(redis, new Keys(prefix), this.settings);
    this.state = new SharedState(this.slots, given);
    this.compactor = new RedisCompactor(this.slots, this.state, (records) => this.onCounted(records));
    this.maintenance = new Maintenance(this.compactor, this.settings, this.slots.grace);
    this.seriesList = new SeriesList(this.slots);
  }

  async publish(batch: Batch | Bytes): Promise<boolean> {
    const data = batchData(batch);
    const { settings } = this;
    await this.makingRoom(this.state.announced());
    const { isLate } = placeOf(data, settings, this.slots.grace);
    if (data.records.length === 0) return true;
    const { backlog } = this.compactor;
    await backlog.room();
    const bytes = data.encoded ?? encodeBatch(data);
    const [slot, [reply, counted, pending, isFirst]] = await this.makingRoom(this.append(data, bytes, isLate));
    const outcome = String(reply);
    if (outcome === 'late' || outcome === 'forgetful') throw tooLate(data.time, settings);
    if (outcome === 'busy') throw tooBusy(settings);
    if (outcome === 'scattered') throw tooScattered();
    if (outcome !== 'taken') return outcome === 'revised';

    // When a slot gets its first batch, the previous slot is probably complete, and worth compacting.
    if (isFirst) this.compactUnasked();
    if (pending > 0 && this.autoCompact) void backlog.add(slot.id, bytes.length, pending % COMPACT_AT === 0);
    if (data.revision === undefined) await this.onCounted(uncounted(data, String(counted)));
    return true;
  }

  async query<S extends AnySketch = AnyQuantileSketch>(query: Query): Promise<QueryResult<S>[]> {
    await this.state.loaded();
    return answer(this, query);
  }

  /**
   * Merges what was published, and rolls up what is due. Any number of processes may do this at once, and any of them
   * may die at any point.
   */
  async compact(): Promise<void> {
    await this.state.loaded();
    await this.maintenance.compact(true);
  }

  /** Removes a metric, or those of its series that have some tags, from every window. Resolves to how many series. */
  async delete(deletion: Deletion): Promise<number> {
    const doomed = checkDeletion(deletion);
    await this.state.loaded();
    const deleted = await this.compactor.delete(doomed);
    await this.seriesList.remove(doomed.matches);
    if (doomed.isWhole) await this.slots.quarantine.forget(({ metric }) => metric === metricField(doomed.name));
    return deleted;
  }

  /** @internal Reads the stored options now. `usual` is the retention of a store for which none was ever chosen. */
  load(usual: StoredOptions): Promise<void> {
    return this.state.loaded(usual);
  }

  /** @internal */
  async maintain(): Promise<void> {
    await this.state.loaded();
    await this.maintenance.compact(false);
  }

  /** @internal */
  get lagMs(): number {
    return this.maintenance.lagMs;
  }

  /** @internal */
  leapMs(): number {
    return this.slots.grace.leapMs();
  }

  /** @internal */
  async timeOf(id: string, estimate: number, now = this.settings.now()): Promise<number> {
    const { settings, slots, state } = this;
    await this.makingRoom(state.announced());
    for (const { shards } of state.othersAt(estimate)) {
      const known = await slots.command('ZSCORE', slots.keys.times(shardOf(id, shards))[0], id);
      if (known !== null) return Number(String(known));
    }
    const keepMs = keepingMs(settings);
    const marks = [Math.min(now, slots.grace.safeNow()) - keepMs, now - keepMs, now - LEEWAY_MS - MINUTE];
    const args = [
      id,
      estimate,
      ...marks,
      LEEWAY_MS,
      Math.ceil(settings.maxReceipts / state.shards),
      keepMs + LEEWAY_MS,
    ];
    const time = String(
      await this.makingRoom(slots.redis.script(TIME, slots.keys.times(shardOf(id, state.shards)), args.map(String))),
    );
    if (time === 'late') throw tooLate(estimate, settings);
    if (time === 'busy') throw tooBusy(settings);
    return Number(time);
  }

  /** @internal */
  async scan(selection: Selection<unknown>): Promise<void> {
    const [{ slots }, { metric }] = [this, selection];
    const deadline = performance.now() + GRACE_MS / 2;
    const wanted = selection.wanted(await slots.after(selection.from));
    for await (const { slot, bytes, merged, unmerged } of slots.read(wanted, metric, selection.meter)) {
      if (performance.now() > deadline) {
        throw new OgiveError('UNAVAILABLE', 'The query took so long that its windows may be gone. Ask for less.');
      }
      await selection.run(selection.add(slot, merged ?? [], bytes));
      await selection.run(selection.add(slot, unmerged));
    }
    selection.damaged = selection.wanted(await slots.quarantine.of(metric));
  }

  /** @internal */
  async seriesKeys(): Promise<string[]> {
    await this.state.loaded();
    return this.seriesList.read();
  }

  /** @internal */
  async readUnits(): Promise<string> {
    return String((await this.slots.command('GET', this.slots.keys.units)) ?? '');
  }

  /** @internal */
  async replaceUnits(before: string, after: string): Promise<boolean> {
    const { redis, keys } = this.slots;
    return (await this.makingRoom(redis.script(REPLACE, [keys.units], [before, after]))) === 1;
  }

  /** @internal */
  async withCopy(): Promise<boolean> {
    return false;
  }

  /** @internal */
  async check(): Promise<void> {
    const { settings, slots, state } = this;
    await state.loaded();
    const start = startOf(settings.now(), settings.windowMs);
    for (let shard = 0; shard < Math.min(state.shards, PROBED_SHARDS); shard++) {
      const [, , dedupKeys] = slots.keys.slot(`${start}:${start + settings.windowMs}:${shard}`).keys;
      await this.makingRoom(slots.redis.script(PROBE, [`${dedupKeys}:probe`], []));
      const weight = Number(String(await slots.command('HGET', dedupKeys, 'weight')));
      if (weight >= Math.ceil(settings.maxReceipts / state.shards)) throw tooBusy(settings);
    }
  }

  /**
   * The batch's slot. A batch that first came before `windowMs` or `shards` changed goes to the slot that has its
   * key.
   */
  private async slotOf(data: BatchData): Promise<Slot> {
    const { slots, state } = this;
    const slotIn = ({ windowMs, shards }: SlotLayout): Slot => {
      const start = startOf(data.time, windowMs);
      return slots.keys.slot(`${start}:${start + windowMs}:${shardOf(data.source, shards)}`);
    };
    for (const slot of state.othersAt(data.time).map(slotIn)) {
      for (let successor = 0, isClosed = true; isClosed; successor++) {
        const [, , dedupKeys] = slots.keys.successorOf(slot, successor).keys;
        const [counted, closed] = await slots.command<(Buffer | null)[]>('HMGET', dedupKeys, batchId(data), 'closed');
        if (counted) return slot;
        isClosed = closed !== null;
      }
    }
    return slotIn({ windowMs: this.settings.windowMs, shards: state.shards });
  }

  /** A slot that a wrong clock has closed passes new batches on to a successor, with their deduplication keys. */
  private async append(data: BatchData, bytes: Uint8Array, isLate: boolean): Promise<[Slot, Published]> {
    const { slots, settings } = this;
    const first = await this.slotOf(data);
    const age = settings.now() - first.end;
    // The mark that a slot is closed outlasts its roll-up by an hour.
    const isRolledUp = !isLate && age > LEEWAY_MS && (await slots.isRolledUp(first));
    for (let [successor, counted] = [0, '']; ; successor++) {
      const slot = slots.keys.successorOf(first, successor);
      // The index comes first, so that data is never where queries would not look.
      if (!isLate) await Promise.all([slots.index(slot), this.seriesList.add(data.records, slot)]);
      const limits = [weightOf(data), Math.ceil(settings.maxReceipts / this.state.shards)];
      const published = await slots.redis.script<Published>(PUBLISH, slot.keys, [
        ...[batchId(data), data.first, data.first + data.records.length].map(String),
        bytes,
        slots.timeToLive(slot),
        slots.timeToLive(slot, settings.lateMs),
        ...[data.revision ?? '', ...limits, isLate, isRolledUp && successor === 0, counted].map(String),
      ]);
      const outcome = String(published[0]);
      if (outcome !== 'closed' && !(outcome === 'forgetful' && age < 0)) return [slot, published];
      counted = String(published[1]);
    }
  }

  private compactUnasked(): void {
    if (this.autoCompact) this.maintenance.background.start(() => this.maintain());
  }

  /**
   * Awaits `write`, and starts a compaction if Redis refuses it. Only a compaction makes room in a full Redis, and no
   * successful publish would start one.
   */
  private makingRoom<T>(write: Promise<T>): Promise<T> {
    return write.catch((error: unknown) => {
      if (/\bOOM\b/.test(String(error))) this.compactUnasked();
      throw error;
    });
  }
}
