import {
  type Bytes,
  brand,
  checkIterable,
  corrupt,
  errorOf,
  type Format,
  invalidValue,
  isRecord,
  seal,
  unseal,
  versionOf,
} from '@ogive/core';
import { numberIn } from './fields/kinds.js';
import { type Plan, planOf } from './plan.js';
import type { AggregationRequest, AggregatorOptions, SearchBody } from './request.js';
import type { AggregationResponse, SearchResponse } from './response.js';
import { storedNumbers } from './stored.js';
import { MAX_BUCKETS, Tally } from './tally.js';

const STATE_FORMAT: Format = { name: 'ogive-aggs', version: 2, contents: "an aggregator's state", maxValues: 2 ** 25 };
/** How far apart two aggregators' clocks may have put the same `now`. */
const NOW_TOLERANCE = 60_000;

type AnyRequest<Doc> = AggregationRequest<Doc> | SearchBody<Doc>;
type Known<Doc> = [Doc] extends [never] ? unknown : Doc;

/** Runs an aggregation request over documents, in memory that follows the number of buckets. */
export class Aggregator<const Spec extends AnyRequest<Doc>, Doc extends object = never> {
  static {
    brand(Aggregator.prototype, 'Aggregator');
  }

  private readonly plan: Plan;
  private states: unknown[];
  private hits: unknown[];
  private buckets = new Tally();

  /** `spec` is the object under `aggs`, or a whole request body. */
  constructor(spec: Spec, options?: AggregatorOptions) {
    this.plan = planOf(spec, options);
    this.states = this.plan.aggregations.create();
    this.hits = this.plan.hits.create();
  }

  /** Adds a document. One that is refused changes nothing. */
  add(doc: [Doc] extends [never] ? object : Doc): void {
    if (!isRecord(doc)) throw invalidValue('A document', 'an object', doc);
    const { context, query, aggregations, hits } = this.plan;
    context.turn++;
    context.docCount = doc._doc_count === undefined ? 1 : docCountOf(doc._doc_count);
    context.corpus.read(doc);
    if (query === undefined || query(doc)) {
      const hasHits = this.hits.length > 0;
      if (hasHits) hits.read(doc);
      if (this.buckets.count + aggregations.read(doc) > MAX_BUCKETS || context.alwaysRehearses) {
        hits.rehearse(this.hits, new Tally());
        aggregations.rehearse(this.states, Object.assign(new Tally(), this.buckets));
      }
      aggregations.collect(this.states, this.buckets);
      if (hasHits) hits.collect(this.hits, this.buckets);
    }
    context.corpus.commit();
  }

  /**
   * Adds all that another aggregator of the same request has seen, from itself or its bytes; or nothing, if it
   * throws.
   */
  merge(other: Aggregator<Spec, Doc> | Bytes): this {
    const bytes = other instanceof Aggregator ? other.toBytes() : other;
    const [fingerprint, data, ...rest] = unseal(STATE_FORMAT, bytes);
    const version = versionOf(STATE_FORMAT, bytes);
    if (typeof fingerprint !== 'string' || rest.length !== (version === 1 ? 0 : 3)) {
      throw corrupt("an aggregator's state is a request and its states");
    }
    const [hitsData = [], corpus, times = []] = rest;
    this.checkAlike(fingerprint, version, times);
    const { context, aggregations, hits } = this.plan;
    const buckets = new Tally();
    const drafts = [
      { group: aggregations, own: this.states, theirs: data },
      { group: hits, own: this.hits, theirs: hitsData },
    ].map(({ group, own, theirs }) => {
      const others = group.load(theirs, { version, tally: new Tally() });
      const draft = group.load(group.save(own), { version: STATE_FORMAT.version, tally: buckets });
      group.merge(draft, others, buckets);
      return draft;
    });
    context.corpus.load(corpus);
    context.corpus.commit();
    [this.states, this.hits, this.buckets] = [drafts[0], drafts[1], buckets];
    return this;
  }

  /** The state, for `merge`. To go on from it, merge it into a new aggregator. */
  toBytes(): Uint8Array<ArrayBuffer> {
    const { context, aggregations, hits, fingerprints } = this.plan;
    const fingerprint = fingerprints[STATE_FORMAT.version];
    return seal(STATE_FORMAT, [
      fingerprint,
      aggregations.save(this.states),
      hits.save(this.hits),
      context.corpus.save(),
      this.relativeTimes(),
    ]);
  }

  /** The aggregations so far. More documents may follow. */
  result(): AggregationResponse<Spec, Known<Doc>> {
    return this.plan.aggregations.result(this.states, new Tally()) as never;
  }

  /** As a server answers: the aggregations, and for a whole request body the hits too. */
  response(): SearchResponse<Spec, Known<Doc>> {
    return { ...this.plan.hits.result(this.hits, new Tally()).hits, aggregations: this.result() } as never;
  }

  private relativeTimes(): number[] {
    return [...this.plan.context.relativeTimes].sort((a, b) => a - b);
  }

  private checkAlike(fingerprint: string, version: number, times: unknown): void {
    if (fingerprint !== this.plan.fingerprints[version]) {
      throw errorOf(
        'INCOMPATIBLE',
        'The other aggregator has another request, or other mappings. Only like ones merge',
      );
    }
    const own = this.relativeTimes();
    if (storedNumbers('now', times, own.length).some((time, index) => Math.abs(time - own[index]) > NOW_TOLERANCE)) {
      throw errorOf('INCOMPATIBLE', 'The other aggregator took "now" for another time. Give both the same option now');
    }
  }
}

function docCountOf(given: unknown): number {
  const count = given === null ? 1 : numberIn(given);
  if (count !== undefined && Number.isSafeInteger(count) && count > 0) return count;
  throw invalidValue('_doc_count', 'a positive integer', given);
}

/** The aggregations of `spec` for `docs`. */
export function aggregate<Doc extends object, const Spec extends AnyRequest<Doc>>(
  docs: Iterable<Doc>,
  spec: Spec,
  options?: AggregatorOptions,
): AggregationResponse<Spec, Doc> {
  checkIterable('docs', docs);
  const aggregator = new Aggregator<Spec, Doc>(spec, options);
  for (const doc of docs) aggregator.add(doc as never);
  return aggregator.result() as never;
}

/** Like {@link aggregate}, for a stream or any other async iterable. */
export async function aggregateAsync<Doc extends object, const Spec extends AnyRequest<Doc>>(
  docs: AsyncIterable<Doc> | Iterable<Doc>,
  spec: Spec,
  options?: AggregatorOptions,
): Promise<AggregationResponse<Spec, Doc>> {
  if (!(isRecord(docs) && Symbol.asyncIterator in docs)) checkIterable('docs', docs);
  const aggregator = new Aggregator<Spec, Doc>(spec, options);
  for await (const doc of docs) aggregator.add(doc as never);
  return aggregator.result() as never;
}
