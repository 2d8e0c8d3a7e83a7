import { type Bytes, corrupt, type Format, isFiniteNumber, seal, show, unseal, versionOf } from '@ogive/core/parts';
import type { Exemplar } from './metrics/exemplars.js';
import { MAX_RECORDS, readRecords, type SeriesRecord, writeRecords } from './records.js';
import type { Declaration } from './series/series.js';
import type { Window } from './windows/window-options.js';

export const REGISTRY_FORMAT: Format = {
  name: 'ogive-registry',
  version: 2,
  contents: 'a registry',
  maxValues: 8 * MAX_RECORDS,
};

/** The values of one slice of a window, which began `age` milliseconds before they were written. */
export interface StoredSlice {
  readonly age: number;
  readonly bytes: Uint8Array;
}

export interface TimedRecord extends SeriesRecord {
  /** The slices of the series' window, if its registry has a window. */
  readonly slices?: readonly StoredSlice[];
}

export interface Annotations {
  readonly declarations: readonly (readonly [name: string, Declaration])[];
  readonly exemplars: readonly (readonly [key: string, readonly Exemplar[]])[];
}

/** Series, with what is known of their time. */
export interface Contents {
  readonly records: readonly TimedRecord[];
  readonly startTime?: number;
  /** When the series were written. */
  readonly time?: number;
  readonly window?: Window;
  /** The declarations and exemplars, which are not stored. */
  readonly annotations?: Annotations;
}

/** Encodes version 1, which has the series alone. */
export function encodeRecords(records: readonly SeriesRecord[]): Uint8Array<ArrayBuffer> {
  return seal({ ...REGISTRY_FORMAT, version: 1 }, [writeRecords(records)]);
}

/** Encodes version 2, which has the series with their times. */
export function encodeContents({ records, startTime, time, window }: Contents): Uint8Array<ArrayBuffer> {
  const rows = records.map(({ slices = [] }) => slices.flatMap(({ age, bytes }) => [age, bytes]));
  const recent = window ? [window.windowMs, window.slices, rows] : null;
  return seal(REGISTRY_FORMAT, [writeRecords(records), startTime, time, recent]);
}

/** Reads stored series. the sketches' bytes are views of the input, and are not checked here. */
export function decodeContents(input: Bytes): Contents {
  const fields = unseal(REGISTRY_FORMAT, input);
  const expected = versionOf(REGISTRY_FORMAT, input) === 1 ? 1 : 4;
  if (fields.length !== expected) {
    throw corrupt(`a registry has ${expected + 3} fields, but this has ${fields.length + 3}`);
  }
  const [series, startTime, time, recent] = fields;
  const records = readRecords(series);
  if (expected === 1) return { records };
  const times = { startTime: readTime('startTime', startTime), time: readTime('time', time) };
  if (recent === null) return { records, ...times };

  const [windowMs, slices, rows] = Array.isArray(recent) && recent.length === 3 ? recent : [];
  const isWindow = windowMs >= 1 && windowMs <= Number.MAX_SAFE_INTEGER && slices >= 1 && slices <= 10_000;
  if (!isWindow || typeof windowMs !== 'number' || !Number.isInteger(slices)) {
    throw corrupt('window is not a length, a number of slices and their values');
  }
  if (!Array.isArray(rows) || rows.length !== records.length) throw corrupt('window has not one row for each series');
  return {
    records: records.map((record, index) => ({ ...record, slices: readSlices(rows[index], slices) })),
    window: { windowMs, slices },
    ...times,
  };
}

export function decodeRecords(bytes: Bytes): readonly SeriesRecord[] {
  return decodeContents(bytes).records;
}

function readTime(name: string, time: unknown): number {
  if (Number.isSafeInteger(time)) return time as number;
  throw corrupt(`${name} is ${show(time)}, not a whole number of milliseconds`);
}

/**
 * Reads a series' time slices. slices that came from other registries lie at least half a slice apart, and one more is
 * open.
 */
function readSlices(row: unknown, slices: number): StoredSlice[] {
  const isPart = (part: unknown, index: number): boolean =>
    index % 2 ? ArrayBuffer.isView(part) : isFiniteNumber(part) && part >= 0;
  if (!Array.isArray(row) || row.length % 2 !== 0 || row.length > 4 * slices + 4 || !row.every(isPart)) {
    throw corrupt("window has a row that is not a list of slices' ages and sketches");
  }
  return Array.from({ length: row.length / 2 }, (_, pair) => ({ age: row[2 * pair], bytes: row[2 * pair + 1] }));
}
