import { spawnSync } from 'node:child_process';
import { gunzipSync } from 'node:zlib';
import { ExponentialHistogram, GK, Moments, TDigest } from '@ogive/core';
import { Registry } from '@ogive/telemetry';
import { expectRefusal, range, sample, seeded, serve } from '@ogive/testing';
import client from 'prom-client';
import { describe, expect, onTestFinished, test } from 'vitest';
import { PROMETHEUS_CONTENT_TYPE, PrometheusEndpoint } from '../src/entries/index.js';
import { OPENMETRICS, PROTOBUF, samplesOf, scrape, textOf } from './support/scrapes.js';

const KINDS = { digest: TDigest, exponential: ExponentialHistogram, ranks: GK, moments: Moments };

function everyKind() {
  const registry = new Registry({ create: (name) => new KINDS[name]() });
  for (const name of Object.keys(KINDS)) registry.sketch(name, { le: 'x' }).insertMany(range(1, 100));
  return registry;
}

const typesIn = (text) => Array.from(text.matchAll(/^# TYPE \S+ (.*)$/gm), ([, type]) => type);

test('a metric is a histogram wherever its sketch can give one, unless type says otherwise', async () => {
  const typesFor = async (type) => typesIn(await textOf(new PrometheusEndpoint(everyKind(), { type })));
  expect(await typesFor(undefined)).toEqual(['histogram', 'histogram', 'summary', 'summary']);
  expect(await typesFor('summary')).toEqual(Array(4).fill('summary'));
  expect(await typesFor('histogram')).toEqual(Array(4).fill('histogram'));
  expect(await typesFor({ digest: 'summary', ranks: 'histogram' })).toEqual([
    'summary',
    'histogram',
    'histogram',
    'summary',
  ]);
});

test('in text, a histogram has classic buckets, which promtool passes', async () => {
  const options = { type: 'histogram', buckets: [-1, 10, 50, Number.POSITIVE_INFINITY], help: { digest: 'Time.' } };
  const text = await textOf(new PrometheusEndpoint(everyKind(), options));
  expect(text).toContain(`# HELP digest Time.
# TYPE digest histogram
digest_bucket{le_2="x",le="-1"} 0
digest_bucket{le_2="x",le="10"} 10
digest_bucket{le_2="x",le="50"} 50
digest_bucket{le_2="x",le="+Inf"} 100
digest_sum{le_2="x"} 5050
digest_count{le_2="x"} 100
`);
  for (const name of ['exponential', 'ranks']) expect(text).toContain(`${name}_bucket{le_2="x",le="50"} 50\n`);
  expect(spawnSync('promtool', ['check', 'metrics'], { input: text, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stderr: '',
  });
});

test('the default buckets are in milliseconds, or in seconds if the name says so', async () => {
  const registry = new Registry();
  for (const name of ['wait_ms', 'wait_seconds', 'bytes']) registry.sketch(name).insert(1);
  const samples = await samplesOf(new PrometheusEndpoint(registry, { buckets: { bytes: new Set([1024]) } }));
  expect(Object.keys(samples).filter((series) => /"(25|0.025|1024)"/.test(series))).toEqual([
    'wait_ms_bucket{le="25"}',
    'wait_seconds_bucket{le="0.025"}',
    'bytes_bucket{le="1024"}',
  ]);
});

describe('classic buckets, from scrape to scrape,', () => {
  const EDGES = [-30, 0, 48, 49, 50, 100, 250];
  const cumulative = async (endpoint) => Object.values(await samplesOf(endpoint)).slice(0, EDGES.length + 1);

  test.each([TDigest, GK, ExponentialHistogram])('never fall, nor does any bin between them, for %o', async (Kind) => {
    const [registry, random] = [new Registry({ create: () => new Kind() }), seeded(2)];
    const endpoint = new PrometheusEndpoint(registry, { type: 'histogram', buckets: EDGES });
    let before = Array(EDGES.length + 1).fill(0);
    for (let round = 0; round < 300; round++) {
      const spread = 1 + round / 100;
      const draw = (next) => (next() < 0.1 ? -50 : 50) * Math.exp(spread * (next() + next() - 1));
      registry.sketch('ms').insertMany(sample(draw, Math.floor(10 ** (4 * random() ** 3)), round));
      const now = await cumulative(endpoint);
      const rises = now.map((count, edge) => count - before[edge]);
      expect([0, ...rises]).toEqual([0, ...rises].sort((a, b) => a - b));
      expect(now.every(Number.isInteger)).toBe(true);
      before = now;
    }
  });

  test("rise by what came in, to within the edge's own cell, after a long life", async () => {
    const registry = new Registry();
    const endpoint = new PrometheusEndpoint(registry, { buckets: EDGES });
    const draw = (next) => 50 * Math.exp(2 * (next() + next() - 1));
    const life = sample(draw, 1e6);
    registry.sketch('ms').insertMany(life);
    let before = await cumulative(endpoint);
    const upTo = (values, edge) => values.filter((value) => value <= edge).length;
    for (const [place, edge] of EDGES.entries()) expect(Math.abs(before[place] - upTo(life, edge))).toBeLessThan(500);
    for (let round = 2; round < 100; round++) {
      const values = sample(draw, 200, round);
      registry.sketch('ms').insertMany(values);
      const [now, cell] = [await cumulative(endpoint), 1 + registry.sketch('ms').valueError];
      for (const [place, edge] of EDGES.entries()) {
        expect(now[place] - before[place]).toBeGreaterThanOrEqual(upTo(values, edge / cell));
        expect(now[place] - before[place]).toBeLessThanOrEqual(upTo(values, edge * cell));
      }
      before = now;
    }
  });

  test('start afresh when the series does', async () => {
    const registry = new Registry();
    const endpoint = new PrometheusEndpoint(registry, { buckets: EDGES });
    for (const values of [[1, 2, 3], [99], [200, 200, 200]]) {
      registry.sketch('ms').reset().insertMany(values);
      expect(await cumulative(endpoint)).toEqual(
        [...EDGES, 1e9].map((edge) => values.filter((value) => value <= edge).length),
      );
    }
  });
});

test('totals rise through the drains of a publisher', async () => {
  const registry = new Registry({ window: {} });
  const endpoint = new PrometheusEndpoint(registry, { type: 'summary', quantiles: [0] });
  registry.sketch('ms').insertMany([1, 2]);
  registry.drain();
  registry.sketch('ms').insert(4);
  expect(await samplesOf(endpoint)).toEqual({ 'ms{quantile="0"}': 1, ms_sum: 7, ms_count: 3 });
  expect([...registry.drain()][0].sketch.sum).toBe(4);
});

const [TEXT, OPEN, BINARY] = [
  PROMETHEUS_CONTENT_TYPE,
  'application/openmetrics-text; version=1.0.0; charset=utf-8',
  PROTOBUF.replaceAll(';', '; '),
];

test.each([
  [undefined, TEXT],
  ['*/*', TEXT],
  ['application/openmetrics-text;version=1.0.0,text/plain;version=0.0.4;q=0.5,*/*;q=0.1', OPEN],
  ['application/openmetrics-text;version=2.0.0,text/plain;version=0.0.4;q=0.5', TEXT],
  [`${PROTOBUF},application/openmetrics-text;version=1.0.0;q=0.8,text/plain;version=0.0.4;q=0.5,*/*;q=0.1`, BINARY],
  [`application/openmetrics-text;q=0.4, ${BINARY}; q=0.5, */*;q=0.1`, BINARY],
  [`${PROTOBUF};q=0.2,text/plain;q=0.3`, TEXT],
  [`${PROTOBUF};q=0`, TEXT],
  [PROTOBUF.replace('delimited', 'text'), TEXT],
  [';;,=,q=x', TEXT],
])('Accept: %s', async (accept, type) => {
  const { headers } = await scrape(new PrometheusEndpoint(everyKind()), accept && { accept });
  expect(headers.get('content-type')).toBe(type);
});

test.each([
  ['gzip', true],
  ['br, GZIP;q=0.5', true],
  ['*', true],
  ['gzip;q=0, *', false],
  ['identity', false],
])('Accept-Encoding: %s', async (encoding, isZipped) => {
  const endpoint = new PrometheusEndpoint(everyKind());
  const response = await scrape(endpoint, { 'accept-encoding': encoding });
  const body = Buffer.from(await response.arrayBuffer());
  expect(response.headers.get('content-encoding')).toEqual(isZipped ? 'gzip' : null);
  expect(Number(response.headers.get('content-length'))).toEqual(body.length);
  expect(String(isZipped ? gunzipSync(body) : body)).toBe(await textOf(endpoint));
});

test('the listener serves a large registry whole to scrapers that overlap, while values come in', async () => {
  const registry = new Registry();
  for (let id = 0; id < 3000; id++) registry.sketch('ms', { id }).insertMany([1, id]);
  const server = await serve(new PrometheusEndpoint(async () => registry).listener);
  const timer = setInterval(() => registry.sketch('other', { at: performance.now() }).insert(1), 1);
  onTestFinished(() => server.close().then(() => clearInterval(timer)));
  for (const text of await Promise.all([1, 2, 3].map(async () => (await fetch(server.url)).text()))) {
    expect(text.match(/^ms_count.* 2$/gm)).toHaveLength(3000);
  }
  const [head, post] = [await fetch(server.url, { method: 'HEAD' }), await fetch(server.url, { method: 'POST' })];
  expect(head.status).toBe(200);
  expect(await head.text()).toBe('');
  expect(post.status).toBe(405);
  expect(post.headers.get('allow')).toBe('GET, HEAD');
});

test('a source that fails gives a 500 with the cause, and the next scrape works', async () => {
  const [errors, sources] = [[], [() => Promise.reject(new Error('no workers')), () => undefined, () => []]];
  const endpoint = new PrometheusEndpoint(() => sources.shift()(), { onError: (error) => errors.push(error) });
  const responses = [
    await scrape(endpoint),
    await scrape(endpoint),
    await scrape(endpoint, { 'accept-encoding': 'gzip' }),
  ];
  expect(responses.map(({ status }) => status)).toEqual([500, 500, 200]);
  expect(errors.length).toBe(2);
  expect(await responses[0].text()).toContain('no workers');
});

describe('include', () => {
  test.each([client.Registry.PROMETHEUS_CONTENT_TYPE, client.Registry.OPENMETRICS_CONTENT_TYPE])(
    "gives the samples of prom-client's own text, as %s",
    async (contentType) => {
      const include = new client.Registry(contentType);
      const common = { help: 'Some "help".', labelNames: ['zone'], registers: [include] };
      include.setDefaultLabels({ app: 'shop' });
      new client.Counter({ name: 'jobs_total', ...common }).inc({ zone: 'e"u' }, 2.5);
      new client.Gauge({
        name: 'depth',
        ...common,
        collect() {
          this.set(-3);
        },
      });
      new client.Histogram({ name: 'size', buckets: [1, 5], ...common }).observe({ zone: 7 }, 3);
      new client.Summary({ name: 'wait', ...common }).observe({ zone: 'eu' }, 4);
      const sorted = (text) =>
        text
          .match(/^[^#\n].*$/gm)
          .map((line) => line.replace(/\{(.*)\}/, (_, labels) => labels.split(',').sort()))
          .sort();
      const ours = await textOf(new PrometheusEndpoint([], { include }));
      expect(sorted(ours)).toEqual(sorted(await include.metrics()));
      expect(typesIn(ours)).toEqual(['counter', 'gauge', 'histogram', 'summary']);
    },
  );

  test('keeps its names where a sketch has the same', async () => {
    const include = [new client.Registry(), new client.Registry()];
    for (const each of include) new client.Gauge({ name: 'digest_count', help: 'x', registers: [each] }).set(7);
    expect(await samplesOf(new PrometheusEndpoint(everyKind(), { include }))).toMatchObject({
      digest_count: 7,
      digest_count_2: 7,
      'digest_2_count{le_2="x"}': 100,
    });
  });
});

test.each([
  [{ type: 'gauge' }, /type/],
  [{ type: { ms: 'gauge' } }, /type/],
  [{ buckets: [2, 1] }, /buckets/],
  [{ buckets: { ms: [Number.NaN] } }, /buckets/],
  [{ buckets: range(1, 1001) }, /at most 1000/],
  [{ maxBuckets: 0 }, /maxBuckets/],
  [{ include: {} }, /prom-client/],
  [{ help: 'text' }, /help/],
])('the options %# are refused at once', (options, message) => {
  expectRefusal(() => new PrometheusEndpoint(new Registry(), options), 'INVALID_OPTION', message);
});

test('in OpenMetrics, a histogram with a negative sum has its samples as families with no type', async () => {
  const registry = new Registry({ now: () => 1000 });
  for (const id of [1, -2])
    registry.metric('ms', { tags: ['id'], buckets: [5], help: 'Drift.' }).record(id, { id }, { trace: 'a' });
  const family = (name, ...samples) => [
    `# HELP ${name} Drift.`,
    `# TYPE ${name} unknown`,
    ...samples.map((sample) => name + sample),
  ];
  expect((await (await scrape(new PrometheusEndpoint(registry), { accept: OPENMETRICS })).text()).split('\n')).toEqual([
    ...family('ms_bucket', '{id="1",le="5"} 1', '{id="1",le="+Inf"} 1', '{id="-2",le="5"} 1', '{id="-2",le="+Inf"} 1'),
    ...family('ms_sum', '{id="1"} 1', '{id="-2"} -2'),
    ...family('ms_count', '{id="1"} 1', '{id="-2"} 1'),
    ...family('ms_created', '{id="1"} 1', '{id="-2"} 1'),
    ...['# EOF', ''],
  ]);
});
