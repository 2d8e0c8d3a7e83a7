import { setTimeout as sleep } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { GK, TDigest } from '@ogive/core';
import { expectRefusal, range, sample } from '@ogive/testing';
import { expect, test } from 'vitest';
import { Batch, Registry } from '../src/entries/index.js';
import { AWKWARD, batchOf, NOON, totals } from './support/batches.js';

const OVERFLOW = { 'ogive.overflow': 'true' };

test('a series is a t-digest by default, whatever the order or type of its tags', () => {
  const registry = new Registry();
  expect(registry.sketch('a')).toBeInstanceOf(TDigest);
  expect(registry.sketch('a', { x: 1, y: true })).toBe(registry.sketch('a', { y: 'true', x: '1', z: undefined }));
  expect(registry.sketch('a', {})).toBe(registry.sketch('a'));
  expect(registry.size).toBe(2);
});

test('any text is a name or a tag, and stays itself through bytes', () => {
  const registry = new Registry();
  for (const text of AWKWARD) registry.sketch(text, { [text]: text, '': '' }).insert(1);
  const expected = AWKWARD.map((text) => [text, { [text]: text, '': '' }, 1, 1]);
  expect(totals(Registry.fromBytes(registry.toBytes()))).toEqual(expected);
  expect(totals(Batch.fromBytes(registry.drain().toBytes()))).toEqual(expected);
  expect([...registry].every(({ tags }) => Object.getPrototypeOf(tags) === Object.prototype)).toBe(true);
});

test('bad names and tags are refused', () => {
  const registry = new Registry();
  for (const args of [[''], [7], ['a', 'b'], ['a', new Map()], ['a', { x: 1n }], ['a', { x: {} }]]) {
    expectRefusal(() => registry.sketch(...args), 'INVALID_VALUE');
  }
  expectRefusal(() => registry.sketch('a', { x: 'y'.repeat(9000) }), 'LIMIT_EXCEEDED', /8192/);
  expectRefusal(() => registry.sketch('a', { ...Array(65).fill('') }), 'LIMIT_EXCEEDED', /64 tags/);
  expectRefusal(() => new Registry({ source: 'a\nb' }), 'INVALID_OPTION', /source/);
  expect(registry.size).toBe(0);
});

test('past the cap, values go to overflow series and are counted there', () => {
  const rows = [...Array.from(range(1, 5), (id) => ['a', { id }, [id]]), ['b', {}, [10]], ['c', {}, [20]]];
  const direct = new Registry({ maxSeries: 2 });
  for (const [name, tags, [value]] of rows) direct.sketch(name, tags).insert(value);
  for (const registry of [direct, new Registry({ maxSeries: 2 }).merge(batchOf(rows))]) {
    expect(totals(registry)).toEqual([
      ['a', { id: '1' }, 1, 1],
      ['a', { id: '2' }, 1, 2],
      ['a', OVERFLOW, 3, 12],
      ['ogive.overflow', OVERFLOW, 2, 30],
    ]);
    expect(registry.overflowed).toBe(5);
  }
});

test('a metric whose name leaves no room for the overflow tag uses the shared series, which can be read back', () => {
  const name = 'n'.repeat(8178);
  const registry = new Registry({ maxSeries: 1 });
  for (const id of [1, 2]) registry.sketch(name, { a: id }).insert(id);
  expect(totals(Registry.fromBytes(registry.toBytes())).at(-1)).toEqual(['ogive.overflow', OVERFLOW, 1, 2]);
});

test('bytes that have one series twice are refused', () => {
  const { data } = batchOf([['a', {}, [1]]]);
  const twice = Batch.of({ ...data, records: [...data.records, ...data.records] }).toBytes();
  expectRefusal(() => new Registry().merge(twice), 'CORRUPT_DATA', /comes twice/);
});

test('a promise of another realm is timed until it settles', async () => {
  const registry = new Registry();
  const { promise, resolve } = runInNewContext(
    'let resolve; ({ promise: new Promise((done) => { resolve = done; }), resolve })',
  );
  const timed = registry.time('ms', () => promise);
  expect(registry.size).toBe(0);
  resolve('rows');
  expect(await timed).toBe('rows');
  expect(registry.sketch('ms').count).toBe(1);
});

test('deleting a series makes room', () => {
  const registry = new Registry({ maxSeries: 1 });
  registry.sketch('a').insert(1);
  expect(registry.delete('a')).toBe(true);
  expect(registry.delete('a')).toBe(false);
  registry.sketch('b').insert(2);
  expect(totals(registry)).toEqual([['b', {}, 1, 2]]);
});

test('a merge keeps the sketches that callers hold, and is all or nothing', () => {
  const registry = new Registry();
  const held = registry.sketch('a');
  held.insert(1);
  registry
    .merge(registry)
    .merge(registry.toBytes())
    .merge(batchOf([['a', {}, [5]]]).toBytes());
  expect(held.count).toBe(5);
  expect(held.sum).toBe(9);

  const before = registry.toBytes();
  const mixed = batchOf(
    [
      ['new', {}, [1]],
      ['a', {}, [1]],
    ],
    { create: () => new GK() },
  );
  expectRefusal(() => registry.merge(mixed), 'INCOMPATIBLE', /^In "a"/);
  expectRefusal(() => registry.merge(before.subarray(0, 60)), 'CORRUPT_DATA');
  expectRefusal(() => registry.merge(held.toBytes()), 'INCOMPATIBLE', /not a registry.*fromBytes/);
  expect(registry.toBytes()).toEqual(before);
});

test('drains number their batches and lose no insert between them', async () => {
  const clock = { time: NOON };
  const registry = new Registry({ source: 'web-1', now: () => clock.time++ });
  const writers = [1, 2, 3].map(async (value) => {
    const held = registry.sketch('held');
    for (let turn = 0; turn < 60; turn++) {
      held.insert(value);
      registry.sketch('looked up').insert(value);
      await sleep(0);
    }
  });
  const batches = [];
  for (let turn = 0; turn < 20; turn++) batches.push(await sleep(1).then(() => registry.drain()));
  await Promise.all(writers);
  batches.push(registry.drain());

  const all = batches.reduce((sum, batch) => sum.merge(batch), new Registry());
  expect(totals(all)).toEqual([
    ['held', {}, 180, 360],
    ['looked up', {}, 180, 360],
  ]);
  expect(Batch.fromBytes(batches[4].toBytes())).toMatchObject({
    source: 'web-1',
    sequence: 4,
    startTime: NOON + 4,
    time: NOON + 5,
  });
  expect(registry.drain().size).toBe(0);
  expect(new Registry().source).not.toBe(new Registry().source);
});

test('a batch splits into payloads under any limit that its largest series fits', () => {
  const batch = batchOf(Array.from(range(1, 60), (id) => ['é'.repeat(id), { id }, sample('lognormal', id * id)]));
  for (const limit of [2500, 2501, 5000, 1e6]) {
    const payloads = batch.split(limit);
    expect(Math.max(...payloads.map(({ length }) => length))).toBeLessThanOrEqual(limit);
    expect(payloads.length).toBeLessThan(1 + (2 * batch.toBytes().length) / limit);
    expect(payloads.flatMap((payload) => totals(Batch.fromBytes(payload)))).toEqual(totals(batch));
  }
  expectRefusal(() => batch.split(300), 'LIMIT_EXCEEDED', /alone needs a payload of \d+ bytes/);
  expect(batchOf([]).split(100)).toEqual([]);
});

test('timers record work that returns, resolves, throws or rejects', async () => {
  const registry = new Registry();
  const failure = new Error('failed');
  expect(registry.time('work', () => 7)).toBe(7);
  expect(() => registry.time('work', () => JSON.parse('{'))).toThrow(SyntaxError);
  await expect(registry.time('work', () => Promise.reject(failure))).rejects.toBe(failure);
  const pending = registry.time('work', () => sleep(5, 'late'));
  expect(registry.sketch('work').count).toBe(3);
  expect(await pending).toBe('late');
  expect(registry.sketch('work').count).toBe(4);

  const elapsed = registry.startTimer('request', { route: '/' })({ status: 200 });
  expect(registry.sketch('request', { route: '/', status: 200 }).sum).toBe(elapsed);
});
