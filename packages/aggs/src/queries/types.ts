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
  readonly match_all?: Hints;
  readonly match_none?: Hints;
  readonly term?: Readonly<Record<string, QueryValue | Wanted<QueryValue>>>;
  readonly terms?: Readonly<Record<string, readonly QueryValue[] | number | string>>;
  readonly range?: Readonly<Record<string, RangeLimits>>;
  readonly prefix?: Readonly<Record<string, string | Wanted<string>>>;
  readonly exists?: Hints & { readonly field: string };
  readonly bool?: Hints & Clauses & { readonly minimum_should_match?: number | string };
  readonly constant_score?: Hints & { readonly filter: Query };
}
