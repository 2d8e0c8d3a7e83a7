// The delta exponential histograms in an OTLP request, which are what a store can keep.
import { corrupt, isRecord, OgiveError, show } from '@ogive/core';
import { fromOtlpHistogram, readList, readNumber, readProtobufObject } from '@ogive/interop';
import { type SeriesRecord, type Steps, seriesKey } from '@ogive/telemetry';

export interface Point extends SeriesRecord {
  /** In milliseconds since 1970, or 0 if it has none. */
  readonly time: number;
  readonly unit: string;
}

export type Reject = (count: number, reason: string) => void;

const MAX_POINTS = 10_000;
/** An SDK's histogram has 160 by default. A store's work follows this number. */
const MAX_BUCKETS = 8192;
const DELTA: readonly unknown[] = [1, 'AGGREGATION_TEMPORALITY_DELTA'];
const KINDS = ['gauge', 'sum', 'histogram', 'exponentialHistogram', 'summary'];
const ONLY_DELTA_HISTOGRAMS =
  'Only delta exponential histograms are kept. To have an SDK send its histograms so, set ' +
  'OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE=delta and ' +
  'OTEL_EXPORTER_OTLP_METRICS_DEFAULT_HISTOGRAM_AGGREGATION=base2_exponential_bucket_histogram.';

type Message = Record<string, unknown>;

const listIn = (message: Message, name: string): Message[] => readList(name, message[name] ?? [], readProtobufObject);

/** The points that have values. One that is bad is rejected alone, and a request that is not OTLP throws. */
export function* pointsIn(request: unknown, reject: Reject): Steps<Point[]> {
  const root = readProtobufObject('the request', request);
  if (Object.keys(root).length > 0 && !('resourceMetrics' in root)) throw corrupt('the request has no resourceMetrics');
  const points: Point[] = [];
  let seen = 0;
  for (const group of listIn(root, 'resourceMetrics')) {
    const service = tagsIn(readProtobufObject('resource', group.resource ?? {}))['service.name'];
    for (const metric of listIn(group, 'scopeMetrics').flatMap((scope) => listIn(scope, 'metrics'))) {
      const kind = KINDS.find((each) => isRecord(metric[each]));
      const data = kind ? readProtobufObject(kind, metric[kind]) : {};
      const given = readList('dataPoints', data.dataPoints ?? [], (_, point) => point);
      if (kind !== 'exponentialHistogram' || !DELTA.includes(data.aggregationTemporality)) {
        yield reject(given.length, ONLY_DELTA_HISTOGRAMS);
        continue;
      }
      seen += given.length;
      if (seen > MAX_POINTS)
        throw new OgiveError('LIMIT_EXCEEDED', `The request has over ${MAX_POINTS} histogram points.`);
      for (const point of given) {
        try {
          points.push(...pointOf(metric, readProtobufObject('a point', point), service));
        } catch (error) {
          if (!(error instanceof OgiveError) || error.code.endsWith('UNAVAILABLE')) throw error;
          reject(1, `In ${show(metric.name)}: ${error.message}`);
        }
        yield;
      }
    }
  }
  return points;
}

function pointOf({ name, unit }: Message, point: Message, service: string | undefined): Point[] {
  const key = seriesKey(name, { 'service.name': service, ...tagsIn(point) });
  const histogram = fromOtlpHistogram(point);
  if (histogram.options.maxBuckets > MAX_BUCKETS || histogram.count > 2 ** 53) {
    throw new OgiveError('LIMIT_EXCEEDED', `A point has over ${MAX_BUCKETS} buckets, or a count past 2^53.`);
  }
  const time = Math.floor(readNumber('timeUnixNano', point.timeUnixNano ?? 0) / 1e6);
  const own = { name: name as string, key, time, unit: typeof unit === 'string' ? unit : '' };
  return histogram.count > 0 ? [{ ...own, bytes: histogram.toBytes() }] : [];
}

function tagsIn(message: Message): Record<string, string | undefined> {
  return Object.fromEntries(
    listIn(message, 'attributes').map(({ key, value }) => [scalarText(key) ?? '', textOf(value)]),
  );
}

/** A list's items are joined by commas. Bytes and maps make no tag. */
function textOf(value: unknown): string | undefined {
  const plainText = ({ stringValue, boolValue, intValue, doubleValue }: Message): string | undefined =>
    scalarText(stringValue ?? boolValue ?? intValue ?? doubleValue);
  const any = readProtobufObject("an attribute's value", value ?? {});
  return isRecord(any.arrayValue) ? listIn(any.arrayValue, 'values').map(plainText).join() : plainText(any);
}

function scalarText(value: unknown): string | undefined {
  if (typeof value === 'object' && value !== null) throw corrupt(`an attribute has ${show(value)} in place of text`);
  return value === undefined || value === null ? undefined : String(value);
}
