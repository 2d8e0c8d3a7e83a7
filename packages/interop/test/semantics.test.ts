import { DDSketch } from '@datadog/sketches-js';
import { CKMS, ExponentialHistogram, fromJSON, GK, Moments, TDigest } from '@ogive/core';
import { Exact, expectRefusal, PERCENTILES, range, sample } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { writeFields } from '../src/binary.js';
import * as interop from '../src/entries/index.js';
import { writeLayout } from '../src/java-layouts.js';

function filled(sketch, values, weights?) {
  sketch.insertMany(values, weights);
  return sketch;
}

const FIELD = { centroids: [0.1, 0.2, 0.3, 0.4, 0.5], counts: [3, 7, 23, 12, 6] };

describe('what a format lacks is marked', () => {
  test('and the marks last through merges and JSON', () => {
    const imported = interop.fromElasticTDigest(FIELD);
    expect(imported.count).toBe(51);
    expect(imported.min).toBe(0.1);
    expect(imported.max).toBe(0.5);
    expect(imported.sum).toBeCloseTo(16.4, 12);
    expect(fromJSON(filled(new TDigest(), [9]).merge(imported).toJSON()).estimated).toEqual([
      'sum',
      'min',
      'max',
      'variance',
    ]);
  });

  test('while what it has is kept, and only that is exported', () => {
    const imported = interop.fromElasticTDigest({ ...FIELD, sum: 16.5, min: 0.05 });
    expect(imported.estimated).toEqual(['max', 'variance']);
    expect(interop.toElasticTDigest(imported)).toEqual({ ...FIELD, sum: 16.5, min: 0.05 });
    expect(interop.toAggregateMetric(imported)).toEqual({ min: 0.05, max: 0.5, sum: 16.5, value_count: 51 });
  });
});

test('zero counts and empty sketches are ordinary', () => {
  const histogram = interop.fromElasticHistogram('{ "values": [1, 2, 3], "counts": [0, 4, 0] }');
  expect(interop.toElasticHistogram(histogram)).toEqual({ values: [2], counts: [4] });
  const empties = [
    interop.fromElasticTDigest({ centroids: [1], counts: [0], min: 0, max: 0, sum: 0 }),
    interop.fromElasticHistogram(interop.toElasticHistogram(new TDigest())),
    interop.fromPythonTDigest([]),
    interop.fromOtlpHistogram({ positive: { offset: 3, bucketCounts: ['0'] } }),
    interop.fromGKArray({ sketch_series: [] }),
    interop.fromPerksSamples('null'),
  ];
  for (const sketch of empties) {
    expect(sketch.count).toBe(0);
    expect(sketch.estimated).toEqual([]);
  }
});

describe.each([
  ['Java', interop.toJavaTDigest, interop.fromJavaTDigest],
  ['Go', interop.toGoTDigest, interop.fromGoTDigest],
  ['DataSketches', interop.toDataSketchesTDigest, interop.fromDataSketchesTDigest],
  ['an Elasticsearch tdigest', interop.toElasticTDigest, interop.fromElasticTDigest],
  ['an Elasticsearch histogram', interop.toElasticHistogram, interop.fromElasticHistogram],
  ['GKArray', interop.toGKArray, interop.fromGKArray, GK],
  ['OTLP', interop.toOtlpHistogram, interop.fromOtlpHistogram, ExponentialHistogram],
])('an export to %s', (_, to, from, Kind = TDigest) => {
  test.each([
    [0.25, 'INCOMPATIBLE', /whole counts.*round: true/],
    [2 ** 60, 'LIMIT_EXCEEDED', /holds only.*round: true/],
  ])('refuses weights of %d unless asked to round', (weight, code, message) => {
    const sketch = filled(new Kind(), range(1, 100)).scale(weight);
    expectRefusal(() => to(sketch), code, message);
    const back = from(to(sketch, { round: true }));
    expect(Math.abs(back.quantile(0.5) - 50)).toBeLessThan(3);
    expect(weight < 1 ? back.count === 25 : back.count > 4e9).toBe(true);
  });

  test('refuses another kind', () => {
    expectRefusal(() => to(new Moments()), 'INCOMPATIBLE', /but got a moments/);
    expectRefusal(() => to({}), 'INVALID_VALUE');
  });
});

describe('Java', () => {
  const digest = filled(new TDigest(), [...Array(96).fill(5), ...Array(6).fill(1500)]);

  test('counts past 32 bits, and values past a float, are refused where the layout cannot hold them', () => {
    const heavy = filled(new TDigest(), [1, 2], [2e9, 2e9]);
    expect(interop.fromJavaTDigest(interop.toJavaTDigest(heavy)).count).toBe(4e9);
    for (const layout of ['avl', 'merging-small'])
      expectRefusal(() => interop.toJavaTDigest(heavy, { layout }), 'LIMIT_EXCEEDED');
    expectRefusal(() => interop.toGoTDigest(filled(new TDigest(), [1e300])), 'LIMIT_EXCEEDED', /32-bit floats/);
  });

  test('a padded buffer needs the layout', () => {
    const padded = Uint8Array.of(...interop.toJavaTDigest(digest, { layout: 'avl' }), 0, 0, 0);
    expectRefusal(() => interop.fromJavaTDigest(padded), 'CORRUPT_DATA', /as 'avl', there are 3 bytes after the end/);
    expect(interop.fromJavaTDigest(padded, { layout: 'avl' }).centroids()).toEqual(digest.centroids());
  });
});

test("DataSketches' floats and buffered values are read", () => {
  const head = [
    ['u8', 2],
    ['u8', 1],
    ['u8', 20],
    ['u16', 100],
    ['u8', 4],
    ['u16', 0],
    ['u32', 2],
    ['u32', 2],
  ];
  const body = [
    ['f32', 0.5],
    ['f32', 9],
    ['f32', 1],
    ['u32', 1],
    ['f32', 4],
    ['u32', 3],
    ['f32', 9],
    ['f32', 0.5],
  ];
  const digest = interop.fromDataSketchesTDigest(writeFields([...head, ...body], 'little'));
  expect(digest.centroids().map(({ mean, weight }) => [mean, weight])).toEqual([
    [0.5, 1],
    [1, 1],
    [4, 3],
    [9, 1],
  ]);
});

describe('GKArray', () => {
  const values = sample('lognormal', 20_000);
  const json = interop.toGKArray(filled(new GK(), values));

  test('states the epsilon that its entries support, or a looser one on request', () => {
    const { epsilon } = interop.fromGKArray(json).options;
    expect(epsilon).toBeLessThan(0.01);
    expectRefusal(
      () => interop.fromGKArray(json, { epsilon: epsilon * 0.9 }),
      'INCOMPATIBLE',
      new RegExp(`support an epsilon of ${epsilon}`),
    );
    expect(new GK().merge(interop.fromGKArray(json, { epsilon: 0.01 })).count).toBe(20_000);
    expectRefusal(
      () => interop.toGKArray(filled(new GK({ epsilon: 0.2 }), values)),
      'INCOMPATIBLE',
      /promises an epsilon of 0.01/,
    );
  });

  test('is read from its envelope, with the count spelt n', () => {
    const small = {
      entries: [
        [1, 1, 0],
        [2, 1, 0],
      ],
      min: 1,
      max: 2,
      n: 2,
      sum: 3,
      avg: 1.5,
    };
    const sketches = [small, json].map((qsketch, timestamp) => ({ timestamp, qsketch }));
    const series = { metric: 'ms', tags: ['zone:eu'], host: 'a', interval: 10, sketches };
    expect(interop.fromGKArray(JSON.stringify({ sketch_series: [series] })).count).toBe(20_002);
    expectRefusal(() => interop.fromGKArray({ sketch_series: [series, series] }), 'INCOMPATIBLE', /fromGKArraySeries/);
    const [read] = interop.fromGKArraySeries({ sketch_series: [series] });
    expect(read.metric).toBe('ms');
    expect(read.tags).toEqual(['zone:eu']);
    expect(read.sketches[0].qsketch.max).toBe(2);
  });
});

test('perks samples that lost their minimum give open bounds there, and a CKMS on request', () => {
  const samples = [10, 20, 30, 40].map((value) => ({ Value: String(value), Width: '10', Delta: '0' }));
  const sketch = interop.fromPerksSamples(samples);
  expect(sketch.options.epsilon).toBe(0.41);
  expect(sketch.quantileBounds(0.1)).toEqual([-Infinity, 10]);
  expect(sketch.cdfBounds(3)).toEqual([0, 19 / 40]);
  expect(interop.fromPerksSamples(samples, { targets: [{ quantile: 0.5 }] })).toBeInstanceOf(CKMS);
  expectRefusal(() => interop.fromPerksSamples(samples, { bias: 'low' }), 'INCOMPATIBLE', /no epsilon up to 0.5/);
});

describe('DDSketch', () => {
  const values = sample('lognormal', 5000);
  const exact = new Exact(values);
  const worstError = (sketch) =>
    Math.max(...PERCENTILES.map((q) => Math.abs(sketch.quantile(q) / exact.quantile(q) - 1)));
  const theirs = new DDSketch();
  for (const value of values) theirs.accept(value);

  test('the wrong dialect breaks the stated error, and none widens it enough', () => {
    const [right, wrong, unknown] = ['js', 'go', undefined].map((dialect) =>
      interop.fromDDSketch(theirs.toProto(), { dialect }),
    );
    expect([right, wrong, unknown].map((sketch) => worstError(sketch) <= sketch.relativeError)).toEqual([
      true,
      false,
      true,
    ]);
    expect(new ExponentialHistogram().merge(right).relativeError).toBeGreaterThan(0.015);
  });

  test.each(['go', 'js'])('at our own accuracy, buckets go to %s and back as they are', (dialect) => {
    const ours = filled(new ExponentialHistogram(), [...values, 0, -3], [...values, 0.5, 2]);
    const back = interop.fromDDSketch(interop.toDDSketch(ours, { dialect, relativeAccuracy: ours.relativeError }), {
      dialect,
    });
    expect(back.buckets()).toEqual(ours.buckets());
    expect(back.relativeError).toEqual(ours.relativeError);
  });
});

describe('OTLP', () => {
  test.each([{}, { relativeError: 4e-7, maxBuckets: 2 ** 20 }, { maxBuckets: 8 }])(
    'a round trip with %j loses nothing but the variance, and the sum of values of which some are negative',
    (options) => {
      const ours = filled(new ExponentialHistogram(options), [
        0,
        ...sample((random) => (random() < 0.3 ? -1 : 1) * (4 + random()), 500),
      ]);
      const back = interop.fromOtlpHistogram(JSON.stringify(interop.toOtlpHistogram(ours)));
      const facts = (sketch) => [
        sketch.buckets(),
        sketch.min,
        sketch.max,
        sketch.relativeError,
        sketch.quantiles(PERCENTILES),
      ];
      expect(facts(back)).toEqual(facts(ours));
      expect(back.estimated).toEqual(['sum', 'variance']);
      const positive = interop.fromOtlpHistogram(
        interop.toOtlpHistogram(filled(new ExponentialHistogram(options), [0, 4.25, 5])),
      );
      expect(positive.sum).toBe(9.25);
      expect(positive.estimated).toEqual(['variance']);
    },
  );

  test('a zero threshold widens the bounds, and goes back out', () => {
    const histogram = interop.fromOtlpHistogram({
      count: 3,
      zeroCount: 2,
      zeroThreshold: 0.5,
      positive: { offset: 2, bucketCounts: [1] },
    });
    expect(histogram.quantileBounds(0.5)).toEqual([-0.5, 0.5]);
    expect(histogram.quantileBounds(1)).toEqual([4, 8]);
    expect(interop.toOtlpHistogram(histogram)).toEqual(expect.not.objectContaining({ min: expect.anything() }));
    expect(interop.toOtlpHistogram(histogram).zeroThreshold).toBe(0.5);
  });

  test('a minimum a rounding error outside its bucket is taken, and a scale past 20 comes down', () => {
    const point = { count: 1, positive: { offset: 0, bucketCounts: [1] }, min: 2 + 2 ** -51, max: 2 + 2 ** -51 };
    expect(interop.fromOtlpHistogram(point).quantile(0.5)).toBe(point.min);
    expect(
      interop.fromOtlpHistogram({ count: 1, scale: 24, positive: { offset: 2 ** 24, bucketCounts: [1] } }).buckets()[0]
        .low,
    ).toBe(2);
  });
});

test('means that are out of order by rounding alone are read, and others are not', () => {
  const bytesOf = (means) => writeLayout('avl', { means, weights: [1, 5, 5, 1] }, { compression: 100, min: 0, max: 1 });
  expect(interop.fromJavaTDigest(bytesOf([0, 0.1 + 0.2, 0.3, 1])).count).toBe(12);
  expect(() => interop.fromJavaTDigest(bytesOf([0, 0.31, 0.3, 1]))).toThrow(/below the 0.31/);
});
