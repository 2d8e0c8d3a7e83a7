import { type AnyQuantileSketch, type AnySketch, countSkipped, show } from '@ogive/core/parts';
import { admitDeclared, type TagPairs } from '../limits.js';
import { Notices } from '../notices.js';
import { isPlain, keyIfShort } from '../series/series.js';
import type { SeriesTable } from '../series/series-table.js';
import type { TrackedSeries } from '../series/tracked-series.js';
import { millisecondsIn, millisecondsPerUnit } from '../units.js';
import type { LiveWindow } from '../windows/live-window.js';
import type { MetricSettings } from './declaration.js';
import { MAX_EXEMPLAR_LENGTH, placeFor } from './exemplars.js';
import { SeriesWindow } from './series-window.js';

/** A value for each declared tag. Any value is taken as text, and `undefined` or `null` leaves the tag out. */
export type MetricTags<Tag extends string> = [Tag] extends [never]
  ? Readonly<Record<string, never>>
  : string extends Tag
    ? object
    : { readonly [Name in Tag]: unknown };

/** The tags, which may be left out where there are none, and then `Rest`. */
type Tagged<Tag extends string, Rest extends unknown[] = []> = [Tag] extends [never]
  ? [tags?: MetricTags<Tag>, ...Rest]
  : [tags: MetricTags<Tag>, ...Rest];

/** Labels that lead to where a value came from, such as `{ trace_id }`. */
type WithExemplar = [exemplar?: object];

/** A metric of a registry, from `registry.metric()`. */
export interface Metric<Tag extends string = never, S extends AnySketch = AnyQuantileSketch> {
  /** The metric's name. */
  readonly name: string;
  /** Adds a value. It never throws: anything but a finite number is counted in the series' `skipped`. */
  record(value: number, ...rest: Tagged<Tag, WithExemplar>): void;
  /** The sketch of a series. Keeping it saves the lookup. */
  with(...tags: Tagged<Tag>): S;
  /**
   * A series' values in the registry's `window`, live. It makes no series, and is empty while there is none. You may keep
   * it. It throws `INVALID_OPTION` if the registry has no window.
   */
  window(...tags: Tagged<Tag>): LiveWindow<S>;
  /**
   * Starts timing. The function that it returns takes the other tags, records the time since in the metric's unit,
   * and returns that.
   */
  startTimer<Known extends Tag = never>(
    tags?: { readonly [Name in Known]: unknown },
  ): (...rest: Tagged<Exclude<Tag, Known>, WithExemplar>) => number;
}

/** The implementation of {@link Metric}. Each method is bound, so that it can be passed on by itself. */
export class DeclaredMetric<S extends AnySketch> {
  readonly notices: Notices;
  /** Under this key, an HTTP request holds its timing for this metric. */
  readonly mark = Symbol('ogive.timing');
  /** The milliseconds in the metric's unit, or `undefined` if that is no unit of time. */
  readonly unitMs: number | undefined;

  constructor(
    readonly name: string,
    public settings: MetricSettings<S>,
    private readonly table: SeriesTable<S>,
  ) {
    const { unit } = settings.declaration;
    this.notices = new Notices(table.scope.settings.onError);
    this.unitMs = unit === undefined ? millisecondsPerUnit(name) : millisecondsIn(unit);
    for (const method of ['record', 'with', 'window', 'startTimer'] as const)
      Object.assign(this, { [method]: this[method].bind(this) });
  }

  record(value: number, tags?: unknown, exemplar?: unknown): void {
    try {
      const series = this.findInIndex(tags) ?? this.findByKey(tags);
      if (Number.isFinite(value)) {
        series.sketch.insert(value);
        if (exemplar !== undefined) this.offerExemplar(series, value, exemplar);
      } else {
        countSkipped(series.sketch);
      }
    } catch (cause) {
      // Only the user's own code can fail here: `create`, the clock, or a getter among the tags.
      this.notices.tell('failure', 'INVALID_VALUE', () => `A value of ${show(this.name)} could not be recorded.`, {
        cause,
      });
    }
  }

  with(tags?: unknown): S {
    return (this.findInIndex(tags) ?? this.findByKey(tags)).sketch;
  }

  window(tags?: unknown): LiveWindow<S> {
    const series = this.findInIndex(tags);
    const key = series?.key ?? keyIfShort(this.name, Object.fromEntries(asText(this.entriesOf(tags))));
    return new SeriesWindow(this.table, this.name, key ?? '', series);
  }

  startTimer(tags?: unknown): (moreTags?: unknown, exemplar?: unknown) => number {
    const { unitMs = this.refuseTiming() } = this;
    const firstTags = isPlain(tags) ? { ...tags } : undefined;
    const start = performance.now();
    return (moreTags, exemplar) => {
      const elapsed = (performance.now() - start) / unitMs;
      // In `promise.then(stop)` the argument is the promise's result, and not tags.
      this.record(elapsed, isPlain(moreTags) ? Object.assign({}, firstTags, moreTags) : firstTags, exemplar);
      return elapsed;
    };
  }

  /** What `console.log` shows. */
  [Symbol.for('nodejs.util.inspect.custom')](): object {
    const { tags, declaration } = this.settings;
    return { name: this.name, tags, ...declaration };
  }

  private findInIndex(tags: unknown): TrackedSeries<S> | undefined {
    const { index } = this.table;
    const names = this.settings.tags;
    return names ? index.findByValues(this, names, tags) : index.find(this, tags);
  }

  private findByKey(tags: unknown): TrackedSeries<S> {
    const { table } = this;
    const given = this.entriesOf(tags);
    const { key, isReduced } = admitDeclared(table, this, asText(given));
    const series = table.activate(key, this.name);
    // What overflows now may find room later, and an object's text can change while it stays the same object.
    const isLasting = !isReduced && given.every(([, value]) => Object(value) !== value);
    if (isLasting) table.index.add(this, given, series, table.active.size);
    return series;
  }

  private entriesOf(given: unknown): [string, unknown][] {
    const tags = isPlain(given) ? given : {};
    const names = this.settings.tags;
    if (!names) return Object.entries(tags);
    const stray = Object.keys(tags).find((tag) => !names.includes(tag));
    if (stray !== undefined) {
      const problem = `${show(this.name)} has no tag ${show(stray)}, so that is left out`;
      this.notices.tell('stray', 'INVALID_VALUE', () => `${problem}. It has: ${names.join(', ') || 'none'}.`);
    }
    return names.map((tag) => [tag, tags[tag]]);
  }

  private refuseTiming(): number {
    const problem = `${show(this.name)} is in ${show(this.settings.declaration.unit)}, so it cannot be timed`;
    this.notices.tell('timer', 'INVALID_OPTION', () => `${problem}. Its timers count as skipped.`);
    return Number.NaN;
  }

  private offerExemplar(series: TrackedSeries<S>, value: number, given: unknown): void {
    const time = this.table.scope.timeline.wallTime();
    const kept = series.exemplars ?? [];
    const place = placeFor(kept, value, time);
    if (place < 0 || !isPlain(given)) return;
    const labels = asText(Object.entries(given));
    if (labels.flat().join('').length > MAX_EXEMPLAR_LENGTH) {
      const problem = `An exemplar of ${show(this.name)} is past the limit of ${MAX_EXEMPLAR_LENGTH} characters`;
      this.notices.tell('exemplar', 'LIMIT_EXCEEDED', () => `${problem}, and was left out.`);
    } else if (labels.length > 0) {
      kept[place] = { value, time, labels: Object.fromEntries(labels) };
      series.exemplars = kept;
    }
  }
}

/** The entries that are not `undefined` or `null`, with any value as text. */
function asText(entries: readonly [string, unknown][]): TagPairs {
  return entries.flatMap(([name, value]) => (value == null ? [] : [[name, textOf(value)] as const]));
}

function textOf(value: unknown): string {
  try {
    return String(value);
  } catch {
    return '[object Object]';
  }
}
