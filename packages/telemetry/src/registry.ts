import {
  type AnyQuantileSketch,
  type AnySketch,
  type Bytes,
  brand,
  checkChoice,
  checkFunction,
  checkInteger,
  checkOptions,
  checkRange,
  invalidOption,
  TDigest,
} from '@ogive/core/parts';
import { absorb } from './absorb.js';
import { Batch, batchData, contentsOfBytes } from './batch.js';
import { isSource, MAX_SOURCE_LENGTH, randomId } from './batch-format.js';
import type { Clock } from './clock.js';
import { CumulativeReader, partsOf } from './collect/cumulative-reader.js';
import { DeltaReader } from './collect/delta-reader.js';
import { contentsOfPart, type Reader, type ReaderOptions } from './collect/reading.js';
import { checkFresh } from './factory.js';
import { admit, tellOfOverflow } from './limits.js';
import { checkAgreement, checkMetric, type MetricOptions } from './metrics/declaration.js';
import { DeclaredMetric, type Metric } from './metrics/metric.js';
import { atOnce } from './pacing.js';
import { answerQuery, type RegistryQuery } from './query.js';
import { type Contents, decodeContents, encodeContents, encodeRecords } from './registry-format.js';
import { errorReporter } from './sending/error-reports.js';
import { Scope } from './series/scope.js';
import { isPlain, OVERFLOW, type Series, seriesKey, type Tags, type TagsLike, tagEntries } from './series/series.js';
import { SeriesTable } from './series/series-table.js';
import { RegistryTimeline } from './series/timeline.js';
import type { TrackedSeries } from './series/tracked-series.js';
import { millisecondsPerUnit } from './units.js';
import { checkWindow, type WindowOptions } from './windows/window-options.js';
import type { Gathered } from './workers/protocol.js';

const MAX_SERIES = 1e6;
const OPTIONS = ['create', 'maxSeries', 'source', 'window', 'idleMs', 'invalid', 'onError', 'now'];

/** The options of a {@link Registry}. One that is unknown or outside its limits is `INVALID_OPTION`. */
export interface RegistryOptions<S extends AnySketch = AnyQuantileSketch> {
  /** Makes the sketch for a new series of a metric. The default makes a `TDigest`. */
  readonly create?: ((name: string) => S) | undefined;
  /** Past this many series, values go to an overflow series: 1 to 1,000,000, and 10,000 by default. */
  readonly maxSeries?: number | undefined;
  /** Names this registry in its batches, and no other registry may use it, even after a restart. Random by default. */
  readonly source?: string | undefined;
  /** Also keeps each series' recent values, from which exports then take their quantiles. */
  readonly window?: WindowOptions | undefined;
  /** A series may be evicted after this many milliseconds without a value. By default, none is. */
  readonly idleMs?: number | undefined;
  /** With `skip`, every series counts a bad value and does not throw, as those of declared metrics always do. */
  readonly invalid?: 'throw' | 'skip' | undefined;
  /** Told once of each limit that is passed, and of each problem of a declared metric. The default is `console.warn`. */
  readonly onError?: ((error: unknown) => void) | undefined;
  /** The clock, in milliseconds since 1970: `Date.now` by default. */
  readonly now?: Clock | undefined;
}

/** Sketches by metric name and tags. */
export class Registry<S extends AnySketch = AnyQuantileSketch> implements Iterable<Series<S>> {
  static {
    brand(Registry.prototype, 'Registry');
  }

  /** @internal In a registry from `gather`, what each worker gave. */
  gathered: Gathered | undefined = undefined;
  private readonly table: SeriesTable<S>;
  private knownSource: string | undefined;
  private sequence = 0;
  private drains: Reader | undefined;

  constructor(options?: RegistryOptions<S>) {
    const given = checkOptions('Registry', options, OPTIONS);
    const { create = () => new TDigest(), maxSeries = 10_000, source, invalid = 'throw', onError = warn } = given;
    if (source !== undefined && !isSource(source)) {
      throw invalidOption('source', `1 to ${MAX_SOURCE_LENGTH} printable characters`, source);
    }
    const window =
      given.window === undefined
        ? undefined
        : checkWindow(checkOptions('window', given.window, ['windowMs', 'slices']));
    const idleMs =
      given.idleMs === undefined ? undefined : checkRange('idleMs', given.idleMs, 1, Number.MAX_SAFE_INTEGER);
    this.knownSource = source;
    const scope = new Scope<S>(new RegistryTimeline(given.now, window !== undefined || idleMs !== undefined), {
      create: checkFunction('create', create),
      maxSeries: checkInteger('maxSeries', maxSeries, 1, MAX_SERIES),
      window,
      idleMs,
      skipsInvalid: checkChoice('invalid', invalid, ['throw', 'skip']) === 'skip',
      onError: errorReporter(checkFunction('onError', onError)),
    });
    this.table = new SeriesTable(scope);
  }

  /** The registry's name in its batches. */
  get source(): string {
    // The id is made at first use, and not in the constructor: workerd (2026-12) refuses random numbers at module
    // level.
    this.knownSource ??= randomId();
    return this.knownSource;
  }

  /**
   * A registry of the series in the bytes of a registry or of a batch, with their window if `options` have none.
   * @throws `CORRUPT_DATA` for damaged bytes, and `UNSUPPORTED_VERSION` for those of a later release.
   */
  static fromBytes<S extends AnySketch = AnyQuantileSketch>(bytes: Bytes, options?: RegistryOptions<S>): Registry<S> {
    const contents = contentsOf(bytes);
    return Registry.like<S>(contents, options).absorb(contents);
  }

  /** @internal An empty registry with room for all, and with the window and the start time of `contents`. */
  static like<S extends AnySketch>(
    { window, startTime }: Omit<Contents, 'records'>,
    options?: RegistryOptions<S>,
  ): Registry<S> {
    const registry = new Registry<S>({ maxSeries: MAX_SERIES, ...options, window: options?.window ?? window });
    if (startTime !== undefined) registry.table.scope.timeline.origin = startTime;
    return registry;
  }

  /**
   * Declares a metric. Declaring it again gives the same one.
   * @throws `INVALID_OPTION` for a bad option, or for a second declaration under which the values so far would mean
   * something else.
   */
  metric<const Tag extends string = never, Own extends AnySketch = S>(
    name: string,
    options?: MetricOptions<Tag, Own>,
  ): Metric<Tag, Own> {
    const settings = checkMetric<S>(name, options);
    const { metrics, declarations } = this.table.scope;
    const known = metrics.get(name);
    if (known && options === undefined) return known as unknown as Metric<Tag, Own>;
    if (known) checkAgreement(name, known.settings, settings);
    // A `create` that is wrong fails here, and not in silence at each value.
    if (settings.create) checkFresh(settings.create());
    const metric = known ?? new DeclaredMetric(name, settings, this.table);
    metric.settings = settings;
    metrics.set(name, metric);
    declarations.set(name, settings.declaration);
    return metric as unknown as Metric<Tag, Own>;
  }

  /**
   * The sketch of a series, made if need be. You may keep it: it stays this series' sketch through drains and merges.
   * @throws `INVALID_VALUE` for a bad name or tag.
   */
  sketch<Given extends TagsLike<Given> = Tags>(name: string, tags?: Given | Tags): S {
    return (this.table.index.find(name, tags) ?? this.findByKey(name, tags)).sketch;
  }

  /** A new sketch of the series' values that are still in the window; with no `window`, of all its values. */
  recent<Given extends TagsLike<Given> = Tags>(name: string, tags?: Given | Tags): S {
    const series = this.table.get(seriesKey(name, tags));
    return series ? (series.recent ?? (series.sketch.clone() as S)) : this.table.scope.newSketch(name);
  }

  /**
   * The matching series merged by group, in the order of the groups' tags, as from a store's `query`. It makes no series
   * and changes none. A group whose sketches cannot merge has a result for each kind, the heaviest first.
   */
  query(query: RegistryQuery): Series<S>[] {
    return answerQuery(this.table, query) as Series<S>[];
  }

  /**
   * Starts timing. The function that it returns records the time since, with any more tags, and returns the
   * milliseconds. It records in milliseconds too, unless the metric is declared with another unit or its name
   * ends in one, such as `_seconds`.
   */
  startTimer<Given extends TagsLike<Given> = Tags>(
    name: string,
    tags?: Given | Tags,
  ): <More extends TagsLike<More> = Tags>(moreTags?: More | Tags) => number {
    const { index } = this.table;
    const bookmark = index.bookmark(name, tags);
    if (!bookmark) seriesKey(name, tags);
    const firstTags = bookmark?.tags ?? { ...tags };
    const unitMs = this.table.scope.metrics.get(name)?.unitMs ?? millisecondsPerUnit(name);
    const start = performance.now();
    return (given) => {
      const elapsed = performance.now() - start;
      // In `promise.then(stop)` the argument is the promise's result, and not tags.
      const moreTags = isPlain(given) ? given : undefined;
      const { sketch } = index.findFrom(bookmark, moreTags) ?? this.findByKey(name, firstTags, moreTags);
      sketch.insert(elapsed / unitMs);
      return elapsed;
    };
  }

  /**
   * Runs `work` and records its time as `startTimer` does, until its promise settles if it gives one, and also if it
   * throws.
   */
  time<T, Given extends TagsLike<Given> = Tags>(
    name: string,
    work: () => PromiseLike<T>,
    tags?: Given | Tags,
  ): Promise<T>;
  time<T, Given extends TagsLike<Given> = Tags>(name: string, work: () => T, tags?: Given | Tags): T;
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
  delete<Given extends TagsLike<Given> = Tags>(name: string, tags?: Given | Tags): boolean {
    return this.table.delete(seriesKey(name, tags));
  }

  /** The number of series, overflow series included. */
  get size(): number {
    atOnce(this.table.evictBlank());
    return this.table.active.size;
  }

  /** The weight in the overflow series, which have the tag `ogive.overflow`. */
  get overflowed(): number {
    return [...this].reduce((sum, { tags, sketch }) => sum + (OVERFLOW in tags ? sketch.count : 0), 0);
  }

  /**
   * When the values began, in milliseconds since 1970: at the last drain, or else with the oldest that was merged in.
   */
  get startTime(): number {
    return this.table.scope.timeline.startTime;
  }

  /** @internal The time by the registry's clock. */
  get clockTime(): number {
    return this.table.scope.timeline.wallTime();
  }

  /** Each series, with its sketch. */
  *[Symbol.iterator](): Iterator<Series<S>> {
    atOnce(this.table.evictBlank());
    for (const { view } of this.table.active.values()) yield view;
  }

  /** Adds every series of a registry, of a batch, or of the bytes of either; or none, if it throws. */
  merge(other: Registry<AnySketch> | Batch | Bytes): this {
    this.absorb(contentsOf(other), other instanceof Registry ? 0 : undefined);
    if (other instanceof Registry) this.gathered ??= other.gathered;
    return this;
  }

  /** @internal Adds `contents`, which were written `lagMs` ago. Without that, their own time says when. */
  absorb(contents: Contents, lagMs?: number): this {
    absorb(this.table, contents, lagMs);
    return this;
  }

  /**
   * The registry as bytes, for `Registry.fromBytes` and `merge`: every series' sketch, and with a `window` also its
   * slices and the start time.
   */
  toBytes(): Uint8Array<ArrayBuffer> {
    const contents = this.contents();
    return contents.window ? encodeContents(contents) : encodeRecords(contents.records);
  }

  /** @internal What the sketches hold now, in evicted series too. */
  contents(): Contents {
    return contentsOfPart(partsOf(this.table.all, Number.POSITIVE_INFINITY, this.table.scope)[0]);
  }

  /** @internal The one way in for exporters, publishers and workers. A registry of an earlier release lacks it. */
  open(options: ReaderOptions): Reader {
    return new (options.temporality === 'delta' ? DeltaReader : CumulativeReader)(this.table, options);
  }

  /** Hands over the values since the last call, and empties the sketches in place, so that no insert is lost. */
  drain(): Batch {
    this.drains ??= this.open({ temporality: 'delta', drains: true });
    return this.batchFrom(this.drains);
  }

  /** @internal */
  batchFrom(reader: Reader): Batch {
    const { source } = this;
    const [part] = atOnce(reader.read(Number.POSITIVE_INFINITY));
    const { records, annotations } = contentsOfPart(part);
    const { startTime, time } = part;
    return Batch.of({ source, sequence: this.sequence++, startTime, time, first: 0, records, annotations });
  }

  /** @internal What `console.log` shows: the count of each series. It reads copies, so it changes no later bytes. */
  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return Array.from(this.table.active.values(), ({ view: { name, tags, sketch } }) => ({
      name,
      tags,
      count: sketch.clone().count,
    }));
  }

  /** The series for a name and tags that the index does not know. */
  private findByKey(name: string, tags: unknown, moreTags?: object): TrackedSeries<S> {
    const { table } = this;
    // The tags are read once, so that the index cannot lead to another series than the key does.
    const given = [...tagEntries(tags), ...Object.entries(moreTags ?? {})];
    const key = seriesKey(name, Object.fromEntries(given));
    const series = table.activate(table.active.has(key) ? key : admit(table, [{ name, key }])[0], name);
    // What overflows now may find room later.
    if (series.key === key) table.index.add(name, given, series, table.active.size);
    else tellOfOverflow(table, name);
    return series;
  }
}

function warn(error: unknown): void {
  console.warn('ogive:', error instanceof Error && !error.cause ? error.message : error);
}

/** Query builders, and the promises of other libraries and realms, are no instances of `Promise`. */
function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Whether `registry` is of this release. A process may hold one of an earlier release beside it. */
export function isCurrent(registry: Registry<AnySketch>): boolean {
  return 'open' in registry;
}

/** What drains `registry` into batches that hold every value, whoever else drains it too. */
export function openDrain(registry: Registry<AnySketch>): { drain(): Batch; close(): void } {
  const reader = isCurrent(registry) ? registry.open({ temporality: 'delta', drains: true }) : undefined;
  return { drain: () => (reader ? registry.batchFrom(reader) : registry.drain()), close: () => reader?.close() };
}

/** What a registry, a batch, or the bytes of either hold. */
export function contentsOf(other: unknown): Contents {
  if (other instanceof Batch) return batchData(other);
  if (other instanceof Registry) {
    return isCurrent(other) ? other.contents() : { ...decodeContents(other.toBytes()), startTime: other.startTime };
  }
  return contentsOfBytes(other);
}
