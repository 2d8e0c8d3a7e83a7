// What a service pays: finding a series by its tags, timers, memory, and a scrape.
import { DDSketch } from '@datadog/sketches-js';
import { Registry } from 'ogive/telemetry';
import { liveBytes } from '../memory.js';
import { DECLARED, HISTOGRAM, type Metric, RECORDERS, routesOf } from '../recorders.js';
import { table, target, times } from '../report.js';
import { interleave, median, type Timings } from '../timing.js';
import { inRandomOrder, latencies, useEveryClass, visits } from '../workload.js';

const CALLS = 150_000;
const MANY = 5000;

/** Around 20 ms, in seconds, which is what prom-client's default buckets are for. */
const seconds = (length: number, seed = 1): Float64Array => latencies(length, seed).map((value) => value / 1e6);

function race(work: (metric: Metric) => (() => void) | undefined): Timings {
  return interleave(
    Object.entries(RECORDERS).flatMap(([name, create]) => {
      const run = work(create());
      return run ? [{ name, prepare: () => run }] : [];
    }),
  );
}

export function serviceSuite(): void {
  useEveryClass();
  const values = seconds(CALLS);
  const [few, many] = [300, MANY].map((count) => inRandomOrder(routesOf(count), CALLS));
  const [records, manyRecords] = [few, many].map((routes) => race((metric) => () => metric.record(routes, values)));
  const timers = race((metric) => metric.time && (() => metric.time?.(few)));
  const cell = (timings: Timings, name: string): string | undefined =>
    timings.has(name)
      ? `${Math.round(timings.median(name) / CALLS)}; ${times(timings.speedup(name, HISTOGRAM))}`
      : undefined;
  table(
    "A call with a fresh object of 3 tags, series in random order: ns, and the speed against prom-client's Histogram",
    ['', 'recording, 300 series', '5,000 series', 'a timer, 300 series'],
    Object.keys(RECORDERS).map((name) => [name, ...[records, manyRecords, timers].map((each) => cell(each, name))]),
  );
  target(`recording against ${HISTOGRAM}`, records.speedup('ogive', HISTOGRAM), 'at least', 3);
  target(`a declared metric against ${HISTOGRAM}`, records.speedup(DECLARED, HISTOGRAM), 'at least', 5);
  target(`a timer against ${HISTOGRAM}`, timers.speedup('ogive', HISTOGRAM), 'at least', 2);
}

export function manySeriesSuite(): void {
  useEveryClass();
  const [routes, values] = [routesOf(MANY), seconds(1000 * MANY)];
  const order = visits(MANY, values.length);
  const fills: Record<string, () => () => unknown> = {
    ogive() {
      const registry = new Registry();
      const all = routes.map((tags) => registry.sketch('request_seconds', { ...tags }));
      return () => {
        for (let index = 0; index < values.length; index++) all[order[index]].insert(values[index]);
        return registry;
      };
    },
    'sketches-js'() {
      const all = routes.map(() => new DDSketch());
      return () => {
        for (let index = 0; index < values.length; index++) all[order[index]].accept(values[index]);
      };
    },
  };
  const filled = Object.entries(fills).map(([name, create]) => {
    const before = liveBytes();
    const fill = create();
    for (let round = 0; round < 10; round++) fill();
    return { name, prepare: () => fill, bytes: (liveBytes() - before) / MANY };
  });
  const timings = interleave(filled, 7);
  table(
    '5,000 busy series in random order, from 10,000 values each on',
    ['', 'kB a series', 'ns an insert', 'vs sketches-js'],
    filled.map(({ name, bytes }) => [
      name,
      bytes / 1000,
      timings.median(name) / values.length,
      times(timings.speedup(name, 'sketches-js')),
    ]),
  );
  target('memory of a busy series', filled[0].bytes / 1000, 'at most', 8, ' kB');
  target('inserts over 5,000 series against sketches-js', timings.speedup('ogive', 'sketches-js'), 'at least', 2);
}

export async function scrapeSuite(): Promise<void> {
  useEveryClass();
  const routes = routesOf(MANY);
  const metrics = Object.entries(RECORDERS)
    .map(([name, create]) => ({ name, metric: create() }))
    .filter(({ metric }) => metric.scrape);
  const history = seconds(500 * MANY);
  const visited = inRandomOrder(routes, history.length);
  for (const { metric } of metrics) metric.record(visited, history);
  // A scrape is asynchronous in prom-client, so these take their turns here.
  const rounds: number[][] = [];
  for (let round = 0; round < 13; round++) {
    const values = seconds(10 * MANY, round + 2);
    const milliseconds: number[] = [];
    for (const { metric } of metrics) {
      metric.record(inRandomOrder(routes, values.length, round), values);
      const start = performance.now();
      Buffer.byteLength((await metric.scrape?.()) ?? '');
      milliseconds.push(performance.now() - start);
    }
    if (round >= 2) rounds.push(milliseconds);
  }
  const rival = metrics.findIndex(({ name }) => name === HISTOGRAM);
  const speedups = metrics.map((_, index) => median(rounds.map((round) => round[rival] / round[index])));
  table(
    'A scrape of 5,000 series, each with 500 values and 10 new ones',
    ['', 'ms', 'vs Histogram'],
    metrics.map(({ name }, index) => [name, median(rounds.map((round) => round[index])), times(speedups[index])]),
  );
  target(`toPrometheus against ${HISTOGRAM}`, speedups[0], 'at least', 2);
}
