// Buckets of the documents that match a query.
import { isRecord, show } from '@ogive/core';
import { ANYTHING } from '../fields/kinds.js';
import { sourceOf } from '../fields/source.js';
import type { Term } from '../fields/terms.js';
import type { AggregationGroup } from '../group.js';
import type { Params } from '../params.js';
import { compileQuery, type Matcher } from '../queries/query.js';
import type { Tally } from '../tally.js';
import { BucketAgg, type BucketStates } from './bucket-agg.js';

/** A bucket's key is the index of its query. The one after the last is for the documents that match none. */
abstract class Matching extends BucketAgg {
  constructor(
    params: Params,
    children: AggregationGroup,
    private readonly queries: readonly Matcher[],
    private readonly hasOther = false,
  ) {
    super(params, children);
  }

  protected findKeys(doc: object): void {
    let isOther = this.hasOther;
    for (const [index, matches] of this.queries.entries()) {
      if (!matches(doc)) continue;
      this.addKey(index);
      isOther = false;
    }
    if (isOther) this.addKey(this.queries.length);
  }

  protected restoreKey(key: Term): Term | undefined {
    return typeof key === 'number' && (key in this.queries || (this.hasOther && key === this.queries.length))
      ? key
      : undefined;
  }
}

class SingleBucket extends Matching {
  result(buckets: BucketStates, tally: Tally): object {
    return this.contents(buckets.get(0), tally);
  }
}

export function filter(params: Params, children: AggregationGroup): SingleBucket {
  return new SingleBucket(params, children, [compileQuery(params.path, params.given, params.context)]);
}

export function missing(params: Params, children: AggregationGroup): SingleBucket {
  const field = sourceOf(params, ANYTHING);
  return new SingleBucket(params, children, [(doc) => field.valuesIn(doc).length === 0]);
}

export class Filters extends Matching {
  private readonly names: string[];
  private readonly isAnonymous: boolean;
  private readonly keyed: boolean;

  constructor(params: Params, children: AggregationGroup) {
    const { filters } = params.given;
    const isAnonymous = Array.isArray(filters);
    const entries = isAnonymous || isRecord(filters) ? Object.entries(filters) : [];
    if (entries.length === 0)
      throw params.error('filters', `must be an object or an array of queries, but is ${show(filters)}`);
    if (!isAnonymous) entries.sort(([a], [b]) => (a < b ? -1 : 1));
    const otherName = params.text('other_bucket_key');
    const hasOther = params.flag('other_bucket', otherName !== undefined);
    const queries = entries.map(([name, query]) =>
      compileQuery(`${params.path}.filters[${show(name)}]`, query, params.context),
    );
    super(params, children, queries, hasOther);
    this.names = [...entries.map(([name]) => name), ...(hasOther ? [otherName ?? '_other_'] : [])];
    if (new Set(this.names).size < this.names.length && !isAnonymous)
      throw params.error('other_bucket_key', "is a filter's name");
    this.isAnonymous = isAnonymous;
    this.keyed = params.flag('keyed', true);
  }

  result(buckets: BucketStates, tally: Tally): object {
    const rows = this.names.map((name, index): [string, object] => [name, this.contents(buckets.get(index), tally)]);
    if (this.keyed && !this.isAnonymous) return { buckets: Object.fromEntries(rows) };
    return { buckets: rows.map(([key, bucket]) => (this.isAnonymous ? bucket : { key, ...bucket })) };
  }
}
