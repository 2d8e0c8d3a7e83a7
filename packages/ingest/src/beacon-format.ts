// What `Beacon` sends: a line of JSON that names the series, and then their raw values. See docs/format.md.
import { checkVersion, corrupt, type Format, show, TDigest } from '@ogive/core';
import { type BatchData, inSeries, isSource, type SeriesRecord, seriesKey } from '@ogive/telemetry';

const BEACON_FORMAT: Format = { name: 'ogive-beacon', version: 1, contents: 'a beacon', maxValues: 0 };
// Jest 30's jsdom hides TextEncoder, so importing this must not need it.
const START = Uint8Array.from(`["${BEACON_FORMAT.name}",`, (letter) => letter.charCodeAt(0));
const NEWLINE = 10;

export interface BeaconSeries {
  readonly name: string;
  readonly key: string;
  readonly values: number[];
}

/** Values that are not yet in sketches. */
export interface RawReport extends Pick<BatchData, 'source' | 'sequence'> {
  readonly size: number;
  /** Checks the series, which is the part of the work that grows with them. */
  columns(): BeaconSeries[];
}

export function isBeacon(bytes: Uint8Array): boolean {
  return START.every((byte, index) => bytes[index] === byte);
}

export function decodeBeacon(bytes: Uint8Array): RawReport {
  const end = bytes.indexOf(NEWLINE);
  if (end < 0) throw corrupt('the beacon is cut short');
  let head: unknown[];
  try {
    head = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes.subarray(0, end)));
  } catch (cause) {
    throw corrupt("the beacon's first line is not JSON", cause);
  }
  const [, version, source, sequence, ...series] = head;
  checkVersion(BEACON_FORMAT, version);
  if (!isSource(source)) throw corrupt(`source is ${show(source)}`);
  if (typeof sequence !== 'number' || !Number.isSafeInteger(sequence) || sequence < 0) {
    throw corrupt(`sequence is ${show(sequence)}`);
  }
  const values = new DataView(bytes.buffer, bytes.byteOffset + end + 1, bytes.length - end - 1);
  return { source, sequence, size: series.length, columns: () => readColumns(series, values) };
}

export function sketched({ name, key, values }: BeaconSeries): SeriesRecord {
  const digest = new TDigest();
  inSeries(name, () => digest.insertMany(values));
  return { name, key, bytes: digest.toBytes() };
}

/** A beacon does not sort tags, so one series can come in several rows. */
function readColumns(series: readonly unknown[], bytes: DataView): BeaconSeries[] {
  const columns = new Map<string, BeaconSeries>();
  let position = 0;
  for (const row of series) {
    const [name, tags, count, width] = Array.isArray(row) && row.length === 4 ? row : [];
    if (!Number.isInteger(count) || count < 1 || (width !== 4 && width !== 8)) {
      throw corrupt('a series is not a name, tags, a count, and a width of 4 or 8');
    }
    const key = seriesKey(name, tags);
    const column: BeaconSeries = columns.get(key) ?? { name, key, values: [] };
    columns.set(key, column);
    const end = position + count * width;
    if (end > bytes.byteLength) throw corrupt('the beacon is cut short');
    for (; position < end; position += width) {
      column.values.push(width === 4 ? bytes.getFloat32(position, true) : bytes.getFloat64(position, true));
    }
  }
  if (position < bytes.byteLength) throw corrupt("bytes follow the beacon's values");
  return [...columns.values()];
}
