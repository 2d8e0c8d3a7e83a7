import { type AnySketch, checkInteger, checkOptions, invalidOption, OgiveError } from '@ogive/core/parts';
import { batchData, MAX_DELAY_MS, openDrain, Registry, splitBatch, tagPairs } from '@ogive/telemetry/registry';
import { PageSender, type SenderOptions, type TaggedValue } from './page-sender.js';
import { KEEPALIVE_BYTES } from './page-transport.js';

/** The options of a {@link Reporter}. */
export interface ReporterOptions extends SenderOptions {
  /** The registry to drain. The default is a new one. */
  readonly registry?: Registry<AnySketch> | undefined;
}

const OPTIONS = ['url', 'token', 'registry', 'tags', 'intervalMs', 'maxQueueBytes', 'onError'];

/**
 * Sends a registry's batches to a collector on an interval and when the page is hidden. It never throws
 * into the page: with bad options, it tells `onError` and sends nothing.
 */
export class Reporter extends PageSender {
  /** The registry that is drained. You may record into it directly. */
  readonly registry: Registry<AnySketch>;
  /** The values that could not be recorded for want of the engine, and how many of them the last `flush` knew of. */
  #lost = 0;
  #lostAtFlush = 0;
  #drainer: ReturnType<typeof openDrain> | undefined;

  constructor(options: ReporterOptions) {
    super(options);
    this.registry = options?.registry instanceof Registry ? options.registry : new Registry();
    this.safely(() => {
      const given = checkOptions('Reporter', options, OPTIONS);
      const { url, registry = this.registry, tags, intervalMs, maxQueueBytes = 2 ** 19 } = given;
      if (typeof url !== 'string' && !(url instanceof URL)) throw invalidOption('url', "the collector's address", url);
      if (registry !== this.registry) throw invalidOption('registry', 'a Registry', registry);
      if (intervalMs !== undefined) checkInteger('intervalMs', intervalMs, 10, MAX_DELAY_MS);
      tagPairs(tags);
      this.start(options, checkInteger('maxQueueBytes', maxQueueBytes, 1, 2 ** 28));
      this.#drainer = openDrain(this.registry);
    });
  }

  /** The payloads that were given up on, and the values that were lost because WebAssembly could not start. */
  override get dropped(): number {
    return super.dropped + this.#lost;
  }

  override async flush(): Promise<boolean> {
    const sent = super.flush();
    const isWhole = this.#lostAtFlush === this.#lost;
    this.#lostAtFlush = this.#lost;
    return (await sent) && isWhole;
  }

  override stop(): Promise<boolean> {
    const sent = super.stop();
    this.#drainer?.close();
    return sent;
  }

  /** @internal */
  protected add(sample: TaggedValue): void {
    this.#insert(this.registry, sample);
  }

  /** @internal A series that is larger than the limit can still go while the page is open. */
  protected drain(): Uint8Array<ArrayBuffer>[] {
    return splitBatch(
      batchData((this.#drainer ?? this.registry).drain()),
      KEEPALIVE_BYTES / 2,
      Number.POSITIVE_INFINITY,
    );
  }

  /** @internal It is a plain batch, so a receiver that knows nothing of revisions counts the first. */
  protected revisable(): (samples: Iterable<TaggedValue>) => Uint8Array<ArrayBuffer> {
    const [{ source }, time] = [new Registry(), Date.now()];
    const create = (name: string): AnySketch => this.registry.recent(name).reset().clone();
    return (samples) => {
      const registry = new Registry({ source, create, now: () => time });
      for (const sample of samples) this.#insert(registry, sample);
      return registry.drain().toBytes();
    };
  }

  #insert(registry: Registry<AnySketch>, [name, value, tags]: TaggedValue): void {
    try {
      registry.sketch(name, tags).insert(value);
    } catch (error) {
      if (error instanceof OgiveError && error.code === 'WASM_UNAVAILABLE') this.#lost++;
      throw error;
    }
  }
}
