import { corrupt } from '@ogive/core';
import type { Agg, Loading } from '../agg.js';
import type { AggregationContext } from '../context.js';
import { savedTerm, storedTerm, type Term } from '../fields/terms.js';
import type { AggregationGroup } from '../group.js';
import type { Params } from '../params.js';
import { mergedCount, storedCount, storedList } from '../stored.js';
import { Tally } from '../tally.js';

export interface BucketState {
  count: number;
  readonly states: unknown[];
}

export type BucketStates = Map<Term, BucketState>;

/** What all bucket aggregations do: a document goes once into the bucket of each of its keys. */
export abstract class BucketAgg implements Agg<BucketStates> {
  /** The current document's distinct keys. The array is reused, and holds `keyCount` of them. */
  private keys: Term[] = [];
  private keyCount = 0;
  protected readonly path: string;
  private readonly context: AggregationContext;

  constructor(
    params: Params,
    private readonly children: AggregationGroup,
  ) {
    this.path = params.path;
    this.context = params.context;
  }

  /** Calls {@link addKey} for each of the document's keys. */
  protected abstract findKeys(doc: object): void;
  /** The key that a stored one stands for; nothing if it can be none. */
  protected abstract restoreKey(key: Term, version: number): Term | undefined;
  abstract result(buckets: BucketStates, tally: Tally): object;

  protected addKey(key: Term): void {
    this.keys[this.keyCount++] = key;
  }

  read(doc: object): number {
    this.keyCount = 0;
    this.findKeys(doc);
    if (this.keyCount > 1) {
      this.keys = [...new Set(this.keys.slice(0, this.keyCount))];
      this.keyCount = this.keys.length;
    }
    // A document in no bucket is not shown to the sub-aggregations, so they cannot refuse it.
    return this.keyCount && this.keyCount * (1 + this.children.read(doc));
  }

  rehearse(buckets: BucketStates | undefined, tally: Tally): void {
    for (let index = 0; index < this.keyCount; index++) {
      const bucket = buckets?.get(this.keys[index]);
      if (!bucket) tally.add(this.path);
      this.children.rehearse(bucket?.states, tally);
    }
  }

  collect(buckets: BucketStates, tally: Tally): void {
    for (let index = 0; index < this.keyCount; index++) {
      const bucket = this.bucketOf(buckets, this.keys[index], tally);
      bucket.count += this.context.docCount;
      this.children.collect(bucket.states, tally);
    }
  }

  create(): BucketStates {
    return new Map();
  }

  merge(buckets: BucketStates, others: BucketStates, tally: Tally): void {
    for (const [key, other] of others) {
      const bucket = this.bucketOf(buckets, key, tally);
      bucket.count = mergedCount(this.path, bucket.count, other.count);
      this.children.merge(bucket.states, other.states, tally);
    }
  }

  save(buckets: BucketStates): unknown[] {
    return Array.from(buckets, ([key, { count, states }]) => [savedTerm(key), count, this.children.save(states)]);
  }

  load(data: unknown, loading: Loading): BucketStates {
    const buckets = this.create();
    for (const row of storedList(this.path, data)) {
      const [text, count, states] = storedList(this.path, row, 3);
      const key = this.restoreKey(storedTerm(this.path, text), loading.version);
      // A mapping can make one key of two that version 1 kept apart.
      if (key === undefined || (buckets.has(key) && loading.version > 1))
        throw corrupt(`the state of ${this.path} has a bad key`);
      const bucket = { count: storedCount(this.path, count), states: this.children.load(states, loading) };
      if (buckets.has(key)) {
        this.merge(buckets, new Map([[key, bucket]]), new Tally());
      } else {
        loading.tally.add(this.path);
        buckets.set(key, bucket);
      }
    }
    return buckets;
  }

  /** A bucket's count and sub-results. One that no document came to is empty. */
  protected contents(bucket: BucketState | undefined, tally: Tally): { doc_count: number } {
    tally.add(this.path);
    return { doc_count: bucket?.count ?? 0, ...this.children.result(bucket?.states ?? this.children.create(), tally) };
  }

  private bucketOf(buckets: BucketStates, key: Term, tally: Tally): BucketState {
    let bucket = buckets.get(key);
    if (!bucket) {
      tally.add(this.path);
      bucket = { count: 0, states: this.children.create() };
      buckets.set(key, bucket);
    }
    return bucket;
  }
}
