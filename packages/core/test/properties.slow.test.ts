import { Exact } from '@ogive/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromBytes, fromJSON, mergeAll } from '../src/entries/index.js';
import { ascends, violations } from './support/checker.js';
import { ALL_KINDS, filled, QUANTILE_KINDS, RANK_KINDS } from './support/kinds.js';

fc.configureGlobal({ seed: Number(process.env.OGIVE_SEED ?? 1), numRuns: Number(process.env.OGIVE_RUNS ?? 100) });

const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
const listOf = (item) => fc.array(item, { maxLength: 700, size: 'max' });
const values = fc.oneof(
  listOf(finite),
  listOf(fc.integer({ min: -300, max: 300 })),
  listOf(
    fc.oneof(
      finite,
      fc.integer({ min: 0, max: 5 }),
      fc.integer().map((step) => 1e9 + step * 1e-9),
    ),
  ),
);
const anyWeight = fc.oneof(fc.integer({ min: 0, max: 9 }), fc.double({ min: 0, max: 1e300, noNaN: true }));
const weighted = (weight) =>
  values.chain((list) =>
    fc.tuple(fc.constant(list), fc.array(weight, { minLength: list.length, maxLength: list.length })),
  );
const shardsWith = (weight) => fc.array(weighted(weight), { minLength: 1, maxLength: 4 });
const merged = (kind, shards) => mergeAll(shards.map(([list, weights]) => filled(kind, list, weights)));
const anyHistory = fc.tuple(shardsWith(anyWeight), fc.constantFrom(1, 0.1, 3, 1e-200));

describe.each(ALL_KINDS)('$name', (kind) => {
  test('decodes to the same bytes, and goes on as the original does', () => {
    fc.assert(
      fc.property(anyHistory, values, ([shards, factor], more) => {
        const original = merged(kind, shards).scale(factor);
        const bytes = original.toBytes();
        const copies = [fromBytes(bytes), fromJSON(JSON.stringify(original)), original.clone()];
        for (const copy of copies) expect(copy.toJSON()).toEqual(original.toJSON());
        for (const copy of copies) expect(copy.toBytes()).toEqual(bytes);
        for (const sketch of [original, ...copies]) sketch.insertMany(more);
        for (const copy of copies) expect(copy.toBytes()).toEqual(original.toBytes());
        expect(fromBytes(original.toBytes()).count).toBe(original.count);
      }),
    );
  });

  test('adds counts and joins extremes in a merge, and leaves the argument alone', () => {
    fc.assert(
      fc.property(values, values, (left, right) => {
        const [receiver, argument] = [filled(kind, left), filled(kind, right)];
        const before = argument.toBytes();
        receiver.merge(argument);
        const all = Float64Array.from([...left, ...right], (value) => value + 0).sort();
        expect(receiver.count).toEqual(all.length);
        expect(receiver.min).toEqual(all[0] ?? Number.NaN);
        expect(receiver.max).toEqual(all.at(-1) ?? Number.NaN);
        expect(argument.toBytes()).toEqual(before);
      }),
    );
  });
});

test.each(QUANTILE_KINDS)('$name gives answers that stay in range and never fall', (kind) => {
  const qs = fc.array(fc.double({ min: 0, max: 1, noNaN: true }), { maxLength: 30 });
  const grid = Array.from({ length: 257 }, (_, step) => step / 256);
  fc.assert(
    fc.property(anyHistory, qs, listOf(finite), ([shards, factor], someQs, xs) => {
      const sketch = merged(kind, shards).scale(factor);
      fc.pre(sketch.count > 0);
      const sortedQs = Float64Array.from([...someQs, ...grid]).sort();
      for (const interpolate of [false, true]) {
        expect(ascends([sketch.min, ...sketch.quantiles(sortedQs, { interpolate }), sketch.max])).toBe(true);
      }
      const edges = [...new Set(Float64Array.from([...xs, ...sketch.quantiles(grid)]).sort())];
      expect(sketch.histogram(edges).every((weight) => weight >= 0)).toBe(true);
      expect(ascends(Object.values(sketch.boxplot()))).toBe(true);
      expect(ascends([sketch.min, sketch.trimmedMean(0.1, 0.7), sketch.max])).toBe(true);
    }),
  );
});

test.each(RANK_KINDS)('$name keeps its bound after any merge', (kind) => {
  fc.assert(
    fc.property(shardsWith(fc.integer({ min: 1, max: 50 })), (shards) => {
      const exact = new Exact(
        shards.flatMap(([list]) => list),
        shards.flatMap(([, weights]) => weights),
      );
      fc.pre(exact.count > 0);
      expect(violations(kind, merged(kind, shards), exact)).toEqual([]);
    }),
  );
});
