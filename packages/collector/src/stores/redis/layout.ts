// What is where in Redis. docs/format.md describes this layout.
import { decodeBatch, type SeriesRecord } from '@ogive/telemetry';
import { uncounted } from '../receipts.js';
import type { Span } from '../rolling-up.js';

/** One window of one shard, or a rolled-up window. Its keys share a hash tag, so one script can change them all in a cluster. */
export interface Slot extends Span {
  /** `start:end:shard`, the member in an index. In place of the shard, a rolled-up window has `r` and a name of its own. */
  readonly id: string;
  readonly isRolledUp: boolean;
  /** As the scripts take them. */
  readonly keys: readonly [pending: string, merged: string, receipts: string, revisable: string];
}

export class Keys {
  readonly index: string;
  readonly rolled: readonly [index: string, hidden: string, version: string];
  readonly series: readonly [list: string, isWhole: string];

  constructor(private readonly prefix: string) {
    this.index = `${prefix}:v1:windows`;
    this.rolled = [`${prefix}:v2:{rolled}:windows`, `${prefix}:v2:{rolled}:hidden`, `${prefix}:v2:{rolled}:version`];
    this.series = [`${prefix}:v2:{series}:list`, `${prefix}:v2:{series}:whole`];
  }

  slot(id: string): Slot {
    const [start, end] = id.split(':').map(Number);
    const key = (name: string): string => `${this.prefix}:v1:{${id}}:${name}`;
    const keys = [key('pending'), key('merged'), key('receipts'), key('revisable')] as const;
    return { id, start, end, isRolledUp: id.includes('r'), keys };
  }

  times(shard: number): [times: string, floor: string] {
    return [`${this.prefix}:v2:{times:${shard}}:times`, `${this.prefix}:v2:{times:${shard}}:floor`];
  }
}

export const metricField = (name: string): string => JSON.stringify(name);
export const VERSION_FIELD = 'version';

/** The series of a pending entry that no earlier entry has. It is a receipt, usually empty, and then a batch. */
export function pendingRecords(entry: Buffer): readonly SeriesRecord[] {
  // A receipt is ASCII, and the first byte of a batch is not.
  const start = entry.findIndex((byte) => byte >= 0x80);
  return uncounted(decodeBatch(entry.subarray(start)), entry.toString('latin1', 0, start));
}

/** Part of the layout: a repeat must reach the shard that knows of it. */
export function shardOf(text: string, shards: number): number {
  let sum = 0;
  for (let index = 0; index < text.length; index++) sum = (sum * 31 + text.charCodeAt(index)) % 1_000_003;
  return sum % shards;
}
