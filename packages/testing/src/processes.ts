// Latencies as they come in time, from processes that do not change. In most, neighbours are alike.
import { normal, type Random } from './data.js';

/** A request: when it came, in seconds, and how long it took, in milliseconds. */
export type TimedValue = readonly [second: number, ms: number];

/** Gives the requests of so many `seconds`, about one a second. `slowdown` gives the factor on the work at a time. */
export type Process = (random: Random, seconds: number, slowdown: (second: number) => number) => TimedValue[];

const exponential = (random: Random): number => -Math.log(random());
const lognormal = (random: Random, sigma: number): number => Math.exp(sigma * normal(random));

/** `latencyAt` is called for each request in turn, with the seconds since the one before. */
function process(
  start: (random: Random) => (gap: number, second: number) => number,
  rateAt = (_: number) => 1,
): Process {
  return (random, seconds, slowdown) => {
    const [latencyAt, timings] = [start(random), [] as TimedValue[]];
    // The first minutes are left out, since a queue starts empty.
    for (let second = -600, gap = 0; second < seconds; gap = exponential(random) / rateAt(second), second += gap) {
      const ms = slowdown(second) * latencyAt(gap, second);
      if (second >= 0) timings.push([second, ms]);
    }
    return timings;
  };
}

/** One server that takes requests in turn, and is busy for the share `load` of the time. */
function queue(load: number, work: (random: Random) => number): Process {
  return process((random) => {
    let backlog = 0;
    return (gap) => {
      backlog = Math.max(backlog - gap, 0) + load * work(random);
      return 100 * backlog;
    };
  });
}

/** Episodes of `length` seconds that start at random, `perHour` times an hour. */
function episodes(perHour: number, length: number, during: (ms: number, secondsLeft: number) => number): Process {
  return process((random) => {
    let left = 0;
    return (gap) => {
      left = random() < (gap * perHour) / 3600 ? length : left - gap;
      const ms = 100 * lognormal(random, 0.5);
      return left > 0 ? during(ms, left) : ms;
    };
  });
}

/** The method of the test of changes was fitted on these. */
export const TUNING_PROCESSES: Record<string, Process> = {
  'independent values': process((random) => () => 100 * lognormal(random, 0.5)),
  'a queue at 50% load': queue(0.5, exponential),
  'a queue at 70% load': queue(0.7, exponential),
  'two bursts an hour': episodes(2, 120, (ms) => 5 * ms),
};

/** These were first run when the method was fixed. */
export const HELD_OUT_PROCESSES: Record<string, Process> = {
  'pauses that hold up all requests': episodes(4, 15, (ms, left) => ms + 1000 * left),
  'a queue of uneven work at 60% load': queue(0.6, (random) => lognormal(random, 0.8) / Math.exp(0.32)),
  'a level that wanders for a minute': process((random) => {
    let level = 0;
    return (gap) => {
      const kept = Math.exp(-gap / 60);
      level = kept * level + 0.2 * Math.sqrt(1 - kept ** 2) * normal(random);
      return 100 * Math.exp(level) * lognormal(random, 0.4);
    };
  }),
  'a cache, in whole milliseconds, with traffic in waves': process(
    (random) => () => Math.round((random() < 0.8 ? 4 : 45) * lognormal(random, 0.4)),
    (second) => 1 + 0.8 * Math.sin(second / 200),
  ),
};
