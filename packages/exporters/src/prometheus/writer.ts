import {
  type AnySketch,
  checkChoice,
  checkInteger,
  checkIterable,
  checkQuantile,
  cumulativeCounts,
  invalidOption,
  isRecord,
} from '@ogive/core';
import { checkBuckets, MAX_EXEMPLAR_LENGTH, type Series, type Steps, unitInName, unitInWords } from '@ogive/telemetry';
import { type MetricFamily, textFor } from '../families.js';
import { type Misfit, misfitOf } from './edge-fit.js';
import { declaredEdges, undeclaredEdges } from './edges.js';
import type { ExposedExemplar, Exposition, HistogramValues, Labels } from './exposition.js';
import { legalLabel, type ScrapedMetric, type ScrapedSeries, type ScrapeState } from './scrape-state.js';
import { labelsOf } from './text.js';

/** Is told once of each metric whose default classic edges give a wrong percentile. */
export type OnMisfit = (name: string, misfit: Misfit, isDeclared: boolean) => void;

const MAX_MISFITS = 20;
const NO_EDGES: readonly number[] = [];

/** An option that is one value for `all` metrics, or an object of values by metric, under either of its names. */
interface PerMetric<T> {
  readonly all?: T;
  own(metric: ScrapedMetric): T | undefined;
}

/** Writes sketches as Prometheus's metrics. `state` holds what must carry over from one scrape to the next. */
export class PrometheusWriter {
  private readonly quantiles: readonly number[];
  private readonly help: unknown;
  private readonly maxBuckets: number;
  private readonly types: PerMetric<'histogram' | 'summary'>;
  private readonly edges: PerMetric<readonly number[]>;
  private readonly misfits = new Set<string>();

  constructor(
    { quantiles, help, type, buckets, maxBuckets = 1000 }: Record<string, unknown>,
    readonly state: ScrapeState,
    private readonly onMisfit?: OnMisfit,
  ) {
    if (help !== undefined && !isRecord(help)) throw invalidOption('help', 'an object of texts by metric', help);
    this.quantiles = checkQuantiles(quantiles);
    this.help = help;
    this.maxBuckets = checkInteger('maxBuckets', maxBuckets, 1, 100_000);
    this.types = perMetric(type, (given) => checkChoice('type', given, ['histogram', 'summary']));
    this.edges = perMetric(buckets, checkBuckets);
  }

  /** The scrape state must already have names for `families`. */
  *write(families: readonly MetricFamily[], output: Exposition): Steps {
    for (const [name, family, declaration] of families) {
      const metric = this.state.metric(name);
      metric.declaration = declaration ?? metric.declaration;
      const isExact = family.every(hasExactBuckets);
      const type = this.types.own(metric) ?? this.types.all ?? (isExact ? 'histogram' : 'summary');
      const help = textFor(this.help, name, metric.name) ?? metric.declaration?.help ?? name;
      output.begin(metric.name, help, type, unitOf(metric));
      const { edges, areChosen } = this.edgesOf(metric);
      const skipped: [Labels, number][] = [];
      for (const row of yield* metric.rows(family)) {
        const { sketch: all, wasReset } = row.series;
        const sketch = row.history.advance(all, row.series, this.state.isEndpoint || !wasReset);
        if (sketch.skipped > 0) skipped.push([row.labels, sketch.skipped]);
        if (type === 'summary') {
          this.writeSummary(row, all, output);
        } else {
          const histogram = this.histogramOf(row, sketch, edges, isExact, output);
          if (!areChosen && !histogram.native) this.checkFit(metric, row, sketch, histogram);
          output.histogram(row.labels, histogram);
        }
        yield;
      }
      if (skipped.length > 0) yield* this.writeSkipped(metric, skipped, output);
    }
  }

  /**
   * A metric's classic edges, from the most specific option. Edges that were not listed by the user are checked
   * against the values.
   */
  private edgesOf(metric: ScrapedMetric): { edges: readonly number[]; areChosen: boolean } {
    const { original: name, declaration } = metric;
    const chosen = this.edges.own(metric) ?? (declaration ? undefined : this.edges.all);
    const edges = chosen ?? (declaration ? declaredEdges(name, declaration) : undeclaredEdges(name));
    return { edges, areChosen: (chosen ?? declaration?.buckets) !== undefined };
  }

  /** The quantiles are those of the window, if there is one, and the totals those of all values. */
  private writeSummary({ labels, history, series }: ScrapedSeries, sketch: AnySketch, output: Exposition): void {
    const { quantiles } = this;
    const { recent = sketch } = series;
    const answers = recent.kind === 'moments' ? [] : recent.quantiles(quantiles);
    output.summary(labels, { quantiles, answers, count: history.count, sum: history.sum, created: history.created });
  }

  private histogramOf(
    { history, series }: ScrapedSeries,
    sketch: AnySketch,
    wanted: readonly number[],
    isExact: boolean,
    output: Exposition,
  ): HistogramValues {
    const edges = sketch.kind === 'moments' ? NO_EDGES : wanted;
    const { upTo: estimates, buckets } = cumulativeCounts(sketch, edges);
    const upTo = history.classicCounts(estimates, buckets, edges);
    const native = isExact && output.hasNativeBuckets ? history.nativeBuckets(buckets, this.maxBuckets) : undefined;
    const exemplars = output.hasExemplars && history.count > 0 ? byBucket(series.exemplars, edges) : undefined;
    return { count: history.count, sum: history.sum, created: history.created, edges, upTo, native, exemplars };
  }

  /** A series is checked again whenever its count has doubled, so that scrapes pay for this only now and then. */
  private checkFit(
    metric: ScrapedMetric,
    { history }: ScrapedSeries,
    sketch: AnySketch,
    values: HistogramValues,
  ): void {
    const { original: name, declaration } = metric;
    if (values.count < 2 * history.checkedCount || this.misfits.has(name) || this.misfits.size >= MAX_MISFITS) return;
    history.checkedCount = values.count;
    const misfit = misfitOf(sketch, values, declaration !== undefined);
    if (!misfit) return;
    this.misfits.add(name);
    this.onMisfit?.(name, misfit, declaration !== undefined);
  }

  private *writeSkipped({ name }: ScrapedMetric, counts: readonly [Labels, number][], output: Exposition): Steps {
    const own = this.state.names.ofForeign(`${name}_skipped_total`, `skipped ${name}`, ['']);
    output.begin(own, `Values of ${name} that were skipped, since they were not finite numbers.`, 'counter');
    for (const [labels, count] of counts) yield output.value(labels, count);
  }
}

/** Prometheus refuses a unit that the name does not end in. */
function unitOf({ name, declaration }: ScrapedMetric): string | undefined {
  const unit = declaration && (declaration.unit ?? unitInName(name));
  return unit ? [unitInWords(unit), unit].find((spelling) => name.endsWith(`_${spelling}`)) : undefined;
}

/** For each edge, and last for infinity: the highest of the exemplars in its bucket. */
function byBucket(exemplars: Series['exemplars'], edges: readonly number[]): ExposedExemplar[] | undefined {
  if (!exemplars?.length) return undefined;
  const buckets: ExposedExemplar[] = [];
  for (const { value, time, labels } of [...exemplars].sort((a, b) => a.value - b.value)) {
    const pairs = [...new Map(Object.entries(labels).map(([name, text]) => [legalLabel(name), text]))].flat();
    const bucket = edges.filter((edge) => edge < value).length;
    // Making a name legal can make it longer.
    if (pairs.join('').length <= MAX_EXEMPLAR_LENGTH)
      buckets[bucket] = { labels: labelsOf(pairs), value, time: time / 1000 };
  }
  return buckets;
}

/** Whether the sketch knows its exact weights on OpenTelemetry's buckets, which are Prometheus's too. */
function hasExactBuckets(series: Series): boolean {
  const { kind = series.sketch.kind } = series;
  return kind === 'tdigest' || kind === 'exponential-histogram';
}

function checkQuantiles(quantiles: unknown = [0.5, 0.9, 0.99, 0.999]): number[] {
  checkIterable('quantiles', quantiles);
  return [...new Set(Array.from(quantiles, checkQuantile))].sort((a, b) => a - b);
}

function perMetric<T>(option: unknown, check: (given: unknown) => T): PerMetric<T> {
  const isByName = isRecord(option) && !(Symbol.iterator in option);
  const byName = new Map(Object.entries(isByName ? option : {}).map(([name, given]) => [name, check(given)]));
  const all = isByName || option === undefined ? undefined : check(option);
  return { all, own: ({ original, name }) => byName.get(original) ?? byName.get(name) };
}
