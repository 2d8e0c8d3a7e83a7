// A store keeps a deduplication key for each batch: its id, with the places of the series that were counted, as ranges
// such as "0-40,40-52,". The stored name of those ranges is `receipt`.
// Payloads of one batch can overlap, if it is sent whole and also split. The Redis script reads the same text.
import { OgiveError } from '@ogive/core';
import type { BatchData, SeriesRecord } from '@ogive/telemetry';

export const MAX_RANGES_LENGTH = 2 ** 16;

export function batchId({ sequence, source }: Pick<BatchData, 'sequence' | 'source'>): string {
  return `${sequence} ${source}`;
}

export function isCountedRanges(text: unknown): text is string {
  return typeof text === 'string' && text.replace(/\d{1,8}-\d{1,8},/g, '') === '';
}

/** The `counted` ranges of a batch, with those of one more payload. Payloads that come in order make one range. */
export function withRange(counted: string, { first, records }: BatchData): string {
  const [meeting, end] = [`-${first},`, `-${first + records.length},`];
  return counted.endsWith(meeting) ? counted.slice(0, -meeting.length) + end : `${counted}${first}${end}`;
}

/** What a payload counts towards `maxReceipts`. One that can be revised is kept whole, and counts by its size. */
export function weightOf({ source, revision, records }: BatchData): number {
  const kept = revision === undefined ? [] : records;
  return Math.ceil(
    kept.reduce((bytes, record) => bytes + record.key.length + record.bytes.length, source.length) / 128,
  );
}

export function tooScattered(): OgiveError {
  return new OgiveError(
    'LIMIT_EXCEEDED',
    'The batch has come in thousands of pieces, out of order. Send them in order.',
  );
}

/** The records of `batch` that are not among the `counted` ranges. */
export function uncounted({ first, records }: BatchData, counted: string): readonly SeriesRecord[] {
  if (counted === '') return records;
  const ranges = Array.from(counted.matchAll(/(\d+)-(\d+),/g), ([, start, end]) => [Number(start), Number(end)]);
  const overlapping = ranges.filter(([start, end]) => start < first + records.length && end > first);
  return records.filter(
    (_, index) => !overlapping.some(([start, end]) => start <= first + index && first + index < end),
  );
}
