import { type AnySketch, type CKMS, countIn, decodeBytes, OgiveError, TDigest } from '@ogive/core';
import { loosened, mergeCompatible } from '@ogive/telemetry';

/** The number of waiting sketches that starts a merge. A larger merge would cost little less for each. */
const FOLD_AT = 64;
/** The bytes of waiting sketches that start a merge. A merge cannot pause, so it must stay small. */
const FOLD_AT_BYTES = 2 ** 19;
/** Merged rank summaries can grow without end. Past this size, those of one series are loosened. */
const MAX_SUMMARY_BYTES = 2 ** 21;
/** The most kinds of sketch in one series: far more than a change of sketch leaves while it rolls out. */
export const MAX_KINDS = 16;

/** Sketches of one series that wait to be merged, since many at once is much faster than one at a time. */
export class MergeBuffer {
  list: Uint8Array[] = [];
  /** The total length of `list`. */
  bytes = 0;
  /** How many of `list` are left from the last fold, and so cannot be merged with each other. */
  private folded = 1;
  private foldedBytes = 0;
  private restored = 0;

  /**
   * Past `maxKinds` that cannot merge, the lightest targeted summaries go into a t-digest. With an infinite
   * `maxKinds`, no sketch is converted or loosened.
   */
  constructor(
    private readonly maxKinds = MAX_KINDS,
    private readonly foldAt = FOLD_AT,
  ) {}

  get weight(): number {
    return this.list.reduce((weight, bytes) => weight + countIn(bytes), 0);
  }

  /** Adds a sketch's bytes, and gives whether that started a merge. */
  add(bytes: Uint8Array): boolean {
    // Merging again only when the list has grown in proportion keeps the work linear, whatever it already holds.
    const waiting = this.bytes - this.foldedBytes;
    const isLong = this.list.length >= 2 * this.folded + this.foldAt && waiting >= this.foldedBytes / 16;
    const mustFold = isLong || (waiting > FOLD_AT_BYTES && this.isBounded);
    if (mustFold) this.fold();
    // Most series of a flood have one sketch, and the first `push` makes room for 17.
    if (this.list.length === 0) this.list = [bytes];
    else this.list.push(bytes);
    this.bytes += bytes.length;
    return mustFold;
  }

  /** Adds what was stored before, which keeps its kinds, however many. */
  restore(bytes: Uint8Array): void {
    this.restored++;
    this.add(bytes);
  }

  fold(): readonly Uint8Array[] {
    if (this.list.length > this.folded) {
      const merged = encoded(this.merged(), this.isBounded ? MAX_SUMMARY_BYTES : Number.POSITIVE_INFINITY);
      // Sketches forged to the very edge of a check can round past it together. Storing that would lose the series.
      if (merged.every(isReadable)) this.list = merged;
      this.folded = this.list.length;
      this.bytes = lengthOf(this.list);
    }
    this.foldedBytes = this.bytes;
    return this.list;
  }

  /** Folds, and lets go of any larger payload that a sketch is a view of. */
  detach(): void {
    this.list = this.fold().map(ownBytes);
  }

  merged(): AnySketch[] {
    const merged = mergeCompatible(this.list);
    const excess = merged.length - Math.max(this.maxKinds, this.restored);
    if (excess <= 0) return merged;
    // Only targeted summaries come in any number of kinds. One extra is converted, to make room for the digest.
    const targeted = merged.filter((sketch): sketch is CKMS => 'targets' in sketch.options);
    const lightest = new Set<AnySketch>(targeted.slice(-excess - 1));
    return mergeCompatible(merged.map((sketch) => (lightest.has(sketch) ? asDigest(sketch as CKMS) : sketch)));
  }

  private get isBounded(): boolean {
    return this.maxKinds < Number.POSITIVE_INFINITY;
  }
}

/** `bytes`, or a copy if it is a view, which would keep its whole buffer alive. */
export function ownBytes(bytes: Uint8Array): Uint8Array {
  return bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
}

function lengthOf(list: readonly Uint8Array[]): number {
  return list.reduce((total, { length }) => total + length, 0);
}

/** The bytes of `sketches`. If the rank summaries together pass `maxBytes`, the large ones are loosened. */
function encoded(sketches: readonly AnySketch[], maxBytes: number): Uint8Array[] {
  const list = sketches.map((sketch) => sketch.toBytes());
  if (lengthOf(list) <= maxBytes) return list;
  return sketches.map((sketch, place) => {
    const isSummary = sketch.kind === 'gk' || sketch.kind === 'ckms';
    return isSummary && list[place].length > maxBytes / list.length ? loosened(sketch).toBytes() : list[place];
  });
}

/**
 * Converts a targeted summary to a t-digest. Its count, sum and extremes stay, and the digest's bounds are as wide as
 * they have to be.
 */
function asDigest(summary: CKMS): TDigest {
  const { count, min, max, sum } = summary;
  if (count === 0) return new TDigest();
  const centroids = summary.slices().map(({ low, high, weight }) => ({
    mean: Math.min(Math.max(low / 2 + high / 2, low), high),
    weight,
    exact: low === high,
  }));
  return TDigest.fromCentroids(centroids, { min, max, sum: Number.isFinite(sum) ? sum : undefined });
}

function isReadable(bytes: Uint8Array): boolean {
  try {
    decodeBytes(bytes);
    return true;
  } catch (error) {
    if (error instanceof OgiveError && ['CORRUPT_DATA', 'INCOMPATIBLE'].includes(error.code)) return false;
    throw error;
  }
}
