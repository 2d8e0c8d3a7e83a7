import { ExponentialHistogram, GK, TDigest } from '@ogive/core';
import { expectRefusal, range, sample, seeded } from '@ogive/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Registry } from '../src/entries/index.js';
import { MINUTE, NOON, totals } from './support/batches.js';

const WINDOW = { windowMs: MINUTE, slices: 6 };

/** A registry whose clock moves with no timer firing, as when the event loop is blocked. */
function clocked(options) {
  const clock = { time: NOON };
  const now = () => clock.time;
  return { clock, registry: new Registry({ now, ...options }) };
}

const names = (registry) => Array.from(registry, ({ name }) => name);

afterEach(() => vi.useRealTimers());

describe('a window', () => {
  test('has the last value alone once it has passed, and the total has all four', () => {
    const { clock, registry } = clocked({ window: WINDOW });
    const kept = registry.sketch('ms');
    for (const value of [1, 2, 3]) kept.insert(value);
    clock.time += MINUTE;
    kept.insert(100);
    expect(registry.recent('ms').quantiles([0, 1])).toEqual([100, 100]);
    expect(kept.count).toBe(4);
    expect(kept.sum).toBe(106);
    expect([...registry][0].recent.count).toBe(1);
  });

  test.each([TDigest, GK, ExponentialHistogram])('holds just the values of its slices, in a kept %o', (Kind) => {
    vi.useFakeTimers({ now: NOON });
    const [registry, random, log] = [new Registry({ window: WINDOW, create: () => new Kind() }), seeded(3), []];
    const kept = registry.sketch('ms');
    for (let step = 0; step < 400; step++) {
      vi.setSystemTime(Date.now() + Math.floor(random() < 0.03 ? 70_000 * random() : 3000 * random()));
      const values = Array.from(sample((draw) => Math.ceil(1000 * draw()), Math.floor(10 ** (3.8 * random())), step));
      const way = Math.floor(4 * random());
      if (way === 0) kept.insertMany(values);
      else if (way === 1) for (const value of values) kept.insert(value);
      else if (way === 2) for (const value of values) kept.insert(value, 2);
      else kept.merge(values.reduce((other, value) => other.insert(value) ?? other, new Kind()));
      log.push({ time: Date.now(), sum: (way === 2 ? 2 : 1) * values.reduce((sum, value) => sum + value, 0) });
      if (random() < 0.8) continue;
      const sumSince = (start) => log.reduce((total, { time, sum }) => total + (time >= start ? sum : 0), 0);
      const oldest = (Math.floor(Date.now() / 10_000) - 5) * 10_000;
      expect(registry.recent('ms').sum).toEqual(sumSince(oldest));
      expect(kept.sum).toEqual(sumSince(0));
    }
  });

  test.each([1, 8, 100, 5000])('has the value that ends a stall, after %i others', (count) => {
    vi.useFakeTimers({ now: NOON });
    const registry = new Registry({ window: { windowMs: 600 } });
    for (const value of range(1, count)) registry.sketch('ms').insert(value);
    vi.setSystemTime(NOON + 900);
    registry.sketch('ms').insert(900);
    expect(registry.recent('ms').count).toBe(1);
    expect(registry.recent('ms').sum).toBe(900);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('has it too when the event loop is really blocked', () => {
    const registry = new Registry({ window: { windowMs: 600 } });
    registry.sketch('ms').insertMany(range(1, 100));
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 900);
    registry.sketch('ms').insert(900);
    expect(registry.recent('ms').sum).toBe(900);
  });

  test('loses nothing when the clock steps back', () => {
    const { clock, registry } = clocked({ window: WINDOW });
    registry.sketch('ms').insert(1);
    clock.time -= 60 * MINUTE;
    registry.sketch('ms').insert(2);
    expect(registry.recent('ms').count).toBe(2);
    clock.time += MINUTE;
    expect(registry.recent('ms').count).toBe(0);
  });

  test('has none of an insertMany that fails, however far it got', () => {
    const { registry } = clocked({ window: WINDOW });
    const kept = registry.sketch('ms');
    kept.insertMany([1, 2, 3]);
    expectRefusal(() => kept.insertMany([...range(1, 20_000), Number.NaN]), 'INVALID_VALUE');
    expect(registry.recent('ms').sum).toBe(6);
    expect(kept.sum).toBe(6);
  });

  test('outlasts a drain, follows scale and reset, and is not changed through its copies', () => {
    const { clock, registry } = clocked({ window: WINDOW });
    const kept = registry.sketch('ms');
    kept.insertMany([1, 2]);
    clock.time += 10_000;
    kept.insert(3);
    expect(totals(registry.drain())).toEqual([['ms', {}, 3, 6]]);
    for (const copy of [registry.recent('ms'), kept.clone()]) copy.insertMany(range(1, 5000));
    expect(registry.recent('ms').count).toBe(3);
    kept.scale(2);
    expect(registry.recent('ms').count).toBe(6);
    kept.reset().insert(9);
    expect(registry.recent('ms').sum).toBe(9);
  });

  test('is empty for a series that does not exist, which asking does not make', () => {
    const { registry } = clocked({ window: WINDOW });
    expect(registry.recent('ms').count).toBe(0);
    expect(registry.size).toBe(0);
  });

  test('is all of the values in a registry that has none', () => {
    const registry = new Registry();
    registry.sketch('ms').insert(4);
    expect(registry.recent('ms').sum).toBe(4);
    expect([...registry][0].recent).toBe(undefined);
  });

  test('keeps the age of its values through bytes and merges', () => {
    const { clock, registry } = clocked({ window: WINDOW });
    registry.sketch('ms').insert(1);
    clock.time += 30_000;
    registry.sketch('ms').insert(10);
    const bytes = registry.toBytes();
    const now = () => clock.time;
    const merged = new Registry({ window: WINDOW, now });
    for (let worker = 0; worker < 100; worker++) merged.merge(registry);
    expect(merged.toBytes().length).toBeLessThan(bytes.length + 50);

    const sums = () => [Registry.fromBytes(bytes, { now }).recent('ms').sum, merged.recent('ms').sum];
    expect(sums()).toEqual([11, 1100]);
    clock.time += 30_000;
    expect(sums()).toEqual([10, 1000]);
    clock.time += 30_000;
    expect([...sums(), merged.sketch('ms').sum]).toEqual([0, 0, 1100]);
  });

  test("takes a batch at the batch's time, and a failed merge not at all", () => {
    const { clock, registry } = clocked({ window: WINDOW });
    const batchAt = (time, options?) => {
      const other = new Registry({ now: () => time, ...options });
      for (const name of ['first', 'ms']) other.sketch(name).insert(5);
      return other.drain();
    };
    registry.sketch('ms').insert(1);
    registry.merge(batchAt(NOON - 2 * MINUTE)).merge(batchAt(NOON - 30_000));
    const clashing = batchAt(NOON, { create: (name) => (name === 'ms' ? new GK() : new TDigest()) });
    expectRefusal(() => registry.merge(clashing), 'INCOMPATIBLE', /"ms"/);
    expect(registry.recent('ms').sum).toBe(6);
    expect(registry.recent('first').sum).toBe(5);
    clock.time += 30_000;
    expect(registry.recent('ms').sum).toBe(1);
    expect(registry.sketch('ms').sum).toBe(11);
  });

  test.each([{ window: 5 }, { window: { slices: 0 } }, { window: { ms: 5 } }, { idleMs: 0 }, { idleMs: '5' }])(
    'is refused as %o',
    (options) => expectRefusal(() => new Registry(options), 'INVALID_OPTION'),
  );
});

describe('an idle series', () => {
  function three(options?) {
    const { clock, registry } = clocked({ maxSeries: 3, idleMs: MINUTE, ...options });
    const kept = ['a', 'b', 'c'].map((name) => registry.sketch(name));
    for (const sketch of kept) sketch.insert(1);
    return { clock, registry, kept };
  }

  test.each([
    ['drained', {}, true],
    ['never drained', {}, false],
    ['in a window', { window: WINDOW }, false],
  ])('is evicted for a fourth, %s', (_, options, drains) => {
    const { clock, registry } = three(options);
    if (drains) registry.drain();
    clock.time += MINUTE;
    registry.sketch('d').insert(7);
    expect(totals(registry).at(-1)).toEqual(['d', {}, 1, 7]);
    expect(registry.overflowed).toBe(0);
    expect(registry.drain().size).toBe(drains ? 1 : 4);
  });

  test('is not evicted until then, and nor is a busy one', () => {
    const { clock, registry, kept } = three();
    clock.time += MINUTE - 1;
    registry.sketch('d').insert(1);
    kept[0].insert(1);
    expect(registry.overflowed).toBe(1);
    clock.time += 1;
    registry.sketch('d').insert(1);
    expect(names(registry)).toEqual(['a', 'ogive.overflow', 'd']);
  });

  test('is not one whose window still has values', () => {
    const { clock, registry } = three({ window: WINDOW, idleMs: 1000 });
    clock.time += MINUTE - 1;
    expect(registry.size).toBe(3);
    clock.time += 1;
    expect(registry.size).toBe(0);
  });

  test('returns with its kept sketch, even to a full registry, and has no second one', () => {
    const { clock, registry, kept } = three();
    registry.drain();
    clock.time += MINUTE;
    expect(registry.size).toBe(0);
    expect(registry.sketch('a')).toBe(kept[0]);
    for (const name of 'de') registry.sketch(name);
    kept[1].insertMany([5]);
    kept[2].merge(kept[1]);
    expect(totals(registry.drain())).toEqual([
      ['b', {}, 1, 5],
      ['c', {}, 1, 5],
    ]);
  });

  test('goes on from its totals when it returns', () => {
    const { clock, registry } = three({ window: WINDOW });
    clock.time += MINUTE;
    expect(registry.size).toBe(0);
    expect(Registry.fromBytes(registry.toBytes()).size).toBe(3);
    registry.sketch('a').insert(5);
    expect(totals(registry)).toEqual([['a', {}, 2, 6]]);
    expect(registry.recent('a').sum).toBe(5);
  });

  test('makes room for what is merged in', () => {
    const { clock, registry } = three();
    clock.time += MINUTE;
    const other = new Registry();
    for (const name of 'ad') other.sketch(name).insert(2);
    registry.merge(other);
    expect(registry.overflowed).toBe(0);
    expect(registry.sketch('a').sum).toBe(3);
    expect(registry.sketch('d').sum).toBe(2);
  });

  test('is forgotten past a limit, and its successor starts later', () => {
    const { clock, registry } = three({ window: WINDOW });
    for (let index = 0; index < 1000; index++) {
      clock.time += MINUTE;
      registry.sketch('x', { index }).insert(1);
    }
    expect(Registry.fromBytes(registry.toBytes()).size).toBeLessThanOrEqual(6);
    registry.sketch('a').insert(1);
    const successor = [...registry].at(-1);
    expect(successor.sketch.count).toBe(1);
    expect(successor.startTime > NOON).toBe(true);
  });

  test.each([{}, { window: WINDOW }])(
    'loses no value to any order of inserts, pauses and drains, with %o',
    (options) => {
      const { clock, registry } = clocked({ maxSeries: 4, idleMs: 1000, ...options });
      const [random, kept] = [seeded(5), []];
      let [put, taken] = [0, registry.drain().size];
      const drain = () => totals(registry.drain()).reduce((sum, [, , count]) => sum + count, 0);
      for (let step = 0; step < 20_000; step++) {
        const [choice, id] = [random(), Math.floor(30 * random())];
        if (choice < 0.1) clock.time += 40_000 * random();
        else if (choice < 0.11) taken += drain();
        else {
          if (choice < 0.7 || !kept[id % 5]) kept[id % 5] = registry.sketch('ms', { id });
          kept[id % 5].insert(1);
          put++;
        }
      }
      expect(taken + drain()).toBe(put);
    },
  );
});

test('a tag that is null is left out, and the work runs', () => {
  const registry = new Registry();
  expect(registry.time('q', () => 'ran', { user: null })).toBe('ran');
  registry.startTimer('q', { user: 'a' })({ user: null });
  expect(registry.sketch('q', { user: null })).toBe(registry.sketch('q'));
  expect(totals(registry).map(([, tags, count]) => [tags, count])).toEqual([[{}, 2]]);
});
