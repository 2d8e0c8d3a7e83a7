import { corrupt, type Format, seal, show, unseal } from '@ogive/core';
import { readRecords, type SeriesRecord, sketchOf, writeRecords } from '@ogive/telemetry';
import { isReceipt } from './receipts.js';

const SNAPSHOT_FORMAT: Format = { name: 'ogive-store', version: 1, contents: 'a store snapshot', maxValues: 2 ** 26 };

export interface WindowData {
  readonly start: number;
  /** By batch id. */
  readonly receipts: Map<string, string>;
  readonly records: readonly SeriesRecord[];
}

export function encodeSnapshot(windowMs: number, windows: readonly WindowData[]): Uint8Array<ArrayBuffer> {
  const rows = windows.map(({ start, receipts, records }) => [start, [...receipts].flat(), writeRecords(records)]);
  return seal(SNAPSHOT_FORMAT, [windowMs, rows]);
}

/** Everything is checked, and nothing refers to the input afterwards. */
export function decodeSnapshot(bytes: unknown): { windowMs: number; windows: WindowData[] } {
  const [windowMs, rows, ...extra] = unseal(SNAPSHOT_FORMAT, bytes);
  if (typeof windowMs !== 'number' || !Number.isSafeInteger(windowMs) || windowMs < 1) {
    throw corrupt(`windowMs is ${show(windowMs)}`);
  }
  if (!Array.isArray(rows) || extra.length > 0) throw corrupt('windows is not one list');

  let previous = Number.NEGATIVE_INFINITY;
  const windows = rows.map((row: unknown): WindowData => {
    const [start, pairs, series] = Array.isArray(row) && row.length === 3 ? row : [];
    if (!Number.isSafeInteger(start) || start % windowMs !== 0 || start <= previous) {
      throw corrupt(`a window's start is ${show(start)}`);
    }
    previous = start;
    const isPairs = Array.isArray(pairs) && pairs.length % 2 === 0;
    if (!isPairs || !pairs.every((item, index) => (index % 2 ? isReceipt(item) : typeof item === 'string'))) {
      throw corrupt('receipts is not a list of batch ids and ranges');
    }
    const receipts = new Map<string, string>();
    for (let index = 0; index < pairs.length; index += 2) receipts.set(pairs[index], pairs[index + 1]);
    return {
      start,
      receipts,
      records: readRecords(series).map((record) => ({ ...record, bytes: sketchOf(record).toBytes() })),
    };
  });
  return { windowMs, windows };
}
