// The files in golden/ are what users may have stored, and are never regenerated. Those of sketches are in packages/core.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { RedisServer } from '@ogive/testing';
import { Aggregator } from 'ogive/aggs';
import { DiskStore } from 'ogive/disk';
import { RedisStore } from 'ogive/redis';
import { Batch, Collector, MemoryStore, Registry } from 'ogive/telemetry';
import { createClient } from 'redis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { EVERYTHING } from '../packages/aggs/test/support/everything.js';
import { scratch } from './support/commands.js';

const read = (name, version = 1) => readFileSync(new URL(`./golden/v${version}/${name}`, import.meta.url));
const TIME = 1_800_000_000_000;
const now = () => TIME;

function expectSeries(series, batches) {
  const rows = Array.from(series, ({ name, tags, sketch }) => [
    name,
    tags.zone,
    sketch.count,
    sketch.sum,
    sketch.quantile(0.5),
  ]);
  expect(rows.sort()).toEqual([
    ['ms', 'eu', 3 * batches, 43.5 * batches, 2.5],
    ['ms', 'süd "2"', 2 * batches, 14 * batches, 7],
  ]);
}

/** It holds two batches, and still knows that the golden one is among them. */
async function expectStore(store) {
  expect(await store.publish(read('batch.bin'))).toBe(false);
  expectSeries(await store.query({ name: 'ms', groupBy: ['zone'] }), 2);
  await store.compact();
  expectSeries(await store.query({ name: 'ms', groupBy: ['zone'] }), 2);
}

test('a registry opens whole', () => expectSeries(Registry.fromBytes(read('registry.bin')), 1));

test('a registry with a window opens whole, and its values go on ageing', () => {
  const clock = { time: TIME };
  const registry = Registry.fromBytes(read('registry.bin', 2), { now: () => clock.time });
  expectSeries(registry, 1);
  const sums = [0, 20_000, 60_000].map((later) => {
    clock.time = TIME + later;
    return registry.recent('ms', { zone: 'eu' }).sum;
  });
  expect(registry.startTime).toEqual(TIME - 40_000);
  expect(sums).toEqual([43.5, 40, 0]);
});

test('a batch opens whole', () => {
  const batch = Batch.fromBytes(read('batch.bin'));
  expect(batch.source).toBe('web-1');
  expect(batch.sequence).toBe(1);
  expect(batch.startTime).toEqual(TIME);
  expect(batch.time).toEqual(TIME);
  expectSeries(batch, 1);
});

/** It also has a web vital of 40, which the golden beacon revises; and if it has `rollups`, an hour of two days ago. */
async function expectLaterStore(store, hasRollups) {
  await expectStore(store);
  const sums = async (query) => (await store.query(query)).map(({ sketch }) => [sketch.count, sketch.sum]);
  expect(await sums({ name: 'INP' })).toEqual([[1, 40]]);
  const request = new Request('http://localhost/', {
    method: 'POST',
    body: read('beacon.bin'),
    headers: { accept: '*/*;age=0;revision=2' },
  });
  await new Collector({ store, now: () => TIME + 90_000 }).fetch(request);
  expect(await sums({ name: 'INP', tags: { page: 'süd' } })).toEqual([[1, 900]]);
  expect(await sums({ name: 'old', groupBy: ['odd'] })).toEqual(
    hasRollups
      ? [
          [4, 16],
          [4, 20],
        ]
      : [],
  );
}

async function redisWith(commands) {
  const server = await RedisServer.start();
  const client = await createClient({ url: server.url }).connect();
  onTestFinished(() => client.close().then(() => server.stop()));
  for (const command of JSON.parse(commands))
    await client.sendCommand(command.map((text) => Buffer.from(text, 'latin1')));
  return new RedisStore(client, {
    now,
    shards: 4,
    autoCompact: false,
    rollups: [{ windowMs: 3_600_000, retentionMs: 30 * 86_400_000 }],
  });
}

test('a store snapshot opens whole', async () => {
  await expectStore(MemoryStore.fromBytes(read('store.bin'), { now }));
  await expectLaterStore(MemoryStore.fromBytes(read('store.bin', 2), { now }), false);
});

test('keys in Redis open whole, merged and pending, and their series are listed', async () => {
  const store = await redisWith(read('redis.json'));
  expect((await store.seriesKeys()).map((key) => JSON.parse(key)[2])).toEqual(['eu', 'süd "2"']);
  await expectStore(store);
  await expectLaterStore(await redisWith(read('redis.json', 2)), true);
});

test('a folder that was never closed opens whole', async () => {
  const files = ['ogive.db', 'ogive.db-wal'].map((name) => [name, gunzipSync(read(`disk/${name}.gz`))]);
  const store = await DiskStore.open(scratch(Object.fromEntries(files)), { now });
  onTestFinished(() => store.close());
  await expectLaterStore(store, true);
});

test("an aggregator's state opens whole", () => {
  const withScripts = (key, value) => (value === 'function' ? EVERYTHING.scripted.scripted_metric[key] : value);
  const { request, options, result } = JSON.parse(read('aggs.json'), withScripts);
  expect(JSON.parse(JSON.stringify(new Aggregator(request, options).merge(read('aggs.bin')).result()))).toEqual(result);
  expect(result.value_count.value).toBe(2100);
  expect(result.scripted.value).toBe(465);
});

test("a whole request's state opens whole", () => {
  const { request, options, response } = JSON.parse(read('aggs.json', 2));
  expect(new Aggregator(request, options).merge(read('aggs.bin', 2)).response()).toEqual(response);
  expect(response.hits.total.value).toBe(3);
  expect(response.aggregations.last.value_as_string).toBe('2026-12-23T10:00:00.000Z');
});

describe('what 1.1.0 wrote', () => {
  const stored = (name) => gunzipSync(readFileSync(new URL(`./golden/1.1.0/${name}.gz`, import.meta.url)));
  const KINDS = { digest: 'tdigest', gk: 'gk', histogram: 'exponential-histogram' };

  /** A batch has 8 series of each kind, and each of those the integers from 100 to 399. */
  function expectSketch({ name, sketch }, copies) {
    const { kind, count, sum, min, max } = sketch;
    expect({ kind, count, sum, min, max }).toEqual({
      kind: KINDS[name],
      count: 300 * copies,
      sum: 74_850 * copies,
      min: 100,
      max: 399,
    });
    const [low, high] = sketch.quantileBounds(0.5);
    expect(low <= 249 && high >= 249 && high - low < 60, `the median of ${name} from ${low} to ${high}`).toBe(true);
  }

  async function expectBatches(store, batches) {
    expect(await store.publish(stored('batch.bin'))).toBe(false);
    for (const _ of ['pending', 'compacted']) {
      for (const name of Object.keys(KINDS)) {
        const zones = await store.query({ name, groupBy: ['zone'] });
        expect(zones.map(({ tags }) => tags.zone).sort()).toEqual(['eu', 'süd']);
        for (const zone of zones) expectSketch(zone, 4 * batches);
      }
      await store.compact();
    }
  }

  test.each([
    ['registry.bin', (bytes) => Registry.fromBytes(bytes)],
    ['registry-window.bin', (bytes) => Registry.fromBytes(bytes, { now })],
    ['batch.bin', (bytes) => Batch.fromBytes(bytes)],
  ])('%s opens whole', (name, open) => {
    const series = [...open(stored(name))];
    expect(series).toHaveLength(24);
    for (const each of series) expectSketch(each, 1);
  });

  test("a registry's window opens whole", () => {
    const registry = Registry.fromBytes(stored('registry-window.bin'), { now });
    for (const name of Object.keys(KINDS)) {
      expectSketch({ name, sketch: registry.recent(name, { id: 0, zone: 'eu' }) }, 1);
    }
  });

  test('a store snapshot opens whole', () => expectBatches(MemoryStore.fromBytes(stored('store.bin'), { now }), 4));

  test('keys in Redis open whole', async () => expectBatches(await redisWith(stored('redis.json')), 5));

  test('a folder opens whole', async () => {
    const store = await DiskStore.open(scratch({ 'ogive.db': stored('ogive.db') }), { now });
    onTestFinished(() => store.close());
    await expectBatches(store, 5);
  });

  test('a beacon is collected whole', async () => {
    const collector = new Collector();
    await collector.fetch(new Request('http://localhost/', { method: 'POST', body: stored('beacon.bin') }));
    const sumOf = async (name) => (await collector.store.query({ name }))[0].sketch.sum;
    expect(await sumOf('whole')).toBe(74_850);
    expect(await sumOf('tenths')).toBeCloseTo(7485, 9);
  });

  test("an aggregator's state opens whole", () => {
    const { request, response } = JSON.parse(stored('aggs.json'));
    expect(new Aggregator(request).merge(stored('aggs.bin')).response()).toEqual(response);
    expect(response.hits.total.value).toBe(6000);
  });
});
