import {
  type AnyQuantileSketch,
  type AnySketch,
  asUint8Array,
  type Bytes,
  brand,
  checkFunction,
  checkInteger,
  checkOptions,
  checkRange,
  hasName,
  invalidOption,
  TDigest,
} from '@ogive/core';
import { Batch, batchData } from '../batch.js';
import { BATCH_FORMAT, isSource, MAX_SOURCE_LENGTH } from '../batch-format.js';
import { type Clock, checkClock } from '../clock.js';
import { checkFresh } from '../factory.js';
import { type Contents, decodeContents, encodeContents, encodeRecords, REGISTRY_FORMAT } from '../registry-format.js';
import { checkSeries, OVERFLOW, type Series, seriesKey, type Tags } from '../series.js';
import { checkWindow, type WindowOptions } from '../window-options.js';
import { absorb } from './absorb.js';
import { Readers } from './readers.js';
import type { SeriesIndex } from './series-index.js';
import { SeriesTable } from './series-table.js';
import { Timeline } from './timeline.js';

const OPTIONS = ['create', 'maxSeries', 'source', 'window', 'idleMs', 'now'];

export interface RegistryOptions<S extends AnySketch = AnyQuantileSketch> {
  /** Makes the sketch for a new series of a metric. The default makes a `TDigest`. */
  readonly create?: (name: string) => S;
  /** Past this many series, values go to an overflow series: 1 to 1,000,000, and 10,000 by default. */
  readonly maxSeries?: number;
  /** Names this registry in its batches, and no other registry may use it, even after a restart. Random by default. */
  readonly source?: string;
  /** Also keeps each series' recent values, from which exports then take their quantiles. */
  readonly window?: WindowOptions;
  /** A series that has had no value for this long gives up its place. By default, none ever does. */
  readonly idleMs?: number;
  readonly now?: Clock;
}

/** Sketches by metric name and tags. */
export class Registry<S extends AnySketch = AnyQuantileSketch> implements Iterable<Series<S>> {
  static {
    brand(Registry.prototype, 'Registry');
  }

  readonly source: string;
  /** @internal */
  readonly readers: Readers<S>;
  private readonly table: SeriesTable<S>;
  private readonly index: SeriesIndex<S>;
  private sequence = 0;

  constructor(options?: RegistryOptions<S>) {
    const given = checkOptions('Registry', options, OPTIONS);
    const { create = () => new TDigest(), maxSeries = 10_000, source = randomSource() } = given;
    if (!isSource(source)) {
      throw invalidOption('source', `1 to ${MAX_SOURCE_LENGTH} printable characters`, source);
    }
    const window =
      given.window === undefined
        ? undefined
        : checkWindow(checkOptions('window', given.window, ['windowMs', 'slices']));
    const idleMs =
      given.idleMs === undefined ? undefined : checkRange('idleMs', given.idleMs, 1, Number.MAX_SAFE_INTEGER);
    this.source = source;
    this.table = new SeriesTable(
      new Timeline(checkClock(given.now), window, idleMs),
      checkFunction('create', create),
      checkInteger('maxSeries', maxSeries, 1, 1e6),
      idleMs,
    );
    this.index = this.table.index;
    this.readers = new Readers(this.table);
  }

  /** A registry of the series in the bytes of a registry or of a batch, with their window if `options` have none. */
  static fromBytes<S extends AnySketch = AnyQuantileSketch>(bytes: Bytes, options?: RegistryOptions<S>): Registry<S> {
    const contents = contentsOf(bytes);
    return Registry.like<S>(contents, { maxSeries: 1e6, ...options }).absorb(contents, false);
  }

  /** @internal An empty registry with the window and the start time of `contents`. */
  static like<S extends AnySketch>(
    { window, startTime }: Omit<Contents, 'records'>,
    options?: RegistryOptions<S>,
  ): Registry<S> {
    const registry = new Registry<S>({ ...options, window: options?.window ?? window });
    if (startTime !== undefined) registry.table.timeline.origin = startTime;
    return registry;
  }

  /** The sketch of a series, made if need be. You may keep it: it stays this series' sketch through drains and merges. */
  sketch(name: string, tags?: Tags): S {
    return this.index.find(name, tags) ?? this.table.findByKey(name, tags);
  }

  /** A new sketch of the series' values that are still in the window; with no `window`, of all its values. */
  recent(name: string, tags?: Tags): S {
    const series = this.table.get(seriesKey(name, tags));
    return series ? (series.recentSketch() ?? (series.sketch.clone() as S)) : checkFresh(this.table.create(name));
  }

  /** Starts timing. The function that it returns records the milliseconds since, with any more tags, and returns them. */
  startTimer(name: string, tags?: Tags): (moreTags?: Tags) => number {
    checkSeries(name, tags);
    const start = performance.now();
    return (moreTags) => {
      const elapsed = performance.now() - start;
      (this.index.find(name, tags, moreTags) ?? this.table.findByKey(name, tags, moreTags)).insert(elapsed);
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
    return this.table.delete(seriesKey(name, tags));
  }

  /** The number of series, overflow series included. */
  get size(): number {
    this.table.tidy();
    return this.table.listed.size;
  }

  /** The weight in the overflow series, which have the tag `ogive.overflow`. */
  get overflowed(): number {
    return [...this].reduce((sum, { tags, sketch }) => sum + (OVERFLOW in tags ? sketch.count : 0), 0);
  }

  /** When the values began, in milliseconds since 1970: at the last drain, or else with the oldest that was merged in. */
  get startTime(): number {
    return this.table.timeline.startTime;
  }

  *[Symbol.iterator](): Iterator<Series<S>> {
    this.table.tidy();
    for (const { view } of this.table.listed.values()) yield view;
  }

  /** Adds every series of a registry, of a batch, or of the bytes of either; or none, if it throws. */
  merge(other: Registry<AnySketch> | Batch | Bytes): this {
    return this.absorb(contentsOf(other), other instanceof Registry);
  }

  /** @internal Adds `contents`. If they are live, they were written just now, whatever their clock said. */
  absorb(contents: Contents, areLive: boolean): this {
    const { timeline } = this.table;
    const { time } = contents;
    const isTimeless = areLive || time === undefined || !timeline.window;
    absorb(this.table, contents, isTimeless ? 0 : Math.max(0, timeline.wallTime() - time));
    return this;
  }

  /** Every series, and its window, without loss. */
  toBytes(): Uint8Array<ArrayBuffer> {
    const contents = this.readers.contents(this.table.all);
    return contents.window ? encodeContents(contents) : encodeRecords(contents.records);
  }

  /** Hands over the values since the last drain, and empties the sketches in place, so that no insert is lost. */
  drain(): Batch {
    const time = this.table.timeline.wallTime();
    const startTime = Math.min(this.startTime, time);
    const drained = this.table.all.filter(({ hasValues }) => hasValues);
    const records = drained.map(({ key, sketch, view }) => ({ name: view.name, key, bytes: sketch.toBytes() }));
    for (const series of drained) series.drain(this.readers.needTotals);
    this.table.timeline.drainedAt = time;
    this.table.tidy();
    return Batch.of({ source: this.source, sequence: this.sequence++, startTime, time, first: 0, records });
  }
}

/** Query builders, and the promises of other libraries and realms, are no instances of `Promise`. */
function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** What a registry, a batch, or the bytes of either hold. */
export function contentsOf(other: unknown): Contents {
  if (other instanceof Batch) return batchData(other);
  if (other instanceof Registry) return { ...decodeContents(other.toBytes()), startTime: other.startTime };
  const bytes = asUint8Array(REGISTRY_FORMAT, other);
  return hasName(BATCH_FORMAT, bytes) ? batchData(bytes) : decodeContents(bytes);
}

/** 96 random bits. `crypto.randomUUID` is missing on pages that are not served securely. */
function randomSource(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (word) => word.toString(36).padStart(7, '0')).join('');
}
