// The body of a post to a collector, in any of its three forms, as a batch.
import { show } from '@ogive/core';
import {
  type BatchData,
  checkSketches,
  decodeBatch,
  parseKey,
  type Series,
  type SeriesRecord,
  type Steps,
} from '@ogive/telemetry';
import { decodeBeacon, isBeacon, sketched } from './beacon-format.js';
import { decodeJsonReport } from './json-report.js';
import { Refusal } from './refusal.js';

export interface ReportLimits {
  readonly maxSeries: number;
  /** The highest `maxBuckets` of one histogram. A few bytes can stand for that many, and a merge cannot pause. */
  readonly maxBucketsEach: number;
  readonly accept: ((series: Omit<Series, 'sketch'>) => boolean) | undefined;
}

/** A store's work for a histogram follows its `maxBuckets`. This is twice their default for each series allowed. */
const BUCKETS_PER_SERIES = 8192;
const BYTES_PER_STEP = 2 ** 14;

/** It goes by the first bytes, since curl sends any text as a form. Our binary formats start as a MessagePack array. */
export function formOf(body: Uint8Array): 'batch' | 'beacon' | 'json' {
  if (body[0] >> 4 === 0x9) return 'batch';
  return isBeacon(body) ? 'beacon' : 'json';
}

export function* batchIn(body: Uint8Array, limits: ReportLimits): Steps<BatchData> {
  const data = decodeBatch(body);
  checkSize(data.records.length, limits);
  checkAccepted(data.records, limits);
  const maxBuckets = BUCKETS_PER_SERIES * limits.maxSeries;
  let [buckets, checked] = [0, 0];
  for (const record of data.records) {
    const own = checkSketches({ records: [record] });
    if (own > limits.maxBucketsEach) {
      const excess = `The histogram of ${show(record.name)} has a maxBuckets of ${own}`;
      throw new Refusal(413, 'LIMIT_EXCEEDED', `${excess}, and the limit is ${limits.maxBucketsEach}.`);
    }
    buckets += own;
    if (buckets > maxBuckets) {
      const excess = `The histograms' maxBuckets add up to ${buckets} or more, and the limit is ${maxBuckets}`;
      throw new Refusal(413, 'LIMIT_EXCEEDED', `${excess}. Send fewer at a time, or raise the collector's maxSeries.`);
    }
    checked += record.bytes.length + own;
    if (checked < BYTES_PER_STEP) continue;
    checked = 0;
    yield;
  }
  return data;
}

/** A beacon's or a JSON report's values, in t-digests. They have no time of their own, and JSON has no `source`. */
export function* valuesIn(
  body: Uint8Array,
  given: { time: number; source: string },
  limits: ReportLimits,
): Steps<BatchData> {
  const { source, sequence, size, columns } = isBeacon(body)
    ? decodeBeacon(body)
    : decodeJsonReport(body, given.source);
  checkSize(size, limits);
  const series = columns();
  checkAccepted(series, limits);
  const records: SeriesRecord[] = [];
  for (const column of series) yield void records.push(sketched(column));
  return { source, sequence, startTime: given.time, time: given.time, first: 0, records };
}

function checkSize(series: number, { maxSeries }: ReportLimits): void {
  if (series <= maxSeries) return;
  throw new Refusal(413, 'LIMIT_EXCEEDED', `The batch has ${series} series, and the limit is ${maxSeries}.`);
}

function checkAccepted(series: readonly { key: string }[], { accept }: ReportLimits): void {
  const unexpected = accept && series.find(({ key }) => !accept(parseKey(key)));
  if (unexpected)
    throw new Refusal(400, 'SERIES_NOT_ACCEPTED', `The series ${show(unexpected.key)} is not accepted here.`);
}
