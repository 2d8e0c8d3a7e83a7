// The metrics of a prom-client registry, in either format.
import { isRecord } from '@ogive/core';
import type { Steps } from '@ogive/telemetry';
import type { Names } from '../names.js';
import type { Exemplar, Exposition, Labels, MetricType } from './exposition.js';
import { labelsOf } from './text.js';

/** What is used of a prom-client `Registry`. */
export interface PromClientRegistry {
  getMetricsAsJSON(): Promise<readonly unknown[]>;
  readonly contentType?: string;
}

interface Sample {
  readonly metricName?: string;
  readonly labels?: Readonly<Record<string, unknown>>;
  readonly value: number;
  readonly exemplar?: { readonly labelSet?: Sample['labels']; readonly value?: number; readonly timestamp?: number };
}

export interface IncludedMetric {
  readonly name: string;
  readonly help: string;
  readonly type: string;
  readonly values?: readonly Sample[];
}

/** A summary's or a histogram's samples that have the same labels. */
interface Parts {
  readonly labels: Labels;
  count: number;
  sum: number;
  readonly points: { point: number; value: number; exemplar: Exemplar | undefined }[];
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

/** Writes `metrics`. Their names share `names` with the sketches', so that none comes twice. */
export function* writeIncluded(metrics: readonly IncludedMetric[], names: Names, output: Exposition): Steps {
  const seen = new Map<string, number>();
  for (const metric of metrics) {
    const { name, help, values = [] } = metric;
    const type = TYPES.find((known) => known === metric.type) ?? 'untyped';
    seen.set(name, (seen.get(name) ?? 0) + 1);
    output.begin(names.ofForeign(name, `${seen.get(name)} ${name}`, SUFFIXES[type] ?? ['']), String(help), type);
    if (type === 'summary' || type === 'histogram') {
      yield* writeParts(metric, type, output);
    } else {
      for (const sample of values) yield output.value(labelsIn(sample.labels), sample.value, exemplarOf(sample));
    }
  }
}

function* writeParts({ name, values = [] }: IncludedMetric, type: 'summary' | 'histogram', output: Exposition): Steps {
  const pointLabel = type === 'summary' ? 'quantile' : 'le';
  const groups = new Map<string, Parts>();
  for (const sample of values) {
    const labels = labelsIn(sample.labels, pointLabel);
    const parts = groups.get(labels.text) ?? { labels, count: 0, sum: 0, points: [] };
    groups.set(labels.text, parts);
    const { metricName, value } = sample;
    if (metricName === `${name}_count`) parts.count = value;
    else if (metricName === `${name}_sum`) parts.sum = value;
    else parts.points.push({ point: Number(sample.labels?.[pointLabel]), value, exemplar: exemplarOf(sample) });
    yield;
  }
  for (const { labels, count, sum, points } of groups.values()) {
    const finite = points.filter(({ point }) => Number.isFinite(point));
    const [places, answers] = [finite.map(({ point }) => point), finite.map(({ value }) => value)];
    const exemplars = [...finite.map(({ exemplar }) => exemplar), points.at(-1)?.exemplar];
    if (type === 'summary') output.summary(labels, { count, sum, quantiles: places, answers });
    else output.histogram(labels, { count, sum, edges: places, upTo: answers, exemplars });
    yield;
  }
}

/** In the order of their names, which differs between the samples of one series. */
function labelsIn(labels: Sample['labels'] = {}, except?: string): Labels {
  const names = Object.keys(labels).filter((name) => name !== except);
  return labelsOf(names.sort().flatMap((name) => [name, String(labels[name])]));
}

function exemplarOf({ exemplar }: Sample): Exemplar | undefined {
  const { labelSet, value, timestamp } = exemplar ?? {};
  return value === undefined || !timestamp ? undefined : { labels: labelsIn(labelSet), value, time: timestamp };
}
