// Pre-aggregated fields.
import { checkChoice, corrupt, isRecord, show, type TDigest } from '@ogive/core';
import { fromElasticHistogram, fromElasticTDigest } from '@ogive/interop';
import type { Params } from '../params.js';
import type { AggregateMetricName, Mapping } from '../request.js';
import { numberIn, type ValueKind } from './kinds.js';
import type { Mappings } from './mappings.js';

const METRICS: readonly AggregateMetricName[] = ['min', 'max', 'sum', 'value_count'];

export type AggregateFigures = Record<AggregateMetricName, number>;

const DIGESTS = new Map<unknown, ValueKind<TDigest>>([
  ['tdigest', { name: 'a tdigest', parse: (value) => fromElasticTDigest(value as never) }],
  ['histogram', { name: 'a histogram', parse: (value) => fromElasticHistogram(value as never) }],
]);

export function defaultMetricOf({ type, metrics, default_metric }: Mapping): AggregateMetricName | undefined {
  if (type !== 'aggregate_metric_double') return undefined;
  const given: unknown = default_metric ?? (Array.isArray(metrics) && metrics.length === 1 ? metrics[0] : undefined);
  return given === undefined ? undefined : checkChoice('default_metric', given, METRICS);
}

export function isSummary({ type }: Mapping): boolean {
  return DIGESTS.has(type) || type === 'aggregate_metric_double';
}

/** The pre-aggregated fields, by dotted name. */
export function summaryMappings({ fields }: Mappings): Record<string, Mapping> {
  const summaries = [...fields].filter(([, mapping]) => isSummary(mapping));
  return Object.fromEntries(
    summaries.map(([name, mapping]) => [name, { type: mapping.type, default_metric: defaultMetricOf(mapping) }]),
  );
}

function typeOf({ given: { field }, context }: Params): string | undefined {
  return typeof field === 'string' ? context.catalog.column(field).type?.name : undefined;
}

/** How to read the field as digests, if it holds them. */
export function digestKind(params: Params): ValueKind<TDigest> | undefined {
  return DIGESTS.get(typeOf(params));
}

/** How to read the field as totals, if it is pre-aggregated. It must have those that are `needed`. */
export function totalsKind(
  params: Params,
  needed: readonly AggregateMetricName[],
): ValueKind<AggregateFigures> | undefined {
  const digests = digestKind(params);
  if (digests) {
    return {
      name: digests.name,
      parse(value) {
        const { count, sum, min, max } = digests.parse(value) as TDigest;
        return count > 0 ? { value_count: count, sum, min, max } : noTotals();
      },
    };
  }
  if (typeOf(params) !== 'aggregate_metric_double') return undefined;
  return {
    name: 'an aggregate_metric_double',
    parse(value) {
      if (!isRecord(value)) return undefined;
      const totals = noTotals();
      for (const metric of numberIn(value.value_count) === 0 ? [] : needed) {
        const number = numberIn(value[metric]);
        if (number === undefined || (metric === 'value_count' && !(Number.isSafeInteger(number) && number >= 0))) {
          throw corrupt(`${metric} is ${show(value[metric])}`);
        }
        totals[metric] = number;
      }
      return totals;
    },
  };
}

export function noTotals(): AggregateFigures {
  return { value_count: 0, sum: 0, min: Number.POSITIVE_INFINITY, max: Number.NEGATIVE_INFINITY };
}
