// A declared metric in a service of middling size: recording, questions, and scrapes beside the last release.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { builtRelease, RELEASES } from '@ogive/testing';
import { TDigest } from 'ogive';
import * as telemetry from 'ogive/telemetry';
import { HISTOGRAM, RECORDERS, type Route, routesOf } from '../recorders.js';
import { table, target, times } from '../report.js';
import { interleave, median, ownCopy } from '../timing.js';
import { inRandomOrder, latencies, useEveryClass } from '../workload.js';

type Library = typeof telemetry;
type Metric = telemetry.Metric<keyof Route>;

const SERIES = 360;
/** As in the comparison with the last release, so little counts as no slower. */
const ALLOWANCE = 1.03;
const CALLS = 300_000;
const PROTOBUF = 'application/vnd.google.protobuf;proto=io.prometheus.client.MetricFamily;encoding=delimited';

const seconds = (length: number, seed = 1): Float64Array => latencies(length, seed).map((value) => value / 1e6);

function declared(
  { Registry }: Library,
  options?: telemetry.RegistryOptions,
): { registry: telemetry.Registry; metric: Metric } {
  const registry = new Registry(options);
  return { registry, metric: registry.metric('request_seconds', { tags: ['method', 'route', 'status'] }) };
}

function recordAll(metric: Metric, routes: readonly Route[], values: Float64Array): void {
  for (let index = 0; index < values.length; index++) {
    const { method, route, status } = routes[index];
    metric.record(values[index], { method, route, status });
  }
}

function measureRecording(): void {
  const [routes, values] = [inRandomOrder(routesOf(SERIES), CALLS), seconds(CALLS)];
  const histogram = RECORDERS[HISTOGRAM]();
  const ours = Object.entries({ '`metric.record`': {}, 'the same, with a window': { window: {} } }).map(
    ([name, options]) => {
      const [{ metric }, loop] = [declared(telemetry, options), ownCopy(recordAll)];
      const work = (): void => loop(metric, routes, values);
      for (let round = 0; round < 10; round++) work();
      return { name, prepare: () => work };
    },
  );
  const timings = interleave([...ours, { name: HISTOGRAM, prepare: () => () => histogram.record(routes, values) }], 15);
  table(
    `Recording into ${SERIES} series of 3 tags, in random order`,
    ['', 'ns', `vs ${HISTOGRAM}`],
    ours.map(({ name }) => [name, timings.median(name) / CALLS, times(timings.speedup(name, HISTOGRAM))]),
  );
  target(`metric.record against ${HISTOGRAM}`, timings.speedup(ours[0].name, HISTOGRAM), 'at least', 4);
  target('the same, with a window', timings.speedup(ours[1].name, HISTOGRAM), 'at least', 2.3);
}

function measureQuestions(): void {
  const [values, [{ method, route, status }]] = [seconds(100_000), routesOf(1)];
  const [{ metric }, sliding] = [declared(telemetry, { window: {} }), new telemetry.SlidingWindow(() => new TDigest())];
  const tags = { method, route, status };
  const [sketch, kept] = [metric.with(tags), metric.window(tags)];
  const loops = {
    '`SlidingWindow`'() {
      for (let index = 0; index < values.length; index++) {
        sliding.insert(values[index]);
        sliding.quantile(0.95);
      }
    },
    "a series' sketch and window, both kept"() {
      for (let index = 0; index < values.length; index++) {
        sketch.insert(values[index]);
        kept.quantile(0.95);
      }
    },
    '`metric.record` and `metric.window`, with the tags each time'() {
      for (let index = 0; index < values.length; index++) {
        metric.record(values[index], { method, route, status });
        metric.window({ method, route, status }).quantile(0.95);
      }
    },
  };
  const timings = interleave(
    Object.entries(loops).map(([name, loop]) => ({ name, prepare: () => loop })),
    15,
  );
  const names = Object.keys(loops);
  table(
    'An insert and a p95 of a window',
    ['', 'ns', 'vs `SlidingWindow`'],
    names.map((name) => [name, timings.median(name) / values.length, times(timings.speedup(name, names[0]))]),
  );
  target(
    'a kept window of a series against a SlidingWindow',
    timings.speedup(names[1], names[0]),
    'at least',
    1 / ALLOWANCE,
  );
}

async function measureScrapes(released: Library): Promise<void> {
  const rows: [string, number, number][] = [];
  for (const [format, accept] of Object.entries({ text: 'text/plain', native: PROTOBUF })) {
    const services = [telemetry, released].map((library) => {
      const { registry, metric } = declared(library);
      recordAll(metric, inRandomOrder(routesOf(SERIES), CALLS), seconds(CALLS));
      return { metric, endpoint: new library.PrometheusEndpoint(registry), durations: [] as number[] };
    });
    for (let round = -20; round < 81; round++) {
      for (const { metric, endpoint, durations } of round % 2 ? services : [...services].reverse()) {
        recordAll(metric, inRandomOrder(routesOf(SERIES), 10 * SERIES, round), seconds(10 * SERIES, round));
        const start = performance.now();
        await (await endpoint.fetch(new Request('http://127.0.0.1/', { headers: { accept } }))).arrayBuffer();
        if (round >= 0) durations.push(performance.now() - start);
      }
    }
    const [now, before] = services.map(({ durations }) => durations);
    rows.push([format, median(now), median(now.map((duration, round) => before[round] / duration))]);
  }
  table(
    `A scrape of those ${SERIES} series`,
    ['', 'ms', 'vs the last release'],
    rows.map(([format, ms, speedup]) => [format, ms, times(speedup)]),
  );
  for (const [format, , speedup] of rows)
    target(`a ${format} scrape against the release`, speedup, 'at least', 1 / ALLOWANCE);
}

export async function registrySuite(): Promise<void> {
  const folder = builtRelease(RELEASES[RELEASES.length - 1]);
  useEveryClass();
  measureRecording();
  measureQuestions();
  await measureScrapes(await import(pathToFileURL(join(folder, 'dist', 'telemetry.js')).href));
}
