export { ArrivalTimes } from '../arrival-times.js';
export { Background } from '../background.js';
export { damageIn } from '../damage.js';
export { batchId } from '../deduplication-keys.js';
export { checkDeletion, type Deletion } from '../deletion.js';
export { retentionInWords } from '../grace.js';
export { MemoryStore } from '../memory/memory-store.js';
export { MAX_KINDS, MergeBuffer } from '../merge-buffer.js';
export { costOfBytes, costOfText, type Meter } from '../meter.js';
export { Mutex } from '../mutex.js';
export { isCorruption, Notice } from '../notices.js';
export type { Query, QueryResult } from '../query.js';
export type { RedisClient } from '../redis/clients.js';
export { RedisStore, type RedisStoreOptions } from '../redis/redis-store.js';
export { type Presentation, Selection } from '../selection.js';
export {
  checkSettings,
  DAY,
  HOUR,
  MINUTE,
  type Rollup,
  type Span,
  type StoreOptions,
  startOf,
  WINDOWS_IN_SPAN,
} from '../settings.js';
export type { ReceivingStore, ServedStore, Store } from '../store.js';
export { tagsOf } from '../tag-usage.js';
export { writeAtomically } from '../write-atomically.js';
