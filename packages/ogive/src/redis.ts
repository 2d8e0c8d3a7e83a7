export { type RedisClient, RedisStore, type RedisStoreOptions } from '@ogive/collector';
