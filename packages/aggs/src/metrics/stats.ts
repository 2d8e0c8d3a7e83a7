import { Moments } from '@ogive/core';
import type { Agg } from '../agg.js';
import { Field } from '../fields.js';
import { type Kind, NUMBER } from '../kinds.js';
import type { Params } from '../params.js';
import { jsonNumber } from '../printing.js';
import type { AggregateMetricName } from '../request.js';
import { storedNumbers, storedSketch } from '../stored.js';
import { noTotals, type Totals, totalsKind } from '../summaries.js';

const orNull = (number: number): number | null => (Number.isFinite(number) ? number : null);

/** For each aggregation, the totals that it needs and its result from them. */
const FROM_TOTALS = {
  min: [['min'], ({ min }) => ({ value: orNull(min) })],
  max: [['max'], ({ max }) => ({ value: orNull(max) })],
  sum: [['sum'], ({ sum }) => ({ value: jsonNumber(sum) })],
  avg: [['sum', 'value_count'], (totals) => ({ value: statsOf(totals).avg })],
  value_count: [['value_count'], ({ value_count }) => ({ value: value_count })],
  stats: [['min', 'max', 'sum', 'value_count'], statsOf],
} satisfies Record<string, [AggregateMetricName[], (totals: Totals & { mean?: number }) => object]>;

function statsOf({ value_count: count, min, max, sum, mean = sum / count }: Totals & { mean?: number }) {
  return { count, min: orNull(min), max: orNull(max), avg: orNull(mean), sum: jsonNumber(sum) };
}

function totalsOf({ count, min, max, sum, mean }: Moments): Totals & { mean: number } {
  return { value_count: count, min, max, sum, mean };
}

/** `value_count` counts values of any kind. */
const ANYTHING: Kind<number> = { name: 'a value', parse: () => 1 };

export function simpleMetric(type: keyof typeof FROM_TOTALS, params: Params): Agg {
  const [needed, resultOf] = FROM_TOTALS[type];
  const summaries = totalsKind(params, needed);
  if (summaries) return totalsAgg(params.path, Field.of(params, summaries, true), resultOf);
  return new MomentsAgg(params.path, Field.of(params, type === 'value_count' ? ANYTHING : NUMBER), (moments) =>
    resultOf(totalsOf(moments)),
  );
}

export function extendedStats(params: Params): Agg {
  const sigma = params.number('sigma', 0, Number.MAX_VALUE, 2);
  return new MomentsAgg(params.path, Field.of(params, NUMBER), (moments) => {
    const { count, mean, variance, stddev, sampleVariance, sampleStddev } = moments;
    const shown = (number: number) => (count > 0 ? jsonNumber(number) : null);
    const flavours = (name: string, population: number, sample: number) => ({
      [name]: shown(population),
      [`${name}_population`]: shown(population),
      [`${name}_sampling`]: shown(sample),
    });
    return {
      ...statsOf(totalsOf(moments)),
      sum_of_squares: shown(count * variance + moments.sum * mean),
      ...flavours('variance', variance, sampleVariance),
      ...flavours('std_deviation', stddev, sampleStddev),
      std_deviation_bounds: {
        ...flavours('upper', mean + sigma * stddev, mean + sigma * sampleStddev),
        ...flavours('lower', mean - sigma * stddev, mean - sigma * sampleStddev),
      },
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

function totalsAgg(path: string, field: Field<Totals>, result: (totals: Totals) => object): Agg<Totals> {
  const merge = (totals: Totals, other: Totals): void => {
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
    merge,
    save: ({ value_count, sum, min, max }) => [value_count, sum, min, max],
    load(data) {
      const [value_count, sum, min, max] = storedNumbers(path, data, 4, (number) => !Number.isNaN(number));
      return { value_count, sum, min, max };
    },
    result,
  };
}
