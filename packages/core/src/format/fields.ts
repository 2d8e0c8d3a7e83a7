// The fields that a sketch's bytes and its JSON have in common.
import { isRecord } from '../checks.js';
import { type Config, configure, isKind } from '../config.js';
import { hasBoundaries } from '../digest-state.js';
import { corrupt, OgiveError, show } from '../errors.js';
import {
  ESTIMATED_BUCKETS,
  ESTIMATES,
  type EstimatedStatistic,
  estimateBits,
  estimateNames,
  type Snapshot,
} from '../state.js';
import type { Format } from './envelope.js';

export const SKETCH_FORMAT: Format = { name: 'ogive', version: 4, contents: 'a sketch', maxValues: 1024 };
/** Versions 3 and 4 change only how bytes are packed. */
export const SKETCH_JSON_FORMAT: Format = { ...SKETCH_FORMAT, version: 2 };

/** The oldest version that holds `snapshot`, so that as many readers as possible can open it. */
export function jsonVersionFor(snapshot: Snapshot): number {
  return hasBoundaries(snapshot) || snapshot.estimated & ESTIMATED_BUCKETS ? 2 : 1;
}

/** What a sketch records beside its data. A field is left out when it has nothing to say. */
interface Notes {
  skipped?: number;
  estimated?: EstimatedStatistic[];
}

export function writeNotes({ skipped, estimated }: Snapshot): Notes {
  const notes: Notes = {};
  if (skipped > 0) notes.skipped = Math.min(skipped, Number.MAX_SAFE_INTEGER);
  if (estimated !== 0) notes.estimated = estimateNames(estimated);
  return notes;
}

export function readNotes(notes: unknown): Pick<Snapshot, 'skipped' | 'estimated'> {
  if (!isRecord(notes)) throw corrupt(`notes is ${show(notes)}, not a map`);
  const { skipped = 0, estimated } = notes;
  if (typeof skipped !== 'number' || !Number.isSafeInteger(skipped) || skipped < 0) {
    throw corrupt(`skipped is ${show(skipped)}, not a count`);
  }
  if (estimated === undefined) return { skipped, estimated: 0 };
  if (!Array.isArray(estimated) || !Array.from(estimated).every((name) => ESTIMATES.includes(name))) {
    throw corrupt(`estimated is not a list of ${ESTIMATES.join(', ')}`);
  }
  return { skipped, estimated: estimateBits(estimated) };
}

export function readConfig(kind: unknown, options: unknown): Config {
  if (!isKind(kind)) throw corrupt(`kind is ${show(kind)}, which this ogive does not know`);
  if (!isRecord(options)) throw corrupt(`options is ${show(options)}, not a map`);
  try {
    return configure(kind, options);
  } catch (cause) {
    throw cause instanceof OgiveError ? corrupt(`options: ${cause.problem}`, cause) : cause;
  }
}
