import { expectRefusal, sample } from '@ogive/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ExponentialHistogram, fromBytes, GK, Moments, TDigest } from '../src/entries/index.js';

function histogramOf(values, options?) {
  const histogram = new ExponentialHistogram(options);
  histogram.insertMany(values);
  return histogram;
}

test('a subtraction leaves the buckets, count and sum of what came later, and marks the rest', () => {
  const values = fc.array(
    fc.oneof(fc.integer({ min: -50, max: 50 }), fc.double({ min: -1e9, max: 1e9, noNaN: true })),
    { maxLength: 60 },
  );
  const property = fc.property(values, values, fc.constantFrom(16, 4096), (before, after, maxBuckets) => {
    const histogram = histogramOf(before, { maxBuckets });
    const snapshot = histogram.toBytes();
    histogram.insertMany(after);
    const { bucketScale } = histogram;
    const rest = fromBytes(histogram.subtract(snapshot).toBytes());
    expect(rest.count).toBe(after.length);
    if (after.length === 0) return;
    const sorted = after.toSorted((a, b) => a - b);
    expect(rest.bucketScale).toEqual(bucketScale);
    expect(Math.abs(rest.sum - histogramOf(after).sum) < 1e-4).toBe(true);
    for (const { low, high, weight, sign } of rest.buckets()) {
      expect(
        after.filter((x) => (sign > 0 ? x > low && x <= high : sign < 0 ? x >= low && x < high : x === 0)),
      ).toHaveLength(weight);
    }
    for (const [name, q, value] of [
      ['min', 0, sorted[0]],
      ['max', 1, sorted.at(-1)],
    ]) {
      const [low, high] = rest.quantileBounds(q);
      expect(low <= value && value <= high).toBe(true);
      expect(rest.estimated.includes(name) || rest[name] === value).toBe(true);
    }
  });
  fc.assert(property, { seed: Number(process.env.OGIVE_SEED ?? 1), numRuns: Number(process.env.OGIVE_RUNS ?? 500) });
});

test('an extreme that came after the snapshot stays exact', () => {
  const histogram = histogramOf(sample('lognormal', 1000));
  const earlier = histogram.clone();
  histogram.insertMany([1.2345, 1e12]);
  histogram.insert(0.001, 0.25);
  expect(histogram.subtract(earlier)).toMatchObject({ count: 2.25, min: 0.001, max: 1e12, estimated: ['variance'] });
  expect(earlier.subtract(earlier)).toMatchObject({ count: 0, estimated: [] });
});

test('what is no earlier snapshot is refused, and changes nothing', () => {
  const histogram = histogramOf([1, 2, 50]);
  const before = histogram.toBytes();
  for (const other of [
    histogramOf([1, 1]),
    histogramOf([7]),
    histogramOf([1e6]),
    histogramOf([-1]),
    histogramOf([0]),
    histogramOf([1], { relativeError: 0.2 }),
    new TDigest(),
  ]) {
    expectRefusal(() => histogram.subtract(other), 'INCOMPATIBLE');
  }
  expectRefusal(() => new ExponentialHistogram().subtract(histogram), 'INCOMPATIBLE');
  expect(histogram.toBytes()).toEqual(before);
});

test.each([TDigest, GK, ExponentialHistogram, Moments])('%o adds the values that a stalled sampler missed', (Kind) => {
  const totalsOf = (...args) => {
    const sketch = new Kind();
    sketch.insertCorrected(...args);
    return [sketch.count, Number(sketch.sum.toFixed(9))];
  };
  expect(
    [
      [1000, 100],
      [350, 100],
      [199, 100],
      [-5, 1],
      [5, 0],
      [0.3, 0.1],
    ].map((args) => totalsOf(...args)),
  ).toEqual([
    [10, 5500],
    [3, 750],
    [1, 199],
    [1, -5],
    [1, 5],
    [3, 0.6],
  ]);
  expectRefusal(() => totalsOf(Number.NaN, 1), 'INVALID_VALUE');
  expectRefusal(() => totalsOf(1e12, 1), 'LIMIT_EXCEEDED');
  for (const interval of [-1, Number.NaN, undefined])
    expectRefusal(() => totalsOf(1, interval), 'INVALID_VALUE', /expectedInterval/);
});
