// By simulation. `npm run bench -- noise` runs more comparisons, through the server.
import { TDigest } from '@ogive/core';
import { timeBlockOf } from '@ogive/stats';
import { atOnce } from '@ogive/telemetry';
import { HELD_OUT_PROCESSES, range, seeded, TUNING_PROCESSES } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { changesIn } from '../src/reading/changes.js';

const HOUR = 3600;
const PROCESSES = { ...TUNING_PROCESSES, ...HELD_OUT_PROCESSES };
const steady = () => 1;
const from = (start, factor) => (second) => (second >= start ? factor : 1);

function sideOf(timings, start, duration, blocks) {
  const [values, parts] = [new TDigest(), Array.from({ length: blocks }, () => new TDigest())];
  for (const [second, ms] of timings) {
    if (second < start || second >= start + duration) continue;
    values.insert(ms);
    parts[Math.floor(((second - start) * blocks) / duration)].insert(ms);
  }
  return { values, duration, blocks: parts.filter(({ count }) => count > 0).map(timeBlockOf) };
}

function pairOf(kind, seed, slowdown, { seconds = HOUR, blocks = [12, 12] } = {}) {
  const timings = PROCESSES[kind](seeded(seed), 2 * seconds, slowdown);
  const [baseline, current] = blocks.map((count, side) => sideOf(timings, side * seconds, seconds, count));
  return { tags: { seed }, baseline, current };
}

const compare = (pairs, more = {}) => atOnce(changesIn(pairs, { q: 0.99, minChange: 0, among: 1, ...more }));
/** Of 20 routes, each judged as one of ten. */
const foundOf = (...how) =>
  Array.from(
    range(1, 20),
    (seed) => compare([pairOf(how[0], seed, ...how.slice(1))], { among: 10, minChange: 0.1 })[0],
  ).filter(({ significant, lacks }) => significant && !lacks).length;

describe.each(Object.keys(PROCESSES))('%s', (kind) => {
  test('gives a finding in at most 1 of 20 comparisons of ten unchanged routes', () => {
    const flagged = range(1, 40).filter((run) => {
      const pairs = Array.from(range(1, 10), (route) => pairOf(kind, 10_000 + 10 * run + route, steady));
      return compare(pairs)[0].significant;
    });
    expect(flagged.length).toBeLessThanOrEqual(2);
  });

  test('shows a route that doubled in 19 of 20', () => {
    expect(foundOf(kind, from(HOUR, 2))).toBeGreaterThanOrEqual(19);
  });
});

describe('independent values', () => {
  const KIND = 'independent values';

  test('show a rise of 20% in 19 of 20', () => {
    expect(foundOf(KIND, from(HOUR, 1.2))).toBeGreaterThanOrEqual(19);
  });

  test('show a doubling that began 20 minutes ago', () => {
    expect(foundOf(KIND, from(2 * HOUR - 1200, 2))).toBeGreaterThanOrEqual(19);
  });

  test('show a doubling against a baseline that is stored as one hour', () => {
    expect(foundOf(KIND, from(HOUR, 2), { blocks: [1, 12] })).toBe(20);
  });

  test('show a small change only without a least size', () => {
    const pairs = [pairOf(KIND, 1, from(20 * HOUR, 1.05), { seconds: 20 * HOUR })];
    expect(compare(pairs)[0].significant).toBe(true);
    expect(compare(pairs, { minChange: 0.1 })[0].significant).toBe(false);
  });

  test('say what they lack, and still give the binomial verdict where noise cannot be measured', () => {
    const short = { seconds: 300, blocks: [2, 2] };
    expect(compare([pairOf(KIND, 1, steady, { seconds: 3 })])).toMatchObject([{ significant: false, lacks: 'values' }]);
    expect(compare([pairOf(KIND, 1, steady, short)])).toMatchObject([{ significant: false, lacks: 'time' }]);
    expect(compare([pairOf(KIND, 1, from(300, 2), short)])).toMatchObject([{ significant: true, lacks: 'time' }]);
  });
});

test('a finding at a lower percentile has its own figures, and comes before larger changes that are noise', () => {
  const kind = 'a queue at 70% load';
  const slowed = Array.from(range(1, 10), (seed) => pairOf(kind, seed, from(HOUR, 2)));
  const changes = compare([pairOf('independent values', 1, from(3, 9), { seconds: 3 }), ...slowed]);
  const { judged, judgedAt, tags } = changes.find((each) => each.judgedAt);
  expect(judged.current).toBe(slowed[tags.seed - 1].current.values.quantile(judgedAt));
  expect(changes.at(-1)).toMatchObject({ significant: false, lacks: 'values' });
  for (const { change, interval } of changes)
    expect(interval).toEqual([Math.min(interval[0], change), Math.max(interval[1], change)]);
});
