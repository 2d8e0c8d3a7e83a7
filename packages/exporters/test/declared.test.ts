import { MessageChannel } from 'node:worker_threads';
import { gather, Registry, shareRegistry } from '@ogive/telemetry';
import { Exact, eventually, sample, serve, startPrometheus } from '@ogive/testing';
import client from 'prom-client';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { metricProducer, PrometheusEndpoint, toOtlp, toPrometheus } from '../src/entries/index.js';
import { OPENMETRICS, PROTOBUF, samplesOf, scrape, textOf } from './support/scrapes.js';

const normal = (random) => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
const lognormal = (median, sigma, seed = 1) =>
  sample((random) => median * Math.exp(sigma * normal(random)), 20_000, seed);
const edgesIn = (text) => Array.from(text.matchAll(/le="([\d.e-]+)"/g), ([, edge]) => Number(edge));
const openMetricsOf = async (endpoint) => (await scrape(endpoint, { accept: OPENMETRICS })).text();

function warnings() {
  const lines = [];
  vi.spyOn(console, 'warn').mockImplementation((line) => lines.push(line));
  return lines;
}
afterEach(() => vi.restoreAllMocks());

function declared() {
  const registry = new Registry();
  const metric = registry.metric('db.wait', { tags: ['db'], help: 'The "wait".', unit: 's', range: [0.1, 1] });
  metric.record(0.3, { db: 'a' }, { 'trace.id': 'abc' });
  metric.record(Number.NaN, { db: 'a' });
  return registry;
}

function shared(registry) {
  const { port1, port2 } = new MessageChannel();
  shareRegistry(registry, port2);
  onTestFinished(() => port1.close());
  return port1;
}

describe.each([
  ['itself', (registry) => registry],
  ['a list of its series', (registry) => [...registry]],
  ['an array of registries', (registry) => [new Registry(), registry, registry]],
  ['a merge', (registry) => new Registry().merge(registry)],
  ['a merge of its batch', (registry) => new Registry().merge(registry.drain())],
  ['gather', (registry) => gather([shared(registry)])],
  ['a draining gather', (registry) => gather([shared(registry)], { drain: true, into: new Registry() })],
])('what a registry declares goes through %s', (_, pass) => {
  test('to Prometheus', async () => {
    const source = await pass(declared());
    const text = await openMetricsOf(new PrometheusEndpoint(source));
    expect(text).toContain(
      '# HELP db_wait_seconds The \\"wait\\".\n# TYPE db_wait_seconds histogram\n# UNIT db_wait_seconds seconds\n',
    );
    expect(edgesIn(text)).toEqual([0.1, 0.125, 0.16, 0.2, 0.25, 0.315, 0.4, 0.5, 0.63, 0.8, 1]);
    expect(text).toMatch(/^db_wait_seconds_bucket\{db="a",le="0.315"\} 1 # \{trace_id="abc"\} 0.3 \d+/m);
    expect(text).toMatch(/^db_wait_seconds_created\{db="a"\} \d{10}/m);
    expect(text).toMatch(/\ndb_wait_seconds_skipped_total\{db="a"\} 1\n# EOF\n$/);
    expect(toPrometheus(source)).toMatch(/^# HELP db_wait_seconds The "wait".*_skipped_total\{db="a"\} 1/s);
  });

  test('to OpenTelemetry', async () => {
    const [values, skipped] = toOtlp(await pass(declared())).resourceMetrics[0].scopeMetrics.map(
      ({ metrics }) => metrics[0],
    );
    expect(values).toMatchObject({ name: 'db.wait', description: 'The "wait".', unit: 's' });
    expect(skipped).toMatchObject({ name: 'db.wait.skipped', sum: { dataPoints: [{ asDouble: 1 }] } });
  });
});

test.each(['delta', 'cumulative'])('a %s producer has the declaration and the skipped values', async (temporality) => {
  const { resourceMetrics } = await metricProducer(declared(), { temporality }).collect();
  const [values, skipped] = resourceMetrics.scopeMetrics.map(({ metrics }) => metrics[0]);
  expect(values.descriptor).toMatchObject({ description: 'The "wait".', unit: 's' });
  expect(skipped.descriptor.name).toBe('db.wait.skipped');
  expect(skipped.dataPoints[0].value).toBe(1);
});

test('edges, totals and the created time outlast the worker that declared them, beside another registry', async () => {
  const [own, port] = [new Registry(), shared(declared())];
  own.sketch('own').insert(1);
  const endpoint = new PrometheusEndpoint(async () => [own, await gather([port])]);
  const before = await openMetricsOf(endpoint);
  port.close();
  await new Promise((resolve) => port.once('close', resolve));
  expect(await openMetricsOf(endpoint)).toBe(before.replace(/ # .*/, ''));
});

test("the endpoint's options go by either spelling of a name, and only then come before a declaration", async () => {
  const registry = declared();
  registry.sketch('plain.ms').insert(1);
  const options = { buckets: { db_wait_seconds: [7], plain_ms: [8] }, help: { plain_ms: 'Plain.' } };
  const text = await textOf(new PrometheusEndpoint(registry, options));
  expect(edgesIn(text)).toEqual([7, 8]);
  expect(text.includes('# HELP plain_ms Plain.')).toBe(true);
  expect(edgesIn(await textOf(new PrometheusEndpoint(registry, { buckets: [9] })))).toHaveLength(12);
});

test.each([
  ['ms', 0.25, 63_000, 55],
  ['s', 0.00025, 63, 55],
  ['bytes', 40, 1e7, 55],
  [undefined, 0.1, 10_000, 51],
])('the default edges for %s are from %d to %d', async (unit, ...expected) => {
  const registry = new Registry();
  registry.metric('size', { unit }).record(1);
  const edges = edgesIn(await textOf(new PrometheusEndpoint(registry)));
  expect([edges[0], edges.at(-1), edges.length]).toEqual(expected);
});

test.each([
  ['request_ms', 40, 0.5],
  ['request_ms', 0.3, 0.5],
  ['request_ms', 20_000, 0.5],
  ['body', 30_000, 1],
  ['http.server.request.duration', 0.04, 0.5],
])(
  'an undeclared %s around %d is warned of once, and not where its buckets are native or chosen',
  async (name, median, sigma) => {
    const [lines, registry] = [warnings(), new Registry()];
    registry.sketch(name).insertMany(lognormal(median, sigma));
    await scrape(new PrometheusEndpoint(registry), { accept: PROTOBUF });
    await textOf(new PrometheusEndpoint(registry, { buckets: [1] }));
    expect(lines).toEqual([]);
    const endpoint = new PrometheusEndpoint(registry);
    for (const seed of [2, 3, 4]) {
      await textOf(endpoint);
      registry.sketch(name).insertMany(lognormal(median, sigma, seed));
    }
    expect(lines).toEqual([expect.stringMatching(`"${name}" do not fit.*registry.metric`)]);
  },
);

test('edges that fit are not warned of, and a declared range that the values have left is', async () => {
  const [lines, registry] = [warnings(), new Registry()];
  registry.sketch('even').insertMany(sample((random) => 1000 * random(), 5000));
  const metric = registry.metric('ms', { range: [1, 100] });
  metric.with().insertMany(lognormal(10, 0.25));
  const endpoint = new PrometheusEndpoint(registry);
  await textOf(endpoint);
  expect(lines).toEqual([]);
  metric.with().insertMany(lognormal(500, 0.25));
  await textOf(endpoint);
  expect(lines).toEqual([
    expect.stringMatching(/"ms" do not fit its values: Prometheus gives a p99 of 100 for 8\d\d.*a range/),
  ]);
});

test('in OpenMetrics, every sample keeps the name that it has in text, and no name has two meanings', async () => {
  const [registry, include] = [new Registry(), new client.Registry()];
  for (const name of ['jobs_total', 'hits', 'orders_total'])
    new client.Counter({ name, help: name, registers: [include] }).inc();
  for (const name of ['orders', 'orders_created']) registry.sketch(name).insert(1);
  const endpoint = new PrometheusEndpoint(registry, { include });
  const text = await openMetricsOf(endpoint);
  expect(text.match(/(?<=TYPE ).*/g)).toEqual([
    'jobs counter',
    'hits unknown',
    'orders_total unknown',
    'orders histogram',
    'orders_created histogram',
  ]);
  const names = Array.from(text.matchAll(/^([^#].*) \S+$/gm), ([, name]) => name);
  expect(names.toSorted()).toEqual(
    [...Object.keys(await samplesOf(endpoint)), 'jobs_created', 'orders_created_created'].sort(),
  );
});

test('an included counter was created when the process began, or after the scrape before it fell', async () => {
  const include = new client.Registry();
  const counter = new client.Counter({ name: 'jobs_total', help: 'Jobs.', registers: [include] });
  const endpoint = new PrometheusEndpoint([], { include });
  const created = async () => Math.round(1000 * Number(/jobs_created (.*)/.exec(await openMetricsOf(endpoint))[1]));
  counter.inc();
  expect(await created()).toBe(Math.floor(performance.timeOrigin));
  const between = Date.now();
  expect(await created()).toBe(Math.floor(performance.timeOrigin));
  counter.reset();
  expect(await created()).toBeGreaterThanOrEqual(between);
});

test('a real Prometheus with no flags has p50 and p99 within 10%, and with its one flag the exemplars', async () => {
  const [registry, cases] = [declared(), []];
  const medians = { ms: [0.37, 3, 40, 77, 1130, 6000], s: [0.0004, 0.04, 2.7], bytes: [170, 30_000, 555_000] };
  for (const [unit, all] of Object.entries(medians)) {
    const metric = registry.metric(`size_${unit}`, { unit, tags: ['id'] });
    for (const [median, sigma] of all.flatMap((each) => [0.25, 0.5, 1].map((spread) => [each, spread]))) {
      const values = lognormal(median, sigma, cases.length);
      metric.with({ id: cases.length }).insertMany(values);
      cases.push(new Exact(values));
    }
  }
  const include = new client.Registry(client.Registry.OPENMETRICS_CONTENT_TYPE);
  const jobs = new client.Counter({ name: 'jobs', help: 'Jobs.', enableExemplars: true, registers: [include] });
  jobs.inc({ value: 2, exemplarLabels: { trace_id: 'def' } });
  const server = await serve(new PrometheusEndpoint(registry, { include }).listener);
  const plain = await startPrometheus([server.port]);
  const others = [];
  for (const more of ['', ',native-histograms'])
    others.push(await startPrometheus([server.port], `--enable-feature=exemplar-storage${more}`));
  onTestFinished(() => Promise.all([server.close(), plain.stop(), ...others.map(({ stop }) => stop())]));

  await eventually(async () => (await plain.ask('jobs_total')).length > 0);
  for (const q of [0.5, 0.99]) {
    const answers = await plain.ask(`histogram_quantile(${q}, sum by (id, le) ({__name__=~"size_.*_bucket"}))`);
    expect(answers).toHaveLength(cases.length);
    const errors = answers.map(({ metric, value }) => Math.abs(value[1] / cases[metric.id].quantile(q) - 1));
    expect(Math.max(...errors)).toBeLessThan(0.1);
  }
  for (const prometheus of others) {
    const traces = async () => (await prometheus.exemplars('{job="test"}')).map(({ labels }) => labels.trace_id).sort();
    await eventually(async () => (await traces()).length >= 2);
    expect(await traces()).toEqual(['abc', 'def']);
  }
});
