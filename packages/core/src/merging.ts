import { checkMergeable } from './config.js';
import { isDoubted } from './digest-state.js';
import { within } from './errors.js';
import { decodeBytes, type Stored, summaryStart } from './format/bytes.js';
import { asUint8Array, isBytes } from './format/envelope.js';
import { SKETCH_FORMAT } from './format/fields.js';
import type { SketchData } from './sketch-data.js';
import { snapshotOf } from './sketches/sketch.js';
import type { Snapshot } from './state.js';

/** Enough to spread the cost of a t-digest's pass thinly, and still stay in the cache. */
const BATCH_SKETCHES = 64;
/** A sparse histogram unpacks to 256 times its bytes, and the engine's memory never shrinks. */
const BATCH_BYTES = 2 ** 18;
const NO_BYTES = new Uint8Array(0);

/**
 * The last merger's staging buffer. A new one for each merge made the garbage collector a third of a
 * store's work. A merger takes it away, since a generator of sources may itself be merging.
 */
let spare: Uint8Array = NO_BYTES;

/**
 * Merges many sources into a sketch's data, a batch at a time. It is complete after `finish`.
 *
 * Sketches from one fleet start with the same bytes: same kind, same options. Once one of them has
 * been decoded, the others go to the engine as they are, which checks and merges a batch in one call.
 */
export class Merger {
  private readonly data: SketchData;
  /** The last source that was decoded from bytes, without its state. */
  private model: Omit<Stored, 'state'> | undefined;
  /** The batch: either states, or undecoded bytes end to end. */
  private states: Float64Array[] = [];
  private staged = spare;
  /** For each of the undecoded sketches: where its moments start, where its summary does, and its end. */
  private offsets: number[] = [];
  private batchBytes = 0;
  /** The index in the caller's list of the batch's first source. `data` starts with source 0. */
  private batchStart = 1;
  private nextIndex = 1;

  constructor(data: SketchData) {
    this.data = data;
    spare = NO_BYTES;
  }

  add(source: unknown): void {
    const bytes = isBytes(source) ? asUint8Array(SKETCH_FORMAT, source) : undefined;
    const summary = bytes && this.model && summaryStart(bytes, this.model.head);
    if (summary ? this.states.length > 0 : this.offsets.length > 0) this.mergeBatch();
    const { skipped, estimated } = bytes && summary ? this.stageBytes(bytes, summary) : this.stageState(source);
    this.data.skipped += skipped;
    this.data.estimated |= estimated;
    if (++this.nextIndex - this.batchStart === BATCH_SKETCHES || this.batchBytes >= BATCH_BYTES) this.mergeBatch();
  }

  finish(): void {
    this.mergeBatch();
    if (this.staged.length <= 4 * BATCH_BYTES) spare = this.staged;
  }

  private mergeBatch(): void {
    if (this.model && this.offsets.length > 0) this.mergeBytes(this.model);
    else this.data.update('merge', this.states);
    this.states = [];
    this.offsets = [];
    this.batchBytes = 0;
    this.batchStart = this.nextIndex;
  }

  private stageState(source: unknown): Snapshot {
    return fromSource(this.nextIndex, () => {
      const stored = isBytes(source) ? decodeBytes(source) : undefined;
      const snapshot = stored ?? snapshotOf(source);
      checkMergeable(this.data.config, snapshot.config);
      // The engine sees no notes, so it cannot tell by itself which digests to doubt.
      if (stored && stored.state.length > 0 && !isDoubted(stored)) {
        this.model = { ...stored, head: Uint8Array.from(stored.head) };
      }
      this.states.push(snapshot.state.slice());
      this.batchBytes += snapshot.state.byteLength;
      return snapshot;
    });
  }

  private stageBytes(bytes: Uint8Array, summary: number): Omit<Stored, 'state'> {
    const model = this.model as Omit<Stored, 'state'>;
    const start = this.batchBytes;
    this.batchBytes += bytes.length;
    if (this.batchBytes > this.staged.length) {
      const larger = new Uint8Array(2 * this.batchBytes);
      larger.set(this.staged);
      this.staged = larger;
    }
    this.staged.set(bytes, start);
    this.offsets.push(start + model.head.length, start + summary, this.batchBytes);
    return model;
  }

  private mergeBytes({ config }: Pick<Snapshot, 'config'>): void {
    const { offsets, staged } = this;
    try {
      this.data.update('merge_packed', [config.words, offsets], staged.subarray(0, this.batchBytes));
    } catch (error) {
      // The engine does not say which sketch was bad, so each is decoded on its own.
      for (let last = 2; last < offsets.length; last += 3) {
        const bytes = staged.subarray(offsets[last - 3] ?? 0, offsets[last]);
        fromSource(this.batchStart + (last - 2) / 3, () => decodeBytes(bytes));
      }
      throw error;
    }
  }
}

/** The result of `read`, whose errors then say which source they are about. */
export function fromSource<T>(index: number, read: () => T): T {
  return within(`sources[${index}]`, read);
}
