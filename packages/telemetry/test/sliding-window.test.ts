import { GK, Moments, TDigest } from '@ogive/core';
import { expectRefusal } from '@ogive/testing';
import { expect, test } from 'vitest';
import { SlidingWindow } from '../src/entries/index.js';

function windowAt(seconds, create = () => new TDigest()) {
  const clock = { seconds };
  return [new SlidingWindow(create, { windowMs: 60_000, slices: 5, now: () => clock.seconds * 1000 }), clock];
}

test.each([() => new TDigest(), () => new GK(), () => new Moments()])('a read alone expires old values', (create) => {
  const [window, clock] = windowAt(0, create);
  window.insert(5);
  clock.seconds = 120;
  expect(window.snapshot().count).toBe(0);
  expect(window.snapshot().kind).toEqual(create().kind);
});

test('a value survives the turn of a slice', () => {
  const [window, clock] = windowAt(0);
  clock.seconds = 11;
  window.insert(7);
  clock.seconds = 13;
  expect(window.snapshot().quantile(0.5)).toBe(7);
});

test('a value counts for between the window less one slice and the window', () => {
  const [window, clock] = windowAt(0);
  for (; clock.seconds < 300; clock.seconds++) {
    window.insert(clock.seconds);
    const { min, max, count } = window.snapshot();
    expect(max - min).toBeLessThan(60);
    expect(max - min).toBeGreaterThanOrEqual(Math.min(clock.seconds, 48));
    expect(count).toBe(max - min + 1);
  }
});

test('a clock that steps back loses nothing, and time goes on from there', () => {
  const [window, clock] = windowAt(7200);
  window.insert(1);
  clock.seconds = 3600;
  window.insertMany([2, 3]);
  expect(window.snapshot().count).toBe(3);
  clock.seconds += 61;
  expect(window.snapshot().count).toBe(0);
});

test('a clock that jumps far ahead and back again leaves a window that works', () => {
  const [window, clock] = windowAt(0);
  window.insert(1);
  clock.seconds = 1e12;
  window.insert(2);
  clock.seconds = 10;
  window.insert(3);
  expect(window.snapshot().sum).toBe(5);
  clock.seconds = 71;
  expect(window.snapshot().count).toBe(0);
});

test('a snapshot is a copy, and reset forgets', () => {
  const [window] = windowAt(0);
  window.insert(1, 2);
  window.snapshot().insert(9);
  expect(window.snapshot().count).toBe(2);
  expect(window.reset().snapshot().count).toBe(0);
});

test('with halfLifeMs, a slice weighs half as much for each half-life of its age', () => {
  const clock = { time: 0 };
  const window = new SlidingWindow(() => new TDigest(), {
    windowMs: 6000,
    slices: 6,
    halfLifeMs: 1000,
    now: () => clock.time,
  });
  for (clock.time of [0, 1000, 2500]) window.insert(clock.time, 8);
  expect(window.snapshot().count).toEqual(2 + 4 + 8);
  expect(window.snapshot().cdf(1500)).toEqual(6 / 14);
  clock.time = 6000;
  expect(window.snapshot().count).toBe(8 / 32 + 8 / 16);
  expectRefusal(() => new SlidingWindow(() => new GK(), { halfLifeMs: 0 }), 'INVALID_OPTION', /halfLifeMs/);
});

test('bad arguments are refused', () => {
  const shared = new TDigest();
  const [reusing, clock] = windowAt(0, () => shared);
  clock.seconds = 30;
  expectRefusal(() => reusing.insert(1), 'INVALID_OPTION', /new sketch each time/);
  expectRefusal(() => new SlidingWindow(new TDigest()), 'INVALID_OPTION', /create must be a function/);
  expectRefusal(() => new SlidingWindow(() => ({})), 'INVALID_OPTION', /must give a sketch/);
  expectRefusal(() => new SlidingWindow(() => new GK(), { slices: 0 }), 'INVALID_OPTION', /slices/);
  expectRefusal(() => new SlidingWindow(() => new GK(), { now: () => Number.NaN }), 'INVALID_VALUE', /now\(\)/);
});
