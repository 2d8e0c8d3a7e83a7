import { readFileSync } from 'node:fs';
import { Exact, hasSharedData, jmeterTimings, needingSharedData, sharedPath } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { violations } from './support/checker.js';
import { ALL_KINDS, QUANTILE_KINDS } from './support/kinds.js';
import { SHAPES } from './support/shapes.js';

const lines = (...path) =>
  readFileSync(sharedPath(...path), 'utf8')
    .trimEnd()
    .split('\n');

describe.skipIf(!hasSharedData)(needingSharedData('public data'), () => {
  test.each(ALL_KINDS)("$name gives NIST's means to 14 digits and deviations to 8, in every merge shape", (kind) => {
    const certified = Object.entries(JSON.parse(lines('nist', 'certified.json').join('')));
    expect(certified.length).toBeGreaterThan(0);
    for (const [file, { n, first_data_line, mean, sd }] of certified) {
      const values = Float64Array.from(lines('nist', file).slice(first_data_line - 1, first_data_line - 1 + n), Number);
      for (const [shape, build] of Object.entries(SHAPES)) {
        const sketch = build(kind, values);
        expect(sketch.count).toBe(n);
        expect(Math.abs(sketch.mean / Number(mean) - 1), `${file}, ${shape}`).toBeLessThan(1e-14);
        expect(Math.abs(sketch.sampleStddev / Number(sd) - 1), `${file}, ${shape}`).toBeLessThan(1e-8);
      }
    }
  });

  test.each(QUANTILE_KINDS)("$name keeps its bound on JMeter's HTTP timings, in every merge shape", (kind) => {
    const values = jmeterTimings();
    const exact = new Exact(values);
    expect(exact.count).toBe(10_000);
    expect(exact.quantile(0)).toBe(110);
    expect(exact.quantile(0.5)).toBe(321);
    expect(exact.quantile(1)).toBe(21_782);
    for (const [shape, build] of Object.entries(SHAPES)) {
      expect(violations(kind, build(kind, values), exact), shape).toEqual([]);
    }
  });
});
