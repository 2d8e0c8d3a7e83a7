// Each change to Redis is one of these scripts, and so happens whole or not at all.
import { MAX_RECEIPT_LENGTH } from '../receipts.js';
import { MAX_LISTED } from '../sightings.js';
import { VERSION_FIELD } from './layout.js';

const SLOT = 'local pending, merged, receipts, revisable = unpack(KEYS)';

/** Gives: the outcome, and for `taken` the receipt before, the pending entries, and 1 if it is the slot's first batch. */
export const PUBLISH = `${SLOT}
local id, first, stop, payload, dataMs, receiptsMs, revision, weight, maxWeight, isLate = unpack(ARGV)
local held = revision ~= '' and redis.call('HGET', revisable, id)
if held then
  if tonumber(string.match(held, '^%d+')) >= tonumber(revision) then return {'repeat'} end
  redis.call('HSET', revisable, id, revision .. ' ' .. payload)
  return {'revised'}
end
local receipt, closed, total = unpack(redis.call('HMGET', receipts, id, 'closed', 'weight'))
if closed or isLate == 'true' then return {'late'} end
if receipt and revision ~= '' then return {'repeat'} end
receipt = receipt or ''
local covered, moved = tonumber(first), true
while moved do
  moved = false
  for low, high in string.gmatch(receipt, '(%d+)-(%d+),') do
    if tonumber(low) <= covered and covered < tonumber(high) then covered, moved = tonumber(high), true end
  end
end
if covered >= tonumber(stop) then return {'repeat'} end
if #receipt > ${MAX_RECEIPT_LENGTH} then return {'scattered'} end
if tonumber(total or 0) >= tonumber(maxWeight) then return {'busy'} end
local length = 0
if revision == '' then length = redis.call('RPUSH', pending, receipt == '' and payload or receipt .. payload)
else redis.call('HSET', revisable, id, revision .. ' ' .. payload) end
local meeting = '-' .. first .. ','
local opened = string.sub(receipt, -#meeting) == meeting and string.sub(receipt, 1, -#meeting - 1) or receipt .. first
redis.call('HSET', receipts, id, opened .. '-' .. stop .. ',', 'weight', (total or 0) + weight)
redis.call('PEXPIRE', revision == '' and pending or revisable, dataMs)
redis.call('PEXPIRE', receipts, receiptsMs)
return {'taken', receipt, length, total and 0 or 1}`;

/** Gives, as of one moment: a metric's merged series or '', and the batches not merged yet that have the text `sign`. */
export const READ = `${SLOT}
local field, sign = unpack(ARGV)
local found = {}
for _, entries in ipairs({redis.call('LRANGE', pending, 0, -1), redis.call('HVALS', revisable)}) do
  for _, entry in ipairs(entries) do
    if string.find(entry, sign, 1, true) then found[#found + 1] = entry end
  end
end
return {redis.call('HGET', merged, field) or '', found}`;

/** Keeps the data for so many ms, unless that is ''. Gives: its pending and revisable batches, and its receipts' weight. */
export const STATUS = `${SLOT}
if ARGV[1] ~= '' then
  for _, key in ipairs({pending, merged, revisable}) do redis.call('PEXPIRE', key, ARGV[1]) end
end
return {redis.call('LLEN', pending), redis.call('HLEN', revisable), tonumber(redis.call('HGET', receipts, 'weight') or 0)}`;

/** The slot takes no more batches, and so needs no receipts. */
export const CLOSE = `${SLOT}
redis.call('DEL', receipts)
redis.call('HSET', receipts, 'closed', 1)
redis.call('PEXPIRE', receipts, ARGV[1])`;

/** Makes some revisable batches pending, and gives them. */
export const SETTLE = `${SLOT}
local most, dataMs = unpack(ARGV)
local ids, batches = redis.call('HKEYS', revisable), {}
for index = 1, math.min(#ids, tonumber(most)) do
  local held = redis.call('HGET', revisable, ids[index])
  batches[index] = string.sub(held, string.find(held, ' ', 1, true) + 1)
  redis.call('HDEL', revisable, ids[index])
  redis.call('RPUSH', pending, batches[index])
  redis.call('PEXPIRE', pending, dataMs)
end
return batches`;

/**
 * Takes: the version that was read, how many entries were merged, ms to keep the data, then fields and
 * values. Gives 0 and changes nothing if another compactor came first. It trims first: a full Redis refuses
 * a script whose first write takes memory, and lets any other finish.
 */
export const COMMIT = `${SLOT}
if (redis.call('HGET', merged, '${VERSION_FIELD}') or '0') ~= ARGV[1] then return 0 end
redis.call('LTRIM', pending, ARGV[2], -1)
redis.call('HINCRBY', merged, '${VERSION_FIELD}', 1)
for index = 4, #ARGV, 2 do redis.call('HSET', merged, ARGV[index], ARGV[index + 1]) end
redis.call('PEXPIRE', merged, ARGV[3])
return 1`;

/** Writes one metric of a rolled-up window. */
export const WRITE = `${SLOT}
redis.call('HSET', merged, ARGV[1], ARGV[2])
redis.call('PEXPIRE', merged, ARGV[3])`;

const ROLLED = 'local index, hidden, version = unpack(KEYS)';

/** Gives: the rolled-up windows that end after a time, and the hidden slots. */
export const LIST = `${ROLLED}
return {redis.call('ZRANGEBYSCORE', index, ARGV[1], '+inf'), redis.call('ZRANGE', hidden, 0, -1)}`;

/**
 * Takes: the version that was read, the new window's id and end, when to delete its parts, and their ids.
 * Shows the one and hides the others, unless the version has changed.
 */
export const SWAP = `${ROLLED}
if (redis.call('GET', version) or '0') ~= ARGV[1] then return 0 end
redis.call('ZREM', hidden, ARGV[2])
redis.call('INCR', version)
redis.call('ZADD', index, ARGV[3], ARGV[2])
for place = 5, #ARGV do redis.call('ZADD', hidden, ARGV[4], ARGV[place]) end
return 1`;

/**
 * Gives the hidden slots that are due to be deleted. One may be a slow roll-up's draft, which must then not be shown.
 * Like `COMMIT`, it removes something first.
 */
export const CONDEMN = `${ROLLED}
local ids = redis.call('ZRANGEBYSCORE', hidden, '-inf', ARGV[1])
if #ids > 0 then
  redis.call('ZREM', index, ids[1])
  redis.call('INCR', version)
end
return ids`;

/** Gives a batch's time, or else `late` or `busy`. It follows `ArrivalTimes`. */
export const TIME = `
local times, floorKey = unpack(KEYS)
local id, estimate, expired, evictable, leeway, most, keepMs = unpack(ARGV)
local known = redis.call('ZSCORE', times, id)
if known then return known end
redis.call('ZREMRANGEBYSCORE', times, '-inf', '(' .. expired)
local floor = math.max(tonumber(redis.call('GET', floorKey) or expired), tonumber(expired))
if tonumber(estimate) < floor + leeway then return 'late' end
if redis.call('ZCARD', times) >= tonumber(most) then
  local oldest = redis.call('ZRANGE', times, 0, 0, 'WITHSCORES')
  if tonumber(oldest[2]) > tonumber(evictable) then return 'busy' end
  redis.call('ZREM', times, oldest[1])
  if tonumber(oldest[2]) > floor then redis.call('SET', floorKey, oldest[2], 'PX', keepMs) end
end
redis.call('ZADD', times, estimate, id)
redis.call('PEXPIRE', times, keepMs)
return estimate`;

/** Takes: now, until when to list some series, and their keys. */
export const SIGHT = `
redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', ARGV[1])
for place = 3, #ARGV do
  local known = redis.call('ZSCORE', KEYS[1], ARGV[place])
  if not known or tonumber(known) < tonumber(ARGV[2]) then redis.call('ZADD', KEYS[1], ARGV[2], ARGV[place]) end
end
redis.call('ZREMRANGEBYRANK', KEYS[1], 0, -${MAX_LISTED + 1})`;
