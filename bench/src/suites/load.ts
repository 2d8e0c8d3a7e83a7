// The server with a heap of 256 MB: under three loads that multiply its limits, and under the seeded generator.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { builtRelease, RELEASES, sample, seeded } from '@ogive/testing';
import { Registry } from 'ogive/telemetry';
import { Outcomes, send } from '../load/clients.js';
import { otlp, REPORTS } from '../load/reports.js';
import { ledgerOf, runLoad, runPhase } from '../load/run-load.js';
import { ADMIN, type Place, Served } from '../load/served.js';
import { type Cell, table, target, times } from '../report.js';

const COMMAND = fileURLToPath(new URL('cli.js', import.meta.resolve('ogive')));
const releasedCommand = (): string => join(builtRelease(RELEASES[RELEASES.length - 1]), 'dist/cli.js');
const COMPARISON = '/api/compare?name=ms&groupBy=route&from=now-30m';

async function using<Result>(command: string, place: Place, use: (served: Served) => Promise<Result>): Promise<Result> {
  const served = await Served.start(command, place);
  return use(served).finally(() => served.stop());
}

async function get({ url }: Served, path: string): Promise<void> {
  const response = await fetch(url + path);
  if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
  await response.arrayBuffer();
}

function batchOf(series: number, time: number): Uint8Array<ArrayBuffer> {
  const [registry, values] = [new Registry({ now: () => time }), sample('lognormal', 100)];
  for (let route = 0; route < series; route++) registry.sketch('ms', { route }).insertMany(values);
  return registry.drain().toBytes();
}

async function post({ url }: Served, body: Uint8Array<ArrayBuffer>, age = 0): Promise<void> {
  const response = await fetch(`${url}/collect`, { method: 'POST', body, headers: { accept: `*/*;age=${age}` } });
  const text = await response.text();
  if (!response.ok) throw new Error(text);
}

/** An hour of 500 routes. It resolves when the server has gone quiet. */
async function fill(served: Served): Promise<void> {
  for (let age = 60 * 60_000; age > 0; age -= 60_000) await post(served, batchOf(500, Date.now() - age), age);
  for (let before = -1; served.cpuSeconds - before > 0.1; await sleep(1000)) before = served.cpuSeconds;
}

const LOADS: Record<string, readonly [Place, (served: Served) => Promise<unknown>]> = {
  'OTLP of 10,000 points with a `service.name` of 8,000 characters, then a scrape': [
    'disk',
    (served) =>
      send({ url: served.url, outcomes: new Outcomes() }, otlp(seeded(1), 10_000, 8000)).then(() =>
        get(served, '/metrics'),
      ),
  ],
  '32 comparisons of 500 routes, abandoned after 0.3 s, then one more': [
    'disk',
    async (served) => {
      await fill(served);
      await Promise.allSettled(
        Array.from({ length: 32 }, () => fetch(served.url + COMPARISON, { signal: AbortSignal.timeout(300) })),
      );
      await get(served, COMPARISON);
    },
  ],
  'A runaway tag on Redis for 45 s, then a restart and a query': [
    'Redis',
    async (served) => {
      const outcomes = new Outcomes();
      await runPhase(served, ['new series'], 45, 1, outcomes);
      console.log(`The server took ${Math.round((999 * (outcomes.statuses.get(200) ?? 0)) / 45)} new series a second.`);
      await served.restart(COMMAND);
      await get(served, '/api/query?name=flood');
    },
  ],
};

/** The longest that a report waits in a flood, first alone and then while the flood's metric is deleted. */
async function waitsInFlood(served: Served): Promise<number[]> {
  const [random, outcomes, waits] = [seeded(1), new Outcomes(), [0, 0]];
  for (const phase of [0, 1]) {
    const signal = AbortSignal.timeout(10_000);
    const deletion = phase && fetch(`${served.url}/api/metrics?name=flood`, { method: 'DELETE', headers: ADMIN });
    while (!signal.aborted) {
      const [report, start] = [REPORTS['new series'](random), performance.now()];
      await send({ url: served.url, outcomes }, report);
      waits[phase] = Math.max(waits[phase], performance.now() - start);
    }
    await deletion;
  }
  return waits;
}

export async function limitsSuite(): Promise<void> {
  const rows: [string, number | undefined, number][] = [];
  for (const [title, [place, load]] of Object.entries(LOADS)) {
    rows.push(
      await using(COMMAND, place, (served) =>
        load(served).then(() => [title, served.peakMegabytes, served.longestWaitMs]),
      ),
    );
  }
  table('The server with a heap of 256 MB', ['', 'peak resident MB', 'longest wait of `/healthz`, ms'], rows);
  for (const [title, , wait] of rows) target(`/healthz under "${title}"`, wait, 'at most', 1000, ' ms');
  const [alone, deleting] = await using(COMMAND, 'disk', waitsInFlood);
  table(
    'The longest wait of a report in a flood of new series',
    ['', 'ms'],
    [
      ['alone', alone],
      ['during a deletion', deleting],
    ],
  );

  // The release takes the first of those loads, and stores it all.
  await using(releasedCommand(), 'disk', async (served) => {
    await send({ url: served.url, outcomes: new Outcomes() }, otlp(seeded(1), 10_000, 8000));
    await served.restart(COMMAND);
    for (const path of ['/api/metrics', '/metrics', '/api/query?name=flood']) await get(served, path);
    console.log(`What the release stored of it opens, with a peak of ${served.peakMegabytes} MB.`);
  });
}

/** `OGIVE_SEED` chooses another order of clients. */
export async function loadSuite(): Promise<void> {
  const rows: Cell[][] = [];
  for (const [offset, place] of (['disk', 'Redis'] as const).entries()) {
    await using(COMMAND, place, async (served) => {
      const { phases, outcomes } = await runLoad(served, Number(process.env.OGIVE_SEED ?? 10) + offset, 13, 10);
      for (const { clients, longestWaitMs } of phases)
        console.log(`${Math.round(longestWaitMs)} ms: ${clients.join('; ')}`);
      if (!served.isAlive || outcomes.faults.size > 0)
        throw new Error([...outcomes.faults, served.log.slice(-2000)].join('\n'));
      const [peak, wait] = [served.peakMegabytes, served.longestWaitMs];
      await served.restart(COMMAND);
      const lost = Math.max(outcomes.acknowledged - (await ledgerOf(served)), 0);
      rows.push([place, peak, wait, lost]);
      target(`/healthz on ${place}`, wait, 'at most', 1000, ' ms');
      target(`acknowledged values lost on ${place}`, lost, 'at most', 0, '');
    });
  }
  table(
    'Thirteen seeded phases of four kinds of client',
    ['', 'peak resident MB', 'longest wait of `/healthz`, ms', 'values lost'],
    rows,
  );
}

const TASKS: Record<string, () => (served: Served) => Promise<unknown>> = {
  'a query of an hour, in 500 groups': () => (served) => get(served, '/api/query?name=ms&groupBy=route'),
  'a query of an hour, by the minute': () => (served) => get(served, '/api/query?name=ms&step=1m'),
  'a comparison of 500 routes': () => (served) => get(served, COMPARISON),
  '1,000 batches of 10 series, from 8 senders': () => {
    const bodies = Array.from({ length: 1000 }, () => batchOf(10, Date.now()));
    return (served) =>
      Promise.all(
        Array.from({ length: 8 }, async () => {
          for (let body = bodies.pop(); body; body = bodies.pop()) await post(served, body);
        }),
      );
  },
};
const ROUNDS = 9;

/** This build's server beside the last release's, in turns. */
export async function serverSuite(): Promise<void> {
  const speedups = new Map(Object.keys(TASKS).map((title): [string, number[]] => [title, []]));
  for (const place of ['disk', 'Redis'] as const) {
    await using(COMMAND, place, (now) =>
      using(releasedCommand(), place, async (released) => {
        for (const served of [now, released]) await fill(served);
        for (const [title, prepare] of Object.entries(TASKS)) {
          const ratios: number[] = [];
          for (let round = 0; round <= ROUNDS; round++) {
            const seconds = new Map<Served, number>();
            for (const served of round % 2 ? [now, released] : [released, now]) {
              const [task, start] = [prepare(), performance.now()];
              await task(served);
              seconds.set(served, performance.now() - start);
            }
            if (round > 0) ratios.push(Number(seconds.get(released)) / Number(seconds.get(now)));
          }
          speedups.get(title)?.push(ratios.sort((a, b) => a - b)[ROUNDS >> 1]);
        }
      }),
    );
  }
  table(
    "The server's speed against the last release",
    ['', 'disk', 'Redis'],
    Array.from(speedups, ([title, each]) => [title, ...each.map(times)]),
  );
  // A comparison also measures noise, which the release did not, and may take twice as long.
  for (const [title, each] of speedups)
    target(`${title} against the release`, Math.min(...each), 'at least', title.includes('comparison') ? 0.5 : 1);
}
