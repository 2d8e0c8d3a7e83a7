import { Exact, expectRefusal, sample, seeded } from '@ogive/testing';
import { expect, test } from 'vitest';
import { ExponentialHistogram, fromBytes } from '../src/entries/index.js';
import { violations } from './support/checker.js';
import { filled, HISTOGRAM } from './support/kinds.js';

const histogram = (options, values, weights?) =>
  filled({ create: () => new ExponentialHistogram(options) }, values, weights);

const FRACTION_BITS = 256n;

function integerRoot(square) {
  let root = 2n << FRACTION_BITS;
  for (let next = (root + square / root) / 2n; next < root; next = (root + square / root) / 2n) root = next;
  return root;
}

/** The two doubles on either side of 2^(step / 2^scale), from 256-bit integer arithmetic. */
function aroundBoundary(step, scale) {
  let [power, root] = [1n << FRACTION_BITS, 2n << FRACTION_BITS];
  for (let bit = scale - 1; bit >= 0; bit--) {
    root = integerRoot(root << FRACTION_BITS);
    if ((step >> bit) & 1) power = (power * root) >> FRACTION_BITS;
  }
  const below = Number(power >> (FRACTION_BITS - 52n)) / 2 ** 52;
  return [below, below + Number.EPSILON];
}

test.each([
  [0, 0.4],
  [3, 0.05],
  [6, 0.01],
  [10, 0.0005],
  [11, 0.0002],
  [20, 4e-7],
])('at scale %d, the doubles next to a boundary fall on its two sides', (scale, relativeError) => {
  const random = seeded(scale);
  const perOctave = 2 ** scale;
  const steps = Array.from({ length: Math.min(perOctave, 1024) }, (_, step) =>
    scale > 10 ? Math.floor(random() * perOctave) : step,
  );
  for (const step of steps) {
    const octave = Math.floor(2000 * random()) - 1000;
    const sign = random() < 0.5 ? -1 : 1;
    const sketch = histogram(
      { relativeError },
      aroundBoundary(step, scale).map((value) => sign * value * 2 ** octave),
    );
    const index = octave * perOctave + step;
    expect(sketch.bucketScale).toBe(scale);
    expect(sketch.buckets().map((bucket) => bucket.index)).toEqual(sign > 0 ? [index - 1, index] : [index, index - 1]);
  }
});

test('it takes zero, negatives, fractions and weights', () => {
  expect(histogram({ relativeError: 0.4 }, [-3, 0, -0, 0.3, 1, 2], [1, 2, 3, 0.5, 5, 6]).buckets()).toEqual([
    { sign: -1, index: 1, low: -4, high: -2, weight: 1 },
    { sign: 0, index: 0, low: 0, high: 0, weight: 5 },
    { sign: 1, index: -2, low: 0.25, high: 0.5, weight: 0.5 },
    { sign: 1, index: -1, low: 0.5, high: 1, weight: 5 },
    { sign: 1, index: 0, low: 1, high: 2, weight: 6 },
  ]);
});

test.each([0.5, 0.1, 0.01, 0.001, 1e-4])('a relative error of %d holds', (relativeError) => {
  const values = sample((random) => (random() < 0.1 ? 0 : 1 + random()) * (random() < 0.3 ? -1 : 1), 20_000);
  const sketch = histogram({ relativeError, maxBuckets: 10_000 }, values);
  expect(sketch.relativeError).toBeLessThanOrEqual(relativeError);
  expect(sketch.relativeError).toBeGreaterThan(relativeError / 2);
  expect(violations(HISTOGRAM, sketch, new Exact(values))).toEqual([]);
});

test('past maxBuckets it halves its resolution and says so, until it is reset', () => {
  const sketch = histogram({}, [1.001, 2 ** 64]);
  const { relativeError } = sketch;
  expect(sketch.bucketScale).toBe(6);
  expect(sketch.size).toBe(2);
  sketch.insert(1);
  expect(sketch.bucketScale).toBe(5);
  expect(fromBytes(sketch.toBytes()).relativeError / relativeError).toBeCloseTo(2, 3);
  expect(sketch.options.relativeError).toBe(0.01);
  expect(sketch.reset().relativeError).toBe(relativeError);
});

test('the fewest buckets still hold every double', () => {
  const values = [Number.MAX_VALUE, Number.MIN_VALUE, 1].flatMap((value) => [value, -value]);
  const sketch = fromBytes(histogram({ maxBuckets: 8 }, values).toBytes());
  expect(sketch.size).toBeLessThanOrEqual(8);
  expect(violations(HISTOGRAM, sketch, new Exact(values))).toEqual([]);
});

test('a merge takes the coarser resolution, in either direction', () => {
  const [left, right] = [sample('lognormal', 5000, 1), sample('negative', 5000, 2)];
  const [fine, coarse] = [histogram({}, left), histogram({ relativeError: 0.1 }, right)];
  const expected = histogram({ relativeError: 0.1 }, [...left, ...right]);
  for (const merged of [fine.clone().merge(coarse), coarse.clone().merge(fine.toBytes())]) {
    expect(merged.relativeError).toEqual(coarse.relativeError);
    expect(merged.buckets()).toEqual(expected.buckets());
  }
  expect(fine.clone().merge(coarse.reset()).relativeError).toBe(fine.relativeError);
});

test('the cdf counts a tie at its threshold whole, and so does histogram()', () => {
  expect(histogram({}, [...Array(9).fill(100), 5000]).cdf(100)).toBe(0.9);
  for (let x = -1000; x <= 1000; x++) {
    const sketch = histogram({}, [-5000, x, 5000], [1, 8, 1]);
    expect(sketch.cdf(x), `${x}`).toBe(0.9);
    expect(sketch.histogram([x]), `${x}`).toEqual([9, 1]);
    expect(sketch.cdfBounds(x)[1], `${x}`).toBe(0.9);
  }
});

test('the cdf steps at the boundaries of buckets, where its bounds meet', () => {
  const sketch = histogram({ relativeError: 0.4 }, [-7, -3, 1.5, 3, 7]);
  expect([-4.01, -4, -2, 1, 1.01, 2, 2.01, 4].map((x) => sketch.cdf(x))).toEqual([
    0.2, 0.4, 0.4, 0.4, 0.6, 0.6, 0.8, 0.8,
  ]);
  expect([-8, 0, 2, 3, 4, 7].map((x) => sketch.cdfBounds(x))).toEqual([
    [0, 0],
    [0.4, 0.4],
    [0.6, 0.6],
    [0.6, 0.8],
    [0.8, 0.8],
    [1, 1],
  ]);
  expect(new ExponentialHistogram().cdfBounds(1)).toEqual([Number.NaN, Number.NaN]);
});

test('its options have limits', () => {
  for (const options of [
    { relativeError: 0 },
    { relativeError: 1 },
    { maxBuckets: 7 },
    { maxBuckets: 10.5 },
    { maxBuckets: 2 ** 21 },
  ]) {
    expectRefusal(() => new ExponentialHistogram(options), 'INVALID_OPTION', new RegExp(Object.keys(options)[0]));
  }
});
