import { Field } from '../fields.js';
import type { Group } from '../group.js';
import { TERM, type Term } from '../kinds.js';
import type { Params } from '../params.js';
import type { Tally } from '../tally.js';
import { BucketAgg, type Buckets } from './bucket-agg.js';
import { type Keyed, orderOf } from './ordering.js';

/** Every term is kept, so the counts are exact and `shard_size` has nothing to do. */
export class Terms extends BucketAgg {
  private readonly field: Field<Term>;
  private readonly size: number;
  private readonly minCount: number;
  private readonly sorted: (entries: Keyed[]) => Keyed[];

  constructor(params: Params, children: Group) {
    super(params.path, children);
    this.field = Field.of(params, TERM);
    this.size = params.integer('size', 1, 2 ** 31 - 1, 10);
    this.minCount = params.integer('min_doc_count', 0, Number.MAX_SAFE_INTEGER, 1);
    this.sorted = orderOf(params, { _count: 'desc' }, children);
  }

  protected findKeys(doc: object): void {
    this.field.read(doc);
    for (let index = 0; index < this.field.length; index++) this.addKey(this.field.values[index]);
  }

  protected isKey(): boolean {
    return true;
  }

  result(buckets: Buckets, tally: Tally): object {
    const shown = this.sorted([...buckets].filter(([, { count }]) => count >= this.minCount)).slice(0, this.size);
    const countIn = (entries: Keyed[]): number => entries.reduce((sum, [, bucket]) => sum + (bucket?.count ?? 0), 0);
    return {
      doc_count_error_upper_bound: 0,
      sum_other_doc_count: countIn([...buckets]) - countIn(shown),
      buckets: shown.map(([key, bucket]) => ({
        ...(typeof key === 'boolean' ? { key: Number(key), key_as_string: String(key) } : { key }),
        ...this.contents(bucket, tally),
      })),
    };
  }
}
