// Pre-aggregated fields.
import { checkChoice, corrupt, isRecord, OgiveError, show, type TDigest } from '@ogive/core';
import { fromElasticHistogram, fromElasticTDigest } from '@ogive/interop';
import { type Kind, NUMBER } from './kinds.js';
import type { Params } from './params.js';
import type { AggregateMetricName, Mapping } from './request.js';

const METRICS: readonly AggregateMetricName[] = ['min', 'max', 'sum', 'value_count'];

export type Totals = Record<AggregateMetricName, number>;

const DIGESTS: Record<string, Kind<TDigest>> = {
  tdigest: { name: 'a tdigest', parse: (value) => fromElasticTDigest(value as never) },
  histogram: { name: 'a histogram', parse: (value) => fromElasticHistogram(value as never) },
};

/** The pre-aggregated fields among `mappings`, by dotted name. */
export function summaryMappings(
  mappings: unknown,
  prefix = '',
  found = new Map<string, Mapping>(),
): Map<string, Mapping> {
  if (!isRecord(mappings)) {
    throw new OgiveError('INVALID_OPTION', `mappings must be an object, but ${prefix || 'it'} is ${show(mappings)}.`);
  }
  const fields =
    isRecord(mappings.properties) && typeof mappings.properties.type !== 'string' ? mappings.properties : mappings;
  for (const [name, mapping] of Object.entries(fields)) {
    if (!isRecord(mapping)) {
      throw new OgiveError(
        'INVALID_OPTION',
        `The mapping of ${show(prefix + name)} must be an object such as { type }.`,
      );
    }
    if (mapping.properties !== undefined) {
      summaryMappings({ properties: mapping.properties }, `${prefix}${name}.`, found);
    }
    if (mapping.type === 'tdigest' || mapping.type === 'histogram') found.set(prefix + name, { type: mapping.type });
    if (mapping.type === 'aggregate_metric_double') {
      const {
        default_metric: given = Array.isArray(mapping.metrics) && mapping.metrics.length === 1
          ? mapping.metrics[0]
          : undefined,
      } = mapping;
      found.set(prefix + name, {
        type: mapping.type,
        default_metric: given && checkChoice('default_metric', given, METRICS),
      });
    }
  }
  return found;
}

function typeOf(params: Params): string {
  return params.context.mappings.get(params.given.field as string)?.type ?? '';
}

/** How to read the field as digests, if it holds them. */
export function digestKind(params: Params): Kind<TDigest> | undefined {
  return DIGESTS[typeOf(params)];
}

/** How to read the field as totals, if it is pre-aggregated. It must have those that are `needed`. */
export function totalsKind(params: Params, needed: readonly AggregateMetricName[]): Kind<Totals> | undefined {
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
      for (const metric of NUMBER.parse(value.value_count) === 0 ? [] : needed) {
        const number = NUMBER.parse(value[metric]);
        if (number === undefined || (metric === 'value_count' && !(Number.isSafeInteger(number) && number >= 0))) {
          throw corrupt(`${metric} is ${show(value[metric])}`);
        }
        totals[metric] = number;
      }
      return totals;
    },
  };
}

export function noTotals(): Totals {
  return { value_count: 0, sum: 0, min: Number.POSITIVE_INFINITY, max: Number.NEGATIVE_INFINITY };
}
