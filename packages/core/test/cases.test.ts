// Small inputs with known answers. Each stands for a kind of fault that quantile libraries have had.
import { Exact, PERCENTILES, range, shuffled, split } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { CKMS, fromBytes, fromJSON, GK, mergeAll } from '../src/entries/index.js';
import { ALL_KINDS, EXACT_KINDS, filled, QUANTILE_KINDS, RANK_KINDS } from './support/kinds.js';

test('targeted CKMS keeps epsilon itself, not twice it', () => {
  const targets = [
    { quantile: 0.9, epsilon: 0.05 },
    { quantile: 0.99, epsilon: 0.005 },
  ];
  for (let seed = 1; seed <= 10; seed++) {
    const sketch = filled({ create: () => CKMS.targeted({ targets }) }, shuffled(range(1, 100_000), seed));
    expect(Math.abs(sketch.quantile(0.9) - 90_000)).toBeLessThanOrEqual(5000);
    expect(Math.abs(sketch.quantile(0.99) - 99_000)).toBeLessThanOrEqual(500);
  }
});

test('GK with a tiny epsilon gives the least value for every q up to its share', () => {
  const sketch = filled({ create: () => new GK({ epsilon: 0.0001 }) }, range(1, 10));
  expect(new Set(sketch.quantiles(range(0, 100).map((step) => step / 1000)))).toEqual(new Set([1]));
});

test('GK merged from five parts is within epsilon at every percentile', () => {
  const parts = split(range(1, 10_000), 5).map((part) => filled({ create: () => new GK({ epsilon: 0.1 }) }, part));
  const merged = mergeAll(parts);
  for (const q of PERCENTILES) expect(Math.abs(merged.quantile(q) - q * 10_000)).toBeLessThanOrEqual(1000);
});

test.each(RANK_KINDS)('$name keeps every true rank inside its bounds when odds merge with evens', (kind) => {
  const [odd, even] = [1, 0].map((parity) =>
    filled(
      kind,
      range(1, 10_000).filter((value) => value % 2 === parity),
    ),
  );
  const entries = odd.merge(even).entries();
  expect(entries.length).toBeGreaterThan(10);
  expect(entries.filter(({ value, lt, le }) => value - 1 > lt || value < le)).toEqual([]);
});

describe.each(EXACT_KINDS)('$name', (kind) => {
  const of = (values, weights?) => filled(kind, values, weights);

  test('takes 0.07 of 100 values to be 7, and so on for every percentile', () => {
    expect(of(range(1, 100)).quantiles(PERCENTILES)).toEqual([...range(1, 99)]);
    expect(of(range(1, 100)).scale(0.1).quantiles(PERCENTILES)).toEqual([...range(1, 99)]);
  });

  test('merges negative values', () => {
    const merged = of([-30, -20]).merge(of([-10, -5, -1]));
    expect(merged.count).toBe(5);
    expect(merged.quantile(0.5)).toBe(-10);
    expect(merged.min).toBe(-30);
    expect(merged.max).toBe(-1);
  });

  test('has both quantile rules', () => {
    const sketch = of([0, 279, 2, 281]);
    expect(sketch.quantile(0.25)).toBe(0);
    expect(sketch.quantile(0.25, { interpolate: true })).toBe(1.5);
  });

  test('has a cdf that is flat between values', () => {
    const sketch = of([5, 10, 13, 14, 20, 25, 27]);
    expect(sketch.cdf(22)).toEqual(5 / 7);
    expect(sketch.cdf(23)).toEqual(5 / 7);
  });

  test('does not interpolate between tied values', () => {
    expect(of([...Array(96).fill(5), ...Array(6).fill(1500)]).quantile(0.95)).toBe(1500);
  });

  test('trims an outlier from the mean', () => {
    expect(of([...range(1, 9), 1000]).trimmedMean(0.1, 0.9)).toBe(5.5);
    expect(of([...range(1, 7), ...Array(93).fill(1e300)]).trimmedMean(0, 0.07)).toBe(4);
  });

  test('draws a box plot', () => {
    const plot = { min: 1, lowerWhisker: 1, q1: 3.25, median: 5.5, q3: 7.75, upperWhisker: 9, max: 100 };
    expect(of([...range(1, 9), 100]).boxplot()).toEqual(plot);
    expect(of([-100, ...range(1, 9)]).boxplot().lowerWhisker).toBe(1);
  });

  test('takes the nearest rank for a median', () => {
    expect(of([0, 0, 5]).quantile(0.5)).toBe(0);
    expect(of([2.33, 2.69, 10.1, 50]).quantile(0.5)).toBe(2.69);
  });

  test('counts past 32 bits', () => {
    const sketch = fromBytes(of([1, 2], [3e9, 2e9]).toBytes());
    expect(sketch.count).toBe(5e9);
    expect(sketch.quantile(0.25)).toBe(1);
    expect(sketch.quantile(0.9)).toBe(2);
  });

  test('interpolates equal fractional weights as it does whole ones', () => {
    const values = [3, 1, 4, 15, 9, 2, 6, 5];
    const sketch = of(values, Array(8).fill(0.125));
    for (const q of PERCENTILES) {
      expect(sketch.quantile(q, { interpolate: true })).toBeCloseTo(new Exact(values).interpolated(q), 12);
    }
  });
});

describe.each(QUANTILE_KINDS)('$name', (kind) => {
  test('takes no zero from an empty side of a merge', () => {
    const values = range(1001, 1100);
    for (const merged of [kind.create().merge(filled(kind, values)), filled(kind, values).merge(kind.create())]) {
      expect(merged.min).toBe(1001);
      expect(merged.cdf(500)).toBe(0);
    }
  });

  test('answers everything from a single value, also after JSON', () => {
    const original = filled(kind, [28]);
    for (const sketch of [original, fromJSON(JSON.parse(JSON.stringify(original)))]) {
      expect(new Set(sketch.quantiles([0, ...PERCENTILES, 1]))).toEqual(new Set([28]));
      expect(sketch.cdf(28)).toBe(1);
      expect(sketch.variance).toBe(0);
      expect(sketch.skewness).toEqual(Number.NaN);
    }
  });

  test('gives a fleet median of 100 when three workers each see only 100', () => {
    expect(mergeAll([1, 2, 3].map(() => filled(kind, Array(50).fill(100)).toBytes())).quantile(0.5)).toBe(100);
  });
});

describe.each(ALL_KINDS)('$name', (kind) => {
  test('keeps the variance of values far from zero', () => {
    const values = [4, 7, 13, 16].map((value) => 1e9 + value);
    for (const sketch of [filled(kind, values), mergeAll(values.map((value) => filled(kind, [value])))]) {
      expect(sketch.variance).toBe(22.5);
      expect(sketch.sampleVariance).toBe(30);
    }
  });

  test('keeps its extremes and sum through bytes', () => {
    const sketch = fromBytes(filled(kind, [1, 2, 10]).toBytes());
    expect(sketch.min).toBe(1);
    expect(sketch.max).toBe(10);
    expect(sketch.sum).toBe(13);
  });
});
