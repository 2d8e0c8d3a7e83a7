export type QueryValue = string | number | boolean | bigint | Date;

interface Hints {
  readonly boost?: number;
  readonly _name?: string;
}

interface Wanted<T> extends Hints {
  readonly value: T;
  readonly case_insensitive?: boolean;
}

interface RangeLimits
  extends Hints,
    Readonly<Partial<Record<'gt' | 'gte' | 'lt' | 'lte' | 'from' | 'to', QueryValue | null>>> {
  readonly include_lower?: boolean;
  readonly include_upper?: boolean;
  readonly format?: string;
  readonly time_zone?: string;
}

type Clauses = Readonly<Partial<Record<'must' | 'filter' | 'should' | 'must_not', Query | readonly Query[]>>>;

/** A query has exactly one of these keys. */
export interface Query {
  /** Matches every document. */
  readonly match_all?: Hints;
  /** Matches no document. */
  readonly match_none?: Hints;
  /** Matches a field that has this value. */
  readonly term?: Readonly<Record<string, QueryValue | Wanted<QueryValue>>>;
  /** Matches a field that has any of these values. */
  readonly terms?: Readonly<Record<string, readonly QueryValue[] | number | string>>;
  /** Matches a field that has a value within the limits. */
  readonly range?: Readonly<Record<string, RangeLimits>>;
  /** Matches a field that has a value which starts with this text. */
  readonly prefix?: Readonly<Record<string, string | Wanted<string>>>;
  /** Matches a document that has a value in the field. */
  readonly exists?: Hints & { readonly field: string };
  /** Combines queries with `must`, `filter`, `should` and `must_not`. */
  readonly bool?: Hints & Clauses & { readonly minimum_should_match?: number | string };
  /** Matches what its `filter` matches. */
  readonly constant_score?: Hints & { readonly filter: Query };
}
