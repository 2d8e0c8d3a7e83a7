// No limit is passed in silence.
import { GK } from '@ogive/core';
import { expectRefusal } from '@ogive/testing';
import { expect, test, vi } from 'vitest';
import { Publisher, Registry } from '../src/entries/index.js';

function watched(options?) {
  const [errors, clock] = [[], { time: 0 }];
  const registry = new Registry({ onError: (error) => errors.push(error), now: () => clock.time, ...options });
  return { errors, clock, registry };
}

function fillYear(registry) {
  for (let day = 0; day < 365; day++) for (let key = 0; key < 50; key++) registry.sketch('ms', { day, key }).insert(1);
  return registry;
}

/** Gives each of `count` series one value, a second after the last. */
function comeAndGo({ registry, clock }, count) {
  for (let id = 0; id < count; id++, clock.time += 1000) registry.sketch('ms', { id }).insert(1);
}

const notice = (pattern) =>
  expect.objectContaining({ code: 'LIMIT_EXCEEDED', message: expect.stringMatching(pattern) });

test.each([
  ['lookups', fillYear],
  ['a merge', (registry) => registry.merge(fillYear(new Registry({ maxSeries: 20_000 })))],
  ['timers', (registry) => Array.from({ length: 18_250 }, (_, id) => registry.startTimer('ms')({ id }))],
])('overflow by %s is told once, with the limit and its option', (_, fill) => {
  const { errors, registry } = watched();
  fill(registry);
  registry.sketch('other').insert(1);
  expect(registry.overflowed).toBe(8251);
  expect(errors).toEqual([notice(/maxSeries \(10000\).*"ms".*ogive\.overflow/)]);
});

test('with no onError the notice goes to console.warn, and a registry that is just full says nothing', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const registry = new Registry({ maxSeries: 2 });
  for (const name of 'abab') registry.sketch(name);
  expect(warn.mock.calls).toEqual([]);
  registry.sketch('c');
  expect(warn.mock.calls).toEqual([['ogive:', expect.stringContaining('maxSeries (2)')]]);
  warn.mockRestore();
});

test('a merge that fails sent nothing to overflow, and says so of nothing', () => {
  const { errors, registry } = watched({ maxSeries: 1 });
  const other = new Registry({ create: () => new GK() });
  for (const name of 'ba') other.sketch(name).insert(1);
  registry.sketch('a').insert(1);
  expectRefusal(() => registry.merge(other), 'INCOMPATIBLE');
  expect(errors).toEqual([]);
});

test('forgetting totals is told once, and forgetting series that were drained is not', () => {
  const [kept, drained] = [0, 1].map(() => watched({ maxSeries: 5, idleMs: 500 }));
  comeAndGo(kept, 10);
  expect(kept.errors).toEqual([]);
  comeAndGo(kept, 100);
  expect(kept.errors).toEqual([notice(/maxSeries \(5\).*idleMs \(500\).*start from zero/)]);
  for (let id = 0; id < 100; id++, drained.clock.time += 1000) {
    drained.registry.sketch('ms', { id }).insert(1);
    drained.registry.drain();
  }
  expect(drained.errors).toEqual([]);
});

test("overflow among a publisher's unread values is told too", async () => {
  const made = watched({ maxSeries: 5, idleMs: 500 });
  const stored = new Registry();
  const publisher = new Publisher(made.registry, { store: { publish: async (batch) => stored.merge(batch) } });
  comeAndGo(made, 100);
  await publisher.stop();
  expect(stored.overflowed).toBe(85);
  expect(made.errors).toEqual([
    notice(/start from zero/),
    notice(/maxSeries \(5\).*between two reads.*ogive\.overflow/),
  ]);
});

test('an onError that records into the registry and drains it loses no value', () => {
  const [clock, batches] = [{ time: 0 }, []];
  const onError = () => {
    registry.sketch('notices').insert(1);
    batches.push(registry.drain());
  };
  const registry = new Registry({ maxSeries: 5, idleMs: 500, now: () => clock.time, onError });
  registry.drain();
  comeAndGo({ registry, clock }, 100);
  for (let id = 0; id < 20; id++) registry.sketch('ms', { burst: id }).insert(1);
  const total = [...batches, registry.drain()]
    .flatMap((batch) => [...batch])
    .reduce((sum, { sketch }) => sum + sketch.count, 0);
  expect({ notices: batches.length, total }).toEqual({ notices: 3, total: 123 });
});
