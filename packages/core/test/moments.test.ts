import { sample, split } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { fromBytes, fromJSON, Moments, mergeAll } from '../src/entries/index.js';
import { ALL_KINDS, filled } from './support/kinds.js';

const moments = (values, weights?) => filled({ create: () => new Moments() }, values, weights);
const SHAPE_STATISTICS = ['mean', 'variance', 'stddev', 'sampleVariance', 'sampleStddev', 'skewness', 'kurtosis'];

/** The textbook definitions, in two passes. */
function reference(values, weights) {
  const count = weights.reduce((sum, weight) => sum + weight);
  const average = (term) => values.reduce((sum, value, index) => sum + term(value) * weights[index], 0) / count;
  const mean = average((value) => value);
  const [variance, third, fourth] = [2, 3, 4].map((power) => average((value) => (value - mean) ** power));
  const sampleVariance = (variance * count) / (count - 1);
  return {
    mean,
    variance,
    sampleVariance,
    stddev: Math.sqrt(variance),
    sampleStddev: Math.sqrt(sampleVariance),
    skewness: third / variance ** 1.5,
    kurtosis: fourth / variance ** 2,
  };
}

describe.each(ALL_KINDS)('$name', (kind) => {
  test.each([false, true])('matches the definitions in one stream and merged (weighted: %s)', (weighted) => {
    const values = sample('lognormal', 10_003).sort();
    const weights = sample((random) => (weighted ? 5 * random() : 1), values.length, 2);
    const expected = reference(values, weights);
    const parts = split(values, 37).map((part, index) => filled(kind, part, split(weights, 37)[index]));
    for (const sketch of [filled(kind, values, weights), mergeAll(parts)]) {
      for (const name of SHAPE_STATISTICS) expect(sketch[name] / expected[name], name).toBeCloseTo(1, 11);
    }
  });

  test('is empty with a count and sum of 0, and NaN for the rest', () => {
    for (const sketch of [kind.create(), filled(kind, [1]).reset(), fromBytes(kind.create().toBytes())]) {
      expect(sketch.count).toBe(0);
      expect(sketch.sum).toBe(0);
      for (const name of ['min', 'max', ...SHAPE_STATISTICS]) expect(sketch[name], name).toBeNaN();
    }
  });

  test('survives the largest values, through bytes and JSON', () => {
    const big = Number.MAX_VALUE;
    const original = filled(kind, [big, big, big, -big]);
    for (const sketch of [original, fromBytes(original.toBytes()), fromJSON(JSON.stringify(original))]) {
      expect(sketch.sum).toEqual(Number.POSITIVE_INFINITY);
      expect(sketch.variance).toEqual(Number.POSITIVE_INFINITY);
      expect(sketch.mean / big).toBeCloseTo(0.5, 14);
      expect(sketch.stddev / big).toBeCloseTo(Math.sqrt(0.75), 14);
    }
  });
});

test.each([2 ** -1000, 2 ** 1000])('the shape of the data is the same at a scale of %d', (scale) => {
  const values = sample('lognormal', 9000);
  const [plain, scaled] = [moments(values), moments(values.map((value) => value * scale))];
  expect(scaled.stddev / scale / plain.stddev).toBeCloseTo(1, 13);
  expect(scaled.skewness).toBeCloseTo(plain.skewness, 11);
  expect(scaled.kurtosis).toBeCloseTo(plain.kurtosis, 10);
});

test('the sum is compensated, within a batch and across merges', () => {
  expect(moments([1e100, 1, -1e100, 1]).sum).toBe(2);
  expect(moments(Array(1e5).fill(0.1)).sum).toBe(10_000);
  expect(mergeAll([1e100, 1, -1e100].map((value) => moments([value]).toBytes())).sum).toBe(1);
});

test('a normal distribution has a kurtosis of 3', () => {
  expect(moments(sample('around zero', 1e6)).kurtosis).toBeCloseTo(3, 1);
});

test('counts are exact up to 2^53', () => {
  const sketch = moments([1], [2 ** 53 - 2]);
  sketch.insert(2);
  expect(fromBytes(sketch.toBytes()).count).toBe(2 ** 53 - 1);
});

test('the sample variance needs a count above 1', () => {
  expect(moments([5]).sampleVariance).toEqual(Number.NaN);
  expect(moments([1, 2], [0.25, 0.25]).sampleStddev).toEqual(Number.NaN);
});
