// What is where in Redis. docs/format.md describes this layout.
import { decodeBatch, type SeriesRecord } from '@ogive/telemetry';
import { uncounted } from '../deduplication-keys.js';
import type { Span } from '../settings.js';

/**
 * One window of one shard, or a rolled-up window. Its keys share a hash tag, so one script can change them all in a
 * cluster.
 */
export interface Slot extends Span {
  /**
   * `start:end:shard`, the member in an index. In place of the shard, a rolled-up window has `r` and a name of its own.
   * A slot that takes the batches of a closed one has `:n` after that one's id.
   */
  readonly id: string;
  readonly isRolledUp: boolean;
  /** The slot's keys, in the order in which the scripts take them. */
  readonly keys: readonly [pending: string, merged: string, dedupKeys: string, revisable: string];
}

export class Keys {
  readonly index: string;
  readonly rolled: readonly [index: string, hidden: string, version: string];
  readonly series: readonly [list: string, isWhole: string, ranks: string, characters: string];
  readonly state: string;
  readonly layouts: string;
  readonly damaged: string;
  readonly units: string;

  constructor(private readonly prefix: string) {
    this.index = `${prefix}:v1:windows`;
    this.rolled = [`${prefix}:v2:{rolled}:windows`, `${prefix}:v2:{rolled}:hidden`, `${prefix}:v2:{rolled}:version`];
    this.series = [
      `${prefix}:v2:{series}:list`,
      `${prefix}:v2:{series}:whole`,
      `${prefix}:v3:{series}:ranks`,
      `${prefix}:v3:{series}:characters`,
    ];
    [this.state, this.layouts, this.damaged, this.units] = ['state', 'layouts', 'damaged', 'units'].map(
      (name) => `${prefix}:v3:${name}`,
    );
  }

  slot(id: string): Slot {
    const [start, end] = id.split(':').map(Number);
    const key = (name: string): string => `${this.prefix}:v1:{${id}}:${name}`;
    const keys = [key('pending'), key('merged'), key('receipts'), key('revisable')] as const;
    return { id, start, end, isRolledUp: id.includes('r'), keys };
  }

  /** The slot that takes batches after `number` closings of `slot`. Successor 0 is the slot itself. */
  successorOf(slot: Slot, number: number): Slot {
    return number === 0 ? slot : this.slot(`${slot.id}:${number}`);
  }

  times(shard: number): [times: string, floor: string] {
    return [`${this.prefix}:v2:{times:${shard}}:times`, `${this.prefix}:v2:{times:${shard}}:floor`];
  }
}

export const metricField = (name: string): string => JSON.stringify(name);
export const VERSION_FIELD = 'version';

/**
 * The series that a pending entry adds. An entry is the ranges that were counted before, usually none, and then a
 * batch.
 */
export function pendingRecords(entry: Uint8Array): readonly SeriesRecord[] {
  // The ranges are ASCII, and the first byte of a batch is not.
  const start = entry.findIndex((byte) => byte >= 0x80);
  return uncounted(
    decodeBatch(entry.subarray(start)),
    Buffer.from(entry.subarray(0, Math.max(start, 0))).toString('latin1'),
  );
}

/** The shard of a source. This hash is part of the stored layout: a repeat must reach the shard that knows of it. */
export function shardOf(text: string, shards: number): number {
  let sum = 0;
  for (let index = 0; index < text.length; index++) sum = (sum * 31 + text.charCodeAt(index)) % 1_000_003;
  return sum % shards;
}
