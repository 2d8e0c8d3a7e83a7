import {
  type AnySketch,
  checkOptions,
  checkRange,
  corrupt,
  OgiveError,
  parsed,
  show,
  type TDigest,
  type TDigestOptions,
} from '@ogive/core';
import { exportCentroids, importDigest } from './centroids.js';
import { INT32_MAX, type RoundingOptions, sum, wholeCounts } from './counts.js';
import { certainStatistics, checkKind } from './exporting.js';
import { readCount, readList, readNumber, readObject, readOptional } from './fields.js';

/** The value of a `tdigest` field. */
export interface ElasticTDigest {
  /** The centroids' means, in ascending order. */
  centroids: number[];
  /** The count of each centroid. */
  counts: number[];
  /** The sum of the values. */
  sum?: number;
  /** The least value. */
  min?: number;
  /** The greatest value. */
  max?: number;
}

/** The value of a `histogram` field. */
export interface ElasticHistogram {
  /** The values, in ascending order. */
  values: number[];
  /** The count of each value. */
  counts: number[];
}

/** The value of an `aggregate_metric_double` field. */
export interface AggregateMetric {
  /** The least value. */
  min?: number;
  /** The greatest value. */
  max?: number;
  /** The sum of the values. */
  sum: number;
  /** The number of values. */
  value_count: number;
}

/** The mapping holds the compression; the field's value does not. */
export type FromElasticOptions = Pick<TDigestOptions, 'compression'>;

const capacity = { format: 'Elasticsearch' };

function fromField(owner: string, input: unknown, options: unknown, keys: readonly string[]): TDigest {
  const { compression = 200 } = checkOptions(owner, options, ['compression']);
  const field = readObject('the field', parsed(input));
  const stranger = Object.keys(field).find((key) => !keys.includes(key));
  if (stranger !== undefined) throw corrupt(`${show(stranger)} is not one of ${keys.join(', ')}`);
  return importDigest({
    means: readList(keys[0], field[keys[0]], readNumber),
    weights: readList('counts', field.counts, readCount),
    names: [keys[0], 'counts'],
    compression: checkRange('compression', compression, 10, 100_000),
    sum: readOptional('sum', field.sum),
    min: readOptional('min', field.min),
    max: readOptional('max', field.max),
  });
}

/** The value of a `tdigest` field, or its JSON text. A sum, min or max that it lacks is estimated. */
export function fromElasticTDigest(field: ElasticTDigest | string, options?: FromElasticOptions): TDigest {
  return fromField('fromElasticTDigest', field, options, ['centroids', 'counts', 'sum', 'min', 'max']);
}

/** The values are taken as centroids, as Elasticsearch takes them by default. */
export function fromElasticHistogram(field: ElasticHistogram | string, options?: FromElasticOptions): TDigest {
  return fromField('fromElasticHistogram', field, options, ['values', 'counts']);
}

/** A sum, min or max that is only an estimate is left out, for Elasticsearch to estimate. */
export function toElasticTDigest(digest: TDigest, options?: RoundingOptions): ElasticTDigest {
  const { round } = checkOptions('toElasticTDigest', options, ['round']);
  const { means, weights } = exportCentroids('toElasticTDigest', digest, { capacity, round });
  return { centroids: [...means], counts: [...weights], ...certainStatistics(digest, sum(weights)) };
}

/** The value of a `histogram` field, with the digest's centroids as its values. */
export function toElasticHistogram(digest: TDigest, options?: RoundingOptions): ElasticHistogram {
  const { round } = checkOptions('toElasticHistogram', options, ['round']);
  const { means, weights } = exportCentroids('toElasticHistogram', digest, { capacity, round });
  return { values: [...means], counts: [...weights] };
}

/** The field has no way to mark an estimate, so look at the sketch's `estimated` if that matters. */
export function toAggregateMetric(sketch: AnySketch, options?: RoundingOptions): AggregateMetric {
  checkKind('toAggregateMetric', sketch);
  const { round } = checkOptions('toAggregateMetric', options, ['round']);
  const [count] = wholeCounts([sketch.count], { format: 'An aggregate metric', total: INT32_MAX }, round);
  if (count === 0) {
    throw new OgiveError(
      'INCOMPATIBLE',
      'An aggregate metric needs a min and a max, and this sketch is empty. Leave the field out.',
    );
  }
  const total = count === sketch.count ? sketch.sum : sketch.mean * count;
  if (!Number.isFinite(total)) throw new OgiveError('LIMIT_EXCEEDED', 'Elasticsearch holds only a finite sum.');
  return { min: sketch.min, max: sketch.max, sum: total, value_count: count };
}
