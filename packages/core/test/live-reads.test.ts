// Reads that follow each other closely leave the buffer unflushed, and count the waiting values all the same.
import { Exact, LATENCY_SHAPES, latencyStream, ORDERS, PERCENTILES, range, sample, seeded } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { BufferBudget } from '../src/buffer-budget.js';
import { restartEngine } from '../src/engine/bridge.js';
import { fromBytes, GK, TDigest } from '../src/entries/index.js';
import { useBudget } from '../src/sketches/sketch.js';
import { ascends, violations } from './support/checker.js';
import { EXACT_KINDS, filled, QUANTILE_KINDS } from './support/kinds.js';

const SEED = Number(process.env.OGIVE_SEED ?? 1);
const RUNS = Number(process.env.OGIVE_RUNS ?? 12);

const READS = [
  (sketch) => sketch.quantile(0.95),
  (sketch) => sketch.quantiles([0.5, 0.99], { interpolate: true }),
  (sketch) => sketch.cdf(3),
  (sketch) => sketch.quantileBounds(0.9),
  (sketch) => sketch.cdfBounds(3),
  (sketch) => sketch.histogram([1, 10]),
];

function insertAndRead(sketch, values, weight?) {
  for (const value of values) {
    sketch.insert(value, weight);
    sketch.quantile(0.95);
  }
  return sketch;
}

/** A sketch of `values` whose last 100 are waiting. */
function withWaiting(kind, values) {
  const sketch = insertAndRead(filled(kind, values.slice(0, -110)), values.slice(-110));
  expect(sketch.data.buffered).toBeGreaterThanOrEqual(100);
  return sketch;
}

/** Makes random calls, and has `check` look at the sketch and the exact answers after each. */
function randomHistory(kind, random, check) {
  const pick = (...items) => items[Math.floor(random() * items.length)];
  let [sketch, values, weights] = [kind.create(), [], []];
  const add = (target, count, readEvery) => {
    const tie = Math.round(10 * random());
    const draw = pick(
      () => Math.exp(4 * random()),
      () => Math.floor(20 * random()) - 5,
      () => (random() < 0.5 ? tie : 10 * random()),
      () => values.length,
      () => -values.length / 7,
    );
    const weigh = pick(
      () => 1,
      () => 1,
      () => pick(1, 2, 40),
      () => pick(1, 0.25, 2.5),
    );
    const read = pick(...READS);
    for (let index = 1; index <= count; index++) {
      values.push(draw());
      weights.push(weigh());
      target.insert(values.at(-1), weights.at(-1));
      if (index % readEvery === 0) read(target);
    }
    return target;
  };
  const closeReads = () => add(sketch, pick(1, 12, 60, 300, 1300), pick(1, 1, 3, 64));
  const others = [
    () => add(sketch, pick(65, 5000), Number.POSITIVE_INFINITY),
    () => sketch.merge(add(kind.create(), pick(5, 500), 1)),
    () => sketch.merge(add(kind.create(), 50, 1).toBytes()),
    () => sketch.toBytes(),
    () => restartEngine(),
    () => {
      sketch = sketch.clone();
    },
    () => {
      sketch = fromBytes(sketch.toBytes());
    },
    () => {
      sketch.reset();
      [values, weights] = [[], []];
    },
  ];
  for (let step = 0; step < 16; step++) {
    (random() < 0.65 ? closeReads : pick(...others))();
    if (values.length > 0) check(sketch, new Exact(values, weights), step);
  }
  return sketch;
}

describe.each(QUANTILE_KINDS)('$name', (kind) => {
  test('keeps every guarantee through random histories', { timeout: 3_600_000 }, () => {
    let withValuesWaiting = 0;
    for (let seed = SEED; seed < SEED + RUNS; seed++) {
      randomHistory(kind, seeded(seed), (sketch, exact, step) => {
        expect(violations(kind, sketch, exact), `seed ${seed}, step ${step}`).toEqual([]);
        withValuesWaiting += Number(sketch.data.buffered > 0);
      });
    }
    expect(withValuesWaiting).toBeGreaterThan(3 * RUNS);
  });

  test('gives the same answers and bytes whatever the engine has cached', () => {
    const transcript = (seed, disturb) => {
      const answers = [];
      const sketch = randomHistory(kind, seeded(seed), (each) => {
        disturb();
        answers.push(READS.map((read) => read(each)));
      });
      return { answers, bytes: sketch.toBytes() };
    };
    for (const seed of [1, 2, 3]) expect(transcript(seed, restartEngine)).toEqual(transcript(seed, () => {}));
  });

  test('counts the value that was just inserted', () => {
    const sketch = filled(kind, sample('uniform', 5000));
    for (let step = 1; step <= 1500; step++) {
      const value = step % 2 ? 1.01 ** step : -(1.01 ** step);
      sketch.insert(value);
      expect({
        extreme: sketch.quantile(step % 2),
        count: sketch.count,
        total: sketch.histogram([])[0],
      }).toEqual({ extreme: value, count: 5000 + step, total: 5000 + step });
    }
  });

  test('follows one heavy value at once', () => {
    const sketch = withWaiting(kind, sample('lognormal', 5000));
    sketch.insert(1234.5, 1e6);
    expect(sketch.quantile(0.5)).toBe(1234.5);
    expect(sketch.cdf(1234)).toBeCloseTo(5000 / 1_005_000, 12);
  });

  test.each(Object.keys(ORDERS))('has answers that rise, with values waiting in %s order', (order) => {
    const sketch = withWaiting(kind, ORDERS[order](sample('lognormal', 2000)));
    const steps = Array.from(range(0, 4000));
    for (const options of [{}, { interpolate: true }, { smooth: true }]) {
      const qs = steps.map((step) => step / 4000);
      expect(ascends(sketch.quantiles(qs, options)), JSON.stringify(options)).toBe(true);
    }
    expect(ascends(steps.map((step) => sketch.cdf(step / 200)))).toBe(true);
  });

  test('is as sharp as after a flush', () => {
    const errors = { waiting: 0, flushed: 0 };
    for (const shape of Object.values(LATENCY_SHAPES)) {
      for (const length of [400, 3000, 20_000]) {
        const values = latencyStream(shape, length);
        const [exact, sketch] = [new Exact(values), withWaiting(kind, values)];
        const errorOf = (each) => PERCENTILES.reduce((sum, q) => sum + exact.rankError(q, each.quantile(q)), 0);
        errors.waiting += errorOf(sketch);
        errors.flushed += errorOf(sketch.flush());
      }
    }
    expect(errors.waiting).toBeLessThanOrEqual(errors.flushed);
  });

  test('answers as its bytes do at a first read, and at one after many inserts', () => {
    const sketch = filled(kind, sample('lognormal', 3000));
    const expectAsStored = () =>
      expect(sketch.quantiles(PERCENTILES)).toEqual(fromBytes(sketch.toBytes()).quantiles(PERCENTILES));
    expectAsStored();
    insertAndRead(sketch, sample('lognormal', 100, 2)).insertMany(sample('lognormal', 65, 3));
    expectAsStored();
  });

  test('is as it was after a refused insert', () => {
    const [sketch, twin] = [0, 1].map(() => withWaiting(kind, sample('lognormal', 3000)));
    expect(() => sketch.insert(Number.NaN)).toThrow();
    expect(() => sketch.insertMany([1, 2, Number.NaN])).toThrow();
    expect(() => sketch.insertMany([...range(1, 9000), Number.NaN])).toThrow();
    expect(() => sketch.quantile(2)).toThrow();
    for (const each of [sketch, twin]) each.insert(0.5);
    expect(sketch.quantiles(PERCENTILES)).toEqual(twin.quantiles(PERCENTILES));
    expect(sketch.toBytes()).toEqual(twin.toBytes());
  });

  test('keeps its guarantee on a budget, whose buffers are short', () => {
    const [sketch, values] = [kind.create(), sample('lognormal', 6000)];
    useBudget(sketch, new BufferBudget(0));
    expect(violations(kind, insertAndRead(sketch, values), new Exact(values))).toEqual([]);
  });
});

test.each(EXACT_KINDS)('$name is exact after each of its first 128 values, with ties and weights', (kind) => {
  const [sketch, values, weights] = [kind.create(), sample('heavy ties', 128), range(1, 128).map((n) => 1 + (n % 3))];
  for (const [index, value] of values.entries()) {
    sketch.insert(value, weights[index]);
    const exact = new Exact(values.subarray(0, index + 1), weights);
    expect(sketch.quantiles(PERCENTILES)).toEqual(PERCENTILES.map((q) => exact.quantile(q)));
    expect(sketch.quantile(0.37, { interpolate: true })).toBeCloseTo(exact.interpolated(0.37), 9);
    expect(sketch.cdf(value)).toBe(exact.cdf(value));
  }
});

test('sketches whose curves push each other out of the cache answer all the same', () => {
  const sketches = [0, 1, 2].map(() => filled({ create: () => new GK({ epsilon: 1e-6 }) }, range(1, 100_000)));
  for (let count = 1; count <= 20; count++) {
    for (const sketch of sketches) {
      sketch.insert(-count, 2);
      expect(sketch.quantile(0.5)).toBe(50_000 - count);
    }
  }
});

test('a fraction among waiting values is an answer, though all earlier values were integers', () => {
  const sketch = withWaiting({ create: () => new TDigest() }, sample('heavy ties', 20_000));
  sketch.insert(40.25, 5000);
  expect(sketch.quantile(0.5)).toBe(40.25);
  expect(sketch.cdf(40.25) - sketch.cdf(40.2)).toBeCloseTo(0.2, 12);
});
