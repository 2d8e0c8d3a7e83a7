// HdrHistogram's bytes: a header that settles its buckets, then a count for each, and zlib around both.
import { asUint8Array, corrupt, errorOf, joined } from '@ogive/core';
import { Unzlib, zlibSync } from 'fflate/browser';
import { type BinaryField, ByteReader, writeFields } from './binary.js';
import { MAX_ITEMS } from './fields.js';

/** The magic numbers that start each encoding, with the four bits for the width of a count masked out. */
const COOKIES = new Map([
  [0x1c849308, { version: 0, isCompressed: false }],
  [0x1c849309, { version: 0, isCompressed: true }],
  [0x1c849301, { version: 1, isCompressed: false }],
  [0x1c849302, { version: 1, isCompressed: true }],
  [0x1c849303, { version: 2, isCompressed: false }],
  [0x1c849304, { version: 2, isCompressed: true }],
]);
const [PLAIN_2, COMPRESSED_2] = [0x1c849313, 0x1c849314];
/** The magic numbers of a `DoubleHistogram`, which precede the bytes of the integer histogram inside it. */
const DOUBLE_COOKIES = [0x0c72124e, 0x0c72124f];
const WIDTH_TYPES = { 2: 'u16', 4: 'u32', 8: 'u64' } as const;
const MAX_INFLATED_BYTES = 2 ** 26;
/** zlib expands a thousand times at most, so a limit is noticed soon after it is passed. */
const INFLATE_STEP = 2 ** 12;

/**
 * Which whole numbers share a count: the first `2^bits` units have one each, and so has each half of a later
 * doubling.
 */
export class HdrBuckets {
  readonly bits: number;
  private readonly unit: number;

  /** A value is a whole number times `ratio`, which is 1 unless it came from a `DoubleHistogram`. */
  constructor(
    readonly digits: number,
    lowest = 1,
    readonly ratio = 1,
  ) {
    this.bits = Math.ceil(Math.log2(2 * 10 ** digits));
    this.unit = 2 ** floorLog2(lowest);
  }

  /** The least and the greatest whole number at an index. */
  rangeAt(index: number): [low: number, high: number] {
    const half = 2 ** (this.bits - 1);
    const doublings = Math.max(Math.floor(index / half) - 1, 0);
    const size = this.unit * 2 ** doublings;
    const low = (index - doublings * half) * size;
    return [low, low + (size - 1)];
  }

  indexOf(whole: number): number {
    const units = Math.floor(whole / this.unit);
    const doublings = Math.max(floorLog2(Math.max(units, 1)) + 1 - this.bits, 0);
    return doublings * 2 ** (this.bits - 1) + Math.floor(units / 2 ** doublings);
  }
}

export interface HdrCounts {
  readonly buckets: HdrBuckets;
  /** The non-zero counts by bucket index, in ascending order. */
  readonly counts: ReadonlyMap<number, number>;
}

/** Any version, compressed or not, as bytes or in base64. */
export function decodeHdr(input: unknown): HdrCounts {
  let bytes =
    typeof input === 'string'
      ? fromBase64(input)
      : asUint8Array({ contents: 'an HdrHistogram, unless in base64,' }, input);
  if (DOUBLE_COOKIES.includes(new ByteReader(bytes, 'big').read('u32', 'the cookie'))) bytes = bytes.subarray(16);
  let reader = new ByteReader(bytes, 'big');
  let cookie = readCookie(reader);
  if (cookie.isCompressed) {
    // Java's buffers often have unused room after the histogram.
    const length = reader.read('u32', 'the compressed length');
    if (length > reader.remaining) throw corrupt('the compressed contents are cut short');
    reader = new ByteReader(inflated(bytes.subarray(8, 8 + length)), 'big');
    cookie = readCookie(reader);
    if (cookie.isCompressed) throw corrupt('the contents are compressed twice');
  }
  const { version, width } = cookie;
  const length = version > 0 ? reader.read('u32', 'the length of the counts') : undefined;
  if (version > 0) reader.read('i32', 'the index offset');
  const [digits, lowest] = [reader.read('i32', 'the digits'), reader.read('u64', 'the lowest discernible value')];
  reader.read('u64', 'the highest trackable value');
  const last = reader.read(version > 0 ? 'f64' : 'u64', 'the header');
  // Some writers leave the ratio out, as 0, or write the integer 1 in its place.
  const ratio = version > 0 && last !== 0 && last !== Number.MIN_VALUE ? last : 1;
  if (digits < 0 || digits > 5) throw corrupt(`the number of significant digits is ${digits}, not from 0 to 5`);
  if (lowest < 1 || lowest > 2 ** 62) throw corrupt(`the lowest discernible value is ${lowest}`);
  if (!(ratio > 1e-290 && ratio < 1e280)) throw corrupt(`the conversion ratio is ${ratio}`);
  if (length !== undefined && length > reader.remaining) throw corrupt('the counts are cut short');

  const buckets = new HdrBuckets(digits, lowest, ratio);
  const type = WIDTH_TYPES[width as keyof typeof WIDTH_TYPES];
  if (version < 2 && !type) throw corrupt(`the cookie gives counts of ${width} bytes`);
  const [counts, lastIndex] = [new Map<number, number>(), buckets.indexOf(2 ** 63) - 1];
  for (let index = 0, end = reader.remaining - (length ?? reader.remaining); reader.remaining > end; ) {
    const count = version < 2 ? reader.read(type, 'a count') : readZigZag(reader);
    if (count > 0 && (index > lastIndex || counts.set(index, count).size > MAX_ITEMS)) {
      throw corrupt(`a count is for a value past 2^63, or there are more than ${MAX_ITEMS}`);
    }
    // In version 2, a negative number stands for that many zeros.
    index += Math.max(1, -count);
  }
  return { buckets, counts };
}

/** Version 2, compressed. */
export function encodeHdr({ buckets, counts }: HdrCounts): Uint8Array<ArrayBuffer> {
  const numbers: BinaryField[] = [];
  let next = 0;
  for (const [index, count] of counts) {
    if (index > next) numbers.push(['varint', index - next > 1 ? 2 * (index - next) - 1 : 0]);
    numbers.push(['varint', 2 * count]);
    next = index + 1;
  }
  const body = writeFields(numbers.length > 0 ? numbers : [['varint', 0]], 'big');
  const highest = Math.min(Math.max(2, buckets.rangeAt(Math.max(next - 1, 0))[1]), 2 ** 63 - 1024);
  const header: BinaryField[] = [
    ['u32', PLAIN_2],
    ['u32', body.length],
    ['i32', 0],
    ['i32', buckets.digits],
    ['u64', 1],
    ['u64', highest],
    ['f64', 1],
  ];
  const zipped = zlibSync(joined([writeFields(header, 'big'), body]), { level: 9 });
  return joined([
    writeFields(
      [
        ['u32', COMPRESSED_2],
        ['u32', zipped.length],
      ],
      'big',
    ),
    zipped,
  ]);
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

function fromBase64(text: string): Uint8Array {
  try {
    return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  } catch (cause) {
    throw corrupt('the text is not base64', cause);
  }
}

function readCookie(reader: ByteReader): { version: number; isCompressed: boolean; width: number } {
  const cookie = reader.read('u32', 'the cookie');
  const kind = COOKIES.get(cookie & ~0xf0);
  if (!kind) throw corrupt(`the cookie is 0x${cookie.toString(16)}, which is not HdrHistogram's`);
  return { ...kind, width: (cookie & 0xe0) >> 4 };
}

/** LEB128 whose ninth byte has eight bits. The sign is in the lowest bit, which a double would lose. */
function readZigZag(reader: ByteReader): number {
  let byte = reader.read('u8', 'a count');
  const isNegative = byte & 1;
  let magnitude = (byte & 0x7f) >> 1;
  for (let place = 1; byte >= 0x80 && place < 9; place++) {
    byte = reader.read('u8', 'a count');
    magnitude += (place < 8 ? byte & 0x7f : byte) * 2 ** (7 * place - 1);
  }
  return isNegative ? -magnitude - 1 : magnitude;
}

function inflated(zipped: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  let length = 0;
  const stream = new Unzlib((piece) => {
    pieces.push(piece);
    length += piece.length;
  });
  for (let start = 0; start < zipped.length; start += INFLATE_STEP) {
    try {
      stream.push(zipped.subarray(start, start + INFLATE_STEP), start + INFLATE_STEP >= zipped.length);
    } catch (cause) {
      throw corrupt(`the compressed contents are damaged (${(cause as Error).message})`);
    }
    if (length > MAX_INFLATED_BYTES) throw errorOf('LIMIT_EXCEEDED', 'The histogram unpacks to more than 64 MiB');
  }
  const bytes = joined(pieces);
  // fflate passes over the checksum.
  let [low, high] = [1, 0];
  for (const byte of bytes) {
    low = (low + byte) % 65_521;
    high = (high + low) % 65_521;
  }
  const stated = new ByteReader(zipped.subarray(-4), 'big').read('u32', 'the checksum');
  if (stated !== high * 2 ** 16 + low) throw corrupt('the checksum of the compressed contents does not match');
  return bytes;
}

/** `Math.log2` rounds up just below a power of two. */
function floorLog2(number: number): number {
  const power = Math.floor(Math.log2(number));
  return 2 ** power > number ? power - 1 : power;
}
