// The real SDK reads the producer, and its real exporter posts to a server here.
import { GK, TDigest } from '@ogive/core';
import { fromOtlpHistogram } from '@ogive/interop';
import { Registry } from '@ogive/telemetry';
import { Exact, expectRefusal, sample, serve } from '@ogive/testing';
import { AggregationTemporalityPreference, OTLPMetricExporter } from '@opentelemetry/exporter-metrics-otlp-http';
import { MeterProvider, PeriodicExportingMetricReader } from '@opentelemetry/sdk-metrics';
import { expect, onTestFinished, test } from 'vitest';
import { MINUTE, NOON } from '../../telemetry/test/support/batches.js';
import { metricProducer, toOtlp } from '../src/entries/index.js';

/** Gives a function that exports, and resolves to the metrics that were posted, by name. */
async function pipeline(registry, options = {}) {
  const bodies = [];
  const server = await serve(async (request, response) => {
    bodies.push(JSON.parse(Buffer.concat(await request.toArray())));
    response.end('{}');
  });
  const temporalityPreference = AggregationTemporalityPreference[(options.temporality ?? 'cumulative').toUpperCase()];
  const reader = new PeriodicExportingMetricReader({
    exporter: new OTLPMetricExporter({ url: server.url, temporalityPreference }),
    metricProducers: [metricProducer(registry, options)],
  });
  const provider = new MeterProvider({ readers: [reader] });
  const counter = provider.getMeter('app').createCounter('exports');
  onTestFinished(() => provider.shutdown().then(server.close));
  return async () => {
    counter.add(1);
    await provider.forceFlush();
    const metrics = bodies.pop().resourceMetrics[0].scopeMetrics.flatMap((scope) => scope.metrics);
    return Object.fromEntries(metrics.map((metric) => [metric.name, metric]));
  };
}

function clocked(options?) {
  const clock = { time: NOON };
  return { clock, registry: new Registry({ now: () => clock.time, ...options }) };
}

/** The temporality, then the first point's minutes since noon, and its count, sum, min and max. */
function brief({ exponentialHistogram: { aggregationTemporality, dataPoints } }) {
  const [{ startTimeUnixNano, timeUnixNano, count, sum, min, max }] = dataPoints;
  const minutes = [startTimeUnixNano, timeUnixNano].map((time) => (Number(time.slice(0, -6)) - NOON) / MINUTE);
  return [aggregationTemporality === 1 ? 'delta' : 'cumulative', ...minutes, count, sum, min, max];
}

test("the default digest goes out beside the SDK's own metrics, with its buckets whole", async () => {
  const [registry, values] = [new Registry(), sample('lognormal', 50_000)];
  const exported = await pipeline(registry, { units: { ms: 'ms' }, help: { ms: 'Time.' } });
  registry.sketch('ms', { zone: 'eu' }).insertMany(values);
  const { ms, exports } = await exported();
  const [point] = ms.exponentialHistogram.dataPoints;
  expect(ms.unit).toBe('ms');
  expect(ms.description).toBe('Time.');
  expect(point.attributes).toEqual([{ key: 'zone', value: { stringValue: 'eu' } }]);
  expect(exports.sum.dataPoints.length).toBe(1);
  const received = fromOtlpHistogram(point);
  expect(received.buckets()).toEqual(registry.sketch('ms', { zone: 'eu' }).toHistogram().buckets());
  expect(Math.abs(received.quantile(0.99) / new Exact(values).quantile(0.99) - 1)).toBeLessThan(received.relativeError);
});

test('readers of both temporalities and a drain each get every value once', async () => {
  const { clock, registry } = clocked();
  const kept = registry.sketch('ms');
  kept.insert(1);
  const readers = await Promise.all(
    ['cumulative', 'delta', 'delta'].map((temporality) => pipeline(registry, { temporality })),
  );
  const minuteLater = async (count) => {
    clock.time += MINUTE;
    return Promise.all(
      readers
        .slice(0, count)
        .map(async (exported) => (await exported()).ms)
        .map(async (metric) => (await metric) && brief(await metric)),
    );
  };
  kept.insert(2);
  expect(await minuteLater(2)).toEqual([
    ['cumulative', 0, 1, 2, 3, 1, 2],
    ['delta', 0, 1, 2, 3, 1, 2],
  ]);
  kept.insert(4);
  const batch = registry.drain();
  kept.insert(8);
  expect(await minuteLater(2)).toEqual([
    ['cumulative', 0, 2, 4, 15, 1, 8],
    ['delta', 1, 2, 2, 12, 4, 8],
  ]);
  expect(await minuteLater(3)).toEqual([['cumulative', 0, 3, 4, 15, 1, 8], undefined, ['delta', 0, 3, 4, 15, 1, 8]]);
  expect([...batch][0].sketch.sum).toBe(7);
  expect(kept.sum).toBe(8);
});

test('a delta has what was merged in, and the last values of a series that has fallen idle', async () => {
  const { clock, registry } = clocked({ idleMs: 1000, window: { windowMs: 1000 } });
  const exported = await pipeline(registry, { temporality: 'delta' });
  registry.sketch('ms').insert(1);
  registry.merge(Registry.fromBytes(registry.toBytes(), { now: () => clock.time }));
  clock.time += MINUTE;
  expect(registry.size).toBe(0);
  expect(brief((await exported()).ms)).toEqual(['delta', 0, 1, 2, 2, 1, 1]);
});

test('a metric that OTLP cannot hold is an error for the reader, and the others go out', async () => {
  const registry = new Registry({ create: (name) => (name === 'ranks' ? new GK() : new TDigest()) });
  for (const name of ['ranks', 'ms']) registry.sketch(name).insertMany([-5, 1]);
  const { errors, resourceMetrics } = await metricProducer(registry).collect();
  expect(errors.map(String)).toEqual([expect.stringMatching(/"ranks" is a gk/)]);
  expect(
    resourceMetrics.scopeMetrics[0].metrics.map(({ dataPoints: [{ value }] }) => [value.count, value.sum]),
  ).toEqual([[2, undefined]]);
  expectRefusal(() => metricProducer([]), 'INVALID_VALUE', /Registry/);
  expectRefusal(() => metricProducer(registry, { temporality: 'both' }), 'INVALID_OPTION');
});

test("an HTTP status code is an integer, as OpenTelemetry's conventions have it, and other tags are text", async () => {
  const registry = new Registry();
  for (const code of [200, 'none']) registry.sketch('ms', { 'http.response.status_code': code, port: 443 }).insert(1);
  const { dataPoints } = (await metricProducer(registry).collect()).resourceMetrics.scopeMetrics[0].metrics[0];
  expect(dataPoints.map(({ attributes }) => Object.values(attributes))).toEqual([
    [200, '443'],
    ['none', '443'],
  ]);
  const [{ attributes }] =
    toOtlp(registry).resourceMetrics[0].scopeMetrics[0].metrics[0].exponentialHistogram.dataPoints;
  expect(attributes.map(({ value }) => value)).toEqual([{ intValue: '200' }, { stringValue: '443' }]);
});
