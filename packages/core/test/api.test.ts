import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { Exact, expectRefusal, PERCENTILES, range, sample } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { CKMS, fromBytes, GK, mergeAll, TDigest } from '../src/entries/index.js';
import { ALL_KINDS, EXACT_KINDS, filled, QUANTILE_KINDS, RANK_KINDS, TDIGEST } from './support/kinds.js';

describe.each(ALL_KINDS)('$name', (kind) => {
  const values = sample('heavy ties', 10_000);

  test('gives the same bytes however the values are handed over', () => {
    const oneByOne = kind.create();
    for (const value of values) oneByOne.insert(value);
    for (const input of [values, [...values], Int32Array.from(values), values.values()]) {
      expect(filled(kind, input).toBytes()).toEqual(oneByOne.toBytes());
    }
    const inPieces = kind.create();
    for (let start = 0; start < values.length; start += 777) inPieces.insertMany(values.subarray(start, start + 777));
    expect(inPieces.toBytes()).toEqual(oneByOne.toBytes());
  });

  test('mixes weighted and plain inserts, and takes a weight of 0 as nothing', () => {
    const sketch = kind.create();
    for (let round = 0; round < 3000; round++) {
      sketch.insert(1);
      sketch.insert(10, 2.5);
      sketch.insertMany(Float64Array.of(100));
      sketch.insert(-5, 0);
    }
    expect(sketch.count).toEqual(3000 * 4.5);
    expect(sketch.sum).toEqual(3000 * 126);
    expect(sketch.min).toBe(1);
  });

  test('clones with its buffer, and shares nothing', () => {
    const original = filled(kind, [1, 2], [3, 4]);
    const copy = original.clone();
    original.insert(50, 2);
    copy.insert(7, 3);
    expect(original.sum).toBe(111);
    expect(copy.sum).toBe(32);
    expect(copy.constructor).toEqual(original.constructor);
  });

  test('doubles when merged with itself', () => {
    const sketch = filled(kind, values);
    const { mean } = sketch;
    expect(sketch.merge(sketch)).toBe(sketch);
    expect(sketch.count).toBe(20_000);
    expect(sketch.mean).toEqual(mean);
  });

  test('scales its count and sum, and nothing else', () => {
    const [plain, scaled] = [filled(kind, values), filled(kind, values).scale(0.25)];
    expect(scaled.count).toEqual(plain.count / 4);
    expect(scaled.sum).toEqual(plain.sum / 4);
    expect(scaled.mean).toEqual(plain.mean);
    expect(scaled.variance).toEqual(plain.variance);
    expect(scaled.quantile?.(0.9)).toEqual(plain.quantile?.(0.9));
  });

  test('stays valid through endless decay, and ends empty once nothing is added', () => {
    const sketch = kind.create();
    for (let step = 0; step < 1200; step++) sketch.scale(0.5).insert(step);
    expect(fromBytes(sketch.toBytes()).mean).toBeCloseTo(1198, 9);
    for (let step = 0; step < 1200; step++) sketch.scale(0.5);
    expect(sketch.toBytes()).toEqual(kind.create().toBytes());
  });

  test('takes a negative zero as zero', () => {
    expect(filled(kind, [-0, 0, -0]).toJSON()).toEqual(filled(kind, [0, 0, 0]).toJSON());
  });

  test('reads bytes in any container, and writes a buffer of its own', () => {
    const bytes = filled(kind, values).toBytes();
    expect(bytes.byteOffset).toBe(0);
    expect(bytes.buffer.byteLength).toEqual(bytes.length);
    const padded = Uint8Array.of(9, ...bytes, 9);
    const foreign = runInNewContext('Uint8Array.from(bytes)', { bytes });
    for (const input of [
      bytes.buffer,
      Buffer.from(bytes),
      new DataView(padded.buffer, 1, bytes.length),
      foreign,
      foreign.buffer,
    ]) {
      expect(kind.create().constructor.fromBytes(input).toBytes()).toEqual(bytes);
    }
  });

  test('lets a generator use sketches while it feeds one', () => {
    const [sketch, other] = [kind.create(), kind.create()];
    function* busy() {
      for (const value of range(1, 5000)) {
        other.insert(-value);
        if (value % 100 === 0) other.merge(sketch).reset();
        yield value;
      }
    }
    sketch.insertMany(busy());
    expect(sketch.count).toBe(5000);
    expect(sketch.sum).toBe(12_502_500);
  });

  test('mergeAll takes any mix of sketches and bytes', () => {
    const sources = Array.from(range(0, 299), (value) => {
      const sketch = kind.create({ invalid: 'skip' });
      sketch.insertMany(value % 50 === 49 ? [] : value < 200 ? [value] : [value, Number.NaN]);
      return value % 70 < 60 ? sketch.toBytes() : sketch;
    });
    const merged = mergeAll(sources);
    expect(merged.count).toBe(294);
    expect(merged.sum).toEqual(44_850 - 1044);
    expect(merged.skipped).toBe(98);
  });

  test('mergeAll makes a new sketch, from a generator that reuses one buffer', () => {
    const first = filled(kind, [0]);
    const buffer = new Uint8Array(4096);
    function* sources() {
      yield first;
      for (const value of range(1, 3000)) {
        const bytes = filled(kind, [value]).toBytes();
        buffer.set(bytes);
        yield buffer.subarray(0, bytes.length);
      }
    }
    const merged = mergeAll(sources());
    expect(merged.count).toBe(3001);
    expect(merged.sum).toBe(4_501_500);
    expect(first.count).toBe(1);
  });
});

describe.each(QUANTILE_KINDS)('$name', (kind) => {
  test('answers NaN while empty', () => {
    const sketch = kind.create();
    const answers = [sketch.quantile(0), ...sketch.quantiles([0.5, 1], { interpolate: true }), sketch.cdf(1)];
    answers.push(sketch.trimmedMean(0, 1), ...Object.values(sketch.boxplot()), ...(sketch.quantileBounds?.(0.5) ?? []));
    expect(new Set(answers)).toEqual(new Set([Number.NaN]));
    expect(sketch.size).toBe(0);
    expect(sketch.histogram([1])).toEqual([0, 0]);
  });

  test('estimates a trimmed mean and a box plot of a large stream', () => {
    const values = sample('lognormal', 1e5);
    const [sketch, exact] = [filled(kind, values), new Exact(values)];
    const middle = exact.values.subarray(10_000, 90_000);
    expect(sketch.trimmedMean(0.1, 0.9) / (middle.reduce((sum, value) => sum + value) / middle.length)).toBeCloseTo(
      1,
      1,
    );
    expect(sketch.trimmedMean(0, 1)).toBe(sketch.mean);
    const { q1, q3, upperWhisker, lowerWhisker } = sketch.boxplot();
    expect(lowerWhisker).toBe(sketch.min);
    expect(exact.cdf(upperWhisker)).toBeCloseTo(exact.cdf(q3 + 1.5 * (q3 - q1)), 1);
    expect(sketch.cdf(-Infinity)).toBe(0);
    expect(sketch.cdf(Infinity)).toBe(1);
  });
});

test.each(EXACT_KINDS)('$name puts a value on an edge into the bin that ends there', (kind) => {
  expect(filled(kind, range(1, 10)).histogram([0, 3, 3.5, 9])).toEqual([0, 3, 0, 6, 1]);
});

test.each(RANK_KINDS)('$name has slices that ascend and hold all of the weight', (kind) => {
  expect(filled(kind, [4, 4, 9]).slices()).toEqual([
    { low: 4, high: 4, weight: 2 },
    { low: 9, high: 9, weight: 1 },
  ]);
  const slices = filled(kind, sample('lognormal', 50_000)).slices();
  expect(slices.reduce((sum, { weight }) => sum + weight, 0)).toBe(50_000);
  expect(slices.every(({ low, high }, index) => low <= high && low >= (slices[index - 1]?.high ?? low))).toBe(true);
});

test('options have their defaults, are frozen, and make another sketch', () => {
  expect(new TDigest().options).toEqual({ compression: 200, invalid: 'throw' });
  expect(new GK().options).toEqual({ epsilon: 0.01, invalid: 'throw' });
  expect(CKMS.highBiased().options).toEqual({ bias: 'high', epsilon: 0.01, invalid: 'throw' });
  for (const sketch of ALL_KINDS.map(({ create }) => create())) {
    expect(Object.isFrozen(sketch.options)).toBe(true);
    expect(new sketch.constructor(sketch.options).toBytes()).toEqual(sketch.toBytes());
  }
});

test('a subclass is an instance of its parent, but not the reverse', () => {
  class Timed extends TDigest {}
  expect(new Timed() instanceof TDigest).toBe(true);
  expect(new TDigest() instanceof Timed).toBe(false);
  expect(new GK() instanceof TDigest).toBe(false);
});

describe('t-digest centroids', () => {
  test('of any compression merge, at the size of the receiver', () => {
    const fine = filled({ create: () => new TDigest({ compression: 5000 }) }, sample('uniform', 1e5));
    const merged = new TDigest({ compression: 50 }).merge(fine);
    expect(merged.size).toBeLessThan(fine.size / 20);
    expect(merged.quantile(0.3)).toBeCloseTo(fine.quantile(0.3), 2);
  });

  test('of coarse digests merge without leaving steps', () => {
    const values = sample('lognormal', 1e5);
    const coarse = filled({ create: () => new TDigest({ compression: 20 }) }, values);
    const [merged, exact] = [new TDigest().merge(coarse).merge(coarse), new Exact(values)];
    expect(merged.count).toBe(2e5);
    expect(Math.max(...PERCENTILES.map((q) => exact.rankError(q, merged.quantile(q))))).toBeLessThan(0.01);
  });

  test('keep the mean of the data', () => {
    const digest = filled(TDIGEST, sample('lognormal', 1e5));
    expect(digest.centroids().reduce((sum, { mean, weight }) => sum + mean * weight, 0) / digest.sum).toBeCloseTo(1, 5);
  });

  test('make a digest with nearly the same answers, which marks what it had to estimate', () => {
    const original = filled(TDIGEST, sample('lognormal', 1e5));
    const rebuilt = TDigest.fromCentroids(original.centroids().reverse(), {
      sum: original.sum,
      min: original.min,
      max: original.max,
    });
    expect(rebuilt.centroids()).toEqual(original.centroids());
    // Centroids do not carry the boundaries, which the original reads beside them.
    for (const q of [0, 0.01, 0.5, 0.999]) expect(original.cdf(rebuilt.quantile(q))).toBeCloseTo(q, 4);
    expect(rebuilt.stddev / original.stddev).toBeCloseTo(1, 2);
    expect(original.estimated).toEqual([]);
    expect(rebuilt.estimated).toEqual(['variance']);
    expect(fromBytes(original.merge(rebuilt).toBytes()).estimated).toEqual(['variance']);
  });

  test('use the extremes that are given, and mark those that are not', () => {
    const centroids = [2, 4, 6].map((mean) => ({ mean, weight: mean === 4 ? 0 : 10 }));
    expect(TDigest.fromCentroids(centroids).estimated).toEqual(['sum', 'min', 'max', 'variance']);
    const digest = TDigest.fromCentroids(centroids, { min: 0, max: 800 });
    expect(digest.size).toBe(2);
    expect(digest.min).toBe(0);
    expect(digest.max).toBe(800);
    expect(digest.variance).toBe(4);
    expect(digest.estimated).toEqual(['sum', 'variance']);
    expectRefusal(() => TDigest.fromCentroids(centroids, { min: 3 }), 'INVALID_VALUE', /min must be at most/);
    expectRefusal(() => TDigest.fromCentroids([{ mean: 1, weight: -1 }]), 'INVALID_VALUE', /centroids\[0\].weight/);
  });

  test('stay as given until compress()', () => {
    const digest = TDigest.fromCentroids(Array.from(range(1, 5000), (mean) => ({ mean, weight: 1 })));
    expect(digest.size).toBe(5000);
    expect(digest.compress().size).toBeLessThan(400);
    expect(digest.quantile(0.5)).toBeCloseTo(2500, -1);
  });
});

test('printing a sketch shows its figures and flushes nothing', () => {
  const digest = new TDigest();
  digest.insertMany([1, 2, 6]);
  const before = digest.memoryUsage;
  expect(inspect(digest, { breakLength: 200 })).toBe(
    "{ kind: 'tdigest', options: { compression: 200, invalid: 'throw' }, count: 3, min: 1, mean: 3, max: 6 }",
  );
  expect(digest.memoryUsage).toBe(before);
});

test('a generator of sources may itself call mergeAll', () => {
  const bytesOf = (value) => TDigest.fromCentroids([{ mean: value, weight: 1 }]).toBytes();
  mergeAll([1, 2, 3, 4].map(bytesOf));
  function* sources() {
    for (let value = 1; value <= 9; value++) {
      yield bytesOf(value);
      expect(mergeAll([100, 200, 300, 400].map(bytesOf)).sum).toBe(1000);
    }
  }
  expect(mergeAll(sources()).sum).toBe(45);
});
