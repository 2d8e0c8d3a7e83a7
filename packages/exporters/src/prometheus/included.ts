// The metrics of a prom-client registry, in any format.
import { isRecord } from '@ogive/core';
import { grouped, MAX_EXEMPLAR_LENGTH, type Steps } from '@ogive/telemetry';
import type { Names } from '../names.js';
import type { ExposedExemplar, Exposition, Labels, MetricType } from './exposition.js';
import { legalLabel } from './scrape-state.js';
import type { StartTimes } from './start-times.js';
import { labelsOf } from './text.js';

/** What is used of a prom-client `Registry`. */
export interface PromClientRegistry {
  /** Gives every metric with its values. */
  getMetricsAsJSON(): Promise<readonly unknown[]>;
  /** The format that the registry writes. */
  readonly contentType?: string | undefined;
}

interface PromClientSample {
  readonly metricName?: string;
  readonly labels?: Readonly<Record<string, unknown>>;
  readonly value: number;
  readonly exemplar?: {
    readonly labelSet?: PromClientSample['labels'];
    readonly value?: number;
    readonly timestamp?: number;
  };
}

export interface IncludedMetric {
  readonly name: string;
  readonly help: string;
  readonly type: string;
  readonly values?: readonly PromClientSample[];
}

const SUFFIXES: Readonly<Record<string, readonly string[]>> = {
  summary: ['', '_sum', '_count'],
  histogram: ['', '_sum', '_count', '_bucket'],
};
const TYPES: readonly MetricType[] = ['counter', 'gauge', 'summary', 'histogram'];

export function isPromClientRegistry(value: unknown): value is PromClientRegistry {
  return isRecord(value) && typeof value.getMetricsAsJSON === 'function';
}

export async function metricsIn(registry: PromClientRegistry): Promise<IncludedMetric[]> {
  const metrics = (await registry.getMetricsAsJSON()) as IncludedMetric[];
  if (!registry.contentType?.includes('openmetrics')) return metrics;
  // Such a registry gives its counters' samples this ending, whether their names have it or not.
  return metrics.map((metric) =>
    metric.type === 'counter' ? { ...metric, name: `${metric.name.replace(/_total$/, '')}_total` } : metric,
  );
}

/**
 * The name that each of `metrics` is written under. They share `names` with the sketches', so that none comes twice.
 */
export function namesOfIncluded(metrics: readonly IncludedMetric[], names: Names): string[] {
  const seen = new Map<string, number>();
  return metrics.map(({ name, type }) => {
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return names.ofForeign(name, `${seen.get(name)} ${name}`, SUFFIXES[type] ?? ['']);
  });
}

export function* writeIncluded(metric: IncludedMetric, name: string, starts: StartTimes, output: Exposition): Steps {
  const type = TYPES.find((known) => known === metric.type) ?? 'untyped';
  const startOf = ({ text }: Labels, total: number): number => starts.startOf(`${name} ${text}`, total);
  output.begin(name, String(metric.help), type);
  if (type === 'summary' || type === 'histogram') return yield* writeSamples(metric, type, startOf, output);
  for (const sample of metric.values ?? []) {
    const labels = labelsIn(sample.labels);
    yield output.value(
      labels,
      sample.value,
      exemplarOf(sample),
      type === 'counter' ? startOf(labels, sample.value) : undefined,
    );
  }
}

function* writeSamples(
  { name, values = [] }: IncludedMetric,
  type: 'summary' | 'histogram',
  startOf: (labels: Labels, total: number) => number,
  output: Exposition,
): Steps {
  const pointLabel = type === 'summary' ? 'quantile' : 'le';
  for (const samples of (yield* grouped(values, ({ labels }) => labelsIn(labels, pointLabel).text)).values()) {
    const labels = labelsIn(samples[0].labels, pointLabel);
    const totals = [`${name}_count`, `${name}_sum`];
    const [count, sum] = totals.map((total) => samples.find(({ metricName }) => metricName === total)?.value ?? 0);
    const points = samples
      .filter(({ metricName = '' }) => !totals.includes(metricName))
      .map((each) => ({ point: Number(each.labels?.[pointLabel]), value: each.value, exemplar: exemplarOf(each) }));
    const finite = points.filter(({ point }) => Number.isFinite(point));
    const [places, answers] = [finite.map(({ point }) => point), finite.map(({ value }) => value)];
    const exemplars = [...finite.map(({ exemplar }) => exemplar), points.at(-1)?.exemplar];
    const created = startOf(labels, count);
    if (type === 'summary') output.summary(labels, { count, sum, created, quantiles: places, answers });
    else output.histogram(labels, { count, sum, created, edges: places, upTo: answers, exemplars });
    yield;
  }
}

/** In the order of their names, which differs between the samples of one series. */
function labelsIn(labels: PromClientSample['labels'] = {}, except?: string): Labels {
  const names = Object.keys(labels).filter((name) => name !== except);
  return labelsOf(names.sort().flatMap((name) => [name, String(labels[name])]));
}

function exemplarOf({ exemplar }: PromClientSample): ExposedExemplar | undefined {
  const { labelSet, value, timestamp } = exemplar ?? {};
  if (value === undefined || !timestamp) return undefined;
  const labels = labelsIn(labelSet);
  // prom-client checks neither, and Prometheus would refuse the whole scrape.
  const areLegal = labels.pairs.every((text, place) => place % 2 === 1 || text === legalLabel(text));
  return areLegal && labels.pairs.join('').length <= MAX_EXEMPLAR_LENGTH
    ? { labels, value, time: timestamp }
    : undefined;
}
