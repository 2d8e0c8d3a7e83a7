import { encodeRecords, paced, type SeriesRecord, type Steps } from '@ogive/telemetry';
import { FoldBacklog } from '../backlog.js';
import { DeletedSeries, type Doomed } from '../deletion.js';
import { EARLIER_WINDOWS, type Fold } from '../folding.js';
import type { Policy } from '../grace.js';
import type { CompactionSteps, Draft } from '../maintenance.js';
import { UNMETERED } from '../meter.js';
import { HOUR, MINUTE, REVISION_MS, type Span } from '../settings.js';
import type { OnCounted } from '../store.js';
import { eachOf, type StoredWindow } from '../stored-window.js';
import { metricField, type Slot, VERSION_FIELD } from './layout.js';
import { CLOSE, COMMIT, CONDEMN, OLDEST, OUTDATE, SETTLE, STATUS, SWAP, WRITE } from './scripts.js';
import type { SharedState } from './shared-state.js';
import { inGroups, type Slots } from './slots.js';

/** How long a slot outlasts its roll-up, for the queries that began before. */
export const GRACE_MS = 10 * MINUTE;

/**
 * The most passes of one deletion. a roll-up that began before a pass of deletion can bring back what it removed, and
 * the next pass finds that.
 */
const DELETION_PASSES = 3;

type Status = [pending: number, revisable: number, weight: number];

/** A slot, with the version of the roll-ups that was read before the slot was listed. */
export interface ListedSlot extends Slot {
  readonly version: string;
}

/**
 * Merges, rolls up and deletes in Redis. Any number of processes may compact at once, and any of them may die at any
 * point.
 */
export class RedisCompactor implements CompactionSteps<ListedSlot> {
  /** The pending batches, by their slots' ids. */
  readonly backlog: FoldBacklog<string>;

  constructor(
    private readonly slots: Slots,
    private readonly state: SharedState,
    private readonly onSettled: OnCounted,
  ) {
    this.backlog = new FoldBacklog((id) => this.nextFold(slots.keys.slot(id)), slots.settings);
  }

  async begin(policy: Policy): Promise<void> {
    const { now, maxReceipts, rollups } = this.slots.settings;
    const all = await this.slots.after(policy.now - policy.horizonMs);
    const backlogs: [Slot, number, number][] = [];
    let weights = 0;
    for await (const [slot, [pending, revisable, weight]] of inGroups(all.reverse(), (each) => this.statusOf(each))) {
      weights += weight;
      const mustClose = weight > 0 && weights > maxReceipts && slot.end <= now();
      if (mustClose) await this.close(slot, 'forget');
      backlogs.push([slot, pending, mustClose || now() - slot.end >= REVISION_MS ? revisable : 0]);
    }
    // Fold the oldest window first, since a window's limits look at those before it.
    for (const backlog of backlogs.reverse()) await this.drain(...backlog);
    if (rollups.length > 0) await this.deleteHidden();
  }

  async windows({ now, horizonMs }: Policy): Promise<ListedSlot[]> {
    const version = String((await this.slots.command('GET', this.slots.keys.rolled[2])) ?? 0);
    return (await this.slots.after(now - horizonMs)).map((slot) => ({ ...slot, version }));
  }

  /** The new window is written hidden. One script then shows it, and hides the windows that it replaces. */
  async draft({ start, end, parts }: Span & { parts: ListedSlot[] }): Promise<Draft> {
    const { slots } = this;
    const { keys, redis, settings } = slots;
    for (const part of parts) if (!part.isRolledUp) await this.finish(part);
    const draft = keys.slot(`${start}:${end}:r${crypto.randomUUID()}`);
    // The draft is hidden from the start, so that it is deleted if it is never finished.
    await slots.command('ZADD', keys.rolled[1], String(settings.now() + HOUR), draft.id);
    return {
      parts: await Promise.all(parts.map((part) => slots.merged(part))),
      write: (name, records) =>
        redis.script(WRITE, draft.keys, [metricField(name), encodeRecords(records), slots.timeToLive(draft)]),
      show: async () => {
        await slots.quarantine.recorded();
        const swap = [parts[0].version, draft.id, end, settings.now() + GRACE_MS, ...parts.map(({ id }) => id)];
        await redis.script(SWAP, keys.rolled, swap.map(String));
      },
    };
  }

  async end({ now, horizonMs }: Policy): Promise<void> {
    await this.trimIndexes(now - horizonMs);
    await this.slots.quarantine.forget(({ end }) => end <= now - horizonMs);
    // A full Redis refuses the state, and the next compaction saves it again.
    await this.state.save().catch(() => {});
  }

  /** Deletes the doomed series from every window, and gives their number. */
  async delete(doomed: Doomed): Promise<number> {
    const { slots } = this;
    const deleted = new DeletedSeries();
    for (let pass = 0, isDone = false; pass < DELETION_PASSES && !isDone; pass++) {
      isDone = pass > 0;
      const all = await slots.after(Number.MIN_SAFE_INTEGER);
      for await (const { slot, merged, unmerged } of slots.read(all, doomed.name, UNMETERED)) {
        const isWaiting = await paced(hasDoomed(unmerged, doomed));
        if (isWaiting) {
          // The slot's revisable batches become final, or a revision would bring the series back.
          const [pending, revisable] = await this.statusOf(slot);
          await this.drain(slot, pending, revisable);
        }
        // A damaged field has no series, and goes with its whole metric.
        if (!isWaiting && !(merged && (doomed.isWhole || (await paced(hasDoomed(merged, doomed)))))) continue;
        const keys = await this.deleteFrom(slot, doomed);
        deleted.add(keys);
        if (keys.length > 0) isDone = false;
      }
      await slots.redis.script(OUTDATE, slots.keys.rolled, []);
    }
    return deleted.count;
  }

  /** The fold of a slot's oldest pending batches. Its commit changes nothing if another compactor's came first. */
  private async nextFold(slot: Slot): Promise<Fold | undefined> {
    const { slots } = this;
    const version = await this.versionOf(slot);
    const [entries, stored] = await Promise.all([
      slots.redis.script<Buffer[]>(OLDEST, slot.keys, []),
      slots.merged(slot),
    ]);
    if (entries.length === 0) return undefined;
    function* batches(): Iterable<readonly SeriesRecord[]> {
      for (const entry of entries) yield slots.quarantine.pendingIn(slot, entry);
    }
    const fields: (string | Uint8Array)[] = [];
    return {
      batchCount: entries.length,
      batches: batches(),
      stored,
      earlier: () => this.before(slot),
      async write(series) {
        const [field, bytes] = fieldOf(series.name, await paced(series.records()));
        fields.push(field, bytes);
        return bytes.length;
      },
      remove: (name) => void fields.push(...fieldOf(name, [])),
      commit: (rest) => this.commit(slot, version, entries.length, fields, rest),
    };
  }

  private deleteFrom(slot: Slot, doomed: Doomed): Promise<string[]> {
    const { slots } = this;
    const { name, matches } = doomed;
    return this.backlog.mutex.run(async () => {
      for (;;) {
        const version = await this.versionOf(slot);
        const bytes = await slots.command<Buffer | null>('HGET', slot.keys[1], metricField(name));
        const [keys, kept]: [string[], SeriesRecord[]] = [[], []];
        const records = bytes ? slots.quarantine.seriesIn(slot, name, bytes) : [];
        await paced(eachOf(records, (record) => (matches(record.key) ? keys.push(record.key) : kept.push(record))));
        if (!bytes || (keys.length === 0 && !doomed.isWhole)) return keys;
        if (await this.commit(slot, version, 0, fieldOf(name, kept))) return keys;
      }
    });
  }

  /**
   * The version of a slot's merged series, which a fold reads first. If anything read later has changed, so has the
   * version, and the commit is refused.
   */
  private async versionOf({ keys: [, merged] }: Slot): Promise<string> {
    return String((await this.slots.command('HGET', merged, VERSION_FIELD)) ?? 0);
  }

  private async commit(
    slot: Slot,
    version: string,
    entries: number,
    fields: readonly (string | Uint8Array)[],
    rest: Uint8Array | '' = '',
  ): Promise<number> {
    const { slots } = this;
    await slots.quarantine.recorded();
    return slots.redis.script(COMMIT, slot.keys, [version, String(entries), slots.timeToLive(slot), rest, ...fields]);
  }

  /** The windows before a slot's, in the same shard, since a source keeps to its shard. */
  private async before({ id, start, end }: Slot): Promise<StoredWindow[]> {
    const { slots } = this;
    const ids = await slots.command<Buffer[]>(
      'ZRANGEBYSCORE',
      slots.keys.index,
      String(start - 6 * EARLIER_WINDOWS * (end - start)),
      String(start),
    );
    const earlier = ids
      .map(String)
      .filter((each) => each.split(':')[2] === id.split(':')[2])
      .slice(-EARLIER_WINDOWS);
    return Promise.all(earlier.reverse().map((each) => slots.merged(slots.keys.slot(each))));
  }

  /**
   * Counts a slot's batches. This also lengthens the slot's life, which a publisher with a shorter retention or
   * `lateMs` has set.
   */
  private statusOf(slot: Slot): Promise<Status> {
    const { slots } = this;
    const { lateMs, now } = slots.settings;
    const dedupKeysMs = slot.end + lateMs > now() ? slots.timeToLive(slot, lateMs) : '';
    return slots.redis.script(STATUS, slot.keys, [slots.timeToLive(slot), dedupKeysMs]);
  }

  private close(slot: Slot, dedupKeys: 'keep' | 'forget'): Promise<unknown> {
    return this.slots.redis.script(CLOSE, slot.keys, [
      this.slots.timeToLive(slot, this.slots.settings.lateMs + HOUR),
      dedupKeys,
    ]);
  }

  /** Folds only the batches that were pending at the start, or steady publishing would keep this from ever ending. */
  private async drain(slot: Slot, pending: number, revisable: number): Promise<void> {
    const { slots } = this;
    for (let left = revisable, batches: Buffer[] = []; left > 0; left -= batches.length || left) {
      batches = await slots.redis.script<Buffer[]>(SETTLE, slot.keys, [String(left), slots.timeToLive(slot)]);
      const records: SeriesRecord[] = [];
      await paced(eachOf(batches, (batch) => records.push(...slots.quarantine.pendingIn(slot, batch))));
      await this.onSettled(records);
    }
    await this.backlog.fold(slot.id, pending + revisable);
  }

  /** Merges all of a slot's values and closes it, so that it never changes again. */
  private async finish(slot: Slot): Promise<void> {
    await this.close(slot, 'keep');
    for (;;) {
      const [pending, revisable] = await this.statusOf(slot);
      if (pending + revisable === 0) return;
      await this.drain(slot, pending, revisable);
    }
  }

  /**
   * Deletes the hidden slots that are due. A slot stays hidden until nothing of it is left, but for the mark that it is
   * closed.
   */
  private async deleteHidden(): Promise<void> {
    const { slots } = this;
    const { keys, redis, settings } = slots;
    for (const id of (await redis.script<Buffer[]>(CONDEMN, keys.rolled, [String(settings.now())])).map(String)) {
      const slot = keys.slot(id);
      await slots.command('DEL', slot.keys[1]);
      await slots.command('ZREM', slot.isRolledUp ? keys.rolled[0] : keys.index, id);
      await slots.command('ZREM', keys.rolled[1], id);
    }
  }

  /**
   * Removes expired slots from the indexes. Only Redis's own expiry deletes data, so a process with a shorter retention
   * takes nothing from one with a longer.
   */
  private async trimIndexes(horizon: number): Promise<void> {
    const { slots } = this;
    const { keys, settings } = slots;
    for (const index of [keys.index, ...(settings.rollups.length > 0 ? [keys.rolled[0]] : [])]) {
      const ids = await slots.command<Buffer[]>('ZRANGEBYSCORE', index, '-inf', String(horizon));
      const expired = ids.map((id) => keys.slot(String(id)));
      for await (const [{ id }, left] of inGroups(expired, (slot) => slots.command<number>('EXISTS', ...slot.keys))) {
        if (left === 0) await slots.command('ZREM', index, id);
      }
    }
  }
}

function* hasDoomed(records: Iterable<SeriesRecord>, { matches }: Doomed): Steps<boolean> {
  for (const { key } of records) {
    if (matches(key)) return true;
    yield;
  }
  return false;
}

function fieldOf(name: string, records: readonly SeriesRecord[]): [string, string | Uint8Array] {
  return [metricField(name), records.length > 0 ? encodeRecords(records) : ''];
}
