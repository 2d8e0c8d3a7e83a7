import { MessageChannel } from 'node:worker_threads';
import { GK, TDigest } from '@ogive/core';
import { eventually, expectRejection } from '@ogive/testing';
import { expect, onTestFinished, test } from 'vitest';
import { gather, Publisher, Registry, shareRegistry } from '../src/entries/index.js';
import { totals } from './support/batches.js';

const patient = { timeoutMs: 60_000 };
const countIn = (series) => totals(series).reduce((sum, [, , count]) => sum + count, 0);

function registryOf(series, name = 'ms', options = {}) {
  const registry = new Registry(options);
  for (let id = 0; id < series; id++) registry.sketch(name, { id }).insert(1);
  return registry;
}

function channelWith(...registries) {
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  return { port: port1, inner: port2, unshares: registries.map((registry) => shareRegistry(registry, port2)) };
}

test.each([false, true])(
  'a registry counts once however often it is shared or listed, with drain: %s',
  async (drain) => {
    const registry = registryOf(3);
    const { port, inner, unshares } = channelWith(registry, registry);
    unshares[0]();
    unshares[0]();
    expect(countIn(await gather([port, port], { drain, ...patient }))).toBe(3);
    unshares[1]();
    expect(inner.listenerCount('message')).toBe(0);
  },
);

test('a registry that is shared on two channels counts once', async () => {
  const registry = registryOf(40);
  expect(countIn(await gather([channelWith(registry).port, channelWith(registry).port], patient))).toBe(40);
});

test.each([false, true])('two registries on one channel both arrive whole, with drain: %s', async (drain) => {
  const { port } = channelWith(registryOf(300, 'a'), registryOf(300, 'b'));
  const fleet = await gather([port], { drain, ...patient });
  expect(fleet.size).toBe(600);
  expect(countIn(fleet)).toBe(600);
});

test("a gathered registry has room for all of a worker's series", async () => {
  const fleet = await gather([channelWith(registryOf(12_000, 'ms', { maxSeries: 50_000 })).port], patient);
  expect(fleet.size).toBe(12_000);
  expect(fleet.overflowed).toBe(0);
});

test('what a draining gather got before it timed out comes with the next, even if that worker has died', async () => {
  const [quick, slow] = [channelWith(registryOf(40)), channelWith()];
  for (const _ of 'ab')
    await expectRejection(gather([quick.port, slow.port], { drain: true, timeoutMs: 500 }), 'UNAVAILABLE');
  quick.port.close();
  shareRegistry(registryOf(2), slow.inner);
  expect(countIn(await gather([slow.port], { drain: true, ...patient }))).toBe(42);
  expect(countIn(await gather([slow.port], { drain: true, ...patient }))).toBe(0);
});

test('drained values of another kind get a series of their own', async () => {
  const [into, { port }] = [registryOf(1), channelWith(registryOf(2, 'ms', { create: () => new GK() }))];
  await gather([port], { into, drain: true, ...patient });
  expect(totals(into).map(([, tags, count]) => [Object.keys(tags), count])).toEqual([
    [['id'], 1],
    [['id', 'ogive.variant'], 1],
    [['id'], 1],
  ]);
});

test('a request that another listener took while the worker loaded is repeated, and answered once', async () => {
  const { port, inner } = channelWith();
  const seen = [];
  inner.on('message', (message) => seen.push(message));
  const gathering = gather([port], patient);
  await eventually(() => seen.length > 1);
  shareRegistry(registryOf(3), inner);
  expect(countIn(await gathering)).toBe(3);
});

test('a registry that cannot be read fails the gather, and not the worker', async () => {
  const clock = { time: 0 };
  const { port } = channelWith(registryOf(1, 'ms', { now: () => clock.time }));
  clock.time = Number.NaN;
  await expectRejection(gather([port], patient), 'UNAVAILABLE', /could not read its registry.*now\(\)/);
  clock.time = 1;
  expect(countIn(await gather([port], patient))).toBe(1);
});

test.each([40, 4000])(
  'a publisher that has not sent yet gets the values of %i series that came and went',
  async (count) => {
    const [clock, stored] = [{ time: 0 }, new Registry()];
    const registry = new Registry({ maxSeries: 10, idleMs: 1000, now: () => clock.time });
    const publisher = new Publisher(registry, { store: { publish: async (batch) => stored.merge(batch) } });
    for (let id = 0; id < count; id++, clock.time += 200) registry.sketch('ms', { id }).insert(1);
    await publisher.stop();
    expect(countIn(stored)).toEqual(count);
    expect(stored.size <= 31).toBe(true);
  },
);

test.each([false, true])('the first worker does not choose the compression, with drain: %s', async (drain) => {
  const ports = [10, 200].map(
    (compression) => channelWith(registryOf(1, 'ms', { create: () => new TDigest({ compression }) })).port,
  );
  expect([...(await gather(ports, { drain, ...patient }))][0].sketch.options.compression).toBe(200);
});
