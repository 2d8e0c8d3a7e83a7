// What is declared of a metric. It is plain data, so that it can go from a worker to the process that exports.

import type { AnyQuantileSketch, AnySketch } from '@ogive/core/parts';
import { checkFunction, checkInteger, checkOptions, invalidOption, OgiveError, show } from '@ogive/core/parts';
import { type Declaration, OVERFLOW, seriesKey } from '../series/series.js';
import { standardUnit, unitInName } from '../units.js';

/** What is declared of a metric. */
export interface MetricOptions<Tag extends string = string, S extends AnySketch = AnyQuantileSketch> {
  /** The names of the metric's tags. None by default. */
  readonly tags?: readonly Tag[] | undefined;
  /** The description that exports give the metric. */
  readonly help?: string | undefined;
  /** The unit of the values. Timers record in it, and it chooses the default `range`. */
  readonly unit?: 'ms' | 's' | 'bytes' | (string & {}) | undefined;
  /** The values that Prometheus's classic buckets cover, at ten edges a decade. Each edge is a series there. */
  readonly range?: readonly [low: number, high: number] | undefined;
  /** Classic edges of your own, in place of a `range`. */
  readonly buckets?: Iterable<number> | undefined;
  /** Makes a new series' sketch, in place of the registry's `create`. */
  readonly create?: (() => S) | undefined;
  /** Once a tag has this many values, further ones are recorded without that tag: 1,000 by default. */
  readonly maxTagValues?: number | undefined;
}

export interface MetricSettings<S> {
  readonly declaration: Declaration;
  /** The names of the metric's tags, sorted. Without them, a metric takes whatever tags it is given. */
  readonly tags: readonly string[] | undefined;
  readonly create: (() => S) | undefined;
  readonly maxTagValues: number;
}

const OPTIONS = ['tags', 'help', 'unit', 'range', 'buckets', 'create', 'maxTagValues'];
const MAX_EDGES = 1000;

export function checkMetric<S>(name: string, options: unknown): MetricSettings<S> {
  const given = checkOptions('metric', options, OPTIONS);
  const [help, unit] = ['help', 'unit'].map((key) => {
    const text = given[key];
    if (text === undefined || typeof text === 'string') return text;
    throw invalidOption(key, 'text', text);
  });
  const tags = given.tags === undefined ? undefined : checkTagNames(given.tags);
  seriesKey(name, Object.fromEntries([...(tags ?? []), OVERFLOW].map((tag) => [tag, true])));
  const [stated, named] = [standardUnit(unit), unitInName(name)];
  if (stated && named && stated !== named) {
    throw new OgiveError('INVALID_OPTION', `The name ${show(name)} and the unit ${show(unit)} disagree.`);
  }
  if (given.range !== undefined && given.buckets !== undefined) {
    throw new OgiveError('INVALID_OPTION', `Give ${show(name)} either a range or buckets.`);
  }
  const range = given.range === undefined ? undefined : checkValueRange(given.range);
  const buckets = given.buckets === undefined ? undefined : checkBuckets(given.buckets);
  return {
    declaration: { help, unit, range, buckets },
    tags,
    create: given.create === undefined ? undefined : checkFunction('create', given.create),
    maxTagValues: checkInteger('maxTagValues', given.maxTagValues ?? 1000, 1, 1e6),
  };
}

/** Refuses a second declaration under which the values so far would mean something else. */
export function checkAgreement<S>(name: string, first: MetricSettings<S>, second: MetricSettings<S>): void {
  const [before, now] = [first, second].map(({ tags, declaration }) => ({ ...declaration, tags }));
  for (const key of ['tags', 'unit', 'range', 'buckets'] as const) {
    const [was, is] = [before, now].map((options) => JSON.stringify(options[key]) ?? 'none');
    if (was === is) continue;
    throw new OgiveError('INVALID_OPTION', `${show(name)} is declared already, with the ${key} ${was}, and not ${is}.`);
  }
}

/** The finite edges of a list of classic buckets. The last bucket is always there. */
export function checkBuckets(buckets: unknown): number[] {
  const isList = typeof buckets === 'object' && buckets !== null && Symbol.iterator in buckets;
  const edges = isList ? Array.from(buckets as Iterable<unknown>) : [];
  const ascends = edges.every(
    (edge, index) => typeof edge === 'number' && edge > Number(edges[index - 1] ?? -Infinity),
  );
  if (!isList || !ascends || edges.length > MAX_EDGES) {
    throw invalidOption('buckets', `a list of at most ${MAX_EDGES} numbers that ascend`, buckets);
  }
  return (edges as number[]).filter(Number.isFinite);
}

function checkTagNames(tags: unknown): string[] {
  const isName = (tag: unknown): boolean => typeof tag === 'string' && tag !== OVERFLOW;
  if (Array.isArray(tags) && tags.every(isName) && new Set(tags).size === tags.length) return [...tags].sort();
  throw invalidOption('tags', "a list of distinct names, such as ['route']", tags);
}

function checkValueRange(range: unknown): [number, number] {
  const [low, high] = Array.isArray(range) && range.length === 2 ? range : [];
  const areNumbers = typeof low === 'number' && typeof high === 'number';
  if (areNumbers && low >= 1e-30 && low < high && high <= 1e30) return [low, high];
  const advice = ' The first bucket also takes all that is lower, 0 included.';
  throw invalidOption('range', '[low, high], which ascend from 1e-30 to 1e30', range, advice);
}
