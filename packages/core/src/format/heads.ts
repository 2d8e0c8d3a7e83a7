// The *head* of a sketch's bytes is all before its moments: name, version, kind, options and notes. A fleet's
// sketches have the same few, so each is encoded or decoded once, and the engine does the rest in one call.
import { encode } from '@msgpack/msgpack';
import { type Config, storedOptions } from '../config.js';
import { ESTIMATED_BUCKETS, type Snapshot } from '../state.js';
import { SKETCH_FORMAT, writeNotes } from './fields.js';

/** A decoded head. The head of an imported sketch is never cached, since its notes change how its state is read. */
export interface Head {
  readonly bytes: Uint8Array;
  readonly config: Config;
  readonly skipped: number;
}

const VERSION_PLACE = SKETCH_FORMAT.name.length + 2;
/** The number of fields after the head: the moments, the summary and the checksum. */
const FIELDS_AFTER = 3;
const MAX_KNOWN = 8;

const written = new WeakMap<Config, Uint8Array>();
/** The cache of decoded heads, the most recently decoded first. */
const known: Head[] = [];

/** The encoded head for `snapshot`. The engine raises the head's version if the summary needs that. */
export function headFor(snapshot: Snapshot): Uint8Array {
  const { config, skipped, estimated } = snapshot;
  const hasNotes = skipped > 0 || estimated !== 0;
  let head = hasNotes ? undefined : written.get(config);
  if (!head) {
    const version = estimated & ESTIMATED_BUCKETS ? 2 : 1;
    head = encode([SKETCH_FORMAT.name, version, config.kind, storedOptions(config), writeNotes(snapshot)]).slice();
    head[0] += FIELDS_AFTER;
    if (!hasNotes) written.set(config, head);
  }
  return head;
}

export function rememberHead(head: Head): void {
  known.unshift(head);
  known.length = Math.min(known.length, MAX_KNOWN);
}

/** The head of `bytes`, if it has been decoded lately, in any version that this release reads. */
export function knownHead(bytes: Uint8Array): Head | undefined {
  if (!(bytes[VERSION_PLACE] >= 1 && bytes[VERSION_PLACE] <= SKETCH_FORMAT.version)) return undefined;
  for (const head of known) if (startsWith(bytes, head.bytes)) return head;
  return undefined;
}

function startsWith(bytes: Uint8Array, head: Uint8Array): boolean {
  // Compare from the end, where heads differ.
  for (let index = head.length - 1; index >= 0; index--) {
    if (bytes[index] !== head[index] && index !== VERSION_PLACE) return false;
  }
  return true;
}
