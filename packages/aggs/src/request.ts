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
  readonly from?: number;
  readonly size?: number;
  readonly sort?: SortField | readonly SortField[];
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

export interface Aggregation<Doc = object> {
  readonly min?: ValueSource<Doc>;
  readonly max?: ValueSource<Doc>;
  readonly sum?: ValueSource<Doc>;
  readonly avg?: ValueSource<Doc>;
  readonly value_count?: ValueSource<Doc>;
  readonly stats?: ValueSource<Doc>;
  readonly extended_stats?: ValueSource<Doc> & { readonly sigma?: number };
  readonly weighted_avg?: {
    readonly value: ValueSource<Doc>;
    readonly weight: ValueSource<Doc>;
    readonly format?: string;
  };
  readonly percentiles?: DigestSource<Doc> & { readonly percents?: readonly number[] };
  readonly percentile_ranks?: DigestSource<Doc> & { readonly values: readonly number[] };
  readonly boxplot?: ValueSource<Doc> & { readonly compression?: number };
  readonly median_absolute_deviation?: ValueSource<Doc> & { readonly compression?: number };
  readonly cardinality?: ValueSource<Doc> & { readonly precision_threshold?: number; readonly execution_hint?: string };
  readonly geo_bounds?: ValueSource<Doc> & { readonly wrap_longitude?: boolean };
  readonly matrix_stats?: {
    readonly fields: readonly string[];
    readonly missing?: Readonly<Record<string, number>>;
    readonly mode?: 'avg' | 'min' | 'max' | 'sum' | 'median';
  };
  readonly top_hits?: HitsRequest;
  readonly scripted_metric?: ScriptedMetric<Doc>;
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
  readonly range?: RangeSource<Doc>;
  readonly date_range?: RangeSource<Doc> & { readonly time_zone?: string };
  readonly histogram?: HistogramSource<Doc, number> & { readonly interval: number; readonly offset?: number };
  readonly date_histogram?: HistogramSource<Doc, Time> & { readonly offset?: string; readonly time_zone?: string } & (
      | { readonly fixed_interval: string }
      | { readonly calendar_interval: string }
      | { readonly interval: string }
    );
  readonly filter?: Query;
  readonly filters?: {
    readonly filters: Readonly<Record<string, Query>> | readonly Query[];
    readonly other_bucket?: boolean;
    readonly other_bucket_key?: string;
    readonly keyed?: boolean;
  };
  readonly missing?: ValueSource<Doc>;
  readonly aggs?: AggregationRequest<Doc>;
  readonly aggregations?: AggregationRequest<Doc>;
  /** Comes back as it is. */
  readonly meta?: object;
}

export type AggregationRequest<Doc = object> = Readonly<Record<string, Aggregation<Doc>>>;

export interface RuntimeField<Doc> {
  readonly type: 'boolean' | 'date' | 'double' | 'geo_point' | 'ip' | 'keyword' | 'long';
  /** Returns the field's values, or calls `emit` with each. Without it, they come from the document. */
  readonly script?: (doc: Doc, emit: (value: unknown) => void) => unknown;
  readonly format?: string;
}

/** A whole request. `size` is 0 unless it is given. */
export interface SearchBody<Doc = object> extends HitsRequest {
  readonly query?: Query;
  readonly aggs?: AggregationRequest<Doc>;
  readonly aggregations?: AggregationRequest<Doc>;
  readonly runtime_mappings?: Readonly<Record<string, RuntimeField<Doc>>>;
  readonly track_total_hits?: boolean | number;
}

export type AggregateMetricName = 'min' | 'max' | 'sum' | 'value_count';

export interface Mapping {
  readonly type?: string;
  readonly default_metric?: AggregateMetricName;
  readonly properties?: Readonly<Record<string, Mapping>>;
  readonly [other: string]: unknown;
}

export interface AggregatorOptions {
  /** Whose rules to follow: `elasticsearch` by default. */
  readonly dialect?: 'elasticsearch' | 'opensearch';
  /** By dotted field name, or nested under `properties` as in an index's mappings. */
  readonly mappings?:
    | Readonly<Record<string, Mapping>>
    | (Mapping & { readonly properties: Readonly<Record<string, Mapping>> });
  /**
   * Refuse what a server would under these `mappings`, such as `terms` on a `text` field, and a mapping that is not
   * supported. By default such a field, or such a value, is read as if it had no mapping.
   */
  readonly strict?: boolean;
  /** What `now` means in date math: by default, when the aggregator is made. */
  readonly now?: number | Date;
}
