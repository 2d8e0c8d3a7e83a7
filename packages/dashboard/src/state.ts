// What the page shows, which is all in its URL.

import { relativeTimeOf } from '@ogive/core/base';
import type { MetricList } from '@ogive/server/answers';
import { CORE_VITALS } from './browser-metrics.js';
import { amountIn, mistakeInThreshold, unitOf } from './figures.js';
import { mistakeInRange, timeOf } from './typed.js';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

export const RANGES = new Map<string, string>([
  ['15m', 'Last 15 minutes'],
  ['1h', 'Last hour'],
  ['6h', 'Last 6 hours'],
  ['1d', 'Last day'],
  ['7d', 'Last 7 days'],
  ['30d', 'Last 30 days'],
  ['1y', 'Last year'],
]);
export const QUANTILES = [0.5, 0.75, 0.9, 0.99, 0.999];
export const TAG = 'tag.';
export const BASELINE_TAG = 'baseline.tag.';
export const WEEK = 7 * DAY;

const STEPS = [
  ...[1, 2, 5, 10, 15, 30].map((n) => n * MINUTE),
  ...[1, 2, 3, 6, 12].map((n) => n * HOUR),
  DAY,
  2 * DAY,
  4 * DAY,
];
const MOST_POINTS = 150;
/** Changes are looked for by the first of these that a metric has, until the user groups by another. */
const USUAL_TAGS = ['route', 'http.route', 'page', 'path', 'endpoint', 'operation', 'name'];

export type ListedMetric = MetricList['metrics'][number];

export interface State {
  readonly view: 'overview' | 'vitals' | 'metric';
  /** Empty outside a metric's view. */
  readonly name: string;
  /** The metric's unit, or empty. */
  readonly unit: string;
  /** One of `RANGES`, unless the range was typed or dragged. */
  readonly range: string | undefined;
  readonly from: number;
  readonly to: number;
  /** The time by the server's clock, since this device's may be wrong. */
  readonly now: number;
  readonly step: number;
  /** The shortest windows, by which any range may be widened. */
  readonly windowMs: number;
  readonly filter: ReadonlyMap<string, string>;
  readonly groupBy: string | undefined;
  /** The quantile by which groups and ranges are compared. */
  readonly q: number;
  readonly baseline: 'previous' | 'week' | 'none' | readonly [tag: string, value: string];
  readonly threshold: number | undefined;
  /** A column's key, after a minus if the lowest come first. */
  readonly sort: string | undefined;
}

/** A view whose data has come. Drawing is one step apart from loading, so that it can wait for the user. */
export interface View {
  readonly caveats: readonly string[];
  draw(): void;
}

/**
 * `mistake` says what in the URL cannot be used. The state still serves the controls, so that it can be
 * corrected.
 */
export function currentState({ metrics, retention }: MetricList, now: number): { state: State; mistake?: string } {
  const parameters = new URLSearchParams(location.search);
  const get = (key: string): string | undefined => parameters.get(key) ?? undefined;
  const tagsAfter = (prefix: string): [string, string][] =>
    [...parameters].filter(([key]) => key.startsWith(prefix)).map(([key, value]) => [key.slice(prefix.length), value]);
  const [typedFrom, typedTo = 'now', name, given = ''] = ['from', 'to', 'name', 'range'].map(get);
  const [start, end] = [typedFrom ?? '', typedTo].map((text) => timeOf(text, now));
  const range = start < end ? undefined : RANGES.has(given) ? given : '1h';
  const [from, to] = range ? [relativeTimeOf(`now-${range}`, now), now] : [start, end];
  const { windowMs } =
    retention.find(({ retentionMs }) => now - from <= retentionMs) ?? retention[retention.length - 1];
  const least = Math.max(windowMs, (to - from) / MOST_POINTS);
  const filter = new Map(tagsAfter(TAG));
  const unit = unitOf(metrics.find((metric) => metric.name === name) ?? { name: name ?? '' });
  const [q, threshold] = [Number(get('q')), amountIn(get('threshold') ?? '', unit)];
  const baseline = get('baseline');
  const state: State = {
    view: name !== undefined ? 'metric' : get('view') === 'vitals' ? 'vitals' : 'overview',
    ...{ name: name ?? '', unit, range, from, to, now, filter, groupBy: get('groupBy'), sort: get('sort') },
    step: STEPS.find((step) => step >= least && step % windowMs === 0) ?? Math.ceil(least / windowMs) * windowMs,
    windowMs: retention[0].windowMs,
    q: QUANTILES.includes(q) ? q : 0.99,
    baseline:
      tagsAfter(BASELINE_TAG).find(([tag, value]) => filter.has(tag) && filter.get(tag) !== value) ??
      (baseline === 'week' || baseline === 'none' ? baseline : 'previous'),
    threshold: Number.isFinite(threshold) ? threshold : undefined,
  };
  const rangeMistake = typedFrom === undefined ? undefined : mistakeInRange(typedFrom, typedTo, now);
  return { state, mistake: rangeMistake ?? mistakeInThreshold(get('threshold') ?? '', unit) };
}

/** The tag by which to look for changes in `metric`, if the user has not chosen one. */
export function usualTagOf(metric: ListedMetric | undefined, { filter }: State): string | undefined {
  return USUAL_TAGS.find((tag) => metric && Object.hasOwn(metric.tags, tag) && !filter.has(tag));
}

export function hasVitals({ metrics }: MetricList): boolean {
  return metrics.some(({ name }) => Object.hasOwn(CORE_VITALS, name));
}

export type Changes = Iterable<readonly [string, string | undefined]>;

/** This page's address with some parameters set, and those that are undefined removed. */
export function addressWith(changes: Changes, kept?: readonly string[]): string {
  const parameters = new URLSearchParams(
    [...new URLSearchParams(location.search)].filter(([key]) => kept?.includes(key) ?? true),
  );
  for (const [key, value] of changes) {
    if (value === undefined) parameters.delete(key);
    else parameters.set(key, value);
  }
  return `?${parameters}`;
}

/** The changes that filter to a tag's `value`. If that value was the baseline, the two sides swap. */
export function filtering({ baseline, filter }: State, tag: string, value: string | undefined): Changes {
  const compared = typeof baseline === 'object' && baseline[0] === tag ? baseline[1] : undefined;
  const other = value === undefined ? undefined : value === compared ? filter.get(tag) : compared;
  return [
    [TAG + tag, value],
    [BASELINE_TAG + tag, other],
  ];
}

/** The address of another view, over the same range and baseline. */
export function addressOfView(changes: Changes): string {
  return addressWith(changes, ['range', 'from', 'to', 'baseline', 'q']);
}

/** Navigates within the page, which redraws as it does after the Back button. An amendment adds no entry to the history. */
export function go(address: string, isAmendment = false): void {
  const isSame = String(new URLSearchParams(address)) === String(new URLSearchParams(location.search));
  history[isAmendment || isSame ? 'replaceState' : 'pushState'](null, '', address);
  dispatchEvent(new PopStateEvent('popstate'));
}
