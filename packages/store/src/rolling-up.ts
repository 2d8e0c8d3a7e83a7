// When their retention ends, windows are merged into a longer one, which replaces them.
import { countIn } from '@ogive/core';
import { OVERFLOW, overflowSeries, paced, type SeriesRecord } from '@ogive/telemetry';
import { eachOf, presenceIn, type StoredWindow } from './folding.js';
import type { Policy } from './grace.js';
import { type Limits, MergedSeries } from './merged-series.js';
import { tooManyMetrics } from './notices.js';
import { lightest } from './overflow.js';
import { type Span, startOf } from './settings.js';

/** So many bytes may wait to be merged. */
const WAITING_BYTES = 2 ** 24;

/** The first window that is due to be made, and those of `windows` that go into it. */
export function dueRollup<W extends Span>(windows: readonly W[], policy: Policy): (Span & { parts: W[] }) | undefined {
  const { now, rollups } = policy;
  const retained = windows.filter(({ end }) => end > now - policy.horizonMs);
  // The longest first, so that after a long pause minutes go straight into days.
  for (let level = rollups.length - 1; level >= 0; level--) {
    const { windowMs } = rollups[level];
    const dueBefore = startOf(now - (rollups[level - 1] ?? policy).retentionMs, windowMs);
    // A wrong clock can have made a window before its time. What came later then waits for the next level.
    const made = new Set(retained.filter(({ start, end }) => end - start === windowMs).map(({ start }) => start));
    const due = retained.filter(({ start, end }) => {
      const longer = startOf(start, windowMs);
      return end <= dueBefore && end - start < windowMs && end <= longer + windowMs && !made.has(longer);
    });
    if (due.length === 0) continue;
    const start = startOf(due[0].start, windowMs);
    return { start, end: start + windowMs, parts: due.filter((part) => startOf(part.start, windowMs) === start) };
  }
  return undefined;
}

/** The series of `parts` merged, a metric at a time, within the limits of one window. */
export async function* rolledUp(
  parts: readonly StoredWindow[],
  limits: Limits,
): AsyncGenerator<[name: string, records: SeriesRecord[]]> {
  const holders = new Map<string, StoredWindow[]>();
  for (const part of parts)
    for (const name of part.names) if (!holders.get(name)?.push(part)) holders.set(name, [part]);
  const losers = new Set([OVERFLOW, ...(await losersOf(parts, [...holders.keys()], limits))]);
  for (const [name, own] of holders) {
    if (losers.has(name)) continue;
    const records = await mergedOver(own, name, () => [name], limits);
    if (records.length > 0) yield [name, records];
  }
  const records = await mergedOver(parts, OVERFLOW, (part) => part.names.filter((name) => losers.has(name)), limits);
  if (records.length > 0) yield [OVERFLOW, records];
}

/** The metrics that lose their names. One that is in several parts is established. */
async function losersOf(parts: readonly StoredWindow[], names: readonly string[], limits: Limits): Promise<string[]> {
  const presenceOf = presenceIn(parts.map((part) => part.names));
  const { candidates, places } = MergedSeries.contest(names, limits, (name) => presenceOf(name) - 1);
  const weights = new Map(candidates.map((name) => [name, 0]));
  for (const part of candidates.length > 0 ? parts : []) {
    const records = await part.read(part.names.filter((name) => weights.has(name)));
    await paced(eachOf(records, ({ name, bytes }) => weights.set(name, (weights.get(name) ?? 0) + countIn(bytes))));
  }
  const losers = lightest(
    Array.from(weights, ([id, weight]) => ({ id, weight })),
    places,
  );
  if (losers.length > 0) limits.onError(tooManyMetrics(losers[0], losers.length, limits.maxMetrics));
  return losers;
}

/** The metric `name`, from the metrics that `sourcesIn` gives for each part. */
async function mergedOver(
  parts: readonly StoredWindow[],
  name: string,
  sourcesIn: (part: StoredWindow) => string[],
  limits: Limits,
): Promise<SeriesRecord[]> {
  const merged = new MergedSeries();
  let presence = new Map<string, number>();
  let waiting = 0;
  const add = (record: SeriesRecord): void => {
    merged.add(record.name === name ? record : { ...record, ...overflowSeries() });
    presence.set(record.key, (presence.get(record.key) ?? -1) + 1);
    waiting += record.bytes.length;
  };
  const limit = async (): Promise<void> => {
    await paced(merged.limitSeries(name, limits, (key) => presence.get(key) ?? 0));
    presence = new Map([...presence].filter(([key]) => merged.has(name, key)));
    merged.changed.clear();
  };
  for (const part of parts) {
    await paced(eachOf(await part.read(sourcesIn(part)), add));
    if (presence.size > 2 * limits.maxSeries) await limit();
    if (waiting < WAITING_BYTES) continue;
    await paced(merged.records(name));
    waiting = 0;
  }
  await limit();
  return paced(merged.records(name));
}
