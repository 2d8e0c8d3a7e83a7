// The points of an OTLP request's metrics, as series in each metric's own unit.
import { isRecord, OgiveError, show } from '@ogive/core';
import { histogramOfPoint, readNumber, readProtobufObject } from '@ogive/interop';
import { type SeriesRecord, type Steps, seriesKey } from '@ogive/telemetry';
import { attributesIn, type ReceivedMetric, type Reject } from './metrics.js';
import { type Conversion, conversionOf } from './units.js';

export interface ReceivedPoint extends SeriesRecord {
  /** In milliseconds since 1970, or 0 if it has none. */
  readonly time: number;
  readonly metric: Pick<ReceivedMetric, 'name' | 'tags'>;
}

export interface PointsListener {
  /** The unit in which a metric is stored, if it has one. */
  unitOf(name: string): string | undefined;
  readonly reject: Reject;
  /** Told of each point that is kept. */
  onPoint(point: ReceivedPoint): void;
}

/** An SDK's histogram has 160 by default. A store's work follows this number. */
const MAX_BUCKETS = 8192;

/** Gives the listener the points that have values. One that is bad is rejected alone. */
export function* readPoints(metrics: readonly ReceivedMetric[], { unitOf, reject, onPoint }: PointsListener): Steps {
  for (const { points, unit, ...metric } of metrics) {
    const stored = (typeof metric.name === 'string' && unitOf(metric.name)) || unit;
    const conversion = conversionOf(unit || stored, stored);
    if (!conversion) {
      const cause = `The metric ${show(metric.name)} is kept in ${show(stored)}, and ${show(unit)} does not convert to that`;
      reject(points.length, `${cause}. Give it another name, or delete the metric.`, metric);
      continue;
    }
    for (const given of points) {
      try {
        const point = yield* pointOf(metric, readProtobufObject('a point', given), conversion);
        if (point) onPoint(point);
      } catch (error) {
        if (!(error instanceof OgiveError) || error.code.endsWith('UNAVAILABLE')) throw error;
        reject(1, `In ${show(metric.name)}: ${error.message}`, metric);
      }
      yield;
    }
  }
}

function* pointOf(
  metric: ReceivedPoint['metric'],
  point: Record<string, unknown>,
  conversion: Conversion,
): Steps<ReceivedPoint | undefined> {
  const key = keyOf(metric, yield* attributesIn(point));
  const tooLarge = (): OgiveError =>
    new OgiveError('LIMIT_EXCEEDED', `A point has over ${MAX_BUCKETS} buckets, or a count past 2^53.`);
  // Empty buckets at the ends are allowed for, and a list far past the limit is not read at all.
  const lists = [point.positive, point.negative].flatMap((side) => (isRecord(side) ? Object.values(side) : []));
  if (lists.some((list) => Array.isArray(list) && list.length > 8 * MAX_BUCKETS)) throw tooLarge();
  const histogram = histogramOfPoint(point, conversion);
  const finer = conversion.times === conversion.over ? 1 : 2;
  if (histogram.options.maxBuckets > finer * MAX_BUCKETS || histogram.count > 2 ** 53) throw tooLarge();
  const time = Math.floor(readNumber('timeUnixNano', point.timeUnixNano ?? 0) / 1e6);
  return histogram.count > 0
    ? { name: metric.name as string, key, time, metric, bytes: histogram.toBytes() }
    : undefined;
}

function keyOf({ name, tags }: ReceivedPoint['metric'], attributes: ReceivedMetric['tags']): string {
  try {
    return seriesKey(name, { ...tags, ...attributes });
  } catch {
    // A series at the limits of a key goes without its version and environment, as in earlier releases.
    return seriesKey(name, { 'service.name': tags['service.name'], ...attributes });
  }
}
