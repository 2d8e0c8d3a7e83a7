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
