import { Exact, expectRefusal, PERMILLES, sample } from '@ogive/testing';
import { expect, test } from 'vitest';
import { ExponentialHistogram, fromBytes, GK, TDigest } from '../src/entries/index.js';
import { fieldsOf, forged } from './support/forge.js';

function histogramOf(values, options?, weights?) {
  const histogram = new ExponentialHistogram(options);
  histogram.insertMany(values, weights);
  return histogram;
}

test.each([1, 2, 3])(
  '500,000 lognormal values take at most 900 bytes, and are within 0.025%% when smooth: seed %i',
  (seed) => {
    const values = sample('lognormal', 500_000, seed);
    const [histogram, exact] = [histogramOf(values), new Exact(values)];
    expect(histogram.toBytes().length).toBeLessThanOrEqual(900);
    const answers = histogram.quantiles(PERMILLES, { smooth: true });
    expect(Math.max(...PERMILLES.map((q, place) => exact.rankError(q, answers[place])))).toBeLessThanOrEqual(2.5e-4);
    for (const x of [0.1, 1, 7])
      expect(Math.abs(histogram.cdf(x, { smooth: true }) - exact.cdf(x))).toBeLessThan(2.5e-4);
  },
);

test.each(['lognormal', 'bimodal', 'heavy ties', 'around zero', 'constant'])(
  'a smooth answer keeps its stated bound: %o',
  (shape) => {
    const values = sample(shape, 20_000);
    const [histogram, exact] = [histogramOf(values, { relativeError: 0.1 }), new Exact(values)];
    const bound = (2 * histogram.relativeError) / (1 - histogram.relativeError);
    for (const q of PERMILLES) {
      expect(exact.valueError(q, histogram.quantile(q, { smooth: true }))).toBeLessThanOrEqual(bound * (1 + 1e-12));
    }
  },
);

test.each([TDigest, GK])('smooth changes nothing for %o, and cdf still serves as a callback', (Kind) => {
  const sketch = new Kind();
  sketch.insertMany(sample('lognormal', 9000));
  expect(sketch.quantile(0.3, { smooth: true })).toEqual(sketch.quantile(0.3));
  expect(sketch.cdf(2, { smooth: true })).toEqual(sketch.cdf(2));
  expect([1, 2].map(sketch.cdf.bind(sketch))).toEqual([sketch.cdf(1), sketch.cdf(2)]);
  expectRefusal(() => sketch.quantile(0.5, { smooth: 1 }), 'INVALID_OPTION', /smooth/);
});

test.each([
  ['a few far values', [1, 50, 3000], undefined],
  ['fractional weights', sample('lognormal', 5000), new Float64Array(5000).fill(0.3)],
])('%s stay in version 1', (_, values, weights) => {
  expect(fieldsOf(histogramOf(values, undefined, weights).toBytes()).version).toBe(1);
});

test.each([1, 2 ** 20, 2 ** 40, 2 ** 47])('counts times %i round-trip on both sides', (factor) => {
  const histogram = histogramOf(sample('around zero', 5000)).scale(factor);
  expect(fromBytes(histogram.toBytes()).toJSON()).toEqual(histogram.toJSON());
});

test.each([
  ['more counts than its bytes could hold', [0xff, 0x1f, 0, 0], /length greater/],
  ['a block that is too wide', [1, 0, 55, 1, 0, 0, 0, 0, 0, 0], /54 bits/],
  ['a difference below zero', [1, 0, 0x81, 1], /negative/],
  ['a block that is cut short', [16, 0, 8, 1], /cut short/],
])('blocks with %s are refused', (_, side, message) => {
  const summary = Uint8Array.from([12, 1, 0, 0, 0, 0, 0, 1, 1, 1, ...side]);
  expectRefusal(() => fromBytes(forged(histogramOf([1]), { version: 3, summary })), 'CORRUPT_DATA', message);
});

test('a subtraction stays within the stated error', () => {
  for (const value of [8.001, 11.3, -8.001]) {
    const histogram = histogramOf([-100, 1, 100], { relativeError: 0.2 });
    const snapshot = histogram.toBytes();
    histogram.insert(value);
    const { relativeError } = histogram.subtract(snapshot);
    for (const q of [0, 0.5, 1]) expect(Math.abs(histogram.quantile(q) / value - 1)).toBeLessThanOrEqual(relativeError);
  }
});

test('a sum that earlier values have swallowed is marked as an estimate', () => {
  const histogram = histogramOf([1e40, 1e20]);
  const snapshot = histogram.toBytes();
  histogram.insertMany([10, 20]);
  histogram.subtract(snapshot);
  expect(histogram.estimated.includes('sum')).toBe(true);
  expect(Math.abs(histogram.sum / 30 - 1) <= histogram.relativeError).toBe(true);
});
