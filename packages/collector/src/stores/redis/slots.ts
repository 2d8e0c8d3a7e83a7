import { decodeRecords, type SeriesRecord } from '@ogive/telemetry';
import type { StoredWindow } from '../folding.js';
import { MINUTE, type Settings } from '../settings.js';
import type { RedisConnection } from './connection.js';
import { type Keys, metricField, type Slot, VERSION_FIELD } from './layout.js';
import { LIST } from './scripts.js';

const SLOTS_AT_ONCE = 64;

/** The slots of one store, for those who publish, query and compact. */
export class Slots {
  private readonly indexing = new Map<string, Promise<unknown>>();

  constructor(
    readonly redis: RedisConnection,
    readonly keys: Keys,
    readonly settings: Settings,
  ) {}

  /** Publishers that come while a slot is being indexed share that one command. */
  index({ id, end }: Slot): Promise<unknown> {
    const sent =
      this.indexing.get(id) ??
      this.command('ZADD', this.keys.index, String(end), id).finally(() => this.indexing.delete(id));
    this.indexing.set(id, sent);
    return sent;
  }

  /** Those that end after `time`. Each value is in exactly one, and they last a while even if they are rolled up meanwhile. */
  async after(time: number): Promise<Slot[]> {
    // In this order, a slot that has left the first index is found in its successor.
    const fine = await this.command<Buffer[]>('ZRANGEBYSCORE', this.keys.index, `(${time}`, '+inf');
    const [rolled, hidden] = await this.redis.script<Buffer[][]>(LIST, this.keys.rolled, [`(${time}`]);
    const gone = new Set(hidden.map(String));
    const ids = [...rolled, ...fine].map(String).filter((id) => !gone.has(id));
    return ids.map((id) => this.keys.slot(id));
  }

  async merged({ keys: [, merged] }: Slot): Promise<StoredWindow> {
    const fields = (await this.command<Buffer[]>('HKEYS', merged)).map(String);
    return {
      names: fields.filter((field) => field !== VERSION_FIELD).map((field): string => JSON.parse(field)),
      read: async (names) =>
        recordsIn(names.length > 0 ? await this.command('HMGET', merged, ...names.map(metricField)) : []),
    };
  }

  /** Relative, so that Redis's clock does not matter. It is never so short that the data could go while it is read. */
  timeToLive({ end }: Slot, afterEnd = this.settings.horizonMs): string {
    return String(Math.max(MINUTE, Math.ceil(end + afterEnd - this.settings.now())));
  }

  command<Reply>(name: string, key: string, ...args: string[]): Promise<Reply> {
    return this.redis.send(key, [name, key, ...args]);
  }
}

/** What `work` gives for each slot, with some under way at once. */
export async function* inTurns<T>(slots: readonly Slot[], work: (slot: Slot) => Promise<T>): AsyncGenerator<[Slot, T]> {
  for (let first = 0; first < slots.length; first += SLOTS_AT_ONCE) {
    const group = slots.slice(first, first + SLOTS_AT_ONCE);
    for (const [index, result] of (await Promise.all(group.map(work))).entries()) yield [group[index], result];
  }
}

function* recordsIn(fields: readonly (Buffer | null)[]): Iterable<SeriesRecord> {
  for (const field of fields) if (field) yield* decodeRecords(field);
}
