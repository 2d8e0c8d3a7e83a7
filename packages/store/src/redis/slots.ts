import type { SeriesRecord } from '@ogive/telemetry';
import { Grace } from '../grace.js';
import { type Meter, PAGE_BYTES } from '../meter.js';
import { unpacked } from '../packing.js';
import { MINUTE, type Settings } from '../settings.js';
import type { StoredWindow } from '../stored-window.js';
import type { RedisConnection } from './connection.js';
import { type Keys, metricField, type Slot, VERSION_FIELD } from './layout.js';
import { RedisQuarantine } from './quarantine.js';
import { FIELDS, LIST, READ } from './scripts.js';

const SLOTS_AT_ONCE = 64;
/**
 * The most bytes that the slots of one read may have together. One that has more than its share is read again, alone.
 */
const GROUP_BYTES = 4 * PAGE_BYTES;
const FIRST_GROUP = 8;
const FIELDS_AT_ONCE = 256;

/** A metric's merged series in a slot, and the packed batches that may have more. */
type SlotContents = [merged: Buffer, unmerged: Buffer];

interface SlotRecords {
  readonly slot: Slot;
  readonly bytes: number;
  /** The metric's merged series, or `undefined` if the slot has no field for the metric. */
  readonly merged: readonly SeriesRecord[] | undefined;
  /** The series of the batches that are not merged yet, including those of other metrics. */
  readonly unmerged: Iterable<SeriesRecord>;
}

/** The slots of one store, for those who publish, query and compact. */
export class Slots {
  readonly grace: Grace;
  readonly quarantine: RedisQuarantine;
  private readonly indexing = new Map<string, Promise<unknown>>();

  constructor(
    readonly redis: RedisConnection,
    readonly keys: Keys,
    readonly settings: Settings,
  ) {
    this.grace = new Grace(settings);
    this.quarantine = new RedisQuarantine(redis, keys, settings);
  }

  /** Adds a slot to the index. Publishers that come while a slot is being indexed share that one command. */
  index({ id, end }: Slot): Promise<unknown> {
    const sent =
      this.indexing.get(id) ??
      this.command('ZADD', this.keys.index, String(end), id).finally(() => this.indexing.delete(id));
    this.indexing.set(id, sent);
    return sent;
  }

  /**
   * The slots that end after `time`. Each value is in exactly one, and they last a while even if they are rolled up
   * meanwhile.
   */
  async after(time: number): Promise<Slot[]> {
    // In this order, a slot that has left the first index is found in its successor.
    const fine = await this.command<Buffer[]>('ZRANGEBYSCORE', this.keys.index, `(${time}`, '+inf');
    const [rolled, hidden] = await this.redis.script<Buffer[][]>(LIST, this.keys.rolled, [`(${time}`]);
    const gone = new Set(hidden.map(String));
    const ids = [...rolled, ...fine].map(String).filter((id) => !gone.has(id));
    return ids.map((id) => this.keys.slot(id));
  }

  /** Whether a rolled-up window has the slot's time. */
  async isRolledUp({ start }: Slot): Promise<boolean> {
    const ids = await this.command<Buffer[]>(
      'ZRANGEBYSCORE',
      this.keys.rolled[0],
      `(${start}`,
      '+inf',
      'LIMIT',
      '0',
      '1',
    );
    return ids.some((id) => this.keys.slot(String(id)).start <= start);
  }

  async merged(slot: Slot): Promise<StoredWindow> {
    const [{ quarantine, redis }, [, merged]] = [this, slot.keys];
    const names: string[] = [];
    for (const field of await this.command<Buffer[]>('HKEYS', merged)) {
      try {
        if (String(field) !== VERSION_FIELD) names.push(JSON.parse(String(field)));
      } catch (cause) {
        quarantine.record(slot, undefined, field, cause);
      }
    }
    return {
      names,
      async *read(wanted) {
        for (let done = 0; done < wanted.length; ) {
          const asked = wanted.slice(done, done + FIELDS_AT_ONCE);
          for (const field of await redis.script<Buffer[]>(FIELDS, slot.keys, asked.map(metricField))) {
            const name = wanted[done++];
            yield [name, field.length > 0 ? quarantine.seriesIn(slot, name, field) : []];
          }
        }
      },
    };
  }

  /** For each of `slots`, the records of a metric. Each slot is read at one moment. */
  async *read(slots: readonly Slot[], name: string, meter: Meter): AsyncGenerator<SlotRecords> {
    const [{ quarantine }, field] = [this, metricField(name)];
    const read = (slot: Slot, most: number): Promise<SlotContents | number> =>
      this.redis.script(READ, slot.keys, [field, `[${field}`, String(most)]);
    function* recordsIn(slot: Slot, batches: Buffer): Iterable<SeriesRecord> {
      for (const entry of unpacked(batches)) yield* quarantine.pendingIn(slot, entry);
    }
    async function readLarge(slot: Slot, size: number): Promise<SlotContents> {
      await meter.wait(size > PAGE_BYTES ? 'first' : 'room');
      const found = await read(slot, meter.isFirst ? Number.MAX_SAFE_INTEGER : PAGE_BYTES);
      return typeof found === 'number' ? readLarge(slot, found) : found;
    }
    function readGroup(first: number, count: number): Promise<(SlotContents | number)[]> {
      const most = Math.min(Math.floor(GROUP_BYTES / count), PAGE_BYTES);
      const group = Promise.all(slots.slice(first, first + count).map((slot) => read(slot, most)));
      // The caller may stop before it needs this read-ahead, whose failure must then not go unhandled.
      group.catch(() => {});
      return group;
    }
    // Redis reads the next group while the caller works on one, and the sizes so far say how many slots that can have.
    for (let first = 0, next = readGroup(0, FIRST_GROUP); first < slots.length; ) {
      const group = await next;
      const largest = Math.max(
        ...group.map((found) => (typeof found === 'number' ? found : found[0].length + found[1].length)),
      );
      next = readGroup(first + group.length, Math.min(Math.ceil(GROUP_BYTES / 2 / largest), SLOTS_AT_ONCE));
      for (const found of group) {
        const slot = slots[first++];
        const [merged, unmerged] = typeof found === 'number' ? await readLarge(slot, found) : found;
        yield {
          slot,
          bytes: merged.length + unmerged.length,
          merged: merged.length > 0 ? quarantine.seriesIn(slot, name, merged) : undefined,
          unmerged: recordsIn(slot, unmerged),
        };
      }
    }
  }

  /**
   * How many more milliseconds a slot must last. The time is relative, so that Redis's clock does not matter. It is
   * never so short that the data could go while it is read.
   */
  timeToLive({ end }: Slot, afterEnd = this.grace.horizonMs): string {
    return String(Math.max(MINUTE, Math.ceil(end + afterEnd - this.grace.safeNow())));
  }

  command<Reply>(name: string, key: string, ...args: string[]): Promise<Reply> {
    return this.redis.send(key, [name, key, ...args]);
  }
}

/** What `work` gives for each slot, with some under way at once. */
export async function* inGroups<T>(
  slots: readonly Slot[],
  work: (slot: Slot) => Promise<T>,
): AsyncGenerator<[Slot, T]> {
  for (let first = 0; first < slots.length; first += SLOTS_AT_ONCE) {
    const group = slots.slice(first, first + SLOTS_AT_ONCE);
    for (const [index, result] of (await Promise.all(group.map(work))).entries()) yield [group[index], result];
  }
}
