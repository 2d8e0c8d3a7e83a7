import { checkRange, ExponentialHistogram, TDigest } from '@ogive/core';
import type { Agg } from '../agg.js';
import { coerced } from '../coerced.js';
import type { Field } from '../fields/field.js';
import { NUMBER } from '../fields/kinds.js';
import { sourceOf } from '../fields/source.js';
import { digestKind } from '../fields/summaries.js';
import type { Params } from '../params.js';
import { inWords, type LabelPrinter, labelled, labelsOf, textsOf } from '../printing/labels.js';
import { javaDouble } from '../printing/numbers.js';
import { FieldDistribution, type Method } from './distribution.js';

const MAX_KEYS = 10_000;
/** Elasticsearch keeps every value below this many times the compression. */
const EXACT_PER_COMPRESSION = 20;

function digestMethod(params: Params, fallback: number): Method {
  const compression = params.number('compression', 0, 10_000, fallback);
  params.choice('execution_hint', ['default', 'high_accuracy'], 'default');
  return {
    dialect: params.context.dialect,
    exactBelow: Math.max(1, EXACT_PER_COMPRESSION * Math.round(compression)),
    // Elasticsearch's default compression of 100 corresponds to our default of 200.
    createSketch: () => new TDigest({ compression: Math.max(10, 2 * compression) }),
  };
}

function percentilesMethod(params: Params): Method {
  if (params.given.hdr === undefined) {
    return digestMethod(params.nested('tdigest', ['compression', 'execution_hint']), 100);
  }
  if (params.given.tdigest !== undefined) throw params.error('hdr', 'cannot go with tdigest');
  const name = 'number_of_significant_value_digits';
  const relativeError = Math.min(0.5, Number(`1e-${params.nested('hdr', [name]).integer(name, 0, 5, 3)}`));
  const createSketch = (): ExponentialHistogram => new ExponentialHistogram({ relativeError, maxBuckets: 2 ** 20 });
  return { dialect: params.context.dialect, exactBelow: 0, createSketch };
}

function keyedMetric(
  params: Params,
  keys: number[],
  answer: (distribution: FieldDistribution, keys: number[]) => number[],
): Agg {
  const keyed = params.flag('keyed', true);
  const sorted = keys.sort((a, b) => a - b);
  return new DistributionAgg(params, percentilesMethod(params), (distribution, labels) => {
    const answers = distribution.count > 0 ? answer(distribution, sorted) : [];
    const pairs = sorted.map((key, index) => ({ key, value: answers[index] ?? null }));
    if (!keyed) return { values: pairs.map(({ key, value }) => ({ key, ...labelled({ value }, labels) })) };
    const values = Object.fromEntries(pairs.map(({ key, value }) => [javaDouble(key), value]));
    return { values: { ...values, ...textsOf(values, inWords(labels())) } };
  });
}

export function percentiles(params: Params): Agg {
  const given = params.list('percents', MAX_KEYS, [1, 5, 25, 50, 75, 95, 99]);
  const percents = given.map((percent, index) =>
    checkRange(`${params.path}.percents[${index}]`, coerced(percent), 0, 100),
  );
  return keyedMetric(params, percents, (distribution, keys) =>
    distribution.quantiles(keys.map((percent) => percent / 100)),
  );
}

export function percentileRanks(params: Params): Agg {
  const check = (value: unknown, index: number): number =>
    checkRange(`${params.path}.values[${index}]`, coerced(value), -Number.MAX_VALUE, Number.MAX_VALUE);
  return keyedMetric(params, params.list('values', MAX_KEYS).map(check), (distribution, keys) =>
    distribution.ranks(keys).map((rank) => 100 * rank),
  );
}

export function boxplot(params: Params): Agg {
  return new DistributionAgg(params, digestMethod(params, 100), (distribution, labels) => {
    if (distribution.count === 0) {
      const empty = {
        min: 'Infinity',
        max: '-Infinity',
        q1: 'NaN',
        q2: 'NaN',
        q3: 'NaN',
        lower: 'NaN',
        upper: '-Infinity',
      };
      return params.context.dialect === 'elasticsearch'
        ? empty
        : Object.fromEntries(Object.keys(empty).map((key) => [key, null]));
    }
    const [min, q1, q2, q3, max] = distribution.quantiles([0, 0.25, 0.5, 0.75, 1]);
    const reach = 1.5 * (q3 - q1);
    const inside = [min, ...distribution.points().map(({ mean }) => mean), max].filter(
      (x) => x >= q1 - reach && x <= q3 + reach,
    );
    const [lower = q1, upper = q3] = [inside[0], inside.at(-1)];
    const reachesIn = params.context.dialect === 'elasticsearch';
    const figures = {
      min,
      max,
      q1,
      q2,
      q3,
      lower: reachesIn ? lower : Math.min(lower, q1),
      upper: reachesIn ? upper : Math.max(upper, q3),
    };
    return { ...figures, ...textsOf(figures, inWords(labels())) };
  });
}

export function medianAbsoluteDeviation(params: Params): Agg {
  return new DistributionAgg(params, digestMethod(params, 1000), (distribution, labels) => {
    if (distribution.count === 0) return { value: null };
    const [median] = distribution.quantiles([0.5]);
    const points = distribution
      .points()
      .map(({ mean, weight }) => ({ mean: Math.min(Math.abs(mean - median), Number.MAX_VALUE), weight }));
    const deviations = new FieldDistribution(distribution.method);
    deviations.insertDigest(TDigest.fromCentroids(points));
    return labelled({ value: deviations.quantiles([0.5])[0] }, labels);
  });
}

class DistributionAgg implements Agg<FieldDistribution> {
  private readonly field: Field<number | TDigest>;
  private readonly labels: LabelPrinter;

  constructor(
    private readonly params: Params,
    private readonly method: Method,
    private readonly describe: (distribution: FieldDistribution, labels: LabelPrinter) => object,
  ) {
    this.field = sourceOf<number | TDigest>(params, digestKind(params) ?? NUMBER);
    this.labels = labelsOf(params, this.field.column);
  }

  result(distribution: FieldDistribution): object {
    return this.describe(distribution, this.labels);
  }

  read(doc: object): number {
    this.field.read(doc);
    return 0;
  }

  collect(distribution: FieldDistribution): void {
    for (let index = 0; index < this.field.length; index++) {
      const value = this.field.values[index];
      if (typeof value === 'number') distribution.insert(value);
      else distribution.insertDigest(value);
    }
  }

  create(): FieldDistribution {
    return new FieldDistribution(this.method);
  }

  merge(distribution: FieldDistribution, other: FieldDistribution): void {
    distribution.merge(other);
  }

  save(distribution: FieldDistribution): unknown {
    return distribution.save();
  }

  load(data: unknown): FieldDistribution {
    return FieldDistribution.load(this.params.path, data, this.method);
  }
}
