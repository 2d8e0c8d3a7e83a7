// A server with 30 days of 200 series on disk: its queries, its stalls and its memory.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { builtRelease, kill, RELEASES, split } from '@ogive/testing';
import { DiskStore } from 'ogive/disk';
import * as telemetry from 'ogive/telemetry';
import { table, target, times } from '../report.js';
import { median } from '../timing.js';
import { latencies } from '../workload.js';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const SERIES = 200;
const VALUES_EACH = 100;
const ROUNDS = 5;
const rollups = [
  { windowMs: HOUR, retentionMs: 30 * DAY },
  { windowMs: DAY, retentionMs: 365 * DAY },
];

const pool = split(latencies(1e6), 1e6 / VALUES_EACH);
let used = 0;

function batchAt(time: number, { Registry } = telemetry): telemetry.Batch {
  const registry = new Registry({ now: () => time });
  for (let series = 0; series < SERIES; series++) {
    registry.sketch('ms', { route: series >> 2, zone: series & 3 }).insertMany(pool[used++ % pool.length]);
  }
  return registry.drain();
}

/** The milliseconds of `work`, and of the longest stall of the event loop in it. */
async function measured(work: () => Promise<unknown>): Promise<[number, number]> {
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  await sleep(5);
  const start = performance.now();
  await work();
  const duration = performance.now() - start;
  await sleep(5);
  delays.disable();
  return [duration, delays.max / 1e6];
}

/** The peak resident megabytes of `ogive serve` while it answers `queries`. It needs Linux. */
async function peakMemory(
  folder: string,
  queries: readonly telemetry.Query[],
  then: (url: string) => Promise<void>,
): Promise<number> {
  const command = fileURLToPath(new URL('../../../dist/cli.js', import.meta.url));
  const child = spawn(process.execPath, [command, 'serve', '--data', folder, '--port', '0'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  try {
    const url = String((await once(child.stdout, 'data'))[0]).trim();
    for (const { tags = {}, ...rest } of [...queries, ...queries]) {
      const pairs = [...Object.entries(rest), ...Object.entries(tags).map(([tag, value]) => [`tag.${tag}`, value])];
      await answerOf(`${url}/api/query?${pairs.map((pair) => pair.join('=')).join('&')}`);
    }
    const peak = Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))?.[1]) / 1000;
    await then(url);
    return peak;
  } finally {
    await kill(child, 'SIGTERM');
  }
}

/**
 * Two days through `ogive serve`: compared, and queried one after the other. A file's delay shows how long the server
 * is held.
 */
async function comparison(url: string, end: number): Promise<void> {
  const days = [`from=${end - 2 * DAY}&to=${end - DAY}`, `from=${end - DAY}&to=${end}`];
  const timed = async (...paths: string[]): Promise<number> => {
    const start = performance.now();
    for (const path of paths) await answerOf(`${url}/${path}`);
    return performance.now() - start;
  };
  const common = 'name=ms&groupBy=route,zone&q=0.99';
  const compare = (): Promise<number> => timed(`api/compare?${common}&${days[1]}`);
  const rounds: number[][] = [];
  for (let round = 0; round < ROUNDS; round++)
    rounds.push([await compare(), await timed(...days.map((day) => `api/query?${common}&${day}`))]);
  let [isComparing, longest] = [true, 0];
  const done = compare().finally(() => {
    isComparing = false;
  });
  while (isComparing) longest = Math.max(longest, await timed('page.css'));
  await done;
  table(
    `Two days of ${SERIES} series, each a group`,
    ['', 'ms', 'longest wait of another request, ms'],
    [
      ['a comparison', median(rounds.map(([ms]) => ms)), longest],
      ['the two queries', median(rounds.map(([, ms]) => ms)), undefined],
    ],
  );
  target('a comparison, over its two queries', median(rounds.map(([a, b]) => a / b)), 'at most', 2);
  target('the longest hold in a comparison', longest, 'at most', 50, ' ms');
}

async function answerOf(url: string): Promise<ArrayBuffer> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(await response.text());
  return response.arrayBuffer();
}

export async function historySuite(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'ogive-'));
  const end = Math.floor(Date.now() / HOUR) * HOUR;
  let time = end - 30 * DAY;
  const open = (): Promise<DiskStore> => DiskStore.open(folder, { rollups, now: () => time });
  let store = await open();
  try {
    // What will be an hour anyway gets one batch.
    for (; time < end; time += time < end - 27 * HOUR ? HOUR : MINUTE) {
      await store.publish(batchAt(time));
      if (time % HOUR === 0 && time < end - 3 * HOUR) await store.compact();
    }
    await store.compact();
    const spans = {
      'a day': { from: end - DAY, step: 15 * MINUTE },
      '30 days': { from: end - 30 * DAY, step: 8 * HOUR },
    };
    const shapes = {
      'all merged': {},
      'in 4 groups': { groupBy: ['zone'] },
      'in 50 groups': { groupBy: ['route'] },
      'one series': { tags: { route: 7, zone: 1 } },
    };
    const queries = Object.entries(spans).flatMap(([span, range]) =>
      Object.entries(shapes).map(([shape, more]) => ({
        title: `${span}, ${shape}`,
        query: { name: 'ms', ...range, ...more },
      })),
    );
    const run = async (on: telemetry.Store, query: telemetry.Query): Promise<[number, number]> =>
      measured(async () => (await on.query(query)).map(({ sketch }) => sketch.quantile(0.99)));
    // A stall is the store's own, without the caller's loop over thousands of results.
    const stallOf = async (query: telemetry.Query): Promise<number> => (await measured(() => store.query(query)))[1];
    const stalls: number[] = [];
    for (const { query } of queries) stalls.push(Math.max(await stallOf(query), await stallOf(query)));

    await store.close();
    const megabytes = statSync(join(folder, 'ogive.db')).size / 1e6;
    const resident = await peakMemory(
      folder,
      queries.map(({ query }) => query),
      (url) => comparison(url, end),
    );
    store = await open();
    const rollUps: [number, number][] = [];
    for (let hour = 0; hour < 3; hour++) {
      time += HOUR;
      rollUps.push(await measured(() => store.compact()));
    }
    for (let minute = end; minute < time; minute += MINUTE) await store.publish(batchAt(minute));
    await store.compact();

    // It comes last, since collecting its garbage would count as the others' stalls.
    const last: typeof telemetry = await import(
      pathToFileURL(join(builtRelease(RELEASES[0]), 'dist/telemetry.js')).href
    );
    const before = new last.MemoryStore({ now: () => time });
    for (let minute = time - DAY; minute < time; minute += MINUTE) await before.publish(batchAt(minute, last));
    const rounds: number[][] = [];
    for (let round = 0; round < ROUNDS; round++) {
      const durations = [(await run(before, { name: 'ms' }))[0]];
      for (const { query } of queries)
        durations.push((await run(store, { ...query, from: query.from + time - end }))[0]);
      rounds.push(durations);
    }
    const medianOf = (column: number): number => median(rounds.map((round) => round[column]));
    const speedups = queries.map((_, index) => median(rounds.map((round) => round[0] / round[index + 1])));
    const rollUpStall = Math.max(...rollUps.map(([, stall]) => stall));
    table(
      `One metric of ${SERIES} series on disk (${Math.round(megabytes)} MB), in about 100 steps`,
      ['', 'ms', 'speed', 'longest stall, ms'],
      [
        ["the first release's MemoryStore: a day, as one point", medianOf(0), '1x', medianOf(0)],
        ...queries.map(({ title }, index) => [title, medianOf(index + 1), times(speedups[index]), stalls[index]]),
        ['rolling up an hour', median(rollUps.map(([duration]) => duration)), undefined, rollUpStall],
      ],
    );
    target('a day, against the first release', speedups[0], 'at least', 10);
    target('30 days, against its day', speedups[queries.length / 2], 'at least', 10);
    target('the longest stall in a query or a roll-up', Math.max(...stalls, rollUpStall), 'at most', 50, ' ms');
    target('peak resident memory of the server through these queries', resident, 'at most', 200, ' MB');
  } finally {
    await store.close();
    rmSync(folder, { recursive: true });
  }
}
