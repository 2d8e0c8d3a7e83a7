// A registry finds a series by a cache, and keeps its buffers on a budget. Neither may show in a result.
import { TDigest } from '@ogive/core';
import { Exact, expectRefusal, range, sample, seeded } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { Registry } from '../src/entries/index.js';

const twice = (find) => [find(), find()];

describe('finding a series', () => {
  test('agrees with its sorted tags, through any order, spelling, deletion and overflow', () => {
    const [random, registry] = [seeded(1), new Registry({ maxSeries: 30 })];
    const pick = (list) => list[Math.floor(random() * list.length)];
    for (let call = 0; call < 20_000; call++) {
      const name = pick(['a', 'b']);
      const draw = () => [pick(['x', 'y', '7', '__proto__']), pick([1, '1', true, 'true', undefined, -0])];
      const tags = Object.fromEntries(Array.from({ length: pick([0, 1, 2, 3]) }, draw));
      if (random() < 0.1) {
        registry.delete(name, tags);
        continue;
      }
      const sketch = registry.sketch(name, tags);
      const wanted = Object.entries(tags).flatMap(([tag, value]) => (value === undefined ? [] : [`${tag}=${value}`]));
      const isWanted = (series) =>
        series.name === name &&
        `${Object.entries(series.tags)
          .map((pair) => pair.join('='))
          .sort()}` === `${wanted.sort()}`;
      const own =
        [...registry].find(isWanted) ??
        [...registry].find((series) => series.sketch === sketch && series.tags['ogive.overflow']);
      expect(own?.sketch === sketch, `${name} ${wanted}`).toBe(true);
    }
  });

  test('follows a tags object that changes, and passes over inherited tags', () => {
    const [registry, tags] = [new Registry(), { route: 'a' }];
    const [first] = twice(() => registry.sketch('ms', tags));
    tags.route = 'b';
    expect(registry.sketch('ms', tags)).not.toBe(first);
    expect(registry.sketch('ms', Object.create({ route: 'a' }))).toBe(registry.sketch('ms'));
  });

  test('is not misled by a tag that reads differently each time', () => {
    let reads = 0;
    const registry = new Registry();
    for (let call = 0; call < 5; call++)
      registry.sketch('ms', {
        get id() {
          return reads++;
        },
      });
    for (const { tags, sketch } of [...registry]) expect(registry.sketch('ms', { id: Number(tags.id) })).toBe(sketch);
  });

  test('still refuses bad tags once the name is known', () => {
    const registry = new Registry();
    twice(() => [registry.sketch('ms'), registry.sketch('ms', { 0: 'a' })]);
    const tooMany = Object.fromEntries(Array.from(range(1, 65), (id) => [id, '']));
    for (const find of [(tags) => registry.sketch('ms', tags), (tags) => registry.startTimer('ms', tags)]) {
      for (const tags of [[], ['a'], new Map(), null, 'a', { 0: {} }])
        expectRefusal(() => find(tags), 'INVALID_VALUE', /[Tt]ag/);
      for (const tags of [tooMany, { a: '\0'.repeat(1400) }])
        expectRefusal(() => find(tags), 'LIMIT_EXCEEDED', /limits/);
    }
  });

  test("lets a timer's later tags replace and remove its first", () => {
    const registry = new Registry();
    twice(() => registry.startTimer('ms', { a: 1, b: 1, c: 1 })({ a: 2, b: undefined }));
    expect([...registry].map(({ tags, sketch }) => [tags, sketch.count])).toEqual([[{ a: '2', c: '1' }, 2]]);
  });

  test('keeps a bounded index when the ways to a series never repeat', () => {
    const registry = new Registry({ maxSeries: 2 });
    for (let id = 0; id < 20_000; id++) {
      registry.sketch('ms', { [`absent${id}`]: undefined });
      registry.sketch('ms', { id });
      registry.delete('ms', { id: id - 100 });
    }
    expect(registry.table.index.steps).toBeLessThan(2000);
  });
});

describe('buffers', () => {
  const values = sample('lognormal', 10_000);
  const memoryOf = (registry) => [...registry].reduce((sum, { sketch }) => sum + sketch.memoryUsage, 0);

  test('stay small in many series that are busy together, and lose nothing', () => {
    const registry = new Registry();
    const sketches = Array.from(range(1, 1000), (id) => registry.sketch('ms', { id }));
    for (const value of values) for (const sketch of sketches) sketch.insert(value);
    expect(memoryOf(registry)).toBeLessThan(7000 * 1000);
    const exact = new Exact(values);
    for (const sketch of sketches) {
      expect(sketch.count).toBe(10_000);
      expect(exact.rankError(0.9, sketch.quantile(0.9)) < 0.002).toBe(true);
    }
  });

  test('are taken back from series that were busy one after another', () => {
    const registry = new Registry();
    for (const id of range(1, 1000)) registry.sketch('ms', { id }).insertMany(values);
    expect(memoryOf(registry)).toBeLessThan(7000 * 1000 + 2 ** 21);
    expect(new Set([...registry].map(({ sketch }) => sketch.count))).toEqual(new Set([10_000]));
  });

  test('are full in a busy series among many quiet ones, also after a drain or a merge, until it is deleted', () => {
    const registry = new Registry();
    for (const id of range(1, 1000)) registry.sketch('ms', { id }).insert(id);
    const busy = registry.sketch('busy');
    for (const change of [
      () => {},
      () => registry.drain(),
      () => registry.merge(registry),
      () => registry.delete('busy'),
    ]) {
      change();
      busy.insertMany(values);
      expect(busy.memoryUsage).toBeGreaterThan(4096 * 8);
    }
  });

  test('do not tie a clone to the registry', () => {
    const [copy, alone] = [new Registry().sketch('ms').clone(), new TDigest()];
    for (const sketch of [copy, alone]) sketch.insertMany(values);
    expect(copy.toBytes()).toEqual(alone.toBytes());
  });
});
