// The request: the object under `aggs` in Elasticsearch.

export type Script<Doc> = (doc: Doc) => unknown;

/** Where values come from: a dotted `field`, or a `script` of the document. */
export interface Source<Doc> {
  readonly field?: string;
  readonly script?: Script<Doc>;
  /** The value for a document that has none. */
  readonly missing?: unknown;
}

interface DigestSource<Doc> extends Source<Doc> {
  readonly keyed?: boolean;
  readonly tdigest?: { readonly compression?: number; readonly execution_hint?: string };
  readonly hdr?: { readonly number_of_significant_value_digits?: number };
}

type Direction = 'asc' | 'desc';
type Order = Readonly<Record<string, Direction>>;
type SortField = string | Readonly<Record<string, Direction | { readonly order?: Direction }>>;

interface HistogramSource<Doc, Bound> extends Source<Doc> {
  readonly min_doc_count?: number;
  readonly extended_bounds?: { readonly min?: Bound; readonly max?: Bound };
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
  readonly min?: Source<Doc>;
  readonly max?: Source<Doc>;
  readonly sum?: Source<Doc>;
  readonly avg?: Source<Doc>;
  readonly value_count?: Source<Doc>;
  readonly stats?: Source<Doc>;
  readonly extended_stats?: Source<Doc> & { readonly sigma?: number };
  readonly percentiles?: DigestSource<Doc> & { readonly percents?: readonly number[] };
  readonly percentile_ranks?: DigestSource<Doc> & { readonly values: readonly number[] };
  readonly boxplot?: Source<Doc> & { readonly compression?: number };
  readonly median_absolute_deviation?: Source<Doc> & { readonly compression?: number };
  readonly cardinality?: Source<Doc> & { readonly precision_threshold?: number };
  readonly geo_bounds?: Source<Doc> & { readonly wrap_longitude?: boolean };
  readonly matrix_stats?: {
    readonly fields: readonly string[];
    readonly missing?: Readonly<Record<string, number>>;
    readonly mode?: 'avg' | 'min' | 'max' | 'sum' | 'median';
  };
  readonly top_hits?: {
    readonly from?: number;
    readonly size?: number;
    readonly sort?: SortField | readonly SortField[];
  };
  readonly scripted_metric?: ScriptedMetric<Doc>;
  readonly terms?: Source<Doc> & {
    readonly size?: number;
    readonly shard_size?: number;
    readonly min_doc_count?: number;
    readonly order?: Order | readonly Order[];
  };
  readonly range?: Source<Doc> & {
    readonly ranges: readonly { readonly from?: number | null; readonly to?: number | null; readonly key?: string }[];
    readonly keyed?: boolean;
  };
  readonly histogram?: HistogramSource<Doc, number> & { readonly interval: number; readonly offset?: number };
  readonly date_histogram?: HistogramSource<Doc, number | string | Date> & {
    readonly fixed_interval: string;
    readonly offset?: string;
  };
  readonly aggs?: AggregationRequest<Doc>;
  readonly aggregations?: AggregationRequest<Doc>;
  /** Comes back as it is. */
  readonly meta?: object;
}

export type AggregationRequest<Doc = object> = Readonly<Record<string, Aggregation<Doc>>>;

export type AggregateMetricName = 'min' | 'max' | 'sum' | 'value_count';

export interface Mapping {
  /** Only `tdigest`, `histogram` and `aggregate_metric_double` change anything. */
  readonly type?: string;
  readonly default_metric?: AggregateMetricName;
  readonly properties?: Readonly<Record<string, Mapping>>;
  readonly [other: string]: unknown;
}

export interface AggregatorOptions {
  /** Whose percentile rules to follow: `elasticsearch` by default. */
  readonly dialect?: 'elasticsearch' | 'opensearch';
  /** By dotted field name, or nested under `properties` as in an index's mappings. */
  readonly mappings?: Readonly<Record<string, Mapping>> | { readonly properties: Readonly<Record<string, Mapping>> };
}
