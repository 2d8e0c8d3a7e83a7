import { asUint8Array, type Bytes, brand, checkRange, hasName, isBytes, OgiveError, show } from '@ogive/core/parts';
import { BATCH_FORMAT, type BatchData, checkSketches, decodeBatch, encodeBatch } from './batch-format.js';
import { type SeriesRecord, seriesOf } from './records.js';
import { type Contents, decodeContents, REGISTRY_FORMAT } from './registry-format.js';
import type { Series } from './series/series.js';

/** The most that MessagePack's headers add to a record, and that splitting adds to the frame. */
const RECORD_OVERHEAD = 8;
const FRAME_GROWTH = 8;

/**
 * What a registry gathered in one interval. It never changes, so it can be sent again until it is
 * acknowledged: a store counts each source and sequence once.
 */
export class Batch implements Iterable<Series> {
  static {
    brand(Batch.prototype, 'Batch');
  }

  /** @internal */
  readonly data: BatchData;

  /** @internal */
  static of(data: BatchData): Batch {
    return Object.assign(Object.create(Batch.prototype), { data });
  }

  private constructor() {
    throw new OgiveError('INVALID_VALUE', 'A batch comes from registry.drain() or Batch.fromBytes().');
  }

  /**
   * The batch, or the part of one, in `bytes`. Every sketch in it is checked.
   * @throws `CORRUPT_DATA` for damaged bytes, and `UNSUPPORTED_VERSION` for those of a later release.
   */
  static fromBytes(bytes: Bytes): Batch {
    const data = decodeBatch(new Uint8Array(asUint8Array(BATCH_FORMAT, bytes)));
    checkSketches(data);
    return Batch.of(data);
  }

  /** The name of the registry that the batch came from. */
  get source(): string {
    return this.data.source;
  }

  /** The batch's number: 0 for a registry's first, then one more each time. */
  get sequence(): number {
    return this.data.sequence;
  }

  /** When the interval began, in milliseconds since 1970. */
  get startTime(): number {
    return this.data.startTime;
  }

  /** When the interval ended, in milliseconds since 1970. */
  get time(): number {
    return this.data.time;
  }

  /** The number of series. Those with no values in the interval are left out. */
  get size(): number {
    return this.data.records.length;
  }

  /** Each series, with a copy of its sketch. */
  *[Symbol.iterator](): Iterator<Series> {
    const times = { startTime: { value: this.startTime }, endTime: { value: this.time } };
    const declarations = new Map(this.data.annotations?.declarations);
    for (const record of this.data.records) {
      yield Object.defineProperties(seriesOf(record), {
        ...times,
        declaration: { value: declarations.get(record.name) },
      });
    }
  }

  /** The batch as bytes, for a collector, a store or `Batch.fromBytes`. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return encodeBatch(this.data);
  }

  /**
   * The batch as payloads of at most `maxBytes`, each a batch of some of the series; none if it is empty.
   * However a batch is split, and whichever payloads arrive twice, a store counts each series once.
   */
  split(maxBytes: number): Uint8Array<ArrayBuffer>[] {
    const { records } = this.data;
    const frame = frameBytes(this.data);
    const room = checkRange('maxBytes', maxBytes, 1, Number.POSITIVE_INFINITY) - frame;
    const large = records.find((record) => sizeOf(record) > room);
    if (!large) return splitBatch(this.data, maxBytes, records.length);
    const need = `${show(large.name)} alone needs a payload of ${sizeOf(large) + frame} bytes`;
    throw new OgiveError('LIMIT_EXCEEDED', `${need}, and the limit is ${maxBytes}. Raise it, or use a smaller sketch.`);
  }
}

/** Payloads within both limits. A series that is larger than `maxBytes` has one to itself. */
export function splitBatch(data: BatchData, maxBytes: number, maxSeries: number): Uint8Array<ArrayBuffer>[] {
  const { first, records } = data;
  const room = maxBytes - frameBytes(data);
  const starts: number[] = [];
  let used = 0;
  for (const [index, record] of records.entries()) {
    const size = sizeOf(record);
    if (index === 0 || used + size > room || index - starts[starts.length - 1] >= maxSeries) {
      starts.push(index);
      used = 0;
    }
    used += size;
  }
  return starts.map((start, part) =>
    encodeBatch({ ...data, first: first + start, records: records.slice(start, starts[part + 1]) }),
  );
}

function frameBytes(data: BatchData): number {
  return encodeBatch({ ...data, records: [] }).length + FRAME_GROWTH;
}

/** An upper bound on a record's encoded size. In UTF-8, a unit of text that is not ASCII takes up to three bytes. */
function sizeOf({ key, bytes }: SeriesRecord): number {
  return key.length + 2 * key.replace(/\p{ASCII}/gu, '').length + bytes.length + RECORD_OVERHEAD;
}

/** The contents of a batch or of its bytes, checked. */
export function batchData(batch: unknown): BatchData {
  if (isBytes(batch)) return Batch.fromBytes(batch).data;
  if (!(batch instanceof Batch)) {
    throw new OgiveError('INVALID_VALUE', `Expected a batch or its bytes, but got ${show(batch)}.`);
  }
  // A batch from another copy of this package may hold its data differently.
  if (Object.getPrototypeOf(batch) === Batch.prototype) return batch.data;
  return { ...Batch.fromBytes(batch.toBytes()).data, revision: batch.data?.revision };
}

/** What the bytes of a registry or of a batch hold. */
export function contentsOfBytes(input: unknown): Contents {
  const bytes = asUint8Array(REGISTRY_FORMAT, input);
  return hasName(BATCH_FORMAT, bytes) ? batchData(bytes) : decodeContents(bytes);
}
