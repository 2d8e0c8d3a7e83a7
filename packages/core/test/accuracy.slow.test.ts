import { DISTRIBUTIONS, Exact, ORDERS, range, sample, shuffled } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { CKMS, GK } from '../src/entries/index.js';
import { violations } from './support/checker.js';
import { EXACT_KINDS, filled, QUANTILE_KINDS, RANK_KINDS, TDIGEST } from './support/kinds.js';
import { SHAPES } from './support/shapes.js';

function inEveryShape(kind, values, exact, weights?) {
  return Object.entries(SHAPES).flatMap(([shape, build]) =>
    violations(kind, build(kind, values, weights), exact).map((problem) => `${shape}: ${problem}`),
  );
}

describe.each(Object.keys(DISTRIBUTIONS))('%s data', (distribution) => {
  const values = sample(distribution, 30_000);
  const exact = new Exact(values);

  test.each(QUANTILE_KINDS)('$name keeps its bound in every order and merge shape', (kind) => {
    for (const [order, arrange] of Object.entries(ORDERS)) {
      expect(inEveryShape(kind, arrange(values), exact), order).toEqual([]);
    }
  });
});

describe.each([
  ['whole', (random) => Math.ceil(20 * random())],
  ['fractional', (random) => random()],
  ['tiny', (random) => 1e-290 * random()],
  ['huge', (random) => 1e290 * random()],
  ['very uneven', (random) => 10 ** (6 * random())],
])('%s weights', (_, draw) => {
  const [values, weights] = [sample('lognormal', 20_000), sample(draw, 20_000, 2)];
  const exact = new Exact(values, weights);

  test.each(QUANTILE_KINDS)('$name keeps its bound in every merge shape', (kind) => {
    expect(inEveryShape(kind, values, exact, weights)).toEqual([]);
  });
});

test.each([1e-5, 0.001, 0.1, 0.5])('GK and CKMS keep an epsilon of %d', (epsilon) => {
  const values = sample('lognormal', 60_000);
  const targets = [0, 0.001, 0.25, 0.999, 1].map((quantile) => ({ quantile, epsilon }));
  const kinds = [
    { name: 'GK', create: () => new GK({ epsilon }), allowed: () => epsilon },
    { name: 'low', create: () => CKMS.lowBiased({ epsilon }), allowed: (q) => epsilon * q },
    { name: 'high', create: () => CKMS.highBiased({ epsilon }), allowed: (q) => epsilon * (1 - q) },
    {
      name: 'targeted',
      create: () => CKMS.targeted({ targets }),
      allowed: (q) => (targets.some(({ quantile }) => quantile === q) ? epsilon : 1),
    },
  ];
  for (const kind of kinds) expect(inEveryShape(kind, values, new Exact(values)), kind.name).toEqual([]);
});

test.each(RANK_KINDS)('$name keeps its bound once the whole budget is in use', (kind) => {
  // Forty self-merges multiply the samples by 2^40 and leave the true shares as they are.
  const values = shuffled(range(1, 20_000));
  const sketch = filled(kind, values);
  for (let doubling = 0; doubling < 40; doubling++) sketch.merge(sketch);
  expect(
    violations(
      kind,
      sketch,
      new Exact(
        values,
        values.map(() => 2 ** 40),
      ),
    ),
  ).toEqual([]);
});

test.each(QUANTILE_KINDS)('$name keeps its bound when it is queried after every insert', (kind) => {
  const values = sample('lognormal', 10_000);
  const sketch = kind.create();
  for (const value of values) {
    sketch.insert(value);
    sketch.quantile(0.5);
  }
  expect(violations(kind, sketch, new Exact(values))).toEqual([]);
});

test.each(EXACT_KINDS)('$name is exact at 128 distinct values, whatever the weights and merges', (kind) => {
  const distinct = sample('around zero', 128);
  const values = sample((random) => distinct[Math.floor(128 * random())], 20_000);
  const weights = sample((random) => Math.ceil(1000 ** random()), 20_000, 2);
  const exact = new Exact(values, weights);
  expect(new Set(values).size).toBe(128);
  expect(inEveryShape({ ...kind, name: 'exact', allowed: () => 0 }, values, exact, weights)).toEqual([]);
  for (const q of [0.001, 0.25, 0.5, 0.99]) {
    expect(SHAPES.tree(kind, values, weights).quantile(q, { interpolate: true })).toBe(exact.interpolated(q));
  }
});

test('the checker notices a sketch that misses its bound', () => {
  const values = sample('uniform', 30_000);
  const coarse = filled({ create: () => new GK({ epsilon: 0.1 }) }, values);
  expect(violations(RANK_KINDS[0], coarse, new Exact(values)).join()).toMatch(/rank error/);
  expect(violations(TDIGEST, filled(TDIGEST, values.subarray(1)), new Exact(values)).join()).toMatch(/count/);
});
