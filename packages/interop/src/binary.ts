import { corrupt, OgiveError } from '@ogive/core';
import { MAX_ITEMS } from './fields.js';

const WIDTHS = { u8: 1, u16: 2, i32: 4, u32: 4, f32: 4, u64: 8, f64: 8 } as const;

/** `varint` is unsigned LEB128. */
export type NumberType = keyof typeof WIDTHS | 'varint';
export type BinaryField = readonly [type: NumberType, value: number];
type Endianness = 'big' | 'little';

/** Reads numbers in turn. Each has a name, for the error if the bytes end before it. */
export class ByteReader {
  private readonly view: DataView;
  private readonly little: boolean;
  private position = 0;

  constructor(bytes: Uint8Array, endianness: Endianness) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.little = endianness === 'little';
  }

  get remaining(): number {
    return this.view.byteLength - this.position;
  }

  read(type: NumberType, name: string): number {
    if (type === 'varint') return this.varint(name);
    if (this.remaining < WIDTHS[type]) throw corrupt(`${name} is cut short`);
    const { view, position, little } = this;
    this.position += WIDTHS[type];
    if (type === 'u64') return Number(view.getBigUint64(position, little));
    const getters = {
      u8: view.getUint8,
      u16: view.getUint16,
      i32: view.getInt32,
      u32: view.getUint32,
      f32: view.getFloat32,
      f64: view.getFloat64,
    };
    return getters[type].call(view, position, little);
  }

  /** `length` items, once it is clear that the bytes could hold that many of `minBytes` each. */
  list<T>(name: string, length: number, minBytes: number, read: () => T): T[] {
    if (length < 0 || length > MAX_ITEMS || length * minBytes > this.remaining) {
      throw corrupt(
        `${name} claims a length of ${length}, but the bytes are cut short at ${this.remaining} more, or the limit of ${MAX_ITEMS} is passed`,
      );
    }
    return Array.from({ length }, read);
  }

  finish(): void {
    if (this.remaining > 0) throw corrupt(`there are ${this.remaining} bytes after the end`);
  }

  private varint(name: string): number {
    let number = 0;
    for (let factor = 1; factor <= 2 ** 63; factor *= 128) {
      const byte = this.read('u8', name);
      number += (byte & 0x7f) * factor;
      if (byte < 0x80) return number;
    }
    throw corrupt(`${name} has a varint past 64 bits`);
  }
}

export function writeFields(fields: readonly BinaryField[], endianness: Endianness): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(8 * fields.length));
  const little = endianness === 'little';
  const setters = {
    u8: view.setUint8,
    u16: view.setUint16,
    i32: view.setInt32,
    u32: view.setUint32,
    f32: view.setFloat32,
    f64: view.setFloat64,
  };
  let position = 0;
  for (const [type, value] of fields) {
    if (type === 'varint') {
      let rest = value;
      for (; rest >= 0x80; rest = Math.floor(rest / 128)) view.setUint8(position++, (rest % 128) | 0x80);
      view.setUint8(position++, rest);
      continue;
    }
    if (type === 'f32' && Number.isFinite(value) && !Number.isFinite(Math.fround(value))) {
      throw new OgiveError(
        'LIMIT_EXCEEDED',
        `This layout has 32-bit floats, which cannot hold ${value}. Use a verbose one.`,
      );
    }
    if (type === 'u64') view.setBigUint64(position, BigInt(value), little);
    else setters[type].call(view, position, value, little);
    position += WIDTHS[type];
  }
  return new Uint8Array(view.buffer.slice(0, position));
}
