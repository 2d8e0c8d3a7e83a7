import { type BufferBudget, BufferShare, FULL_WINDOW } from './buffer-budget.js';
import { isFiniteNumber } from './checks.js';
import type { Config } from './config.js';
import { call, type Operation, type Segment } from './engine/bridge.js';
import { invalidValue, OgiveError } from './errors.js';
import type { Mirror, Observer } from './observer.js';
import { PendingMerges } from './pending-merges.js';
import { beginRead } from './reads.js';
import { COUNT, type Snapshot } from './state.js';

const FIRST_CAPACITY = 8;
export const MAX_STATE_WORDS = 2 ** 23;
const MAX_TOTAL_WEIGHT = 1e308;
/** Below this total weight, no order of adding can make a flush fail. */
const SAFE_WEIGHT = 1e307;
/** Two small histograms that lie far apart merge into one of up to `maxBuckets`, which may not fit in memory. */
const SAFE_BUCKETS = 2 ** 16;
const NO_WORDS = new Float64Array(0);
const NO_MIRRORS: readonly Mirror[] = [];

/** Weights of the buffered values, kept only once one of them is not 1. */
interface BufferedWeights {
  /** The weight of each place in the buffer, which is 1 wherever no weight was given. */
  column: Float64Array;
  /** The sum of the weights that were given, and their number. */
  given: number;
  givenCount: number;
}

/**
 * A sketch's state and its buffer of values, in one typed array that the garbage collector owns.
 *
 * Every kind of sketch uses this one class, so the engine's optimizer sees a single shape on the
 * insert path. When the buffer is flushed depends only on the calls made, never on how much happens
 * to be allocated: that is why the same calls give the same bytes.
 */
export class SketchData {
  /** The state, then the buffered values, then room for more. */
  words: Float64Array = NO_WORDS;
  stateEnd = 0;
  end = 0;
  /** The index in `words` at which the buffer has to grow or be flushed. */
  limit = 0;
  weights: BufferedWeights | undefined = undefined;
  merges: PendingMerges | undefined = undefined;
  skipped = 0;
  estimated = 0;
  /** If positive, the id under which the engine caches the state's curve and the values that the last read saw. */
  curveId = 0;
  /** How many buffered values the last read saw. */
  bufferedAtRead = 0;
  /** How many reads in a row came close after the one before; see `reads.ts`. */
  closeReads = 0;
  /** The sketch's part in a registry's budget for buffers, if it has one. */
  share: BufferShare | undefined = undefined;
  observer: Observer | undefined = undefined;
  /** Whether the observer wants every value, which takes `insert` off its fast path. */
  isMirrored = false;
  config: Config;

  constructor(config: Config) {
    this.config = config;
  }

  static from({ config, state, skipped, estimated }: Snapshot): SketchData {
    const data = new SketchData(config);
    data.adopt(state);
    data.skipped = skipped;
    data.estimated = estimated;
    return data;
  }

  insert(value: number, weight: number | undefined): void {
    const end = this.end;
    if (weight === undefined && Number.isFinite(value) && end < this.limit && !this.isMirrored) {
      this.words[end] = value;
      this.end = end + 1;
    } else {
      this.insertAndMirror(value, weight);
    }
  }

  /** The sketches that get whatever is added next. */
  mirrors(): readonly Mirror[] {
    return this.isMirrored && this.observer ? this.observer.mirrors() : NO_MIRRORS;
  }

  /** Inserts anything. `index` is its place in a list, for the error message. */
  insertChecked(value: unknown, weight: unknown, index?: number): void {
    if (!isFiniteNumber(value)) {
      this.refuse(index === undefined ? 'A value' : `values[${index}]`, 'a finite number', value);
    } else if (!isFiniteNumber(weight) || weight < 0) {
      this.refuse(index === undefined ? 'A weight' : `weights[${index}]`, 'a finite number, 0 or more', weight);
    } else if (weight > 0) {
      if (weight !== 1) this.checkTotal(weight);
      if (this.end === this.limit) this.makeRoom(1);
      if (weight !== 1) this.weighNext(weight);
      this.words[this.end++] = value;
    }
  }

  /** Adds a sketch that `checkMergeable` has passed. Its state may be in scratch memory. */
  merge({ state, skipped, estimated }: Snapshot): void {
    // A flush must not be able to fail, so a merge that might is made at once.
    if (this.mightRefuse(state)) {
      this.update('merge', [new PendingMerges().add(state).states]);
    } else if (state.length > 0) {
      const merges = this.merges ?? new PendingMerges();
      this.merges = merges.add(state);
      if (this.share?.mayHoldMerges(merges.byteLength) === false || merges.isFull) {
        this.flush();
        // On a budget, a buffer is given back as soon as it is empty.
        if (!this.share) this.merges = merges.emptied();
      }
    }
    this.skipped += skipped;
    this.estimated |= estimated;
  }

  /** Whether merging `state` would come near a limit. */
  mightRefuse(state: Float64Array): boolean {
    if (Number(this.config.options.maxBuckets) > SAFE_BUCKETS) return true;
    const size = this.stateEnd + (this.merges?.length ?? 0) + state.length;
    return this.weightWith(state[COUNT] ?? 0) > SAFE_WEIGHT || size > MAX_STATE_WORDS / 2;
  }

  /** Makes room for at least one more value, and for `wanted` if the window allows. */
  makeRoom(wanted: number): void {
    if (this.stateEnd > MAX_STATE_WORDS) throw tooLarge();
    const { buffered } = this;
    const flushing = buffered >= this.window;
    if (flushing) {
      this.flush();
      this.share?.filled(buffered);
    }
    const capacity = flushing ? this.window : Math.max(FIRST_CAPACITY, 2 * buffered, buffered + wanted);
    const length = this.stateEnd + Math.min(capacity, this.window);
    // The state's size wavers from flush to flush, and the spare room saves reallocating each time.
    const roomy = length + (this.stateEnd >> (this.share ? 5 : 3));
    if (length > this.words.length || (flushing && this.share && this.words.length > 1.125 * roomy)) {
      this.words = resized(this.words, this.end, roomy);
    }
    this.limit = Math.min(this.words.length, this.stateEnd + this.window);
    if (this.weights && this.weights.column.length < this.limit - this.stateEnd) {
      this.weights.column = resized(this.weights.column, this.buffered, this.limit - this.stateEnd).fill(
        1,
        this.buffered,
      );
    }
  }

  /** Has the sketch take its buffer from `budget`, or from no budget. */
  useBudget(budget: BufferBudget | undefined): void {
    this.share?.release();
    this.share = budget && new BufferShare(budget, this);
    this.limit = this.end;
  }

  get buffered(): number {
    return this.end - this.stateEnd;
  }

  /** The total weight. Asking for it is a read only if there are weights or merges to add up. */
  get count(): number {
    if (this.weights || this.merges) beginRead(this);
    const { weights } = this;
    return this.flushedCount + (weights ? weights.given + (this.buffered - weights.givenCount) : this.buffered);
  }

  get byteLength(): number {
    return this.words.byteLength + (this.weights?.column.byteLength ?? 0) + (this.merges?.byteLength ?? 0);
  }

  flush(): void {
    if (this.buffered > 0 || this.merges) this.adopt(this.flushedState());
    this.closeReads = 0;
  }

  /** Flushes, and gives the buffer's memory back. */
  trim(): void {
    this.flush();
    if (this.words.length > this.stateEnd) this.words = this.words.slice(0, this.stateEnd);
    this.limit = this.end;
    this.share?.release();
  }

  /** Takes over the contents of `other`, which is not used again, and keeps its own budget and observer. */
  become(other: SketchData): void {
    Object.assign(this, other, { share: this.share, observer: this.observer, isMirrored: this.isMirrored });
    this.share?.mayHoldMerges(this.merges?.byteLength ?? 0);
    // The new contents may allow another buffer size, so force the next insert onto the slow path.
    this.limit = this.end;
  }

  /** A word of the moments, with the buffer flushed. */
  moment(index: number, whenEmpty: number): number {
    this.flush();
    return this.stateEnd > 0 ? this.words[index] : whenEmpty;
  }

  /** The state with the buffer flushed into it, as a view. */
  state(): Float64Array {
    this.flush();
    return this.words.subarray(0, this.stateEnd);
  }

  /** The options, the state, and the buffered values and their weights, as views for the engine. */
  segments(): [config: Segment, state: Float64Array, values: Float64Array, weights: Float64Array] {
    const { words, stateEnd, end } = this;
    const weights = this.weights?.column.subarray(0, end - stateEnd) ?? NO_WORDS;
    return [
      this.config.words,
      words.subarray(0, stateEnd),
      end > stateEnd ? words.subarray(stateEnd, end) : NO_WORDS,
      weights,
    ];
  }

  snapshot(): Snapshot {
    return { config: this.config, state: this.state(), skipped: this.skipped, estimated: this.estimated };
  }

  /** Runs `operation` on the state. The result is a view that the next engine call overwrites. */
  query(operation: Operation, args: Segment = NO_WORDS): Float64Array {
    return call(operation, [this.config.words, this.state(), args]);
  }

  /** Replaces the state by the result of `operation`, none of whose `args` may be in scratch memory. */
  update(operation: Operation, args: readonly Segment[], bytes?: Uint8Array): void {
    // The flush goes to scratch memory, so a failed operation leaves the sketch as it was.
    const state = this.buffered > 0 || this.merges ? this.flushedState().slice() : this.state();
    const result = call(operation, [this.config.words, state, ...args], bytes);
    if (result.length > Math.max(state.length, MAX_STATE_WORDS)) throw tooLarge();
    this.adopt(result);
  }

  /** A deep copy, buffer and all. */
  clone(): SketchData {
    const copy = Object.assign(new SketchData(this.config), this);
    copy.words = this.words.slice(0, this.end);
    copy.limit = this.end;
    copy.curveId = 0;
    copy.share = copy.observer = undefined;
    copy.isMirrored = false;
    copy.merges = this.merges?.clone();
    copy.weights = this.weights && { ...this.weights, column: this.weights.column.slice() };
    return copy;
  }

  /** How many values the buffer holds before it is flushed. */
  get window(): number {
    return Math.max(this.share?.window(this.stateEnd) ?? FULL_WINDOW, this.stateEnd >> 2);
  }

  private get flushedCount(): number {
    return this.stateEnd > 0 ? this.words[COUNT] : 0;
  }

  private insertAndMirror(value: number, weight: number | undefined): void {
    const mirrors = this.mirrors();
    if (weight === undefined && Number.isFinite(value) && this.end < this.limit) this.words[this.end++] = value;
    else this.insertChecked(value, weight === undefined ? 1 : weight);
    for (let index = 0; index < mirrors.length; index++) mirrors[index].insert(value, weight);
  }

  /** The state with the buffer and the pending merges added, in scratch memory. The sketch stays as it is. */
  private flushedState(): Float64Array {
    const segments = this.segments();
    const hasValues = this.buffered > 0;
    const state = hasValues ? call('insert', segments) : segments[1];
    if (!this.merges?.length) return state;
    return call('merge', [this.config.words, hasValues ? state.slice() : state, this.merges.states]);
  }

  private adopt(state: Float64Array): void {
    if (state.length > this.words.length) this.words = new Float64Array(state.length);
    this.words.set(state);
    this.stateEnd = this.end = state.length;
    this.limit = state.length > MAX_STATE_WORDS ? this.end : Math.min(this.words.length, this.end + this.window);
    if (this.merges) this.share?.mayHoldMerges(0);
    this.weights = this.merges = undefined;
    this.curveId = this.bufferedAtRead = this.closeReads = 0;
  }

  private weighNext(weight: number): void {
    this.weights ??= { column: new Float64Array(this.limit - this.stateEnd).fill(1), given: 0, givenCount: 0 };
    this.weights.column[this.buffered] = weight;
    this.weights.given += weight;
    this.weights.givenCount++;
  }

  /** An estimate of the total weight once `more` is added. */
  private weightWith(more: number): number {
    return this.flushedCount + ((this.weights?.given ?? 0) + (this.merges?.weight ?? 0) + more);
  }

  /**
   * Refuses a `weight` that would take the total past its limit. A flush must not be able to fail, so this is checked
   * as each weight arrives.
   */
  private checkTotal(weight: number): void {
    if (this.weightWith(weight) <= MAX_TOTAL_WEIGHT) return;
    throw new OgiveError(
      'LIMIT_EXCEEDED',
      `A weight of ${weight} would take the total past 1e308. Scale the weights down.`,
    );
  }

  private refuse(name: string, rule: string, given: unknown): void {
    if (this.config.skipsInvalid) {
      this.skipped++;
      return;
    }
    const convert = typeof given === 'string' || typeof given === 'bigint' ? 'Convert it with Number(), or use' : 'Use';
    const remedy = `${convert} the option { invalid: 'skip' } to count and skip such input`;
    throw invalidValue(name, rule, given, ` ${remedy}.`);
  }
}

function resized(words: Float64Array, used: number, length: number): Float64Array {
  const larger = new Float64Array(length);
  if (used > 0) larger.set(used < words.length ? words.subarray(0, used) : words);
  return larger;
}

function tooLarge(): OgiveError {
  return new OgiveError(
    'LIMIT_EXCEEDED',
    'This sketch has reached the limit of 64 MiB of state. Use a larger epsilon.',
  );
}
