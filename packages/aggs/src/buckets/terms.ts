import type { Field } from '../fields/field.js';
import { printAddress } from '../fields/ip.js';
import { TERM } from '../fields/kinds.js';
import { sourceOf } from '../fields/source.js';
import type { Term } from '../fields/terms.js';
import type { AggregationGroup } from '../group.js';
import type { Params } from '../params.js';
import { type LabelPrinter, labelsOf } from '../printing/labels.js';
import type { Tally } from '../tally.js';
import { BucketAgg, type BucketStates } from './bucket-agg.js';
import { type Keyed, orderOf } from './ordering.js';
import { termFilterOf } from './term-filter.js';

/** Every term is kept, so the counts are exact and `shard_size` has nothing to do. */
export class Terms extends BucketAgg {
  private readonly field: Field<Term>;
  private readonly size: number;
  private readonly minCount: number;
  private readonly showsError: boolean;
  private readonly labels: LabelPrinter;
  private readonly admits: ((term: Term) => boolean) | undefined;
  private readonly sorted: (entries: Keyed[]) => Keyed[];
  /** The terms of all documents, where empty buckets are shown. */
  private readonly vocabulary: Iterable<Term> = [];

  constructor(params: Params, children: AggregationGroup) {
    super(params, children);
    const field = sourceOf(params, TERM);
    this.field = field;
    this.size = params.integer('size', 1, 2 ** 31 - 1, 10);
    this.minCount = params.integer('min_doc_count', 0, Number.MAX_SAFE_INTEGER, 1);
    if (params.integer('shard_min_doc_count', 0, Number.MAX_SAFE_INTEGER, 0) > this.minCount) {
      throw params.error('shard_min_doc_count', 'cannot be above min_doc_count: there are no shards');
    }
    this.showsError = params.flag('show_term_doc_count_error', false);
    const isPrinted = field.column.type !== undefined || params.given.format !== undefined;
    this.labels = isPrinted ? labelsOf(params, field.column) : () => undefined;
    this.admits = termFilterOf(params, field.column);
    this.sorted = orderOf(params, { _count: 'desc' }, children);
    if (this.minCount === 0) {
      this.vocabulary = params.context.corpus.vocabulary(this.path, (doc) =>
        field.valuesIn(doc).filter(this.admits ?? (() => true)),
      );
    }
  }

  protected findKeys(doc: object): void {
    const { field, admits } = this;
    field.read(doc);
    for (let index = 0; index < field.length; index++) {
      if (admits === undefined || admits(field.values[index])) this.addKey(field.values[index]);
    }
  }

  /** Version 1 has the values as the documents had them. */
  protected restoreKey(key: Term, version: number): Term {
    return (version === 1 ? this.field.column.type?.index?.(key) : undefined) ?? key;
  }

  result(buckets: BucketStates, tally: Tally): object {
    const all = Array.from(new Set([...buckets.keys(), ...this.vocabulary]), (key): Keyed => [key, buckets.get(key)]);
    const ranked = this.sorted(all.filter(([, bucket]) => (bucket?.count ?? 0) >= this.minCount));
    const shown = ranked.slice(0, this.size);
    const countIn = (entries: Keyed[]): number => entries.reduce((sum, [, bucket]) => sum + (bucket?.count ?? 0), 0);
    const error = this.showsError ? { doc_count_error_upper_bound: 0 } : {};
    return {
      doc_count_error_upper_bound: 0,
      sum_other_doc_count: countIn(ranked) - countIn(shown),
      buckets: shown.map(([key, bucket]) => ({ ...this.head(key), ...this.contents(bucket, tally), ...error })),
    };
  }

  private head(key: Term): object {
    if (typeof key === 'boolean') return { key: Number(key), key_as_string: String(key) };
    if (typeof key === 'bigint')
      return { key: this.field.column.type?.family === 'ip' ? printAddress(key) : String(key) };
    const print = this.labels();
    return print && typeof key === 'number' ? { key, key_as_string: String(print(key)) } : { key };
  }
}
