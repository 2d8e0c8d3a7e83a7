import { checkFunction, checkInteger, checkOptions, isRecord, OgiveError, show } from '@ogive/core';
import {
  decodeBeacon,
  decodeJsonReport,
  isBeacon,
  isJson,
  jsonReply,
  type RawReport,
  Refusal,
  sketched,
} from '@ogive/ingest';
import type { ReceivingStore, Store } from '@ogive/store';
import { ArrivalTimes, batchId, checkSettings, MemoryStore } from '@ogive/store';
import {
  Batch,
  type BatchData,
  type Clock,
  checkClock,
  checkSketches,
  decodeBatch,
  errorReporter,
  fetchHandler,
  type Incoming,
  type NodeListener,
  nodeListener,
  parseKey,
  type Reply,
  randomId,
  type Series,
} from '@ogive/telemetry';
import { checkOrigins } from '../access.js';
import { answerPost, bodyOf, fingerprintOf, type Oversight, publishChecked, withOnlyAllowed } from './posting.js';

export interface CollectorOptions<S extends Store = MemoryStore> {
  /** The default is a new `MemoryStore`. */
  readonly store?: S;
  /** 1 MiB by default. */
  readonly maxBodyBytes?: number;
  /** The most series in one request: 1,000 by default. */
  readonly maxSeries?: number;
  /**
   * How far the time of a batch that comes with no `age` may be from this clock's, either way: 10 minutes by default.
   */
  readonly maxClockSkewMs?: number;
  /**
   * The origins of other sites' pages that may post, such as `https://example.com`; `*` allows all. None by default.
   */
  readonly origins?: readonly string[];
  /** If set, requests need it as `Authorization: Bearer …` or, since a beacon has no headers, as `?token=…`. */
  readonly token?: string;
  /** Whether a series is expected. A batch with any that is not is refused. */
  readonly accept?: (series: Omit<Series, 'sketch'>) => boolean;
  /** Told why the answer was a 5xx, which the sender is not. The default is `console.error`. */
  readonly onError?: (error: unknown) => void;
  readonly now?: Clock;
}

const OPTIONS = [
  'store',
  'maxBodyBytes',
  'maxSeries',
  'maxClockSkewMs',
  'origins',
  'token',
  'accept',
  'onError',
  'now',
];
/** A store's work for a histogram follows its `maxBuckets`. This is twice their default for each series allowed. */
const BUCKETS_PER_SERIES = 8192;

/** A sender's clock that agrees with its batch's age this closely is taken to be right. */
const AGREEMENT_MS = 5000;
/** A batch that can be revised is kept whole for an hour. */
const MAX_REVISABLE_BYTES = 2 ** 16;

/** An HTTP endpoint, at any path, that publishes each posted batch, beacon or JSON report to a store. */
export class Collector<S extends Store = MemoryStore> {
  readonly store: S;
  /** The handler for hosts with the Fetch API: `Deno.serve(collector.fetch)`, a Next.js route, a Worker. */
  readonly fetch: (request: Request) => Promise<Response> = fetchHandler((request) => this.handle(request));
  /** The handler for `node:http`, and for Express if no body parser runs before it. */
  readonly listener: NodeListener = nodeListener(
    (request) => this.handle(request),
    (error) => this.onError(error),
  );
  /** @internal */
  oversight: Oversight | undefined;
  private readonly maxBodyBytes: number;
  private readonly maxSeries: number;
  private readonly maxClockSkewMs: number;
  private readonly origins: readonly string[];
  private readonly token: string | undefined;
  private readonly accept: CollectorOptions['accept'];
  private readonly onError: (error: unknown) => void;
  private readonly now: Clock;
  private readonly timekeeper: ReceivingStore;

  constructor(options?: CollectorOptions<S>) {
    const given = checkOptions('Collector', options, OPTIONS);
    const {
      maxBodyBytes = 2 ** 20,
      maxSeries = 1000,
      maxClockSkewMs = 600_000,
      onError = console.error,
      token,
    } = given;
    this.now = checkClock(given.now);
    const { store = new MemoryStore({ now: this.now }) } = given;
    checkFunction('store.publish', isRecord(store) ? store.publish : undefined);
    if (token !== undefined && (typeof token !== 'string' || token === '')) {
      throw new OgiveError('INVALID_OPTION', 'token must be text that is not empty, or be left out.');
    }
    this.store = store as S;
    this.maxBodyBytes = checkInteger('maxBodyBytes', maxBodyBytes, 1, 2 ** 28);
    this.maxSeries = checkInteger('maxSeries', maxSeries, 1, 1e6);
    this.maxClockSkewMs = checkInteger('maxClockSkewMs', maxClockSkewMs, 0, Number.MAX_SAFE_INTEGER);
    this.origins = checkOrigins(given.origins ?? []);
    this.token = token;
    this.accept = given.accept === undefined ? undefined : checkFunction('accept', given.accept);
    this.onError = errorReporter(checkFunction('onError', onError));
    this.timekeeper = receiving(this.store, this.now);
  }

  private handle(request: Incoming): Promise<Reply> {
    const { origins, token, onError, oversight } = this;
    const take = async (): Promise<Reply> => {
      const isNew = await publishChecked(this.store, await this.batchIn(request));
      oversight?.onOutcome(isNew ? 'accepted' : 'repeated');
      return jsonReply(200, { repeated: !isNew });
    };
    return answerPost(request, { origins, token, onError, oversight }, take, ({ status, code, message }) =>
      jsonReply(status, { code, message }),
    );
  }

  private async batchIn(request: Incoming): Promise<Batch> {
    const arrival = Math.floor(this.now());
    // What the clock would show if it had not leapt. Both are read at once, since it may leap during the request.
    const steady = arrival - Math.round(this.timekeeper.leapMs());
    const [age, revision] = ['age', 'revision'].map((name) => countIn(request, name));
    const limit = Math.min(this.maxBodyBytes, revision === undefined ? this.maxBodyBytes : MAX_REVISABLE_BYTES);
    const body = await bodyOf(request, limit, 'Send less at a time, as with batch.split()');
    const raw = isBeacon(body)
      ? decodeBeacon(body)
      : isJson(body)
        ? decodeJsonReport(body, await sourceOf(request, body))
        : undefined;
    const isRaw = raw !== undefined;
    const whole = raw ? this.fromValues(raw, arrival - (age ?? 0)) : this.fromBatch(body, age, arrival, steady);
    const data = withOnlyAllowed(whole, this.oversight);
    if (revision !== undefined && data.first !== 0)
      throw new Refusal(400, 'INVALID_VALUE', 'A revision cannot be split.');
    if (age === undefined && !isRaw) return Batch.of({ ...data, revision });
    if (data.records.length === 0)
      return Batch.of({ ...data, startTime: arrival, time: arrival, isBySteadyClock: false });

    const now = data.isBySteadyClock ? steady : undefined;
    const estimate = (now ?? arrival) - (age ?? 0);
    // The batch's own time is in its id, so a source name that is reused after a restart is not taken for a repeat.
    const id = isRaw ? batchId(data) : `${data.time} ${batchId(data)}`;
    const time = await this.timekeeper.timeOf(
      id,
      Math.abs(data.time - estimate) <= AGREEMENT_MS ? data.time : estimate,
      now,
    );
    const startTime = Math.max(time - (data.time - data.startTime), Math.min(time, 0));
    const moved = time !== data.time && { time, startTime, encoded: undefined };
    return Batch.of({ ...data, ...moved, revision });
  }

  private fromValues({ source, sequence, size, columns }: RawReport, time: number): BatchData {
    this.checkSize(size);
    const series = columns();
    this.checkAccepted(series);
    return { source, sequence, startTime: time, time, first: 0, records: series.map(sketched) };
  }

  /** Without an `age`, the batch's own time is all there is to go by, and must be near this clock's. */
  private fromBatch(body: Uint8Array, age: number | undefined, now: number, steady: number): BatchData {
    const data = decodeBatch(body);
    this.checkSize(data.records.length);
    const lead = data.time + (age ?? 0) - now;
    const tolerance = age === undefined ? this.maxClockSkewMs : AGREEMENT_MS;
    // If this clock has leapt and the sender's agrees with the time before the leap, the sender is trusted.
    const isBySteadyClock = Math.abs(lead + now - steady) <= tolerance;
    if (age === undefined && Math.abs(lead) > tolerance && !isBySteadyClock) {
      const off = `${Math.abs(lead)} ms ${lead > 0 ? 'ahead of' : 'behind'} the collector's clock`;
      throw new Refusal(400, 'CLOCK_SKEW', `The batch's time is ${off}, and the limit is ${this.maxClockSkewMs} ms.`);
    }
    this.checkAccepted(data.records);
    const buckets = checkSketches(data);
    const maxBuckets = BUCKETS_PER_SERIES * this.maxSeries;
    if (buckets > maxBuckets) {
      const excess = `The histograms' maxBuckets add up to ${buckets}, and the limit is ${maxBuckets}`;
      throw new Refusal(413, 'LIMIT_EXCEEDED', `${excess}. Send fewer at a time, or raise the collector's maxSeries.`);
    }
    return isBySteadyClock ? { ...data, isBySteadyClock } : data;
  }

  private checkSize(series: number): void {
    if (series <= this.maxSeries) return;
    throw new Refusal(413, 'LIMIT_EXCEEDED', `The batch has ${series} series, and the limit is ${this.maxSeries}.`);
  }

  private checkAccepted(series: readonly { key: string }[]): void {
    const unexpected = this.accept && series.find(({ key }) => !this.accept?.(parseKey(key)));
    if (unexpected)
      throw new Refusal(400, 'SERIES_NOT_ACCEPTED', `The series ${show(unexpected.key)} is not accepted here.`);
  }
}

/** A JSON report is a repeat if it has the body and the `Idempotency-Key` of an earlier one. */
async function sourceOf(request: Incoming, body: Uint8Array): Promise<string> {
  const key = request.header('idempotency-key');
  return key === undefined
    ? randomId()
    : `${await fingerprintOf(new TextEncoder().encode(key))} ${await fingerprintOf(body)}`;
}

/** A user's own store needs only `publish`, so the collector remembers the times of its batches. */
function receiving(store: Store, now: Clock): ReceivingStore {
  if ('timeOf' in store && 'leapMs' in store) return store as Store & ReceivingStore;
  const arrivals = new ArrivalTimes(checkSettings({ now }));
  return {
    publish: (batch) => store.publish(batch),
    timeOf: async (...asked) => arrivals.timeOf(...asked),
    leapMs: () => 0,
  };
}

/**
 * A parameter of `Accept`, or of `Content-Type` from `sendBeacon`: the headers that a page may set without a
 * preflight.
 */
function countIn(request: Incoming, name: string): number | undefined {
  const text = new RegExp(`; *${name}=([^;,]*)`).exec(
    `${request.header('accept')},${request.header('content-type')}`,
  )?.[1];
  if (text === undefined) return undefined;
  if (/^\d{1,13}$/.test(text)) return Number(text);
  throw new Refusal(400, 'INVALID_VALUE', `${name} must be a whole number, 0 or more, but is ${show(text)}.`);
}
