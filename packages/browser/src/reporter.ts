import { type AnySketch, checkInteger, checkOptions, invalidOption } from '@ogive/core';
import { batchData, MAX_DELAY_MS, openDrain, Registry, splitBatch, tagPairs } from '@ogive/telemetry';
import { PageSender, type Sample, type SenderOptions } from './page-sender.js';
import { KEEPALIVE_BYTES } from './page-transport.js';

export interface ReporterOptions extends SenderOptions {
  /** The registry to drain. The default is a new one. */
  readonly registry?: Registry<AnySketch>;
}

const OPTIONS = ['url', 'token', 'registry', 'tags', 'intervalMs', 'maxQueueBytes', 'onError'];

/**
 * Sends a registry's batches to a collector on an interval and when the page is hidden. It never throws
 * into the page: with bad options, it tells `onError` and sends nothing.
 */
export class Reporter extends PageSender {
  readonly registry: Registry<AnySketch>;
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

  override stop(): Promise<boolean> {
    const sent = super.stop();
    this.#drainer?.close();
    return sent;
  }

  /** @internal */
  protected add([name, value, tags]: Sample): void {
    this.registry.sketch(name, tags).insert(value);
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
  protected revisable(): (samples: Iterable<Sample>) => Uint8Array<ArrayBuffer> {
    const [{ source }, time] = [new Registry(), Date.now()];
    const create = (name: string): AnySketch => this.registry.recent(name).reset().clone();
    return (samples) => {
      const registry = new Registry({ source, create, now: () => time });
      for (const [name, value, tags] of samples) registry.sketch(name, tags).insert(value);
      return registry.drain().toBytes();
    };
  }
}
