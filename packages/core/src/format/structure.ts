import { corrupt } from '../errors.js';

/**
 * Checks that `bytes` are exactly one MessagePack value, made of at most `maxValues` values.
 * The decoder allocates whatever length an array claims, so the claims are checked before it runs.
 */
export function checkStructure(bytes: Uint8Array, maxValues: number): void {
  let position = 0;
  let promised = 1;
  const readLength = (width: number): number => {
    position += width;
    return bigEndian(bytes, position - width, position);
  };
  const skip = (length: number): void => {
    position += length;
  };

  for (let seen = 1; seen <= promised; seen++) {
    const type = bytes[position++];
    if (type < 0x80 || type >= 0xe0 || type === 0xc0 || type === 0xc2 || type === 0xc3) skip(0);
    else if (type < 0x90) promised += 2 * (type & 0xf);
    else if (type < 0xa0) promised += type & 0xf;
    else if (type < 0xc0) skip(type & 0x1f);
    else if (type >= 0xc4 && type <= 0xc6) skip(readLength(1 << (type - 0xc4)));
    else if (type >= 0xca && type <= 0xd3) skip(1 << (type & 3));
    else if (type >= 0xd9 && type <= 0xdb) skip(readLength(1 << (type - 0xd9)));
    else if (type === 0xdc || type === 0xdd) promised += readLength(2 << (type & 1));
    else if (type === 0xde || type === 0xdf) promised += 2 * readLength(2 << (type & 1));
    else throw corrupt(`byte ${position - 1} starts a MessagePack type that ogive never writes`);

    if (position + promised - seen > bytes.length) {
      throw corrupt(`the bytes are cut short, or claim a length that their ${bytes.length} bytes do not hold`);
    }
    if (promised > maxValues) throw corrupt(`the bytes claim more than ${maxValues} values`);
  }
  if (position < bytes.length) throw corrupt(`there are ${bytes.length - position} bytes after the end`);
}

/** The unsigned number from `start` to `end`, with zeros past the end of `bytes`. */
export function bigEndian(bytes: Uint8Array, start: number, end: number): number {
  let number = 0;
  for (let index = start; index < end; index++) number = number * 256 + (bytes[index] ?? 0);
  return number;
}
