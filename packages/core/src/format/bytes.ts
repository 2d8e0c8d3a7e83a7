import { storedOptions } from '../config.js';
import { call, resultBytes } from '../engine/bridge.js';
import { corrupt } from '../errors.js';
import { COUNT, MOMENT_WORDS, type Snapshot } from '../state.js';
import { seal, unseal } from './envelope.js';
import { readConfig, readNotes, SKETCH_FORMAT, writeNotes } from './fields.js';

export function encodeBytes(snapshot: Snapshot): Uint8Array<ArrayBuffer> {
  const { config, state } = snapshot;
  const moments = Array.from(state.subarray(0, MOMENT_WORDS));
  call('pack', [config.words, state]);
  return seal(SKETCH_FORMAT, [config.kind, storedOptions(config), writeNotes(snapshot), moments, resultBytes()]);
}

/** The state is in scratch memory: copy it before the next engine call. */
export function decodeBytes(bytes: unknown): Snapshot {
  const fields = unseal(SKETCH_FORMAT, bytes);
  if (fields.length !== 5) throw corrupt(`a sketch has 8 fields, but this has ${fields.length + 3}`);
  const [kind, options, notes, moments, summary] = fields;
  const config = readConfig(kind, options);
  const { skipped, estimated } = readNotes(notes);
  if (!isMoments(moments)) throw corrupt('moments is neither empty nor nine numbers with a positive count');
  if (!ArrayBuffer.isView(summary)) throw corrupt('summary is not binary');
  return { config, state: call('unpack', [config.words, moments], summary as Uint8Array), skipped, estimated };
}

function isMoments(moments: unknown): moments is number[] {
  if (!Array.isArray(moments)) return false;
  if (moments.length === 0) return true;
  return moments.length === MOMENT_WORDS && moments.every((word) => typeof word === 'number') && moments[COUNT] > 0;
}
