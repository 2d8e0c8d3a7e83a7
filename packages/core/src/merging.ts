import { type Config, checkMergeable, sharperOf } from './config.js';
import { withContext } from './errors.js';
import { decodeBytes } from './format/bytes.js';
import { asUint8Array, isBytes } from './format/envelope.js';
import { SKETCH_FORMAT } from './format/fields.js';
import { type Head, knownHead } from './format/heads.js';
import type { SketchData } from './sketch-data.js';
import { snapshotOf } from './sketches/sketch.js';

/** Enough to spread the cost of a t-digest's pass thinly, and still stay in the cache. */
const BATCH_SKETCHES = 256;
/** A sparse histogram unpacks to 256 times its bytes, and the engine's memory never shrinks. */
const BATCH_BYTES = 2 ** 18;
const NO_BYTES = new Uint8Array(0);

/**
 * The last merger's staging buffer. A new one for each merge made the garbage collector a third of a
 * store's work. A merger takes it away, since a generator of sources may itself be merging.
 */
let spare: Uint8Array = NO_BYTES;

/**
 * Merges many sources into a sketch's data. It is complete after `finish`. Bytes go to the engine as they
 * are, which checks and merges a batch of them in one call.
 */
export class Merger {
  /** The batch: bytes of one `config`, end to end. */
  private staged = spare;
  private stagedLength = 0;
  private config: Config | undefined;
  /**
   * For each sketch in the batch: the length of its head and its whole length. `indexes` has its index in the caller's
   * list.
   */
  private lengths: number[] = [];
  private indexes: number[] = [];
  /** The index of the next source. The first source is the data that the merger starts with. */
  private nextIndex = 1;

  /** With `takesSharpest`, the data's options become the sharpest of all the sources'. */
  constructor(
    private readonly data: SketchData,
    private readonly takesSharpest: boolean,
  ) {
    spare = NO_BYTES;
  }

  add(source: unknown): void {
    const index = this.nextIndex++;
    const bytes = isBytes(source) && asUint8Array(SKETCH_FORMAT, source);
    // Decoding a head caches it, unless it is an import's. The result must not depend on which heads were cached
    // before.
    const head =
      bytes &&
      bytes.length <= BATCH_BYTES &&
      (knownHead(bytes) ?? (fromSource(index, () => decodeBytes(bytes)) && knownHead(bytes)));
    if (head) {
      this.stage(bytes, head, index);
      return;
    }
    const snapshot = fromSource(index, () => snapshotOf(source));
    this.accept(snapshot.config, index);
    this.data.merge(snapshot);
  }

  finish(): void {
    this.mergeBatch();
    this.data.flush();
    if (this.staged.length <= 4 * BATCH_BYTES) spare = this.staged;
  }

  private accept(config: Config, index: number): void {
    if (config === this.data.config) return;
    fromSource(index, () => checkMergeable(this.data.config, config));
    if (this.takesSharpest) this.data.config = sharperOf(this.data.config, config);
  }

  private stage(bytes: Uint8Array, { bytes: head, config, skipped }: Head, index: number): void {
    if (config !== this.config && String(config.words) !== String(this.config?.words)) {
      this.accept(config, index);
      this.mergeBatch();
    }
    this.config = config;
    const start = this.stagedLength;
    this.stagedLength += bytes.length;
    if (this.stagedLength > this.staged.length) {
      const larger = new Uint8Array(2 * this.stagedLength);
      larger.set(this.staged);
      this.staged = larger;
    }
    this.staged.set(bytes, start);
    this.lengths.push(head.length, bytes.length);
    this.data.skipped += skipped;
    if (this.indexes.push(index) === BATCH_SKETCHES || this.stagedLength >= BATCH_BYTES) this.mergeBatch();
  }

  private mergeBatch(): void {
    const { config, lengths, indexes, staged } = this;
    if (!config || indexes.length === 0) return;
    try {
      this.data.update('merge_packed', [config.words, lengths], staged.subarray(0, this.stagedLength));
    } catch (error) {
      // The engine does not say which sketch was bad, so each is decoded on its own.
      for (let place = 0, start = 0; place < indexes.length; start += lengths[2 * place++ + 1]) {
        fromSource(indexes[place], () => decodeBytes(staged.subarray(start, start + lengths[2 * place + 1])));
      }
      throw error;
    }
    this.lengths = [];
    this.indexes = [];
    this.stagedLength = 0;
  }
}

/** The result of `read`, whose errors then say which source they are about. */
export function fromSource<T>(index: number, read: () => T): T {
  return withContext(() => `sources[${index}]`, read);
}
