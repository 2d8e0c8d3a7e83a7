// The t-digest's guarantee, as properties over random data, weights and merge trees.
import { Exact, PERMILLES, sample, seeded } from '@ogive/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ExponentialHistogram, fromBytes, fromJSON, Moments, mergeAll, TDigest } from '../src/entries/index.js';
import { violations } from './support/checker.js';
import { filled, TDIGEST } from './support/kinds.js';

fc.configureGlobal({ seed: Number(process.env.OGIVE_SEED ?? 1), numRuns: Number(process.env.OGIVE_RUNS ?? 100) });

/** Nothing is promised about ranks. The checker takes the rest from the digest's own bounds. */
const BY_VALUE = { name: 'TDigest', allowed: () => Number.POSITIVE_INFINITY };

/** Modes anywhere from 1 to 1e6, from one value to very wide. Some are at a boundary, or a hair beside it. */
const mode = fc.record({
  doublings: fc.oneof(
    fc.double({ min: 0, max: 19.9, noNaN: true }),
    fc.integer({ min: 0, max: 79 }).map((boundary) => boundary / 4),
  ),
  width: fc.constantFrom(0, 1e-15, 1e-9, 0.01, 0.3, 3, 40),
  sign: fc.constantFrom(1, 1, 1, -1, 0),
});

const shard = fc.record({
  modes: fc.array(mode, { minLength: 1, maxLength: 6 }),
  length: fc.constantFrom(1, 30, 300, 2000, 9000),
  order: fc.constantFrom('random', 'sorted', 'reversed'),
  heaviest: fc.constantFrom(1, 1, 20, 1e6),
  seed: fc.integer(),
});

/** A shard, or a list of trees to be merged. */
const { tree } = fc.letrec((of) => ({
  tree: fc.oneof({ maxDepth: 3 }, shard, fc.array(of('tree'), { minLength: 2, maxLength: 4 })),
}));

const toValue = {
  latencies: (magnitude) => magnitude / 1000,
  integers: (magnitude) => Math.round(magnitude),
};

function dataOf({ modes, length, order, heaviest, seed }, convert) {
  const values = sample(
    (random) => {
      const { doublings, width, sign } = modes[Math.floor(random() * modes.length)];
      return sign * convert(Math.min(Math.max(2 ** (doublings + width * (random() - 0.5)), 1), 1e6)) + 0;
    },
    length,
    seed,
  );
  if (order !== 'random') values.sort();
  if (order === 'reversed') values.reverse();
  return { values, weights: sample((random) => Math.ceil(heaviest ** random()), length, seed + 1) };
}

/** The merged digest, and the exact answers. `summarize` makes a digest of each shard. */
function build(root, convert, summarize = ({ values, weights }, _seed) => filled(TDIGEST, values, weights)) {
  const all = [];
  const visit = (node) => {
    if (!Array.isArray(node)) {
      all.push(dataOf(node, convert));
      return summarize(all.at(-1), node.seed);
    }
    const parts = node.map(visit);
    return all.length % 2
      ? mergeAll(parts.map((part) => part.toBytes()))
      : parts.reduce((sum, part) => sum.merge(part));
  };
  const digest = visit(root);
  const [values, weights] = ['values', 'weights'].map((column) => all.flatMap((data) => [...data[column]]));
  return { digest, exact: new Exact(values, weights), values, weights };
}

const worstValueError = (digest, exact) =>
  Math.max(...digest.quantiles(PERMILLES).map((answer, index) => exact.valueError(PERMILLES[index], answer)));

describe.each(Object.entries(toValue))('of %s that span up to 1e6 : 1, with zeros and negatives', (_, convert) => {
  test('every quantile is within 19% after any merge tree, and the bounds are certain', () => {
    fc.assert(
      fc.property(tree, (root) => {
        const { digest, exact } = build(root, convert);
        expect(digest.valueError).toBeLessThan(0.19);
        expect(worstValueError(digest, exact)).toBeLessThanOrEqual(digest.valueError + 1e-15);
        expect(violations(BY_VALUE, digest, exact)).toEqual([]);
        for (const q of [0.001, 0.5, 0.9]) {
          const [low, high] = digest.quantileBounds(q);
          expect(high - low).toBeLessThanOrEqual(0.19 * Math.min(Math.abs(low), Math.abs(high)));
        }
      }),
    );
  });

  test('toHistogram() has the weights of a histogram of the values themselves', () => {
    fc.assert(
      fc.property(tree, (root) => {
        const { digest, values, weights } = build(root, convert);
        const histogram = fromBytes(digest.toHistogram().toBytes());
        const create = () => new ExponentialHistogram({ relativeError: 0.35 / 2 ** histogram.bucketScale });
        expect(histogram.bucketScale).toBeGreaterThanOrEqual(2);
        expect(histogram.buckets()).toEqual(filled({ create }, values, weights).buckets());
        expect(histogram.estimated).toEqual([]);
        expect(histogram.sum).toEqual(digest.sum);
        expect(histogram.variance).toEqual(digest.variance);
      }),
    );
  });

  test('the bounds stay certain beside digests without bucket boundaries, whose centroids may hold any values', () => {
    fc.assert(
      fc.property(tree, (root) => {
        const { digest, exact } = build(root, convert, (data, seed) => SOURCES[Math.abs(seed) % 4](data, seed));
        for (const sketch of [digest, fromJSON(digest.toJSON()), fromBytes(digest.toHistogram().toBytes())]) {
          expect(sketch.count).toBe(exact.count);
          for (const q of [0, 0.001, 0.1, 0.37, 0.5, 0.9, 0.999, 1]) {
            const [truth, [low, high]] = [exact.quantile(q), sketch.quantileBounds(q)];
            const [share, [least, most]] = [exact.cdf(truth), sketch.cdfBounds(truth)];
            expect(low <= truth && truth <= high, `${truth} at ${q} in ${low} to ${high}`).toBe(true);
            expect(low <= sketch.quantile(q) && sketch.quantile(q) <= high, `the answer at ${q}`).toBe(true);
            expect(least <= share && share <= most, `${share} at ${truth} in ${least} to ${most}`).toBe(true);
          }
        }
      }),
    );
  });
});

/** Up to 50 centroids, to which values go by chance: far worse than any real digest's. */
function scrambled({ values, weights }, seed) {
  const random = seeded(seed);
  const groups = Array.from({ length: 50 }, () => new Moments());
  for (const [index, value] of values.entries()) groups[Math.floor(50 * random() ** 4)].insert(value, weights[index]);
  return groups
    .filter(({ count }) => count > 0)
    .map(({ mean, count, min, max }) => ({ mean, weight: count, exact: min === max }))
    .sort((a, b) => a.mean - b.mean);
}

const SOURCES = [
  ({ values, weights }) => filled(TDIGEST, values, weights),
  ({ values, weights }) => filled({ create: () => new TDigest({ compression: 10 }) }, values, weights),
  (data, seed) => TDigest.fromCentroids(scrambled(data, seed)),
  function versionOne(data, seed) {
    const [json, centroids] = [filled(TDIGEST, data.values, data.weights).toJSON(), scrambled(data, seed)];
    const [means, weights, exact] = ['mean', 'weight', 'exact'].map((name) => centroids.map((each) => each[name]));
    return fromJSON({ ...json, version: 1, summary: { integers: json.summary.integers, means, weights, exact } });
  },
];

test('wider data states a coarser bound, which holds', () => {
  const errors = [6, 12, 30, 120].map((orders) => {
    const values = sample((random) => 10 ** (orders * random()), 30_000);
    const digest = filled(TDIGEST, values);
    expect(violations(TDIGEST, digest, new Exact(values))).toEqual([]);
    return digest.valueError;
  });
  expect(errors.map((error) => Math.log2(1 + error).toFixed(3))).toEqual(['0.125', '0.250', '0.500', '2.000']);
});

test('the guarantee holds with fractional weights, and through decay', () => {
  const values = sample((random) => (random() < 0.9 ? 100 + random() : 3e4 * (1 + random())), 20_000);
  const [digest, weights] = [new TDigest(), sample((random) => random() ** 6, values.length, 2)];
  for (const [index, value] of values.entries()) {
    if (index % 500 === 0) digest.scale(0.75);
    digest.insert(value, weights[index]);
  }
  const decayed = weights.map((weight, index) => weight * 0.75 ** (39 - Math.floor(index / 500)));
  expect(digest.valueError).toBeLessThan(0.19);
  expect(violations(BY_VALUE, digest, new Exact(values, decayed))).toEqual([]);
});

test('bounds are exact while the digest is, and NaN while it is empty', () => {
  const digest = filled(TDIGEST, [1.5, 2.5, 2.5, 90]);
  expect(digest.valueError).toBe(0);
  expect(digest.quantileBounds(0.5)).toEqual([2.5, 2.5]);
  expect(digest.cdfBounds(2.5)).toEqual([0.75, 0.75]);
  digest.reset();
  expect([...digest.quantileBounds(0.5), ...digest.cdfBounds(1)]).toEqual(Array(4).fill(Number.NaN));
  expect(digest.toHistogram().toBytes()).toEqual(new ExponentialHistogram().toBytes());
});

describe('after an import', () => {
  const values = sample('lognormal', 1e5);
  const imported = () => {
    const source = filled(TDIGEST, sample('lognormal', 1000, 2));
    return TDigest.fromCentroids(source.centroids(), { min: source.min, max: source.max });
  };

  test('the bounds widen only by its weight, and only where it lies', () => {
    const digest = filled(TDIGEST, values).merge(imported());
    const [least, most] = digest.cdfBounds(1);
    expect(digest.valueError).toBe(Number.POSITIVE_INFINITY);
    expect(most - least).toBeCloseTo(2000 / digest.count, 12);
    digest.insert(1e4, 1e4);
    expect(digest.quantileBounds(0.95)).toEqual([1e4, 1e4]);
  });

  test("the histogram's weights are marked as estimates, through merges and bytes", () => {
    const histogram = filled(TDIGEST, values).merge(imported()).toHistogram();
    const merged = fromBytes(new ExponentialHistogram().merge(histogram).toBytes());
    expect(merged.estimated).toEqual(['sum', 'variance', 'buckets']);
    expect(merged.relativeError).toEqual(Number.POSITIVE_INFINITY);
    expect(merged.quantileBounds(0.5)).toEqual([merged.min, merged.max]);
    expect(merged.cdf(1)).toBeCloseTo(0.5, 2);
  });

  test('a digest without bucket boundaries is cut at them along its own curve, which keeps it sharp', () => {
    const digest = TDigest.fromCentroids(filled(TDIGEST, values).centroids()).compress();
    const exact = new Exact(values);
    expect(Math.max(...PERMILLES.map((q) => exact.rankError(q, digest.quantile(q))))).toBeLessThan(0.0005);
  });
});
