import { BufferBudget, TDigest } from '@ogive/core';
import { checkWindow, FOR_EVER, paced, SeriesIndex, type Steps, steady, TimeSlices } from '@ogive/telemetry';
import type { LabelValues, Summary as OriginalSummary, SummaryConfiguration } from 'prom-client';

type SummaryReport<T extends string> = Awaited<ReturnType<OriginalSummary<T>['get']>>;

/** What prom-client's constructor makes of the config, which its types leave out. */
interface SummarySettings {
  readonly name: string;
  readonly labelNames: readonly string[];
  readonly percentiles: readonly number[];
  readonly maxAgeSeconds?: number;
  readonly ageBuckets?: number;
  readonly pruneAgedBuckets?: boolean;
}

interface SummaryRow<T extends string> {
  readonly labels: LabelValues<T>;
  count: number;
  sum: number;
  readonly values: TimeSlices<TDigest>;
}

const NO_LABELS = Object.freeze({});

/**
 * A subclass of prom-client's `Summary`, under either of the package's names, that works on a t-digest. The original
 * checks the config, joins the registries and words every error. This replaces all that touches values.
 */
export function onDigests<Class>(Original: Class): Class {
  class DropIn<T extends string> extends (Original as typeof OriginalSummary)<T> {
    readonly #settings = this as unknown as SummarySettings;
    readonly #window: typeof FOR_EVER;
    readonly #now: () => number;
    readonly #buffers = new BufferBudget();
    readonly #rows = new Map<string, SummaryRow<T>>();
    readonly #index = new SeriesIndex<SummaryRow<T>>();

    constructor(configuration: SummaryConfiguration<T>) {
      super(configuration);
      const { maxAgeSeconds, ageBuckets, labelNames } = this.#settings;
      const ages = maxAgeSeconds && ageBuckets;
      this.#window = ages ? checkWindow({ windowMs: 1000 * maxAgeSeconds, slices: ageBuckets }) : FOR_EVER;
      this.#now = ages ? steady(() => Date.now()) : () => 0;
      if (labelNames.length === 0) this.#rowOf(NO_LABELS);
    }

    override observe(value: number): void;
    override observe(labels: LabelValues<T>, value: number): void;
    override observe(first: LabelValues<T> | number, second?: number): void {
      const value = second === undefined ? first : second;
      const labels = (second !== undefined && first) || NO_LABELS;
      const row = Number.isFinite(value) && (this.#index.find('', labels) ?? this.#rowOf(labels));
      if (row) this.#add(row, value as number);
      else super.observe(first as LabelValues<T>, second as number);
    }

    override startTimer(labels?: LabelValues<T>): (labels?: LabelValues<T>) => number {
      const start = performance.now();
      return (moreLabels) => {
        const seconds = (performance.now() - start) / 1000;
        const row = this.#index.find('', labels, moreLabels);
        if (row) this.#add(row, seconds);
        else this.observe({ ...labels, ...moreLabels } as LabelValues<T>, seconds);
        return seconds;
      };
    }

    override labels(...values: string[]): OriginalSummary.Internal<T>;
    override labels(labels: LabelValues<T>): OriginalSummary.Internal<T>;
    override labels(...given: unknown[]): OriginalSummary.Internal<T> {
      const labels = this.#labelsIn(given);
      return { observe: (value) => this.observe(labels, value), startTimer: () => this.startTimer(labels) };
    }

    override remove(...values: string[]): void;
    override remove(labels: LabelValues<T>): void;
    override remove(...given: unknown[]): void {
      this.#delete(this.#keyOf(this.#labelsIn(given)));
    }

    override reset(): void {
      // The original's constructor calls this before there are any fields.
      if (!(#rows in this)) return;
      for (const row of this.#rows.values()) Object.assign(row, { count: 0, sum: 0 }).values.clear();
    }

    override async get(): Promise<SummaryReport<T>> {
      return { ...(await super.get()), values: await paced(this.#values()) };
    }

    #add(row: SummaryRow<T>, value: number): void {
      row.values.sketchAt(this.#now()).insert(value);
      row.count++;
      row.sum += value;
    }

    *#values(): Steps<SummaryReport<T>['values']> {
      const { name, percentiles, pruneAgedBuckets } = this.#settings;
      const values: SummaryReport<T>['values'] = [];
      for (const [key, row] of [...this.#rows]) {
        const { labels } = row;
        const recent = row.values.snapshot(this.#now());
        if (pruneAgedBuckets && recent.count === 0) {
          if (this.#rows.get(key) === row) this.#delete(key);
          continue;
        }
        const answers = recent.quantiles(
          percentiles.map((share) => atMidRank(share, recent.count)),
          { interpolate: true },
        );
        values.push(
          ...percentiles.map((quantile, index) => ({ labels: { quantile, ...labels }, value: answers[index] || 0 })),
          { metricName: `${name}_sum`, labels, value: row.sum },
          { metricName: `${name}_count`, labels, value: row.count },
        );
        yield;
      }
      return values;
    }

    #labelsIn(given: unknown[]): LabelValues<T> {
      const [first] = given;
      const { labelNames } = this.#settings;
      const isObject = typeof first === 'object';
      const isValid = isObject ? this.#areKnown(first) : given.length === labelNames.length;
      if (!isValid) super.labels(...(given as string[]));
      if (isObject) return first as LabelValues<T>;
      const labels: Record<string, unknown> = {};
      for (let index = 0; index < given.length; index++) labels[labelNames[index]] = given[index];
      return labels as LabelValues<T>;
    }

    #areKnown(labels: unknown): boolean {
      for (const name in labels as object) if (!this.#settings.labelNames.includes(name)) return false;
      return true;
    }

    #keyOf(labels: Readonly<Record<string, unknown>>): string {
      return JSON.stringify(
        this.#settings.labelNames.map((name) => (labels[name] === undefined ? 0 : `${labels[name]}`)),
      );
    }

    /** Nothing if a label is not among the names. */
    #rowOf(given: unknown): SummaryRow<T> | undefined {
      if (!this.#areKnown(given)) return undefined;
      const labels = { ...(given as LabelValues<T>) };
      const key = this.#keyOf(labels);
      let row = this.#rows.get(key);
      if (!row) {
        row = { labels, count: 0, sum: 0, values: new TimeSlices(this.#window, () => new TDigest(), this.#buffers) };
        this.#rows.set(key, row);
      }
      // An object's text can change while it stays the same object.
      const entries = Object.entries(labels);
      if (entries.every(([, value]) => Object(value) !== value)) this.#index.add('', entries, row, this.#rows.size);
      return row;
    }

    #delete(key: string): void {
      const row = this.#rows.get(key);
      if (!row) return;
      this.#rows.delete(key);
      this.#index.forget(row);
      row.values.clear();
    }
  }

  return DropIn as Class;
}

/** The original puts each of `count` values at the middle of its rank. This is the same place by the linear rule. */
function atMidRank(share: number, count: number): number {
  return count > 1 ? Math.min(Math.max((share * count - 0.5) / (count - 1), 0), 1) : 0;
}
