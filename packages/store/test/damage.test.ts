import { cpSync, existsSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, expectRejection, RedisServer, range } from '@ogive/testing';
import IoRedis from 'ioredis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Collector } from '../../server/src/entries/collector.js';
import { batchOf, MINUTE, NOON, totals } from '../../telemetry/test/support/batches.js';
import { DiskStore } from '../src/entries/disk.js';
import { RedisStore } from '../src/entries/index.js';
import { expectTotals, newFolder, openOnDisk } from './support/backends.js';

const [HOUR, DAY] = [60 * MINUTE, 1440 * MINUTE];
const rollups = [{ windowMs: HOUR, retentionMs: 30 * DAY }];
/** A value whose bytes are found nowhere else. */
const MARKED = 1234.56789;
const MARK = Buffer.from(Float64Array.of(MARKED).buffer);

function flipMarks(bytes) {
  expect(bytes.includes(MARK)).toBe(true);
  for (let at = bytes.indexOf(MARK); at >= 0; at = bytes.indexOf(MARK)) bytes[at] ^= 1;
  return bytes;
}

async function ioRedis(options?, ...settings) {
  const server = await RedisServer.start(...settings);
  const client = new IoRedis(server.url, options);
  onTestFinished(() => server.stop(client.disconnect()));
  return client;
}

/** Each gives a function that opens the store, and one that damages every copy of the marked value. */
const PLACES = {
  async 'a folder'() {
    const folder = newFolder();
    const path = join(folder, 'ogive.db');
    return [(options) => openOnDisk(folder, options), () => writeFileSync(path, flipMarks(readFileSync(path)))];
  },
  async Redis() {
    const client = await ioRedis({ stringNumbers: true });
    async function damage() {
      const [pending, merged] = ['pending', 'merged'].map(
        (key) => `ogive:v1:{${NOON + MINUTE}:${NOON + 2 * MINUTE}:0}:${key}`,
      );
      const entry = await client.lindexBuffer(pending, -1);
      if (entry) await client.lset(pending, -1, flipMarks(entry));
      else await client.hset(merged, '"ms"', flipMarks(await client.hgetBuffer(merged, '"ms"')));
    }
    return [(options) => new RedisStore(client, { autoCompact: false, ...options }), damage];
  },
};

describe.each(Object.keys(PLACES))('in %s', (name) => {
  test.each([
    ['a sketch', 'a query'],
    ['a sketch', 'a roll-up'],
    ['a batch', 'a query'],
    ['a batch', 'a roll-up'],
  ])('damage to %s that %s finds costs only that', async (what, finder) => {
    const [[open, damage], told, clock] = [await PLACES[name](), [], { time: NOON + 20 * MINUTE }];
    const options = {
      rollups,
      now: () => clock.time,
      onError: (error) => error.code === 'CORRUPT_DATA' && told.push(error.message),
    };
    let store = await open(options);
    for (const minute of range(0, 2)) {
      await store.publish(
        batchOf(
          Array.from(range(1, 8), (id) => ['ms', { id }, [1]]),
          { time: NOON + minute * MINUTE },
        ),
      );
    }
    await store.compact();
    await store.publish(batchOf([['ms', { id: 9 }, [MARKED]]], { time: NOON + MINUTE }));
    if (what === 'a sketch') await store.compact();
    await store.close?.();
    await damage();

    store = await open(options);
    const partial = async (query) =>
      (await store.query({ name: 'ms', ...query })).map((result) => [result.sketch.sum, result.partial]);
    if (finder === 'a query') {
      expect(await partial({ step: 15 * MINUTE })).toEqual([[24, true]]);
      expect(await partial({ to: NOON + 1 })).toEqual([[8, undefined]]);
    }
    clock.time += 2 * DAY;
    await store.compact();
    expect(await partial({ step: MINUTE })).toEqual([[24, true]]);
    expect(told).toHaveLength(1);
    expect(told[0]).toMatch(
      what === 'a sketch'
        ? /"ms", in the 1 minute from 2030-01-01T12:01/
        : /batch, in the 1 minute from 2030-01-01T12:01/,
    );
  });
});

test('a malformed database is CORRUPT_DATA with the remedy, and no sender is told that it is their fault', async () => {
  const folder = newFolder();
  await (await openOnDisk(folder)).close();
  const path = join(folder, 'ogive.db');
  writeFileSync(path, readFileSync(path).fill(0xff, 16_384));
  const error = await DiskStore.open(folder).catch((each) => each);
  expect(error.code).toBe('CORRUPT_DATA');
  expect(error.message).toEqual(expect.stringMatching(/restore a backup/));
  const collector = new Collector({ store: { publish: () => Promise.reject(error) }, now: () => NOON, onError() {} });
  const body = batchOf([['ms', {}, [1]]]).toBytes();
  expect((await collector.fetch(new Request('http://localhost/', { method: 'POST', body }))).status).toBe(503);
});

test('a backup made during writes is whole, and a stale log is not replayed onto it', async () => {
  const [live, backup, crashed, options] = [newFolder(), newFolder(), newFolder(), { now: () => NOON }];
  const store = await openOnDisk(live, options);
  const batches = Array.from(range(1, 300), () =>
    batchOf([
      ['a', {}, [1]],
      ['b', {}, [1]],
    ]),
  );
  await Promise.all(batches.slice(0, 100).map((batch) => store.publish(batch)));
  const copied = store.backup(backup);
  for (const batch of batches.slice(100)) await store.publish(batch);
  await copied;
  await expectRejection(store.backup(live), 'UNAVAILABLE', /in use/);
  expect(readdirSync(backup)).toEqual(['ogive.db']);

  cpSync(join(live, 'ogive.db-wal'), join(crashed, 'ogive.db-wal'));
  cpSync(join(backup, 'ogive.db'), join(crashed, 'ogive.db'));
  const [restored, copy] = [await openOnDisk(crashed, options), await openOnDisk(backup, options)];
  const [[, , count]] = totals(await copy.query({ name: 'a' }));
  expect(count >= 100 && count < 300).toBe(true);
  for (const name of ['a', 'b']) await expectTotals(restored, { name }, [[name, {}, count, count]]);
  for (const batch of batches) await restored.publish(batch);
  await expectTotals(restored, { name: 'a' }, [['a', {}, 300, 300]]);
});

test('an owner on another mount keeps the folder while it shows life, and one that has lost it stops', async () => {
  const folder = newFolder();
  const foreign = join(folder, 'owner-0123.elsewhere.lease');
  writeFileSync(foreign, '');
  const beat = setInterval(() => utimesSync(foreign, new Date(), new Date()), 100);
  await expectRejection(DiskStore.open(folder), 'UNAVAILABLE', /in use/).finally(() => clearInterval(beat));
  const store = await DiskStore.open(folder);
  expect(existsSync(foreign)).toBe(false);
  rmSync(
    join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.lease')),
    ),
  );
  await eventually(() =>
    store.check().then(
      () => false,
      ({ message }) => /taken by another/.test(message),
    ),
  );
  await expectRejection(store.close(), 'UNAVAILABLE', /not whole without/);
});

test('a check of Redis fails whenever writes do, and a compaction that fails unasked is told of', async () => {
  const [client, otherPrimary, told] = [await ioRedis(), await ioRedis(), []];
  const store = new RedisStore(client, { now: () => NOON, onError: (error) => told.push(error.message) });
  for (const [harm, cure, cause] of [
    [['config', 'set', 'maxmemory', '1'], ['config', 'set', 'maxmemory', '0'], /OOM/],
    [['config', 'set', 'min-replicas-to-write', '1'], ['config', 'set', 'min-replicas-to-write', '0'], /NOREPLICAS/],
    [['replicaof', '127.0.0.1', otherPrimary.options.port], ['replicaof', 'no', 'one'], /READONLY|read.only/],
  ]) {
    await store.check();
    await client.call(...harm);
    await expectRejection(store.check(), 'UNAVAILABLE', cause);
    await client.call(...cure);
  }
  await client.call('acl', 'setuser', 'default', '-ltrim');
  await store.publish(batchOf([['ms', {}, [1]]]));
  await eventually(() => told.some((message) => /can't run this command|ltrim/i.test(message)));
});
