// A receipt lists the places in one batch whose series a store has counted, as ranges such as "0-40,40-52,".
// Payloads of one batch can overlap, if it is sent whole and also split. The Redis script reads the same text.
import type { BatchData, SeriesRecord } from '@ogive/telemetry';

export function batchId({ sequence, source }: BatchData): string {
  return `${sequence} ${source}`;
}

export function isReceipt(text: unknown): text is string {
  return typeof text === 'string' && text.replace(/\d{1,8}-\d{1,8},/g, '') === '';
}

export function withRange(receipt: string, { first, records }: BatchData): string {
  return `${receipt}${first}-${first + records.length},`;
}

/** The records of `batch` that are not on `receipt`. */
export function uncounted({ first, records }: BatchData, receipt: string): readonly SeriesRecord[] {
  if (receipt === '') return records;
  const ranges = Array.from(receipt.matchAll(/(\d+)-(\d+),/g), ([, start, end]) => [Number(start), Number(end)]);
  const overlapping = ranges.filter(([start, end]) => start < first + records.length && end > first);
  return records.filter(
    (_, index) => !overlapping.some(([start, end]) => start <= first + index && first + index < end),
  );
}
