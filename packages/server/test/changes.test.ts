// By simulation: a hundred routes of unlike speed and traffic, each merged from several batches as a store has them.
import { mergeAll, TDigest } from '@ogive/core';
import { atOnce } from '@ogive/telemetry';
import { seeded } from '@ogive/testing';
import { expect, test } from 'vitest';
import { changesAt } from '../src/reading/changes.js';

const normal = (random) => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
const SHAPES = [
  (random) => Math.exp(0.5 * normal(random)),
  (random) => Math.round(20 * Math.exp(0.4 * normal(random))),
  (random) => (random() < 0.8 ? 0.1 : 1) * Math.exp(0.3 * normal(random)),
];

function fleet(seed, countOf, slowed = -1) {
  const random = seeded(seed);
  const digestOf = (route, factor) =>
    mergeAll(
      [0, 1, 2].map(() => {
        const digest = new TDigest();
        for (let left = countOf(route) / 3; left > 0; left--)
          digest.insert(factor * (10 + route) * SHAPES[route % 3](random));
        return digest.toBytes();
      }),
    );
  return Array.from({ length: 100 }, (_, route) => ({
    tags: { route },
    baseline: digestOf(route, 1),
    current: digestOf(route, route === slowed ? 1.3 : 1),
  }));
}

test.each([
  [0.5, 600],
  [0.99, 1200],
  [0.99, 12_000],
])('a regression of three tenths in one route comes first at the quantile %d, with %d values a route', (q, count) => {
  for (let seed = 1; seed <= 12; seed++) {
    // Routes with few values have the largest changes by chance.
    const [first] = atOnce(
      changesAt(
        q,
        fleet(seed, (route) => (route % 10 === 0 && route > 0 ? 12 : count), 40 + (seed % 9) + 1),
      ),
    );
    expect([first.tags.route, first.significant, first.interval[0] > 0]).toEqual([40 + (seed % 9) + 1, true, true]);
  }
});

test('with no regression, at most one comparison in 20 flags anything', () => {
  const alarms = { 0.5: 0, 0.9: 0, 0.99: 0 };
  for (let seed = 1; seed <= 100; seed++) {
    const pairs = fleet(1000 + seed, (route) => 3 * Math.round(5 * 1.06 ** route));
    for (const q of Object.keys(alarms)) alarms[q] += Number(atOnce(changesAt(Number(q), pairs))[0].significant);
  }
  expect(
    Object.values(alarms).filter((count) => count > 5),
    JSON.stringify(alarms),
  ).toEqual([]);
});
