// The frame around everything that ogive stores: a MessagePack array of a name, a format version,
// some fields and a checksum. See docs/format.md.
import { Decoder, Encoder } from '@msgpack/msgpack';
import { call } from '../engine/bridge.js';
import { corrupt, OgiveError, show } from '../errors.js';
import { notThisFormat } from './other-formats.js';
import { bigEndian, checkStructure } from './structure.js';

/** Bytes, in any of the forms that runtimes hand them over. */
export type Bytes = Uint8Array | ArrayBuffer | SharedArrayBuffer | ArrayBufferView;

/** One stored format. */
export interface Format {
  /** The format's name: ASCII, at most 31 characters. */
  readonly name: string;
  /** The version that is written, and the newest that is read. At most 127. */
  readonly version: number;
  /** What the bytes hold, for messages. */
  readonly contents: string;
  /** The most MessagePack values in it, which bounds what decoding allocates. */
  readonly maxValues: number;
}

export const MAX_BYTES = 2 ** 28;
const CHECKSUM_BYTES = 4;
const FIXARRAY = 0x90;
const FIXSTR = 0xa0;
const BIN8 = 0xc4;
/** An encoder keeps its largest buffer, so one that has grown past this is replaced. */
const MAX_KEPT_BUFFER = 2 ** 16;

let encoder: Encoder | undefined;
let decoder: Decoder | undefined;

export function isBytes(value: unknown): value is Bytes {
  // Buffers are told by their tag, since a buffer from another realm is no instance of this realm's class.
  if (ArrayBuffer.isView(value)) return true;
  return (
    typeof (value as ArrayBuffer)?.byteLength === 'number' &&
    /ArrayBuffer]$/.test(Object.prototype.toString.call(value))
  );
}

/** `fields` in their frame, in a buffer of their own that can be transferred. */
export function seal(format: Format, fields: readonly unknown[]): Uint8Array<ArrayBuffer> {
  encoder ??= new Encoder();
  const bytes = encoder.encode([format.name, format.version, ...fields, new Uint8Array(CHECKSUM_BYTES)]);
  if (bytes.length > MAX_KEPT_BUFFER) encoder = undefined;
  if (bytes.length > MAX_BYTES) throw tooLong(format, bytes.length);
  return withChecksum(bytes);
}

/** `bytes`, whose last four become the checksum of the rest. */
export function withChecksum(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const sum = checksum(bytes);
  for (let byte = 0; byte < CHECKSUM_BYTES; byte++) bytes[bytes.length - 1 - byte] = sum >>> (8 * byte);
  return bytes as Uint8Array<ArrayBuffer>;
}

/** The fields that {@link seal} framed. Those that are bytes are views of `input`. */
export function unseal(format: Format, input: unknown): unknown[] {
  const bytes = asUint8Array(format, input);
  if (bytes.length > MAX_BYTES) throw tooLong(format, bytes.length);
  if (!hasName(format, bytes)) throw notThisFormat(format, bytes);

  const intact =
    endsInChecksum(bytes) && bigEndian(bytes, bytes.length - CHECKSUM_BYTES, bytes.length) === checksum(bytes);
  const version = versionOf(format, bytes);
  if (version < 0x80) checkVersion(format, version, intact ? '' : ', or the bytes are damaged');
  checkStructure(bytes, format.maxValues);
  if (!intact) throw corrupt('the checksum does not match, so the bytes were changed after they were written');
  if (version >= 0x80) throw corrupt('the version is not a small integer');

  try {
    decoder ??= new Decoder();
    return (decoder.decode(bytes) as unknown[]).slice(2, -1);
  } catch (cause) {
    throw corrupt(`the MessagePack is not valid (${String(cause)})`, cause);
  } finally {
    if (bytes.length > MAX_KEPT_BUFFER) decoder = undefined;
  }
}

function endsInChecksum(bytes: Uint8Array): boolean {
  const field = bytes.length - CHECKSUM_BYTES - 2;
  return bytes[field] === BIN8 && bytes[field + 1] === CHECKSUM_BYTES;
}

/** Whether `bytes` start with the name of `format`, and go on at least to its version. */
export function hasName({ name }: Format, bytes: Uint8Array): boolean {
  if (bytes.length < name.length + 3 || (bytes[0] & 0xf0) !== FIXARRAY || bytes[1] !== FIXSTR + name.length) {
    return false;
  }
  for (let index = 0; index < name.length; index++) {
    if (bytes[index + 2] !== name.charCodeAt(index)) return false;
  }
  return true;
}

/** The format version in bytes that are known to start with the name of `format`. */
export function versionOf(format: Format, input: unknown): number {
  return asUint8Array(format, input)[format.name.length + 2];
}

/** Refuses a version that this release cannot read. */
export function checkVersion(format: Format, version: unknown, otherwise = ''): void {
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw corrupt(`the version is ${show(version)}`);
  }
  if (version > format.version) {
    const found = `This is ${format.contents} in format version ${version}${otherwise}`;
    throw new OgiveError(
      'UNSUPPORTED_VERSION',
      `${found}. This ogive reads up to version ${format.version}: upgrade it.`,
    );
  }
}

export function asUint8Array({ contents }: Pick<Format, 'contents'>, input: unknown): Uint8Array {
  if (input instanceof Uint8Array) return input;
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (isBytes(input)) return new Uint8Array(input as ArrayBuffer);
  throw new OgiveError('INVALID_VALUE', `Expected ${contents} as a Uint8Array or ArrayBuffer, but got ${show(input)}.`);
}

function checksum(bytes: Uint8Array): number {
  return call('checksum', [], bytes.subarray(0, bytes.length - CHECKSUM_BYTES))[0];
}

function tooLong(format: Format, length: number): OgiveError {
  return new OgiveError('LIMIT_EXCEEDED', `The limit for ${format.contents} is 256 MiB, but this is ${length} bytes.`);
}
