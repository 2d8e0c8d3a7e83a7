import { errorOf, isRecord, type OgiveError, show } from '@ogive/core';
import type { Agg } from './agg.js';
import { dateAxis, INTERVAL_PARAMS } from './buckets/date-axis.js';
import { Filters, filter, missing } from './buckets/filters.js';
import { Histogram } from './buckets/histogram.js';
import { numberAxis } from './buckets/number-axis.js';
import { Ranges } from './buckets/range.js';
import { Terms } from './buckets/terms.js';
import type { AggregationContext } from './context.js';
import { SOURCE_PARAMS } from './fields/source.js';
import { AggregationGroup, type Member } from './group.js';
import { cardinality } from './metrics/cardinality.js';
import { geoBounds } from './metrics/geo-bounds.js';
import { matrixStats } from './metrics/matrix-stats.js';
import { boxplot, medianAbsoluteDeviation, percentileRanks, percentiles } from './metrics/percentiles.js';
import { scriptedMetric } from './metrics/scripted-metric.js';
import { extendedStats, simpleMetric } from './metrics/stats.js';
import { HITS_PARAMS, topHits } from './metrics/top-hits.js';
import { weightedAvg } from './metrics/weighted-avg.js';
import { Params } from './params.js';

/** An aggregation type. `params` is undefined where the body is a query, which checks its own keys. */
type AggregationType = [
  params: readonly string[] | undefined,
  build: (params: Params, children: AggregationGroup) => Agg,
];

const source = (...more: string[]): string[] => [...SOURCE_PARAMS, 'format', ...more];
const HISTOGRAM_PARAMS = source('offset', 'min_doc_count', 'extended_bounds', 'hard_bounds', 'keyed', 'order');
const TERMS_HINTS = ['shard_size', 'shard_min_doc_count', 'execution_hint', 'collect_mode'];

const METRICS = new Map<string, AggregationType>([
  ...(['min', 'max', 'sum', 'avg', 'value_count', 'stats'] as const).map((type): [string, AggregationType] => [
    type,
    [source(), (params) => simpleMetric(type, params)],
  ]),
  ['extended_stats', [source('sigma'), extendedStats]],
  ['weighted_avg', [['value', 'weight', 'format'], weightedAvg]],
  ['percentiles', [source('percents', 'keyed', 'tdigest', 'hdr'), percentiles]],
  ['percentile_ranks', [source('values', 'keyed', 'tdigest', 'hdr'), percentileRanks]],
  ['boxplot', [source('compression', 'execution_hint'), boxplot]],
  ['median_absolute_deviation', [source('compression', 'execution_hint'), medianAbsoluteDeviation]],
  ['matrix_stats', [['fields', 'missing', 'mode'], matrixStats]],
  ['cardinality', [[...SOURCE_PARAMS, 'precision_threshold', 'execution_hint', 'rehash'], cardinality]],
  ['geo_bounds', [[...SOURCE_PARAMS, 'wrap_longitude'], geoBounds]],
  ['top_hits', [HITS_PARAMS, topHits]],
  ['scripted_metric', [['map_script', 'init_script', 'combine_script', 'reduce_script', 'params'], scriptedMetric]],
]);

const SINGLE_BUCKETS = new Map<string, AggregationType>([
  ['filter', [undefined, filter]],
  ['missing', [SOURCE_PARAMS, missing]],
]);

const BUCKETS = new Map<string, AggregationType>([
  [
    'terms',
    [
      source('size', 'min_doc_count', 'order', 'include', 'exclude', 'show_term_doc_count_error', ...TERMS_HINTS),
      (params, children) => new Terms(params, children),
    ],
  ],
  ['range', [source('ranges', 'keyed'), (params, children) => new Ranges(params, children, false)]],
  ['date_range', [source('ranges', 'keyed', 'time_zone'), (params, children) => new Ranges(params, children, true)]],
  [
    'histogram',
    [[...HISTOGRAM_PARAMS, 'interval'], (params, children) => new Histogram(params, children, numberAxis(params))],
  ],
  [
    'date_histogram',
    [
      [...HISTOGRAM_PARAMS, ...INTERVAL_PARAMS, 'time_zone'],
      (params, children) => new Histogram(params, children, dateAxis(params)),
    ],
  ],
  [
    'filters',
    [['filters', 'other_bucket', 'other_bucket_key', 'keyed'], (params, children) => new Filters(params, children)],
  ],
]);

const TYPES = new Map([...METRICS, ...BUCKETS, ...SINGLE_BUCKETS]);
const PIPELINE = /_bucket$|^bucket_|^cumulative_|^moving_|^(derivative|serial_diff|normalize)$/;

const MAX_DEPTH = 20;
/** A sub-aggregation of such a name would overwrite the bucket's own field. */
const BUCKET_FIELDS = ['key', 'key_as_string', 'doc_count', 'from', 'to'];

/** The aggregations of the `aggs` object at `path`. */
export function compile(
  spec: unknown,
  context: AggregationContext,
  path = 'aggs',
  depth = 0,
  reserved: readonly string[] = [],
): AggregationGroup {
  const invalid = (where: string, problem: string): OgiveError => errorOf('INVALID_OPTION', `${where} ${problem}`);
  if (!isRecord(spec)) throw invalid(path, `must be an object of named aggregations, but is ${show(spec)}`);
  if (depth > MAX_DEPTH) throw errorOf('LIMIT_EXCEEDED', `${path} is nested more than ${MAX_DEPTH} deep`);

  const members = Object.entries(spec).map(([name, body]): Member => {
    const here = `${path}.${/^[\w-]+$/.test(name) ? name : show(name)}`;
    if (!isRecord(body)) throw invalid(here, `must be an object such as { avg: { field } }, but is ${show(body)}`);
    if (reserved.includes(name)) throw invalid(here, "has the name of a bucket's own field");
    const { aggs, aggregations, meta, ...rest } = body;
    const types = Object.keys(rest);
    const [known, build] = (types.length === 1 && TYPES.get(types[0])) || [];
    if (!build) {
      const reason = types.some((type) => PIPELINE.test(type)) ? '. Pipeline aggregations are not supported' : '';
      throw invalid(
        here,
        `has ${types.map(show).join(' and ') || 'no aggregation'}, and must have one of: ${[...TYPES.keys()].join(', ')}${reason}`,
      );
    }
    const [[type, given]] = Object.entries(rest);
    if ((aggs ?? aggregations) !== undefined && METRICS.has(type)) {
      throw invalid(here, `is a ${type}, which has no sub-aggregations`);
    }
    if (aggs !== undefined && aggregations !== undefined) throw invalid(here, 'has both aggs and aggregations');
    const ownFields = SINGLE_BUCKETS.has(type) ? ['doc_count', 'meta'] : BUCKET_FIELDS;
    const children = compile(aggs ?? aggregations ?? {}, context, `${here}.aggs`, depth + 1, ownFields);
    const params = new Params(
      `${here}.${type}`,
      given,
      known ?? (isRecord(given) ? Object.keys(given) : ['term']),
      context,
    );
    return { name, type, meta, children, agg: build(params, children) };
  });
  return new AggregationGroup(path, members);
}
