import { expect } from 'vitest';

/** `expected`, with each number matching any within a relative `tolerance`. */
export function roughly(expected, tolerance = 1e-12) {
  if (typeof expected === 'number') {
    return expect.toSatisfy(
      (actual) =>
        typeof actual === 'number' && Math.abs(actual - expected) <= tolerance * Math.max(Math.abs(expected), 1),
      `near ${expected}`,
    );
  }
  if (Array.isArray(expected)) return expected.map((item) => roughly(item, tolerance));
  if (typeof expected !== 'object' || expected === null) return expected;
  return Object.fromEntries(Object.entries(expected).map(([key, value]) => [key, roughly(value, tolerance)]));
}

export const docsOf = (values) => Array.from(values, (x) => ({ x }));

/** Where two responses differ, with numbers equal within a relative `tolerance`, and keyed buckets in the same order. */
export function differences(ours, theirs, tolerance = 1e-9, path = '') {
  if (typeof ours === 'number' && typeof theirs === 'number' && !path.endsWith('.key')) {
    if (Math.abs(ours - theirs) <= tolerance * Math.max(Math.abs(theirs), 1)) return [];
  }
  if (typeof ours !== 'object' || typeof theirs !== 'object' || !ours || !theirs) {
    return ours === theirs ? [] : [`${path} is ${JSON.stringify(ours)} and not ${JSON.stringify(theirs)}`];
  }
  const keys = [Object.keys(ours), Object.keys(theirs)];
  const found = [...new Set(keys.flat())].flatMap((key) =>
    differences(ours[key], theirs[key], tolerance, `${path}.${key}`),
  );
  return found.length === 0 && path.endsWith('.buckets') && String(keys[0]) !== String(keys[1])
    ? [`${path} has another order`]
    : found;
}
