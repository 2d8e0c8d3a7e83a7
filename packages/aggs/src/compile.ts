import { isRecord, OgiveError, show } from '@ogive/core';
import type { Agg } from './agg.js';
import { Histogram } from './buckets/histogram.js';
import { Ranges } from './buckets/range.js';
import { Terms } from './buckets/terms.js';
import { Group, type Member } from './group.js';
import { cardinality } from './metrics/cardinality.js';
import { geoBounds } from './metrics/geo-bounds.js';
import { matrixStats } from './metrics/matrix-stats.js';
import { boxplot, medianAbsoluteDeviation, percentileRanks, percentiles } from './metrics/percentiles.js';
import { scriptedMetric } from './metrics/scripted-metric.js';
import { extendedStats, simpleMetric } from './metrics/stats.js';
import { topHits } from './metrics/top-hits.js';
import { type Context, Params, SOURCE_PARAMS } from './params.js';

type Type = [params: readonly string[], build: (params: Params, children: Group) => Agg];

const source = (...more: string[]): string[] => [...SOURCE_PARAMS, ...more];
const HISTOGRAM_PARAMS = source('offset', 'min_doc_count', 'extended_bounds', 'keyed', 'order');

const METRICS = new Map<string, Type>([
  ...(['min', 'max', 'sum', 'avg', 'value_count', 'stats'] as const).map((type): [string, Type] => [
    type,
    [source(), (params) => simpleMetric(type, params)],
  ]),
  ['extended_stats', [source('sigma'), extendedStats]],
  ['percentiles', [source('percents', 'keyed', 'tdigest', 'hdr'), percentiles]],
  ['percentile_ranks', [source('values', 'keyed', 'tdigest', 'hdr'), percentileRanks]],
  ['boxplot', [source('compression', 'execution_hint'), boxplot]],
  ['median_absolute_deviation', [source('compression', 'execution_hint'), medianAbsoluteDeviation]],
  ['matrix_stats', [['fields', 'missing', 'mode'], matrixStats]],
  ['cardinality', [source('precision_threshold'), cardinality]],
  ['geo_bounds', [source('wrap_longitude'), geoBounds]],
  ['top_hits', [['size', 'from', 'sort'], topHits]],
  ['scripted_metric', [['map_script', 'init_script', 'combine_script', 'reduce_script', 'params'], scriptedMetric]],
]);

const BUCKETS = new Map<string, Type>([
  [
    'terms',
    [source('size', 'shard_size', 'min_doc_count', 'order'), (params, children) => new Terms(params, children)],
  ],
  ['range', [source('ranges', 'keyed'), (params, children) => new Ranges(params, children)]],
  ['histogram', [[...HISTOGRAM_PARAMS, 'interval'], (params, children) => new Histogram(params, children, false)]],
  [
    'date_histogram',
    [[...HISTOGRAM_PARAMS, 'fixed_interval'], (params, children) => new Histogram(params, children, true)],
  ],
]);

const MAX_DEPTH = 20;
/** A sub-aggregation of such a name would overwrite the bucket's own field. */
const BUCKET_FIELDS = ['key', 'key_as_string', 'doc_count', 'from', 'to'];

/** The aggregations of the `aggs` object at `path`. */
export function compile(spec: unknown, context: Context, path = 'aggs', depth = 0): Group {
  const invalid = (where: string, problem: string): OgiveError =>
    new OgiveError('INVALID_OPTION', `${where} ${problem}.`);
  if (!isRecord(spec)) throw invalid(path, `must be an object of named aggregations, but is ${show(spec)}`);
  if (depth > MAX_DEPTH) throw new OgiveError('LIMIT_EXCEEDED', `${path} is nested more than ${MAX_DEPTH} deep.`);

  const members = Object.entries(spec).map(([name, body]): Member => {
    const here = `${path}.${/^[\w-]+$/.test(name) ? name : show(name)}`;
    if (!isRecord(body)) throw invalid(here, `must be an object such as { avg: { field } }, but is ${show(body)}`);
    if (depth > 0 && BUCKET_FIELDS.includes(name)) throw invalid(here, "has the name of a bucket's own field");
    const { aggs, aggregations, meta, ...rest } = body;
    const types = Object.keys(rest);
    const [known, build] = (types.length === 1 && (METRICS.get(types[0]) ?? BUCKETS.get(types[0]))) || [];
    if (!known || !build) {
      const all = [...METRICS.keys(), ...BUCKETS.keys()].join(', ');
      throw invalid(here, `has ${types.map(show).join(' and ') || 'no aggregation'}, and must have one of: ${all}`);
    }
    if ((aggs ?? aggregations) !== undefined && METRICS.has(types[0])) {
      throw invalid(here, `is a ${types[0]}, which has no sub-aggregations`);
    }
    if (aggs !== undefined && aggregations !== undefined) throw invalid(here, 'has both aggs and aggregations');
    const children = compile(aggs ?? aggregations ?? {}, context, `${here}.aggs`, depth + 1);
    return { name, meta, agg: build(new Params(`${here}.${types[0]}`, rest[types[0]], known, context), children) };
  });
  return new Group(path, members);
}
