// A series that starts again looks like that in every exporter.
import { Registry } from '@ogive/telemetry';
import { describe, expect, test } from 'vitest';
import { metricProducer, PrometheusEndpoint, toOtlp, toPrometheus } from '../src/entries/index.js';
import { OPENMETRICS, samplesIn, scrape } from './support/scrapes.js';

/** A registry whose clock stands still unless a series is to be forgotten. */
function started() {
  const clock = { time: 1.7e12 };
  const registry = new Registry({ maxSeries: 1, idleMs: 1000, now: () => clock.time, onError() {} });
  registry.sketch('ms').insertMany([1, 1, 1]);
  return { clock, registry };
}

const WAYS = {
  deleted: ({ registry }) => registry.delete('ms'),
  reset: ({ registry }) => registry.sketch('ms').reset(),
  forgotten({ registry, clock }) {
    for (const name of ['a', 'b', 'c']) {
      clock.time += 1000;
      registry.sketch(name).insert(1);
    }
    clock.time += 1000;
  },
};

async function scraped(endpoint) {
  const samples = samplesIn(await (await scrape(endpoint, { accept: OPENMETRICS })).text());
  return {
    count: samples.ms_count,
    upTo10: samples['ms_bucket{le="10"}'],
    sum: samples.ms_sum,
    created: samples.ms_created,
  };
}

describe.each(Object.keys(WAYS))('a series that is %s', (way) => {
  function restart(made, values = [500, 500, 500]) {
    WAYS[way](made);
    made.registry.sketch('ms').insertMany(values);
  }

  test('falls to zero for one scrape, under a new created time, and then has its values', async () => {
    const made = started();
    const endpoint = new PrometheusEndpoint(made.registry);
    const before = await scraped(endpoint);
    restart(made);
    const [fallen, after] = [await scraped(endpoint), await scraped(endpoint)];
    expect(fallen.created).toBeGreaterThan(before.created);
    expect(fallen).toEqual({ count: 0, upTo10: 0, sum: 0, created: after.created });
    expect(after).toMatchObject({ count: 3, upTo10: 0, sum: 1500 });
  });

  test('has its values at once where their count is a fall', async () => {
    const made = started();
    const endpoint = new PrometheusEndpoint(made.registry);
    const before = await scraped(endpoint);
    restart(made, [500]);
    const after = await scraped(endpoint);
    expect(after.count).toBe(1);
    expect(after.created).toBeGreaterThan(before.created);
  });

  test('falls in toPrometheus too, unless its caller reset it', () => {
    const made = started();
    const count = () => samplesIn(toPrometheus(made.registry)).ms_count;
    count();
    restart(made);
    expect(count()).toEqual(way === 'reset' ? 3 : 0);
    expect(count()).toBe(3);
  });

  test('has a later start time in OTLP', async () => {
    const made = started();
    const producer = metricProducer(made.registry);
    async function starts() {
      const metric = toOtlp(made.registry).resourceMetrics[0].scopeMetrics[0].metrics.find(({ name }) => name === 'ms');
      const { metrics } = (await producer.collect()).resourceMetrics.scopeMetrics[0];
      const [seconds, nanoseconds] = metrics.find(({ descriptor }) => descriptor.name === 'ms').dataPoints[0].startTime;
      return [
        BigInt(metric.exponentialHistogram.dataPoints[0].startTimeUnixNano),
        BigInt(seconds) * 10n ** 9n + BigInt(nanoseconds),
      ];
    }
    const before = await starts();
    restart(made);
    for (const [place, start] of (await starts()).entries()) expect(start).toBeGreaterThan(before[place]);
  });
});

test('a series that is reset after every scrape is held back only once', async () => {
  const { registry } = started();
  const [endpoint, counts] = [new PrometheusEndpoint(registry), []];
  for (let turn = 0; turn < 5; turn++) {
    counts.push((await scraped(endpoint)).count);
    registry.sketch('ms').reset().insertMany([1, 1, 1]);
  }
  expect(counts).toEqual([3, 0, 3, 3, 3]);
});

test('a new registry for each scrape, with a start time of its own, is no restart', async () => {
  const { registry, clock } = started();
  const endpoint = new PrometheusEndpoint(() => Registry.fromBytes(registry.toBytes(), { now: () => clock.time++ }));
  expect(await scraped(endpoint)).toEqual(await scraped(endpoint));
});
