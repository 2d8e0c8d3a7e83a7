import { eventually, expectRefusal, expectRejection, RedisServer, sample } from '@ogive/testing';
import IoRedis from 'ioredis';
import { createClient, createSentinel } from 'redis';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { batchOf, MINUTE, NOON, totals } from '../../telemetry/test/support/batches.js';
import { RedisStore } from '../src/entries/index.js';

const redis = {};
beforeAll(async () => {
  redis.server = await RedisServer.start('--appendonly', 'yes', '--appendfsync', 'always');
  redis.client = await createClient({ url: redis.server.url })
    .on('error', () => {})
    .connect();
});
afterAll(async () => {
  redis.client.destroy();
  await redis.server.stop();
});

const storeAt = (prefix, options?) => new RedisStore(redis.client, { prefix, now: () => NOON, ...options });
const keyOf = (prefix, name, start = NOON) => `${prefix}:v1:{${start}:${start + MINUTE}:0}:${name}`;

test('after compaction, what a query reads does not grow with the publishers', async () => {
  const sizes = [];
  for (const publishers of [3, 1200]) {
    const store = storeAt(`size${publishers}`, { autoCompact: false });
    await Promise.all(Array.from({ length: publishers }, () => store.publish(batchOf([['ms', {}, [1, 2, 3]]]))));
    await store.compact();
    expect(await redis.client.exists(keyOf(`size${publishers}`, 'pending'))).toBe(0);
    sizes.push(await redis.client.hStrLen(keyOf(`size${publishers}`, 'merged'), '"ms"'));
  }
  expect(sizes[1] - sizes[0]).toBeLessThan(10);
});

test('publishing compacts unasked, and a new window finishes the one before', async () => {
  const store = storeAt('auto');
  for (let turn = 0; turn < 300; turn++) await store.publish(batchOf([['ms', {}, [1]]], { time: NOON - MINUTE }));
  await eventually(async () => (await redis.client.lLen(keyOf('auto', 'pending', NOON - MINUTE))) <= 128);
  await store.publish(batchOf([['ms', {}, [1]]]));
  await eventually(async () => (await redis.client.exists(keyOf('auto', 'pending', NOON - MINUTE))) === 0);
});

test('Redis itself expires the keys', async () => {
  const store = storeAt('ttl', { retentionMs: 60 * MINUTE, lateMs: 10 * MINUTE, autoCompact: false });
  await store.publish(batchOf([['ms', {}, [1]]]));
  await store.compact();
  await store.publish(batchOf([['ms', {}, [1]]]));
  const minutes = ['pending', 'merged', 'receipts'].map(async (name) =>
    Math.ceil((await redis.client.pTTL(keyOf('ttl', name))) / MINUTE),
  );
  expect(await Promise.all(minutes)).toEqual([61, 61, 11]);
});

test('while Redis is down, callers get a clear error and can publish their batch later', async () => {
  const [store, before, during] = [storeAt('down'), batchOf([['ms', {}, [1]]]), batchOf([['ms', {}, [2]]])];
  await store.publish(before);
  await redis.server.crash();
  await eventually(() => !redis.client.isReady);
  await expectRejection(store.publish(during), 'UNAVAILABLE', /not connected.*counts once/);
  await expectRejection(store.query({ name: 'ms' }), 'UNAVAILABLE');

  await redis.server.restart();
  await eventually(() => redis.client.isReady);
  expect(await store.publish(before)).toBe(false);
  expect(await store.publish(during)).toBe(true);
  expect(totals(await store.query({ name: 'ms' }))).toEqual([['ms', {}, 2, 3]]);
});

test('a Redis that hangs gives an error in time', async () => {
  const batch = batchOf([['ms', {}, [1]]]);
  await redis.server.cli('client', 'pause', '60000', 'write');
  await expectRejection(storeAt('hang', { timeoutMs: 50 }).publish(batch), 'UNAVAILABLE', /no answer in 50 ms/);
  await redis.server.cli('client', 'unpause');
  await storeAt('hang').publish(batch);
  expect(totals(await storeAt('hang').query({ name: 'ms' }))).toEqual([['ms', {}, 1, 1]]);
});

test.each([false, true])('a full Redis gets room from a compaction, with autoCompact %s', async (autoCompact) => {
  const server = await RedisServer.start('--maxmemory-policy', 'noeviction');
  const client = await createClient({ url: server.url }).connect();
  onTestFinished(() => client.close().then(() => server.stop()));
  const [filling, store] = [false, autoCompact].map(
    (autoCompact) => new RedisStore(client, { now: () => NOON, autoCompact }),
  );
  const batch = () => batchOf([['ms', {}, sample('lognormal', 1000)]]);
  for (let turn = 0; turn < 1500; turn++) await filling.publish(batch());
  const used = Number(/used_memory:(\d+)/.exec(await server.cli('info', 'memory'))[1]);
  await server.cli('config', 'set', 'maxmemory', String(used - 500_000));

  const late = batch();
  await expectRejection(store.publish(late), 'UNAVAILABLE', /OOM/);
  if (!autoCompact) await store.compact();
  await eventually(() => store.publish(late));
  expect((await store.query({ name: 'ms' }))[0].sketch.count).toBe(1_501_000);
});

test.each([
  [
    'redis',
    (address) =>
      createSentinel({ name: 'main', sentinelRootNodes: [address] })
        .on('error', () => {})
        .connect(),
  ],
  ['ioredis', (address) => new IoRedis({ name: 'main', sentinels: [address] }).on('error', () => {})],
])("through Sentinel and %s, publishing goes on after the primary's crash", async (_, connect) => {
  const servers = await RedisServer.startSentinel();
  const client = await connect({ host: '127.0.0.1', port: servers[0].port });
  onTestFinished(async () => {
    await (client.status ? client.disconnect() : client.destroy());
    for (const server of servers) await server.stop();
  });
  const store = new RedisStore(client, { now: () => NOON, timeoutMs: 1000, autoCompact: false });
  const [before, after] = [1, 2].map((value) => batchOf([['ms', {}, [value]]]));
  await store.publish(before);
  await eventually(async () => (await servers[2].cli('keys', '*')).includes('pending'));
  await servers[1].crash();
  await eventually(() => store.publish(after).then(() => true));
  expect(await store.publish(before)).toBe(false);
  expect(totals(await store.query({ name: 'ms' }))).toEqual([['ms', {}, 2, 3]]);
});

test('any other client is refused at once', () => {
  const ioredis = new IoRedis(redis.server.url, { lazyConnect: true });
  for (const client of [
    null,
    redis.server.url,
    {},
    { sendCommand() {} },
    redis.client.legacy(),
    redis.client.multi(),
    ioredis.pipeline(),
  ]) {
    expectRefusal(() => new RedisStore(client), 'INVALID_VALUE', /redis 5 or later, or of ioredis/);
  }
  expectRefusal(() => new RedisStore(Promise.resolve(redis.client)), 'INVALID_VALUE', /Await/);
  const replicas = new IoRedis.Cluster([redis.server.url], { lazyConnect: true, scaleReads: 'all' });
  expectRefusal(() => new RedisStore(replicas), 'INVALID_VALUE', /primaries/);
});
