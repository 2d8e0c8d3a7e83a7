// The advice of docs/choosing.md for values with a large offset.
import { Exact, normal, PERMILLES, sample, split } from '@ogive/testing';
import { expect, test } from 'vitest';
import { GK, mergeAll, TDigest } from '../src/entries/index.js';

const START = 1.7e12;
const times = sample(
  (random) => START + Math.floor(24 * random()) * 3.6e6 + 2000 * Math.exp(normal(random) / 2),
  128_000,
);

test.each([
  ['GK', () => new GK({ epsilon: 0.001 }), 0, 0.001],
  ['a t-digest of the times less their offset', () => new TDigest(), START, 0.003],
])('%s ranks hourly bursts of timestamps from 64 shards', (_, create, offset, allowed) => {
  const shards = split(times, 64).map((part) => {
    const sketch = create();
    sketch.insertMany(part.map((time) => time - offset));
    return sketch;
  });
  const [merged, exact] = [mergeAll(shards), new Exact(times)];
  const errors = PERMILLES.map((q) => exact.rankError(q, offset + merged.quantile(q)));
  expect(Math.max(...errors)).toBeLessThanOrEqual(allowed);
});
