import { ExponentialHistogram, GK } from '@ogive/core';
import { Registry } from '@ogive/telemetry';
import { expectRefusal, sample } from '@ogive/testing';
import { JsonMetricsSerializer } from '@opentelemetry/otlp-transformer';
import { AggregationType, MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { describe, expect, test } from 'vitest';
import { batchOf, MINUTE, NOON } from '../../telemetry/test/support/batches.js';
import { toOtlp } from '../src/entries/index.js';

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

test('a batch is a delta over its own interval, and has no sum if a value is negative', () => {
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
        ...{ count: '4', min: -3, max: 1, scale: 0, zeroCount: '1', zeroThreshold: 0 },
        positive: { offset: -1, bucketCounts: ['1'] },
        negative: { offset: -1, bucketCounts: ['1', '0', '1'] },
      },
    ],
  });
});

test('what OTLP cannot hold is refused, with the metric and the remedy', () => {
  expectRefusal(
    () => toOtlp(batchOf([['ms', {}, [1]]], { create: () => new GK() })),
    'INCOMPATIBLE',
    /"ms" is a gk.*ExponentialHistogram/,
  );
  const registry = new Registry({ create: () => new ExponentialHistogram() });
  registry.sketch('ms').insertMany([1, 2, 3, 4], [0.5, 0.5, 0.5, 0.5]);
  expectRefusal(() => toOtlp(registry), 'INCOMPATIBLE', /"ms".*round: true/);
  expect(metricIn(toOtlp(registry, { round: true })).exponentialHistogram.dataPoints[0].count).toBe('2');
});

const pointIn = (series) => metricIn(toOtlp(series)).exponentialHistogram.dataPoints[0];
const startOf = (series) => Number(pointIn(series).startTimeUnixNano.slice(0, -6));

test("the default digest gives the SDK's buckets at its scale", async () => {
  const [registry, values] = [new Registry(), sample('lognormal', 20_000)];
  registry.sketch('ms').insertMany(values);
  const { scale, positive } = pointIn(registry);
  const [theirs] = (await sdkMetric(values, positive.bucketCounts.length)).exponentialHistogram.dataPoints;
  expect([scale, positive.offset, ...positive.bucketCounts.map(Number)]).toEqual([
    theirs.scale,
    theirs.positive.offset,
    ...theirs.positive.bucketCounts,
  ]);
});

test('names and attributes are well-formed, distinct and not empty, and series that become alike are merged', () => {
  const registry = new Registry();
  for (const value of ['\ud83d', '\ud83e'])
    registry.sketch('m\ud83d', { '': value, '\ud800': 1, '\ud801': 2 }).insert(1);
  const { name, exponentialHistogram } = metricIn(toOtlp(registry));
  const [{ attributes, count }] = exponentialHistogram.dataPoints;
  expect(name).toBe('m\uFFFD');
  expect(count).toBe('2');
  expect(attributes.map(({ key, value }) => `${key}=${value.stringValue}`)).toEqual([
    'tag_=\uFFFD',
    '\uFFFD=1',
    '\uFFFD_2=2',
  ]);
});

describe('the start time', () => {
  function startedAt(time) {
    const clock = { time };
    const registry = new Registry({ now: () => clock.time });
    clock.time += 5000;
    registry.sketch('ms').insert(1);
    return Object.assign(registry, { clock });
  }

  test('is that of the oldest values through merges, also in a list', () => {
    const merged = startedAt(NOON)
      .merge(startedAt(NOON - MINUTE))
      .merge(startedAt(NOON + MINUTE));
    const batch = startedAt(NOON - 2 * MINUTE).drain();
    expect([merged, [...merged], [...batch], Registry.fromBytes(batch.toBytes())].map(startOf)).toEqual(
      [1, 1, 2, 2].map((minutes) => NOON - minutes * MINUTE),
    );
  });

  test('stays once it has been exported, or a receiver would count all values again', () => {
    const lasting = startedAt(NOON);
    expect(startOf(lasting)).toEqual(NOON);
    expect(startOf(lasting.merge(startedAt(NOON - MINUTE)))).toEqual(NOON);
  });

  test('moves on with a drain, so that deltas never overlap, and for a series that was deleted', () => {
    const registry = startedAt(NOON);
    registry.drain();
    expect(startOf(registry.merge(startedAt(NOON - MINUTE)).drain())).toBe(NOON + 5000);
    registry.clock.time += 1000;
    registry.delete('ms');
    registry.sketch('ms').insert(1);
    expect(startOf(registry)).toBe(NOON + 6000);
  });
});
