import { checkChoice, checkOptions, checkRange } from '@ogive/core';
import type { OtlpHistogramPoint } from '@ogive/interop';
import { atOnce, Registry, type Tags } from '@ogive/telemetry';
import { byMetric, type Exportable, inOrderOfNames, seriesIn, textFor, wellFormed } from '../families.js';
import { Names } from '../names.js';
import { type Attributes, attributesOf, NAME_RULES, pointsOf } from './points.js';

export interface OtlpOptions {
  /** The resource's attributes, such as `{ 'service.name': 'checkout' }`. */
  readonly resource?: Tags;
  /** A unit for each metric, by its name, such as `ms`. */
  readonly units?: Readonly<Record<string, string>>;
  /** By default, `cumulative` for a registry, and `delta` for anything else. */
  readonly temporality?: 'delta' | 'cumulative';
  /** Milliseconds since 1970. By default, those of the registry, the batch or the query's windows, or else now. */
  readonly startTime?: number;
  readonly time?: number;
  /** Round fractional weights, which OTLP cannot hold, in place of refusing them. */
  readonly round?: boolean;
}

export interface OtlpAttribute {
  key: string;
  value: { stringValue: string };
}

export interface OtlpMetric {
  name: string;
  unit?: string;
  exponentialHistogram: {
    aggregationTemporality: 1 | 2;
    dataPoints: (OtlpHistogramPoint & {
      attributes: OtlpAttribute[];
      startTimeUnixNano: string;
      timeUnixNano: string;
    })[];
  };
}

/** The JSON body of a POST to an OTLP/HTTP endpoint's `/v1/metrics`. */
export interface OtlpRequest {
  resourceMetrics: {
    resource: { attributes: OtlpAttribute[] };
    scopeMetrics: { scope: { name: string }; metrics: OtlpMetric[] }[];
  }[];
}

/** `series`, whose sketches must be t-digests or exponential histograms, as an OTLP request. */
export function toOtlp(series: Exportable, options?: OtlpOptions): OtlpRequest {
  const given = checkOptions('toOtlp', options, ['resource', 'units', 'temporality', 'startTime', 'time', 'round']);
  const registry = series instanceof Registry ? series : undefined;
  const { temporality = registry ? 'cumulative' : 'delta' } = given;
  const aggregationTemporality = checkChoice('temporality', temporality, ['delta', 'cumulative']) === 'delta' ? 1 : 2;
  for (const name of ['startTime', 'time']) if (given[name] !== undefined) nanoseconds(name, given[name]);
  const now = registry?.readers?.now() ?? Date.now();
  const families = atOnce(byMetric(seriesIn(series)));
  const names = new Names(NAME_RULES);
  atOnce(names.learn(families.map(([name]) => name)));

  const metrics = inOrderOfNames(families).map(([name, family]): OtlpMetric => {
    const dataPoints = atOnce(pointsOf(name, family, options?.round)).map((point) => {
      const { startTime: knownStart = registry?.startTime, endTime = Math.max(now, knownStart ?? now) } = point;
      const { time = endTime, startTime = knownStart ?? time } = given;
      const times = { startTimeUnixNano: nanoseconds('startTime', startTime), timeUnixNano: nanoseconds('time', time) };
      return { attributes: asOtlp(point.attributes), ...times, ...point.value };
    });
    const unit = textFor(given.units, name);
    return {
      name: names.of(name),
      ...(unit === undefined ? {} : { unit: wellFormed(unit) }),
      exponentialHistogram: { aggregationTemporality, dataPoints },
    };
  });
  const resource = { attributes: asOtlp(attributesOf(given.resource)) };
  return { resourceMetrics: [{ resource, scopeMetrics: [{ scope: { name: 'ogive' }, metrics }] }] };
}

function asOtlp(attributes: Attributes): OtlpAttribute[] {
  return attributes.map(([key, stringValue]) => ({ key, value: { stringValue } }));
}

function nanoseconds(name: string, milliseconds: unknown): string {
  return String(BigInt(Math.round(checkRange(name, milliseconds, 0, 9e12) * 1000)) * 1000n);
}
