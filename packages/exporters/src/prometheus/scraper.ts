import { cellsOf, checkChoice, checkInteger, invalidOption, isRecord } from '@ogive/core';
import type { Series, Steps } from '@ogive/telemetry';
import { byMetric, hasBuckets, histogramOf, textFor, totalsIn } from '../families.js';
import { Catalog, type Metric } from './catalog.js';
import type { Encoding } from './exposition.js';
import { type IncludedMetric, writeIncluded } from './included.js';
import { nativeBuckets } from './native-buckets.js';
import { checkQuantiles, summaryOf } from './summaries.js';

/** prom-client's defaults, and the same in milliseconds. */
const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10];
const MILLISECONDS = SECONDS.map((seconds) => 1000 * seconds);
const MAX_EDGES = 1000;

/** Writes the scrapes of one endpoint. */
export class Scraper {
  private readonly catalog = new Catalog(true);
  private readonly quantiles: readonly number[];
  private readonly help: unknown;
  private readonly maxBuckets: number;
  private readonly typeOf: (name: string) => 'histogram' | 'summary' | undefined;
  private readonly edgesOf: (name: string) => readonly number[] | undefined;

  constructor({ quantiles, help, type, buckets, maxBuckets = 1000 }: Record<string, unknown>) {
    if (help !== undefined && !isRecord(help)) throw invalidOption('help', 'an object of texts by metric', help);
    this.quantiles = checkQuantiles(quantiles);
    this.help = help;
    this.maxBuckets = checkInteger('maxBuckets', maxBuckets, 1, 100_000);
    this.typeOf = perMetric(type, (given) => checkChoice('type', given, ['histogram', 'summary']));
    this.edgesOf = perMetric(buckets, checkBuckets);
  }

  *write(source: unknown, included: readonly IncludedMetric[], output: Encoding): Steps<Uint8Array[]> {
    // These come first, so that dashboards made for their names go on working.
    yield* writeIncluded(included, this.catalog.names, output);
    const families = yield* byMetric(yield* totalsIn(source));
    yield* this.catalog.learn(families);
    for (const [name, family] of families) {
      const metric = this.catalog.metric(name);
      const isExact = yield* allHaveBuckets(family);
      const type = this.typeOf(name) ?? (isExact ? 'histogram' : 'summary');
      output.begin(metric.name, textFor(this.help, name) ?? name, type);
      if (type === 'histogram') yield* this.writeHistograms(metric, family, isExact && output.hasNativeBuckets, output);
      else
        for (const row of yield* metric.rows(family)) yield output.summary(row.labels, summaryOf(row, this.quantiles));
    }
    return output.finish();
  }

  private *writeHistograms(metric: Metric, family: readonly Series[], areNative: boolean, output: Encoding): Steps {
    const [{ name }] = family;
    const wanted = this.edgesOf(name) ?? (/(^|[_.])seconds$/.test(name) ? SECONDS : MILLISECONDS);
    for (const { labels, series } of yield* metric.rows(family)) {
      const { sketch } = series;
      const edges = sketch.kind === 'moments' ? [] : wanted;
      const histogram = histogramOf(sketch);
      const cells = histogram && cellsOf(histogram);
      const upTo = metric.countsOf(labels).advance(sketch, cells, edges);
      const native = areNative ? nativeBuckets(cells, this.maxBuckets) : undefined;
      yield output.histogram(labels, { count: sketch.count, sum: sketch.sum, edges, upTo, native });
    }
  }
}

function* allHaveBuckets(family: readonly Series[]): Steps<boolean> {
  for (const { sketch } of family) {
    if (!hasBuckets(sketch)) return false;
    yield;
  }
  return true;
}

/** An option that is one value for all metrics, or an object of values by metric. */
function perMetric<T>(option: unknown, check: (given: unknown) => T): (name: string) => T | undefined {
  if (isRecord(option) && !(Symbol.iterator in option)) {
    const values = new Map(Object.entries(option).map(([name, given]) => [name, check(given)]));
    return (name) => values.get(name);
  }
  const value = option === undefined ? undefined : check(option);
  return () => value;
}

function checkBuckets(buckets: unknown): number[] {
  const isList = typeof buckets === 'object' && buckets !== null && Symbol.iterator in buckets;
  const edges = isList ? Array.from(buckets as Iterable<unknown>) : [];
  const ascends = edges.every(
    (edge, index) => typeof edge === 'number' && edge > Number(edges[index - 1] ?? -Infinity),
  );
  if (!isList || !ascends || edges.length > MAX_EDGES) {
    throw invalidOption('buckets', `a list of at most ${MAX_EDGES} numbers that ascend`, buckets);
  }
  // The last bucket is always there.
  return (edges as number[]).filter(Number.isFinite);
}
