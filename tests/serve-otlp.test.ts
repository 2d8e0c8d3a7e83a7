// What OTLP means beyond its values: units, resources and advice, with the real JavaScript SDK.
import { Exact, kill, RedisServer, sample } from '@ogive/testing';
import { OTLPMetricExporter as JsonExporter } from '@opentelemetry/exporter-metrics-otlp-http';
import { OTLPMetricExporter as ProtobufExporter } from '@opentelemetry/exporter-metrics-otlp-proto';
import { resourceFromAttributes } from '@opentelemetry/resources';
import {
  AggregationType,
  InstrumentType,
  MeterProvider,
  PeriodicExportingMetricReader,
} from '@opentelemetry/sdk-metrics';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startServer } from './support/server.js';

const VIEW = { instrumentType: InstrumentType.HISTOGRAM, aggregation: { type: AggregationType.EXPONENTIAL_HISTOGRAM } };
const listOf = async (server) => (await server.get('/api/metrics')).json();
const postJson = (server, body) =>
  server.get('/v1/metrics', {
    method: 'POST',
    body: JSON.stringify(body),
    headers: { 'content-type': 'application/json' },
  });

/** Has the SDK export `values` of the histogram `db.time`, beside a counter. */
async function exportTo(
  server,
  values,
  { unit, resource = {}, views = [VIEW], Exporter = ProtobufExporter, options = { temporalityPreference: 0 } } = {},
) {
  const provider = new MeterProvider({
    resource: resourceFromAttributes({ 'service.name': 'shop', ...resource }),
    views,
    readers: [
      new PeriodicExportingMetricReader({ exporter: new Exporter({ url: `${server.url}/v1/metrics`, ...options }) }),
    ],
  });
  const meter = provider.getMeter('test');
  const histogram = meter.createHistogram('db.time', { unit });
  for (const value of values) histogram.record(value);
  meter.createCounter('jobs').add(1);
  await provider.shutdown();
}

test.each(['disk', 'Redis'])(
  'on %s, a metric keeps its first unit over a crash, and others are converted or refused',
  async (place) => {
    const redis = place === 'Redis' ? await RedisServer.start() : undefined;
    onTestFinished(() => redis?.stop());
    const flags = ['--admin-token', 'key', ...(redis ? ['--redis', redis.url] : [])];
    const seconds = Array.from(sample('lognormal', 6000));
    const first = await startServer(flags);
    await exportTo(first, seconds.slice(0, 2000), { unit: 's' });
    await exportTo(
      first,
      seconds.slice(2000, 4000).map((value) => 1000 * value),
      { unit: 'ms' },
    );
    await kill(first.child);

    const server = await startServer(flags, { cwd: first.cwd });
    await exportTo(
      server,
      seconds.slice(4000).map((value) => 1e6 * value),
      { unit: 'us', Exporter: JsonExporter },
    );
    await exportTo(server, [1e9], { unit: 'By' });
    const [
      {
        points: [point],
      },
    ] = await server.query('name=db.time&q=0.1,0.5,0.9,0.99');
    expect(point.count).toBe(6000);
    expect(point.sum / seconds.reduce((sum, value) => sum + value)).toBeCloseTo(1, 9);
    for (const [q, found] of Object.entries(point.quantiles)) {
      expect(Math.abs(found / new Exact(seconds).quantile(Number(q)) - 1), `at ${q}`).toBeLessThan(0.07);
    }
    expect(await listOf(server)).toMatchObject({
      metrics: [{ name: 'db.time', unit: 's' }],
      notices: [expect.stringMatching(/"db.time" is kept in "s", and "By" does not convert/)],
    });

    await server.get('/api/metrics?name=db.time&token=key', { method: 'DELETE' });
    await exportTo(server, [512], { unit: 'By' });
    const { metrics, notices } = await listOf(server);
    expect({ unit: metrics[0].unit, notices }).toEqual({ unit: 'By', notices: undefined });
  },
);

test('servers that share a Redis agree on a unit, though their first senders come at once', async () => {
  const redis = await RedisServer.start();
  onTestFinished(() => redis.stop());
  const servers = await Promise.all([0, 1].map(() => startServer(['--redis', redis.url])));
  await Promise.all([exportTo(servers[0], [0.1], { unit: 's' }), exportTo(servers[1], [100], { unit: 'ms' })]);
  const [[{ unit }], [{ unit: other }]] = await Promise.all(
    servers.map(async (server) => (await listOf(server)).metrics),
  );
  const [
    {
      points: [point],
    },
  ] = await servers[0].query('name=db.time');
  expect(other).toBe(unit);
  expect(point).toMatchObject({ count: 2, min: unit === 's' ? 0.1 : 100, max: unit === 's' ? 0.1 : 100 });
});

test("a service's version and environment are tags, so that a deploy can be compared", async () => {
  const server = await startServer();
  for (const [version, environment, value] of [
    ['41', { 'deployment.environment.name': 'production' }, 1],
    ['42', { 'deployment.environment': 'production' }, 2],
    ['42', { 'deployment.environment.name': 'staging' }, 64],
  ]) {
    await exportTo(server, [value], { resource: { 'service.version': version, 'host.name': 'web-1', ...environment } });
  }
  const tags = 'tag.deployment.environment.name=production&tag.service.version=42&baseline.tag.service.version=41';
  const { groups } = await (await server.get(`/api/compare?name=db.time&${tags}`)).json();
  expect(groups).toMatchObject([{ baseline: 1, current: 2 }]);
  expect(Object.keys((await listOf(server)).metrics[0].tags)).toEqual([
    'deployment.environment.name',
    'service.name',
    'service.version',
  ]);
});

test.each([JsonExporter, ProtobufExporter])(
  'an SDK is told only what it lacks, and doing that ends the notice',
  async (Exporter) => {
    const server = await startServer();
    onTestFinished(() => vi.unstubAllEnvs());
    const noticeAfter = async (views) => {
      await exportTo(server, [1], { views, Exporter, options: {} });
      return (await listOf(server)).notices?.join();
    };
    expect(await noticeAfter([VIEW])).toMatch(
      /"db.time" from "shop".*: set OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE=delta\.$/,
    );

    vi.stubEnv('OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE', 'delta');
    vi.stubEnv('OTEL_EXPORTER_OTLP_METRICS_DEFAULT_HISTOGRAM_AGGREGATION', 'base2_exponential_bucket_histogram');
    const notice = await noticeAfter([]);
    expect(notice).not.toMatch(/OTEL_/);
    const advised = new Function('InstrumentType', 'AggregationType', `return ${/the view (.*)\.$/.exec(notice)[1]}`);
    expect(await noticeAfter([advised(InstrumentType, AggregationType)])).toBeUndefined();
    expect((await server.query('name=db.time'))[0].points[0].count).toBe(1);
  },
);

test('unknown fields are ignored, also where nothing else is there', async () => {
  const server = await startServer();
  const dataPoints = [{ future: 1 }, {}, { count: 1, zeroCount: 1, future: { deep: [] } }];
  const metrics = [{ name: 'ms', future: 1, exponentialHistogram: { aggregationTemporality: 1, dataPoints } }];
  for (const body of [{ future: true }, { resourceMetrics: [{ future: 1, scopeMetrics: [{ metrics }] }] }]) {
    const response = await postJson(server, body);
    expect({ status: response.status, answer: await response.json() }).toEqual({ status: 200, answer: {} });
  }
  expect((await server.query('name=ms'))[0].points[0].count).toBe(1);
});
