import { ExponentialHistogram } from '@ogive/core';
import { Registry } from '@ogive/telemetry';
import { expectRefusal, sample } from '@ogive/testing';
import { JsonMetricsSerializer } from '@opentelemetry/otlp-transformer';
import { AggregationType, MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { expect, test } from 'vitest';
import { batchOf, NOON } from '../../telemetry/test/support/batches.js';
import { toOtlp } from '../src/index.js';

class Reader extends MetricReader {
  async onShutdown() {}
  async onForceFlush() {}
}

const metricIn = (request) => request.resourceMetrics[0].scopeMetrics[0].metrics[0];

/** What the OpenTelemetry SDK would post for `values`. */
async function sdkMetric(values, maxSize) {
  const reader = new Reader();
  const views = [
    { instrumentName: 'ms', aggregation: { type: AggregationType.EXPONENTIAL_HISTOGRAM, options: { maxSize } } },
  ];
  const histogram = new MeterProvider({ readers: [reader], views })
    .getMeter('test')
    .createHistogram('ms', { unit: 'ms' });
  for (const value of values) histogram.record(value, { zone: 'eu' });
  const body = JsonMetricsSerializer.serializeRequest((await reader.collect()).resourceMetrics);
  return metricIn(JSON.parse(new TextDecoder().decode(body)));
}

test.each([
  ['lognormal', sample('lognormal', 20_000), 160],
  ['integers with zeros and powers of two', sample((random) => Math.floor(1025 * random()), 20_000), 1024],
  ['a narrow range', sample((random) => 100 + random(), 5000), 4096],
  ['600 orders of magnitude', sample('1e-300 to 1e300', 5000), 160],
])("the buckets for %s are the OpenTelemetry SDK's", async (_, values, maxBuckets) => {
  const registry = new Registry({ create: () => new ExponentialHistogram({ relativeError: 4e-7, maxBuckets }) });
  registry.sketch('ms', { zone: 'eu' }).insertMany(values);
  const [ours, theirs] = [metricIn(toOtlp(registry, { units: { ms: 'ms' } })), await sdkMetric(values, maxBuckets)];

  // OTLP/JSON allows a 64-bit count as text or as a number.
  const comparable = ({
    name,
    unit,
    exponentialHistogram: {
      aggregationTemporality,
      dataPoints: [point],
    },
  }) => ({
    ...{ name, unit, aggregationTemporality, attributes: point.attributes },
    numbers: [point.count, point.scale, point.zeroCount, point.min, point.max, point.sum.toPrecision(11)].map(Number),
    buckets: [point.positive.offset, ...point.positive.bucketCounts.map(Number)],
  });
  expect(comparable(ours)).toEqual(comparable(theirs));
});

test('a batch is a delta over its own interval, with negative values too', () => {
  const batch = batchOf([['ms', {}, [-3, -1, 0, 1]]], {
    create: () => new ExponentialHistogram({ relativeError: 0.4 }),
  });
  const request = toOtlp(batch, { resource: { 'service.name': 'shop' } });
  expect(request.resourceMetrics[0].resource.attributes).toEqual([
    { key: 'service.name', value: { stringValue: 'shop' } },
  ]);
  expect(metricIn(request).exponentialHistogram).toEqual({
    aggregationTemporality: 1,
    dataPoints: [
      {
        ...{ attributes: [], startTimeUnixNano: `${NOON}000000`, timeUnixNano: `${NOON}000000` },
        ...{ count: '4', sum: -3, min: -3, max: 1, scale: 0, zeroCount: '1', zeroThreshold: 0 },
        positive: { offset: -1, bucketCounts: ['1'] },
        negative: { offset: -1, bucketCounts: ['1', '0', '1'] },
      },
    ],
  });
});

test('what OTLP cannot hold is refused, with the metric and the remedy', () => {
  expectRefusal(() => toOtlp(batchOf([['ms', {}, [1]]])), 'INCOMPATIBLE', /"ms" is a tdigest.*ExponentialHistogram/);
  const registry = new Registry({ create: () => new ExponentialHistogram() });
  registry.sketch('ms').insertMany([1, 2, 3, 4], [0.5, 0.5, 0.5, 0.5]);
  expectRefusal(() => toOtlp(registry), 'INCOMPATIBLE', /"ms".*round: true/);
  expect(metricIn(toOtlp(registry, { round: true })).exponentialHistogram.dataPoints[0].count).toBe('2');
});
