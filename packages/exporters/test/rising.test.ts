// Prometheus and OpenTelemetry's receivers take any number that falls, even by rounding, for a restart.
import { ExponentialHistogram, TDigest } from '@ogive/core';
import { atOnce, Registry } from '@ogive/telemetry';
import { sample, seeded } from '@ogive/testing';
import { expect, test, vi } from 'vitest';
import { metricProducer, PrometheusEndpoint, toPrometheus } from '../src/entries/index.js';
import { byMetric, TotalsReaders } from '../src/families.js';
import { ScrapeState } from '../src/prometheus/scrape-state.js';
import { PrometheusWriter } from '../src/prometheus/writer.js';
import { samplesIn, samplesOf, scrape } from './support/scrapes.js';

/** Fills `ms` in rounds, over a range that widens so that the scale falls, with drains and pauses between. */
function* rounds(registry, weights) {
  const random = seeded(4);
  for (let round = 0; round < 250; round++) {
    const values = sample(
      (next) => (2 + round ** 2) ** (2 * next() - 1),
      Math.floor(10 ** (3 * random()) - (round ? 1 : 0)),
      round,
    );
    for (const value of values) registry.sketch('ms').insert(value, weights[Math.floor(random() * weights.length)]);
    if (random() < 0.3) registry.drain();
    yield;
  }
}

/** `buckets`, as pairs of index and weight, at a scale that is `steps` coarser. */
function coarser(buckets, steps) {
  const result = new Map();
  for (const [index, weight] of buckets) result.set(index >> steps, (result.get(index >> steps) ?? 0) + weight);
  return result;
}

function expectNoFall(now, before) {
  expect(now.scale).toBeLessThanOrEqual(before.scale);
  const buckets = new Map(now.buckets);
  const fallen = [...coarser(before.buckets, before.scale - now.scale)].filter(
    ([index, weight]) => weight > (buckets.get(index) ?? 0),
  );
  expect(fallen).toEqual([]);
}

const CASES = [TDigest, ExponentialHistogram].flatMap((Kind) => [
  [Kind, [1 / 0.3]],
  [Kind, [1, 0.1, 1 / 7]],
]);

test.each(CASES)('no native or classic bucket, count or sum of a %o falls with the weights %o', (Kind, weights) => {
  const registry = new Registry({ create: () => new Kind() });
  const [writer, readers, scrapes] = [
    new PrometheusWriter({ maxBuckets: 150 }, new ScrapeState({ isEndpoint: true })),
    new TotalsReaders(),
    [],
  ];
  const output = { hasNativeBuckets: true, begin() {}, histogram: (_, values) => scrapes.push(values) };
  readers.readerOf(registry);
  for (const _ of rounds(registry, weights))
    atOnce(writer.write(atOnce(byMetric(atOnce(readers.read([registry])))), output));
  const nativeOf = ({ native: { schema, positive } }) => ({
    scale: schema,
    buckets: positive.indexes.map((index, place) => [index, positive.weights[place]]),
  });
  for (const [place, now] of scrapes.slice(1).entries()) {
    const before = scrapes[place];
    expectNoFall(nativeOf(now), nativeOf(before));
    expect(now.count >= before.count).toBe(true);
    expect(now.sum >= before.sum).toBe(true);
    expect(now.upTo.filter((count, edge) => count < before.upTo[edge])).toEqual([]);
    const inBuckets = now.native.positive.weights.reduce((a, b) => a + b);
    expect(inBuckets <= now.count).toBe(true);
    expect(inBuckets / now.count).toEqual(expect.closeTo(1, 9));
  }
  expect(new Set(scrapes.map(({ native }) => native.schema)).size).toBeGreaterThan(1);
});

test.each(CASES)('no rounded OTLP bucket of a %o falls with the weights %o, and they add up', async (Kind, weights) => {
  const registry = new Registry({ create: () => new Kind() });
  const [producer, totals] = [metricProducer(registry, { round: true }), new PrometheusEndpoint(registry)];
  let before = { scale: 99, buckets: [] };
  for (const _ of rounds(registry, weights)) {
    const { resourceMetrics } = await producer.collect();
    const { count, scale, positive } = resourceMetrics.scopeMetrics[0].metrics[0].dataPoints[0].value;
    const now = { scale, buckets: positive.bucketCounts.map((weight, place) => [positive.offset + place, weight]) };
    expectNoFall(now, before);
    expect(positive.bucketCounts.reduce((a, b) => a + b, 0)).toBe(count);
    expect(Math.abs(count - (await samplesOf(totals)).ms_count)).toBeLessThan(0.501);
    before = now;
  }
});

test("toPrometheus gives an endpoint's totals after a drain", async () => {
  const registry = new Registry();
  const endpoint = new PrometheusEndpoint(registry);
  registry.sketch('ms').insertMany([1, 2, 3]);
  registry.drain();
  expect(samplesIn(toPrometheus(registry)).ms_count).toBe(3);
  expect((await samplesOf(endpoint)).ms_count).toBe(3);
});

test('a first drain that lands during a scrape takes nothing from it', async () => {
  const registry = new Registry();
  const endpoint = new PrometheusEndpoint(registry, { type: 'summary', quantiles: [] });
  for (let id = 0; id < 3000; id++) registry.sketch('ms', { id }).insert(1);
  const scraped = samplesOf(endpoint);
  // The scrape has begun, and gives the event loop a turn every few milliseconds.
  await new Promise(setImmediate);
  expect(registry.drain().size).toBe(3000);
  expect(Object.values(await scraped)).toEqual(Array(6000).fill(1));
});

test('a scrape ends under fake timers', async () => {
  const registry = new Registry();
  for (let id = 0; id < 3000; id++) registry.sketch('ms', { id }).insert(1);
  vi.useFakeTimers({ toFake: ['setTimeout', 'setImmediate', 'setInterval', 'Date'] });
  const samples = await samplesOf(new PrometheusEndpoint(registry)).finally(() => vi.useRealTimers());
  expect(samples['ms_count{id="2999"}']).toBe(1);
});

test('a closed endpoint and a closed producer leave nothing in the registry', async () => {
  const clock = { time: 0 };
  const registry = new Registry({ idleMs: 1000, now: () => clock.time });
  const [endpoint, producer] = [new PrometheusEndpoint(registry), metricProducer(registry, { temporality: 'delta' })];
  registry.sketch('ms').insert(1);
  registry.drain();
  clock.time += 1000;
  expect(registry.size).toBe(1);
  endpoint.close();
  producer.close();
  expect((await scrape(endpoint)).status).toBe(503);
  expect((await producer.collect()).resourceMetrics.scopeMetrics).toEqual([]);
  expect(registry.size).toBe(0);
});
