import { countIn } from '@ogive/core';
import { OVERFLOW, paced } from '@ogive/telemetry';
import { tooManyMetrics } from './notices.js';
import { contestOf, lightest, named, type Presence, Room, type WindowLimits } from './overflow.js';
import { eachOf, type StoredWindow } from './stored-window.js';

/** The metrics that lose their names when `parts` become one window. `presence` is asked only if there are too many. */
export async function losingMetrics(
  parts: readonly StoredWindow[],
  presence: () => Promise<Presence>,
  limits: WindowLimits,
): Promise<Set<string>> {
  const names = [...new Set(parts.flatMap((part) => part.names))].filter((name) => name !== OVERFLOW);
  if (Room.forMetrics(limits).holds(named(names))) return new Set();
  const { rivals, room } = contestOf(names, await presence(), limits);
  const weights = new Map(rivals.map((name) => [name, 0]));
  for (const part of parts) {
    for await (const [name, records] of part.read(part.names.filter((each) => weights.has(each)))) {
      await paced(eachOf(records, ({ bytes }) => weights.set(name, (weights.get(name) ?? 0) + countIn(bytes))));
    }
  }
  const losers = lightest(
    Array.from(weights, ([id, weight]) => ({ id, weight })),
    room,
  );
  if (losers.length > 0) limits.onError(tooManyMetrics(losers[0], losers.length, limits.maxMetrics, names.length));
  return new Set(losers);
}

/** For each metric, the number of `windows` that have it. */
export function presenceIn(windows: readonly StoredWindow[]): Presence {
  const counts = new Map<string, number>();
  for (const { names } of windows) for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return (name) => counts.get(name) ?? 0;
}
