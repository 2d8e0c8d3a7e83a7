import { decodeBatch, encodeRecords, paced, type SeriesRecord } from '@ogive/telemetry';
import { fold } from '../folding.js';
import { dueRollup, rolledUp, type Span } from '../rolling-up.js';
import { HOUR, MINUTE, REVISION_MS } from '../settings.js';
import { metricField, pendingRecords, type Slot, VERSION_FIELD } from './layout.js';
import { CLOSE, COMMIT, CONDEMN, SETTLE, STATUS, SWAP, WRITE } from './scripts.js';
import { inTurns, type Slots } from './slots.js';

/** The most batches that one step merges or settles. */
const STEP = 512;
/** How long a slot outlasts its roll-up, for the queries that began before. */
export const GRACE_MS = 10 * MINUTE;

type Status = [pending: number, revisable: number, weight: number];

/** Any number of processes may compact at once, and any of them may die at any point. */
export class Compactor {
  constructor(
    private readonly slots: Slots,
    private readonly onSettled: (records: readonly SeriesRecord[]) => void,
  ) {}

  async compact(): Promise<void> {
    const { now, horizonMs, maxReceipts, rollups } = this.slots.settings;
    const fine = (await this.slots.after(now() - horizonMs)).filter(({ isRolledUp }) => !isRolledUp);
    let weights = 0;
    for await (const [slot, [pending, revisable, weight]] of inTurns(fine.reverse(), (each) => this.statusOf(each))) {
      weights += weight;
      const mustClose = weight > 0 && weights > maxReceipts && slot.end <= now();
      if (mustClose) await this.close(slot);
      await this.drain(slot, pending, mustClose || now() - slot.end >= REVISION_MS ? revisable : 0);
    }
    if (rollups.length > 0) {
      await this.deleteHidden();
      while (await this.rollUpOne());
    }
    await this.trimIndexes();
  }

  /** Merges the oldest pending entries, unless another compactor commits first. */
  async foldSome(slot: Slot): Promise<void> {
    const { slots } = this;
    const [pending, merged] = slot.keys;
    // The version is read first. If anything read after it has changed, so has it, and the commit is refused.
    const version = (await slots.command<Buffer | null>('HGET', merged, VERSION_FIELD)) ?? '0';
    const [entries, stored] = await Promise.all([
      slots.command<Buffer[]>('LRANGE', pending, '0', String(STEP - 1)),
      slots.merged(slot),
    ]);
    if (entries.length === 0) return;
    const result = await fold(decoded(entries), stored, slots.settings);
    const values: (string | Uint8Array)[] = [];
    for (const name of result.changed.keys()) {
      values.push(metricField(name), encodeRecords(await paced(result.merged.records(name))));
    }
    await slots.redis.script(COMMIT, slot.keys, [version, String(entries.length), slots.timeToLive(slot), ...values]);
  }

  /** A publisher that knows nothing of roll-ups, as one of an earlier release, lets a slot expire before its turn. */
  private statusOf(slot: Slot): Promise<Status> {
    const { slots } = this;
    return slots.redis.script(STATUS, slot.keys, [slots.settings.rollups.length > 0 ? slots.timeToLive(slot) : '']);
  }

  private close(slot: Slot): Promise<unknown> {
    return this.slots.redis.script(CLOSE, slot.keys, [this.slots.timeToLive(slot, this.slots.settings.lateMs + HOUR)]);
  }

  /** Only as many as there were, or steady publishing would keep this from ever ending. */
  private async drain(slot: Slot, pending: number, revisable: number): Promise<void> {
    const { slots } = this;
    for (let left = revisable; left > 0; left -= STEP) {
      const batches = await slots.redis.script<Buffer[]>(SETTLE, slot.keys, [String(STEP), slots.timeToLive(slot)]);
      for (const batch of batches) this.onSettled(decodeBatch(batch).records);
    }
    for (let left = pending + revisable; left > 0; left -= STEP) await this.foldSome(slot);
  }

  /** Whether there was one to do. The new window is written unseen, and one script then puts it in its parts' place. */
  private async rollUpOne(): Promise<boolean> {
    const { slots } = this;
    const { keys, redis, settings } = slots;
    const version = (await slots.command<Buffer | null>('GET', keys.rolled[2])) ?? '0';
    const due = dueRollup(await slots.after(settings.now() - settings.horizonMs), settings);
    if (!due) return false;
    for (const part of due.parts) if (!part.isRolledUp) await this.finish(part);
    const draft = await this.draftOf(due);
    const parts = await Promise.all(due.parts.map((part) => slots.merged(part)));
    for await (const [name, records] of rolledUp(parts, settings)) {
      await redis.script(WRITE, draft.keys, [metricField(name), encodeRecords(records), slots.timeToLive(draft)]);
    }
    const deleteAt = String(settings.now() + GRACE_MS);
    await redis.script(SWAP, keys.rolled, [
      version,
      draft.id,
      String(draft.end),
      deleteAt,
      ...due.parts.map(({ id }) => id),
    ]);
    return true;
  }

  /** Afterwards all of the slot's values are merged, and it never changes again. */
  private async finish(slot: Slot): Promise<void> {
    await this.close(slot);
    for (;;) {
      const [pending, revisable] = await this.statusOf(slot);
      if (pending + revisable === 0) return;
      await this.drain(slot, pending, revisable);
    }
  }

  /** It is hidden from the start, so that it is deleted if it is never finished. */
  private async draftOf({ start, end }: Span): Promise<Slot> {
    const { keys, settings } = this.slots;
    const draft = keys.slot(`${start}:${end}:r${crypto.randomUUID()}`);
    await this.slots.command('ZADD', keys.rolled[1], String(settings.now() + HOUR), draft.id);
    return draft;
  }

  /** A slot stays hidden until nothing of it is left, but for the mark that it is closed. */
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

  /** Only Redis deletes data. So a process with a shorter retention takes nothing from one with a longer. */
  private async trimIndexes(): Promise<void> {
    const { slots } = this;
    const { keys, settings } = slots;
    for (const index of [keys.index, ...(settings.rollups.length > 0 ? [keys.rolled[0]] : [])]) {
      const ids = await slots.command<Buffer[]>(
        'ZRANGEBYSCORE',
        index,
        '-inf',
        String(settings.now() - settings.horizonMs),
      );
      const expired = ids.map((id) => keys.slot(String(id)));
      for await (const [{ id }, left] of inTurns(expired, (slot) => slots.command<number>('EXISTS', ...slot.keys))) {
        if (left === 0) await slots.command('ZREM', index, id);
      }
    }
  }
}

function* decoded(entries: readonly Buffer[]): Iterable<readonly SeriesRecord[]> {
  for (const entry of entries) yield pendingRecords(entry);
}
