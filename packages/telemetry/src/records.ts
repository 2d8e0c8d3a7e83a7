// Series as they are stored: a key and a sketch's bytes.
import { type AnySketch, corrupt, fromBytes, show, withContext } from '@ogive/core/parts';
import { nameInStoredKey, parseKey, type Series } from './series/series.js';

export interface SeriesRecord {
  readonly name: string;
  readonly key: string;
  readonly bytes: Uint8Array;
}

/** The most series in any one piece of stored data. */
export const MAX_RECORDS = 2 ** 21;

/** The MessagePack field: keys and sketches in turn. */
export function writeRecords(records: readonly SeriesRecord[]): unknown[] {
  return records.flatMap(({ key, bytes }) => [key, bytes]);
}

/** Reads stored series. the sketches' bytes are views of the input, and are not checked here. */
export function readRecords(field: unknown): SeriesRecord[] {
  if (!Array.isArray(field) || field.length % 2 !== 0) throw corrupt('series is not a list of keys and sketches');
  return Array.from({ length: field.length / 2 }, (_, index) => {
    const key = field[2 * index];
    const bytes = field[2 * index + 1];
    const name = nameInStoredKey(key);
    if (!ArrayBuffer.isView(bytes)) throw corrupt(`the sketch of ${show(name)} is not binary`);
    return { name, key, bytes: bytes as Uint8Array };
  });
}

export function sketchOf({ name, bytes }: SeriesRecord): AnySketch {
  return inSeries(name, () => fromBytes(bytes));
}

export function seriesOf(record: SeriesRecord): Series {
  return { ...parseKey(record.key), sketch: sketchOf(record) };
}

/** The result of `action`, whose errors then name the metric. */
export function inSeries<T>(name: string, action: () => T): T {
  return withContext(() => `In ${show(name)}`, action);
}
