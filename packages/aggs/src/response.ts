// The response's type, from the request's.
import type { AggregationRequest } from './request.js';

/** JSON has no NaN or infinity, so these come as text. */
export type JSONNumber = number | 'NaN' | 'Infinity' | '-Infinity';

type Texts<Name extends string> = Partial<Record<`${Name}_as_string`, string>>;
type MetricValue = { value: number | null; value_as_string?: string };
type Stats = { count: number; sum: number } & Record<'min' | 'max' | 'avg', number | null> &
  Partial<Record<`${'min' | 'max' | 'avg' | 'sum'}_as_string`, string | boolean>>;
type Flavoured<Name extends string> = Record<Name | `${Name}_population`, number | null> &
  Record<`${Name}_sampling`, JSONNumber | null>;
type GeoPoint = { lat: number; lon: number };
type Percentiles<Params> = Params extends { keyed: false }
  ? { values: ({ key: number } & MetricValue)[] }
  : { values: Record<string, number | null> };

interface MatrixField
  extends Record<'count' | 'mean', number>,
    Record<'variance' | 'skewness' | 'kurtosis', JSONNumber> {
  name: string;
  covariance: Record<string, JSONNumber>;
  correlation: Record<string, JSONNumber>;
}

type Children<A, Doc> = A extends { aggs: infer Sub } | { aggregations: infer Sub } ? Named<Sub, Doc> : unknown;
type BucketList<Params, Bucket> = { buckets: Params extends { keyed: true } ? Record<string, Bucket> : Bucket[] };

type RangeBuckets<Params, Inner> = BucketList<
  Params,
  Inner & { key?: string; from?: number; to?: number } & Texts<'from' | 'to'>
>;
type FilterBuckets<Params, Inner> = Params extends { filters: readonly unknown[] }
  ? Inner[]
  : Params extends { keyed: false }
    ? (Inner & { key: string })[]
    : Record<string, Inner>;

interface HitsResult<Doc> {
  total: { value: number; relation: 'eq' };
  max_score: number | null;
  hits: { _score: number | null; _source: Doc; sort?: (string | number | null)[] }[];
}

interface Results<Params, Doc, Inner> {
  min: MetricValue;
  max: MetricValue;
  avg: MetricValue;
  median_absolute_deviation: MetricValue;
  weighted_avg: MetricValue;
  sum: { value: number; value_as_string?: string };
  value_count: { value: number };
  cardinality: { value: number };
  stats: Stats;
  extended_stats: Stats &
    Flavoured<'variance' | 'std_deviation'> & {
      sum_of_squares: number | null;
      std_deviation_bounds: Flavoured<'upper' | 'lower'>;
    };
  percentiles: Percentiles<Params>;
  percentile_ranks: Percentiles<Params>;
  boxplot: Record<'min' | 'max' | 'q1' | 'q2' | 'q3' | 'lower' | 'upper', JSONNumber | null>;
  matrix_stats: { doc_count: number; fields?: MatrixField[] };
  geo_bounds: { bounds?: { top_left: GeoPoint; bottom_right: GeoPoint } };
  top_hits: { hits: HitsResult<Doc> };
  scripted_metric: { value: Params extends { reduce_script(...args: never): infer Result } ? Result : unknown[] };
  terms: {
    doc_count_error_upper_bound: 0;
    sum_other_doc_count: number;
    buckets: (Inner & { key: string | number; key_as_string?: string })[];
  };
  range: RangeBuckets<Params, Inner>;
  date_range: RangeBuckets<Params, Inner>;
  filter: Inner;
  missing: Inner;
  filters: { buckets: FilterBuckets<Params, Inner> };
  histogram: BucketList<Params, Inner & { key: number; key_as_string?: string }>;
  date_histogram: BucketList<Params, Inner & { key: number; key_as_string: string }>;
}

type ResultType = keyof Results<never, never, never>;
type Result<A, Doc> = {
  [T in keyof A & ResultType]: Results<A[T], Doc, { doc_count: number } & Children<A, Doc>>[T];
}[keyof A & ResultType];

type Named<Spec, Doc> = {
  -readonly [Name in keyof Spec]: Result<Spec[Name], Doc> & Pick<Spec[Name], keyof Spec[Name] & 'meta'>;
};

type BodyKey = 'aggs' | 'aggregations' | 'query' | 'size' | 'runtime_mappings';

/** `Body` if the request is a whole search body: it has a key such as `query` that holds no aggregation. */
type IfBody<Spec, Body, Otherwise> =
  Pick<Spec, keyof Spec & BodyKey> extends AggregationRequest<never> ? Otherwise : Body;

/** The object under `aggregations`. */
export type AggregationResponse<Spec, Doc = unknown> = {
  -readonly [Name in keyof Spec]: IfBody<Spec, unknown, Named<Spec, Doc>[Name]>;
} & IfBody<Spec, Children<Spec, Doc>, unknown>;

/** The answer to a request as a server gives it, typed from the request. */
export type SearchResponse<Spec, Doc = unknown> = { aggregations: AggregationResponse<Spec, Doc> } & IfBody<
  Spec,
  { hits: HitsResult<Doc> },
  unknown
>;
