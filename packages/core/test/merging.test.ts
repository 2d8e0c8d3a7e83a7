// Merges of many sketches: buffered, pooled, and straight from bytes.
import { DISTRIBUTIONS, Exact, expectRefusal, normal, PERMILLES, range, sample, seeded, split } from '@ogive/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ExponentialHistogram, fromBytes, mergeAll, mergeAtSharpest, TDigest } from '../src/entries/index.js';
import { violations } from './support/checker.js';
import { withChecksum } from './support/forge.js';
import { ALL_KINDS, filled, QUANTILE_KINDS } from './support/kinds.js';

const SETTINGS = { seed: Number(process.env.OGIVE_SEED ?? 1), numRuns: Number(process.env.OGIVE_RUNS ?? 120) };

function digestOf(values, options?, weights?) {
  const digest = new TDigest(options);
  digest.insertMany(values, weights);
  return digest;
}

const inLoop = (receiver, sources) => sources.reduce((all, source) => all.merge(source), receiver);
const worstRankError = (sketch, exact) => Math.max(...PERMILLES.map((q) => exact.rankError(q, sketch.quantile(q))));

describe.each(ALL_KINDS)('buffered merges of $name', (kind) => {
  const shards = split(sample('lognormal', 60_000), 300).map((part) => filled(kind, part));

  test('are seen by every read, by a clone and beside inserts', () => {
    const sketch = kind.create();
    for (const [place, shard] of shards.entries()) {
      sketch.merge(place % 2 ? shard : shard.toBytes()).insert(-place);
      if (place % 70 === 0) expect(sketch.clone().count).toBe(201 * (place + 1));
    }
    expect(sketch.count).toBe(60_300);
    expect(sketch.min).toBe(-299);
    expect(fromBytes(sketch.toBytes()).count).toBe(60_300);
  });

  test('keep nothing of their source, and nothing of one that is refused', () => {
    const [sketch, twin, source] = [kind.create(), kind.create(), shards[0].clone()];
    const damaged = shards[1].toBytes();
    // The count, so that only the engine's own checks can tell.
    damaged[damaged.indexOf(72, 20) + 8] = 0xff;
    for (const each of [sketch, twin]) each.merge(source);
    source.reset();
    expectRefusal(() => sketch.merge(withChecksum(damaged)), 'CORRUPT_DATA');
    const heavy = shards[1].clone().scale(4e305);
    for (const each of [sketch, twin]) each.merge(heavy);
    expectRefusal(() => sketch.merge(heavy), 'LIMIT_EXCEEDED');
    expect(sketch.toBytes()).toEqual(twin.toBytes());
  });

  test('hold at most 600 kB, and none after a read', () => {
    const sketch = kind.create();
    for (let turn = 0; turn < 5000; turn++) sketch.merge(shards[turn % 300]);
    const busy = sketch.memoryUsage;
    expect(busy - sketch.flush().memoryUsage).toBeLessThan(600_000);
    expect(sketch.memoryUsage).toBeLessThan(fromBytes(sketch.toBytes()).memoryUsage + 1);
  });
});

test('the same calls give the same bytes, whatever was decoded before', () => {
  const sources = split(sample('lognormal', 90_000), 90).map((part, place) =>
    digestOf(place % 9 ? part : [], { compression: 100 + (place % 12) }).toBytes(),
  );
  const first = mergeAll(sources).toBytes();
  for (const bytes of sources.slice(0, 5)) fromBytes(bytes);
  expect(mergeAll(sources).toBytes()).toEqual(first);
});

const digest = QUANTILE_KINDS.find(({ create }) => create().kind === 'tdigest');

test.each(Object.keys(DISTRIBUTIONS))('hundreds of digests of %s keep every bucket, tie and bound', (name) => {
  const values = sample(name, 300_000);
  const [exact, shards] = [new Exact(values), split(values, 300).map((part) => digestOf(part))];
  for (const merged of [mergeAll(shards.map((shard) => shard.toBytes())), inLoop(new TDigest(), shards)]) {
    expect(violations(digest, merged, exact)).toEqual([]);
    for (const { low, high, weight, sign } of merged.toHistogram().buckets()) {
      const inside =
        sign > 0 ? exact.weightUpTo(high) - exact.weightUpTo(low) : exact.weightBelow(high) - exact.weightBelow(low);
      expect(weight).toBe(sign === 0 ? exact.weightUpTo(0) - exact.weightBelow(0) : inside);
    }
    const claims = merged.centroids().filter((centroid) => centroid.exact);
    expect(claims.filter(({ mean, weight }) => exact.weightUpTo(mean) - exact.weightBelow(mean) < weight)).toEqual([]);
  }
});

test('an answer lies inside its own bounds, after any merge', () => {
  const shapes = fc.record({
    seed: fc.nat(),
    sigma: fc.double({ min: 1, max: 3, noNaN: true }),
    median: fc.constantFrom(-300, 0.01, 30, 300, 3000),
    isRounded: fc.constantFrom(true, true, false),
    shards: fc.oneof(fc.integer({ min: 2, max: 10 }), fc.integer({ min: 11, max: 40 })),
    weight: fc.constantFrom(1, 1, 1 / 0.3),
    Kind: fc.constantFrom(TDigest, TDigest, TDigest, ExponentialHistogram),
  });
  const property = fc.property(shapes, ({ seed, sigma, median, isRounded, shards, weight, Kind }) => {
    const drawn = sample((random) => median * Math.exp(sigma * normal(random)), 6000, seed);
    const parts = split(isRounded ? drawn.map(Math.round) : drawn, shards);
    const merged = mergeAll(
      parts.map((part) =>
        filled(
          { create: () => new Kind() },
          part,
          part.map(() => weight),
        ),
      ),
    );
    const outside = [];
    for (const smooth of [false, true]) {
      for (const q of PERMILLES.filter((_, place) => place % 5 === seed % 5)) {
        const [x, [low, high]] = [merged.quantile(q, { smooth }), merged.quantileBounds(q)];
        const [share, [least, most]] = [merged.cdf(x, { smooth }), merged.cdfBounds(x)];
        if (!(low <= x && x <= high && least - 1e-12 <= share && share <= most + 1e-12)) outside.push({ q, x, share });
      }
    }
    expect(outside).toEqual([]);
  });
  fc.assert(property, SETTINGS);
});

test('a digest near the largest double merges into one that round-trips', () => {
  const huge = digestOf(
    range(1, 200).map((step) => 1e308 * (step / 200)),
    { compression: 10 },
  );
  for (const merged of [digestOf([1]).merge(huge), digestOf(range(1, 900)).merge(huge).merge(huge)]) {
    expect(fromBytes(merged.toBytes()).toJSON()).toEqual(merged.toJSON());
  }
});

test.each([4, 50, 200])('the integers 1 to 700 from %i shards take at most 700 centroids', (shards) => {
  const values = sample((random) => Math.ceil(700 * random()), 400_000);
  const merged = mergeAll(split(values, shards).map((part) => digestOf(part).toBytes()));
  expect(merged.size).toBeLessThanOrEqual(700);
  expect(worstRankError(merged, new Exact(values))).toBeLessThan(3e-4);
});

test('it does not matter which of two digests is the receiver', () => {
  const values = sample('lognormal', 600_000);
  let [total, swapped] = [new TDigest(), new TDigest()];
  for (const part of split(values, 3000)) {
    total.merge(digestOf(part)).flush();
    swapped = digestOf(part).merge(swapped);
  }
  const exact = new Exact(values);
  expect(worstRankError(swapped, exact)).toBeLessThan(1.5 * worstRankError(total, exact));
});

test('a light tie is not left inside a heavy centroid', () => {
  for (let seed = 1; seed <= 4; seed++) {
    const values = sample((random) => 1e9 + normal(random), 400_000, seed);
    const merged = mergeAll(split(values, 200).map((part) => digestOf(part).toBytes()));
    expect(worstRankError(merged, new Exact(values))).toBeLessThan(4e-4);
  }
});

test('the sharpest options are taken in any order', () => {
  const random = seeded(1);
  const sketches = [{ relativeError: 0.2, maxBuckets: 9000 }, {}, { relativeError: 0.001, maxBuckets: 64 }].map(
    (options) => new ExponentialHistogram(options),
  );
  for (const sketch of sketches) sketch.insert(random());
  for (const order of [sketches, sketches.toReversed().map((sketch) => sketch.toBytes())]) {
    expect(fromBytes(mergeAtSharpest(order).toBytes()).options).toMatchObject({
      relativeError: 0.001,
      maxBuckets: 9000,
    });
  }
});
