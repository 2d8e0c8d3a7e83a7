// The types here are what the OpenTelemetry SDK takes, so that ogive needs nothing from it.
import { type AnySketch, checkChoice, checkOptions, invalidValue } from '@ogive/core';
import type { OtlpBuckets } from '@ogive/interop';
import { paced, Registry, type Series, type Steps } from '@ogive/telemetry';
import { byMetric, textFor, wellFormed } from '../families.js';
import { Names } from '../names.js';
import { NAME_RULES, type Point, pointsOf } from './points.js';

export interface MetricProducerOptions {
  /** `cumulative` by default. A reader does not tell a producer what its exporter prefers, so give the same here. */
  readonly temporality?: 'delta' | 'cumulative';
  /** A unit for each metric, by its name, such as `ms`. */
  readonly units?: Readonly<Record<string, string>>;
  /** A description for each metric, by its name. */
  readonly help?: Readonly<Record<string, string>>;
  /** Round fractional weights, which OTLP cannot hold, in place of reporting an error. */
  readonly round?: boolean;
}

type SdkTime = [seconds: number, nanoseconds: number];

interface SdkBuckets {
  offset: number;
  bucketCounts: number[];
}

interface SdkPoint {
  startTime: SdkTime;
  endTime: SdkTime;
  attributes: Record<string, string>;
  value: {
    count: number;
    sum?: number;
    min?: number;
    max?: number;
    scale: number;
    zeroCount: number;
    positive: SdkBuckets;
    negative: SdkBuckets;
  };
}

interface SdkMetric {
  descriptor: { name: string; description: string; unit: string; valueType: typeof DOUBLE };
  aggregationTemporality: typeof DELTA | typeof CUMULATIVE;
  dataPointType: typeof EXPONENTIAL_HISTOGRAM;
  dataPoints: SdkPoint[];
}

/** A reader puts its provider's resource in the place of this. */
interface SdkResource {
  readonly attributes: Record<string, never>;
  merge<Other>(other: Other | null): Other | SdkResource;
  getRawAttributes(): never[];
}

interface SdkCollection {
  resourceMetrics: { resource: SdkResource; scopeMetrics: { scope: { name: string }; metrics: SdkMetric[] }[] };
  errors: unknown[];
}

/** For the `metricProducers` of an OpenTelemetry `MetricReader`. */
export interface MetricProducer {
  collect(): Promise<SdkCollection>;
}

const DELTA = 0;
const CUMULATIVE = 1;
const DOUBLE = 1;
const EXPONENTIAL_HISTOGRAM = 1;
const NO_RESOURCE: SdkResource = { attributes: {}, merge: (other) => other ?? NO_RESOURCE, getRawAttributes: () => [] };

/** Gives a reader the registry's series as exponential histograms. It takes nothing out, so others can read it too. */
export function metricProducer(registry: Registry<AnySketch>, options?: MetricProducerOptions): MetricProducer {
  if (!(registry instanceof Registry)) throw invalidValue("metricProducer's first argument", 'a Registry', registry);
  const given = checkOptions('metricProducer', options, ['temporality', 'units', 'help', 'round']);
  const isDelta = checkChoice('temporality', given.temporality ?? 'cumulative', ['delta', 'cumulative']) === 'delta';
  const round = checkChoice('round', given.round ?? false, [true, false]);
  const { readers } = registry;
  if (!isDelta) readers.keepTotals();
  const read: () => Steps<Series[]> = isDelta ? readers.follow() : () => readers.totals();
  const names = new Names(NAME_RULES);

  function* collect(): Steps<SdkCollection> {
    const families = yield* byMetric((yield* read()).filter(({ sketch }) => sketch.count > 0));
    const metrics: SdkMetric[] = [];
    const errors: unknown[] = [];
    for (const [name, family] of families) {
      try {
        const dataPoints: SdkPoint[] = [];
        for (const point of yield* pointsOf(name, family, round))
          yield void dataPoints.push(asSdk(point, readers.now()));
        const [description, unit] = [given.help, given.units].map((texts) => wellFormed(textFor(texts, name) ?? ''));
        metrics.push({
          descriptor: { name: wellFormed(name) === name ? name : names.of(name), description, unit, valueType: DOUBLE },
          aggregationTemporality: isDelta ? DELTA : CUMULATIVE,
          dataPointType: EXPONENTIAL_HISTOGRAM,
          dataPoints,
        });
      } catch (error) {
        // The reader logs it, and the other metrics still go out.
        errors.push(error);
      }
    }
    const scopeMetrics = metrics.length > 0 ? [{ scope: { name: 'ogive' }, metrics }] : [];
    return { resourceMetrics: { resource: NO_RESOURCE, scopeMetrics }, errors };
  }
  return { collect: () => paced(collect()) };
}

function asSdk({ attributes, value, startTime = 0, endTime }: Point, now: number): SdkPoint {
  const { count, zeroCount, zeroThreshold: _, positive, negative, ...rest } = value;
  const buckets = ({ offset, bucketCounts }: OtlpBuckets): SdkBuckets => ({
    offset,
    bucketCounts: bucketCounts.map(Number),
  });
  return {
    startTime: asSdkTime(startTime),
    endTime: asSdkTime(endTime ?? Math.max(now, startTime)),
    attributes: Object.fromEntries(attributes),
    value: {
      ...rest,
      count: Number(count),
      zeroCount: Number(zeroCount),
      positive: buckets(positive),
      negative: buckets(negative),
    },
  };
}

function asSdkTime(milliseconds: number): SdkTime {
  const seconds = Math.floor(milliseconds / 1000);
  return [seconds, 1e6 * (milliseconds - 1000 * seconds)];
}
