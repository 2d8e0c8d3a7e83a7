// The request, as Elasticsearch has it.
import type { Query, QueryValue } from './queries/types.js';

export type Script<Doc> = (doc: Doc) => unknown;

/** Where values come from: a dotted `field`, or a `script` of the document. */
export interface ValueSource<Doc> {
  readonly field?: string;
  readonly script?: Script<Doc>;
  /** The value for a document that has none. */
  readonly missing?: unknown;
  /** A pattern of dates or of numbers, for the text beside each figure. */
  readonly format?: string;
  readonly value_type?: string;
}

interface DigestSource<Doc> extends ValueSource<Doc> {
  readonly keyed?: boolean;
  readonly tdigest?: { readonly compression?: number; readonly execution_hint?: string };
  readonly hdr?: { readonly number_of_significant_value_digits?: number };
}

type Direction = 'asc' | 'desc';
type Order = Readonly<Record<string, Direction>>;
type SortOptions = {
  readonly order?: Direction;
  readonly missing?: QueryValue;
  readonly mode?: 'avg' | 'min' | 'max' | 'sum' | 'median';
  readonly unmapped_type?: string;
};
type SortField = string | Readonly<Record<string, Direction | SortOptions>>;
type FieldNames = string | readonly string[];
type Time = number | string | Date;

interface HitsRequest {
  /** How many hits to pass over: 0 by default. */
  readonly from?: number;
  /** How many hits to give: 0 by default. */
  readonly size?: number;
  /** The order of the hits. */
  readonly sort?: SortField | readonly SortField[];
  /** Which fields of each hit to give. By default, all. */
  readonly _source?: boolean | FieldNames | { readonly includes?: FieldNames; readonly excludes?: FieldNames };
}

interface RangeSource<Doc> extends ValueSource<Doc> {
  readonly ranges: readonly { readonly from?: Time | null; readonly to?: Time | null; readonly key?: string }[];
  readonly keyed?: boolean;
}

interface HistogramSource<Doc, Bound> extends ValueSource<Doc> {
  readonly min_doc_count?: number;
  readonly extended_bounds?: { readonly min?: Bound; readonly max?: Bound };
  readonly hard_bounds?: { readonly min?: Bound; readonly max?: Bound };
  readonly keyed?: boolean;
  readonly order?: Order | readonly Order[];
}

/** The scripts share `state`, whose type you give in each. What `combine_script` gives must be JSON data. */
export interface ScriptedMetric<Doc> {
  readonly params?: unknown;
  /** Fills the empty object that it is given, or returns another state. */
  init_script?(state: never, params: never): unknown;
  map_script(state: never, doc: Doc, params: never): void;
  combine_script?(state: never, params: never): unknown;
  reduce_script?(states: never, params: never): unknown;
}

/** One aggregation of a request, as Elasticsearch takes it: exactly one type, and any sub-aggregations. */
export interface Aggregation<Doc = object> {
  /** The least value. */
  readonly min?: ValueSource<Doc>;
  /** The greatest value. */
  readonly max?: ValueSource<Doc>;
  /** The sum of the values. */
  readonly sum?: ValueSource<Doc>;
  /** The mean of the values. */
  readonly avg?: ValueSource<Doc>;
  /** The number of values. */
  readonly value_count?: ValueSource<Doc>;
  /** Count, extremes, mean and sum. */
  readonly stats?: ValueSource<Doc>;
  /** `stats` with the variance, and bounds `sigma` standard deviations from the mean: 2 by default. */
  readonly extended_stats?: ValueSource<Doc> & { readonly sigma?: number };
  /** The mean of `value`, weighted by `weight`. */
  readonly weighted_avg?: {
    readonly value: ValueSource<Doc>;
    readonly weight: ValueSource<Doc>;
    readonly format?: string;
  };
  /** The values at `percents`, from 0 to 100: 1, 5, 25, 50, 75, 95 and 99 by default. */
  readonly percentiles?: DigestSource<Doc> & { readonly percents?: readonly number[] };
  /** The percentile of each of `values`. */
  readonly percentile_ranks?: DigestSource<Doc> & { readonly values: readonly number[] };
  /** Quartiles, whiskers and extremes. */
  readonly boxplot?: ValueSource<Doc> & { readonly compression?: number };
  /** The median distance of the values from their median. */
  readonly median_absolute_deviation?: ValueSource<Doc> & { readonly compression?: number };
  /** The number of distinct values, which is an estimate past `precision_threshold`. */
  readonly cardinality?: ValueSource<Doc> & { readonly precision_threshold?: number; readonly execution_hint?: string };
  /** The box around all points, in degrees. */
  readonly geo_bounds?: ValueSource<Doc> & { readonly wrap_longitude?: boolean };
  /** The moments, covariances and correlations of several fields. */
  readonly matrix_stats?: {
    readonly fields: readonly string[];
    readonly missing?: Readonly<Record<string, number>>;
    readonly mode?: 'avg' | 'min' | 'max' | 'sum' | 'median';
  };
  /** The first documents in some order. */
  readonly top_hits?: HitsRequest;
  /** A metric that your own functions compute. */
  readonly scripted_metric?: ScriptedMetric<Doc>;
  /** A bucket for each of the commonest values. */
  readonly terms?: ValueSource<Doc> & {
    readonly size?: number;
    readonly min_doc_count?: number;
    readonly order?: Order | readonly Order[];
    readonly include?: string | readonly QueryValue[];
    readonly exclude?: string | readonly QueryValue[];
    readonly show_term_doc_count_error?: boolean;
    readonly shard_size?: number;
    readonly shard_min_doc_count?: number;
    readonly execution_hint?: string;
    readonly collect_mode?: string;
  };
  /** A bucket for each range of numbers, which includes its `from` and excludes its `to`. */
  readonly range?: RangeSource<Doc>;
  /** A bucket for each range of dates, in UTC unless `time_zone` is given. */
  readonly date_range?: RangeSource<Doc> & { readonly time_zone?: string };
  /** A bucket for each `interval` of numbers. */
  readonly histogram?: HistogramSource<Doc, number> & { readonly interval: number; readonly offset?: number };
  /** A bucket for each calendar or fixed interval, in UTC unless `time_zone` is given. */
  readonly date_histogram?: HistogramSource<Doc, Time> & { readonly offset?: string; readonly time_zone?: string } & (
      | { readonly fixed_interval: string }
      | { readonly calendar_interval: string }
      | { readonly interval: string }
    );
  /** One bucket of the documents that match a query. */
  readonly filter?: Query;
  /** A bucket for each of several queries. */
  readonly filters?: {
    readonly filters: Readonly<Record<string, Query>> | readonly Query[];
    readonly other_bucket?: boolean;
    readonly other_bucket_key?: string;
    readonly keyed?: boolean;
  };
  /** One bucket of the documents that have no value. */
  readonly missing?: ValueSource<Doc>;
  /** The sub-aggregations of each bucket, by name. */
  readonly aggs?: AggregationRequest<Doc>;
  /** Another spelling of `aggs`. */
  readonly aggregations?: AggregationRequest<Doc>;
  /** Comes back as it is. */
  readonly meta?: object;
}

/** Aggregations by name: the object under `aggs` in a request. */
export type AggregationRequest<Doc = object> = Readonly<Record<string, Aggregation<Doc>>>;

export interface RuntimeField<Doc> {
  readonly type: 'boolean' | 'date' | 'double' | 'geo_point' | 'ip' | 'keyword' | 'long';
  /** Returns the field's values, or calls `emit` with each. Without it, they come from the document. */
  readonly script?: (doc: Doc, emit: (value: unknown) => void) => unknown;
  readonly format?: string;
}

/** A whole request. `size` is 0 unless it is given. */
export interface SearchBody<Doc = object> extends HitsRequest {
  /** The documents to aggregate. By default, all. */
  readonly query?: Query;
  /** The aggregations, by name. */
  readonly aggs?: AggregationRequest<Doc>;
  /** Another spelling of `aggs`. */
  readonly aggregations?: AggregationRequest<Doc>;
  /** Fields that a script computes from each document, by name. */
  readonly runtime_mappings?: Readonly<Record<string, RuntimeField<Doc>>>;
  /** Whether, or up to how many, the matching documents are counted. */
  readonly track_total_hits?: boolean | number;
}

export type AggregateMetricName = 'min' | 'max' | 'sum' | 'value_count';

/** How a field is indexed, as in an index's mappings. */
export interface Mapping {
  /** The field's type, such as `keyword`, `long` or `date`. */
  readonly type?: string;
  /** The figure that stands for an `aggregate_metric_double` field where one number is needed. */
  readonly default_metric?: AggregateMetricName;
  /** The mappings of an object's fields, by name. */
  readonly properties?: Readonly<Record<string, Mapping>>;
  readonly [other: string]: unknown;
}

/** The options of an aggregator. */
export interface AggregatorOptions {
  /** Whose rules to follow: `elasticsearch` by default. */
  readonly dialect?: 'elasticsearch' | 'opensearch' | undefined;
  /** By dotted field name, or nested under `properties` as in an index's mappings. */
  readonly mappings?:
    | Readonly<Record<string, Mapping>>
    | (Mapping & { readonly properties: Readonly<Record<string, Mapping>> });
  /**
   * Refuse what a server would under these `mappings`, such as `terms` on a `text` field, and a mapping that is not
   * supported. By default such a field, or such a value, is read as if it had no mapping.
   */
  readonly strict?: boolean | undefined;
  /** What `now` means in date math: by default, when the aggregator is made. */
  readonly now?: number | Date | undefined;
}
