import { Field } from '../fields.js';
import type { Group } from '../group.js';
import { NUMBER, type Term } from '../kinds.js';
import type { Params } from '../params.js';
import { javaDouble } from '../printing.js';
import { MAX_BUCKETS, type Tally } from '../tally.js';
import { BucketAgg, type Buckets } from './bucket-agg.js';

/** A bucket's key is the index of its range. A range holds `from` and not `to`. */
export class Ranges extends BucketAgg {
  private readonly field: Field<number>;
  private readonly keyed: boolean;
  private readonly ranges: { key: string; from: number; to: number }[];

  constructor(params: Params, children: Group) {
    super(params.path, children);
    this.field = Field.of(params, NUMBER);
    this.keyed = params.choice('keyed', [true, false], false);
    const infinity = Number.POSITIVE_INFINITY;
    this.ranges = params.list('ranges', MAX_BUCKETS).map((item, index) => {
      const range = params.nested(`ranges[${index}]`, ['from', 'to', 'key'], item ?? 0);
      const from = range.number('from', -infinity, infinity, -infinity);
      const to = range.number('to', -infinity, infinity, infinity);
      const { key = [from, to].map((edge) => (Number.isFinite(edge) ? javaDouble(edge) : '*')).join('-') } =
        range.given;
      return { key: String(key), from, to };
    });
    this.ranges.sort((a, b) => a.from - b.from || a.to - b.to || 0);
  }

  protected findKeys(doc: object): void {
    this.field.read(doc);
    for (const value of this.field.values.slice(0, this.field.length)) {
      for (const [index, { from, to }] of this.ranges.entries()) if (from <= value && value < to) this.addKey(index);
    }
  }

  protected isKey(key: Term): boolean {
    return typeof key === 'number' && key in this.ranges;
  }

  result(buckets: Buckets, tally: Tally): object {
    const rows = this.ranges.map(({ key, ...edges }, index): [string, object] => [
      key,
      {
        ...Object.fromEntries(Object.entries(edges).filter(([, edge]) => Number.isFinite(edge))),
        ...this.contents(buckets.get(index), tally),
      },
    ]);
    return { buckets: this.keyed ? Object.fromEntries(rows) : rows.map(([key, bucket]) => ({ key, ...bucket })) };
  }
}
