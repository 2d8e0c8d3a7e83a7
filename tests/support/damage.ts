// Small changes to valid data. Frames are changed from the inside and sealed again, so that the checks past the checksum run.
import { crc32 } from 'node:zlib';
import { decode, decodeMulti, encode } from '@msgpack/msgpack';
import fc from 'fast-check';

export const FUZZ_RUNS = { seed: Number(process.env.OGIVE_SEED ?? 1), numRuns: Number(process.env.OGIVE_RUNS ?? 500) };

const isBug = (error) =>
  error instanceof WebAssembly.RuntimeError || error instanceof TypeError || Boolean(error && isBug(error.cause));

/** Throws unless `error` is a refusal, with one of `codes` if they are given. A trap in the engine is none. */
export function expectRefused(error, codes?) {
  if (isBug(error) || error.name !== 'OgiveError' || (codes && !codes.includes(error.code))) throw error;
}

/** What `work` gives, or undefined if it is refused. */
export function unlessRefused(work, codes?) {
  try {
    return work();
  } catch (error) {
    expectRefused(error, codes);
  }
}

const NUMBERS = [
  0,
  -0,
  1,
  -1,
  0.5,
  2 ** 31,
  -(2 ** 31),
  2 ** 20,
  2 ** 53 - 1,
  2 ** 53,
  1e308,
  -1e308,
  5e-324,
  Number.NaN,
  Number.POSITIVE_INFINITY,
];
const OTHERS = [
  null,
  true,
  '',
  'x',
  '-1',
  '1e999',
  'NaN',
  '__proto__',
  'null',
  '[]',
  '{}',
  '[[]]',
  '"a"',
  '['.repeat(20_000) + ']'.repeat(20_000),
  [],
  {},
  [[]],
  [null],
  new Uint8Array(0),
];
const any = fc.noBias(fc.nat());

export const edits = fc.array(
  fc.record({
    place: any,
    offset: any,
    how: any,
    number: fc.oneof(fc.constantFrom(...NUMBERS), fc.integer({ min: -40, max: 300 }), fc.double()),
  }),
  { minLength: 1, maxLength: 3 },
);

const pick = (choices, how) => choices[how % choices.length]();

function editedBytes(bytes, { offset, how, number }) {
  const copy = Buffer.from(bytes);
  // Half of the edits go to the start, where lengths and settings are.
  const at = (offset >> 1) % Math.max(1, offset & 1 ? copy.length : Math.min(copy.length, 48));
  const written = (method, place) => {
    if (place + 8 <= copy.length) copy[method](number, place);
    return copy;
  };
  return pick(
    [
      () => copy.map((byte, index) => (index === at ? byte ^ (1 << ((how >> 8) % 8)) : byte)),
      () => copy.map((byte, index) => (index === at ? number : byte)),
      () => written('writeDoubleLE', at - (at % 8)),
      () => written('writeDoubleLE', at),
      () => written('writeDoubleBE', at),
      () => copy.fill(0xff, Math.min(at, copy.length), Math.min(at + 1 + ((how >> 8) % 9), copy.length)),
      () => Buffer.concat([copy.subarray(0, at), copy.subarray(at + 1 + ((how >> 8) % 16))]),
      () => Buffer.concat([copy.subarray(0, at), copy.subarray(Math.max(0, at - 1 - ((how >> 8) % 16)))]),
    ],
    how,
  );
}

function editedValue(value, edit) {
  const { how, number, offset } = edit;
  if (how % 5 === 0) return structuredClone(OTHERS[offset % OTHERS.length]);
  if (value instanceof Uint8Array) return edited(value, { ...edit, place: offset, offset: edit.place, how: how >> 3 });
  if (typeof value === 'number')
    return pick([() => number, () => value + number, () => value * number, () => -value], how >> 3);
  if (typeof value === 'string')
    return pick([() => String(number), () => editedBytes(Buffer.from(value), edit).toString()], how >> 3);
  if (Array.isArray(value)) {
    const at = offset % Math.max(1, value.length);
    return pick(
      [() => value.toSpliced(at, 1), () => value.toSpliced(at, 0, value[at] ?? number), () => value.toReversed()],
      how >> 3,
    );
  }
  if (value === null || typeof value !== 'object') return value === true ? false : number;
  return Object.fromEntries(Object.entries(value).filter((_, index, all) => index !== offset % all.length));
}

/** Every place in `holder`. A long list gives only a few of its own, or it would draw nearly all edits. */
function placesIn(holder, offset) {
  const keys = Object.keys(holder);
  const chosen = Array.isArray(holder) && keys.length > 40 ? [keys[0], keys[offset % keys.length], keys.at(-1)] : keys;
  return chosen.flatMap((key) => {
    const value = holder[key];
    if (value instanceof Uint8Array) return Array(5).fill([holder, key]);
    return [[holder, key], ...(value !== null && typeof value === 'object' ? placesIn(value, offset) : [])];
  });
}

function editedTree(data, edit) {
  const box = [structuredClone(data)];
  const places = placesIn(box, edit.offset);
  const [holder, key] = places[edit.place % places.length];
  holder[key] = editedValue(holder[key], edit);
  return box[0];
}

const isFrame = (bytes) =>
  bytes.length > 12 && crc32(bytes.subarray(0, -4)) === Buffer.from(bytes).readUInt32BE(bytes.length - 4);

const SNAPSHOT_HEAD = 54;

function editedSnapshot(bytes, edit) {
  const frames = [bytes.subarray(0, SNAPSHOT_HEAD)];
  try {
    frames.push(...decodeMulti(bytes.subarray(SNAPSHOT_HEAD)));
  } catch {
    return bytes;
  }
  if (!frames.every((frame) => frame instanceof Uint8Array)) return bytes;
  const [head, ...parts] = frames.map((frame, index) =>
    index === (edit.how >> 4) % frames.length ? edited(frame, edit) : frame,
  );
  return Buffer.concat([
    head,
    ...parts.flatMap((part) => [Uint8Array.of(0xc6, 0, 0, part.length >> 8, part.length), part]),
  ]);
}

/** `data`, which is bytes or a tree of plain values, after one edit. */
export function edited(data, edit) {
  if (!(data instanceof Uint8Array)) return editedTree(data, edit);
  if (isFrame(data.subarray(0, SNAPSHOT_HEAD)) && data.length > SNAPSHOT_HEAD && edit.how % 7)
    return editedSnapshot(data, edit);
  if (!isFrame(data)) return editedBytes(data, edit);
  const [name, version, ...fields] = decode(data).slice(0, -1);
  const changed = editedTree(fields, edit);
  const bytes = Buffer.from(encode([name, version, ...(Array.isArray(changed) ? changed : []), new Uint8Array(4)]));
  bytes.writeUInt32BE(crc32(bytes.subarray(0, -4)), bytes.length - 4);
  return bytes;
}
