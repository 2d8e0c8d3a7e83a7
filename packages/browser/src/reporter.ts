import { type AnySketch, checkChoice, checkInteger, checkOptions, invalidOption } from '@ogive/core';
import {
  batchData,
  errorReporter,
  inBackground,
  MAX_DELAY_MS,
  Outbox,
  Registry,
  splitBatch,
  type Tags,
  tagPairs,
} from '@ogive/telemetry';
import { KEEPALIVE_BYTES, PageTransport } from './page-transport.js';
import { TIMING_TYPES, type TimingType, timingOf } from './timings.js';

export interface ReporterOptions {
  /** The collector. */
  readonly url: string | URL;
  /** The collector's token. Anyone who loads the page can read it. */
  readonly token?: string;
  /** The registry to drain. The default is a new one. */
  readonly registry?: Registry<AnySketch>;
  /** Added to everything that the reporter itself records. */
  readonly tags?: Tags;
  /** 30,000 by default. */
  readonly intervalMs?: number;
  /** Past this many unsent bytes, the oldest are dropped: 512 KiB by default. */
  readonly maxQueueBytes?: number;
  /** Told of every error, since none is thrown. By default, the first goes to `console.warn`. */
  readonly onError?: (error: unknown) => void;
}

/** What is used of a metric from the `web-vitals` package. */
export interface WebVital {
  readonly name: string;
  readonly id: string;
  readonly value: number;
}

const OPTIONS = ['url', 'token', 'registry', 'tags', 'intervalMs', 'maxQueueBytes', 'onError'];

/**
 * Sends a registry's batches to a collector on an interval and when the page is hidden. It never throws
 * into the page: with bad options, it tells `onError` and sends nothing.
 */
export class Reporter {
  readonly registry: Registry<AnySketch>;
  private readonly report: (error: unknown) => void;
  private outbox: Outbox | undefined;
  private transport: PageTransport | undefined;
  private tags: Tags = {};
  private readonly observers = new Map<TimingType, PerformanceObserver>();
  /** By id: the latest value until it is sent, and null after. */
  private readonly vitals = new Map<string, WebVital | null>();
  private readonly stopped = new AbortController();

  constructor(options: ReporterOptions) {
    this.report = errorReporter(options?.onError);
    this.registry = options?.registry instanceof Registry ? options.registry : new Registry();
    this.safely(() => this.start(checkOptions('Reporter', options, OPTIONS)));
  }

  /** The payloads that were given up on, because the queue was full or the collector refused them. */
  get dropped(): number {
    return this.outbox?.dropped ?? 0;
  }

  /** Adds a value to a series. */
  record(name: string, value: number, tags?: Tags): void {
    this.safely(() => this.registry.sketch(name, { ...this.tags, ...tags }).insert(value));
  }

  /** Records the browser's timings of these types, earlier ones included. Types that it lacks are passed over. */
  observe(types: readonly TimingType[] = ['navigation', 'resource', 'paint', 'longtask']): this {
    this.safely(() => {
      for (const type of types) {
        checkChoice('A timing type', type, TIMING_TYPES);
        if (this.observers.has(type) || !PerformanceObserver.supportedEntryTypes.includes(type)) continue;
        const observer = new PerformanceObserver((list) => this.recordEntries(list.getEntries()));
        observer.observe({ type, buffered: true });
        this.observers.set(type, observer);
      }
    });
    return this;
  }

  /**
   * A callback for `web-vitals`, as in `onLCP(reporter.webVital)`. A sketch cannot take a value back, so
   * each vital counts once, with the value that it has when it is first sent.
   */
  readonly webVital = (metric: WebVital): void => {
    this.safely(() => {
      if (this.vitals.get(metric.id) !== null) this.vitals.set(metric.id, metric);
      // Several vitals are final only when the page is hidden, which may be after this reporter has sent.
      if (this.transport?.isHidden) void this.flush();
    });
  };

  /** Sends now. Resolves to whether everything so far has arrived; what has not is tried again later. */
  async flush(): Promise<boolean> {
    if (!this.outbox) return false;
    for (const observer of this.observers.values()) this.recordEntries(observer.takeRecords());
    for (const [id, vital] of this.vitals) {
      if (vital) this.record(vital.name, vital.value);
      this.vitals.set(id, null);
    }
    // A series that is larger than this can still go while the page is open.
    const split = () => splitBatch(batchData(this.registry.drain()), KEEPALIVE_BYTES / 2, Number.POSITIVE_INFINITY);
    return this.outbox.send(this.safely(split));
  }

  /** Sends a last time, and removes the timer, the listeners and the observers. */
  stop(): Promise<boolean> {
    const sent = this.flush();
    this.stopped.abort();
    for (const observer of this.observers.values()) observer.disconnect();
    return sent;
  }

  private start(options: Record<string, unknown>): void {
    const { url, token, registry = this.registry, tags, intervalMs = 30_000, maxQueueBytes = 2 ** 19 } = options;
    if (typeof url !== 'string' && !(url instanceof URL)) {
      throw invalidOption('url', "the collector's address", url);
    }
    if (registry !== this.registry) throw invalidOption('registry', 'a Registry', registry);
    const address = new URL(url, globalThis.location?.href);
    // In the query, since a header would need a preflight, which a closing page has no time for.
    if (token !== undefined) address.searchParams.set('token', String(token));
    this.tags = Object.fromEntries(tagPairs(tags));
    const interval = checkInteger('intervalMs', intervalMs, 10, MAX_DELAY_MS);
    const transport = new PageTransport(address.href);
    this.outbox = new Outbox(transport, checkInteger('maxQueueBytes', maxQueueBytes, 1, 2 ** 28), this.report);
    this.transport = transport;

    const { signal } = this.stopped;
    // Where this module also runs on a server, it must not keep the process alive.
    const timer = inBackground(setInterval(() => this.flush(), interval));
    signal.addEventListener('abort', () => clearInterval(timer));
    const onChange = ({ type }: Event): void => {
      if (type !== 'visibilitychange') transport.isLeaving = type === 'pagehide';
      if (transport.isHidden) void this.flush();
    };
    for (const type of ['visibilitychange', 'pagehide', 'pageshow']) {
      globalThis.addEventListener?.(type, onChange, { signal });
    }
  }

  private recordEntries(entries: readonly PerformanceEntry[]): void {
    for (const entry of entries) {
      // Timing its own requests would give the reporter something to send for ever.
      const timing = entry.name === this.transport?.url ? undefined : timingOf(entry);
      if (timing) this.record(entry.entryType, timing.value, timing.tags);
    }
  }

  private safely<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      this.report(error);
      return undefined;
    }
  }
}
