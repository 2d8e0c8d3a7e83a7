import { COUNT } from './state.js';

/** The buffer holds half of the words merged since the last read, within these limits: 32 to 256 kB. */
const LEAST_WORDS = 2 ** 12;
const MOST_WORDS = 2 ** 15;

/** The states of sketches that wait to be merged, which is quicker many at a time. `recorder/mod.rs` does the same. */
export class PendingMerges {
  /** Each state after its length, as the engine takes them. */
  private words = new Float64Array(0);
  length = 0;
  weight = 0;
  private wordsSoFar = 0;

  get isFull(): boolean {
    return this.length >= Math.min(Math.max(Math.floor(this.wordsSoFar / 2), LEAST_WORDS), MOST_WORDS);
  }

  get states(): Float64Array {
    return this.words.subarray(0, this.length);
  }

  get byteLength(): number {
    return this.words.byteLength;
  }

  add(state: Float64Array): this {
    const end = this.length + 1 + state.length;
    if (end > this.words.length) {
      const { states } = this;
      this.words = new Float64Array(this.length > 0 ? Math.max(2 * end, LEAST_WORDS + state.length) : end);
      this.words.set(states);
    }
    this.words[this.length] = state.length;
    this.words.set(state, this.length + 1);
    this.wordsSoFar += end - this.length;
    this.weight += state[COUNT] ?? 0;
    this.length = end;
    return this;
  }

  /** Empties the list, and keeps its memory for the merges to come. */
  emptied(): this {
    this.length = this.weight = 0;
    return this;
  }

  clone(): PendingMerges {
    return Object.assign(new PendingMerges(), this, { words: this.states.slice() });
  }
}
