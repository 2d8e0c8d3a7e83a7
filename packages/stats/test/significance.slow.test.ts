import { readFileSync } from 'node:fs';
import { ExponentialHistogram, GK, Moments, TDigest } from '@ogive/core';
import { expectRefusal, seeded } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { kolmogorovSmirnovTest, mannWhitneyTest, meanChange, percentileChange } from '../src/entries/index.js';

const scipy = JSON.parse(readFileSync(new URL('./fixtures/ranks.json', import.meta.url)));
const expectNear = (ours, theirs, share = 1e-8) =>
  expect(Math.abs(ours - theirs)).toBeLessThanOrEqual(share * Math.abs(theirs));
const into = (Kind) => (values) => {
  const sketch = new Kind();
  sketch.insertMany(values);
  return sketch;
};

test.each(scipy.cases)('case %# is as in SciPy', ({ a, b, u, d, mean }) => {
  // A digest of few values still has them all.
  for (const [x, y] of [[a, b], ...(a.length <= 60 ? [[into(TDigest)(a), into(GK)(b)]] : [])]) {
    const [ranks, distance] = [mannWhitneyTest(x, y), kolmogorovSmirnovTest(x, y)];
    for (const [index, ours] of [ranks.u, ranks.pValue, distance.d, distance.pValue].entries())
      expectNear(ours, [...u, ...d][index]);
    for (const [end, theirs] of (mean ?? []).entries())
      expectNear(meanChange(x, y, { confidence: 0.9 }).interval[end], theirs);
  }
});

test.each(scipy.large)('samples of %i and %i are as in SciPy', (size, other, factor, shift, u, d) => {
  const [a, b] = [
    Array.from({ length: size }, (_, index) => index),
    Array.from({ length: other }, (_, index) => index * factor + shift),
  ];
  expectNear(mannWhitneyTest(a, b).pValue, u);
  expectNear(kolmogorovSmirnovTest(a, b).pValue, d, 0.02);
});

const normal = (random) => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
const SHAPES = {
  lognormal: (random) => 100 * Math.exp(0.5 * normal(random)),
  'hits and misses': (random) => (random() < 0.7 ? 2 : 200) * Math.exp(0.3 * normal(random)),
  'whole milliseconds': (random) => Math.round(20 * Math.exp(0.5 * normal(random))),
};

/** How often each of four checks finds a difference at 95%: the intervals of p50 and p99, and the two tests. */
function findings(shape, size, trials, wrap, factor = 1) {
  const [random, counts] = [seeded(size), [0, 0, 0, 0]];
  for (let trial = 0; trial < trials; trial++) {
    const [a, b] = [1, factor].map((scale) =>
      wrap(Float64Array.from({ length: size }, () => scale * SHAPES[shape](random))),
    );
    const intervals = [50, 99].map((percent) => percentileChange(a, b, percent).percentInterval);
    const found = [
      ...intervals.map(([low, high]) => low > 0 || high < 0),
      ...[mannWhitneyTest, kolmogorovSmirnovTest].map((run) => run(a, b).pValue < 0.05),
    ];
    for (const [index, isFound] of found.entries()) counts[index] += isFound;
  }
  return counts.map((count) => count / trials);
}

/** Three standard errors of a rate of 5%. */
const margin = (trials) => 3 * Math.sqrt((0.05 * 0.95) / trials);

describe('two samples of one distribution', () => {
  test('differ at the stated rate', () => {
    for (const rate of findings('lognormal', 10_000, 1000, (values) => values))
      expect(Math.abs(rate - 0.05)).toBeLessThan(margin(1000));
  });

  test.each([
    ['lognormal', 2000, 600, 'values'],
    ['hits and misses', 30, 600, 'values'],
    ['hits and misses', 500, 600, 'values'],
    ['whole milliseconds', 1000, 600, 'values'],
    ...Object.keys(SHAPES).map((shape) => [shape, 5000, 300, TDigest]),
    ['lognormal', 200_000, 60, TDigest],
    ['lognormal', 20_000, 100, GK],
    ['hits and misses', 20_000, 100, ExponentialHistogram],
  ])('differ no more often with %s, %i of them, in %i trials, as %o', (shape, size, trials, Kind) => {
    const rates = findings(shape, size, trials, Kind === 'values' ? (values) => values : into(Kind));
    expect(Math.max(...rates)).toBeLessThan(0.05 + margin(trials));
  });
});

test.each([
  ['values', (values) => values],
  ['digests', into(TDigest)],
])('a slowdown of 8% is found in %s', (_, wrap) => {
  expect(Math.min(...findings('lognormal', 50_000, 20, wrap, 1.08))).toBeGreaterThanOrEqual(0.95);
});

test('where there are too few values to tell, an interval has no end', () => {
  expect(percentileChange([1, 2, 3], [10, 20, 30], 99)).toEqual({
    change: 27,
    interval: [-Infinity, Infinity],
    percentInterval: [-100, Infinity],
  });
  expect(percentileChange(Array(100).fill(5), Array(100).fill(6), 50).interval).toEqual([1, 1]);
  expect(mannWhitneyTest([5, 5], [5]).pValue).toBe(1);
  expect(kolmogorovSmirnovTest([5, 5], [5]).pValue).toBe(1);
});

test('bad samples and options are refused', () => {
  expectRefusal(() => mannWhitneyTest([], [1]), 'INVALID_VALUE', /a has none/);
  expectRefusal(() => kolmogorovSmirnovTest([1], into(Moments)([1])), 'INCOMPATIBLE');
  expectRefusal(() => percentileChange([1], [1], 101), 'INVALID_VALUE');
  expectRefusal(() => percentileChange([1], [1], 50, { confidence: 95 }), 'INVALID_OPTION', /give 0.95/);
});

test('a dozen values do not bound a p99 from above, at any confidence', () => {
  const [few, higher] = [1, 2].map((factor) => Array.from({ length: 12 }, (_, index) => factor * (100 + index)));
  for (const confidence of [0.95, 0.9995, 1 - 1e-9]) {
    expect(percentileChange(few, higher, 99, { confidence }).interval[0]).toBe(Number.NEGATIVE_INFINITY);
  }
});
