import type { Corpus } from './corpus.js';
import type { FieldCatalog, MappedField } from './fields/catalog.js';

export type Dialect = 'elasticsearch' | 'opensearch';

/** What all parts of a request share. */
export interface AggregationContext {
  readonly dialect: Dialect;
  readonly catalog: FieldCatalog;
  readonly corpus: Corpus;
  readonly now: number;
  /** The times that the request's date math on `now` resolved to. */
  readonly relativeTimes: number[];
  /** The fields that are read as numbers. */
  readonly numericFields: Set<string>;
  readonly sharedFields: Map<MappedField, unknown>;
  /** Set by a query under which a server would give some documents a higher score than others. */
  hasScores: boolean;
  /** Set by an aggregation that can fail after `read`. */
  alwaysRehearses: boolean;
  /** Counts the documents, so that a field that several aggregations share is read once for each. */
  turn: number;
  /** How many documents the current one stands for. */
  docCount: number;
}
