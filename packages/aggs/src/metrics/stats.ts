import { errorOf, Moments } from '@ogive/core';
import type { Agg } from '../agg.js';
import type { Field } from '../fields/field.js';
import { ANYTHING, NUMBER } from '../fields/kinds.js';
import { sourceOf } from '../fields/source.js';
import { type AggregateFigures, noTotals, totalsKind } from '../fields/summaries.js';
import type { Params } from '../params.js';
import { inWords, type LabelPrinter, labelled, labelsOf, textsOf } from '../printing/labels.js';
import { jsonNumber } from '../printing/numbers.js';
import type { AggregateMetricName } from '../request.js';
import { storedNumbers, storedSketch } from '../stored.js';

const orNull = (number: number): number | null => (Number.isFinite(number) ? number : null);

type Describe = (totals: AggregateFigures & { mean?: number }, labels: LabelPrinter) => object;

/** For each aggregation, the totals that it needs and its result from them. */
const FROM_TOTALS = {
  min: [['min'], ({ min }, labels) => labelled({ value: orNull(min) }, labels)],
  max: [['max'], ({ max }, labels) => labelled({ value: orNull(max) }, labels)],
  sum: [['sum'], ({ sum }, labels) => labelled({ value: jsonNumber(sum) }, labels)],
  avg: [['sum', 'value_count'], (totals, labels) => labelled({ value: statsOf(totals).avg }, labels)],
  value_count: [['value_count'], ({ value_count }) => ({ value: value_count })],
  stats: [['min', 'max', 'sum', 'value_count'], labelledStats],
} satisfies Record<string, [AggregateMetricName[], Describe]>;

function labelledStats(totals: AggregateFigures, labels: LabelPrinter): object {
  const { count, ...figures } = statsOf(totals);
  return { count, ...figures, ...textsOf(count > 0 ? figures : {}, labels()) };
}

function statsOf({ value_count: count, min, max, sum, mean = sum / count }: AggregateFigures & { mean?: number }) {
  return { count, min: orNull(min), max: orNull(max), avg: orNull(mean), sum: jsonNumber(sum) };
}

function totalsOf({ count, min, max, sum, mean }: Moments): AggregateFigures & { mean: number } {
  return { value_count: count, min, max, sum, mean };
}

export function simpleMetric(type: keyof typeof FROM_TOTALS, params: Params): Agg {
  const [needed, describe]: [AggregateMetricName[], Describe] = FROM_TOTALS[type];
  const summaries = totalsKind(params, needed);
  if (summaries) {
    const field = sourceOf(params, summaries);
    const labels = labelsOf(params, field.column);
    return totalsAgg(params.path, field, (totals) => describe(totals, labels));
  }
  const field = sourceOf(params, type === 'value_count' ? ANYTHING : NUMBER);
  const labels = type === 'value_count' ? () => undefined : labelsOf(params, field.column);
  return new MomentsAgg(params.path, field, (moments) => describe(totalsOf(moments), labels));
}

export function extendedStats(params: Params): Agg {
  const sigma = params.number('sigma', 0, Number.MAX_VALUE, 2);
  const field = sourceOf(params, NUMBER);
  const labels = labelsOf(params, field.column);
  return new MomentsAgg(params.path, field, (moments) => {
    const { count, mean, variance, stddev, sampleVariance, sampleStddev } = moments;
    const shown = (number: number) => (count > 0 ? jsonNumber(number) : null);
    const flavours = (name: string, population: number, sample: number) => ({
      [name]: shown(population),
      [`${name}_population`]: shown(population),
      [`${name}_sampling`]: shown(sample),
    });
    const squares = {
      sum_of_squares: shown(count * variance + moments.sum * mean),
      ...flavours('variance', variance, sampleVariance),
    };
    const deviations = flavours('std_deviation', stddev, sampleStddev);
    const bounds = {
      ...flavours('upper', mean + sigma * stddev, mean + sigma * sampleStddev),
      ...flavours('lower', mean - sigma * stddev, mean - sigma * sampleStddev),
    };
    const figures = {
      ...labelledStats(totalsOf(moments), labels),
      ...squares,
      ...deviations,
      std_deviation_bounds: bounds,
    };
    const print = count > 0 ? labels() : undefined;
    if (!print) return figures;
    return {
      ...figures,
      ...textsOf(squares, print),
      ...textsOf(deviations, inWords(print)),
      std_deviation_bounds_as_string: textsOf(bounds, inWords(print), ''),
    };
  });
}

class MomentsAgg implements Agg<Moments> {
  constructor(
    private readonly path: string,
    private readonly field: Field<number>,
    readonly result: (moments: Moments) => object,
  ) {}

  read(doc: object): number {
    this.field.read(doc);
    return 0;
  }

  collect(moments: Moments): void {
    for (let index = 0; index < this.field.length; index++) moments.insert(this.field.values[index]);
  }

  create(): Moments {
    return new Moments();
  }

  merge(moments: Moments, other: Moments): void {
    moments.merge(other);
  }

  save(moments: Moments): Uint8Array {
    return moments.toBytes();
  }

  load(data: unknown): Moments {
    return storedSketch(this.path, data, Moments);
  }
}

function totalsAgg(
  path: string,
  field: Field<AggregateFigures>,
  result: (totals: AggregateFigures) => object,
): Agg<AggregateFigures> {
  const merge = (totals: AggregateFigures, other: AggregateFigures): void => {
    totals.value_count += other.value_count;
    totals.sum += other.sum;
    totals.min = Math.min(totals.min, other.min);
    totals.max = Math.max(totals.max, other.max);
  };
  return {
    read(doc) {
      field.read(doc);
      return 0;
    },
    collect(totals) {
      for (let index = 0; index < field.length; index++) merge(totals, field.values[index]);
    },
    create: noTotals,
    merge(totals, other) {
      merge(totals, other);
      if ([totals.sum, totals.value_count].some(Number.isNaN))
        throw errorOf('LIMIT_EXCEEDED', `${path}: the sums overflow in both directions`);
    },
    save: ({ value_count, sum, min, max }) => [value_count, sum, min, max],
    load(data) {
      const [value_count, sum, min, max] = storedNumbers(path, data, 4, (number) => !Number.isNaN(number));
      return { value_count, sum, min, max };
    },
    result,
  };
}
