import { checkFunction, checkInteger, checkOptions, isRecord, OgiveError, show } from '@ogive/core';
import {
  Batch,
  type BatchData,
  type Clock,
  checkClock,
  checkSketches,
  decodeBatch,
  parseKey,
  type Series,
} from '@ogive/telemetry';
import { allowedOrigin, checkOrigins, checkToken } from './access.js';
import { decodeBeacon, isBeacon, sketched } from './beacon-format.js';
import { fetchHandler, type Incoming, type NodeListener, nodeListener, type Reply } from './http-adapters.js';
import { jsonReply, Refusal, refusalFor } from './refusal.js';
import { ArrivalTimes } from './stores/arrival-times.js';
import { MemoryStore } from './stores/memory/memory-store.js';
import { batchId } from './stores/receipts.js';
import { checkSettings } from './stores/settings.js';
import type { Store } from './stores/store.js';

export interface CollectorOptions<S extends Store = MemoryStore> {
  /** The default is a new `MemoryStore`. */
  readonly store?: S;
  /** 1 MiB by default. */
  readonly maxBodyBytes?: number;
  /** The most series in one request: 1,000 by default. */
  readonly maxSeries?: number;
  /** How far the time of a batch that comes with no `age` may be from this clock's, either way: 10 minutes by default. */
  readonly maxClockSkewMs?: number;
  /** The origins of other sites' pages that may post, such as `https://example.com`; `*` allows all. None by default. */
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

/** Gives a batch one time for all of its tries. Our stores do, and for another the collector remembers by itself. */
interface Timekeeper {
  timeOf(id: string, estimate: number): number | Promise<number>;
}

/** An HTTP endpoint, at any path, that publishes each posted batch or beacon to a store. */
export class Collector<S extends Store = MemoryStore> {
  readonly store: S;
  /** The handler for hosts with the Fetch API: `Deno.serve(collector.fetch)`, a Next.js route, a Worker. */
  readonly fetch: (request: Request) => Promise<Response> = fetchHandler((request) => this.handle(request));
  /** The handler for `node:http`, and for Express if no body parser runs before it. */
  readonly listener: NodeListener = nodeListener((request) => this.handle(request));
  private readonly maxBodyBytes: number;
  private readonly maxSeries: number;
  private readonly maxClockSkewMs: number;
  private readonly origins: readonly string[];
  private readonly token: string | undefined;
  private readonly accept: CollectorOptions['accept'];
  private readonly onError: (error: unknown) => void;
  private readonly now: Clock;
  private readonly timekeeper: Timekeeper;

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
    this.onError = checkFunction('onError', onError);
    this.timekeeper = isTimekeeper(store) ? store : new ArrivalTimes(checkSettings({ now: this.now }));
  }

  private async handle(request: Incoming): Promise<Reply> {
    const headers: Record<string, string> = { vary: 'origin' };
    try {
      const origin = allowedOrigin(request, this.origins);
      if (origin) headers['access-control-allow-origin'] = origin;
      if (request.method !== 'POST') {
        headers.allow = 'POST, OPTIONS';
        if (request.method !== 'OPTIONS') throw new Refusal(405, 'METHOD_NOT_ALLOWED', 'Send a batch with POST.');
        headers['access-control-allow-headers'] = 'authorization, content-type';
        return { status: 204, headers: { ...headers, 'access-control-max-age': '86400' } };
      }
      if (this.token !== undefined) checkToken(request, this.token);
      return jsonReply(200, { repeated: !(await this.store.publish(await this.batchIn(request))) }, headers);
    } catch (error) {
      const refusal = refusalFor(error);
      if (!refusal) this.onError(error);
      const { status, code, message } =
        refusal ?? new Refusal(503, 'UNAVAILABLE', 'The batch could not be stored. Send it again later.');
      return jsonReply(status, { code, message }, headers);
    }
  }

  private async batchIn(request: Incoming): Promise<Batch> {
    const now = Math.floor(this.now());
    const [age, revision] = ['age', 'revision'].map((name) => countIn(request, name));
    const body = await this.bodyOf(request, revision === undefined ? this.maxBodyBytes : MAX_REVISABLE_BYTES);
    const estimate = now - (age ?? 0);
    const isRaw = isBeacon(body);
    const data = isRaw ? this.fromBeacon(body, estimate) : this.fromBatch(body, age === undefined ? now : undefined);
    if (revision !== undefined && data.first !== 0)
      throw new Refusal(400, 'INVALID_VALUE', 'A revision cannot be split.');
    if (age === undefined && !isRaw) return Batch.of({ ...data, revision });
    if (data.records.length === 0) return Batch.of({ ...data, startTime: now, time: now });

    // With its own time in the id, a source that is used again after a restart loses no more than it did without an age.
    const id = isRaw ? batchId(data) : `${data.time} ${batchId(data)}`;
    const time = await this.timekeeper.timeOf(
      id,
      Math.abs(data.time - estimate) <= AGREEMENT_MS ? data.time : estimate,
    );
    const startTime = Math.max(time - (data.time - data.startTime), Math.min(time, 0));
    const moved = time !== data.time && { time, startTime, encoded: undefined };
    return Batch.of({ ...data, ...moved, revision });
  }

  private async bodyOf(request: Incoming, most: number): Promise<Uint8Array> {
    const limit = Math.min(most, this.maxBodyBytes);
    const isTooLong = Number(request.header('content-length')) > limit;
    const body = isTooLong
      ? undefined
      : await request.read(limit).catch((error: unknown) => {
          throw new Refusal(400, 'BODY_UNREADABLE', `The body could not be read (${String(error)}).`);
        });
    if (!body) throw new Refusal(413, 'LIMIT_EXCEEDED', `The body is over ${limit} bytes. Use batch.split().`);
    return body;
  }

  private fromBeacon(body: Uint8Array, time: number): BatchData {
    const { source, sequence, size, columns } = decodeBeacon(body);
    this.checkSize(size);
    const series = columns();
    this.checkAccepted(series);
    return { source, sequence, startTime: time, time, first: 0, records: series.map(sketched) };
  }

  /** With `now`, the batch's own time is all there is to go by, and must be near it. */
  private fromBatch(body: Uint8Array, now: number | undefined): BatchData {
    const data = decodeBatch(body);
    this.checkSize(data.records.length);
    const lead = data.time - (now ?? data.time);
    if (Math.abs(lead) > this.maxClockSkewMs) {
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
    return data;
  }

  private checkSize(series: number): void {
    if (series <= this.maxSeries) return;
    throw new Refusal(413, 'LIMIT_EXCEEDED', `The batch has ${series} series, and the limit is ${this.maxSeries}.`);
  }

  private checkAccepted(series: readonly { key: string }[]): void {
    const stranger = this.accept && series.find(({ key }) => !this.accept?.(parseKey(key)));
    if (stranger)
      throw new Refusal(400, 'SERIES_NOT_ACCEPTED', `The series ${show(stranger.key)} is not accepted here.`);
  }
}

function isTimekeeper(store: unknown): store is Timekeeper {
  return isRecord(store) && typeof store.timeOf === 'function';
}

/** A parameter of `Accept`, or of `Content-Type` from `sendBeacon`: the headers that a page may set without a preflight. */
function countIn(request: Incoming, name: string): number | undefined {
  const text = new RegExp(`; *${name}=([^;,]*)`).exec(
    `${request.header('accept')},${request.header('content-type')}`,
  )?.[1];
  if (text === undefined) return undefined;
  if (/^\d{1,13}$/.test(text)) return Number(text);
  throw new Refusal(400, 'INVALID_VALUE', `${name} must be a whole number, 0 or more, but is ${show(text)}.`);
}
