// Buffers for many sketches at once, in bounded memory.

/** The values that cross into the engine at once, unless the state is so large that copying it would dominate. */
export const FULL_WINDOW = 4096;
/** What a sketch on a budget may always hold, state and buffer together: 6 kB. */
const OWN_WORDS = 768;
const LEAST_WINDOW = 128;
/** What all sketches on a budget may hold beyond that: 2 MB. */
const SHARED_WORDS = 2 ** 18;
/** The bytes that the pending merges of all sketches on a budget may hold together. */
const MERGE_BYTES = 2 ** 24;

/** What a budget needs of a sketch. */
interface Holder {
  /** Flushes, gives the buffer's memory back, and releases its share. */
  trim(): void;
}

/**
 * Gives each sketch a buffer in proportion to its share of the recent values. So a few busy sketches
 * flush seldom, and thousands stay small. Only the calls made decide this, never a clock.
 */
export class BufferBudget {
  /** The number of values that the budget's sketches have flushed so far. */
  flushed = 0;
  mergeBytes = 0;
  /** The sketches that hold more than the minimum, the least recently flushed first. */
  private readonly borrowers = new Set<BufferShare>();
  private lent = 0;

  /**
   * Lends `share` this many `words` beyond the minimum. The least recently flushed sketches give theirs back if need
   * be.
   */
  lend(share: BufferShare, words: number): void {
    this.lent += words - share.borrowed;
    if (share.borrowed > 0) this.borrowers.delete(share);
    share.borrowed = words;
    if (words === 0) return;
    this.borrowers.add(share);
    for (const quiet of this.borrowers) {
      if (this.lent <= SHARED_WORDS) break;
      quiet.holder.trim();
    }
  }
}

/** One sketch's part in a {@link BufferBudget}. */
export class BufferShare {
  borrowed = 0;
  private mergeBytes = 0;
  private flushedBefore: number;

  constructor(
    private readonly budget: BufferBudget,
    readonly holder: Holder,
  ) {
    this.flushedBefore = budget.flushed;
  }

  /** How many values to buffer beside a state of this many words. */
  window(stateWords: number): number {
    return Math.min(Math.max(OWN_WORDS - stateWords, LEAST_WINDOW) + this.borrowed, FULL_WINDOW);
  }

  /** Notes that a full buffer of `count` values has been flushed. */
  filled(count: number): void {
    this.budget.flushed += count;
    // Three quarters of the budget go by share. The rest lets shares change without taking buffers away.
    const fair = (0.75 * SHARED_WORDS * count) / (this.budget.flushed - this.flushedBefore);
    this.flushedBefore = this.budget.flushed;
    // The buffer grows gradually, since the first of many equally busy sketches to fill seems to have had all the
    // values.
    const wanted = Math.min(2 ** Math.floor(Math.log2(Math.min(fair, 4 * count))), FULL_WINDOW);
    this.budget.lend(this, wanted > 2 * LEAST_WINDOW ? wanted : 0);
  }

  /** Notes what the sketch's pending merges hold now, and gives whether the budget has room for that. */
  mayHoldMerges(bytes: number): boolean {
    this.budget.mergeBytes += bytes - this.mergeBytes;
    this.mergeBytes = bytes;
    return this.budget.mergeBytes <= MERGE_BYTES;
  }

  release(): void {
    this.mayHoldMerges(0);
    this.budget.lend(this, 0);
  }
}
