import { expectRefusal, range, sample } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { CKMS, fromBytes, GK, Moments, mergeAll, TDigest } from '../src/entries/index.js';
import { ALL_KINDS, filled, QUANTILE_KINDS, TARGETS } from './support/kinds.js';

const BAD_VALUES = [
  '10',
  null,
  undefined,
  Number.NaN,
  Infinity,
  -Infinity,
  10n,
  {},
  [1],
  true,
  Symbol(),
  Object.create(null),
];

describe.each(ALL_KINDS)('$name', (kind) => {
  /** Also checks that the refusal changed nothing, down to when the buffer is flushed. */
  function expectUnchanged(action, code, message) {
    const [sketch, twin] = [0, 1].map(() => filled(kind, sample('lognormal', 5000)));
    expectRefusal(() => action(sketch), code, message);
    for (const each of [sketch, twin]) each.insertMany(sample('uniform', 5000));
    expect(sketch.toBytes()).toEqual(twin.toBytes());
  }

  test('refuses a value that is not a finite number', () => {
    for (const value of BAD_VALUES)
      expectUnchanged((sketch) => sketch.insert(value), 'INVALID_VALUE', /finite number, but is/);
  });

  test('refuses a bad weight', () => {
    for (const weight of [-1, ...BAD_VALUES.filter((value) => value !== undefined)]) {
      expectUnchanged((sketch) => sketch.insert(1, weight), 'INVALID_VALUE', /weight must be/);
    }
  });

  test.each([2, 20_000])('undoes an insertMany that fails at value %d', (index) => {
    const values = [...range(1, index), Number.NaN, 5];
    for (const input of [values, Float64Array.from(values), Float32Array.from(values), values.values()]) {
      expectUnchanged((sketch) => sketch.insertMany(input), 'INVALID_VALUE', new RegExp(`values\\[${index}\\].*NaN`));
    }
    expectUnchanged((sketch) => sketch.insertMany(range(0, index + 1), values), 'INVALID_VALUE', /weights\[\d+\]/);
  });

  test('undoes an insertMany whose iterator throws', () => {
    const sketch = filled(kind, [1, 2]);
    function* failing() {
      yield* range(1, 10_000);
      throw new RangeError('the source failed');
    }
    expect(() => sketch.insertMany(failing())).toThrow(RangeError);
    expect(sketch.toBytes()).toEqual(filled(kind, [1, 2]).toBytes());
  });

  test('refuses lists of the wrong shape', () => {
    expectUnchanged((sketch) => sketch.insertMany([1, 2], [3]), 'INVALID_VALUE', /one weight for each/);
    expectUnchanged((sketch) => sketch.insertMany([1], [3, 4]), 'INVALID_VALUE', /one weight for each/);
    expectUnchanged((sketch) => sketch.insertMany(new BigInt64Array(2)), 'INVALID_VALUE', /0n/);
    for (const list of [5, '123', null, { length: 1 }]) {
      expectUnchanged((sketch) => sketch.insertMany(list), 'INVALID_VALUE', /iterable/);
    }
  });

  test('refuses a total weight past 1e308', () => {
    expectUnchanged((sketch) => sketch.insertMany([1, 2], [9e307, 9e307]), 'LIMIT_EXCEEDED', /1e308/);
    expectUnchanged((sketch) => sketch.scale(1e306), 'LIMIT_EXCEEDED', /1e308/);
    const heavy = filled(kind, [1], [9e307]);
    expectRefusal(() => heavy.merge(heavy), 'LIMIT_EXCEEDED', /1e308/);
    expect(heavy.count).toBe(9e307);
  });

  test('refuses a bad factor', () => {
    for (const factor of [0, -1, ...BAD_VALUES])
      expectUnchanged((sketch) => sketch.scale(factor), 'INVALID_VALUE', /factor/);
  });

  test('refuses to merge another kind, or what is no sketch', () => {
    for (const other of ALL_KINDS.filter((other) => other !== kind)) {
      expectUnchanged((sketch) => sketch.merge(filled(other, [1])), 'INCOMPATIBLE', /Cannot merge/);
      expectUnchanged((sketch) => sketch.merge(other.create().toBytes()), 'INCOMPATIBLE', /Cannot merge/);
    }
    for (const other of BAD_VALUES)
      expectUnchanged((sketch) => sketch.merge(other), 'INVALID_VALUE', /sketch or its bytes/);
    expectUnchanged((sketch) => sketch.merge(new Uint8Array(9)), 'CORRUPT_DATA', /do not start as a sketch/);
  });

  test("counts bad input under { invalid: 'skip' }, through merges and bytes", () => {
    const sketch = kind.create({ invalid: 'skip' });
    for (const value of BAD_VALUES) sketch.insert(value);
    sketch.insertMany(Float64Array.of(1, Number.NaN, 2));
    sketch.insertMany([3, 4], [1, -1]);
    const doubled = fromBytes(sketch.merge(sketch).toBytes());
    doubled.insert(Number.NaN);
    expect(doubled.count).toBe(6);
    expect(doubled.sum).toBe(12);
    expect(doubled.skipped).toEqual(2 * (BAD_VALUES.length + 2) + 1);
    expect(doubled.reset().skipped).toBe(0);
  });

  test('refuses an option that it does not have', () => {
    expectRefusal(() => kind.create({ compresion: 100 }), 'INVALID_OPTION', /no option "compresion"/);
    expectRefusal(() => kind.create({ invalid: 'ignore' }), 'INVALID_OPTION', /"throw" or "skip"/);
  });
});

test.each(QUANTILE_KINDS)('$name refuses bad queries, with or without data', (kind) => {
  for (const sketch of [kind.create(), filled(kind, [1, 2])]) {
    expectRefusal(() => sketch.quantile(99), 'INVALID_VALUE', /use 0\.99\./);
    expectRefusal(() => sketch.quantiles([0.5, 99.9]), 'INVALID_VALUE', /use 0\.999\./);
    for (const q of [Number.NaN, -0.1, '0.5', undefined])
      expectRefusal(() => sketch.quantile(q), 'INVALID_VALUE', /0 to 1/);
    expectRefusal(() => sketch.quantile(0.5, { interpolate: 'yes' }), 'INVALID_OPTION', /interpolate/);
    expectRefusal(() => sketch.quantile(0.5, true), 'INVALID_OPTION', /interpolate/);
    expectRefusal(() => sketch.cdf(Number.NaN), 'INVALID_VALUE', /NaN/);
    expectRefusal(() => sketch.trimmedMean(0.9, 0.1), 'INVALID_VALUE', /below highQ/);
    expectRefusal(() => sketch.histogram([1, 3, 2]), 'INVALID_VALUE', /2 follows 3/);
  }
});

test.each([
  [() => new TDigest({ compression: 9 }), /compression must be a number from 10 to 100000, but is 9/],
  [() => new TDigest({ compression: 1e9 }), /compression/],
  [() => new TDigest({ compression: '200' }), /"200"/],
  [() => new TDigest(200), /\{ compression: … \}/],
  [() => new GK({ epsilon: 0 }), /epsilon must be a number from 0.000001 to 0.5/],
  [() => new GK({ epsilon: Number.NaN }), /NaN/],
  [() => CKMS.highBiased({ epsilon: 1 }), /epsilon/],
  [() => new CKMS(), /CKMS.lowBiased/],
  [() => CKMS.targeted({}), /targets/],
  [() => CKMS.targeted({ targets: [] }), /1 to 64/],
  [() => CKMS.targeted({ targets: Array(65).fill(TARGETS[0]) }), /has 65/],
  [() => CKMS.targeted({ targets: [0.5] }), /targets\[0\]/],
  [() => CKMS.targeted({ targets: [{ quantile: 99, epsilon: 0.01 }] }), /targets\[0\].quantile.*0\.99/],
  [() => CKMS.targeted({ targets: [{ quantile: 0.5 }] }), /targets\[0\].epsilon/],
  [() => new Moments(null), /null/],
])('bad options %#', (create, message) => expectRefusal(create, 'INVALID_OPTION', message));

test('a merge never weakens the guarantee', () => {
  const withEpsilon = (factor) => TARGETS.map(({ quantile, epsilon }) => ({ quantile, epsilon: epsilon * factor }));
  for (const create of [
    (factor) => new GK({ epsilon: 0.01 * factor }),
    (factor) => CKMS.lowBiased({ epsilon: 0.01 * factor }),
    (factor) => CKMS.targeted({ targets: withEpsilon(factor) }),
  ]) {
    expectRefusal(() => create(1).merge(create(2)), 'INCOMPATIBLE', /no larger epsilon/);
    expect(create(2).merge(filled({ create: () => create(1) }, [7])).count).toBe(1);
  }
  const targeted = (targets) => CKMS.targeted({ targets });
  expectRefusal(() => targeted(TARGETS).merge(targeted(TARGETS.slice(1))), 'INCOMPATIBLE');
  expect(targeted(TARGETS).merge(targeted(TARGETS.toReversed())).options.targets).toEqual(TARGETS);
});

test('mergeAll says which source it refused', () => {
  expectRefusal(() => mergeAll([new GK(), new GK(), new TDigest()]), 'INCOMPATIBLE', /^sources\[2\]/);
  expectRefusal(() => mergeAll([new GK(), new Uint8Array(3)]), 'CORRUPT_DATA', /^sources\[1\]/);
  expectRefusal(() => mergeAll([]), 'INVALID_VALUE', /at least one/);
  expectRefusal(() => mergeAll(new GK().toBytes()), 'INVALID_VALUE', /fromBytes/);
});

test('text in a message is quoted, escaped and cut short', () => {
  expectRefusal(() => new GK().insert(`\x1b[2J\x9b${'x'.repeat(1e6)}`), 'INVALID_VALUE', /^[ -~…]{1,250}$/);
});
