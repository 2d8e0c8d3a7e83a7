// The digest with no engine, against the engine and against exact values.
import {
  DISTRIBUTIONS,
  Exact,
  expectRefusal,
  LATENCY_SHAPES,
  latencyStream,
  range,
  sample,
  seeded,
} from '@ogive/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ExponentialHistogram, fromBytes, mergeAll, OgiveError, TDigest } from '../src/entries/index.js';
import { LiteDigest } from '../src/entries/lite.js';
import { bucketOf } from '../src/lite/grid.js';

const QUANTILES = [0, 0.001, 0.01, 0.07, 0.25, 0.5, 0.9, 0.99, 0.999, 1];
const SETTINGS = { seed: Number(process.env.OGIVE_SEED ?? 1), numRuns: Number(process.env.OGIVE_RUNS ?? 150) };

function filled(digest, values) {
  for (const value of values) digest.insert(value);
  return digest;
}

/** The double that is `steps` above a positive `value`. */
function stepped(value, steps) {
  const bits = new BigInt64Array(Float64Array.of(value).buffer);
  bits[0] += BigInt(steps);
  return new Float64Array(bits.buffer)[0];
}

function expectTruthInBounds(digest, values) {
  const exact = new Exact(values);
  for (const q of QUANTILES) {
    const [low, high] = digest.quantileBounds(q);
    expect(exact.quantile(q), `q = ${q}`).toBeGreaterThanOrEqual(low);
    expect(exact.quantile(q), `q = ${q}`).toBeLessThanOrEqual(high);
  }
}

function expectAgreement(values) {
  const [lite, engine] = [filled(new LiteDigest(), values), filled(new TDigest(), values)];
  const opened = TDigest.fromBytes(lite.toBytes());
  const facts = ({ count, min, max }) => ({ count, min, max });
  expect(facts(lite)).toEqual(facts(engine));
  expect(facts(opened)).toEqual(facts(engine));
  expect(opened.sum).toBe(lite.sum);
  const magnitude = Math.max(-engine.min, engine.max);
  // A mean is known to its last bit at best, which limits the moments of values that differ in little else.
  const blur = 1e-9 + (1e-14 * magnitude) / engine.stddev || 0;
  const scales = {
    mean: 1e-14 * magnitude,
    sum: 1e-14 * magnitude,
    stddev: blur * engine.stddev,
    skewness: 100 * blur,
    kurtosis: 100 * blur * engine.kurtosis,
  };
  for (const [name, scale] of Object.entries(scales)) {
    if (Object.is(opened[name], engine[name]) || magnitude < 1e-290) continue;
    expect(Math.abs(opened[name] - engine[name]), name).toBeLessThanOrEqual(
      name === 'sum' ? Math.max(scale, 1e-14 * Math.abs(engine.sum)) : scale,
    );
  }
  expectTruthInBounds(opened, values);
  const exact = new Exact(values);
  for (const q of QUANTILES)
    expect(exact.valueError(q, lite.quantile(q)), `q = ${q}`).toBeLessThanOrEqual(opened.valueError);
}

test.each(Object.keys(DISTRIBUTIONS))('agrees with the engine on %s, at any length', (name) => {
  for (const length of [1, 2, 100, 101, 1800, 30_000]) expectAgreement(sample(name, length));
});

const lists = fc.oneof(
  fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 1, maxLength: 600, size: 'max' }),
  fc.array(fc.oneof(fc.integer({ min: -300, max: 300 }), fc.constantFrom(0, -0, 16.7, 2 ** 52)), {
    minLength: 1,
    maxLength: 600,
    size: 'max',
  }),
  fc
    .tuple(fc.constantFrom(...Object.keys(DISTRIBUTIONS)), fc.integer({ min: 1, max: 2000 }), fc.nat())
    .map((given) => [...sample(...given)]),
);

test('agrees with the engine on any values', () => fc.assert(fc.property(lists, expectAgreement), SETTINGS));

test('the truth is inside the bounds after any merge, with other such digests and with the engine’s', () => {
  const parts = fc.array(fc.tuple(lists, fc.constantFrom(LiteDigest, LiteDigest, TDigest)), {
    minLength: 1,
    maxLength: 6,
  });
  const property = fc.property(parts, fc.boolean(), (given, isAtOnce) => {
    const all = given.map(([values, Kind]) => filled(new Kind(), values).toBytes());
    const merged = isAtOnce ? mergeAll(all) : all.reduce((digest, bytes) => digest.merge(bytes).flush(), new TDigest());
    expectTruthInBounds(
      merged,
      given.flatMap(([values]) => values),
    );
  });
  fc.assert(property, SETTINGS);
});

test("the doubles around each boundary are in the engine's buckets, at every scale", () => {
  const indexIn = (value) => {
    const histogram = filled(new ExponentialHistogram(), [value]).toJSON().summary;
    expect(histogram.scale).toBe(6);
    return histogram.positiveOffset;
  };
  for (const octave of [-1070, -1023, -1022, -998, -997, -1, 0, 4, 52, 1023]) {
    for (const place of range(0, 63)) {
      const indexes = new Set();
      for (const steps of range(-3, 3)) {
        const value = stepped(2 ** octave * 2 ** (place / 64), steps);
        const index = indexIn(value);
        indexes.add(index);
        for (const scale of [6, 4, 0, -5]) {
          expect(bucketOf(value, scale) - bucketOf(1 + 1e-9, scale), `${value}`).toBe(index >> (6 - scale));
          expect(bucketOf(-value, scale)).toBe(-bucketOf(value, scale));
        }
      }
      expect(indexes.size).toBeGreaterThan(1);
    }
  }
});

test.each([
  [100, 100],
  [50, 70_000],
])('%i distinct values stay exact among %i', (kinds, length) => {
  const random = seeded(2);
  const distinct = Array.from({ length: kinds }, () => 200 * random() - 50);
  const values = Array.from(
    { length },
    (_, place) => distinct[place < kinds ? place : Math.floor(kinds * random() ** 3)],
  );
  const [lite, exact] = [filled(new LiteDigest(), values), new Exact(values)];
  const truth = QUANTILES.map((q) => exact.quantile(q));
  expect(QUANTILES.map((q) => lite.quantile(q))).toEqual(truth);
  expect(fromBytes(lite.toBytes()).quantiles(QUANTILES)).toEqual(truth);
  expect(filled(new LiteDigest(), range(1, 100)).quantile(0.07)).toBe(7);
});

test.each(Object.keys(LATENCY_SHAPES))(
  '1,800 values of %s take at most 800 bytes, and writing them changes nothing',
  (name) => {
    const values = latencyStream(LATENCY_SHAPES[name], 1800);
    const [written, left] = [new LiteDigest(), filled(new LiteDigest(), values)];
    for (const [place, value] of values.entries()) {
      written.insert(value);
      if (place % 200 === 0) written.toBytes();
    }
    expect(written.toBytes()).toEqual(left.toBytes());
    expect(left.toBytes().length).toBeLessThanOrEqual(800);
    expectAgreement(values);
  },
);

test('it stays small on values from all over the doubles, and its answers rise', () => {
  const random = seeded(3);
  const lite = filled(
    new LiteDigest(),
    sample(() => (random() < 0.5 ? -1 : 1) * 2 ** (2097 * random() - 1074), 200_000),
  );
  expect(fromBytes(lite.toBytes()).centroids().length).toBeLessThanOrEqual(200);
  const answers = Array.from(range(0, 1000), (permille) => lite.quantile(permille / 1000));
  expect(answers).toEqual(answers.toSorted((a, b) => a - b));
});

test('its sum is compensated, and whole numbers give whole answers', () => {
  expect(filled(new LiteDigest(), [1e16, 1, -1e16]).sum).toBe(1);
  expect(
    fromBytes(filled(new LiteDigest(), range(1, 5000)).toBytes())
      .quantiles(QUANTILES)
      .filter((answer) => answer % 1),
  ).toEqual([]);
});

test('when empty or reset it is an empty digest', () => {
  const used = filled(new LiteDigest(), sample('lognormal', 500)).reset();
  for (const lite of [new LiteDigest(), used]) {
    const { count, sum, min, max } = lite;
    expect({ count, sum, min, max, median: lite.quantile(0.5) }).toEqual({
      count: 0,
      sum: 0,
      min: Number.NaN,
      max: Number.NaN,
      median: Number.NaN,
    });
    expect(fromBytes(lite.toBytes()).toBytes()).toEqual(new TDigest().toBytes());
  }
  expect(filled(used, [1, 2.5]).toBytes()).toEqual(filled(new LiteDigest(), [1, 2.5]).toBytes());
});

test.each([Number.NaN, Number.POSITIVE_INFINITY, '5', 5n, undefined, null, Object.create(null)])(
  '%o is refused, and changes nothing',
  (bad) => {
    const lite = filled(new LiteDigest(), [1, 2]);
    const before = lite.toBytes();
    expectRefusal(() => lite.insert(bad), 'INVALID_VALUE', /finite number/);
    expect(() => lite.insert(bad)).toThrow(OgiveError);
    expectRefusal(() => lite.quantile(bad), 'INVALID_VALUE', /from 0 to 1/);
    expect(lite.toBytes()).toEqual(before);
  },
);
