// The entry point `ogive/redis`.
export type { RedisClient } from './stores/redis-connection.js';
export { RedisStore, type RedisStoreOptions } from './stores/redis-store.js';
