import { setMaxListeners } from 'node:events';
import { seeded } from '@ogive/testing';
import { CLIENTS, Outcomes } from './clients.js';
import type { Served } from './served.js';

export interface Phase {
  readonly clients: readonly string[];
  readonly longestWaitMs: number;
}

export interface LoadResult {
  readonly phases: readonly Phase[];
  readonly outcomes: Outcomes;
}

/** Runs `clients` together for a while, and then waits for the answers to their reports. */
export async function runPhase(
  served: Served,
  clients: readonly string[],
  seconds: number,
  seed: number,
  outcomes: Outcomes,
): Promise<Phase> {
  const signal = AbortSignal.timeout(1000 * seconds);
  setMaxListeners(0, signal);
  const running = clients.flatMap((name, kind) => {
    const [count, client] = CLIENTS[name];
    return Array.from({ length: count }, async (_, place) => {
      const scene = { url: served.url, random: seeded(seed * 10_000 + kind * 100 + place), signal, outcomes };
      // A client that leaves, or is cut off, throws.
      while (!signal.aborted && served.isAlive) await client(scene).catch(() => {});
    });
  });
  await Promise.all(running);
  return { clients, longestWaitMs: served.takeLongestWait() };
}

/** Phases of four kinds of client at once, in an order that `seed` decides. Every kind has its turn before any has a second. */
export async function runLoad(served: Served, seed: number, phaseCount: number, seconds: number): Promise<LoadResult> {
  const [random, outcomes, phases] = [seeded(seed), new Outcomes(), [] as Phase[]];
  const shuffled = (): string[] =>
    Object.keys(CLIENTS)
      .map((name) => ({ name, rank: random() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ name }) => name);
  for (const waiting: string[] = []; phases.length < phaseCount && served.isAlive; ) {
    if (waiting.length < 4) waiting.push(...shuffled());
    phases.push(await runPhase(served, waiting.splice(0, 4), seconds, 1000 * seed + phases.length, outcomes));
  }
  return { phases, outcomes };
}

/** The values that the metric `ledger` has in the server's store. */
export async function ledgerOf({ url }: Served): Promise<number> {
  const response = await fetch(`${url}/api/query?name=ledger&from=now-1d`);
  if (!response.ok) throw new Error(await response.text());
  const { series }: { series: { points: { count: number }[] }[] } = await response.json();
  return series.reduce((sum, { points }) => sum + points[0].count, 0);
}
