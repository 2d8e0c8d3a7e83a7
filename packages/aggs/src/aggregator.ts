import {
  type Bytes,
  brand,
  checkChoice,
  checkIterable,
  checkOptions,
  corrupt,
  type Format,
  invalidValue,
  isRecord,
  OgiveError,
  seal,
  unseal,
} from '@ogive/core';
import { compile } from './compile.js';
import type { Group } from './group.js';
import type { Context } from './params.js';
import type { AggregationRequest, AggregatorOptions } from './request.js';
import type { AggregationResponse } from './response.js';
import { summaryMappings } from './summaries.js';
import { MAX_BUCKETS, Tally } from './tally.js';

const STATE_FORMAT: Format = { name: 'ogive-aggs', version: 1, contents: "an aggregator's state", maxValues: 2 ** 25 };

/** Runs an aggregation request over documents, in memory that follows the number of buckets. */
export class Aggregator<const Spec extends AggregationRequest<Doc>, Doc extends object = never> {
  static {
    brand(Aggregator.prototype, 'Aggregator');
  }

  private readonly root: Group;
  private readonly context: Context;
  /** Aggregators merge only if these are equal. */
  private readonly fingerprint: string;
  private states: unknown[];
  private buckets = new Tally();

  constructor(spec: Spec, options?: AggregatorOptions) {
    const { dialect = 'elasticsearch', mappings = {} } = checkOptions('Aggregator', options, ['dialect', 'mappings']);
    this.context = {
      dialect: checkChoice('dialect', dialect, ['elasticsearch', 'opensearch']),
      mappings: summaryMappings(mappings),
      alwaysRehearses: false,
      turn: 0,
      sharedFields: new Map(),
    };
    this.root = compile(spec, this.context);
    this.fingerprint = JSON.stringify([spec, Object.fromEntries(this.context.mappings)], canonical);
    this.states = this.root.create();
  }

  /** Adds a document. One that is refused changes nothing. */
  add(doc: [Doc] extends [never] ? object : Doc): void {
    if (!isRecord(doc)) throw invalidValue('A document', 'an object', doc);
    this.context.turn++;
    const mostBuckets = this.buckets.count + this.root.read(doc);
    if (mostBuckets > MAX_BUCKETS || this.context.alwaysRehearses) {
      this.root.rehearse(this.states, Object.assign(new Tally(), this.buckets));
    }
    this.root.collect(this.states, this.buckets);
  }

  /** Adds all that another aggregator of the same request has seen, from itself or its bytes; or nothing, if it throws. */
  merge(other: Aggregator<Spec, Doc> | Bytes): this {
    const [fingerprint, data, ...extra] = unseal(STATE_FORMAT, other instanceof Aggregator ? other.toBytes() : other);
    if (typeof fingerprint !== 'string' || extra.length > 0) {
      throw corrupt("an aggregator's state is a request and its states");
    }
    if (fingerprint !== this.fingerprint) {
      throw new OgiveError(
        'INCOMPATIBLE',
        'The other aggregator has another request, or other mappings. Only like ones merge.',
      );
    }
    const theirs = this.root.load(data, new Tally());
    const buckets = new Tally();
    const draft = this.root.load(this.root.save(this.states), buckets);
    this.root.merge(draft, theirs, buckets);
    [this.states, this.buckets] = [draft, buckets];
    return this;
  }

  /** The state, for `merge`. To go on from it, merge it into a new aggregator. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return seal(STATE_FORMAT, [this.fingerprint, this.root.save(this.states)]);
  }

  /** The response so far. More documents may follow. */
  result(): AggregationResponse<Spec, [Doc] extends [never] ? unknown : Doc> {
    return this.root.result(this.states, new Tally()) as never;
  }
}

/** The same text for the same request, whatever the order of its keys. All scripts look alike. */
function canonical(_: string, value: unknown): unknown {
  if (typeof value === 'function' || typeof value === 'bigint') {
    return typeof value === 'function' ? 'function' : String(value);
  }
  return isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}

/** The response to `spec` for `docs`. */
export function aggregate<Doc extends object, const Spec extends AggregationRequest<Doc>>(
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
export async function aggregateAsync<Doc extends object, const Spec extends AggregationRequest<Doc>>(
  docs: AsyncIterable<Doc> | Iterable<Doc>,
  spec: Spec,
  options?: AggregatorOptions,
): Promise<AggregationResponse<Spec, Doc>> {
  if (!(isRecord(docs) && Symbol.asyncIterator in docs)) checkIterable('docs', docs);
  const aggregator = new Aggregator<Spec, Doc>(spec, options);
  for await (const doc of docs) aggregator.add(doc as never);
  return aggregator.result() as never;
}
