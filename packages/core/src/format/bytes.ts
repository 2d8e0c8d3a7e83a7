import { storedOptions } from '../config.js';
import { withDoubtMarked } from '../digest-state.js';
import { call, resultBytes } from '../engine/bridge.js';
import { corrupt } from '../errors.js';
import { COUNT, MOMENT_WORDS, type Snapshot } from '../state.js';
import { asUint8Array, lastBinaryStart, seal, unseal } from './envelope.js';
import { formatFor, readConfig, readNotes, SKETCH_FORMAT, writeNotes } from './fields.js';

const MOMENT_BYTES = 8 * MOMENT_WORDS;

/** A snapshot that was read from bytes. */
export interface Stored extends Snapshot {
  /** A view of the bytes before the moments, which settle everything but the state. */
  readonly head: Uint8Array;
}

export function encodeBytes(snapshot: Snapshot): Uint8Array<ArrayBuffer> {
  const { config, state } = snapshot;
  // The engine's memory is little-endian everywhere, and these words are its own.
  const moments = new Uint8Array(state.buffer, state.byteOffset, Math.min(state.byteLength, MOMENT_BYTES));
  call('pack', [config.words, state]);
  return seal(formatFor(snapshot), [config.kind, storedOptions(config), writeNotes(snapshot), moments, resultBytes()]);
}

/** The state is in scratch memory: copy it before the next engine call. */
export function decodeBytes(input: unknown): Stored {
  const bytes = asUint8Array(SKETCH_FORMAT, input);
  const fields = unseal(SKETCH_FORMAT, bytes);
  if (fields.length !== 5) throw corrupt(`a sketch has 8 fields, but this has ${fields.length + 3}`);
  const [kind, options, notes, moments, summary] = fields;
  const config = readConfig(kind, options);
  const { skipped, estimated } = readNotes(notes);
  if (!ArrayBuffer.isView(moments)) throw corrupt('moments is not binary');
  if (!ArrayBuffer.isView(summary)) throw corrupt('summary is not binary');
  const head = bytes.subarray(0, moments.byteOffset - bytes.byteOffset);
  const state = call('unpack', [config.words, readMoments(moments)], summary as Uint8Array);
  return withDoubtMarked({ config, state, skipped, estimated, head });
}

/** Where the summary starts, if `bytes` are laid out as a sketch with some data and this `head`. */
export function summaryStart(bytes: Uint8Array, head: Uint8Array): number | undefined {
  for (let index = 0; index < head.length; index++) {
    if (bytes[index] !== head[index]) return undefined;
  }
  return lastBinaryStart(bytes, head.length + MOMENT_BYTES);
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
