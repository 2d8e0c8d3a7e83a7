// Prometheus 3's own parsers, and Go's parser of OTLP as protobuf JSON. `npm run test:interop` runs this.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { ExponentialHistogram, GK, TDigest } from '@ogive/core';
import { Registry } from '@ogive/telemetry';
import { DISTRIBUTIONS, sample } from '@ogive/testing';
import client from 'prom-client';
import { beforeAll, describe, expect, test } from 'vitest';
import { AWKWARD } from '../../telemetry/test/support/batches.js';
import { PrometheusEndpoint, toOtlp } from '../src/entries/index.js';
import { OPENMETRICS, PROTOBUF, scrape } from './support/scrapes.js';

const program = fileURLToPath(new URL('../../../target/peers/parsers', import.meta.url));
beforeAll(() => {
  execFileSync('go', ['-C', fileURLToPath(new URL('./parsers', import.meta.url)), 'build', '-o', program, '.']);
});

function parse(contentType, body) {
  const input = JSON.stringify({ contentType, body: Buffer.from(body).toString('base64') });
  return JSON.parse(execFileSync(program, { input, encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe' }));
}

async function parsed(endpoint, accept) {
  const response = await scrape(endpoint, { accept });
  return parse(response.headers.get('content-type'), await response.arrayBuffer());
}

async function nativeOf(sketch, options?) {
  return (await parsed(new PrometheusEndpoint([{ name: 'ms', sketch }], options), PROTOBUF))[0];
}

/** Prometheus's own boundaries are rounded, so a value on one may be on either side. */
function expectWeightsOf(values, weight, { value, buckets }) {
  const within = (low, high, slack) =>
    weight * values.filter((x) => x >= low - slack * Math.abs(low) && x <= high + slack * Math.abs(high)).length;
  expect(Number(value)).toBe(weight * values.length);
  expect(buckets.reduce((sum, [, , count]) => sum + count, 0)).toBe(weight * values.length);
  for (const [low, high, count] of buckets) {
    expect(count).toBeGreaterThanOrEqual(within(low, high, -1e-14));
    expect(count).toBeLessThanOrEqual(within(low, high, 1e-14));
  }
}

describe.each([
  ['a digest', () => new TDigest()],
  ['a histogram', () => new ExponentialHistogram()],
  ['a histogram finer than any schema', () => new ExponentialHistogram({ relativeError: 1e-5, maxBuckets: 2 ** 18 })],
])('the native buckets of %s', (_, create) => {
  test.each(Object.keys(DISTRIBUTIONS))('hold exactly the values of %s', async (distribution) => {
    const [sketch, values] = [create(), sample(distribution, 3000)];
    sketch.insertMany(values);
    const native = await nativeOf(sketch);
    expect(native.schema >= -4).toBe(true);
    expect(native.schema <= 8).toBe(true);
    expect(native.buckets.length <= 1001).toBe(true);
    // A cell wider than any bucket has its weight in the middle one, so the cell is what holds the values.
    const width = 2 ** -(sketch.toHistogram?.() ?? sketch).bucketScale;
    const cellOf = ([low, high, count]) => {
      const start = width * Math.floor(Math.log2(Math.min(Math.abs(low), Math.abs(high))) / width);
      const ends = [start, start + width].map((power) => Math.sign(low) * 2 ** power);
      return low * high < 0 ? [low, high, count] : [Math.min(...ends), Math.max(...ends), count];
    };
    expectWeightsOf(values, 1, width > 16 ? { ...native, buckets: native.buckets.map(cellOf) } : native);
  });

  test.each([0.25, 2 ** 33, 2 ** 70])('hold weights of %d', async (weight) => {
    const [sketch, values] = [create(), [-3, 0, 1e-50, 5, 5, 700]];
    for (const value of values) sketch.insert(value, weight);
    expectWeightsOf(values, weight, await nativeOf(sketch));
  });

  test('keep to maxBuckets', async () => {
    const [sketch, values] = [create(), sample('lognormal', 3000)];
    sketch.insertMany(values);
    const native = await nativeOf(sketch, { maxBuckets: 20 });
    expect(native.buckets.length > 10).toBe(true);
    expect(native.buckets.length <= 20).toBe(true);
    expectWeightsOf(values, 1, native);
  });

  test('are native while empty, and the finest', async () => {
    expect(await nativeOf(create())).toMatchObject({ value: '0', schema: 8 });
  });
});

test('a histogram coarser than any schema keeps its weight', async () => {
  const sketch = new ExponentialHistogram({ maxBuckets: 8 });
  sketch.insertMany([1e-30, 1, 1e200]);
  const { schema, value, buckets } = await nativeOf(sketch);
  expect(sketch.bucketScale < -4).toBe(true);
  expect(schema).toBe(-4);
  expect(value).toBe('3');
  expect(buckets.reduce((sum, [, , count]) => sum + count, 0)).toBe(3);
});

function awkward(create?) {
  const registry = new Registry({ create });
  for (const [index, text] of [
    ...AWKWARD,
    '\ud83d',
    '国',
    '区',
    'a.b',
    'a_b',
    'a_b_bucket',
    'le',
    'quantile',
  ].entries()) {
    registry.sketch(text).insertMany([index, 1000]);
    registry.sketch('tagged', { [text]: text, '': 'nameless', '\udfff': 'x' }).insert(index);
  }
  return registry;
}

test("all formats have the same samples, prom-client's included, whatever the text", async () => {
  const [defaults, include] = [new client.Registry(), new client.Registry(client.Registry.OPENMETRICS_CONTENT_TYPE)];
  client.collectDefaultMetrics({ register: defaults });
  const common = { help: 'a\\b\nc', labelNames: ['zone'], registers: [include] };
  const traced = { labels: { zone: 'eu' }, value: 3, exemplarLabels: { trace: 'abc' } };
  new client.Counter({ name: 'jobs', enableExemplars: true, ...common }).inc(traced);
  new client.Histogram({ name: 'size', enableExemplars: true, ...common }).observe(traced);
  new client.Summary({ name: 'wait', ...common }).observe({ zone: 'eu' }, 4);
  new client.Gauge({ name: 'unused', ...common });
  const fixed = await defaults.getMetricsAsJSON();
  const registry = awkward((name) => (name === '国' ? new GK() : new TDigest()));
  const endpoint = new PrometheusEndpoint(registry, { include: [include, { getMetricsAsJSON: async () => fixed }] });

  const [text, protobuf] = [await parsed(endpoint, 'text/plain'), await parsed(endpoint, PROTOBUF)];
  const lines = (samples) =>
    samples
      .filter(({ schema }) => schema === undefined)
      .map(({ labels, value }) => `${JSON.stringify(labels)} ${value}`)
      .sort();
  const openMetrics = await parsed(endpoint, OPENMETRICS);
  expect(lines(protobuf)).toEqual(lines(text));
  expect(lines(openMetrics)).toEqual(lines(text));
  expect(openMetrics.flatMap(({ exemplars = [] }) => exemplars)).toEqual(Array(2).fill('{trace="abc"} 3'));
  expect(new Set(text.map(({ labels }) => JSON.stringify(labels))).size).toBe(text.length);
  expect(protobuf.filter(({ schema }) => schema !== undefined)).toHaveLength(registry.size - 1);
  expect(text.some(({ labels }) => labels.__name__ === 'process_cpu_seconds_total')).toBe(true);
  expect(protobuf.flatMap(({ exemplars = [] }) => exemplars)).toEqual(Array(2).fill('{trace="abc"} 3'));
});

test.each([
  ['OpenMetrics', OPENMETRICS],
  ['protobuf', PROTOBUF],
])('%s has exemplars and created timestamps, of declared and of included metrics', async (_, accept) => {
  const [registry, include] = [new Registry({ now: () => 1_700_000_000_250 }), new client.Registry()];
  new client.Counter({ name: 'jobs_total', help: 'Jobs.', registers: [include] }).inc();
  registry.metric('db.wait', { unit: 's' }).record(99, undefined, { 'trace\n': '"\\' });
  const samples = await parsed(new PrometheusEndpoint(registry, { include }), accept);
  const createdOf = (name) => samples.find(({ labels }) => labels.__name__ === name).created;
  expect(createdOf('db_wait_seconds_count')).toBe(1_700_000_000_250);
  expect(Math.abs(createdOf('jobs_total') - performance.timeOrigin)).toBeLessThan(2);
  expect(samples.flatMap(({ exemplars = [] }) => exemplars)).toContainEqual(expect.stringMatching(/^\{trace_=.* 99$/));
});

test('a protobuf JSON parser takes an OTLP request, whatever the text', () => {
  const registry = awkward();
  registry.metric('tagged', { help: '\ud83d' }).record(Number.NaN, { le: 'le', '': 'nameless', '\udfff': 'x' });
  const request = toOtlp(registry, { resource: { '': '\ud83d' }, units: { tagged: '\ud83d' } });
  const { metrics } = parse('application/json', JSON.stringify(request)).resourceMetrics[0].scopeMetrics[0];
  const points = metrics.flatMap(({ exponentialHistogram }) => exponentialHistogram.dataPoints);
  expect(points.reduce((sum, { count }) => sum + Number(count), 0)).toBe(1.5 * registry.size);
  expect(() => parse('application/json', JSON.stringify(request).replace('\uFFFD', '\\ud83d'))).toThrow();
});
