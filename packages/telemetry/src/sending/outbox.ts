import type { Payload } from './payload.js';

/** `smaller` are payloads to send instead of one that was too large. */
export type DeliveryOutcome =
  | 'arrived'
  | 'unconfirmed'
  | { readonly refusal: unknown }
  | { readonly smaller: Payload[] };

/** How payloads travel. */
export interface Transport {
  /** The most bytes on their way at once. One payload may always be. */
  readonly bytesAtOnce: number;
  /** It rejects if the payload should go again later. */
  deliver(payload: Payload, hasFailed: boolean): Promise<DeliveryOutcome>;
}

interface Item {
  readonly payload: Payload;
  isSending: boolean;
  hasFailed: boolean;
  lastRound: number;
}

/**
 * Payloads that wait to be acknowledged. A store counts a repeat once, so any that may not have arrived is sent again.
 * Its members are `#` private since a minifier can shorten those, and the beacon counts its bytes.
 */
export class Outbox {
  /** The payloads that were given up on. */
  dropped = 0;
  /** The payloads that wait, oldest first. */
  readonly #items = new Set<Item>();
  readonly #requests = new Set<Promise<void>>();
  #bytes = 0;
  #sendingBytes = 0;
  /**
   * Each `send` begins a round, in which a payload goes once. The first failure ends it: the others would only fail
   * too.
   */
  #round = 0;
  #isPaused = false;
  readonly #transport: Transport;
  readonly #maxBytes: number;
  readonly #onError: (error: unknown, willRetry: boolean) => void;

  constructor(transport: Transport, maxBytes: number, onError: (error: unknown, willRetry: boolean) => void) {
    this.#transport = transport;
    this.#maxBytes = maxBytes;
    this.#onError = onError;
  }

  get isEmpty(): boolean {
    return this.#items.size === 0;
  }

  add(payloads: readonly Payload[]): void {
    for (const payload of payloads) {
      this.#items.add({ payload, isSending: false, hasFailed: false, lastRound: -1 });
      this.#bytes += payload.bytes.length;
    }
    for (const oldest of this.#items) {
      if (this.#bytes <= this.#maxBytes) break;
      this.#drop(oldest, new Error(`The queue is past ${this.#maxBytes} bytes, so its oldest payload was dropped.`));
    }
  }

  /** Adds `payloads`, and sends all that waits. Resolves, once no request is left, to whether all has arrived. */
  async send(payloads: readonly Payload[] = []): Promise<boolean> {
    const droppedBefore = this.dropped;
    this.add(payloads);
    this.#round++;
    this.#isPaused = false;
    // This starts the first requests at once, as it must when a page is going away.
    this.#pump();
    while (this.#requests.size > 0) await Promise.all(this.#requests);
    return this.isEmpty && this.dropped === droppedBefore;
  }

  #pump(): void {
    const { bytesAtOnce } = this.#transport;
    for (const item of this.#items) {
      if (this.#isPaused || this.#sendingBytes >= bytesAtOnce) break;
      const { length } = item.payload.bytes;
      const fits = this.#sendingBytes === 0 || this.#sendingBytes + length <= bytesAtOnce;
      if (item.isSending || item.lastRound === this.#round || !fits) continue;
      item.isSending = true;
      item.lastRound = this.#round;
      this.#sendingBytes += length;
      const request = this.#deliver(item).then(() => {
        item.isSending = false;
        this.#requests.delete(request);
        this.#sendingBytes -= length;
        this.#pump();
      });
      this.#requests.add(request);
    }
  }

  async #deliver(item: Item): Promise<void> {
    try {
      const outcome = await this.#transport.deliver(item.payload, item.hasFailed);
      if (outcome === 'unconfirmed') return;
      if (outcome === 'arrived') this.#remove(item);
      else if ('refusal' in outcome) this.#drop(item, outcome.refusal);
      else if (this.#remove(item)) this.add(outcome.smaller);
    } catch (error) {
      item.hasFailed = this.#isPaused = true;
      this.#onError(error, true);
    }
  }

  #drop(item: Item, error: unknown): void {
    if (!this.#remove(item)) return;
    this.dropped++;
    this.#onError(error, false);
  }

  #remove(item: Item): boolean {
    const wasThere = this.#items.delete(item);
    if (wasThere) this.#bytes -= item.payload.bytes.length;
    return wasThere;
  }
}
