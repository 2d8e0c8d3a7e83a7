// What the page shows, which is all in its URL.
import type { Catalog } from '../server/metrics-route.js';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

export const RANGES = new Map<string, [title: string, lengthMs: number]>([
  ['15m', ['Last 15 minutes', 15 * MINUTE]],
  ['1h', ['Last hour', HOUR]],
  ['6h', ['Last 6 hours', 6 * HOUR]],
  ['1d', ['Last day', DAY]],
  ['7d', ['Last 7 days', 7 * DAY]],
  ['30d', ['Last 30 days', 30 * DAY]],
  ['1y', ['Last year', 365 * DAY]],
]);
export const QUANTILES = [0.5, 0.75, 0.9, 0.99, 0.999];
export const TAG = 'tag.';

const STEPS = [
  ...[1, 2, 5, 10, 15, 30].map((n) => n * MINUTE),
  ...[1, 2, 3, 6, 12].map((n) => n * HOUR),
  DAY,
  2 * DAY,
  4 * DAY,
];
const MOST_POINTS = 150;

export interface State {
  readonly name: string;
  /** Nothing for a fixed span of time, which is not updated. */
  readonly range: string | undefined;
  readonly from: number;
  readonly to: number;
  readonly step: number;
  readonly filter: ReadonlyMap<string, string>;
  readonly groupBy: string | undefined;
  /** What the groups are compared by. */
  readonly q: number;
}

/** `now` is the server's, since this device's clock may be wrong. */
export function currentState({ metrics, retention }: Catalog, now: number): State {
  const parameters = new URLSearchParams(location.search);
  const [start, end, q] = ['from', 'to', 'q'].map((key) => Number(parameters.get(key) ?? Number.NaN));
  const given = parameters.get('range') ?? '';
  const range = start < end && Number.isFinite(end - start) ? undefined : RANGES.has(given) ? given : '1h';
  const [from, to] = range ? [now - (RANGES.get(range)?.[1] ?? 0), now] : [start, end];
  const { windowMs } =
    retention.find(({ retentionMs }) => now - from <= retentionMs) ?? retention[retention.length - 1];
  const least = Math.max(windowMs, (to - from) / MOST_POINTS);
  const filter = [...parameters].filter(([key]) => key.startsWith(TAG));
  return {
    name: parameters.get('name') ?? metrics[0].name,
    range,
    from,
    to,
    step: STEPS.find((step) => step >= least && step % windowMs === 0) ?? Math.ceil(least / windowMs) * windowMs,
    filter: new Map(filter.map(([key, value]) => [key.slice(TAG.length), value])),
    groupBy: parameters.get('groupBy') ?? undefined,
    q: QUANTILES.includes(q) ? q : 0.99,
  };
}

/** Sets parameters, or removes those that are undefined. The page follows, as it does when the user goes back. */
export function change(changes: Iterable<readonly [string, string | undefined]>): void {
  const parameters = new URLSearchParams(location.search);
  for (const [key, value] of changes) {
    if (value === undefined) parameters.delete(key);
    else parameters.set(key, value);
  }
  history.pushState(null, '', `?${parameters}`);
  dispatchEvent(new PopStateEvent('popstate'));
}
