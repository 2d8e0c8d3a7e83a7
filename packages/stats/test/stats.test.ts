import { readFileSync } from 'node:fs';
import { ExponentialHistogram, GK, Moments, TDigest } from '@ogive/core';
import { expectRefusal, hasSharedData, needingSharedData, sample, sharedPath } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { studentCdf } from '../src/distributions.js';
import * as stats from '../src/entries/index.js';

const VALUES = Object.freeze([2, 6, 9, 3, 5, 1, 8, 3, 6, 9, 2]);
const near = (actual, expected, digits = 12) =>
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(Math.abs(expected) * 10 ** -digits);

function sketchOf(Kind, values) {
  const sketch = new Kind();
  sketch.insertMany(values);
  return sketch;
}

test('the usual statistics', () => {
  expect(stats.describe(VALUES)).toMatchObject({
    count: 11,
    sum: 54,
    median: 5,
    mode: 2,
    range: 8,
    q1: 2.5,
    q3: 7,
    min: 1,
    max: 9,
  });
  near(stats.variance(VALUES), 7.7190082644628095, 15);
  near(stats.percentileRank(VALUES, 8), 900 / 11);
  expect(stats.quartiles(VALUES)).toEqual([2.5, 5, 7]);
  expect(stats.percentile(VALUES, 30)).toBe(3);
  expect(stats.percentile(VALUES, 70)).toBe(6);
  expect(stats.minIndex(VALUES)).toBe(5);
  expect(stats.maxIndex(VALUES)).toBe(2);
  expect(stats.range(VALUES)).toBe(8);
  expect(stats.count(VALUES)).toBe(11);
  const timings = [45, 52, 48, 51, 49, 47, 53, 46, 50, 54];
  for (const [percent, value] of [
    [50, 49.5],
    [95, 53.55],
    [99, 53.91],
  ])
    near(stats.percentile(timings, percent), value);
});

const OF_ONE_LIST = Object.entries(stats).filter(([name]) =>
  /^(count|sum|mean|mode|median|(min|max)(Index)?|range|(sample)?(variance|stddev)|quartiles|describe|cumulative.*|order|normalize|standardize|sigmoid)$/i.test(
    name,
  ),
);

test.each(OF_ONE_LIST)('%s takes any iterable and an accessor, and refuses what is no number', (_, of) => {
  const expected = of(VALUES);
  expect(of(Int8Array.from(VALUES))).toEqual(expected);
  expect(of(VALUES.values())).toEqual(expected);
  expect(
    of(
      VALUES.map((ms) => ({ ms })),
      ({ ms }) => ms,
    ),
  ).toEqual(expected);
  for (const bad of ['2', null, Number.NaN, Infinity])
    expectRefusal(() => of([1, bad]), 'INVALID_VALUE', /values\[1\]/);
  expectRefusal(() => of(7), 'INVALID_VALUE', /iterable/);
});

test('with no values, sums are 0 and the rest is NaN', () => {
  const { count, sum, ...rest } = stats.describe([]);
  expect(count).toBe(0);
  expect(sum).toBe(0);
  expect(new Set(Object.values(rest))).toEqual(new Set([Number.NaN]));
  expect(stats.minIndex([])).toBe(-1);
  expect(stats.cumulativeSum([])).toEqual([]);
});

test('arithmetic neither drifts nor overflows', () => {
  expect(stats.sum([1e100, 1, -1e100])).toBe(1);
  expect(stats.mean([1e308, 1e308])).toBe(1e308);
  expect(stats.median([-1e308, 1.5e308])).toBe(2.5e307);
  expect(stats.variance([4, 7, 13, 16].map((value) => 1e9 + value))).toBe(22.5);
  expect(stats.variance([0.1, 0.1, 0.1])).toBe(0);
  near(stats.stddev([1e300, 3e300]), 1e300);
  near(stats.euclideanDistance([3e-200, 0], [0, 4e-200]), 5e-200);
  expect(stats.max(sample('uniform', 500_000))).toBeLessThan(1);
});

test('outliers', () => {
  const timings = [45, 52, 48, 51, 49, 47, 53, 46, 2000, 48];
  expect(stats.removeOutliers(timings)).toEqual(timings.filter((value) => value !== 2000));
  expect(stats.outlierStats(timings)).toEqual({
    count: 10,
    lowerFence: 40.5,
    upperFence: 58.5,
    below: 0,
    above: 1,
    outliers: 1,
    percent: 10,
  });
  expect(stats.removeOutliers([1, 1, 5000], { multiplier: 0 })).toEqual([1, 1, 5000]);
  expect(
    stats.removeOutliers(
      timings.map((ms) => ({ ms })),
      { accessor: ({ ms }) => ms, multiplier: 0 },
    ).length,
  ).toBe(4);
  for (const values of [timings, [-9, 5, 5, 5, 5, 5], [1, 2], []]) {
    for (const Kind of [TDigest, GK])
      expect(stats.outlierStats(sketchOf(Kind, values))).toEqual(stats.outlierStats(values));
  }
});

describe("Welch's test", () => {
  const [a, b] = [
    [10, 12, 11, 13, 12],
    [15, 17, 16, 18, 14],
  ];

  test.each([
    (values) => values,
    (values) => sketchOf(Moments, values),
    (values) => TDigest.fromBytes(sketchOf(TDigest, values).toBytes()),
  ])('on values and on sketches %#', (as) => {
    const { t, degreesOfFreedom, pValue } = stats.welchTest(as(a), as(b));
    near(t, -5.047146145152359);
    near(degreesOfFreedom, 7.27455919395466);
    near(pValue, 0.0013229399199752147);
    expect(stats.isLess(as(a), b)).toBe(true);
    expect(stats.isGreater(as(a), b)).toBe(false);
    expect(stats.compareMeans(as(a), b)).toBe(-1);
    expect(stats.compareMeans(b, as(a))).toBe(1);
    expect(stats.isLess(as(a), b, { alpha: 0.001 })).toBe(true);
    expect(stats.compareMeans(as(a), b, { alpha: 0.001 })).toBe(0);
    near(stats.signedPercentDifference(as([80, 100]), as([105])), -1500 / 97.5);
  });

  test('on constants, and on too few values', () => {
    expect(stats.welchTest([1, 1], [1, 1]).pValue).toBe(1);
    expect(stats.welchTest([1, 1], [2, 2])).toEqual({ t: -Infinity, degreesOfFreedom: 2, pValue: 0 });
    expectRefusal(() => stats.welchTest([1], b), 'INVALID_VALUE', /a has 1/);
    expect(stats.percentDifference(0, 0)).toBe(0);
    expect(stats.percentDifference(90, 110)).toBe(20);
    expect(stats.signedPercentDifference(-90, -110)).toBe(20);
  });
});

describe('against SciPy', () => {
  const { cases, tails } = JSON.parse(readFileSync(new URL('./fixtures/scipy.json', import.meta.url), 'utf8'));

  test.each(cases)('samples %#', ({ a, b, ...expected }) => {
    const { t, degreesOfFreedom: df, pValue: p } = stats.welchTest(a, b);
    const pair = [a.slice(0, b.length), b.slice(0, a.length)];
    const ours = { t, df, p, p37: stats.percentile(b, 37), sampleVariance: stats.sampleVariance(b) };
    Object.assign(ours, { correlation: stats.correlation(...pair), sampleCovariance: stats.sampleCovariance(...pair) });
    for (const [name, value] of Object.entries(ours)) near(value, expected[name], 11);
    expect(stats.isGreater(a, b)).toBe(expected.pGreater < 0.05);
    expect(stats.ranks(b.map(Math.round), { ties: 'average' })).toEqual(expected.averageRanks);
  });

  test.each(tails)("Student's t at %d with %d degrees of freedom", (t, df, chance) =>
    near(studentCdf(t, df), chance, 6),
  );
});

test.skipIf(!hasSharedData)(needingSharedData("NIST's certified values"), () => {
  for (const [file, { n, first_data_line, mean, sd }] of Object.entries(
    JSON.parse(readFileSync(sharedPath('nist', 'certified.json'), 'utf8')),
  )) {
    const values = readFileSync(sharedPath('nist', file), 'utf8')
      .split('\n')
      .splice(first_data_line - 1, n)
      .map(Number);
    near(stats.mean(values), Number(mean), 14);
    near(stats.sampleStddev(values), Number(sd), 8);
  }
});

test('pairs of lists', () => {
  near(stats.correlation([1, 2, 3], [2, 3, 5]), 0.981980506061966);
  expect(stats.tanimoto([1, 2, 3], [2, 3, 5])).toBe(0.5);
  expect(stats.covariance([1, 2, 3], [2, 4, 9])).toEqual(7 / 3);
  expect(stats.correlation([1, 1], [1, 2])).toEqual(Number.NaN);
  expect(
    stats.elementwiseMin([
      [1, 5],
      [3, 2],
    ]),
  ).toEqual([1, 2]);
  expect(
    stats.elementwiseMax([
      [1, 5],
      [3, 2],
    ]),
  ).toEqual([3, 5]);
  expectRefusal(() => stats.correlation([1], [1, 2]), 'INVALID_VALUE', /1 and 2/);
});

test('transformations', () => {
  const values = [10, 5, 5, 1];
  expect(stats.ranks(values)).toEqual([4, 2, 2, 1]);
  expect(stats.ranks(values, { ties: 'position' })).toEqual([4, 2, 3, 1]);
  expect(stats.order(values)).toEqual([3, 1, 2, 0]);
  const scans = [stats.cumulativeSum, stats.cumulativeProduct, stats.cumulativeMin, stats.cumulativeMax].map((scan) =>
    scan([2, 3, 1]),
  );
  expect(scans).toEqual([
    [2, 5, 6],
    [2, 6, 6],
    [2, 2, 1],
    [2, 3, 3],
  ]);
  expect(stats.rescale([1, 2, 5], 0, 100)).toEqual([0, 25, 100]);
  expect(stats.rescale([3, 3], 0, 1)).toEqual([0.5, 0.5]);
  expect(stats.normalize([1, 3])).toEqual([0.25, 0.75]);
  expect(stats.standardize([1, 3])).toEqual([-1, 1]);
  expect(stats.sigmoid([0, -1000, 1000])).toEqual([0.5, 0, 1]);
  expect(stats.binByEdges(values, [1, 5])).toEqual([[1], [5, 5], [10]]);
  expect(stats.binByPredicates(values, [(x) => x > 7, (x) => x > 2])).toEqual([[10], [5, 5], [1]]);
});

describe('smoothing', () => {
  test('a spike', () => {
    const [x, y] = [
      [1, 2, 3, 4, 5],
      [0, 0, 1, 0, 0],
    ];
    expect(stats.smooth(x, y, 1).map((value) => value.toFixed(8))).toEqual([
      '0.07349797',
      '0.19978820',
      '0.36787944',
      '0.19978820',
      '0.07349797',
    ]);
    expect(stats.smooth(x, y, 0)).toEqual(y);
  });

  test('points added along a straight stretch change nothing', () => {
    const [sparse, dense] = [
      stats.smooth([0, 4, 5], [0, 8, 1], 2),
      stats.smooth([0, 0.5, 3, 3, 4, 5], [0, 1, 6, 6, 8, 1], 2),
    ];
    for (const [index, place] of [0, 4, 5].entries()) near(dense[place], sparse[index]);
  });

  test('starts afresh after a long gap, and refuses x that fall', () => {
    expect(stats.smooth([0, 1, 102, 103], [0, 1, 50, 60], 1)).toEqual([
      ...stats.smooth([0, 1], [0, 1], 1),
      ...stats.smooth([0, 1], [50, 60], 1),
    ]);
    expectRefusal(() => stats.smooth([2, 1], [0, 0], 1), 'INVALID_VALUE', /x\[1\]/);
  });
});

test('an accessor may stand in place of the options', () => {
  const rows = [3, 1, 2, 2, 90].map((ms) => ({ ms }));
  const ms = (row) => row.ms;
  expect(stats.ranks(rows, ms)).toEqual([4, 1, 2, 2, 5]);
  expect(stats.removeOutliers(rows, ms)).toEqual(rows.slice(0, 4));
  expect(stats.outlierStats(rows, ms).above).toBe(1);
  expect(stats.isGreater([{ ms: 500 }, { ms: 501 }], rows, ms)).toBe(true);
});

test("a tie on a histogram's lower fence is no outlier", () => {
  const histogram = new ExponentialHistogram();
  histogram.insertMany([1, 100, 5000], [1, 50, 2]);
  expect(stats.outlierStats(histogram)).toMatchObject({ below: 1, above: 2 });
});

test('a product is right where its partial products are out of range', () => {
  expect(stats.product(VALUES)).toEqual(VALUES.reduce((a, b) => a * b));
  expect(stats.product([])).toBe(1);
  expect(stats.product([{ x: -3 }, { x: 0.5 }], ({ x }) => x)).toBe(-1.5);
  const [huge, tiny] = [2 ** 1000, 2 ** -1000];
  expect(
    [
      [huge, huge, tiny, tiny, 3],
      [tiny, tiny, huge],
      [huge, huge, 0],
      [huge, -huge],
      [5e-324, 2],
    ].map((list) => stats.product(list)),
  ).toEqual([3, tiny, 0, -Infinity, 1e-323]);
  expectRefusal(() => stats.product([1, Number.NaN]), 'INVALID_VALUE');
});

test('categories may overlap, and need not cover the values', () => {
  const categories = { small: (x) => x <= 3, even: (x) => x % 2 === 0, ['__proto__']: (x) => x > 9 };
  expect(Object.entries(stats.countByCategory(VALUES.values(), categories))).toEqual([
    ['small', 5],
    ['even', 5],
    ['__proto__', 0],
  ]);
  expectRefusal(() => stats.countByCategory([], { small: 3 }), 'INVALID_VALUE', /"small"/);
  expectRefusal(() => stats.countByCategory([], new Map()), 'INVALID_VALUE', /categories/);
});
