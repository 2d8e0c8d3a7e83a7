// When their retention ends, windows are merged into a longer one, which takes their place.
import { OVERFLOW, overflowSeries, paced, type SeriesRecord } from '@ogive/telemetry';
import { eachOf, type StoredWindow } from './folding.js';
import { MergedSeries } from './merged-series.js';
import { type Settings, startOf } from './settings.js';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** So many bytes may wait to be merged. */
const WAITING_BYTES = 2 ** 24;

/** The first window that is due to be made, and those of `windows` that go into it. */
export function dueRollup<W extends Span>(
  windows: readonly W[],
  settings: Settings,
): (Span & { parts: W[] }) | undefined {
  const now = settings.now();
  const retained = windows.filter(({ end }) => end > now - settings.horizonMs);
  // The longest first, so that after a long pause minutes go straight into days.
  for (let level = settings.rollups.length - 1; level >= 0; level--) {
    const { windowMs } = settings.rollups[level];
    const dueBefore = startOf(now - (settings.rollups[level - 1] ?? settings).retentionMs, windowMs);
    const due = retained.filter(
      ({ start, end }) => end <= dueBefore && end - start < windowMs && end <= startOf(start, windowMs) + windowMs,
    );
    if (due.length === 0) continue;
    const start = startOf(due[0].start, windowMs);
    return { start, end: start + windowMs, parts: due.filter((part) => startOf(part.start, windowMs) === start) };
  }
  return undefined;
}

/** The series of `parts` merged, a metric at a time, within the limits of one window. */
export async function* rolledUp(
  parts: readonly StoredWindow[],
  settings: Settings,
): AsyncGenerator<[name: string, records: SeriesRecord[]]> {
  const holders = new Map<string, StoredWindow[]>([[OVERFLOW, []]]);
  for (const part of parts)
    for (const name of part.names) if (!holders.get(name)?.push(part)) holders.set(name, [part]);
  // A metric that is there all the time keeps its name before one that came once.
  const names = [...holders].sort(([, a], [, b]) => b.length - a.length).map(([name]) => name);
  const own = names.filter((name) => name !== OVERFLOW);
  const groups = own.slice(0, settings.maxMetrics).map((name) => [name]);
  for (const [name, ...others] of [...groups, [OVERFLOW, ...own.slice(settings.maxMetrics)]]) {
    const merged = new MergedSeries(settings);
    let waiting = 0;
    const add = (record: SeriesRecord): void => {
      merged.add(record.name === name ? record : { ...record, ...overflowSeries() });
      waiting += record.bytes.length;
    };
    for (const source of [name, ...others]) {
      for (const part of holders.get(source) ?? []) {
        await paced(eachOf(await part.read([source]), add));
        if (waiting < WAITING_BYTES) continue;
        await paced(merged.records(name));
        waiting = 0;
      }
    }
    const records = await paced(merged.records(name));
    if (records.length > 0) yield [name, records];
  }
}
