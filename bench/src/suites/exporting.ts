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
import { latencies, useEveryClass } from '../workload.js';

const PROTOBUF = 'application/vnd.google.protobuf;proto=io.prometheus.client.MetricFamily;encoding=delimited';
const SCRAPES = 9;
const CALLS = 100_000;

/** The title, the service in `scraped-process.ts`, and the format. */
const SCRAPED = [
  ['native histograms', 'histogram', PROTOBUF],
  ['classic histograms', 'histogram', 'text/plain'],
  ['summaries of a window', 'window', 'text/plain'],
  ['native, gathered from 2 processes', 'gathered', PROTOBUF],
  ['prom-client Histogram', 'prom-client', 'text/plain'],
];

async function measure(service: string, accept: string): Promise<number[]> {
  const child = fork(new URL('../scraped-process.ts', import.meta.url), [service]);
  const ask = async (message: string): Promise<number> => {
    child.send(message);
    return (await once(child, 'message'))[0];
  };
  const [durations, holds, sizes]: number[][] = [[], [], []];
  try {
    const [port] = await once(child, 'message');
    for (let scrape = -2; scrape < SCRAPES; scrape++) {
      await ask('record');
      const start = performance.now();
      const headers = { accept, 'accept-encoding': 'gzip' };
      const [response] = await once(get(`http://127.0.0.1:${port}/`, { headers }), 'response');
      if (response.statusCode !== 200) throw new Error(`the scrape got ${response.statusCode}`);
      let bytes = 0;
      for await (const chunk of response) bytes += chunk.length;
      const [duration, hold] = [performance.now() - start, await ask('longest hold')];
      if (scrape < 0) continue;
      durations.push(duration);
      holds.push(hold);
      sizes.push(bytes / 1e6);
    }
  } finally {
    await kill(child);
  }
  return [median(holds), Math.max(...holds), median(durations), median(sizes)];
}

export async function endpointSuite(): Promise<void> {
  const rows: [string, ...number[]][] = [];
  for (const [title, service, accept] of SCRAPED) rows.push([title, ...(await measure(service, accept))]);
  table(
    'A gzipped scrape of 10,000 series, each with 500 values and 10 new ones',
    ['', 'longest hold of the event loop, ms', 'in the worst of 9', 'ms in all', 'MB'],
    rows,
  );
  const holds = rows.slice(0, -1).map(([, hold]) => hold);
  target('the longest hold of the event loop in a scrape', Math.max(...holds), 'at most', 10, ' ms');
}

export function summarySuite(): void {
  useEveryClass();
  const [routes, values] = [routesOf(300), latencies(CALLS).map((value) => value / 1e6)];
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
            const { method, route, status } = routes[index % routes.length];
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
