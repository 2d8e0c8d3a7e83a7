import { checkMergeable } from './config.js';
import type { Snapshot } from './state.js';
import type { Store } from './store.js';

/** About as many t-digest centroids as the engine sorts at once. */
const BATCH_WORDS = 8192;
const MAX_BATCH_SKETCHES = 1024;

/** Merges one sketch into `store`, or throws and changes nothing. */
export function mergeOne(store: Store, other: Snapshot): void {
  checkMergeable(store.config, other.config);
  store.update('merge', [other.state.slice()]);
  store.skipped += other.skipped;
  store.estimated |= other.estimated;
}

/** Merges many sketches into a store, a batch at a time. The store is complete after `finish`. */
export class Merger {
  private readonly store: Store;
  private readonly staged = new Float64Array(BATCH_WORDS);
  private used = 0;
  private batch: Float64Array[] = [];

  constructor(store: Store) {
    this.store = store;
  }

  add(other: Snapshot): void {
    const { length } = other.state;
    checkMergeable(this.store.config, other.config);
    this.store.skipped += other.skipped;
    this.store.estimated |= other.estimated;
    if (this.used + length > BATCH_WORDS || this.batch.length === MAX_BATCH_SKETCHES) {
      this.batch.push(other.state.slice());
      this.finish();
    } else {
      this.staged.set(other.state, this.used);
      this.batch.push(this.staged.subarray(this.used, this.used + length));
      this.used += length;
    }
  }

  finish(): void {
    this.store.update('merge', this.batch);
    this.batch = [];
    this.used = 0;
  }
}
