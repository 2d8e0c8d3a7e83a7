// Debian's Prometheus scrapes two unlike services, once for native histograms and once for text.
import { ExponentialHistogram, TDigest } from '@ogive/core';
import { Registry } from '@ogive/telemetry';
import { Exact, eventually, sample, serve, startPrometheus } from '@ogive/testing';
import client from 'prom-client';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PrometheusEndpoint } from '../src/entries/index.js';

const FAST = sample((random) => (random() < 0.9 ? 2 : 40) * Math.exp(random()), 60_000);
const SLOW = sample((random) => 300 * Math.exp(3 * random() ** 2), 5000, 2);
const exact = new Exact([...FAST, ...SLOW]);
const context = { services: [] };

async function startService(values) {
  const create = (name) => (name === 'exponential' ? new ExponentialHistogram() : new TDigest());
  const [registry, include] = [new Registry({ create, window: {} }), new client.Registry()];
  for (const name of ['digest', 'exponential', 'summarized']) registry.sketch(name).insertMany(values);
  registry.sketch('digest', { state: 'empty' });
  registry.sketch('signed').insertMany([-8, -8, 0, 3]);
  client.collectDefaultMetrics({ register: include });
  new client.Counter({ name: 'jobs_total', help: 'Jobs.', registers: [include] }).inc(21);
  const endpoint = new PrometheusEndpoint(registry, { include, type: { summarized: 'summary' }, buckets: [10, 1000] });
  const server = await serve((request, response) => {
    // The range keeps widening, so the digest's scale falls on the way.
    const count = registry.sketch('steady').count;
    registry.sketch('steady').insertMany(sample((random) => 5 * (2 + count / 10) ** (random() - 0.5), 100, count));
    endpoint.listener(request, response);
  });
  return { ...server, registry };
}

beforeAll(async () => {
  context.services = [await startService(FAST), await startService(SLOW)];
  const ports = context.services.map(({ port }) => port);
  context.native = await startPrometheus(ports, '--enable-feature=native-histograms');
  context.text = await startPrometheus(ports);
  for (const format of ['native', 'text']) {
    await eventually(async () => (await number(format, 'min(sum_over_time(up[1m]))')) >= 6);
  }
});
afterAll(() =>
  Promise.all([context.native.stop(), context.text.stop(), ...context.services.map(({ close }) => close())]),
);

const number = async (format, query) => Number((await context[format].ask(query))[0].value[1]);

test.each(['digest', 'exponential'])("quantiles over both services' %s are within the sketch's error", async (name) => {
  const sketches = context.services.map(({ registry }) => registry.sketch(name));
  const error = Math.max(...sketches.map((sketch) => sketch.valueError ?? sketch.relativeError));
  expect(await number('native', `histogram_count(sum(${name}))`)).toBe(65_000);
  for (const q of [0.5, 0.9, 0.99, 0.999]) {
    const answer = await number('native', `histogram_quantile(${q}, sum(${name}))`);
    expect(Math.abs(answer / exact.quantile(q) - 1)).toBeLessThanOrEqual(error);
  }
});

test('negative values and zeros arrive', async () => {
  expect(await number('native', 'histogram_fraction(-9, -7, sum(signed))')).toBe(0.5);
  expect(await number('native', 'histogram_fraction(-1, 1, sum(signed))')).toBe(0.25);
});

test('rate() of a native histogram is that of its values, with no false restart', async () => {
  const perSecond = await number('native', 'histogram_count(sum(rate(steady[5s])))');
  expect(perSecond).toBeGreaterThan(0);
  expect(await number('native', 'histogram_count(sum(increase(steady[5s])))')).toBeLessThanOrEqual(2 * 100 * 2 * 7);
  const median = await number('native', 'histogram_quantile(0.5, sum(rate(steady[5s])))');
  expect(Math.abs(Math.log2(median / 5))).toBeLessThan(0.5);
});

test('classic buckets add up, and rate() sees no false restart', async () => {
  const below = await number('text', 'sum(digest_bucket{le="1000"})');
  expect(Math.abs(below - 60_000 - SLOW.filter((value) => value <= 1000).length)).toBeLessThan(10);
  expect(await number('text', 'sum(resets(steady_bucket[1m]))')).toBe(0);
  expect(await number('text', 'sum(rate(steady_bucket{le="10"}[1m]))')).toBeGreaterThan(0);
});

test.each(['native', 'text'])("summaries and prom-client's metrics come in the same scrape, as %s", async (format) => {
  expect(await number(format, 'min(min_over_time(up[1m]))')).toBe(1);
  expect(await number(format, 'sum(jobs_total)')).toBe(42);
  expect(await number(format, 'min(process_resident_memory_bytes)')).toBeGreaterThan(1e6);
  expect(await number(format, 'sum(summarized_count)')).toBe(65_000);
  expect(await number(format, 'max(summarized{quantile="0.5"})')).toBeCloseTo(new Exact(SLOW).quantile(0.5), -1);
});
