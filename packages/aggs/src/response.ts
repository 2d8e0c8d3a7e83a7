// The response's type, from the request's: the object under `aggregations` in Elasticsearch.

/** JSON has no NaN or infinity, so these come as text. */
export type JSONNumber = number | 'NaN' | 'Infinity' | '-Infinity';

type Value = { value: number | null };
type Stats = { count: number; sum: number } & Record<'min' | 'max' | 'avg', number | null>;
type Flavoured<Name extends string> = Record<Name | `${Name}_population`, number | null> &
  Record<`${Name}_sampling`, JSONNumber | null>;
type Point = { lat: number; lon: number };
type Percentiles<Params> = Params extends { keyed: false }
  ? { values: { key: number; value: number | null }[] }
  : { values: Record<string, number | null> };

interface MatrixField
  extends Record<'count' | 'mean', number>,
    Record<'variance' | 'skewness' | 'kurtosis', JSONNumber> {
  name: string;
  covariance: Record<string, JSONNumber>;
  correlation: Record<string, JSONNumber>;
}

type Children<A, Doc> = A extends { aggs: infer Sub } | { aggregations: infer Sub }
  ? AggregationResponse<Sub, Doc>
  : unknown;
type Buckets<Params, Bucket> = { buckets: Params extends { keyed: true } ? Record<string, Bucket> : Bucket[] };

interface Results<Params, Doc, Inner> {
  min: Value;
  max: Value;
  avg: Value;
  median_absolute_deviation: Value;
  sum: { value: number };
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
  geo_bounds: { bounds?: { top_left: Point; bottom_right: Point } };
  top_hits: {
    hits: {
      total: { value: number; relation: 'eq' };
      max_score: number | null;
      hits: { _score: number | null; _source: Doc; sort?: (string | number | null)[] }[];
    };
  };
  scripted_metric: { value: Params extends { reduce_script(...args: never): infer Result } ? Result : unknown[] };
  terms: {
    doc_count_error_upper_bound: 0;
    sum_other_doc_count: number;
    buckets: (Inner & { key: string | number; key_as_string?: string })[];
  };
  range: Buckets<Params, Inner & { key?: string; from?: number; to?: number }>;
  histogram: Buckets<Params, Inner & { key: number }>;
  date_histogram: Buckets<Params, Inner & { key: number; key_as_string: string }>;
}

type Type = keyof Results<never, never, never>;
type Result<A, Doc> = {
  [T in keyof A & Type]: Results<A[T], Doc, { doc_count: number } & Children<A, Doc>>[T];
}[keyof A & Type];

export type AggregationResponse<Spec, Doc = unknown> = {
  -readonly [Name in keyof Spec]: Result<Spec[Name], Doc> & Pick<Spec[Name], keyof Spec[Name] & 'meta'>;
};
