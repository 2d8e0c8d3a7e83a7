// The types here are what the OpenTelemetry SDK takes, so that ogive needs nothing from it.
import { type AnySketch, checkChoice, checkOptions, invalidValue, OgiveError } from '@ogive/core';
import type { OtlpBuckets } from '@ogive/interop';
import { isCurrent, paced, type Reader, Registry, type Steps } from '@ogive/telemetry';
import { byMetric, SERIES_PER_PART, wellFormed } from '../families.js';
import { Names } from '../names.js';
import { describe, type ExportedPoint, NAME_RULES, pointsOf, SKIPPED_SCOPE } from './points.js';
import { RisingCounts } from './rising-counts.js';

/** The options of {@link metricProducer}. */
export interface MetricProducerOptions {
  /** `cumulative` by default. A reader does not tell a producer what its exporter prefers, so give the same here. */
  readonly temporality?: 'delta' | 'cumulative' | undefined;
  /** A unit for each metric, by its name, such as `ms`. */
  readonly units?: Readonly<Record<string, string>> | undefined;
  /** A description for each metric, by its name. */
  readonly help?: Readonly<Record<string, string>> | undefined;
  /** Round fractional weights, which OTLP cannot hold, in place of reporting an error. */
  readonly round?: boolean | undefined;
}

type SdkTime = [seconds: number, nanoseconds: number];

interface SdkBuckets {
  offset: number;
  bucketCounts: number[];
}

interface SdkPoint {
  startTime: SdkTime;
  endTime: SdkTime;
  /** `http.response.status_code` is a number. */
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
  /** Gives the registry's series. The SDK's reader calls it. */
  collect(): Promise<SdkCollection>;
}

const DELTA = 0;
const CUMULATIVE = 1;
const DOUBLE = 1;
const EXPONENTIAL_HISTOGRAM = 1;
const SUM = 3;
const NO_RESOURCE: SdkResource = { attributes: {}, merge: (other) => other ?? NO_RESOURCE, getRawAttributes: () => [] };

/**
 * Gives a reader the registry's series as exponential histograms. It takes nothing out, so others can read it too.
 * After `close()`, the registry keeps nothing for it, and it collects nothing.
 */
export function metricProducer(
  registry: Registry<AnySketch>,
  options?: MetricProducerOptions,
): MetricProducer & { close(): void } {
  if (!(registry instanceof Registry)) throw invalidValue("metricProducer's first argument", 'a Registry', registry);
  const given = checkOptions('metricProducer', options, ['temporality', 'units', 'help', 'round']);
  const temporality = checkChoice('temporality', given.temporality ?? 'cumulative', ['delta', 'cumulative']);
  const aggregationTemporality: SdkMetric['aggregationTemporality'] = temporality === 'delta' ? DELTA : CUMULATIVE;
  const round = checkChoice('round', given.round ?? false, [true, false]);
  if (!isCurrent(registry)) {
    throw new OgiveError('INCOMPATIBLE', 'This registry is from an older copy of ogive. Upgrade that one.');
  }
  let reader: Reader | undefined = registry.open({ temporality });
  const rising = temporality === 'delta' ? undefined : new RisingCounts();
  const names = new Names(NAME_RULES);

  function* collect(): Steps<SdkCollection> {
    const families = yield* byMetric(reader ? yield* reader.read(SERIES_PER_PART) : []);
    const metrics: SdkMetric[] = [];
    const sums: object[] = [];
    const errors: unknown[] = [];
    for (const family of families) {
      try {
        const [dataPoints, counts]: [SdkPoint[], object[]] = [[], []];
        for (const point of yield* pointsOf(family, { round, rising, skipsEmpty: true })) {
          const converted = asSdk(point, registry.clockTime);
          if (converted.value.count > 0 || point.skipped === 0) dataPoints.push(converted);
          if (point.skipped > 0) counts.push({ ...converted, value: point.skipped });
          yield;
        }
        const name = wellFormed(family[0]) === family[0] ? family[0] : names.of(family[0]);
        const descriptor = { name, description: '', unit: '', valueType: DOUBLE } as const;
        const histogram = { descriptor: { ...descriptor, ...describe(family, given) }, aggregationTemporality };
        const sum = { descriptor: { ...descriptor, name: `${name}.skipped` }, aggregationTemporality };
        if (dataPoints.length > 0) metrics.push({ ...histogram, dataPointType: EXPONENTIAL_HISTOGRAM, dataPoints });
        if (counts.length > 0) sums.push({ ...sum, dataPointType: SUM, isMonotonic: true, dataPoints: counts });
      } catch (error) {
        // The reader logs it, and the other metrics still go out.
        errors.push(error);
      }
    }
    const scopeMetrics = metrics.length > 0 ? [{ scope: { name: 'ogive' }, metrics }] : [];
    if (sums.length > 0) scopeMetrics.push({ scope: { name: SKIPPED_SCOPE }, metrics: sums as SdkMetric[] });
    return { resourceMetrics: { resource: NO_RESOURCE, scopeMetrics }, errors };
  }
  return {
    collect: () => paced(collect()),
    close() {
      reader?.close();
      reader = undefined;
    },
  };
}

function asSdk({ attributes, value, startTime = 0, endTime }: ExportedPoint, now: number): SdkPoint {
  const { count, zeroCount, zeroThreshold: _, positive, negative, ...rest } = value;
  const buckets = ({ offset, bucketCounts }: OtlpBuckets): SdkBuckets => ({
    offset,
    bucketCounts: bucketCounts.map(Number),
  });
  return {
    startTime: asSdkTime(startTime),
    endTime: asSdkTime(endTime ?? Math.max(now, startTime)),
    attributes: Object.fromEntries(attributes) as SdkPoint['attributes'],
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
