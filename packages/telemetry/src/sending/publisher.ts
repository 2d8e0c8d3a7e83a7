import {
  type AnySketch,
  checkFunction,
  checkInteger,
  checkOptions,
  invalidOption,
  invalidValue,
  isRecord,
  OgiveError,
} from '@ogive/core/parts';
import { batchData, splitBatch } from '../batch.js';
import { inBackground, MAX_DELAY_MS, type Timer } from '../clock.js';
import { openDrain, Registry } from '../registry.js';
import { pauseAskedBy } from './answers.js';
import { type ErrorHandler, errorReporter } from './error-reports.js';
import { Outbox, type Transport } from './outbox.js';
import { type Payload, stopwatch } from './payload.js';
import { type Destination, toCollector, toStore } from './transports.js';

/** The options of a {@link Publisher}. */
export interface PublisherOptions {
  /** The collector's URL. Give this or `store`. */
  readonly url?: string | URL | undefined;
  /** The collector's token. */
  readonly token?: string | undefined;
  /** The store to publish to directly. Give this or `url`. */
  readonly store?: Destination | undefined;
  /** The milliseconds between two sends: 10,000 by default. */
  readonly intervalMs?: number | undefined;
  /** Past this many unsent bytes, the oldest are dropped: 32 MiB by default. */
  readonly maxQueueBytes?: number | undefined;
  /** How many milliseconds to wait for an answer: 10,000 by default. */
  readonly timeoutMs?: number | undefined;
  /** Told of every failure, since none is thrown. By default, the first goes to `console.warn`. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

const OPTIONS = ['url', 'token', 'store', 'intervalMs', 'maxQueueBytes', 'timeoutMs', 'onError'];
/** A collector's default limits. */
const PAYLOAD_BYTES = 2 ** 20;
const PAYLOAD_SERIES = 1000;
const FIRST_BACK_OFF_MS = 1000;
const LONGEST_BACK_OFF_MS = 30_000;
const LONGEST_RETRY_AFTER_MS = 3_600_000;
/** The pause before each try at `stop()`. */
const LAST_PAUSES_MS = [0, 100, 300];

/**
 * Drains a registry on an interval, and sends the batches to a collector or a store until they arrive.
 * Once it is made, it never throws, and it keeps the process alive only while `flush` or `stop` is pending.
 */
export class Publisher {
  private readonly drainer: ReturnType<typeof openDrain>;
  private readonly outbox: Outbox;
  private readonly report: ErrorHandler;
  private readonly intervalMs: number;
  private readonly timeoutMs: number;
  private readonly interval: Timer | undefined;
  /** The timer of the next try, while the publisher is backing off. */
  private retry: Timer | undefined;
  private failures = 0;
  /** Until when the collector has asked to be left alone, by `performance.now()`. */
  private quietUntil = 0;
  private isStopped = false;

  constructor(registry: Registry<AnySketch>, options: PublisherOptions) {
    if (!(registry instanceof Registry)) throw invalidValue("A publisher's first argument", 'a Registry', registry);
    const given = checkOptions('Publisher', options, OPTIONS);
    const { intervalMs = 10_000, maxQueueBytes = 2 ** 25, timeoutMs = 10_000, onError } = given;
    this.report = errorReporter(onError === undefined ? undefined : checkFunction('onError', onError));
    this.intervalMs = checkInteger('intervalMs', intervalMs, 1, MAX_DELAY_MS);
    this.timeoutMs = checkInteger('timeoutMs', timeoutMs, 1, MAX_DELAY_MS);
    const { bytesAtOnce, deliver } = transportFor(given, this.timeoutMs);
    const counted: Transport['deliver'] = async (payload, hasFailed) => {
      const outcome = await deliver(payload, hasFailed);
      this.failures = 0;
      return outcome;
    };
    const maxBytes = checkInteger('maxQueueBytes', maxQueueBytes, 1, 2 ** 32);
    this.outbox = new Outbox({ bytesAtOnce, deliver: counted }, maxBytes, (error, willRetry) => {
      if (willRetry) this.backOff(error);
      this.report(error);
    });
    this.drainer = openDrain(registry);
    try {
      this.interval = inBackground(setInterval(() => this.publish(this.retry === undefined), this.intervalMs));
    } catch {
      // workerd (2026-12) has no timers at module level, and ends a request's with that request. There, only `flush`
      // sends.
    }
  }

  /** The payloads that were given up on, because the queue was full or they were refused. */
  get dropped(): number {
    return this.outbox.dropped;
  }

  /** Sends now, unless the collector has asked for a pause. Resolves to whether everything so far has arrived. */
  flush(): Promise<boolean> {
    return keepingAlive(() => this.publish(performance.now() >= this.quietUntil));
  }

  /** Ends the interval and sends the rest, in up to three tries. Resolves to whether everything has arrived. */
  stop(): Promise<boolean> {
    this.isStopped = true;
    clearInterval(this.interval);
    clearTimeout(this.retry);
    const { dropped } = this;
    const deadline = performance.now() + this.timeoutMs;
    return keepingAlive(async () => {
      for (const pause of LAST_PAUSES_MS) {
        // A pause that outlasts the deadline cannot be granted, or the values would be lost.
        const isPatient = this.quietUntil < deadline;
        const wait = Math.max(pause, isPatient ? Math.ceil(this.quietUntil - performance.now()) : 0);
        if (wait > 0) await new Promise((resolve) => setTimeout(resolve, wait));
        await this.publish(true);
        if (this.outbox.isEmpty || Math.max(performance.now(), this.quietUntil) >= deadline) break;
      }
      return this.outbox.isEmpty && this.dropped === dropped;
    });
  }

  private async publish(maySend: boolean): Promise<boolean> {
    const payloads = this.drained();
    if (this.isStopped) this.drainer.close();
    if (maySend) return this.send(payloads);
    this.outbox.add(payloads);
    return this.outbox.isEmpty && payloads.length === 0;
  }

  private send(payloads: readonly Payload[]): Promise<boolean> {
    clearTimeout(this.retry);
    this.retry = undefined;
    return this.outbox.send(payloads);
  }

  private drained(): Payload[] {
    try {
      const age = stopwatch();
      return splitBatch(batchData(this.drainer.drain()), PAYLOAD_BYTES, PAYLOAD_SERIES).map((bytes) => ({
        bytes,
        age,
      }));
    } catch (error) {
      this.report(error);
      return [];
    }
  }

  private backOff(error: unknown): void {
    const asked = Math.min(pauseAskedBy(error), LONGEST_RETRY_AFTER_MS);
    const step = Math.min(Math.min(this.intervalMs, FIRST_BACK_OFF_MS) * 2 ** this.failures++, LONGEST_BACK_OFF_MS);
    this.quietUntil = performance.now() + asked;
    clearTimeout(this.retry);
    // The jitter keeps a fleet that failed together from returning together.
    const delay = Math.max(asked, step / 2) + (step / 2) * Math.random();
    if (!this.isStopped) this.retry = inBackground(setTimeout(() => this.send([]), Math.ceil(delay) + 1));
  }
}

function transportFor({ url, token, store }: Record<string, unknown>, timeoutMs: number): Transport {
  if ((url === undefined) === (store === undefined)) {
    throw new OgiveError('INVALID_OPTION', "A publisher needs either url, the collector's address, or store.");
  }
  if (token !== undefined && (typeof token !== 'string' || !/^[ -~]+$/.test(token))) {
    throw new OgiveError('INVALID_OPTION', 'token must be printable ASCII that is not empty, or be left out.');
  }
  if (store !== undefined) {
    checkFunction('store.publish', isRecord(store) ? store.publish : undefined);
    return toStore(store as Destination, timeoutMs);
  }
  const isAddress = (typeof url === 'string' || url instanceof URL) && URL.canParse(url);
  if (isAddress && /^https?:$/.test(new URL(url).protocol)) return toCollector(new URL(url), token, timeoutMs);
  throw invalidOption('url', 'an address that starts with http:// or https://', url);
}

/** Whoever awaits `work` needs the process to last until it is done. */
async function keepingAlive<T>(work: () => Promise<T>): Promise<T> {
  const timer = setInterval(() => {}, MAX_DELAY_MS);
  try {
    return await work();
  } finally {
    clearInterval(timer);
  }
}
