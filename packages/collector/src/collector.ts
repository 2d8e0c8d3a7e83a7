import { checkFunction, checkInteger, checkOptions, isRecord, OgiveError, show } from '@ogive/core';
import { Batch, type Clock, checkClock, checkSketches, decodeBatch, parseKey, type Series } from '@ogive/telemetry';
import { fetchHandler, type Incoming, type NodeListener, nodeListener, type Reply } from './http-adapters.js';
import { MemoryStore } from './stores/memory-store.js';
import type { Store } from './stores/store.js';

export interface CollectorOptions<S extends Store = MemoryStore> {
  /** The default is a new `MemoryStore`. */
  readonly store?: S;
  /** 1 MiB by default. */
  readonly maxBodyBytes?: number;
  /** The most series in one request: 1,000 by default. */
  readonly maxSeries?: number;
  /** How far a batch's time may be from this clock's, either way: 10 minutes by default. */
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

/** A request that is refused, with the reason for its sender. */
class Refusal extends Error {
  readonly status: number;
  readonly code: string;

  constructor(status: number, code: string, message: string) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

/** An HTTP endpoint, at any path, that publishes each posted batch to a store. */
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
  }

  private async handle(request: Incoming): Promise<Reply> {
    const headers: Record<string, string> = { vary: 'origin' };
    const reply = (status: number, body: object): Reply => ({
      status,
      headers: { ...headers, 'content-type': 'application/json', 'x-content-type-options': 'nosniff' },
      body: JSON.stringify(body),
    });
    try {
      const origin = this.allowedOrigin(request);
      if (origin) headers['access-control-allow-origin'] = origin;
      if (request.method !== 'POST') {
        headers.allow = 'POST, OPTIONS';
        if (request.method !== 'OPTIONS') throw new Refusal(405, 'METHOD_NOT_ALLOWED', 'Send a batch with POST.');
        headers['access-control-allow-headers'] = 'authorization, content-type';
        return { status: 204, headers: { ...headers, 'access-control-max-age': '86400' } };
      }
      this.checkToken(request);
      return reply(200, { repeated: !(await this.store.publish(this.batchIn(await this.bodyOf(request)))) });
    } catch (error) {
      if (error instanceof Refusal) return reply(error.status, { code: error.code, message: error.message });
      if (error instanceof OgiveError && !error.code.endsWith('UNAVAILABLE')) {
        return reply(400, { code: error.code, message: error.message });
      }
      this.onError(error);
      return reply(503, { code: 'UNAVAILABLE', message: 'The batch could not be stored. Send it again later.' });
    }
  }

  private allowedOrigin(request: Incoming): string | undefined {
    const origin = request.header('origin');
    if (origin === undefined || this.origins.includes(origin) || this.origins.includes('*')) return origin;
    if (origin.replace(/^https?:\/\//, '') === request.host) return origin;
    throw new Refusal(403, 'ORIGIN_NOT_ALLOWED', `The origin ${show(origin)} is not among the collector's origins.`);
  }

  private checkToken(request: Incoming): void {
    if (this.token === undefined) return;
    const bearer = /^bearer +(.*)$/i.exec(request.header('authorization') ?? '')?.[1];
    const offered = bearer ?? new URLSearchParams(request.url.replace(/^[^?]*/, '')).get('token') ?? '';
    // Every character is compared, so the time taken says nothing of how many were right.
    let difference = offered.length ^ this.token.length;
    for (let index = 0; index < this.token.length; index++) {
      difference |= offered.charCodeAt(index) ^ this.token.charCodeAt(index);
    }
    if (difference !== 0) throw new Refusal(401, 'UNAUTHORIZED', 'The token is missing or wrong.');
  }

  private async bodyOf(request: Incoming): Promise<Uint8Array> {
    const isTooLong = Number(request.header('content-length')) > this.maxBodyBytes;
    const body = isTooLong
      ? undefined
      : await request.read(this.maxBodyBytes).catch((error: unknown) => {
          throw new Refusal(400, 'BODY_UNREADABLE', `The body could not be read (${String(error)}).`);
        });
    if (!body) {
      throw new Refusal(413, 'LIMIT_EXCEEDED', `The body is over ${this.maxBodyBytes} bytes. Use batch.split().`);
    }
    return body;
  }

  private batchIn(body: Uint8Array): Batch {
    const data = decodeBatch(body);
    if (data.records.length > this.maxSeries) {
      throw new Refusal(
        413,
        'LIMIT_EXCEEDED',
        `The batch has ${data.records.length} series, and the limit is ${this.maxSeries}.`,
      );
    }
    const lead = data.time - this.now();
    if (Math.abs(lead) > this.maxClockSkewMs) {
      const off = `${Math.round(Math.abs(lead))} ms ${lead > 0 ? 'ahead of' : 'behind'} the collector's clock`;
      throw new Refusal(400, 'CLOCK_SKEW', `The batch's time is ${off}, and the limit is ${this.maxClockSkewMs} ms.`);
    }
    const stranger = this.accept && data.records.find(({ key }) => !this.accept?.(parseKey(key)));
    if (stranger) {
      throw new Refusal(400, 'SERIES_NOT_ACCEPTED', `The series ${show(stranger.key)} is not accepted here.`);
    }
    const buckets = checkSketches(data);
    const maxBuckets = BUCKETS_PER_SERIES * this.maxSeries;
    if (buckets > maxBuckets) {
      const excess = `The histograms' maxBuckets add up to ${buckets}, and the limit is ${maxBuckets}`;
      throw new Refusal(413, 'LIMIT_EXCEEDED', `${excess}. Send fewer at a time, or raise the collector's maxSeries.`);
    }
    return Batch.of(data);
  }
}

function checkOrigins(origins: unknown): readonly string[] {
  const isOrigin = (item: unknown): boolean =>
    item === '*' || (typeof item === 'string' && /^[a-z][a-z+.-]*:\/\/[^/A-Z*]+$/.test(item));
  if (Array.isArray(origins) && origins.every(isOrigin)) return [...origins];
  throw new OgiveError(
    'INVALID_OPTION',
    "origins must be an array such as ['https://example.com'], in lower case with no path, or ['*'].",
  );
}
