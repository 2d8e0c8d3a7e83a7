import { checkChoice, checkOptions, checkRange, OgiveError, show } from '@ogive/core';
import { type OtlpHistogramPoint, toOtlpHistogram } from '@ogive/interop';
import { Batch, inSeries, Registry, type Tags, tagPairs } from '@ogive/telemetry';
import { byMetric, type Exportable, textFor } from './families.js';

export interface OtlpOptions {
  /** The resource's attributes, such as `{ 'service.name': 'checkout' }`. */
  readonly resource?: Tags;
  /** A unit for each metric, by its name, such as `ms`. */
  readonly units?: Readonly<Record<string, string>>;
  /** By default, `cumulative` for a registry, and `delta` for anything else. */
  readonly temporality?: 'delta' | 'cumulative';
  /** Milliseconds since 1970. By default, those of the batch or the registry, or else now. */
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

/** `series`, whose sketches must be exponential histograms, as an OTLP request. Nothing is lost. */
export function toOtlp(series: Exportable, options?: OtlpOptions): OtlpRequest {
  const given = checkOptions('toOtlp', options, ['resource', 'units', 'temporality', 'startTime', 'time', 'round']);
  const source: unknown = series;
  const { time = source instanceof Batch ? source.time : Date.now() } = given;
  const { startTime = source instanceof Batch || source instanceof Registry ? source.startTime : time } = given;
  const { temporality = source instanceof Registry ? 'cumulative' : 'delta' } = given;
  const aggregationTemporality = checkChoice('temporality', temporality, ['delta', 'cumulative']) === 'delta' ? 1 : 2;
  const times = { startTimeUnixNano: nanoseconds('startTime', startTime), timeUnixNano: nanoseconds('time', time) };

  const metrics = byMetric(series).map(([name, family]): OtlpMetric => {
    const dataPoints = family.map(({ tags, sketch }) => {
      if (sketch.kind !== 'exponential-histogram') {
        const remedy = 'Use new Registry({ create: () => new ExponentialHistogram() })';
        throw new OgiveError('INCOMPATIBLE', `${show(name)} is a ${sketch.kind}, which OTLP cannot hold. ${remedy}.`);
      }
      const point = inSeries(name, () => toOtlpHistogram(sketch, { round: options?.round }));
      return { attributes: attributes(tags), ...times, ...point };
    });
    const unit = textFor(given.units, name);
    return {
      name,
      ...(unit === undefined ? {} : { unit }),
      exponentialHistogram: { aggregationTemporality, dataPoints },
    };
  });
  const resource = { attributes: attributes(given.resource) };
  return { resourceMetrics: [{ resource, scopeMetrics: [{ scope: { name: 'ogive' }, metrics }] }] };
}

function attributes(tags: unknown): OtlpAttribute[] {
  return tagPairs(tags).map(([key, stringValue]) => ({ key, value: { stringValue } }));
}

function nanoseconds(name: string, milliseconds: unknown): string {
  return String(BigInt(Math.round(checkRange(name, milliseconds, 0, 9e12) * 1000)) * 1000n);
}
