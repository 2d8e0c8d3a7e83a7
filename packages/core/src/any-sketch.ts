import { checkIterable } from './checks.js';
import { OgiveError } from './errors.js';
import { decodeBytes } from './format/bytes.js';
import { type Bytes, isBytes } from './format/envelope.js';
import { decodeJSON, type SketchJSON } from './format/json.js';
import { fromSource, Merger } from './merging.js';
import { CKMS } from './sketches/ckms.js';
import { ExponentialHistogram } from './sketches/exponential-histogram.js';
import { GK } from './sketches/gk.js';
import { Moments } from './sketches/moments.js';
import { revive, snapshotOf } from './sketches/sketch.js';
import { TDigest } from './sketches/tdigest.js';
import type { Snapshot } from './state.js';

/** A sketch that has quantiles. Its `kind` tells TypeScript which. */
export type AnyQuantileSketch = TDigest | GK | CKMS | ExponentialHistogram;

/** A sketch of any kind. Its `kind` tells TypeScript which. */
export type AnySketch = AnyQuantileSketch | Moments;

/**
 * The sketch that `toBytes()` wrote, of whatever kind.
 * @throws `CORRUPT_DATA` for bytes that are cut short or changed, `UNSUPPORTED_VERSION` for those of a later release,
 * and `INCOMPATIBLE` for another of ogive's formats.
 */
export function fromBytes(bytes: Bytes): AnySketch {
  return reviveAny(decodeBytes(bytes));
}

/**
 * The sketch that `toJSON()` wrote, of whatever kind, from the object or its text.
 * @throws `CORRUPT_DATA` for inconsistent data, and `UNSUPPORTED_VERSION` for that of a later release.
 */
export function fromJSON(json: SketchJSON | string): AnySketch {
  return reviveAny(decodeJSON(json));
}

/**
 * A new sketch of all that `sources` have seen, with the kind and options of the first. They are
 * sketches or their bytes, and are taken a few at a time, so a generator of any length fits in memory.
 * With bytes alone, name the class to type the result: `mergeAll<TDigest>(payloads)`.
 * @throws `INVALID_VALUE` for an empty list. For a source that does not fit, what `merge` throws, with its index.
 */
export function mergeAll<T extends AnySketch = AnySketch>(sources: Iterable<T | Bytes>): T {
  return merged(sources, false);
}

/** Like {@link mergeAll}, but with the most accurate of the sources' options, whatever their order. */
export function mergeAtSharpest<T extends AnySketch = AnySketch>(sources: Iterable<T | Bytes>): T {
  return merged(sources, true);
}

function merged<T extends AnySketch>(sources: Iterable<T | Bytes>, takesSharpest: boolean): T {
  checkIterable('sources', sources);
  if (isBytes(sources)) {
    throw new OgiveError('INVALID_VALUE', 'mergeAll takes a list of sketches or bytes. For one, use fromBytes().');
  }
  let result: AnySketch | undefined;
  let merger: Merger | undefined;
  for (const source of sources) {
    if (merger) {
      merger.add(source);
    } else {
      result = fromSource(0, () => reviveAny(snapshotOf(source)));
      merger = new Merger(result.data, takesSharpest);
    }
  }
  if (!merger) {
    const remedy = 'If the list can be empty, put an empty sketch first';
    throw new OgiveError('INVALID_VALUE', `mergeAll needs at least one sketch, to know what kind to make. ${remedy}.`);
  }
  merger.finish();
  return result as T;
}

export function reviveAny(snapshot: Snapshot): AnySketch {
  const { kind } = snapshot.config;
  const classes = {
    tdigest: TDigest,
    gk: GK,
    ckms: CKMS,
    'exponential-histogram': ExponentialHistogram,
    moments: Moments,
  };
  return revive<AnySketch>(classes[kind].prototype, kind, snapshot);
}
