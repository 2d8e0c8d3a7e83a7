// A snapshot is a head and any number of parts, each a frame, so that no limit of a frame is one of the store.
import { asUint8Array, corrupt, type Format, hasName, seal, show, unseal, versionOf } from '@ogive/core';
import { readRecords, type SeriesRecord, sketchOf, writeRecords } from '@ogive/telemetry';
import { isCountedRanges } from '../deduplication-keys.js';

const SNAPSHOT_FORMAT: Format = { name: 'ogive-store', version: 2, contents: 'a store snapshot', maxValues: 2 ** 26 };
const PART_FORMAT: Format = { ...SNAPSHOT_FORMAT, name: 'ogive-store-part', version: 1 };

const HEAD_NUMBERS = 4;
const HEAD_BYTES = 54;
const BIN32 = 0xc6;
const BIN32_HEADER_BYTES = 5;
const PART_BYTES = 2 ** 20;

export interface SnapshotHead {
  readonly windowMs: number;
  readonly closedBefore: number;
  readonly timesFloor: number;
}

export type SnapshotPart =
  | { readonly kind: 'series'; readonly start: number; readonly records: readonly SeriesRecord[] }
  | { readonly kind: 'receipts'; readonly start: number; readonly pairs: readonly [id: string, counted: string][] }
  | { readonly kind: 'times'; readonly pairs: readonly [id: string, time: number][] }
  | ({ readonly kind: 'revisable'; readonly start: number; readonly id: string } & Revisable);

export interface Revisable {
  readonly revision: number;
  readonly records: readonly SeriesRecord[];
}

/** The snapshot's bytes in pieces, each of which is encoded only when it is taken. */
export function* encodeSnapshot(
  { windowMs, closedBefore, timesFloor }: SnapshotHead,
  whole: readonly SnapshotPart[],
): Iterable<Uint8Array> {
  const parts = whole.flatMap(inPieces);
  const numbers = new DataView(new ArrayBuffer(8 * HEAD_NUMBERS));
  for (const [place, number] of [windowMs, closedBefore, timesFloor, parts.length].entries()) {
    numbers.setFloat64(8 * place, number, true);
  }
  yield seal(SNAPSHOT_FORMAT, [numbers]);
  for (const part of parts) {
    const frame = seal(PART_FORMAT, fieldsOf(part));
    yield Uint8Array.of(BIN32, frame.length >>> 24, frame.length >>> 16, frame.length >>> 8, frame.length);
    yield frame;
  }
}

/** Reads a snapshot. every part is checked as it is taken, and nothing refers to the input afterwards. */
export function decodeSnapshot(input: unknown): { head: SnapshotHead; parts: Iterable<SnapshotPart> } {
  const bytes = asUint8Array(SNAPSHOT_FORMAT, input);
  if (!hasName(SNAPSHOT_FORMAT, bytes) || versionOf(SNAPSHOT_FORMAT, bytes) !== 2) return decodeVersion1(bytes);
  const [numbers, ...extra] = unseal(SNAPSHOT_FORMAT, bytes.subarray(0, HEAD_BYTES));
  if (!ArrayBuffer.isView(numbers) || extra.length > 0) throw corrupt('the head is not four numbers');
  const view = new DataView(numbers.buffer, numbers.byteOffset, numbers.byteLength);
  const [windowMs, closedBefore, timesFloor, count] = [0, 1, 2, 3].map((place) => view.getFloat64(8 * place, true));
  if (![closedBefore, timesFloor].every((time) => time < Number.POSITIVE_INFINITY))
    throw corrupt('the head has a bad time');
  const head = { windowMs: readWindowMs(windowMs), closedBefore, timesFloor };
  return { head, parts: partsIn(bytes.subarray(HEAD_BYTES), count, windowMs) };
}

function* partsIn(bytes: Uint8Array, count: number, windowMs: number): Iterable<SnapshotPart> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let [position, found] = [0, 0];
  for (; position + BIN32_HEADER_BYTES <= bytes.length && bytes[position] === BIN32; found++) {
    const start = position + BIN32_HEADER_BYTES;
    position = start + view.getUint32(position + 1);
    yield readPart(unseal(PART_FORMAT, bytes.subarray(start, position)), windowMs);
  }
  if (found < count) throw corrupt(`the snapshot is cut short: it has ${found} of ${count} parts`);
  if (found !== count || position !== bytes.length) throw corrupt('bytes follow the last part of the snapshot');
}

function decodeVersion1(bytes: Uint8Array): { head: SnapshotHead; parts: SnapshotPart[] } {
  const [length, rows, ...extra] = unseal(SNAPSHOT_FORMAT, bytes);
  const windowMs = readWindowMs(length);
  if (!Array.isArray(rows) || extra.length > 0) throw corrupt('windows is not one list');
  let previous = Number.NEGATIVE_INFINITY;
  const parts = rows.flatMap((row: unknown) => {
    const [start, dedupKeys, series] = Array.isArray(row) && row.length === 3 ? row : [];
    if (!(start > previous)) throw corrupt(`a window's start is ${show(start)}`);
    previous = start;
    return [readPart(['receipts', start, dedupKeys], windowMs), readPart(['series', start, series], windowMs)];
  });
  const never = Number.NEGATIVE_INFINITY;
  return { head: { windowMs, closedBefore: never, timesFloor: never }, parts };
}

function fieldsOf(part: SnapshotPart): unknown[] {
  if (part.kind === 'times') return [part.kind, part.pairs.flat()];
  if (part.kind === 'receipts') return [part.kind, part.start, part.pairs.flat()];
  const revisable = part.kind === 'revisable' ? [part.id, part.revision] : [];
  return [part.kind, part.start, writeRecords(part.records), ...revisable];
}

function readPart(fields: unknown[], windowMs: number): SnapshotPart {
  const [kind, start, list, id, revision] = fields;
  const shape = `${show(kind)} of ${fields.length}`;
  if (kind === 'times' && fields.length === 2) {
    return { kind, pairs: readPairs(kind, start, (time): time is number => Number.isSafeInteger(time)) };
  }
  if (typeof start !== 'number' || !Number.isSafeInteger(start) || start % windowMs !== 0) {
    throw corrupt(`a window's start is ${show(start)}`);
  }
  if (kind === 'receipts' && fields.length === 3) return { kind, start, pairs: readPairs(kind, list, isCountedRanges) };
  const records = readRecords(list).map((record) => ({ ...record, bytes: sketchOf(record).toBytes() }));
  if (kind === 'series' && fields.length === 3) return { kind, start, records };
  if (kind === 'revisable' && fields.length === 5 && typeof id === 'string' && Number.isSafeInteger(revision)) {
    return { kind, start, records, id, revision: revision as number };
  }
  throw corrupt(`a part is ${shape} fields`);
}

function readPairs<T>(name: string, list: unknown, isValue: (value: unknown) => value is T): [string, T][] {
  const isPairs = Array.isArray(list) && list.length % 2 === 0;
  if (!isPairs || !list.every((item, index) => (index % 2 ? isValue(item) : typeof item === 'string'))) {
    throw corrupt(`${name} is not a list of batch ids and their ${name}`);
  }
  return Array.from({ length: list.length / 2 }, (_, pair) => [list[2 * pair], list[2 * pair + 1]]);
}

function readWindowMs(windowMs: unknown): number {
  if (typeof windowMs === 'number' && Number.isSafeInteger(windowMs) && windowMs >= 1) return windowMs;
  throw corrupt(`windowMs is ${show(windowMs)}`);
}

/** Cuts `part` into pieces that each fit a frame. An empty part gives no pieces. */
function inPieces(part: SnapshotPart): SnapshotPart[] {
  switch (part.kind) {
    case 'series':
      return runsOf(part.records, ({ key, bytes }) => key.length + bytes.length).map((records) => ({
        ...part,
        records,
      }));
    case 'receipts':
      return runsOf(part.pairs, ([id, counted]) => id.length + counted.length).map((pairs) => ({ ...part, pairs }));
    case 'times':
      return runsOf(part.pairs, ([id]) => id.length).map((pairs) => ({ ...part, pairs }));
    default:
      return [part];
  }
}

function runsOf<T>(items: readonly T[], sizeOf: (item: T) => number): T[][] {
  const runs: T[][] = [];
  let size = PART_BYTES;
  for (const item of items) {
    if (size >= PART_BYTES) {
      runs.push([]);
      size = 0;
    }
    runs[runs.length - 1].push(item);
    size += sizeOf(item);
  }
  return runs;
}
