// GK and CKMS made small: compress(), and their entries in blocks.
import { DISTRIBUTIONS, Exact, expectRefusal, ORDERS, range, sample, seeded, split } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { engine } from '../src/engine/instance.js';
import { fromBytes, fromJSON, GK, mergeAll } from '../src/entries/index.js';
import { violations } from './support/checker.js';
import { fieldsOf, forged } from './support/forge.js';
import { filled, RANK_KINDS } from './support/kinds.js';

const FINE = { create: () => new GK({ epsilon: 0.001 }) };

function mergedInTree(sketches) {
  if (sketches.length === 1) return sketches[0];
  const half = sketches.length >> 1;
  return mergedInTree(sketches.slice(0, half)).merge(mergedInTree(sketches.slice(half)));
}

test.each([1, 2, 3])('GK at an epsilon of 0.001 is small: seed %i', (seed) => {
  const values = sample('lognormal', 1e6, seed);
  const [stream, shards] = [filled(FINE, values), split(values, 1000).map((part) => filled(FINE, part))];
  expect(shards[0].toBytes().length).toBeLessThan(8000);
  expect(stream.toBytes().length).toBeLessThanOrEqual(13_000);
  expect(stream.compress().toBytes().length).toBeLessThanOrEqual(5500);
  expect(mergedInTree(shards).compress().toBytes().length).toBeLessThanOrEqual(8000);
});

describe.each(RANK_KINDS)('$name', (kind) => {
  test.each(Object.keys(DISTRIBUTIONS))('keeps its guarantee when compressed, and afterwards: %s', (shape) => {
    const random = seeded(5);
    for (const [order, weigh] of [
      [ORDERS.random, () => 1],
      [ORDERS.sorted, () => Math.ceil(9 * random())],
      [ORDERS['zooming in'], () => 0.01 + random()],
    ]) {
      const values = order(sample(shape, 30_000));
      const weights = values.map(weigh);
      const expectRight = (sketch, end) => {
        const exact = new Exact(values.subarray(0, end), weights);
        expect(violations(kind, fromBytes(sketch.toBytes()), exact), `after ${end} values`).toEqual([]);
      };
      const part = (start, end) => filled(kind, values.subarray(start, end), weights.subarray(start, end));
      const sketch = part(0, 10_000).compress();
      expectRight(sketch, 10_000);
      sketch.insertMany(values.subarray(10_000, 20_000), weights.subarray(10_000, 20_000));
      expectRight(sketch, 20_000);
      const shards = Array.from({ length: 10 }, (_, index) => part(20_000 + 1000 * index, 21_000 + 1000 * index));
      const merged = mergeAll([sketch, ...shards].map((each) => each.compress().toBytes()));
      expectRight(merged, 30_000);
      expectRight(merged.compress(), 30_000);
    }
  });

  test('has no entry to spare once it is compressed', () => {
    const sketch = filled(kind, sample('lognormal', 200_000));
    const { size } = sketch;
    const json = sketch.compress().toJSON();
    expect(sketch.size).toBeLessThan(0.6 * size);
    expect(sketch.compress().toJSON()).toEqual(json);
    // A reader checks each gap against the whole budget, of which compress() leaves a thousandth for rounding.
    const opensWithout = (index) => {
      const columns = ['values', 'lt', 'le'].map((name) => [name, json.summary[name].toSpliced(index, 1)]);
      try {
        return Boolean(fromJSON({ ...json, summary: { ...json.summary, ...Object.fromEntries(columns) } }));
      } catch {
        return false;
      }
    };
    expect(range(1, sketch.size - 2).filter(opensWithout).length).toBeLessThan(0.01 * sketch.size);
  });

  test('stays exact on small data when compressed, and counts what waited', () => {
    const sketch = filled(kind, range(1, 127));
    sketch.insert(128);
    expect({ size: sketch.compress().size, max: sketch.quantile(1) }).toEqual({ size: 128, max: 128 });
    expect(kind.create().compress().count).toBe(0);
  });

  test.each(Object.keys(DISTRIBUTIONS))('is stored in version 4 with no loss: %s', (shape) => {
    for (const length of [1, 2, 16, 17, 33, 20_000]) {
      const sketch = filled(kind, sample(shape, length));
      expect(fieldsOf(sketch.toBytes()).version).toBe(4);
      expect(fromBytes(sketch.toBytes()).toJSON()).toEqual(sketch.toJSON());
    }
  });
});

test.each([
  [2 ** 38, 4],
  [2 ** 38 + 1, 1],
  [0.3, 1],
])('4,096 values with weights of %d are stored in version %i, with no loss', (factor, version) => {
  const sketch = filled(FINE, [...sample('heavy ties', 4094), -Number.MAX_VALUE, Number.MAX_VALUE]).scale(factor);
  expect(fieldsOf(sketch.toBytes()).version).toBe(version);
  expect(fromBytes(sketch.toBytes()).toJSON()).toEqual(sketch.toJSON());
});

describe('damaged blocks', () => {
  /** The value 2 once: a shift of 62 and a step of 3 in 2 bits. Then a weight of 1, in no bits. */
  const [VALUE, WEIGHT] = [
    [62, 2, 3],
    [2, 0],
  ];
  const open = (...blocks) =>
    fromBytes(forged(filled(FINE, [2]), { summary: Uint8Array.from([1, 1, 0, ...blocks.flat()]) }));

  test('differ from bytes that open', () =>
    expect(open(1, VALUE, WEIGHT).entries()).toEqual([{ value: 2, lt: 0, le: 1 }]));

  test.each([
    ['no entries', [0], /no entries/],
    ['more entries than their bytes could hold', [0xff, 0xff, 0x7f, VALUE, WEIGHT], /length greater/],
    ['a shift past 63', [1, [64, 2, 3], WEIGHT], /shift/],
    ['a width of 57', [1, [0, 57], Array(8).fill(0), WEIGHT], /57 to 63/],
    ['a width of 65', [1, VALUE, [2, 65], Array(9).fill(0)], /more than 64/],
    ['a negative weight', [1, VALUE, [1, 0]], /summary\.le/],
    ['a weight that is no number', [1, VALUE, [0, 64], [0, 0, 0, 0, 0, 0, 0xc0, 0x3c]], /summary\.le/],
    ['a block that is cut short', [1, VALUE, [2, 9, 0]], /cut short/],
  ])('with %s are refused', (_, blocks, message) => expectRefusal(() => open(...blocks), 'CORRUPT_DATA', message));

  test('allocate no more than their length justifies', () => {
    const [length, before] = [300_000, engine().memory.buffer.byteLength];
    // 900,000 entries in blocks of no bits: the most that so many bytes may claim.
    expectRefusal(() => open([0xa0, 0xf7, 0x36], Array(length).fill(0)), 'CORRUPT_DATA', /cut short/);
    expect(engine().memory.buffer.byteLength - before).toBeLessThan(100 * length);
  });

  test('are refused, or give a sketch that keeps its bytes and merges', () => {
    const random = seeded(Number(process.env.OGIVE_SEED ?? 1));
    const below = (limit) => Math.floor(random() * limit);
    const originals = ['around zero', 'heavy ties'].map((shape) => filled(RANK_KINDS[0], sample(shape, 5000)));
    const outcomes = { refused: 0, opened: 0 };
    for (let run = 0; run < Number(process.env.OGIVE_RUNS ?? 5000); run++) {
      const original = originals[run % 2];
      const summary = Array.from(fieldsOf(original.toBytes()).summary);
      summary.splice(below(summary.length), below(3), ...Array.from({ length: below(3) }, () => below(256)));
      let sketch = original;
      try {
        sketch = fromBytes(forged(original, { summary: Uint8Array.from(summary) }));
      } catch (error) {
        expect(error.code).toBe('CORRUPT_DATA');
        outcomes.refused++;
        continue;
      }
      outcomes.opened++;
      expect(fromBytes(sketch.toBytes()).entries()).toEqual(sketch.entries());
      expect(fromBytes(sketch.merge(original).toBytes()).count).toBe(10_000);
    }
    expect(Math.min(outcomes.refused, outcomes.opened)).toBeGreaterThan(0);
  });
});
