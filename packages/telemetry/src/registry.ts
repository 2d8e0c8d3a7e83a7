import {
  type AnyQuantileSketch,
  type AnySketch,
  asUint8Array,
  BufferBudget,
  type Bytes,
  brand,
  checkFunction,
  checkInteger,
  checkOptions,
  corrupt,
  hasName,
  invalidOption,
  replaceContents,
  setBufferBudget,
  show,
  TDigest,
} from '@ogive/core';
import { Batch, batchData } from './batch.js';
import { BATCH_FORMAT, isSource, MAX_SOURCE_LENGTH } from './batch-format.js';
import { type Clock, checkClock } from './clock.js';
import { checkFresh } from './factory.js';
import { decodeRecords, encodeRecords, inSeries, REGISTRY_FORMAT, type SeriesRecord, sketchOf } from './records.js';
import {
  checkSeries,
  OVERFLOW,
  overflowSeries,
  parseKey,
  type Series,
  seriesKey,
  type Tags,
  tagEntries,
} from './series.js';
import { SeriesIndex } from './series-index.js';

export interface RegistryOptions<S extends AnySketch = AnyQuantileSketch> {
  /** Makes the sketch for a new series of a metric. The default makes a `TDigest`. */
  readonly create?: (name: string) => S;
  /** Past this many series, values go to an overflow series: 1 to 1,000,000, and 10,000 by default. */
  readonly maxSeries?: number;
  /** Names this registry in its batches, and no other registry may use it, even after a restart. Random by default. */
  readonly source?: string;
  readonly now?: Clock;
}

/** Sketches by metric name and tags. */
export class Registry<S extends AnySketch = AnyQuantileSketch> implements Iterable<Series<S>> {
  static {
    brand(Registry.prototype, 'Registry');
  }

  readonly source: string;
  private readonly create: (name: string) => S;
  private readonly maxSeries: number;
  private readonly now: Clock;
  private readonly series = new Map<string, Series<S>>();
  private readonly index = new SeriesIndex<S>();
  private readonly buffers = new BufferBudget();
  /** The number of series of each metric. */
  private readonly names = new Map<string, number>();
  private sequence = 0;
  private intervalStart: number;

  constructor(options?: RegistryOptions<S>) {
    const given = checkOptions('Registry', options, ['create', 'maxSeries', 'source', 'now']);
    const { create = () => new TDigest(), maxSeries = 10_000, source = randomSource() } = given;
    if (!isSource(source)) {
      throw invalidOption('source', `1 to ${MAX_SOURCE_LENGTH} printable characters`, source);
    }
    this.source = source;
    this.create = checkFunction('create', create);
    this.maxSeries = checkInteger('maxSeries', maxSeries, 1, 1e6);
    this.now = checkClock(given.now);
    this.intervalStart = Math.floor(this.now());
  }

  /** A registry of the series in the bytes of a registry or of a batch. */
  static fromBytes<S extends AnySketch = AnyQuantileSketch>(bytes: Bytes, options?: RegistryOptions<S>): Registry<S> {
    return new Registry<S>({ maxSeries: 1e6, ...options }).merge(bytes);
  }

  /** The sketch of a series, made if need be. You may keep it: it stays this series' sketch through drains and merges. */
  sketch(name: string, tags?: Tags): S {
    return this.index.find(name, tags) ?? this.findByKey(name, tags);
  }

  /** Starts timing. The function that it returns records the milliseconds since, with any more tags, and returns them. */
  startTimer(name: string, tags?: Tags): (moreTags?: Tags) => number {
    checkSeries(name, tags);
    const start = performance.now();
    return (moreTags) => {
      const elapsed = performance.now() - start;
      (this.index.find(name, tags, moreTags) ?? this.findByKey(name, tags, moreTags)).insert(elapsed);
      return elapsed;
    };
  }

  /** Runs `work` and records its milliseconds, until its promise settles if it gives one, and also if it throws. */
  time<T>(name: string, work: () => PromiseLike<T>, tags?: Tags): Promise<T>;
  time<T>(name: string, work: () => T, tags?: Tags): T;
  time(name: string, work: () => unknown, tags?: Tags): unknown {
    checkFunction('work', work);
    const stop = this.startTimer(name, tags);
    let result: unknown;
    try {
      result = work();
      return isThenable(result) ? Promise.resolve(result).finally(() => stop()) : result;
    } finally {
      if (!isThenable(result)) stop();
    }
  }

  /** Removes a series and makes room for another. Its sketch is no longer part of the registry. */
  delete(name: string, tags?: Tags): boolean {
    const key = seriesKey(name, tags);
    const known = this.series.get(key);
    if (!known) return false;
    this.series.delete(key);
    this.index.forget(known.sketch);
    setBufferBudget(known.sketch, undefined);
    const left = (this.names.get(name) ?? 0) - 1;
    if (left > 0) this.names.set(name, left);
    else this.names.delete(name);
    return true;
  }

  /** The number of series, overflow series included. */
  get size(): number {
    return this.series.size;
  }

  /** The weight in the overflow series, which have the tag `ogive.overflow`. */
  get overflowed(): number {
    return [...this].reduce((sum, { tags, sketch }) => sum + (OVERFLOW in tags ? sketch.count : 0), 0);
  }

  /** When the values began: at construction or at the last drain, in milliseconds since 1970. */
  get startTime(): number {
    return this.intervalStart;
  }

  [Symbol.iterator](): Iterator<Series<S>> {
    return this.series.values();
  }

  /** Adds every series of a registry, of a batch, or of the bytes of either; or none, if it throws. */
  merge(other: Registry<AnySketch> | Batch | Bytes): this {
    const drafts = new Map<string, S>();
    const newNames = new Set<string>();
    let size = this.series.size;
    for (const record of withoutRepeats(recordsIn(other))) {
      const { name } = record;
      const hasRoom = size < this.maxSeries || this.series.has(record.key) || drafts.has(record.key);
      const { key } = hasRoom ? record : overflowSeries(this.names.has(name) || newNames.has(name) ? name : undefined);
      const draft = drafts.get(key) ?? this.series.get(key)?.sketch.clone();
      if (!draft) size++;
      if (hasRoom) newNames.add(name);
      drafts.set(key, (draft ? inSeries(name, () => draft.merge(record.bytes)) : sketchOf(record)) as S);
    }
    for (const [key, draft] of drafts) {
      const known = this.series.get(key);
      if (known) replaceContents(known.sketch, draft);
      else this.add(key, draft);
    }
    return this;
  }

  /** Every series, without loss. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return encodeRecords(this.records(() => true));
  }

  /** Hands over the values since the last drain, and empties the sketches in place, so that no insert is lost. */
  drain(): Batch {
    const time = Math.floor(this.now());
    const records = this.records((sketch) => sketch.count > 0 || sketch.skipped > 0);
    const startTime = Math.min(this.intervalStart, time);
    for (const { sketch } of this) sketch.reset();
    this.intervalStart = time;
    return Batch.of({ source: this.source, sequence: this.sequence++, startTime, time, first: 0, records });
  }

  private findByKey(name: string, tags: Tags | undefined, moreTags?: Tags): S {
    // The tags are read once, so that the index cannot lead to another series than the key does.
    const given = [...tagEntries(tags), ...Object.entries(moreTags ?? {})];
    const key = seriesKey(name, Object.fromEntries(given));
    const hasRoom = this.series.has(key) || this.series.size < this.maxSeries;
    const place = hasRoom ? key : overflowSeries(this.names.has(name) ? name : undefined).key;
    const { sketch } = this.series.get(place) ?? this.add(place, checkFresh(this.create(name)));
    // What overflows now may find room later.
    if (hasRoom) this.index.add(name, given, sketch, this.series.size);
    return sketch;
  }

  private records(isWanted: (sketch: S) => boolean): SeriesRecord[] {
    return [...this.series]
      .filter(([, { sketch }]) => isWanted(sketch))
      .map(([key, { name, sketch }]) => ({ name, key, bytes: sketch.toBytes() }));
  }

  private add(key: string, sketch: S): Series<S> {
    const series = Object.freeze({ ...parseKey(key), sketch });
    this.series.set(key, series);
    setBufferBudget(sketch, this.buffers);
    this.names.set(series.name, (this.names.get(series.name) ?? 0) + 1);
    return series;
  }
}

/** Query builders, and the promises of other libraries and realms, are no instances of `Promise`. */
function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

function recordsIn(other: unknown): readonly SeriesRecord[] {
  if (other instanceof Batch) return batchData(other).records;
  const bytes = other instanceof Registry ? other.toBytes() : asUint8Array(REGISTRY_FORMAT, other);
  return hasName(BATCH_FORMAT, bytes) ? batchData(bytes).records : decodeRecords(bytes);
}

/** A registry never writes a key twice, and two tiny histograms of one key could merge into a huge one. */
function withoutRepeats(records: readonly SeriesRecord[]): readonly SeriesRecord[] {
  const keys = new Set<string>();
  for (const { key } of records) {
    if (keys.has(key)) throw corrupt(`the series ${show(key)} comes twice`);
    keys.add(key);
  }
  return records;
}

/** 96 random bits. `crypto.randomUUID` is missing on pages that are not served securely. */
function randomSource(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (word) => word.toString(36).padStart(7, '0')).join('');
}
