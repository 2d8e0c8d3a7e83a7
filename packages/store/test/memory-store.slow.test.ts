import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Batch } from '@ogive/telemetry';
import { expectRefusal, expectRejection, range, sample } from '@ogive/testing';
import { expect, test } from 'vitest';
import { batchOf, MINUTE, NOON, totals } from '../../telemetry/test/support/batches.js';
import { MemoryStore } from '../src/entries/index.js';
import { newFolder } from './support/backends.js';

const options = { now: () => NOON };
const newPath = () => join(newFolder(), 'store.bin');

test('a snapshot keeps the data, the window length, and which batches were counted', async () => {
  const [path, batch] = [newPath(), batchOf([['ms', { zone: 'eu' }, [1, 2]]])];
  const store = await MemoryStore.load(path, { ...options, windowMs: 5000 });
  await store.publish(batch);
  await store.publish(batchOf([['ms', {}, [4]]], { time: NOON - MINUTE }));
  await store.save(path);

  const loaded = await MemoryStore.load(path, options);
  expect(loaded.toBytes()).toEqual(store.toBytes());
  expect(await loaded.publish(batch)).toBe(false);
  expect(totals(await loaded.query({ name: 'ms', from: NOON - 50_000 }))).toEqual([['ms', {}, 2, 3]]);
  await expectRejection(MemoryStore.load(path, { windowMs: 1000 }), 'INCOMPATIBLE', /5000 ms/);
});

test('the file is always one whole snapshot, and the last save wins', async () => {
  const [path, store] = [newPath(), new MemoryStore(options)];
  await store.save(path);
  const saves = [];
  for (let id = 0; id < 30; id++) {
    await store.publish(batchOf([['ms', { id }, [1]]]));
    saves.push(store.save(path));
  }
  let isDone = false;
  const done = Promise.all(saves).finally(() => {
    isDone = true;
  });
  while (!isDone) await MemoryStore.load(path, options);
  await done;
  expect(totals(await (await MemoryStore.load(path, options)).query({ name: 'ms' }))).toEqual([['ms', {}, 30, 30]]);
  expect(readdirSync(join(path, '..'))).toEqual(['store.bin']);
});

test('a failed save does not block the next, and a damaged file is refused', async () => {
  const [path, store] = [newPath(), new MemoryStore(options)];
  await expect(store.save(join(path, 'missing', 'store.bin'))).rejects.toThrow(/ENOENT/);
  await store.save(path);
  writeFileSync(path, readFileSync(path).subarray(0, -1));
  await expectRejection(MemoryStore.load(path), 'CORRUPT_DATA', /cut short/);
});

test('expired windows and deduplication keys leave memory', async () => {
  const clock = { time: NOON };
  const store = new MemoryStore({ now: () => clock.time, retentionMs: 10 * MINUTE, lateMs: MINUTE });
  const empty = store.toBytes().length;
  await store.publish(batchOf([['ms', {}, [1]]]));
  const lengths = [0, 2, 11].map((minutes) => {
    clock.time = NOON + minutes * MINUTE;
    return store.toBytes().length;
  });
  expect(lengths[0] > lengths[1]).toBe(true);
  expect(lengths[1] > empty).toBe(true);
  expect(lengths[2]).toEqual(empty);
});

test('a day of 200 series is saved, and opens again', async () => {
  const [path, store] = [newPath(), new MemoryStore(options)];
  const { data } = batchOf(Array.from(range(1, 200), (id) => ['ms', { id }, sample('lognormal', 1000)]));
  for (const age of range(0, 1439)) await store.publish(Batch.of({ ...data, time: NOON - age * MINUTE }));
  await store.save(path);
  expect(statSync(path).size).toBeGreaterThan(2 ** 28);
  const [{ sketch }] = await (await MemoryStore.load(path, options)).query({ name: 'ms', tags: { id: 7 } });
  expect(sketch.count).toBe(1_440_000);
});

test('a snapshot that is cut anywhere, or has more after it, is refused', async () => {
  const store = new MemoryStore(options);
  await store.publish(batchOf([['ms', {}, [1]]]));
  const bytes = store.toBytes();
  for (const length of bytes.keys())
    expectRefusal(() => MemoryStore.fromBytes(bytes.subarray(0, length)), 'CORRUPT_DATA');
  expectRefusal(() => MemoryStore.fromBytes(Uint8Array.of(...bytes, 0)), 'CORRUPT_DATA', /follow/);
});
