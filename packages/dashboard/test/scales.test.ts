import { Exact, sample } from '@ogive/testing';
import { expect, test } from 'vitest';
import { binsFor, bulkOf, PROFILE, ticksOf } from '../src/scales.js';

const latencies = (count) => [...sample((random) => 2 * 400 ** random(), count)];
const binsOf = (values) => binsFor(PROFILE.map((q) => new Exact(values).quantile(q)));

test.each([
  ['one 1e300 among 500', [...latencies(500), 1e300]],
  ['one 1e300 among 20', [...latencies(20), 1e300]],
  ['one −5 among 9,000', [...latencies(9000), -5]],
  ['one −1e300 among 500', [...latencies(500), -1e300]],
])('%s leaves the bins logarithmic, and on the other values', (_, values) => {
  const { edges, isLog } = binsOf(values);
  expect(isLog).toBe(true);
  expect(edges.find((edge) => edge > 0) > 1).toBe(true);
  expect(edges.at(-1) < 1000).toBe(true);
  expect(edges.length > 30).toBe(true);
});

test('zeros have a bin of their own, and ticks are round', () => {
  const bins = binsOf([...Array(600).fill(0), ...latencies(400).map((value) => value / 1000)]);
  expect(ticksOf(bins, 10).map((place) => bins.edges[place - 1])).toEqual([0, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5]);
  const even = binsOf([...sample((random) => 103 + 94 * random(), 1000)]);
  expect(ticksOf(even, 5).map((place) => even.edges[place - 1])).toEqual([120, 140, 160, 180]);
});

test("a line's scale leaves out an absurd point, and not a spike", () => {
  expect(bulkOf([40, 41, 1e300])).toEqual([40, 41]);
  expect(bulkOf([40, 41, 9000])).toEqual([40, 9000]);
  expect(bulkOf([0, 0, 0.3])).toEqual([0, 0.3]);
  expect(bulkOf([-1e300, 5, 6])).toEqual([5, 6]);
});
