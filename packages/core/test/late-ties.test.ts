// A tie that starts when the digest is already heavy, such as a timeout that is introduced mid-stream.
import { Exact, normal, sample, seeded, split } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { mergeAll, TDigest } from '../src/entries/index.js';

const ALLOWED = 0.003;

function readEvery(count) {
  return (values) => {
    const digest = new TDigest();
    for (let index = 0; index < values.length; index++) {
      digest.insert(values[index]);
      if (index % count === count - 1) digest.quantile(0.5);
    }
    return digest;
  };
}

const inOneStream = readEvery(Number.POSITIVE_INFINITY);
const shardsOf = (values, length) => split(values, Math.round(values.length / length)).map(inOneStream);

const WAYS = {
  'in one stream': inOneStream,
  'with a read every 200 values': readEvery(200),
  'with a read every 7': readEvery(7),
  'flushed every 30': (values) =>
    split(values, values.length / 30).reduce((digest, part) => {
      digest.insertMany(part);
      return digest.flush();
    }, new TDigest()),
  'with weights': (values) => {
    const digest = new TDigest();
    digest.insertMany(values, new Float64Array(values.length).fill(0.3));
    return digest;
  },
  'merged at once from shards of 100': (values) => mergeAll(shardsOf(values, 100)),
  'merged and flushed in turn from shards of 400': (values) =>
    shardsOf(values, 400).reduce((merged, shard) => merged.merge(shard).flush()),
};

const errorAt = (tie, digest, values) => Math.abs(digest.cdf(tie) - new Exact(values).cdf(tie));

test('every fourth value becomes the same after a million', () => {
  const spread = Float64Array.from({ length: 1e6 }, (_, index) => ((index * 0.6180339887498949) % 1) * 1000);
  const tied = spread.map((value, index) => (index % 4 === 0 ? 250.5 : value));
  const values = new Float64Array(2e6);
  values.set(spread);
  values.set(tied, 1e6);
  expect(Math.abs(inOneStream(values).cdf(250.5) - 0.344)).toBeLessThanOrEqual(ALLOWED);
});

test.each([
  [4e6, inOneStream],
  [4e5, readEvery(200)],
])('a timeout caps the second half of %i latencies', (length, build) => {
  const values = sample('lognormal', length).map((value, index) =>
    Math.min(100 * value, index < length / 2 ? Number.POSITIVE_INFINITY : 250),
  );
  expect(errorAt(250, build(values), values)).toBeLessThan(0.0005);
});

describe.each([
  ['lognormal values', (random) => Math.exp(0.7 * normal(random))],
  ['values of both signs', (random) => normal(random) - 0.2],
  ['whole milliseconds', (random) => Math.round(200 * Math.exp(0.5 * normal(random)))],
  ['whole microseconds', (random) => Math.round(2e5 * Math.exp(0.5 * normal(random)))],
])('among %s', (_, draw) => {
  test.each(Object.keys(WAYS))('a late tie is exact %s', (way) => {
    for (const [seed, start, q, isTie] of [
      [1, 0.7, 0.5, (random) => random() < 0.03],
      [2, 0.9, 0.35, (random) => random() < 0.6],
      [3, 0.3, 0.8, (random) => random() < 0.015],
      [4, 0.5, 0.6, (_, index) => index % 9000 < 700],
    ]) {
      const [random, smooth] = [seeded(seed), sample(draw, 240_000, seed + 10)];
      const tie = new Exact(smooth).quantile(q);
      const values = smooth.map((value, index) =>
        index > start * smooth.length && isTie(random, index) ? tie : value,
      );
      expect(errorAt(tie, WAYS[way](values), values), `seed ${seed}`).toBeLessThanOrEqual(ALLOWED);
    }
  });
});

test('ties that come and go leave a digest of bounded size', () => {
  const random = seeded(1);
  const digest = new TDigest();
  digest.insertMany(sample('uniform', 4e6));
  for (let tie = 0; tie < 3000; tie++) {
    digest.insertMany([...Array(20).fill(random()), ...sample('uniform', 80, tie)]);
    expect(digest.size).toBeLessThan(650);
  }
});

test.each([
  ['lognormal', 260],
  [(random) => Math.floor(1000 * random()), 230],
])('data with no heavy tie keeps its size: %s', (draw, most) => {
  for (const build of [inOneStream, readEvery(200)]) expect(build(sample(draw, 1e6)).size).toBeLessThanOrEqual(most);
});
