import { type AnyQuantileSketch, fromBytes, mergeAll } from '@ogive/core';
import { BLOCKS, type TimeBlock, timeBlockOf } from '@ogive/stats';
import { Failure } from '../failure.js';
import { ExactValues } from './exact-values.js';
import { resolutionOf } from './resolution.js';
import { SpillFile } from './spill-file.js';

export const MAX_EXACT = 2_000_000;
export const MAX_GROUPS = 100_000;
const MAX_KEPT_BLOCKS = 500_000;
const NONE = -1;
/** The sketches of all further groups wait on disk. */
const MAX_OPEN = 500;

/**
 * The values of many groups, which are numbered from 0. They are kept as they are while they fit, and
 * whenever that log is full, it is emptied into a sketch for each group. The system gives it memory as it fills.
 */
export class Groups {
  /** The step between the values that can occur, if they were found to have one. */
  private resolution: number | undefined;
  private readonly values = new Float64Array(MAX_EXACT);
  private weights: Float64Array | undefined;
  /** For each value, the index of the previous value in its group. It is not kept for a single group. */
  private previous: Int32Array | undefined;
  private length = 0;
  private count = 0;
  private readonly last = new Int32Array(MAX_GROUPS).fill(NONE);
  private readonly lengths = new Int32Array(MAX_GROUPS);
  private readonly sketches: (AnyQuantileSketch | undefined)[] = [];
  private readonly spill = new SpillFile(MAX_GROUPS);
  private sorted: ExactValues | undefined;
  /** By group, the blocks of the values that have left the log. */
  private readonly blocks: TimeBlock[][] = [];
  private blockCount = 0;
  bottomOf: ((value: number) => number) | undefined;

  constructor(
    private readonly create: () => AnyQuantileSketch,
    public isExact: boolean,
    private readonly keepsBlocks: boolean,
  ) {}

  /** Gives the new group's number. */
  open(): number {
    if (this.count === 1) {
      this.previous = new Int32Array(MAX_EXACT);
      for (let place = 0; place < this.length; place++) this.previous[place] = place - 1;
    }
    return this.count++;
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
    this.keep(group, this.kept(group)?.merge(sketch) ?? sketch);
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

  /** A group's values as runs of rows, in their order. Stored sketches have no order, and are not among them. */
  blocksOf(group: number): TimeBlock[] {
    return [...(this.blocks[group] ?? []), ...this.blocksInLog(group)];
  }

  step(): number | undefined {
    return this.isExact ? resolutionOf(this.values.subarray(0, this.length)) : this.resolution;
  }

  private *sketchesOf(groups: readonly number[]): Iterable<AnyQuantileSketch> {
    if (groups.length === 0) yield this.create();
    for (const group of groups) yield this.sketchOf(group);
  }

  /** The values and the weights of `groups` in the log. Those of one group are in the order in which they came. */
  private gathered(groups: readonly number[]): [Float64Array, Float64Array | undefined] {
    const { previous } = this;
    let length = groups.reduce((sum, group) => sum + this.lengths[group], 0);
    // A caller may sort them, and blocks need the log's order.
    const part = this.keepsBlocks ? 'slice' : 'subarray';
    if (!previous) return [this.values[part](0, length), this.weights?.[part](0, length)];
    const [values, weights] = [new Float64Array(length), this.weights && new Float64Array(length)];
    for (const group of groups) {
      for (let place = this.last[group]; place !== NONE; place = previous[place]) {
        values[--length] = this.values[place];
        if (weights) weights[length] = this.weights?.[place] ?? 1;
      }
    }
    return [values, weights];
  }

  /** A group that has blocks enough gets just one more for each log. */
  private blocksInLog(group: number): TimeBlock[] {
    const [values, weights] = this.gathered([group]);
    const length = Math.min(this.blocks[group]?.length >= BLOCKS * BLOCKS ? 1 : BLOCKS, values.length);
    return Array.from({ length }, (_, block) => {
      const [start, end] = [block, block + 1].map((edge) => Math.round((edge * values.length) / length));
      return timeBlockOf(new ExactValues(values.subarray(start, end), weights?.subarray(start, end)));
    });
  }

  private keepBlocks(group: number): void {
    const blocks = this.blocksInLog(group);
    this.blocks[group] = [...(this.blocks[group] ?? []), ...blocks];
    this.blockCount += blocks.length;
    if (this.blockCount <= MAX_KEPT_BLOCKS) return;
    throw new Failure('data', `--measure-noise is past its limit of ${MAX_KEPT_BLOCKS} blocks. Compare fewer groups.`);
  }

  private summarize(): void {
    this.isExact = false;
    if (this.length === 0) return;
    this.resolution ??= resolutionOf(this.values.subarray(0, this.length));
    for (let group = 0; group < this.count; group++) {
      if (this.lengths[group] === 0) continue;
      if (this.keepsBlocks) this.keepBlocks(group);
      const sketch = this.sketchOf(group);
      sketch.insertMany(...this.gathered([group]));
      this.keep(group, sketch);
    }
    this.last.fill(NONE, 0, this.count);
    this.lengths.fill(0, 0, this.count);
    this.length = 0;
  }

  private keep(group: number, sketch: AnyQuantileSketch): void {
    if (group < MAX_OPEN) this.sketches[group] = sketch.flush();
    else this.spill.put(group, sketch.toBytes());
  }

  private kept(group: number): AnyQuantileSketch | undefined {
    const bytes = this.spill.get(group);
    return bytes ? (fromBytes(bytes) as AnyQuantileSketch) : this.sketches[group];
  }

  private sketchOf(group: number): AnyQuantileSketch {
    return this.kept(group) ?? this.create();
  }
}
