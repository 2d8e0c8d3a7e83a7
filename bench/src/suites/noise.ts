// How often `ogive serve` finds a change where there is none, and how often it finds a real one.
import { once } from 'node:events';
import { Agent, createServer, get } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { HELD_OUT_PROCESSES, seeded, type TimedValue, TUNING_PROCESSES } from '@ogive/testing';
import { Registry } from 'ogive/telemetry';
import { Served } from '../load/served.js';
import { type Cell, table, target } from '../report.js';

/** The timings of each route of one metric, over two hours. */
type Routes = readonly (readonly TimedValue[])[];
type Groups = { tags: { route: string }; significant: boolean; lacks?: string }[];

const [MINUTE, HOUR_SECONDS] = [60_000, 3600];
const [ROUTES, METRICS_IN_OVERVIEW, OVERVIEWS, CHANGED] = [10, 24, 5, 20];
const REAL = { comparisons: 24, routes: 3, clients: 4 };

/** A server that gets two hours of each metric, and compares the second with the first as the page does. */
class Judge {
  private readonly end = Math.floor(Date.now() / MINUTE) * MINUTE;
  private metrics = 0;

  constructor(private readonly url: string) {}

  /** Gives the metrics' names. */
  async report(metrics: readonly Routes[]): Promise<string[]> {
    const minutes = Array.from(
      { length: 120 },
      (_, minute) => new Registry({ now: () => this.end - (119.5 - minute) * MINUTE }),
    );
    const names = metrics.map((routes) => {
      const name = `metric${this.metrics++}`;
      for (const [route, timings] of routes.entries()) {
        const sketches = minutes.map((registry) => registry.sketch(name, { route }));
        for (const [second, ms] of timings) sketches[Math.floor(second / 60)].insert(ms);
      }
      return name;
    });
    for (const [minute, registry] of minutes.entries()) {
      const accept = `*/*;age=${Date.now() - this.end + (119.5 - minute) * MINUTE}`;
      const response = await fetch(`${this.url}/collect`, {
        method: 'POST',
        body: registry.drain().toBytes(),
        headers: { accept },
      });
      const text = await response.text();
      if (!response.ok) throw new Error(text);
    }
    return names;
  }

  /** For each metric, the routes that have a finding. */
  async findings(names: readonly string[], among: number): Promise<string[][]> {
    const common = `groupBy=route&minChange=0.1&among=${among}&from=${this.end - 60 * MINUTE}&to=${this.end}`;
    const found: string[][] = [];
    for (const name of names) {
      const { groups }: { groups: Groups } = await (
        await fetch(`${this.url}/api/compare?name=${name}&${common}`)
      ).json();
      found.push(groups.filter(({ significant, lacks }) => significant && !lacks).map(({ tags }) => tags.route));
    }
    return found;
  }
}

/** The latencies of a server on loopback that parses JSON for several clients. Their order is spread over two hours. */
async function realTimings(): Promise<Routes[]> {
  const text = JSON.stringify(Array.from({ length: 50 }, (_, id) => ({ id, name: `item ${id}` })));
  const server = createServer((_, response) => response.end(JSON.stringify(JSON.parse(text)))).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const options = {
    host: '127.0.0.1',
    port: (server.address() as AddressInfo).port,
    agent: new Agent({ keepAlive: true }),
  };
  const metrics: Routes[] = [];
  // The first round is left out, since the compiler is still at work in it.
  for (let round = 0; round <= REAL.comparisons; round++) {
    const routes = Array.from({ length: REAL.routes }, (): TimedValue[] => []);
    let next = 0;
    const client = async (): Promise<void> => {
      while (next < 2 * HOUR_SECONDS * REAL.routes) {
        const [request, start] = [next++, performance.now()];
        await new Promise((resolve) => get(options, (response) => response.resume().on('end', resolve)));
        routes[request % REAL.routes].push([request / REAL.routes, performance.now() - start]);
      }
    };
    await Promise.all(Array.from({ length: REAL.clients }, client));
    if (round > 0) metrics.push(routes);
  }
  options.agent.destroy();
  server.close();
  return metrics;
}

/** The first route is slower by `factor` in the second hour. */
function slowed([first, ...others]: Routes, factor: number): Routes {
  return [first.map(([second, ms]) => [second, second >= HOUR_SECONDS ? factor * ms : ms]), ...others];
}

async function rowOf(title: string, overviews: number, metricsOf: (overview: number) => Routes[]): Promise<Cell[]> {
  const served = await Served.start(fileURLToPath(new URL('cli.js', import.meta.resolve('ogive'))), 'disk');
  try {
    const judge = new Judge(served.url);
    let [comparisons, flagged, flaggedOverviews] = [0, 0, 0];
    for (let overview = 0; overview < overviews; overview++) {
      const names = await judge.report(metricsOf(overview));
      comparisons += names.length;
      flagged += (await judge.findings(names, 1)).filter(({ length }) => length > 0).length;
      flaggedOverviews += Number((await judge.findings(names, names.length)).flat().length > 0);
    }
    const [found, changed] = [[0, 0], metricsOf(0).slice(0, CHANGED)];
    for (const [place, factor] of [2, 1.2].entries()) {
      const names = await judge.report(changed.map((routes) => slowed(routes, factor)));
      found[place] = (await judge.findings(names, 1)).filter((routes) => routes.includes('0')).length;
    }
    target(`false findings, of ${title}`, (100 * flagged) / comparisons, 'at most', 5, '%');
    target(`a doubling found, of ${title}`, found[0], 'at least', 19, ' of 20');
    if (title === 'independent values') target('a rise of 20% found', found[1], 'at least', 19, ' of 20');
    return [title, `${flagged} of ${comparisons}`, `${flaggedOverviews} of ${overviews}`, ...found];
  } finally {
    await served.stop();
  }
}

export async function noiseSuite(): Promise<void> {
  const rows: Cell[][] = [];
  for (const [title, process] of Object.entries({ ...TUNING_PROCESSES, ...HELD_OUT_PROCESSES })) {
    const metricsOf = (overview: number): Routes[] => {
      const random = seeded(1e6 + overview);
      const route = (): TimedValue[] => process(random, 2 * HOUR_SECONDS, () => 1);
      return Array.from({ length: METRICS_IN_OVERVIEW }, () => Array.from({ length: ROUTES }, route));
    };
    rows.push(await rowOf(title, OVERVIEWS, metricsOf));
  }
  const flaggedOverviews = rows.reduce((sum, row) => sum + Number.parseInt(String(row[2]), 10), 0);
  target(
    'simulated overviews with a false finding',
    (100 * flaggedOverviews) / OVERVIEWS / rows.length,
    'at most',
    5,
    '%',
  );
  const real = await realTimings();
  rows.push(await rowOf('a real server on loopback', 1, () => real));
  table(
    'Findings in two hours of 3,600 values a route and hour',
    ['', 'unchanged comparisons', 'unchanged overviews of 24', 'a doubled route, of 20', 'a rise of 20%, of 20'],
    rows,
  );
}
