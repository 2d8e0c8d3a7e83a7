import { errorReporter, Outbox, type Payload, stopwatch, type Tags } from '@ogive/telemetry/sending';
import { pageTransport } from './page-transport.js';
import { paintTime, TIMING_TYPES, type TimingType, tagsOf } from './timings.js';

export interface SenderOptions {
  /** The collector's URL. */
  readonly url: string | URL;
  /** The collector's token. Anyone who loads the page can read it. */
  readonly token?: string | undefined;
  /** Added to everything that is recorded through this object. */
  readonly tags?: Tags | undefined;
  /** The milliseconds between two sends: 30,000 by default. */
  readonly intervalMs?: number | undefined;
  /** Past this many unsent bytes, the oldest are dropped: 512 KiB by default for a reporter, and 4 MiB for a beacon. */
  readonly maxQueueBytes?: number | undefined;
  /** Told of every error, since none is thrown. By default, the first goes to `console.warn`. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

/** What is used of a metric from the `web-vitals` package. */
export interface WebVital {
  /** The vital's name, such as `LCP`. */
  readonly name: string;
  /** The same in every report of one measurement. */
  readonly id: string;
  /** The measurement: in milliseconds, except for CLS, which has no unit. */
  readonly value: number;
  /** How the page was reached, such as `navigate` or `back-forward-cache`. */
  readonly navigationType?: string | undefined;
}

export type TaggedValue = readonly [name: string, value: number, tags: Tags];
type PayloadBytes = Payload['bytes'];

/** Web vitals that were first sent together. A revision sends them all again, as the same batch. */
interface Vitals {
  /** By the vital's id. */
  samples: Map<string, TaggedValue>;
  readonly encode: (samples: Iterable<TaggedValue>) => PayloadBytes;
  readonly age: () => number;
  revision: number;
}

const VITALS_AT_ONCE = 16;
/** The least that browsers allow. By default they report only events of 104 ms or more. */
const SHORTEST_EVENT_MS = 16;

/** What a beacon and a reporter share: timings, web vitals, and sending on an interval and when the page is hidden. */
export abstract class PageSender {
  readonly #report: (error: unknown) => void;
  readonly #stopped = new AbortController();
  readonly #observers = new Map<TimingType, PerformanceObserver>();
  readonly #vitalsById = new Map<string, Vitals>();
  readonly #unsent = new Map<Vitals, Payload>();
  /** The groups of vitals that can still take new ones. */
  #newVitals: Vitals | undefined;
  #outbox: Outbox | undefined;
  #url: string | undefined;
  #tags: Tags | undefined;
  /** Set from `pagehide`, which can come while the page still counts as visible. */
  #isLeaving = false;
  #hasLoadTime = false;
  readonly #beganHidden = this.#isHidden();

  /** @internal */
  protected constructor(options: SenderOptions) {
    this.#report = errorReporter(options?.onError);
  }

  /** The payloads that were given up on, because the queue was full or the collector refused them. */
  get dropped(): number {
    return this.#outbox?.dropped ?? 0;
  }

  /** Adds a value to a series. */
  record(name: string, value: number, tags?: Tags): void {
    this.safely(() => this.add([name, value, { ...this.tagsFor(), ...tags }]));
  }

  /** Records the browser's timings of these types, earlier ones included. Types that it lacks are passed over. */
  observe(types: readonly TimingType[] = ['navigation', 'resource', 'paint', 'longtask']): this {
    this.safely(() => {
      for (const type of types) {
        if (!TIMING_TYPES.includes(type)) throw new Error(`The timing type ${type} is not one of ${TIMING_TYPES}.`);
        if (this.#observers.has(type) || !PerformanceObserver.supportedEntryTypes.includes(type)) continue;
        const observer = new PerformanceObserver((list) => this.#recordEntries(list.getEntries()));
        observer.observe({ type, buffered: true, durationThreshold: SHORTEST_EVENT_MS } as PerformanceObserverInit);
        this.#observers.set(type, observer);
      }
    });
    return this;
  }

  /**
   * A callback for `web-vitals`, as in `onLCP(sender.webVital)`. A vital counts once, with its last value in its
   * first hour.
   */
  readonly webVital = (metric: WebVital): void => {
    this.safely(() => {
      const { name, id, value, navigationType } = metric;
      if (!this.#newVitals || this.#newVitals.samples.size >= VITALS_AT_ONCE) {
        this.#newVitals = { samples: new Map(), encode: this.revisable(), age: stopwatch(), revision: 0 };
      }
      const vitals = this.#vitalsById.get(id) ?? this.#newVitals;
      // Neither `back-forward-cache` nor `soft-navigation` is a load of the page.
      const tags = { ...this.tagsFor(metric), ...(/cache|soft/.test(`${navigationType}`) && { navigationType }) };
      const samples = new Map(vitals.samples).set(id, [name, value, tags]);
      this.#unsent.set(vitals, {
        bytes: vitals.encode(samples.values()),
        age: vitals.age,
        revision: vitals.revision++,
      });
      vitals.samples = samples;
      this.#vitalsById.set(id, vitals);
      // Several vitals are reported only when the page is hidden, which may be after this has sent.
      if (this.#isHidden()) void this.flush();
    });
  };

  /** Sends now. Resolves to whether everything so far has arrived; what has not is tried again later. */
  async flush(): Promise<boolean> {
    if (!this.#outbox) return false;
    this.safely(() => {
      for (const [type, observer] of this.#observers) {
        this.#recordEntries(observer.takeRecords());
        // Safari, which has this entry from 15 on, hands it over only once, which may be before the page has loaded.
        if (type === 'navigation') this.#recordEntries(performance.getEntriesByType(type));
      }
    });
    const age = stopwatch();
    const payloads = [
      ...this.#unsent.values(),
      ...(this.safely(() => this.drain()) ?? []).map((bytes) => ({ bytes, age })),
    ];
    this.#unsent.clear();
    this.#newVitals = undefined;
    return this.#outbox.send(payloads);
  }

  /** Sends a last time, and removes the timer, the listeners and the observers. */
  stop(): Promise<boolean> {
    const sent = this.flush();
    this.#stopped.abort();
    for (const observer of this.#observers.values()) observer.disconnect();
    return sent;
  }

  /** @internal */
  protected abstract add(sample: TaggedValue): void;

  /** @internal The payloads of what was added since the last call. */
  protected abstract drain(): PayloadBytes[];

  /** @internal Gives a function that encodes samples, each time as one and the same batch. */
  protected abstract revisable(): Vitals['encode'];

  /** @internal The tags of a value from the browser's `cause`, or else of one that is recorded now. */
  protected tagsFor(_cause?: PerformanceEntry | WebVital): Tags | undefined {
    return this.#tags;
  }

  /** @internal Until this is called with options that were checked, nothing is sent. */
  protected start({ url, token, tags, intervalMs = 30_000 }: SenderOptions, maxQueueBytes: number): void {
    const address = new URL(url, globalThis.location?.href);
    // In the query, since its header would need a preflight, which a closing page has no time for.
    if (token !== undefined) address.searchParams.set('token', token);
    this.#url = address.href;
    this.#tags = { ...tags };
    this.#outbox = new Outbox(
      pageTransport(address.href, () => this.#isHidden()),
      maxQueueBytes,
      this.#report,
    );

    const { signal } = this.#stopped;
    const timer = setInterval(() => this.flush(), intervalMs);
    // Where this module also runs on a server, it must not keep the process alive.
    timer.unref?.();
    signal.onabort = () => clearInterval(timer);
    const onChange = ({ type }: Event): void => {
      if (/page/.test(type)) this.#isLeaving = type === 'pagehide';
      if (type === 'online' || this.#isHidden()) void this.flush();
    };
    for (const type of ['visibilitychange', 'pagehide', 'pageshow', 'online']) {
      globalThis.addEventListener?.(type, onChange, { signal });
    }
  }

  /** @internal */
  protected safely<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      return void this.#report(error);
    }
  }

  #isHidden(): boolean {
    return this.#isLeaving || globalThis.document?.visibilityState === 'hidden';
  }

  #recordEntries(entries: readonly PerformanceEntry[]): void {
    for (const entry of entries) {
      const { entryType, name, duration } = entry;
      if (entryType === 'navigation') {
        // It may come before the page has loaded, and more than once.
        if (this.#hasLoadTime || !duration) continue;
        this.#hasLoadTime = true;
      }
      const value = entryType === 'paint' ? paintTime(entry, this.#beganHidden) : duration;
      // Timing its own requests would give it something to send for ever.
      if (name !== this.#url && value !== undefined)
        this.record(entryType, value, {
          ...this.tagsFor(entry),
          ...tagsOf(entry),
        });
    }
  }
}
