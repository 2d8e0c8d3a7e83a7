import { COUNT, corrupt, decodeBytes, type Format, OgiveError, seal, show, unseal } from '@ogive/core/parts';
import { inSeries, MAX_RECORDS, readRecords, type SeriesRecord, writeRecords } from './records.js';
import type { Annotations } from './registry-format.js';

export const BATCH_FORMAT: Format = {
  name: 'ogive-batch',
  version: 1,
  contents: 'a batch',
  maxValues: 2 * MAX_RECORDS + 16,
};

export const MAX_SOURCE_LENGTH = 256;
/** The latest time of a batch, in milliseconds since 1970: the end of a `Date`'s range. */
const MAX_TIME = 8.64e15;

export interface BatchData {
  readonly source: string;
  readonly sequence: number;
  readonly startTime: number;
  readonly time: number;
  /** The place of the first record in the batch that this one was split from; else 0. */
  readonly first: number;
  readonly records: readonly SeriesRecord[];
  /**
   * The batch's revision, which a collector sets and which is not stored. A batch that comes again with a higher one
   * takes this one's place.
   */
  readonly revision?: number;
  /**
   * Whether the batch's time agrees with the store's clock as that was before it leapt. A collector sets this, and it
   * is not stored.
   */
  readonly isBySteadyClock?: boolean;
  /** The bytes that all of this was decoded from, if it was, which saves encoding it again. */
  readonly encoded?: Uint8Array;
  /** The declarations and exemplars of a batch that came straight from a registry. They are not stored. */
  readonly annotations?: Annotations;
}

export function encodeBatch({ source, sequence, startTime, time, first, records }: BatchData): Uint8Array<ArrayBuffer> {
  return seal(BATCH_FORMAT, [source, sequence, startTime, time, first, writeRecords(records)]);
}

/** Decodes a batch. the sketches' bytes are views of the input. {@link checkSketches} checks them. */
export function decodeBatch(bytes: Uint8Array): BatchData {
  const fields = unseal(BATCH_FORMAT, bytes);
  if (fields.length !== 6) throw corrupt(`a batch has 9 fields, but this has ${fields.length + 3}`);
  const [source, sequence, startTime, time, first, series] = fields;
  if (!isSource(source)) throw corrupt(`source is ${show(source)}, not 1 to ${MAX_SOURCE_LENGTH} characters`);
  return {
    source,
    sequence: integer('sequence', sequence, 0, Number.MAX_SAFE_INTEGER),
    startTime: integer('startTime', startTime, -MAX_TIME, MAX_TIME),
    time: integer('time', time, startTime as number, MAX_TIME),
    first: integer('first', first, 0, MAX_RECORDS),
    records: readRecords(series),
    encoded: bytes,
  };
}

/**
 * Whether `source` can name a registry. control characters, lone surrogates and a leading byte-order mark would not
 * survive every store.
 */
export function isSource(source: unknown): source is string {
  return typeof source === 'string' && source.length <= MAX_SOURCE_LENGTH && /^[^\p{Cc}\p{Cs}\uFEFF]+$/u.test(source);
}

/**
 * Refuses a batch with a sketch that is invalid, or that could make later merges fail. Gives the
 * `maxBuckets` of its histograms added up: two of one value each can merge into one of that length.
 */
export function checkSketches({ records }: Pick<BatchData, 'records'>): number {
  let buckets = 0;
  for (const record of records) {
    const { config, state, skipped } = inSeries(record.name, () => decodeBytes(record.bytes));
    if (state[COUNT] > 2 ** 53 || skipped > 2 ** 32) {
      throw new OgiveError(
        'LIMIT_EXCEEDED',
        `${show(record.name)} has a count past 2^53, or skipped past 2^32, in one batch.`,
      );
    }
    buckets += Number(config.options.maxBuckets ?? 0);
  }
  return buckets;
}

function integer(name: string, value: unknown, min: number, max: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
  throw corrupt(`${name} is ${show(value)}, not an integer from ${min} to ${max}`);
}

/** 96 random bits. `crypto.randomUUID` is missing on pages that are not served securely. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (word) => word.toString(36).padStart(7, '0')).join('');
}
