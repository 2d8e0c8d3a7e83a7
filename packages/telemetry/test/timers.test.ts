import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Registry } from '../src/entries/index.js';
import { totals } from './support/batches.js';

beforeEach(() => void vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => vi.useRealTimers());

test('a timer keeps the tags that it was started with', () => {
  const [registry, tags] = [new Registry(), { route: '/a' }];
  const stopFirst = registry.startTimer('ms', tags);
  tags.route = '/b';
  registry.startTimer('ms', tags)();
  stopFirst();
  expect(totals(registry)).toEqual([
    ['ms', { route: '/b' }, 1, 0],
    ['ms', { route: '/a' }, 1, 0],
  ]);
});

test.each(['ok', 7, null, ['a'], new Map()])("a promise's result %o is no tags", async (result) => {
  const registry = new Registry();
  await Promise.resolve(result).then(registry.startTimer('ms'));
  expect(totals(registry)).toEqual([['ms', {}, 1, 0]]);
});

test.each([
  ['request_seconds', 0.05],
  ['request.seconds', 0.05],
  ['request_microseconds', 50_000],
  ['request_ms', 50],
  ['request_milliseconds', 50],
  ['seconds_late', 50],
])('50 ms under %s are recorded as %f', (name, recorded) => {
  const registry = new Registry();
  const stop = registry.startTimer(name);
  registry.time(name, () => vi.advanceTimersByTime(50));
  expect(stop()).toBe(50);
  expect(registry.sketch(name).mean).toEqual(recorded);
});
