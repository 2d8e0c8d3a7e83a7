// When their retention ends, windows are merged into a longer one, which replaces them.
import { OVERFLOW, overflowSeries, paced, type SeriesRecord } from '@ogive/telemetry';
import type { Policy } from './grace.js';
import { losingMetrics } from './losing-metrics.js';
import { MergedSeries } from './merged-series.js';
import { Room, type WindowLimits } from './overflow.js';
import { type Span, startOf } from './settings.js';
import { eachOf, type StoredWindow } from './stored-window.js';

/** The most bytes that may wait to be merged in a roll-up. */
const WAITING_BYTES = 2 ** 24;

/** The first window that is due to be made, and those of `windows` that go into it. */
export function dueRollup<W extends Span>(windows: readonly W[], policy: Policy): (Span & { parts: W[] }) | undefined {
  const { now, rollups } = policy;
  const retained = windows.filter(({ end }) => end > now - policy.horizonMs);
  // Try the longest windows first, so that after a long pause minutes go straight into days.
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
  limits: WindowLimits,
): AsyncGenerator<[name: string, records: SeriesRecord[]]> {
  const holders = new Map<string, StoredWindow[]>();
  for (const part of parts)
    for (const name of part.names) if (!holders.get(name)?.push(part)) holders.set(name, [part]);
  // A metric that is in several parts is established.
  const presenceOf = (name: string): number => (holders.get(name)?.length ?? 0) - 1;
  const losers = (await losingMetrics(parts, async () => presenceOf, limits)).add(OVERFLOW);
  for (const [name, own] of holders) {
    if (losers.has(name)) continue;
    const records = await mergedOver(own, name, () => [name], limits);
    if (records.length > 0) yield [name, records];
  }
  const records = await mergedOver(parts, OVERFLOW, (part) => part.names.filter((name) => losers.has(name)), limits);
  if (records.length > 0) yield [OVERFLOW, records];
}

/** The metric `name`, from the metrics that `sourcesIn` gives for each part. */
async function mergedOver(
  parts: readonly StoredWindow[],
  name: string,
  sourcesIn: (part: StoredWindow) => string[],
  limits: WindowLimits,
): Promise<SeriesRecord[]> {
  const [merged, room] = [new MergedSeries(name), Room.forSeries(limits)];
  let presence = new Map<string, number>();
  let waiting = 0;
  const add = (record: SeriesRecord): void => {
    const key = record.name === name ? record.key : overflowSeries().key;
    merged.add({ key, bytes: record.bytes });
    presence.set(key, (presence.get(key) ?? -1) + 1);
    waiting += record.bytes.length;
  };
  const limit = async (): Promise<void> => {
    await paced(merged.limit(limits, (key) => presence.get(key) ?? 0));
    presence = new Map([...presence].filter(([key]) => merged.has(key)));
    merged.changed.clear();
  };
  for (const part of parts) {
    for await (const [, records] of part.read(sourcesIn(part))) await paced(eachOf(records, add));
    if (waiting >= WAITING_BYTES) {
      await paced(merged.detach());
      waiting = 0;
    }
    // Trimming only at twice the room lets a series show its weight over several parts.
    if (!merged.fits(room.part(2))) await limit();
  }
  await paced(merged.detach());
  await limit();
  return paced(merged.records());
}
