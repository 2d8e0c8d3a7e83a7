import { inspect } from 'node:util';
import { ExponentialHistogram, GK } from '@ogive/core';
import { range, sample, thrownBy } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { OVERFLOW, Registry } from '../src/entries/index.js';

function watched(options = {}) {
  const errors = [];
  return { errors, registry: new Registry({ onError: ({ message }) => errors.push(message), ...options }) };
}

/** The counts of a metric, by one tag. */
function countsBy(registry, name, tag) {
  const counts = {};
  for (const series of registry) {
    if (series.name === name) counts[series.tags[tag]] = (counts[series.tags[tag]] ?? 0) + series.sketch.count;
  }
  return counts;
}

test('a metric records into the series that sketch() gives, through deletion and drains', () => {
  const registry = new Registry();
  const { record, with: sketchOf } = registry.metric('ms', { tags: ['route', 'status'] });
  record(1, { status: 200, route: '/' });
  record(2, { route: '/', status: '200' });
  expect(sketchOf({ route: '/', status: 200 })).toBe(registry.sketch('ms', { route: '/', status: 200 }));
  expect([...registry.drain()][0].sketch.sum).toBe(3);
  registry.delete('ms', { route: '/', status: 200 });
  record(4, { route: '/', status: 200 });
  expect([...registry].map(({ sketch }) => sketch.sum)).toEqual([4]);
});

test('any tag value is text, and nothing makes record throw', () => {
  const { registry, errors } = watched();
  const metric = registry.metric('ms', { tags: ['tag'] });
  const changing = ['a'];
  const values = [5n, Symbol('s'), changing, Object.create(null), null, 'x'.repeat(9000), new URL('http://a/')];
  for (const tag of values) metric.record(1, { tag });
  changing.push('b');
  metric.record(1, { tag: changing });
  for (const tags of [undefined, null, 'ok', 7, { tga: 1, tag: 'y' }]) metric.record(1, tags);
  metric.record(1, new Proxy({}, { get: () => JSON.parse('') }));
  expect(countsBy(registry, 'ms', 'tag')).toEqual({
    ...{ 5: 1, 'Symbol(s)': 1, a: 1, 'a,b': 1, '[object Object]': 1, 'http://a/': 1, y: 1 },
    undefined: 6,
  });
  expect(errors).toEqual(
    [/"tag" of "ms" makes a series too long/, /no tag "tga"/, /not be recorded/].map((text) =>
      expect.stringMatching(text),
    ),
  );
});

test('bad values are counted in their series, for every reader, whichever way the series was made', () => {
  const registry = new Registry({ window: {} });
  registry.sketch('ms', { at: 'before' });
  const metric = registry.metric('ms', { tags: ['at'], create: () => new GK() });
  for (const at of ['before', 'after'])
    for (const value of [Number.NaN, '3', undefined, 1 / 0, 2]) metric.record(value, { at });
  metric.with({ at: 'after' }).insert(Number.NaN);
  const figures = (sketch) => [sketch.kind, sketch.count, sketch.skipped];
  const expected = [
    ['tdigest', 1, 4],
    ['gk', 1, 5],
  ];
  expect([...registry].map(({ recent }) => figures(recent))).toEqual(expected);
  expect([...registry.drain()].map(({ sketch }) => figures(sketch))).toEqual(expected);
});

test("a registry's own option skips bad values in any sketch, merged ones too", () => {
  const registry = new Registry({ invalid: 'skip', create: () => new ExponentialHistogram() });
  const other = new Registry();
  other.sketch('merged').insert(1);
  for (const name of ['own', 'merged']) registry.merge(other).sketch(name).insert(Number.NaN);
  expect([...registry].map(({ sketch }) => sketch.skipped)).toEqual([1, 1]);
  expect(() => other.sketch('merged').insert(Number.NaN)).toThrow(/finite/);
});

describe('a runaway tag', () => {
  test.each([
    ['values that never repeat', (call) => call, /more than maxTagValues \(1000\)/],
    ['values that multiply with the other tags', (call) => Math.floor(call / 40), /too many series for maxSeries/],
  ])('with %s costs only its own detail', (_, userOf, message) => {
    const { registry, errors } = watched();
    const metric = registry.metric('ms', { tags: ['route', 'user'] });
    for (let call = 0; call < 30_000; call++) metric.record(1, { route: call % 40, user: userOf(call) });
    const other = registry.metric('other', { tags: ['id'] });
    for (const id of range(1, 300)) other.record(1, { id });
    for (const id of range(1, 300)) registry.sketch('plain', { id }).insert(1);

    expect(countsBy(registry, 'ms', 'route')).toEqual(
      Object.fromEntries(Array.from(range(0, 39), (route) => [route, 750])),
    );
    expect([...registry].filter(({ tags }) => OVERFLOW in tags).map(({ name }) => name)).toEqual(Array(40).fill('ms'));
    expect(errors).toEqual([expect.stringMatching(message)]);
    expect(errors[0]).toContain('The tag "user" of "ms"');
  });

  test('makes room for new values once old ones are idle', () => {
    const clock = { time: 0 };
    const { registry } = watched({ idleMs: 1000, now: () => clock.time });
    const metric = registry.metric('ms', { tags: ['version'], maxTagValues: 2 });
    for (const version of [1, 2, 3]) metric.record(1, { version });
    clock.time = 5000;
    metric.record(1, { version: 3 });
    expect(registry.sketch('ms', { version: 3 }).count).toBe(1);
  });

  test('keeps the name of its metric in a registry that is full', () => {
    const { registry } = watched({ maxSeries: 1 });
    registry.sketch('first');
    registry.metric('ms', { tags: ['a', 'b'] }).record(1, { a: 1, b: 2 });
    expect([...registry][1]).toMatchObject({ name: 'ms', tags: { [OVERFLOW]: 'true' } });
  });
});

test('declaring a metric again gives the same one, unless its values would mean something else', () => {
  const registry = new Registry();
  const options = { tags: ['a', 'b'], unit: 'ms', help: 'Old.' };
  const metric = registry.metric('wait', options);
  expect(registry.metric('wait', { ...options, tags: ['b', 'a'], help: 'New.', create: () => new GK() })).toBe(metric);
  expect(registry.metric('wait')).toBe(metric);
  expect(thrownBy(() => registry.metric('wait', { ...options, unit: 's' })).message).toMatch(/unit "ms", and not "s"/);
  metric.record(1, { a: 1, b: 2 });
  expect([...registry][0].declaration.help).toBe('New.');
});

test.each([
  [{ tags: 'route' }, /tags must be a list/],
  [{ tags: ['a', 'a'] }, /distinct/],
  [{ tags: Array.from(range(1, 64), String) }, /64 tags/],
  [{ range: [0, 10] }, /first bucket also takes/],
  [{ range: [1, 2], buckets: [1] }, /either a range or buckets/],
  [{ buckets: [2, 1] }, /ascend/],
  [{ unit: 'ms' }, /disagree/],
  [{ create: () => 1 }, /must give a sketch/],
  [{ labelNames: [] }, /no option "labelNames"/],
])('the declaration %j is refused, and leaves nothing behind', (options, message) => {
  const registry = new Registry();
  expect(() => registry.metric('wait_seconds', options)).toThrow(message);
  expect(registry.metric('wait_seconds', { tags: ['other'] }).name).toBe('wait_seconds');
});

test.each([
  ['wait', 's', 1000],
  ['wait', 'ms', 1],
  ['wait', 'microseconds', 0.001],
  ['wait_seconds', undefined, 1000],
])('timers of %s in %s record in that unit, under the tags that they began with', (name, unit, unitMs) => {
  const registry = new Registry();
  const tags = { route: '/' };
  const before = performance.now();
  const stop = registry.metric(name, { unit, tags: ['route', 'status'] }).startTimer(tags);
  const stopPlain = registry.startTimer(name);
  tags.route = '/other';
  for (const end = performance.now() + 3; performance.now() < end; );
  const elapsed = stop({ status: 200 });
  expect(stopPlain() / unitMs).toBe(registry.sketch(name).sum);
  expect(registry.sketch(name, { route: '/', status: 200 }).sum).toBe(elapsed);
  expect(elapsed * unitMs >= 3).toBe(true);
  expect(elapsed * unitMs <= performance.now() - before).toBe(true);
});

test('exemplars are few, hold the slowest value, and are replaced by later ones', () => {
  const clock = { time: 0 };
  const { registry, errors } = watched({ now: () => clock.time });
  const metric = registry.metric('ms');
  const values = sample('lognormal', 20_000);
  for (const [id, value] of values.entries()) metric.record(value, undefined, { id, absent: undefined });
  const kept = () => [...registry][0].exemplars.toSorted((a, b) => b.value - a.value);
  const slowest = Math.max(...values);
  expect(kept()).toHaveLength(6);
  expect(kept()[0]).toEqual({ value: slowest, time: 0, labels: { id: String(values.indexOf(slowest)) } });
  expect(kept().at(-1).value).toBeGreaterThan(slowest / 256);

  clock.time = 60_000;
  metric.record(1e-9, undefined, { id: 'later' });
  metric.record(1e99, undefined, { id: 'x'.repeat(127) });
  expect(kept().map(({ value }) => value)).toEqual([slowest, ...Array(4).fill(expect.any(Number)), 1e-9]);
  expect(errors).toEqual([expect.stringContaining('128 characters')]);
});

test('printing a registry shows its series and counts', () => {
  const registry = new Registry();
  registry.sketch('ms', { route: '/' }).insertMany([1, 2]);
  expect(inspect(registry).replace(/\s+/g, ' ')).toContain("name: 'ms', tags: { route: '/' }, count: 2");
});
