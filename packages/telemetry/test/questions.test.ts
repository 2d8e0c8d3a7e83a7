// What a service asks its own registry.
import { GK, Moments, TDigest } from '@ogive/core';
import { Exact, expectRefusal, seeded } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { Registry } from '../src/entries/index.js';
import { MINUTE, NOON, totals } from './support/batches.js';

function clocked(options?) {
  const [clock, errors] = [{ time: NOON }, []];
  const onError = (error) => errors.push(error.message);
  const registry = new Registry({ window: {}, now: () => clock.time, onError, ...options });
  return { clock, errors, registry, metric: registry.metric('ms', { tags: ['route', 'status'] }) };
}

const CART = { route: '/cart', status: 200 };

describe("a series' window", () => {
  test.each([1, 2, 3])('agrees with exact values through bursts, gaps, drains and merges, for the seed %i', (seed) => {
    const { clock, registry, metric } = clocked({ idleMs: 20_000 });
    const [random, kept] = [seeded(seed), metric.window(CART)];
    let log = [];
    const note = (values) => log.push(...values.map((value) => ({ value, time: clock.time })));
    for (let step = 0; step < 3000; step++) {
      const [choice, value] = [random(), Math.exp(6 * random())];
      if (choice < 0.1) clock.time += Math.floor(choice < 0.003 ? 90_000 : 3000 * random());
      else if (choice < 0.11) registry.drain();
      else if (choice < 0.112) log = registry.delete('ms', CART) ? [] : log;
      else if (choice < 0.12) note([value, 1]) && metric.with(CART).insertMany([value, 1].values());
      else if (choice < 0.13) {
        const other = new Registry({ now: () => clock.time });
        other.sketch('ms', CART).insert(value);
        note([value]) && registry.merge(other.drain());
      } else note([value]) && metric.record(value, CART);

      const oldest = (Math.floor(clock.time / 10_000) - 5) * 10_000;
      const values = log.flatMap(({ value, time }) => (time >= oldest ? value : []));
      const window = step % 2 ? kept : metric.window(CART);
      expect(window.count).toBe(values.length);
      if (values.length === 0) continue;
      expect(new Exact(values).rankError(0.95, window.quantile(0.95))).toBeLessThan(0.01);
      expect(window.cdf(50)).toBeCloseTo(values.filter((each) => each <= 50).length / values.length, 1.7);
      expect(window.quantiles([0, 1])).toEqual([Math.min(...values), Math.max(...values)]);
    }
  });

  test('makes no series, and follows one that comes, is scaled, is reset and is replaced', () => {
    const { registry, metric } = clocked();
    const window = metric.window(CART);
    expect({ count: window.count, p50: window.quantile(0.5), size: registry.size }).toEqual({
      count: 0,
      p50: Number.NaN,
      size: 0,
    });
    window.snapshot().insert(1);
    metric.record(7, { status: '200', route: '/cart' });
    expect(window.snapshot().sum).toBe(7);
    metric.with(CART).scale(3);
    expect(window.count).toBe(3);
    metric.with(CART).reset();
    expect(window.count).toBe(0);
    registry.delete('ms', CART);
    metric.record(9, CART);
    expect(window.quantile(0.5)).toBe(9);
  });

  test("loses another registry's slice when that expires, in the middle of one of its own", () => {
    const { clock, registry, metric } = clocked();
    const other = new Registry({ window: {}, now: () => NOON + 6000 });
    other.sketch('ms', CART).insert(1);
    registry.merge(other);
    clock.time += MINUTE - 6001;
    expect(metric.window(CART).count).toBe(1);
    clock.time += 1;
    expect(metric.window(CART).count).toBe(0);
  });

  test('names what is wrong: no window, a sketch with no quantiles, and a misspelt tag', () => {
    expectRefusal(() => new Registry().metric('ms').window(), 'INVALID_OPTION', /window: \{\}/);
    const { errors, metric } = clocked({ create: () => new Moments() });
    expectRefusal(() => metric.window(CART).quantile(0.5), 'INCOMPATIBLE', /Moments/);
    metric.window({ rout: '/cart' });
    expect(errors).toEqual([expect.stringContaining('no tag "rout"')]);
  });
});

describe('a query', () => {
  function filled(options?) {
    const made = clocked(options);
    for (const [value, route, status] of [
      [1, '/b', 200],
      [2, '/a', 500],
      [4, '/a', 200],
      [8, undefined, 200],
    ]) {
      made.metric.record(value, { route, status });
    }
    made.registry.sketch('other', { route: '/a' }).insert(100);
    return made;
  }

  test.each([
    [{}, [[{}, 4, 15]]],
    [{ tags: { status: 200 } }, [[{}, 3, 13]]],
    [
      { groupBy: ['route'] },
      [
        [{ route: '/a' }, 2, 6],
        [{ route: '/b' }, 1, 1],
        [{}, 1, 8],
      ],
    ],
    [
      { tags: { route: '/a', status: undefined }, groupBy: ['status', 'toString'] },
      [
        [{ status: '200' }, 1, 4],
        [{ status: '500' }, 1, 2],
      ],
    ],
    [{ tags: { route: '/none' } }, []],
    [{ name: 'none' }, []],
  ])('%j', (query, expected) => {
    const { registry } = filled();
    for (const recent of [false, true]) {
      expect(totals(registry.query({ name: 'ms', recent, ...query }))).toEqual(expected.map((row) => ['ms', ...row]));
    }
    expect(registry.size).toBe(5);
  });

  test('has the values since the last drain, of evicted series too, or those in the window', () => {
    const { clock, registry, metric } = filled({ idleMs: 1000 });
    const sums = () => [false, true].map((recent) => registry.query({ name: 'ms', recent })[0]?.sketch.sum);
    clock.time += MINUTE;
    metric.record(16, CART);
    expect({ size: registry.size, sums: sums() }).toEqual({ size: 1, sums: [31, 16] });
    registry.drain();
    expect(sums()).toEqual([undefined, 16]);
  });

  test('merges hundreds of series, and gives kinds that cannot merge apart', () => {
    let made = 0;
    const registry = new Registry({ create: () => (made++ % 3 ? new TDigest() : new GK()) });
    for (let id = 0; id < 300; id++) registry.sketch('ms', { id }).insert(id);
    const results = registry.query({ name: 'ms' }).map(({ sketch }) => [sketch.kind, sketch.count]);
    expect(results).toEqual([
      ['tdigest', 200],
      ['gk', 100],
    ]);
  });

  test.each([
    [undefined, /name/],
    [{ name: 'ms', groupBy: 'route' }, /array of tag names/],
    [{ name: 'ms', from: 0 }, /no option "from"/],
    [{ name: 'ms', recent: true }, /needs a registry with a window/],
  ])('%j is refused', (query, message) => expect(() => new Registry().query(query)).toThrow(message));
});

test('questions change no byte that a reader gets', () => {
  const [asked, left] = [true, false].map((isAsked) => {
    const { clock, registry, metric } = clocked({ source: 'web', idleMs: 5000 });
    const [random, bytes] = [seeded(9), []];
    for (let step = 1; step <= 40_000; step++) {
      const tags = { route: Math.floor(20 * random() ** 3), status: 200 };
      metric.with(tags).insert(Math.exp(6 * random()), step % 50 ? 1 : 0.5);
      clock.time += 3;
      if (isAsked) metric.window(tags).quantile(0.95);
      if (isAsked && step % 700 === 0)
        for (const { sketch } of registry.query({ name: 'ms', recent: step % 1400 === 0 })) sketch.reset();
      if (step % 10_000 === 0) bytes.push(registry.toBytes(), registry.drain().toBytes());
    }
    return Buffer.concat(bytes).toString('base64');
  });
  expect(asked === left).toBe(true);
});
