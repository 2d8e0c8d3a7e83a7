import { checkChoice, checkOptions, checkRange } from '@ogive/core';
import type { OtlpHistogramPoint } from '@ogive/interop';
import { atOnce, Registry, type Tags } from '@ogive/telemetry';
import { byMetric, type Exportables, inOrderOfNames, listsIn, seriesIn, TotalsReaders } from '../families.js';
import { Names } from '../names.js';
import {
  type AttributePairs,
  attributesOf,
  describe,
  type ExportedPoint,
  NAME_RULES,
  pointsOf,
  SKIPPED_SCOPE,
} from './points.js';
import { RisingCounts } from './rising-counts.js';

/** The options of {@link toOtlp}. */
export interface OtlpOptions {
  /** The resource's attributes, such as `{ 'service.name': 'checkout' }`. */
  readonly resource?: Tags | undefined;
  /** A unit for each metric, by its name, such as `ms`. */
  readonly units?: Readonly<Record<string, string>> | undefined;
  /** By default, `cumulative` for a registry, and `delta` for anything else. */
  readonly temporality?: 'delta' | 'cumulative' | undefined;
  /** Milliseconds since 1970. By default, those of the registry, the batch or the query's windows, or else now. */
  readonly startTime?: number | undefined;
  /**
   * The end of the points' interval, in milliseconds since 1970. By default, that of the batch or the query's windows,
   * or else now.
   */
  readonly time?: number | undefined;
  /** Round fractional weights, which OTLP cannot hold, in place of refusing them. */
  readonly round?: boolean | undefined;
}

export interface OtlpAttribute {
  key: string;
  /** `http.response.status_code` has an `intValue` in place of a `stringValue`. */
  value: { stringValue: string; intValue?: string };
}

interface OtlpPoint {
  attributes: OtlpAttribute[];
  startTimeUnixNano: string;
  timeUnixNano: string;
}

export interface OtlpMetric {
  name: string;
  description?: string;
  unit?: string;
  /** The metrics of the scope `ogive.skipped` have this in place of a histogram. */
  sum?: { aggregationTemporality: 1 | 2; isMonotonic: true; dataPoints: (OtlpPoint & { asDouble: number })[] };
  exponentialHistogram: {
    aggregationTemporality: 1 | 2;
    dataPoints: (OtlpHistogramPoint & OtlpPoint)[];
  };
}

/** The JSON body of a POST to an OTLP/HTTP endpoint's `/v1/metrics`. */
export interface OtlpRequest {
  /** The one resource, with its attributes and its metrics. */
  resourceMetrics: {
    resource: { attributes: OtlpAttribute[] };
    scopeMetrics: { scope: { name: string }; metrics: OtlpMetric[] }[];
  }[];
}

/** All cumulative calls for one registry are one reader of it. */
const readers = new TotalsReaders();
const rising = new RisingCounts();

/** `series`, whose sketches must be t-digests or exponential histograms, as an OTLP request. */
export function toOtlp(series: Exportables, options?: OtlpOptions): OtlpRequest {
  const given = checkOptions('toOtlp', options, ['resource', 'units', 'temporality', 'startTime', 'time', 'round']);
  const lists = listsIn(series);
  const registry = lists[0] instanceof Registry ? lists[0] : undefined;
  const { temporality = registry ? 'cumulative' : 'delta' } = given;
  const aggregationTemporality = checkChoice('temporality', temporality, ['delta', 'cumulative']) === 'delta' ? 1 : 2;
  for (const name of ['startTime', 'time']) if (given[name] !== undefined) nanoseconds(name, given[name]);
  const now = registry?.clockTime ?? Date.now();
  const isCumulative = aggregationTemporality === 2;
  const parts = isCumulative ? atOnce(readers.read(lists)) : lists.map((list) => ({ series: seriesIn(list) }));
  const families = atOnce(byMetric(parts));
  const names = new Names(NAME_RULES);
  atOnce(names.learn(families.map(([name]) => name)));

  const frameOf = (point: ExportedPoint): OtlpPoint => {
    const { startTime: knownStart = registry?.startTime, endTime = Math.max(now, knownStart ?? now) } = point;
    const { time = endTime, startTime = knownStart ?? time } = given;
    return {
      attributes: asOtlp(point.attributes),
      startTimeUnixNano: nanoseconds('startTime', startTime),
      timeUnixNano: nanoseconds('time', time),
    };
  };
  const sums: OtlpMetric[] = [];
  const metrics = inOrderOfNames(families).map((family): OtlpMetric => {
    const name = names.of(family[0]);
    const points = atOnce(pointsOf(family, { round: options?.round, rising: isCumulative ? rising : undefined }));
    const counts = points.flatMap((point) => (point.skipped > 0 ? { ...frameOf(point), asDouble: point.skipped } : []));
    const sum = { aggregationTemporality, isMonotonic: true, dataPoints: counts };
    if (counts.length > 0) sums.push({ name: `${name}.skipped`, sum } as OtlpMetric);
    const dataPoints = points.map((point) => ({ ...frameOf(point), ...point.value }));
    return { name, ...describe(family, given), exponentialHistogram: { aggregationTemporality, dataPoints } };
  });
  const scopeMetrics = [{ scope: { name: 'ogive' }, metrics }];
  if (sums.length > 0) scopeMetrics.push({ scope: { name: SKIPPED_SCOPE }, metrics: sums });
  return { resourceMetrics: [{ resource: { attributes: asOtlp(attributesOf(given.resource)) }, scopeMetrics }] };
}

function asOtlp(attributes: AttributePairs): OtlpAttribute[] {
  return attributes.map(([key, value]) => ({
    key,
    value: (typeof value === 'string' ? { stringValue: value } : { intValue: String(value) }) as OtlpAttribute['value'],
  }));
}

function nanoseconds(name: string, milliseconds: unknown): string {
  return String(BigInt(Math.round(checkRange(name, milliseconds, 0, 9e12) * 1000)) * 1000n);
}
