import { BucketDigest } from '@ogive/core/lite';
import { batchPayload, type Columns, rawPayload, seriesKeyOf } from './beacon-payloads.js';
import { PageSender, type SenderOptions, type TaggedValue } from './page-sender.js';

/** The options of a {@link Beacon}. */
export interface BeaconOptions extends SenderOptions {}

/** A series with more values than this since the last report becomes a digest, which is about as large as they were. */
const MOST_RAW_VALUES = 100;
/** It sends as soon as about this many bytes wait, so those and the remainder fit the limit of a closing page. */
const EARLY_BYTES = 28_000;
/** Within the collector's limits of 8,192 characters and 64 tags. */
const MAX_KEY_LENGTH = 4000;
const MAX_TAGS = 64;
/** With this, no payload has more series than a collector takes. */
const SERIES_BYTES = 16;

/**
 * Sends values to a collector: on an interval, early when it has many series, and when the page is hidden. A quiet
 * series goes as its exact values, and a busy one as a digest. It never throws into the page: with bad options, it tells `onError` and sends nothing.
 */
export class Beacon extends PageSender {
  readonly #source = crypto.getRandomValues(new Uint32Array(3)).join('-');
  #sequence = 0;
  readonly #columns: Columns = new Map();
  /** The digests of busy series: by their columns' keys, and by their own. */
  readonly #busy = new Map<string, BucketDigest>();
  readonly #digests = new Map<string, BucketDigest>();
  #bytes = 0;

  constructor(options: BeaconOptions) {
    super(options);
    this.safely(() => {
      const { url, token, tags, intervalMs = 10, maxQueueBytes = 2 ** 22, onError, ...unknown } = options;
      const wrong =
        Object.keys(unknown)[0] ||
        (!(typeof url === 'string' || url instanceof URL) && 'url') ||
        (!(intervalMs >= 10 && intervalMs < 2 ** 31) && 'intervalMs') ||
        (!(maxQueueBytes > 0) && 'maxQueueBytes');
      if (wrong) throw new Error(`The option ${wrong} is not valid.`);
      this.start(options, maxQueueBytes);
    });
  }

  /** @internal */
  protected add(sample: TaggedValue): void {
    const key = columnKeyOf(sample);
    // Adding 0 makes -0 into 0.
    const [digest, value] = [this.#busy.get(key), sample[1] + 0];
    digest?.insert(value);
    if (digest) return;
    const values = put(this.#columns, key, value);
    this.#bytes += values.length > 1 ? 8 : SERIES_BYTES + key.length;
    if (values.length > MOST_RAW_VALUES) this.#aggregate(key, values);
    if (this.#bytes < EARLY_BYTES) return;
    // A beacon with bad options cannot send, so it keeps no values.
    void this.flush();
    this.drain();
  }

  /** @internal */
  protected drain(): Uint8Array<ArrayBuffer>[] {
    const payloads: Uint8Array<ArrayBuffer>[] = [];
    if (this.#columns.size > 0) payloads.push(rawPayload(this.#source, this.#sequence++, this.#columns));
    if (this.#digests.size > 0) payloads.push(batchPayload(this.#source, this.#sequence++, this.#digests));
    for (const map of [this.#columns, this.#busy, this.#digests]) map.clear();
    this.#bytes = 0;
    return payloads;
  }

  /** @internal */
  protected revisable(): (samples: Iterable<TaggedValue>) => Uint8Array<ArrayBuffer> {
    const sequence = this.#sequence++;
    return (samples) => {
      const columns: Columns = new Map();
      for (const sample of samples) put(columns, columnKeyOf(sample), sample[1]);
      return rawPayload(this.#source, sequence, columns);
    };
  }

  #aggregate(column: string, values: readonly number[]): void {
    const key = seriesKeyOf(column);
    const digest = this.#digests.get(key) ?? new BucketDigest();
    for (const value of values) digest.insert(value);
    this.#digests.set(key, digest);
    this.#busy.set(column, digest);
    this.#columns.delete(column);
  }
}

/** Gives the column. */
function put(columns: Columns, key: string, value: number): number[] {
  const values = columns.get(key) ?? [];
  columns.set(key, values);
  values.push(value);
  return values;
}

/** It refuses what would make the collector refuse the whole payload. */
function columnKeyOf([name, value, tags]: TaggedValue): string {
  const key = JSON.stringify([name, tags]).slice(1, -1);
  const given = Object.values(tags);
  const areTags = given.length <= MAX_TAGS && given.every((tag) => Object(tag) !== tag);
  if (!(name && typeof name === 'string' && Number.isFinite(value) && areTags && key.length <= MAX_KEY_LENGTH)) {
    throw new Error(
      `Cannot record ${value} in ${key.slice(0, 300)}: it needs a finite number, a name and short, plain tags.`,
    );
  }
  return key;
}
