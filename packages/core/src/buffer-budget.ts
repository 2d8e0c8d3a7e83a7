// Buffers for many sketches at once, in bounded memory.
import type { Watcher } from './watcher.js';

/** The values that cross into the engine at once, unless the state is so large that copying it would dominate. */
export const FULL_WINDOW = 4096;
/** What a sketch on a budget may always hold, state and buffer together: 6 kB. */
const OWN_WORDS = 768;
const LEAST_WINDOW = 128;
/** What all of them may hold beyond that: 2 MB. */
const SHARED_WORDS = 2 ** 18;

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
  /** All values flushed so far. */
  flushed = 0;
  /** The shares that have more than their own, the one that flushed longest ago first. */
  private readonly borrowers = new Set<BufferShare>();
  private lent = 0;

  /** Gives `share` a window of `words`, or none. Those that have been quiet for longest make room. */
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
  private flushedBefore: number;

  constructor(
    private readonly budget: BufferBudget,
    readonly holder: Holder,
    /** It is kept here, so that a sketch outside a registry is no larger for it. */
    readonly watcher: Watcher | undefined,
  ) {
    this.flushedBefore = budget.flushed;
  }

  /** How many values to buffer beside a state of this many words. */
  window(stateWords: number): number {
    return Math.max(this.borrowed, OWN_WORDS - stateWords, LEAST_WINDOW);
  }

  /** Notes that a full buffer of `count` values has been flushed. */
  filled(count: number): void {
    this.budget.flushed += count;
    // Half of the budget goes by share. The rest lets shares change without taking buffers away.
    const fair = ((SHARED_WORDS / 2) * count) / (this.budget.flushed - this.flushedBefore);
    this.flushedBefore = this.budget.flushed;
    // By steps, since the first to fill among many equals seems to have had all the values.
    const wanted = Math.min(2 ** Math.floor(Math.log2(Math.min(fair, 4 * count))), FULL_WINDOW);
    this.budget.lend(this, wanted > 2 * LEAST_WINDOW ? wanted : 0);
  }

  release(): void {
    this.budget.lend(this, 0);
  }
}
