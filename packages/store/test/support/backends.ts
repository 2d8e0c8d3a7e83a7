import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { RedisServer } from '@ogive/testing';
import IoRedis from 'ioredis';
import IoRedis5 from 'ioredis-5';
import { createClient, createClientPool, createCluster, createSentinel } from 'redis';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished } from 'vitest';
import { MINUTE, NOON, totals } from '../../../telemetry/test/support/batches.js';
import { DiskStore } from '../../src/entries/disk.js';
import { MemoryStore, RedisStore } from '../../src/entries/index.js';

export function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ogive-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export async function openOnDisk(folder, options?) {
  const store = await DiskStore.open(folder, options);
  onTestFinished(() => store.close());
  return store;
}

let prefixes = 0;

async function redisBackend(servers, client, shards) {
  // ioredis connects by itself.
  if (!client.status) await client.connect();
  return {
    create: (options) => new RedisStore(client, { prefix: `test${prefixes++}`, shards, ...options }),
    client,
    async stop() {
      await (client.status ? client.disconnect() : client.destroy());
      for (const server of servers) await server.stop();
    },
  };
}

const addressOf = ({ port }) => ({ host: '127.0.0.1', port });

export const BACKENDS = {
  memory: async () => ({ create: (options) => new MemoryStore(options), stop() {} }),
  'a folder': async () => ({ create: (options) => openOnDisk(newFolder(), options), stop() {} }),
  async Redis() {
    const server = await RedisServer.start();
    return redisBackend([server], createClient({ url: server.url }), 1);
  },
  async 'a Redis cluster'() {
    const nodes = await RedisServer.startCluster();
    return redisBackend(nodes, createCluster({ rootNodes: nodes.map(({ url }) => ({ url })) }), 4);
  },
  async 'Redis, through a pool'() {
    const server = await RedisServer.start();
    return redisBackend([server], createClientPool({ url: server.url }), 1);
  },
  async 'Redis, through Sentinel'() {
    const servers = await RedisServer.startSentinel();
    return redisBackend(servers, createSentinel({ name: 'main', sentinelRootNodes: [addressOf(servers[0])] }), 1);
  },
  ...Object.fromEntries(
    Object.entries({ 'ioredis 5': IoRedis5, 'ioredis 6': IoRedis }).flatMap(([name, Client]) =>
      Object.entries({
        async [`Redis, through ${name}`]() {
          const server = await RedisServer.start();
          return redisBackend([server], new Client(server.url, { keyPrefix: 'app:' }), 1);
        },
        async [`a Redis cluster, through ${name}`]() {
          const nodes = await RedisServer.startCluster();
          return redisBackend(nodes, new Client.Cluster(nodes.map(addressOf)), 4);
        },
        async [`Redis, through ${name} and Sentinel`]() {
          const servers = await RedisServer.startSentinel();
          return redisBackend(servers, new Client({ name: 'main', sentinels: [addressOf(servers[0])] }), 1);
        },
      }),
    ),
  ),
};

/** For a `describe` block: makes stores of one backend, on a clock that starts each test at noon. */
export function useBackend(name) {
  const context = { time: NOON };
  beforeAll(async () => {
    context.backend = await BACKENDS[name]();
  });
  beforeEach(() => {
    context.time = NOON;
  });
  afterAll(() => context.backend.stop());
  const create = (options?) =>
    context.backend.create({ now: () => context.time, retentionMs: 120 * MINUTE, ...options });
  return { context, create };
}

/** Compaction must never change an answer. */
export async function expectTotals(store, query, expected) {
  expect(totals(await store.query(query))).toEqual(expected);
  await store.compact();
  expect(totals(await store.query(query))).toEqual(expected);
}
