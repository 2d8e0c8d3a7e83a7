import { brand } from '../brand.js';
import type { BufferBudget } from '../buffer-budget.js';
import { isFiniteNumber } from '../checks.js';
import { checkMergeable, className, configure } from '../config.js';
import { call } from '../engine/bridge.js';
import { engine } from '../engine/instance.js';
import { invalidValue, OgiveError, show } from '../errors.js';
import { decodeBytes, encodeBytes } from '../format/bytes.js';
import { type Bytes, isBytes } from '../format/envelope.js';
import { encodeJSON, type SketchJSON } from '../format/json.js';
import { insertMany } from '../insert-many.js';
import type { Observer } from '../observer.js';
import type { SketchKind, SketchOptions, WithDefaults } from '../options.js';
import { SketchData } from '../sketch-data.js';
import { type EstimatedStatistic, estimateNames, MAX, MEAN, MIN, MOMENT_WORDS, type Snapshot, SUM } from '../state.js';

/** What a sketch's objects take beside the contents of its arrays, on a 64-bit V8. */
const OBJECT_BYTES = 360;
const MAX_CORRECTED = 1e7;

/** What every sketch can do. With no data, `count` and `sum` are 0 and every other statistic is NaN. */
export abstract class Sketch<Kind extends SketchKind = SketchKind, Options = SketchOptions> {
  static {
    brand(Sketch.prototype, 'Sketch');
  }

  /** @internal */
  data: SketchData;

  /** @internal */
  constructor(kind: Kind, options: unknown) {
    this.data = new SketchData(configure(kind, options));
    // Start the engine now, so that a failure comes here and not at a later insert that happens to flush.
    engine();
  }

  /**
   * Adds a finite `value`. `weight` is how many times it counts: 1 by default, a fraction if you like, and 0 adds
   * nothing.
   * @throws `INVALID_VALUE` for a value or weight that is not a finite number, or a negative weight, unless the sketch
   * has `{ invalid: 'skip' }`. `LIMIT_EXCEEDED` if the total weight would pass 1e308.
   */
  // Each class has its own copy of this one line. A shared one would see every class's shape, and Node 20's V8
  // would stop inlining it.
  abstract insert(value: number, weight?: number): void;

  /**
   * Adds all of `values`, each with its weight if `weights` are given; or none, if it throws.
   * @throws What `insert` throws, with the index of the bad value.
   */
  insertMany(values: Iterable<number>, weights?: Iterable<number>): void {
    if (this.data.isMirrored && !(isList(values) && (weights === undefined || isList(weights)))) {
      // An iterator can be read only once, so the mirrors get a summary of it.
      const summary = this.clone().reset();
      summary.insertMany(values, weights);
      this.merge(summary);
      return;
    }
    const mirrors = this.data.mirrors();
    insertMany(this.data, values, weights);
    for (const mirror of mirrors) mirror.insertMany(values, weights);
  }

  /**
   * Adds `value`, and the values that a sampler missed while it waited for it: one for each `expectedInterval` less,
   * down to that interval. This is HdrHistogram's correction for coordinated omission. An interval of 0 corrects
   * nothing.
   * @throws `INVALID_VALUE` for a bad value or interval.
   */
  insertCorrected(value: number, expectedInterval: number): void {
    const interval = expectedInterval;
    if (!isFiniteNumber(interval) || interval < 0)
      throw invalidValue('expectedInterval', 'a finite number, 0 or more', interval);
    // The allowance for rounding makes 0.3 count as three intervals of 0.1.
    const count = isFiniteNumber(value) && interval ? Math.floor(value / interval + 1e-9) : 0;
    if (count > MAX_CORRECTED) throw new OgiveError('LIMIT_EXCEEDED', `${value} is over ${MAX_CORRECTED} intervals.`);
    if (count > 1) this.insertMany(new Float64Array(count).map((_, missed) => value - missed * interval));
    else this.insert(value);
  }

  /**
   * Adds all that `other` has seen. It is a sketch of the same kind, or its bytes, and stays as it is. Returns this
   * sketch.
   * @throws `INCOMPATIBLE` for another kind, or for a rank summary with a looser guarantee. For bytes, also what
   * `fromBytes` throws.
   */
  // One signature for all classes, so that a sketch whose kind is known only at run time merges too.
  merge<Self extends Sketch<SketchKind, unknown>>(this: Self, other: Sketch<Self['kind'], unknown> | Bytes): Self {
    const snapshot = snapshotOf(other);
    checkMergeable(this.data.config, snapshot.config);
    addSnapshot(this.data, snapshot);
    return this;
  }

  /**
   * Multiplies every weight by a positive `factor`, as for decay or for sampled data. A total weight below 2e-308
   * leaves the sketch empty.
   * @throws `INVALID_VALUE` unless `factor` is positive and finite. `LIMIT_EXCEEDED` if the total weight would pass
   * 1e308.
   */
  scale(factor: number): this {
    if (!isFiniteNumber(factor) || factor <= 0) {
      const remedy = factor === 0 ? ' To empty the sketch, call reset().' : '';
      throw invalidValue('The factor', 'a positive finite number', factor, remedy);
    }
    this.data.update('scale', [[factor]]);
    this.data.observer?.scaled(factor);
    return this;
  }

  /**
   * Summarizes the buffered values now and frees the buffers: about 32 kB on a busy sketch, and up to 600 kB after a
   * thousand merges with no read. Reads never need this.
   */
  flush(): this {
    this.data.trim();
    return this;
  }

  /** An independent copy. */
  clone(): this {
    const copy: this = Object.create(Object.getPrototypeOf(this));
    copy.data = this.data.clone();
    return copy;
  }

  /** Forgets all data and keeps the options. */
  reset(): this {
    this.data.become(new SketchData(this.data.config));
    this.data.observer?.cleared();
    return this;
  }

  /** The sketch without loss, in a format that later releases read too. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return encodeBytes(this.data.snapshot());
  }

  /** The sketch without loss, as plain data. `JSON.stringify` calls this. */
  toJSON(): SketchJSON {
    return encodeJSON(this.data.snapshot());
  }

  /** @internal What `console.log` shows. It reads a copy, since a flush here would change the bytes later. */
  [Symbol.for('nodejs.util.inspect.custom')](): object {
    const { kind, options, count, min, mean, max } = this.clone();
    return { kind, options, count, min, mean, max };
  }

  /** The name of the sketch's class, by which TypeScript narrows a sketch of any kind. */
  get kind(): Kind {
    return this.data.config.kind as Kind;
  }

  /** The options in force, defaults included. */
  get options(): WithDefaults<Options> {
    return this.data.config.options as WithDefaults<Options>;
  }

  /** The total weight: the number of values, when none had a weight. It is exact up to 2^53. */
  get count(): number {
    return this.data.count;
  }

  /** The compensated sum of value × weight; 0 with no data. */
  get sum(): number {
    return this.data.moment(SUM, 0);
  }

  /** The least value. */
  get min(): number {
    return this.data.moment(MIN, Number.NaN);
  }

  /** The greatest value. */
  get max(): number {
    return this.data.moment(MAX, Number.NaN);
  }

  /** The weighted mean; NaN with no data. */
  get mean(): number {
    return this.data.moment(MEAN, Number.NaN);
  }

  /** The population variance. */
  get variance(): number {
    return statistics(this.data)[0];
  }

  /** The population standard deviation. */
  get stddev(): number {
    return statistics(this.data)[1];
  }

  /** The variance with `count − 1` degrees of freedom; NaN unless `count` is above 1. */
  get sampleVariance(): number {
    return statistics(this.data)[2];
  }

  /** The square root of `sampleVariance`. */
  get sampleStddev(): number {
    return statistics(this.data)[3];
  }

  /** The population skewness; NaN when all values are equal. */
  get skewness(): number {
    return statistics(this.data)[4];
  }

  /** The population kurtosis, which is 3 for a normal distribution; NaN when all values are equal. */
  get kurtosis(): number {
    return statistics(this.data)[5];
  }

  /** How many bad values were passed over under `{ invalid: 'skip' }`. Merges add this up. */
  get skipped(): number {
    return this.data.skipped;
  }

  /**
   * The statistics that are only estimates, because some of the data came from a summary that lacks
   * them. `sum` stands for the mean too, and `variance` for all higher moments.
   */
  get estimated(): EstimatedStatistic[] {
    return estimateNames(this.data.estimated);
  }

  /** About how many bytes of memory the sketch holds, its buffer included. */
  get memoryUsage(): number {
    return OBJECT_BYTES + this.data.byteLength;
  }
}

function addSnapshot(data: SketchData, snapshot: Snapshot): void {
  if (!data.isMirrored) {
    data.merge(snapshot);
    return;
  }
  // Finding the mirrors can call the engine, and the state may be in its scratch memory.
  const copy = { ...snapshot, state: snapshot.state.slice() };
  const mirrors = data.mirrors();
  data.merge(copy);
  for (const mirror of mirrors) mirror.data.merge(copy);
}

function isList(values: unknown): boolean {
  return Array.isArray(values) || ArrayBuffer.isView(values);
}

function statistics(data: SketchData): Float64Array {
  return call('statistics', [data.state().subarray(0, MOMENT_WORDS)]);
}

/** The contents of a sketch or of its bytes. Copy the state before the next engine call or insert. */
export function snapshotOf(source: unknown): Snapshot {
  if (isBytes(source)) return decodeBytes(source);
  if (source instanceof Sketch) {
    // The state of a sketch from another copy of this package may be laid out differently.
    return source.data instanceof SketchData ? source.data.snapshot() : decodeBytes(source.toBytes());
  }
  throw new OgiveError('INVALID_VALUE', `Expected a sketch or its bytes, but got ${show(source)}.`);
}

/** A sketch of the class that has `prototype`, which must suit the snapshot's kind. */
export function revive<T extends Sketch<SketchKind, unknown>>(prototype: T, kind: SketchKind, snapshot: Snapshot): T {
  if (snapshot.config.kind !== kind) {
    const found = `This holds a ${className(snapshot.config.kind)}, not a ${className(kind)}`;
    throw new OgiveError('INCOMPATIBLE', `${found}. The functions fromBytes() and fromJSON() read any kind.`);
  }
  const sketch: T = Object.create(prototype);
  sketch.data = SketchData.from(snapshot);
  return sketch;
}

/** Gives `target` the contents of `source`, a changed clone of it that is not used again. No observer is told. */
export function replaceContents<T extends Sketch<SketchKind, unknown>>(target: T, source: T): void {
  target.data.become(source.data);
}

/** Has `sketch` take its buffer from `budget`, or from none. */
export function useBudget({ data }: Sketch<SketchKind, unknown>, budget: BufferBudget | undefined): void {
  data.useBudget(budget);
}

/** Has `sketch` report to `observer`, or to none. If it `isMirrored`, that includes every value. */
export function observe({ data }: Sketch<SketchKind, unknown>, observer?: Observer, isMirrored = false): void {
  data.observer = observer;
  data.isMirrored = isMirrored;
}

/** Has `sketch` count and skip bad input from now on, as if it had been made with `{ invalid: 'skip' }`. */
export function skipInvalid({ data }: Sketch<SketchKind, unknown>): void {
  if (!data.config.skipsInvalid) data.config = configure(data.config.kind, { ...data.config.options, invalid: 'skip' });
}

/** Counts one bad value in `skipped`, whatever the sketch's options. */
export function countSkipped({ data }: Sketch<SketchKind, unknown>): void {
  for (const each of [data, ...data.mirrors().map((mirror) => mirror.data)]) each.skipped++;
}

/** Whether `sketch` can take an observer. One from an earlier release cannot, and a process may hold both. */
export function isObservable({ data }: Sketch<SketchKind, unknown>): boolean {
  return 'isMirrored' in data;
}
