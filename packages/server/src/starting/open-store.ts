import { OgiveError } from '@ogive/core';
import { MINUTE, RedisStore, type ServedStore } from '@ogive/store';
import { DiskStore } from '@ogive/store/disk';
import type { ServeOptions } from './options.js';
import { connectTo } from './redis.js';
import { retentionIn } from './retention.js';

export interface OpenStore {
  readonly store: ServedStore;
  /** Where the data is, for people. */
  readonly place: string;
  close(): void | Promise<void>;
}

export async function openStore(options: ServeOptions, onError: (error: unknown) => void): Promise<OpenStore> {
  const { data, redis, redisPrefix: prefix, redisShards: shards, maxReceipts, maxSeries } = options;
  const usual = { ...retentionIn(undefined) };
  const given = {
    maxReceipts,
    maxSeries,
    onError,
    ...(options.retention !== undefined && retentionIn(options.retention)),
  };
  if (redis === undefined) {
    if (prefix !== undefined || shards !== undefined)
      throw new OgiveError('INVALID_OPTION', '--redis-prefix and --redis-shards need --redis.');
    const store = await DiskStore.openWith(data, given, usual);
    return { store, place: data, close: () => store.close() };
  }
  const { client, close } = await connectTo(redis, onError);
  try {
    const store = new RedisStore(client, { ...given, prefix, shards });
    await store.load(usual);
    return { store, place: 'Redis', close };
  } catch (error) {
    close();
    throw error;
  }
}

/**
 * Stores compact when batches come. This also does when none do, and tells of failures. Gives the function that ends
 * it.
 */
export function keepCompacting(maintain: () => Promise<void>, onError: (error: unknown) => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isStopped = false;
  const compact = async (): Promise<void> => {
    await maintain().catch((error: unknown) => isStopped || onError(error));
    if (!isStopped) timer = setTimeout(compact, MINUTE);
  };
  void compact();
  return () => {
    isStopped = true;
    clearTimeout(timer);
  };
}
