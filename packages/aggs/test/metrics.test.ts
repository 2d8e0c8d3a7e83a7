import { readFileSync } from 'node:fs';
import { Exact, hasSharedData, needingSharedData, range, sample, sharedPath } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { aggregate, aggregateAsync } from '../src/entries/index.js';
import { docsOf, roughly } from './support/matching.js';

const OPENSEARCH = { dialect: 'opensearch' };
const one = (values, type, params = {}, options?) =>
  aggregate(docsOf(values), { it: { [type]: { field: 'x', ...params } } }, options).it;

test('percentiles of latency by zone', () => {
  const docs = Object.entries({ US: [100, 80, 99, 102, 75, 82], EU: [100, 280, 155, 623, 380, 319] }).flatMap(
    ([zone, all]) => all.map((latency) => ({ zone, latency })),
  );
  const zones = {
    terms: { field: 'zone' },
    aggs: { load: { percentiles: { field: 'latency', percents: [50, 95, 99] } } },
  };
  const result = aggregate(docs, {
    all: { percentiles: { field: 'latency' } },
    mean: { avg: { field: 'latency' } },
    zones,
  });
  expect(result.all.values).toEqual(
    roughly({ '1.0': 75.55, '5.0': 77.75, '25.0': 94.75, '50.0': 101, '75.0': 289.75, '95.0': 489.35, '99.0': 596.27 }),
  );
  expect(result.mean).toEqual(roughly({ value: 2395 / 12 }));
  expect(result.zones.buckets.map(({ key, load }) => [key, ...Object.values(load.values)])).toEqual(
    roughly([
      ['EU', 299.5, 562.25, 610.85],
      ['US', 90.5, 101.5, 101.9],
    ]),
  );
});

test("OpenSearch 3's percentiles and ranks", () => {
  expect(
    Object.values(
      one(
        range(1, 7).map((x) => 20 * x),
        'percentiles',
        {},
        OPENSEARCH,
      ).values,
    ),
  ).toEqual([20, 20, 40, 80, 120, 140, 140]);
  expect(
    one(
      range(1, 7).map((x) => 10 * x),
      'percentile_ranks',
      { values: [55, 25] },
      OPENSEARCH,
    ).values,
  ).toEqual(roughly({ '25.0': 200 / 7, '55.0': 500 / 7 }));
});

describe('against the digests that the real servers use', () => {
  const { cases } = JSON.parse(readFileSync(new URL('./fixtures/digests.json', import.meta.url), 'utf8'));
  test.each(cases)('$dialect on $values.length values', ({ dialect, values, percents, percentiles, xs, ranks }) => {
    const answers = (type, params) =>
      one(values, type, { ...params, keyed: false }, { dialect }).values.map(({ value }) => value);
    expect(answers('percentiles', { percents })).toEqual(roughly(percentiles));
    expect(answers('percentile_ranks', { values: xs })).toEqual(roughly(ranks));
  });
});

test.skipIf(!hasSharedData)(needingSharedData("OpenSearch's own REST cases"), () => {
  const { cases } = JSON.parse(readFileSync(sharedPath('aggregations', 'opensearch_cases.json'), 'utf8'));
  const current = cases.filter(({ applies }) => applies !== 'OpenSearch 2.x');
  expect(current.length).toBe(25);
  for (const { agg, test: name, input, params, expect: expected, expect_between: between = {} } of current) {
    const rows = input.val1?.map((val1, row) => ({ val1, val2: input.val2[row], val3: input.val3[row] }));
    const run = () =>
      rows ? aggregate(rows, { it: { [agg]: params } }, OPENSEARCH).it : one(input, agg, params, OPENSEARCH);
    if (expected === 'error') {
      expect(run, name).toThrow(/aggs\.it\.percentiles/);
      continue;
    }
    const result = { ...run(), correlation_val1_val2: run().fields?.[0].correlation.val2 };
    expect(result, `${agg}: ${name}`).toMatchObject(roughly(expected, 1e-14));
    for (const [key, [low, high]] of Object.entries(between))
      expect(result[key] >= low && result[key] <= high).toBe(true);
  }
});

test('percentiles are exact through 1,999 values, and close after', () => {
  const few = sample('lognormal', 1999);
  expect(one(few, 'percentiles', { percents: [33.3] }).values).toEqual(
    roughly({ 33.3: new Exact(few).interpolated(0.333) }),
  );
  const many = sample('lognormal', 100_000);
  const exact = new Exact(many);
  for (const options of [undefined, OPENSEARCH]) {
    expect(exact.rankError(0.99, one(many, 'percentiles', {}, options).values['99.0'])).toBeLessThan(0.0005);
    expect(one(many, 'percentile_ranks', { values: [2] }, options).values['2.0']).toBeCloseTo(100 * exact.cdf(2), 0);
    const deviation = new Exact(many.map((x) => Math.abs(x - exact.quantile(0.5)))).quantile(0.5);
    expect(one(many, 'median_absolute_deviation', {}, options).value / deviation).toBeCloseTo(1, 2);
  }
  expect(
    one(many, 'percentiles', { hdr: { number_of_significant_value_digits: 3 } }).values['99.0'] / exact.quantile(0.99),
  ).toBeCloseTo(1, 3);
});

test('keys are printed as Java prints doubles', () => {
  expect(Object.keys(one([1], 'percentile_ranks', { values: [1e7, 0.0001, 5, 1234.5] }).values)).toEqual([
    '1.0E-4',
    '5.0',
    '1234.5',
    '1.0E7',
  ]);
});

test('extended stats stay right far from zero', () => {
  const result = one(
    [4, 7, 13, 16].map((x) => 1e9 + x),
    'extended_stats',
    { sigma: 3 },
  );
  expect(result).toMatchObject({ variance: 22.5, variance_population: 22.5, variance_sampling: 30 });
  expect(result.std_deviation_bounds.upper_sampling).toBe(1e9 + 10 + 3 * Math.sqrt(30));
  expect(one([5], 'extended_stats').variance_sampling).toBe('NaN');
});

test('a box plot', () => {
  expect(one([...range(1, 9), 100], 'boxplot')).toEqual({
    min: 1,
    max: 100,
    q1: 3.25,
    q2: 5.5,
    q3: 7.75,
    lower: 1,
    upper: 9,
  });
  expect(one([5, 5, 5], 'boxplot')).toMatchObject({ lower: 5, upper: 5 });
});

test('with no values', () => {
  const types = ['min', 'sum', 'avg', 'value_count', 'cardinality', 'median_absolute_deviation', 'geo_bounds', 'stats'];
  const values = [null, 0, null, 0, 0, null].map((value) => ({ value }));
  expect(types.map((type) => one([null], type))).toEqual([
    ...values,
    {},
    { count: 0, min: null, max: null, avg: null, sum: 0 },
  ]);
  expect(one([], 'percentiles').values['50.0']).toBe(null);
  expect(one([], 'extended_stats').std_deviation_bounds.lower).toBe(null);
  expect(one([], 'boxplot').min).toBe('Infinity');
});

test('values come from dotted paths, arrays, numeric text, missing and scripts', async () => {
  const docs = [
    { a: { b: 1 } },
    { 'a.b': ['2', [4]] },
    { a: [{ b: 8 }, { b: null }, { b: 16n }] },
    { a: { b: [] } },
    {},
  ];
  const spec = {
    sum: { sum: { field: 'a.b', missing: 100 }, meta: { unit: 'ms' } },
    keys: { sum: { script: (doc) => Object.keys(doc).length } },
    inherited: { value_count: { field: 'constructor' } },
  };
  const expected = { sum: { value: 231, meta: { unit: 'ms' } }, keys: { value: 4 }, inherited: { value: 0 } };
  expect(aggregate(docs, spec)).toEqual(expected);
  expect(await aggregateAsync(ReadableStream.from(docs), spec)).toEqual(expected);
});

test('matrix stats', () => {
  const docs = [{ x: 1, y: [1, 3] }, { x: 2, y: 3 }, { x: 3, y: [5, 5] }, { x: 9 }];
  const of = (params) => aggregate(docs, { it: { matrix_stats: { fields: ['x', 'y'], ...params } } }).it;
  const x = {
    name: 'x',
    count: 3,
    mean: 2,
    variance: 1,
    skewness: 0,
    kurtosis: 1.5,
    covariance: { x: 1, y: 1.5 },
    correlation: { x: 1, y: 0.981980506061966 },
  };
  expect(of({}).doc_count).toBe(3);
  expect(of({}).fields[0]).toEqual(roughly(x));
  expect(['min', 'max', 'sum', 'median'].map((mode) => 3 * of({ mode }).fields[1].mean)).toEqual(
    roughly([9, 11, 17, 10]),
  );
});

test('cardinality is exact up to its threshold, and close after', () => {
  const texts = (count) => Array.from({ length: count }, (_, index) => `user-${index}`);
  expect(one([...texts(3000), ...texts(3000)], 'cardinality').value).toBe(3000);
  expect(one(range(1, 40_000), 'cardinality', { precision_threshold: 1e6 }).value).toBe(40_000);
  expect(one([1, '1', true, 'true', 0, -0, '', '\0'], 'cardinality').value).toBe(7);
  // Three standard errors of 2^14 registers.
  for (const count of [3001, 20_000, 50_000, 500_000]) {
    for (const values of [texts(count), range(1, count)])
      expect(Math.abs(one(values, 'cardinality').value / count - 1)).toBeLessThan(0.025);
  }
});

test('geo bounds take every form of a point, and cross the date line when that is narrower', () => {
  const points = [
    { lat: 10, lon: 170 },
    [175, -5],
    '20, -170',
    'POINT (-175 0)',
    { type: 'Point', coordinates: [179, 1] },
  ];
  expect(one(points, 'geo_bounds').bounds).toEqual({
    top_left: { lat: 20, lon: 170 },
    bottom_right: { lat: -5, lon: -170 },
  });
  expect(one([points], 'geo_bounds', { wrap_longitude: false }).bounds).toEqual({
    top_left: { lat: 20, lon: -175 },
    bottom_right: { lat: -5, lon: 179 },
  });
});

test('top hits', () => {
  const docs = [{ id: 1, x: 5 }, { id: 2 }, { id: 3, x: [1, 9] }, { id: 4, x: 5 }];
  const ids = (params) => aggregate(docs, { it: { top_hits: params } }).it.hits.hits.map(({ _source }) => _source.id);
  expect(ids({})).toEqual([1, 2, 3]);
  expect(ids({ sort: 'x', size: 4 })).toEqual([3, 1, 4, 2]);
  expect(ids({ sort: [{ x: { order: 'desc' } }, { id: 'desc' }], from: 1, size: 2 })).toEqual([4, 1]);
  const { hits } = aggregate(docs, { it: { top_hits: { sort: { x: 'desc' }, size: 1 } } }).it;
  expect(hits).toEqual({
    total: { value: 4, relation: 'eq' },
    max_score: null,
    hits: [{ _score: null, _source: docs[2], sort: [9] }],
  });
});

describe('pre-aggregated fields', () => {
  const typed = (mapping) => ({ mappings: { properties: { x: mapping } } });

  test('aggregate_metric_double', () => {
    const values = [
      { min: -302.5, max: 702.3, sum: 200, value_count: 25 },
      { min: -93, max: 1702.3, sum: 300, value_count: 25 },
    ];
    const options = typed({ type: 'aggregate_metric_double', default_metric: 'max' });
    expect(['min', 'max', 'sum', 'value_count', 'avg'].map((type) => one(values, type, {}, options).value)).toEqual([
      -302.5, 1702.3, 500, 50, 10,
    ]);
    expect(one(values, 'terms', {}, options).buckets.map(({ key }) => key)).toEqual([702.3, 1702.3]);
  });

  test('tdigest and histogram', () => {
    const [centroids, counts] = [
      [0.1, 0.2, 0.3, 0.4, 0.5],
      [3, 7, 23, 12, 6],
    ];
    for (const [type, value] of [
      ['tdigest', { centroids, counts }],
      ['histogram', { values: centroids, counts }],
    ]) {
      expect(one([value, null], 'stats', {}, typed({ type }))).toEqual(
        roughly({ count: 51, sum: 16.4, min: 0.1, max: 0.5, avg: 16.4 / 51 }),
      );
      expect(one([value], 'percentiles', { percents: [50] }, typed({ type })).values).toEqual({ '50.0': 0.3 });
      expect(
        one(Array(100).fill(value), 'percentiles', { percents: [50] }, typed({ type })).values['50.0'],
      ).toBeCloseTo(0.3, 1);
    }
    expect(one([{ centroids, counts, min: 0, max: 2 }], 'boxplot', {}, typed({ type: 'tdigest' }))).toMatchObject({
      min: 0,
      max: 2,
    });
  });
});
