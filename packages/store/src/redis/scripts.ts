// Each change to Redis is one of these scripts, and so happens whole or not at all.
import { FOLD_BATCHES, FOLD_BYTES } from '../backlog.js';
import { MAX_RANGES_LENGTH } from '../deduplication-keys.js';
import { ESTABLISHED_MS, MAX_LISTED, MAX_LISTED_CHARACTERS } from '../series-cache.js';
import { HOUR } from '../settings.js';
import { VERSION_FIELD } from './layout.js';

/**
 * Lengthens a key's life. a key's life is never shortened, so that no wrong clock or option in one process takes what
 * another has stored.
 */
const KEEP = `local function keep(key, ms)
  if redis.call('PTTL', key) < tonumber(ms) then redis.call('PEXPIRE', key, ms) end
end`;
const SLOT = `${KEEP}
local pending, merged, dedupKeys, revisable = unpack(KEYS)`;

/**
 * Adds a batch to a slot. Gives the outcome, and for `taken` the ranges that were counted before, the pending entries,
 * and 1 if it is the slot's first batch. A slot that takes no batches is `closed` if it still knows that this one is
 * new, and otherwise `forgetful`.
 */
export const PUBLISH = `${SLOT}
local id, first, stop, payload, dataMs, dedupKeysMs, revision, weight, maxWeight, isLate, isRolledUp, inherited = unpack(ARGV)
local held = revision ~= '' and redis.call('HGET', revisable, id)
if held then
  if tonumber(string.match(held, '^%d+')) >= tonumber(revision) then return {'repeat'} end
  redis.call('HSET', revisable, id, revision .. ' ' .. payload)
  return {'revised'}
end
local counted, closed, total = unpack(redis.call('HMGET', dedupKeys, id, 'closed', 'weight'))
if isLate == 'true' then return {'late'} end
local hasDedupKeys = redis.call('HLEN', dedupKeys) > (closed and 1 or 0)
if not hasDedupKeys and (closed or isRolledUp == 'true' or redis.call('EXISTS', pending, merged, revisable) > 0) then
  return {'forgetful', inherited}
end
if counted and revision ~= '' then return {'repeat'} end
counted = counted or inherited
local covered, moved = tonumber(first), true
while moved do
  moved = false
  for low, high in string.gmatch(counted, '(%d+)-(%d+),') do
    if tonumber(low) <= covered and covered < tonumber(high) then covered, moved = tonumber(high), true end
  end
end
if covered >= tonumber(stop) then return {'repeat'} end
if closed then return {'closed', counted} end
if #counted > ${MAX_RANGES_LENGTH} then return {'scattered'} end
if tonumber(total or 0) >= tonumber(maxWeight) then return {'busy'} end
local length = 0
if revision == '' then length = redis.call('RPUSH', pending, counted == '' and payload or counted .. payload)
else redis.call('HSET', revisable, id, revision .. ' ' .. payload) end
local meeting = '-' .. first .. ','
local opened = string.sub(counted, -#meeting) == meeting and string.sub(counted, 1, -#meeting - 1) or counted .. first
redis.call('HSET', dedupKeys, id, opened .. '-' .. stop .. ',', 'weight', (total or 0) + weight)
keep(revision == '' and pending or revisable, dataMs)
keep(dedupKeys, dedupKeysMs)
return {'taken', counted, length, total and 0 or 1}`;

/**
 * Gives, as of one moment: a metric's merged series or '', and packed, the batches not merged yet that have the text
 * `sign`. If those would pass `most` bytes, it gives only their size.
 */
export const READ = `${SLOT}
local field, sign, most = unpack(ARGV)
local found, size = {}, redis.call('HSTRLEN', merged, field)
for _, entries in ipairs({redis.call('LRANGE', pending, 0, -1), redis.call('HVALS', revisable)}) do
  for _, entry in ipairs(entries) do
    if string.find(entry, sign, 1, true) then found[#found + 1], size = entry, size + #entry end
  end
end
if size > tonumber(most) then return size end
for index, entry in ipairs(found) do found[index] = #entry .. ' ' .. entry end
return {redis.call('HGET', merged, field) or '', table.concat(found)}`;

/** Gives the oldest pending entries, as many as one fold takes. */
export const OLDEST = `${SLOT}
local found, size = {}, 0
repeat
  local some = redis.call('LRANGE', pending, #found, #found + 15)
  for _, entry in ipairs(some) do
    if size >= ${FOLD_BYTES} or #found >= ${FOLD_BATCHES} then return found end
    found[#found + 1], size = entry, size + #entry
  end
until #some == 0
return found`;

/** Gives the first of the metrics' fields that are asked for, up to about a megabyte, with '' for one that is missing. */
export const FIELDS = `${SLOT}
local found, size = {}, 0
while #found < #ARGV and size < 2 ^ 20 do
  found[#found + 1] = redis.call('HGET', merged, ARGV[#found + 1]) or ''
  size = size + #found[#found]
end
return found`;

/**
 * Keeps the data and the deduplication keys for so many ms. Gives: its pending and revisable batches, and its
 * deduplication keys' weight.
 */
export const STATUS = `${SLOT}
for _, key in ipairs({pending, merged, revisable}) do keep(key, ARGV[1]) end
if ARGV[2] ~= '' then keep(dedupKeys, ARGV[2]) end
return {redis.call('LLEN', pending), redis.call('HLEN', revisable), tonumber(redis.call('HGET', dedupKeys, 'weight') or 0)}`;

/**
 * Closes a slot, which then takes no more batches. With `forget`, its deduplication keys go. Like `COMMIT`, it removes
 * something first.
 */
export const CLOSE = `${SLOT}
if ARGV[2] == 'forget' then redis.call('DEL', dedupKeys) else redis.call('HDEL', dedupKeys, 'closed') end
redis.call('HSET', dedupKeys, 'closed', 1)
keep(dedupKeys, ARGV[1])`;

/** Makes some revisable batches pending, up to what one fold takes, and gives them. */
export const SETTLE = `${SLOT}
local most, dataMs = unpack(ARGV)
local ids, batches, size = redis.call('HKEYS', revisable), {}, 0
for index = 1, math.min(#ids, tonumber(most), ${FOLD_BATCHES}) do
  if size >= ${FOLD_BYTES} then break end
  local held = redis.call('HGET', revisable, ids[index])
  batches[index] = string.sub(held, string.find(held, ' ', 1, true) + 1)
  redis.call('HDEL', revisable, ids[index])
  redis.call('RPUSH', pending, batches[index])
  keep(pending, dataMs)
  size = size + #held
end
return batches`;

/**
 * Takes: the version that was read, how many entries were merged, ms to keep the data, an entry to put back or '',
 * then fields and values, where '' deletes. Gives 0 and changes nothing if another compactor came first. It trims first: a full Redis
 * refuses a script whose first write takes memory, and lets any other finish.
 */
export const COMMIT = `${SLOT}
if (redis.call('HGET', merged, '${VERSION_FIELD}') or '0') ~= ARGV[1] then return 0 end
local pendingMs = redis.call('PTTL', pending)
redis.call('LTRIM', pending, ARGV[2], -1)
redis.call('HINCRBY', merged, '${VERSION_FIELD}', 1)
if ARGV[4] ~= '' then
  redis.call('LPUSH', pending, ARGV[4])
  keep(pending, math.max(tonumber(ARGV[3]), pendingMs))
end
for index = 5, #ARGV, 2 do
  if ARGV[index + 1] == '' then redis.call('HDEL', merged, ARGV[index])
  else redis.call('HSET', merged, ARGV[index], ARGV[index + 1]) end
end
keep(merged, math.max(tonumber(ARGV[3]), pendingMs))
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
 * Finishes a roll-up. Takes the version that was read, the new window's id and end, when to delete its parts, and their
 * ids. Shows the one and hides the others, unless the version has changed.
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

/**
 * Changes the version of the roll-ups, so that none that is under way will be shown. Like `COMMIT`, it removes
 * something first.
 */
export const OUTDATE = `${ROLLED}
redis.call('ZREM', hidden, '')
redis.call('INCR', version)`;

/** Gives a batch's time, or else `late` or `busy`. It follows `ArrivalTimes`. */
export const TIME = `
local times, floorKey = unpack(KEYS)
local id, estimate, expired, oldestTaken, evictable, leeway, most, keepMs = unpack(ARGV)
local known = redis.call('ZSCORE', times, id)
if known then return known end
redis.call('ZREMRANGEBYSCORE', times, '-inf', '(' .. expired)
local floor = tonumber(redis.call('GET', floorKey) or oldestTaken)
if floor > tonumber(evictable) or floor < tonumber(oldestTaken) then floor = tonumber(oldestTaken) end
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

/**
 * Puts series on the store's list. Takes the present time, and for each series its key, until when to list it, and its
 * rank. The characters of the ranked keys are counted afresh each hour, since an earlier release does not keep that
 * count.
 */
export const SIGHT = `
local list, _, ranks, counter = unpack(KEYS)
local counted = tonumber(redis.call('GET', counter) or '')
local characters = counted or 0
for _, key in ipairs(counted and {} or redis.call('ZRANGE', ranks, 0, -1)) do characters = characters + #key end
local function unlist(key)
  redis.call('ZREM', list, key)
  characters = characters - #key * redis.call('ZREM', ranks, key)
end
for _, key in ipairs(redis.call('ZRANGEBYSCORE', list, '-inf', ARGV[1], 'LIMIT', 0, 1000)) do unlist(key) end
for place = 2, #ARGV, 3 do
  local key, listedUntil, rank = ARGV[place], tonumber(ARGV[place + 1]), tonumber(ARGV[place + 2])
  local known, ranked = tonumber(redis.call('ZSCORE', list, key) or ''), tonumber(redis.call('ZSCORE', ranks, key) or '')
  redis.call('ZADD', list, math.max(known or listedUntil, listedUntil), key)
  local added = redis.call('ZADD', ranks, math.max(rank, ranked or (known and rank + ${ESTABLISHED_MS}) or rank), key)
  characters = characters + #key * added
end
local left = redis.call('ZCARD', ranks)
while left > ${MAX_LISTED} or (left > 0 and characters > ${MAX_LISTED_CHARACTERS}) do
  for _, key in ipairs(redis.call('ZRANGE', ranks, 0, math.max(left - ${MAX_LISTED} - 1, 0))) do
    unlist(key)
    left = left - 1
  end
end
if characters ~= counted then
  redis.call('SET', counter, characters, 'PX', counted and math.max(redis.call('PTTL', counter), 1) or ${HOUR})
end`;

/**
 * Compares and sets a key. Takes the text that it should have, and its new one. Gives 0 and changes nothing if it has
 * another.
 */
export const REPLACE = `
if (redis.call('GET', KEYS[1]) or '') ~= ARGV[1] then return 0 end
redis.call('SET', KEYS[1], ARGV[2])
return 1`;

/** A write for the health check. It fails wherever a batch would: on a replica, and when Redis is full. */
export const PROBE = `
redis.call('SET', KEYS[1], 1)
redis.call('DEL', KEYS[1])`;
