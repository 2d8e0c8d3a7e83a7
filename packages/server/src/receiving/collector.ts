import { checkFunction, checkInteger, checkOptions, isRecord, OgiveError } from '@ogive/core';
import { ArrivalTimes, checkSettings, MemoryStore, type ReceivingStore, type Store } from '@ogive/store';
import {
  type Clock,
  checkClock,
  errorReporter,
  fetchHandler,
  type Incoming,
  type NodeListener,
  nodeListener,
  type Reply,
  type Series,
} from '@ogive/telemetry';
import { checkOrigins } from '../access.js';
import { intakeBudgets } from './intake.js';
import { DEFAULT_LIMITS, receiveReport } from './reports.js';

/** The options of a {@link Collector}. */
export interface CollectorOptions<S extends Store = MemoryStore> {
  /** The store to publish to: a new `MemoryStore` by default. */
  readonly store?: S | undefined;
  /** The most bytes in one request: 1 MiB by default. */
  readonly maxBodyBytes?: number | undefined;
  /** The most series in one request: 1,000 by default. */
  readonly maxSeries?: number | undefined;
  /**
   * How far the time of a batch that comes with no `age` may be from this clock's, either way: 10 minutes by default.
   */
  readonly maxClockSkewMs?: number | undefined;
  /**
   * The origins of other sites' pages that may post, such as `https://example.com`; `*` allows all. None by default.
   */
  readonly origins?: readonly string[] | undefined;
  /** If set, requests need it as `Authorization: Bearer …` or, since a beacon has no headers, as `?token=…`. */
  readonly token?: string | undefined;
  /** Whether a series is expected. A batch with any that is not is refused. */
  readonly accept?: ((series: Omit<Series, 'sketch'>) => boolean) | undefined;
  /** Told why the answer was a 5xx, which the sender is not. The default is `console.error`. */
  readonly onError?: ((error: unknown) => void) | undefined;
  /** The clock, in milliseconds since 1970: `Date.now` by default. */
  readonly now?: Clock | undefined;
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

/** An HTTP endpoint, at any path, that publishes each posted batch, beacon or JSON report to a store. */
export class Collector<S extends Store = MemoryStore> {
  /** The store that batches are published to. */
  readonly store: S;
  /** The handler for hosts with the Fetch API: `Deno.serve(collector.fetch)`, a Next.js route, a Worker. */
  readonly fetch: (request: Request) => Promise<Response>;
  /** The handler for `node:http`, and for Express if no body parser runs before it. */
  readonly listener: NodeListener;

  constructor(options?: CollectorOptions<S>) {
    const given = checkOptions('Collector', options, OPTIONS);
    const {
      maxBodyBytes = DEFAULT_LIMITS.maxBodyBytes,
      maxSeries = DEFAULT_LIMITS.maxSeries,
      maxClockSkewMs = DEFAULT_LIMITS.maxClockSkewMs,
      onError = console.error,
      token,
    } = given;
    const now = checkClock(given.now);
    const { store = new MemoryStore({ now }) } = given;
    checkFunction('store.publish', isRecord(store) ? store.publish : undefined);
    if (token !== undefined && (typeof token !== 'string' || token === '')) {
      throw new OgiveError('INVALID_OPTION', 'token must be text that is not empty, or be left out.');
    }
    this.store = store as S;
    const limits = {
      store: receiving(this.store, now),
      now,
      maxBodyBytes: checkInteger('maxBodyBytes', maxBodyBytes, 1, 2 ** 28),
      maxSeries: checkInteger('maxSeries', maxSeries, 1, 1e6),
      maxBucketsEach: Number.POSITIVE_INFINITY,
      maxClockSkewMs: checkInteger('maxClockSkewMs', maxClockSkewMs, 0, Number.MAX_SAFE_INTEGER),
      accept:
        given.accept === undefined ? undefined : checkFunction<CollectorOptions['accept'] & {}>('accept', given.accept),
    };
    const gate = {
      origins: checkOrigins(given.origins ?? []),
      token,
      onError: errorReporter(checkFunction('onError', onError)),
      oversight: undefined,
      // The process is the user's, and so is the choice of how many requests it takes at once.
      budgets: intakeBudgets(Number.POSITIVE_INFINITY),
    };
    const handle = (request: Incoming): Promise<Reply> => receiveReport(request, gate, limits);
    this.fetch = fetchHandler(handle);
    this.listener = nodeListener(handle, gate.onError);
  }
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
