import { withEstimatesMarked } from '../digest-state.js';
import { call, resultBytes } from '../engine/bridge.js';
import { corrupt } from '../errors.js';
import { COUNT, MOMENT_WORDS, type Snapshot } from '../state.js';
import { asUint8Array, MAX_BYTES, unseal } from './envelope.js';
import { readConfig, readNotes, SKETCH_FORMAT } from './fields.js';
import { headFor, knownHead, rememberHead } from './heads.js';

const MOMENT_BYTES = 8 * MOMENT_WORDS;
/** MessagePack's type for a short binary field, which one byte of length follows. */
const BIN8 = 0xc4;
/** The longest head that is read, which has room for a CKMS with the most targets. */
const MAX_HEAD_BYTES = 4096;

export function encodeBytes(snapshot: Snapshot): Uint8Array<ArrayBuffer> {
  call('pack', [snapshot.config.words, snapshot.state], headFor(snapshot));
  return resultBytes().slice();
}

/** Checks and decodes a sketch's bytes. The state is in scratch memory: copy it before the next engine call. */
export function decodeBytes(input: unknown): Snapshot {
  const bytes = asUint8Array(SKETCH_FORMAT, input);
  const head = bytes.length <= MAX_BYTES && knownHead(bytes);
  if (!head) return decodeFields(bytes);
  const { config, skipped } = head;
  try {
    return { config, state: call('unpack_whole', [config.words, [head.bytes.length]], bytes), skipped, estimated: 0 };
  } catch {
    // The slow path's error names the fault more exactly.
    return decodeFields(bytes);
  }
}

/** The count of a sketch whose bytes have been checked before. */
export function countIn(bytes: Uint8Array): number {
  const start = (knownHead(bytes)?.bytes.length ?? Number.NaN) + 2;
  if (bytes[start - 2] !== BIN8 || bytes[start - 1] !== MOMENT_BYTES) return decodeBytes(bytes).state[COUNT] ?? 0;
  return new DataView(bytes.buffer, bytes.byteOffset).getFloat64(start, true);
}

function decodeFields(bytes: Uint8Array): Snapshot {
  const fields = unseal(SKETCH_FORMAT, bytes);
  if (fields.length !== 5) throw corrupt(`a sketch has 8 fields, but this has ${fields.length + 3}`);
  const [kind, options, notes, moments, summary] = fields;
  const config = readConfig(kind, options);
  const { skipped, estimated } = readNotes(notes);
  if (!ArrayBuffer.isView(moments)) throw corrupt('moments is not binary');
  if (!ArrayBuffer.isView(summary)) throw corrupt('summary is not binary');
  const state = call('unpack', [config.words, readMoments(moments)], summary as Uint8Array);
  const headLength = moments.byteOffset - bytes.byteOffset - 2;
  if (estimated === 0 && headLength <= MAX_HEAD_BYTES && bytes[headLength] === BIN8) {
    rememberHead({ bytes: Uint8Array.from(bytes.subarray(0, headLength)), config, skipped });
  }
  return withEstimatesMarked({ config, state, skipped, estimated });
}

function readMoments({ buffer, byteOffset, byteLength }: ArrayBufferView): number[] {
  const words: number[] = [];
  if (byteLength === 0) return words;
  if (byteLength !== MOMENT_BYTES) throw corrupt(`moments has ${byteLength} bytes, not 0 or ${MOMENT_BYTES}`);
  const view = new DataView(buffer, byteOffset, byteLength);
  for (let offset = 0; offset < byteLength; offset += 8) words.push(view.getFloat64(offset, true));
  if (words[COUNT] === 0) throw corrupt('moments.count is 0 beside other moments');
  return words;
}
