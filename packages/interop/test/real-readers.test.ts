// Input that the other libraries write or take, beyond the usual.
import { LogCollapsingLowestDenseDDSketch } from '@datadog/sketches-js';
import { GK, Moments } from '@ogive/core';
import { Exact, expectRefusal, PERCENTILES, range } from '@ogive/testing';
import { AggregationType, MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { describe, expect, test } from 'vitest';
import * as interop from '../src/entries/index.js';
import { writeLayout } from '../src/java-layouts.js';

function filled(sketch, values) {
  sketch.insertMany(values);
  return sketch;
}

function expectBounds(sketch, values) {
  const exact = new Exact(values);
  for (const q of PERCENTILES) {
    const [low, high] = sketch.quantileBounds(q);
    expect(low <= exact.quantile(q) && exact.quantile(q) <= high, `bounds at ${q}`).toBe(true);
  }
}

test('centroids may be out of order where the real reader adds them one by one', () => {
  const centroids = { means: [3, 1, 2], weights: [1, 1, 2] };
  const header = { compression: 100, min: 1, max: 3 };
  const reversed = (layout) => writeLayout(layout, centroids, header);
  const digests = [
    interop.fromPythonTDigest(centroids.means.map((m, index) => ({ m, c: centroids.weights[index] }))),
    interop.fromJavaTDigest(reversed('avl'), { layout: 'avl' }),
    interop.fromJavaTDigest(reversed('array'), { layout: 'array' }),
  ];
  for (const digest of digests)
    expect(digest.centroids().map(({ mean, weight }) => [mean, weight])).toEqual([
      [1, 1],
      [2, 2],
      [3, 1],
    ]);
  const samples = [9, 4].map((value) => ({ value, WIDTH: 2, Delta: 0 }));
  expect(interop.fromPerksSamples(samples).max).toBe(9);
});

test("a SliceSummary is read, with Go's nulls and keys in any case", () => {
  const summary = interop.fromGKArray(
    JSON.stringify({ Entries: [1, 2, 3, 4, 5].map((v) => ({ v, g: 1, delta: 0 })), N: 5 }),
  );
  expect(summary.count).toBe(5);
  expect(summary.min).toBe(1);
  expect(summary.quantile(0.5)).toBe(3);
  expect(summary.max).toBe(5);
  expect(interop.fromGKArray({ Entries: null, N: 0 }).count).toBe(0);
  expect(interop.fromGKArraySeries({ sketch_series: null })).toEqual([]);
  expectRefusal(() => interop.fromGKArray({ Entries: null, N: 3 }), 'CORRUPT_DATA', /is 3/);
});

test('an aggregate metric has every figure and a 32-bit count, or is refused', () => {
  expectRefusal(() => interop.toAggregateMetric(new Moments()), 'INCOMPATIBLE', /empty/);
  const heavy = new Moments();
  heavy.insert(2, 3e9);
  expectRefusal(() => interop.toAggregateMetric(heavy), 'LIMIT_EXCEEDED', /round/);
  const { value_count, ...rest } = interop.toAggregateMetric(heavy, { round: true });
  expect(value_count < 2 ** 31).toBe(true);
  expect(rest).toEqual({ min: 2, max: 2, sum: 2 * value_count });
});

test('with its binLimit, the bounds of a collapsed DDSketch hold', () => {
  const theirs = new LogCollapsingLowestDenseDDSketch({ binLimit: 128 });
  // From the top down, since the library counts a bin twice when a rising value collapses it.
  for (const value of range(1, 1000).reverse()) theirs.accept(value);
  const ours = interop.fromDDSketch(theirs.toProto(), { dialect: 'js', binLimit: 128 });
  expectBounds(ours, range(1, 1000));
  expect(ours.quantileBounds(0.5)[0]).toBeGreaterThan(480);
});

describe('an OTLP point', () => {
  class Reader extends MetricReader {
    async onShutdown() {}
    async onForceFlush() {}
  }

  test.each([[[1e-310]], [[1e-310, 1e-307]], [[5e-324, 1, 1e300]], [[1e-310, 1e-300, 0]]])(
    'of the SDK with %j is read',
    async (values) => {
      const reader = new Reader({ aggregationSelector: () => ({ type: AggregationType.EXPONENTIAL_HISTOGRAM }) });
      const histogram = new MeterProvider({ readers: [reader] }).getMeter('test').createHistogram('x');
      for (const value of values) histogram.record(value);
      const { resourceMetrics } = await reader.collect();
      expectBounds(interop.fromOtlpHistogram(resourceMetrics.scopeMetrics[0].metrics[0].dataPoints[0].value), values);
    },
  );

  test('may be stale, have a sum that is not finite, or be in snake case', () => {
    const point = { count: '3', zero_count: '1', sum: 'NaN', positive: { bucket_counts: ['2'] }, later: true };
    expect(interop.fromOtlpHistogram(point)).toMatchObject({ count: 3, estimated: expect.arrayContaining(['sum']) });
    expect(interop.fromOtlpHistogram({ count: 3, zeroCount: 3, flags: 1 }).count).toBe(0);
    expect(interop.fromOtlpHistogram({ timeUnixNano: '1' }).count).toBe(0);
  });
});

describe('a SketchPayload', () => {
  const point = (timestamp, values) => ({ timestamp, qsketch: filled(new GK(), values) });

  test('keeps its series apart', () => {
    const series = [
      { metric: 'ms', host: 'süd', tags: ['a:1', ''], sketches: [point(1_800_000_000, range(1, 5000)), point(-1, [])] },
      { metric: 'bytes', sketches: [point(0, [0, -2.5])] },
    ];
    const facts = ({ metric, host = '', tags = [], sketches }) => [
      metric,
      host,
      tags,
      sketches.map(({ timestamp, qsketch }) => [timestamp, qsketch.count, qsketch.sum, qsketch.min]),
    ];
    expect(interop.fromSketchPayload(interop.toSketchPayload(series)).map(facts)).toEqual(series.map(facts));
  });

  test('is refused if it has only sketches of another kind, or is another message', () => {
    expectRefusal(() => interop.fromSketchPayload(Uint8Array.of(0x0a, 2, 0x3a, 0)), 'INCOMPATIBLE', /dogsketches/);
    expectRefusal(
      () => interop.fromSketchPayload(new LogCollapsingLowestDenseDDSketch().toProto()),
      'CORRUPT_DATA',
      /wrong type/,
    );
    expectRefusal(() => interop.fromSketchPayload(Uint8Array.of(0x18, 1)), 'CORRUPT_DATA', /no field/);
    expectRefusal(
      () => interop.toSketchPayload([{ metric: 'ms', sketches: [point(0.5, [1])] }]),
      'INVALID_VALUE',
      /timestamp/,
    );
  });
});

test.each(Object.entries(interop).filter(([name]) => name.startsWith('from')))(
  '%s makes no empty sketch of what is not its format',
  (_, read) => {
    const strangers = [
      undefined,
      {},
      '{}',
      { resourceMetrics: [] },
      { count: 0, quantileValues: [] },
      7,
      'text',
      new TextEncoder().encode('{"a":1}'),
    ];
    for (const stranger of strangers)
      expect(() => read(stranger), JSON.stringify(stranger)).toThrow(expect.objectContaining({ name: 'OgiveError' }));
  },
);
