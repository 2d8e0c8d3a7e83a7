// What is where in Redis, and the scripts that change it. docs/format.md describes this layout.
import { decodeBatch, type SeriesRecord } from '@ogive/telemetry';
import { uncounted } from './receipts.js';

/** One window of one shard. Its keys share a hash tag, so one script can change them all in a cluster. */
export interface Slot {
  /** `start:end:shard`, the member in the index. */
  readonly id: string;
  readonly start: number;
  readonly end: number;
  /** Pending, merged and receipts, as the scripts take them. */
  readonly keys: readonly [string, string, string];
}

export function indexKey(prefix: string): string {
  return `${prefix}:v1:windows`;
}

export function slotOf(prefix: string, id: string): Slot {
  const [start, end] = id.split(':').map(Number);
  const key = (name: string): string => `${prefix}:v1:{${id}}:${name}`;
  return { id, start, end, keys: [key('pending'), key('merged'), key('receipts')] };
}

export const metricField = (name: string): string => JSON.stringify(name);
export const VERSION_FIELD = 'version';

/** The series of a pending entry that no earlier entry has. It is a receipt, usually empty, and then a batch. */
export function pendingRecords(entry: Buffer): readonly SeriesRecord[] {
  // A receipt is ASCII, and the first byte of a batch is not.
  const start = entry.findIndex((byte) => byte >= 0x80);
  return uncounted(decodeBatch(entry.subarray(start)), entry.toString('latin1', 0, start));
}

/**
 * Takes: batch id, first place, end place, payload, ms to keep the data, ms to keep the receipts.
 * Gives: the pending entries and the batches received in this slot; 0 and 0 for a repeat.
 */
export const PUBLISH = `
local receipt = redis.call('HGET', KEYS[3], ARGV[1]) or ''
local covered, moved = tonumber(ARGV[2]), true
while moved do
  moved = false
  for first, stop in string.gmatch(receipt, '(%d+)-(%d+),') do
    if tonumber(first) <= covered and covered < tonumber(stop) then covered, moved = tonumber(stop), true end
  end
end
if covered >= tonumber(ARGV[3]) then return {0, 0} end
local pending = redis.call('RPUSH', KEYS[1], receipt == '' and ARGV[4] or receipt .. ARGV[4])
redis.call('HSET', KEYS[3], ARGV[1], receipt .. ARGV[2] .. '-' .. ARGV[3] .. ',')
redis.call('PEXPIRE', KEYS[1], ARGV[5])
redis.call('PEXPIRE', KEYS[3], ARGV[6])
return {pending, redis.call('HLEN', KEYS[3])}`;

/** Takes: a metric's field. Gives: its merged series or '', and the pending entries, as of one moment. */
export const READ = `return {redis.call('HGET', KEYS[2], ARGV[1]) or '', redis.call('LRANGE', KEYS[1], 0, -1)}`;

/**
 * Takes: the version that was read, how many entries were merged, ms to keep the data, then fields and
 * values. Gives 0 and changes nothing if another compactor came first. It trims first: a full Redis refuses
 * a script whose first write takes memory, and lets any other finish.
 */
export const COMMIT = `
if (redis.call('HGET', KEYS[2], '${VERSION_FIELD}') or '0') ~= ARGV[1] then return 0 end
redis.call('LTRIM', KEYS[1], ARGV[2], -1)
redis.call('HINCRBY', KEYS[2], '${VERSION_FIELD}', 1)
for index = 4, #ARGV, 2 do redis.call('HSET', KEYS[2], ARGV[index], ARGV[index + 1]) end
redis.call('PEXPIRE', KEYS[2], ARGV[3])
return 1`;
