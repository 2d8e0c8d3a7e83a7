import { type AnyQuantileSketch, fromBytes, mergeAll, TDigest } from '@ogive/core';
import { ExactValues } from './exact-values.js';
import { resolutionOf } from './resolution.js';

export const MAX_EXACT = 2_000_000;
const NONE = -1;
/** Past this many groups, their sketches wait as bytes, which are a third of the size. */
const MAX_OPEN = 2000;
/** The compressions of all groups together, where the user has not chosen one. */
const COMPRESSION_BUDGET = 2e6;

/**
 * The values of many groups, which are numbered from 0. They are kept as they are while they fit, and
 * whenever that log is full, it is emptied into a sketch for each group. The system gives it memory as it fills.
 */
export class Groups {
  /** The step between the values that can occur, if they were found to have one. */
  private resolution: number | undefined;
  private readonly values = new Float64Array(MAX_EXACT);
  private weights: Float64Array | undefined;
  /** For each value, the place of its group's value before it. With one group there is no need. */
  private previous: Int32Array | undefined;
  private length = 0;
  private readonly last: number[] = [];
  private readonly lengths: number[] = [];
  private readonly sketches: (AnyQuantileSketch | string | undefined)[] = [];
  private sorted: ExactValues | undefined;
  bottomOf: ((value: number) => number) | undefined;

  /** With `mayShrink`, the sketches are t-digests, and very many get a lower compression. */
  constructor(
    private readonly create: () => AnyQuantileSketch,
    private readonly mayShrink: boolean,
    public isExact: boolean,
  ) {}

  /** Gives the new group's number. */
  open(): number {
    if (this.last.length === 1) {
      this.previous = new Int32Array(MAX_EXACT);
      for (let place = 0; place < this.length; place++) this.previous[place] = place - 1;
    }
    this.lengths.push(0);
    this.sketches.push(undefined);
    return this.last.push(NONE) - 1;
  }

  add(group: number, value: number, weight: number): void {
    if (this.length === MAX_EXACT) this.summarize();
    const place = this.length++;
    this.values[place] = value;
    if (weight !== 1 || this.weights) {
      this.weights ??= new Float64Array(MAX_EXACT).fill(1, 0, place);
      this.weights[place] = weight;
    }
    if (this.previous) this.previous[place] = this.last[group];
    this.last[group] = place;
    this.lengths[group]++;
  }

  merge(group: number, sketch: AnyQuantileSketch): void {
    this.summarize();
    this.keep(group, this.sketches[group] ? this.sketchOf(group).merge(sketch) : sketch);
  }

  /** Call this after the last value. */
  finish(): void {
    if (!this.isExact) this.summarize();
  }

  hasValues(group: number): boolean {
    return this.isExact ? this.lengths[group] > 0 : this.sketchOf(group).count > 0;
  }

  /** Some groups together. Each call does the work again, so that only one result need be in memory. */
  union(groups: readonly number[]): ExactValues | AnyQuantileSketch {
    if (!this.isExact) return groups.length === 1 ? this.sketchOf(groups[0]) : mergeAll(this.sketchesOf(groups));
    if (this.previous) return new ExactValues(...this.gathered(groups), this.bottomOf);
    this.sorted ??= new ExactValues(...this.gathered(groups), this.bottomOf);
    return this.sorted;
  }

  step(): number | undefined {
    return this.isExact ? resolutionOf(this.values.subarray(0, this.length)) : this.resolution;
  }

  private *sketchesOf(groups: readonly number[]): Iterable<AnyQuantileSketch> {
    if (groups.length === 0 || (this.mayShrink && this.last.length > MAX_OPEN && this.sketchOf(0).kind === 'tdigest'))
      yield this.create();
    for (const group of groups) yield this.sketchOf(group);
  }

  /** The values and the weights of `groups` in the log. Those of one group are in the order in which they came. */
  private gathered(groups: readonly number[]): [Float64Array, Float64Array | undefined] {
    const { previous } = this;
    let length = groups.reduce((sum, group) => sum + this.lengths[group], 0);
    if (!previous) return [this.values.subarray(0, length), this.weights?.subarray(0, length)];
    const [values, weights] = [new Float64Array(length), this.weights && new Float64Array(length)];
    for (const group of groups) {
      for (let place = this.last[group]; place !== NONE; place = previous[place]) {
        values[--length] = this.values[place];
        if (weights) weights[length] = this.weights?.[place] ?? 1;
      }
    }
    return [values, weights];
  }

  private summarize(): void {
    this.isExact = false;
    if (this.length === 0) return;
    this.resolution ??= resolutionOf(this.values.subarray(0, this.length));
    const compression = Math.max(Math.floor(COMPRESSION_BUDGET / this.last.length), 10);
    for (const [group, length] of this.lengths.entries()) {
      if (length === 0) continue;
      let sketch = this.sketchOf(group);
      if (this.mayShrink && sketch.kind === 'tdigest' && sketch.options.compression > compression) {
        sketch = new TDigest({ compression }).merge(sketch);
      }
      sketch.insertMany(...this.gathered([group]));
      this.keep(group, sketch);
    }
    this.last.fill(NONE);
    this.lengths.fill(0);
    this.length = 0;
  }

  private keep(group: number, sketch: AnyQuantileSketch): void {
    // As text, which has no overhead beside its characters.
    this.sketches[group] =
      this.last.length > MAX_OPEN ? Buffer.from(sketch.toBytes()).toString('latin1') : sketch.flush();
  }

  private sketchOf(group: number): AnyQuantileSketch {
    const kept = this.sketches[group] ?? this.create();
    return typeof kept === 'string' ? (fromBytes(Buffer.from(kept, 'latin1')) as AnyQuantileSketch) : kept;
  }
}
