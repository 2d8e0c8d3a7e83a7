// What exporting costs a service: how long a scrape holds its event loop, and prom-client's Summary replaced.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { kill } from '@ogive/testing';
import { Summary } from 'ogive/prom-client';
import { Summary as OriginalSummary } from 'prom-client';
import { routesOf } from '../recorders.js';
import { table, target, times } from '../report.js';
import { interleave, median } from '../timing.js';
import { inRandomOrder, latencies, useEveryClass } from '../workload.js';

const PROTOBUF = 'application/vnd.google.protobuf;proto=io.prometheus.client.MetricFamily;encoding=delimited';
const SCRAPES = 9;
const CALLS = 100_000;

const PEER = 'prom-client Histogram';
const CLUSTER_PEER = "prom-client's clusterMetrics(), from 2 processes";

/** By title: the service in `scraped-process.ts`, the format, and the rival with the least speed-up against it. */
const SCRAPED: Record<string, [service: string, accept: string, rival?: string, goal?: number]> = {
  'native histograms': ['histogram', PROTOBUF, PEER, 1.3],
  'classic histograms': ['histogram', 'text/plain', PEER, 1.3],
  'summaries of a window': ['window', 'text/plain'],
  [PEER]: ['prom-client', 'text/plain'],
  '@prometheus-io/client Histogram': ['prom-client successor', 'text/plain', PEER],
  'native, gathered from 2 processes': ['gathered', PROTOBUF, CLUSTER_PEER, 1],
  [CLUSTER_PEER]: ['prom-client gathered', 'text/plain'],
};

interface Scrape {
  readonly duration: number;
  readonly hold: number;
  readonly bytes: number;
}

async function startService(service: string, accept: string, series: number, encoding: string) {
  const child = fork(new URL('../scraped-process.ts', import.meta.url), [service, String(series)]);
  const [port] = await once(child, 'message');
  const ask = async (message: string): Promise<number> => {
    child.send(message);
    return (await once(child, 'message'))[0];
  };
  const scrape = async (): Promise<Scrape> => {
    await ask('record');
    const start = performance.now();
    const headers = { accept, 'accept-encoding': encoding };
    const [response] = await once(get(`http://127.0.0.1:${port}/`, { headers }), 'response');
    if (response.statusCode !== 200) throw new Error(`the scrape got ${response.statusCode}`);
    let bytes = 0;
    for await (const chunk of response) bytes += chunk.length;
    return { duration: performance.now() - start, hold: await ask('longest hold'), bytes };
  };
  return { child, scrape };
}

/** The services take turns, so that a drift in the machine's speed cancels in each round's ratios. */
async function scrapesOf(series: number, encoding: string): Promise<Record<string, Scrape[]>> {
  const services: [string, Awaited<ReturnType<typeof startService>>][] = [];
  const scrapes = Object.fromEntries(Object.keys(SCRAPED).map((title): [string, Scrape[]] => [title, []]));
  try {
    for (const [title, [service, accept]] of Object.entries(SCRAPED)) {
      services.push([title, await startService(service, accept, series, encoding)]);
    }
    for (let round = -4; round < SCRAPES; round++) {
      for (const [title, { scrape }] of services) scrapes[title][Math.max(round, 0)] = await scrape();
    }
  } finally {
    await Promise.all(services.map(([, { child }]) => kill(child)));
  }
  return scrapes;
}

export async function endpointSuite(): Promise<void> {
  const [plain, zipped] = [await scrapesOf(3000, 'identity'), await scrapesOf(10_000, 'gzip')];
  const medianOf = (scrapes: Scrape[], field: keyof Scrape): number => median(scrapes.map((each) => each[field]));
  const speedup = (title: string, rival: string): number =>
    median(plain[title].map(({ duration }, round) => plain[rival][round].duration / duration));
  table(
    'A scrape of series with 500 values and 10 new ones each',
    [
      '',
      '3,000 series: ms',
      'vs prom-client',
      'longest hold of the event loop, ms',
      '10,000, gzipped: ms',
      'longest hold, ms',
      'MB',
    ],
    Object.entries(SCRAPED).map(([title, [, , rival]]) => [
      title,
      medianOf(plain[title], 'duration'),
      rival && times(speedup(title, rival)),
      medianOf(plain[title], 'hold'),
      medianOf(zipped[title], 'duration'),
      medianOf(zipped[title], 'hold'),
      medianOf(zipped[title], 'bytes') / 1e6,
    ]),
  );
  for (const [title, [, , rival, goal]] of Object.entries(SCRAPED)) {
    if (rival && goal) target(`${title} against ${rival}`, speedup(title, rival), 'at least', goal);
  }
  const ours = Object.keys(SCRAPED).filter((title) => !SCRAPED[title][0].startsWith('prom-client'));
  const holds = ours.flatMap((title) => [plain, zipped].map((scrapes) => medianOf(scrapes[title], 'hold')));
  target('the longest hold of the event loop in a scrape', Math.max(...holds), 'at most', 10, ' ms');
}

export function summarySuite(): void {
  useEveryClass();
  const [routes, values] = [inRandomOrder(routesOf(300), CALLS), latencies(CALLS).map((value) => value / 1e6)];
  const labelNames = Object.keys(routes[0]);
  const configs = {
    'no labels': {},
    '3 labels, 300 series': { labelNames },
    'the same, with maxAgeSeconds': { labelNames, maxAgeSeconds: 600, ageBuckets: 5 },
  };
  const rows = Object.entries(configs).map(([title, config]) => {
    const timings = interleave(
      Object.entries({ ours: Summary, theirs: OriginalSummary }).map(([name, Class]) => {
        const summary: OriginalSummary = new Class({ name: 'seconds', help: 'Time.', registers: [], ...config });
        const work = (): void => {
          for (let index = 0; index < CALLS; index++) {
            const { method, route, status } = routes[index];
            if ('labelNames' in config) summary.observe({ method, route, status }, values[index]);
            else summary.observe(values[index]);
          }
        };
        return { name, prepare: () => work };
      }),
      5,
    );
    return { title, timings, speedup: timings.speedup('ours', 'theirs') };
  });
  table(
    '`observe` of a Summary',
    ['', 'ns in ogive/prom-client', 'ns in prom-client', 'speed'],
    rows.map(({ title, timings, speedup }) => [
      title,
      timings.median('ours') / CALLS,
      timings.median('theirs') / CALLS,
      times(speedup),
    ]),
  );
  target("observe against prom-client's Summary", Math.min(...rows.map(({ speedup }) => speedup)), 'at least', 10);
}
