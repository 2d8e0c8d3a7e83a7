// The shapes that latencies take in real services, in milliseconds.
import { readFileSync } from 'node:fs';
import { normal, type Random, seeded } from './data.js';
import { sharedPath } from './shared-data.js';

/** Draws the value that comes when the share `progress` of the stream has passed. */
export type LatencyShape = (random: Random, progress: number) => number;

function around(median: number, sigma: number, random: Random): number {
  return median * Math.exp(sigma * normal(random));
}

function retries(random: Random): number {
  let count = 0;
  while (random() < 0.1) count++;
  return count;
}

export const LATENCY_SHAPES = {
  'cache hit and miss': (random) => (random() < 0.8 ? around(0.4, 0.25, random) : around(45, 0.5, random)),
  'several tiers'(random) {
    const tier = random();
    if (tier < 0.5) return around(0.05, 0.1, random);
    if (tier < 0.8) return around(1.2, 0.05, random);
    return tier < 0.97 ? around(18, 0.3, random) : around(240, 0.02, random);
  },
  'retries with back-off': (random) => around(20, 0.2, random) + 100 * (2 ** retries(random) - 1),
  'retries a second apart': (random) => around(20, 0.2, random) + 1000 * retries(random),
  'a timeout spike': (random) => Math.min(around(200, 1.2, random), 2000 + 3 * random()),
  'cold starts': (random, progress) =>
    around(12, 0.3, random) + (random() < (progress < 0.02 ? 0.5 : 0.005) ? around(900, 0.15, random) : 0),
  'an incident in mid-stream': (random, progress) =>
    progress > 0.45 && progress < 0.55 ? around(1500, 0.6, random) : around(30, 0.4, random),
  'a step at a deploy': (random, progress) => around(progress < 0.6 ? 100 : 62, 0.08, random),
  'slow drift': (random, progress) => around(40 + 120 * progress, 0.05, random),
  'a daily cycle': (random, progress) => around(50 + 30 * Math.sin(6 * Math.PI * progress), 0.15, random),
  Pareto: (random) => 5 * random() ** (-1 / 1.2),
  'timers rounded to 0.1 ms': (random) => Math.ceil(around(80, 0.7, random)) / 10,
} satisfies Record<string, LatencyShape>;

export function latencyStream(shape: LatencyShape, length: number, seed = 1): Float64Array {
  const random = seeded(seed);
  return Float64Array.from({ length }, (_, index) => shape(random, index / length));
}

/**
 * A service that nobody chose: two to six modes, from a hair's breadth to very wide, each of which may
 * last for only part of the stream, drift, or be rounded as a coarse timer would.
 */
export function arbitraryShape(seed: number): LatencyShape {
  const pick = seeded(-seed);
  const spread = 10 ** (0.3 + 3 * pick());
  const modes = Array.from({ length: 2 + Math.floor(5 * pick()) }, (_, index) => {
    const start = index > 0 && pick() < 0.3 ? 0.9 * pick() : 0;
    return {
      median: 5 * spread ** pick(),
      sigma: 10 ** (2.5 * pick() - 2.5),
      weight: 10 ** (-1.5 * pick()),
      start,
      end: start > 0 ? start + 0.05 + pick() : 1,
      drift: pick() < 0.2 ? pick() : 0,
    };
  });
  const ticksPerMs = pick() < 0.2 ? 10 : 0;
  return (random, progress) => {
    const active = modes.filter(({ start, end }) => progress >= start && progress < end);
    let left = random() * active.reduce((sum, { weight }) => sum + weight, 0);
    const mode =
      active.find(({ weight }) => {
        left -= weight;
        return left < 0;
      }) ?? active[0];
    const value = around(mode.median * (1 + mode.drift * progress), mode.sigma, random);
    return ticksPerMs > 0 ? Math.ceil(value * ticksPerMs) / ticksPerMs : value;
  };
}

/** 10,000 real HTTP timings, in the order measured. It needs the shared data. */
export function jmeterTimings(): Float64Array {
  const rows = readFileSync(sharedPath('measured', 'jmeter_http_latency.csv'), 'utf8').trimEnd().split('\n');
  return Float64Array.from(rows.slice(1), (row) => Number(row.split(',')[1]));
}
