export { type Deletion, type RedisClient, RedisStore, type RedisStoreOptions, type Rollup } from '@ogive/store';
