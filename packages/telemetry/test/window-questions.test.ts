// A SlidingWindow answers with no snapshot.
import { CKMS, ExponentialHistogram, GK, Moments, TDigest } from '@ogive/core';
import { Exact, expectRefusal, range, seeded } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { SlidingWindow } from '../src/entries/index.js';

const SLICE_MS = 1000;
const SLICES = 5;
const QS = [0, 0.01, 0.25, 0.5, 0.9, 0.95, 0.99, 1];
const ROUNDING = 1e-9;

function windowOf(create = () => new TDigest(), halfLifeMs?) {
  const clock = { time: 0 };
  const options = { windowMs: SLICES * SLICE_MS, slices: SLICES, halfLifeMs, now: () => clock.time };
  return { window: new SlidingWindow(create, options), clock };
}

/** Each gives whether `answer` keeps the kind's promise. */
const KINDS = {
  TDigest: [() => new TDigest(), (exact, q, answer) => exact.rankError(q, answer) <= 0.01],
  GK: [() => new GK(), (exact, q, answer) => exact.rankError(q, answer) <= 0.01 + ROUNDING],
  CKMS: [() => CKMS.highBiased(), (exact, q, answer) => exact.rankError(q, answer) <= 0.01 * (1 - q) + ROUNDING],
  ExponentialHistogram: [
    () => new ExponentialHistogram(),
    (exact, q, answer) => [q, q * (1 - ROUNDING)].some((share) => exact.valueError(share, answer) <= 0.01),
  ],
};

describe.each(Object.entries(KINDS))('a window of %s', (_, [create, keepsPromise]) => {
  test.each([undefined, 1500])('agrees with exact values and its snapshot, with halfLifeMs %s', (halfLifeMs) => {
    const random = seeded(7);
    const pick = (...items) => items[Math.floor(random() * items.length)];
    const { window, clock } = windowOf(create, halfLifeMs);
    // Time as the window keeps it, which a step back leaves alone.
    let [elapsed, inserted] = [0, []];
    for (let step = 0; step < 150; step++) {
      const toSliceEnd = SLICE_MS - (elapsed % SLICE_MS);
      const change = pick(0, 130, 130, toSliceEnd - 1, toSliceEnd, 2300, -4000, random() < 0.3 ? 1e7 : 0);
      clock.time += change;
      elapsed += Math.max(change, 0);
      const [slice, level] = [Math.floor(elapsed / SLICE_MS), pick(1, 1, 20)];
      const values = Array.from({ length: pick(0, 1, 30, 700) }, () => level * Math.exp(3 * random()));
      const weight = pick(1, 1, 3);
      const inBulk = values.slice(0, pick(0, 0, 20));
      if (inBulk.length > 0) window.insertMany(pick(inBulk, inBulk.values()), Array(inBulk.length).fill(weight));
      for (const value of values.slice(inBulk.length)) {
        window.insert(value, weight);
        window.quantile(0.95);
      }

      inserted = [...inserted, ...values.map((value) => ({ value, weight, slice }))];
      inserted = inserted.filter((each) => slice - each.slice < SLICES);
      const decay = (each) => (halfLifeMs ? 0.5 ** (((slice - each.slice) * SLICE_MS) / halfLifeMs) : 1);
      const exact = new Exact(
        inserted.map(({ value }) => value),
        inserted.map((each) => each.weight * decay(each)),
      );
      const [count, answers, share] = [window.count, window.quantiles(QS), window.cdf(10)];
      expect(count, `step ${step}`).toBeCloseTo(exact.count, 6);
      if (count === 0) {
        expect([...answers, share].filter((answer) => !Number.isNaN(answer))).toEqual([]);
        continue;
      }
      expect(
        QS.filter((q, index) => !keepsPromise(exact, q, answers[index])),
        `step ${step}`,
      ).toEqual([]);
      const snapshot = window.snapshot();
      const isInside = (answer, [low, high]) => low - ROUNDING <= answer && answer <= high + ROUNDING;
      expect(
        QS.filter((q, index) => !isInside(answers[index], snapshot.quantileBounds(q))),
        `step ${step}`,
      ).toEqual([]);
      expect(isInside(share, snapshot.cdfBounds(10)), `step ${step}`).toBe(true);
    }
  });
});

test('a question alone expires a slice, at its very end', () => {
  const { window, clock } = windowOf();
  window.insert(1);
  clock.time = SLICE_MS;
  window.insert(2);
  const askAt = (time) => {
    clock.time = time;
    return { count: window.count, least: window.quantile(0) };
  };
  expect(askAt(4999)).toEqual({ count: 2, least: 1 });
  expect(askAt(5000)).toEqual({ count: 1, least: 2 });
  expect(askAt(6000)).toEqual({ count: 0, least: Number.NaN });
});

test('questions take the options of a sketch', () => {
  const { window } = windowOf();
  window.insertMany(range(1, 4));
  expect(window.quantile(0.5, { interpolate: true })).toBe(2.5);
  expect(window.quantiles([0.5], { interpolate: true })).toEqual([2.5]);
  const histograms = windowOf(() => new ExponentialHistogram()).window;
  histograms.insertMany(range(1000, 2000));
  expect(histograms.cdf(1500, { smooth: true })).toBeLessThan(histograms.cdf(1500));
  expectRefusal(() => window.quantile(95), 'INVALID_VALUE', /0 to 1/);
});

test('a reset, a refused value and a changed snapshot leave no trace in the answers', () => {
  const { window } = windowOf();
  window.insert(100);
  expect(window.quantile(1)).toBe(100);
  window.reset().insert(1);
  expect(window.quantile(1)).toBe(1);
  window.snapshot().insert(50);
  expectRefusal(() => window.insert(Number.NaN), 'INVALID_VALUE', /finite/);
  expectRefusal(() => window.insertMany([60, Number.NaN]), 'INVALID_VALUE', /finite/);
  expect({ count: window.count, greatest: window.quantile(1) }).toEqual({ count: 1, greatest: 1 });
});

test('a window of Moments has a count and no quantiles', () => {
  const { window } = windowOf(() => new Moments());
  window.insert(5, 2);
  expect(window.count).toBe(2);
  expectRefusal(() => window.quantile(0.5), 'INCOMPATIBLE', /Moments has no quantiles/);
});

test('slices that are too heavy together refuse questions until one expires, and lose nothing', () => {
  const { window, clock } = windowOf();
  window.insert(1, 9e307);
  clock.time = SLICE_MS;
  expect(window.quantile(0.5)).toBe(1);
  window.insert(2, 9e307);
  expectRefusal(() => window.quantile(0.5), 'LIMIT_EXCEEDED', /1e308/);
  clock.time = SLICES * SLICE_MS;
  expect(window.quantile(0.5)).toBe(2);
});
