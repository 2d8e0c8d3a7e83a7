// One contract, for every store.
import { CKMS, ExponentialHistogram, fromBytes, fromJSON, GK, mergeAll } from '@ogive/core';
import { Batch, Registry } from '@ogive/telemetry';
import { Exact, eventually, expectRefusal, expectRejection, RedisServer, range, sample, split } from '@ogive/testing';
import IoRedis from 'ioredis';
import IoRedis5 from 'ioredis-5';
import { createClient, createClientPool, createCluster, createSentinel } from 'redis';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { AWKWARD, batchOf, MINUTE, NOON, totals } from '../../telemetry/test/support/batches.js';
import { MemoryStore, RedisStore } from '../src/index.js';

let prefixes = 0;

async function redisBackend(servers, client, shards) {
  // ioredis connects by itself.
  if (!client.status) await client.connect();
  return {
    create: (options) => new RedisStore(client, { prefix: `test${prefixes++}`, shards, ...options }),
    async stop() {
      await (client.status ? client.disconnect() : client.destroy());
      for (const server of servers) await server.stop();
    },
  };
}

const addressOf = ({ port }) => ({ host: '127.0.0.1', port });

const BACKENDS = {
  memory: async () => ({ create: (options) => new MemoryStore(options), stop() {} }),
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

describe.each(Object.keys(BACKENDS))('a store in %s', (name) => {
  const context = { time: NOON };
  const create = (options?) =>
    context.backend.create({ now: () => context.time, retentionMs: 120 * MINUTE, ...options });
  beforeAll(async () => {
    context.backend = await BACKENDS[name]();
  });
  beforeEach(() => {
    context.time = NOON;
  });
  afterAll(() => context.backend.stop());

  /** Compaction must never change an answer. */
  async function expectTotals(store, query, expected) {
    expect(totals(await store.query(query))).toEqual(expected);
    await store.compact();
    expect(totals(await store.query(query))).toEqual(expected);
  }

  test('merges publishers into the percentiles of all their values', async () => {
    const [store, values] = [create(), sample('lognormal', 300_000).sort()];
    await Promise.all(split(values, 300).map((part, host) => store.publish(batchOf([['ms', { host }, part]]))));
    const [{ sketch }, ...others] = await store.query({ name: 'ms' });
    expect([sketch.count, sketch.max, others]).toEqual([300_000, values.at(-1), []]);
    expect(new Exact(values).rankError(0.99, sketch.quantile(0.99))).toBeLessThan(0.001);
  });

  test('gives each result the span of the windows that it came from', async () => {
    const store = create();
    for (const [minutes, zone] of [
      [5, 'eu'],
      [2, 'eu'],
      [2, 'us'],
    ]) {
      await store.publish(batchOf([['ms', { zone }, [1]]], { time: NOON - minutes * MINUTE + 7000 }));
    }
    const results = await store.query({ name: 'ms', groupBy: ['zone'] });
    expect(results.map(({ startTime, endTime }) => [startTime, endTime].map((time) => (NOON - time) / MINUTE))).toEqual(
      [
        [5, 1],
        [2, 1],
      ],
    );
  });

  test('filters and groups by tags', async () => {
    const store = create();
    const rows = [
      ['ms', { zone: 'us', route: '/' }, [1]],
      ['ms', { zone: 'eu', route: '/' }, [2]],
      ['ms', { zone: 'eu', route: '/a' }, [4]],
      ['ms', { route: '/' }, [8]],
      ['other', { zone: 'eu' }, [16]],
    ];
    await store.publish(batchOf(rows).toBytes());
    await expectTotals(store, { name: 'ms', tags: { route: '/' }, groupBy: ['zone'] }, [
      ['ms', { zone: 'eu' }, 1, 2],
      ['ms', { zone: 'us' }, 1, 1],
      ['ms', {}, 1, 8],
    ]);
    await expectTotals(store, { name: 'ms', tags: { zone: 'eu' } }, [['ms', {}, 2, 6]]);
    await expectTotals(store, { name: 'ms', tags: { zone: 'mars' } }, []);
    await expectTotals(store, { name: 'unknown' }, []);
  });

  test('keeps any text apart', async () => {
    const [store, texts] = [create(), [...AWKWARD, 'version']];
    await store.publish(batchOf(texts.map((text, index) => [text, { [text]: text }, [index]])));
    for (const [index, text] of texts.entries()) {
      await expectTotals(store, { name: text, tags: { [text]: text }, groupBy: [text, 'toString'] }, [
        [text, { [text]: text }, 1, index],
      ]);
    }
  });

  test('answers for the windows that overlap a range', async () => {
    const store = create();
    for (const age of [0, 1, 2, 3])
      await store.publish(batchOf([['ms', {}, [2 ** age]]], { time: NOON - age * MINUTE }));
    await expectTotals(store, { name: 'ms', from: NOON - 2 * MINUTE, to: new Date(NOON) }, [['ms', {}, 2, 6]]);
    await expectTotals(store, { name: 'ms', from: NOON - 1, to: NOON + 1 }, [['ms', {}, 2, 3]]);
    await expectTotals(store, { name: 'ms', to: NOON - 3 * MINUTE }, []);
  });

  test('counts a repeated batch once, also after compaction and when repeats race', async () => {
    const [store, registry] = [create(), new Registry({ now: () => NOON })];
    const [first, second] = [1, 2].map((value) => {
      registry.sketch('ms').insert(value);
      return registry.drain();
    });
    const outcomes = await Promise.all([second, second.toBytes(), first, second].map((batch) => store.publish(batch)));
    expect(outcomes).toEqual([true, false, true, false]);
    await expectTotals(store, { name: 'ms' }, [['ms', {}, 2, 3]]);
    expect(await store.publish(first)).toBe(false);
    await expectTotals(store, { name: 'ms' }, [['ms', {}, 2, 3]]);
  });

  test('counts each series once, however its batch was split', async () => {
    const [store, batch] = [create(), batchOf(Array.from(range(1, 40), (id) => ['ms', { id }, [id]]))];
    const [small, large] = [batch.split(700), batch.split(1900)];
    await store.publish(small[2]);
    await store.compact();
    for (const payload of [large[1], ...Batch.fromBytes(large[0]).split(500), small[0]]) await store.publish(payload);
    expect(await store.publish(batch)).toBe(true);
    for (const payload of [batch, ...small, ...large]) expect(await store.publish(payload)).toBe(false);
    await expectTotals(store, { name: 'ms' }, [['ms', {}, 40, 820]]);
  });

  test('stays exact while publishers, compactors and readers run at once', async () => {
    const store = create();
    let acknowledged = 0;
    const publishers = Array.from({ length: 8 }, async () => {
      for (let turn = 0; turn < 100; turn++) {
        await store.publish(batchOf([['ms', {}, [1]]], { time: NOON - (turn % 2) * MINUTE }));
        acknowledged++;
      }
    });
    const others = Array.from({ length: 3 }, async () => {
      while (acknowledged < 800) {
        await store.compact();
        const least = acknowledged;
        const count = (await store.query({ name: 'ms' }))[0]?.sketch.count ?? 0;
        expect(count >= least && count <= acknowledged + 8).toBe(true);
      }
    });
    await Promise.all([...publishers, ...others]);
    await expectTotals(store, { name: 'ms' }, [['ms', {}, 800, 800]]);
  });

  test('forgets a window after the retention, and refuses batches that are too late or too early', async () => {
    const [store, batch] = [create({ lateMs: 10 * MINUTE }), batchOf([['ms', {}, [1]]])];
    await store.publish(batch);
    context.time = NOON + 11 * MINUTE;
    await expectRejection(store.publish(batch), 'LIMIT_EXCEEDED', /ms old/);
    await expectRejection(
      store.publish(batchOf([['ms', {}, [1]]], { time: NOON + 2000 * MINUTE })),
      'LIMIT_EXCEEDED',
      /ahead/,
    );
    context.time = NOON + 121 * MINUTE - 1;
    await expectTotals(store, { name: 'ms' }, [['ms', {}, 1, 1]]);
    context.time++;
    await expectTotals(store, { name: 'ms' }, []);
  });

  test('moves what is past its limits to overflow series', async () => {
    const [store, registry] = [create({ maxSeries: 2, maxMetrics: 1 }), new Registry({ now: () => NOON })];
    for (const [metric, id] of [
      ['ms', 1],
      ['ms', 2],
      ['ms', 3],
      ['ms', 1],
      ['ms', 4],
      ['new', 5],
      ['newer', 6],
    ]) {
      registry.sketch(metric, { id }).insert(id);
      await store.publish(registry.drain());
      await store.compact();
    }
    await eventually(async () => (await store.query({ name: 'newer' })).length === 0);
    await expectTotals(store, { name: 'ms', groupBy: ['id'] }, [
      ['ms', { id: '1' }, 2, 2],
      ['ms', { id: '2' }, 1, 2],
      ['ms', {}, 2, 7],
    ]);
    await expectTotals(store, { name: 'ogive.overflow' }, [['ogive.overflow', {}, 2, 11]]);
  });

  test('keeps kinds that cannot merge side by side, heaviest first', async () => {
    const store = create();
    const kinds = [() => new ExponentialHistogram(), () => new GK({ epsilon: 0.001 }), () => new GK({ epsilon: 0.1 })];
    for (const kind of kinds) await store.publish(batchOf([['ms', {}, [1]]], { create: kind }));
    await expectTotals(store, { name: 'ms' }, [
      ['ms', {}, 2, 2],
      ['ms', {}, 1, 1],
    ]);
    expect((await store.query({ name: 'ms' }))[0].sketch.options.epsilon).toBe(0.1);
  });

  test('merges rank summaries whose epsilons cross, and keeps each of many other targets', async () => {
    const store = create();
    const publish = (...pairs) => {
      const targets = pairs.map(([quantile, epsilon]) => ({ quantile, epsilon }));
      return store.publish(batchOf([['ms', {}, [1]]], { create: () => CKMS.targeted({ targets }) }));
    };
    await publish([0.5, 0.1], [0.9, 0.01]);
    await publish([0.5, 0.02], [0.9, 0.05]);
    for (const step of range(1, 400)) await publish([step / 1000, 0.01]);
    await store.compact();
    const [{ sketch }, ...others] = await store.query({ name: 'ms' });
    expect([sketch.count, sketch.options.targets.map(({ epsilon }) => epsilon)]).toEqual([2, [0.1, 0.05]]);
    expect(others.map((other) => other.sketch.count)).toEqual(Array(400).fill(1));
  });

  test('still answers after sketches that were forged so that their merge does not open', async () => {
    const store = create();
    const json = [...batchOf([['ms', {}, [0, 1.9]]])][0].sketch.toJSON();
    const weights = [13.000013 / 2, 13.000013 / 2];
    const forged = () =>
      fromJSON({ ...json, moments: { ...json.moments, count: 13 }, summary: { ...json.summary, weights } });
    expectRefusal(() => fromBytes(mergeAll([forged(), forged(), forged()]).toBytes()), 'CORRUPT_DATA');
    for (const _ of range(1, 3)) await store.publish(batchOf([['ms', {}, []]], { create: forged }));
    await store.compact();
    expect((await store.query({ name: 'ms' }))[0].sketch.count).toBe(39);
  });

  test('refuses a bad batch whole, and a bad query', async () => {
    const store = create();
    const { data } = batchOf([
      ['ms', { id: 1 }, [1]],
      ['ms', { id: 2 }, [2]],
    ]);
    const damaged = Batch.of({
      ...data,
      records: data.records.with(1, { ...data.records[1], bytes: new Uint8Array(5) }),
    });
    await expectRejection(store.publish(damaged.toBytes()), 'CORRUPT_DATA', /^In "ms"/);
    await expectRejection(store.publish({}), 'INVALID_VALUE');
    await expectTotals(store, { name: 'ms' }, []);
    for (const query of [
      {},
      { name: 'ms', groupBy: 'zone' },
      { name: 'ms', from: 2, to: 1 },
      { name: 'ms', to: 'now' },
    ]) {
      await expectRejection(store.query(query), 'INVALID_VALUE');
    }
  });
});
