// Builds bytes as another writer would, with zlib's checksum in place of ours.
import { crc32 } from 'node:zlib';
import { decode, encode } from '@msgpack/msgpack';

const FIELDS = ['name', 'version', 'kind', 'options', 'notes', 'moments', 'summary'];

export function withChecksum(bytes) {
  const repaired = Buffer.from(bytes);
  repaired.writeUInt32BE(crc32(repaired.subarray(0, -4)), repaired.length - 4);
  return repaired;
}

export function fieldsOf(bytes) {
  const items = decode(bytes);
  return Object.fromEntries(FIELDS.map((name, index) => [name, items[index]]));
}

export function forged(sketch, changes) {
  const fields = { ...fieldsOf(sketch.toBytes()), ...changes };
  return withChecksum(encode([...Object.values(fields), new Uint8Array(4)]));
}
