import { type AnySketch, decodeBytes, OgiveError } from '@ogive/core';
import { mergeCompatible } from '@ogive/telemetry';

/** A merge of this many costs little more for each than a larger one would. */
const FOLD_AT = 64;

/** Sketches of one series that wait to be merged, since many at once is much faster than one at a time. */
export class Parts {
  private list: Uint8Array[] = [];
  /** How many of `list` are left from the last fold, and so cannot be merged with each other. */
  private folded = 1;

  add(bytes: Uint8Array): void {
    // Waiting for twice what is left keeps the work linear, however many kinds there are.
    if (this.list.length >= 2 * this.folded + FOLD_AT) this.fold();
    this.list.push(bytes);
  }

  fold(): readonly Uint8Array[] {
    if (this.list.length > this.folded) {
      const merged = this.merged().map((sketch) => sketch.toBytes());
      // Sketches forged to the very edge of a check can round past it together. Storing that would lose the series.
      if (merged.every(isReadable)) this.list = merged;
      this.folded = this.list.length;
    }
    return this.list;
  }

  merged(): AnySketch[] {
    return mergeCompatible(this.list);
  }
}

function isReadable(bytes: Uint8Array): boolean {
  try {
    decodeBytes(bytes);
    return true;
  } catch (error) {
    if (error instanceof OgiveError && error.code === 'CORRUPT_DATA') return false;
    throw error;
  }
}
