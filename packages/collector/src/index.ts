export { Collector, type CollectorOptions } from './collector.js';
export { MemoryStore } from './stores/memory-store.js';
export type { RedisClient } from './stores/redis-clients.js';
export { RedisStore, type RedisStoreOptions } from './stores/redis-store.js';
export type { Query, Store, StoreOptions } from './stores/store.js';
export { writeAtomically } from './write-atomically.js';
