/** Browsers allow 64 KiB of requests that outlive the page. The rest is left for the page's other scripts. */
export const KEEPALIVE_BYTES = 60_000;
const TIMEOUT_MS = 30_000;

interface Item {
  readonly payload: Uint8Array<ArrayBuffer>;
  state: 'waiting' | 'sending' | 'failed';
  hasFailed: boolean;
}

/** Payloads that wait to be acknowledged. The collector counts a repeat once, so a doubt is settled by sending again. */
export class Outbox {
  /** The payloads that were given up on. */
  dropped = 0;
  /** Set from `pagehide`, which can come while the page still counts as visible. */
  isLeaving = false;
  private readonly url: string;
  private readonly maxBytes: number;
  private readonly onError: (error: unknown) => void;
  /** Oldest first. */
  private items: Item[] = [];
  private readonly requests = new Set<Promise<void>>();
  private sendingBytes = 0;

  constructor(url: string, maxBytes: number, onError: (error: unknown) => void) {
    this.url = url;
    this.maxBytes = maxBytes;
    this.onError = onError;
  }

  /** Whether the page may end at any moment. */
  get isHidden(): boolean {
    return this.isLeaving || globalThis.document?.visibilityState === 'hidden';
  }

  /** Queues `payloads`, and sends all that waits. Resolves, once no request is left, to whether all has arrived. */
  async send(payloads: readonly Uint8Array<ArrayBuffer>[]): Promise<boolean> {
    const droppedBefore = this.dropped;
    for (const item of this.items) if (item.state === 'failed') item.state = 'waiting';
    for (const payload of payloads) this.items.push({ payload, state: 'waiting', hasFailed: false });
    let bytes = this.items.reduce((sum, { payload }) => sum + payload.length, 0);
    while (bytes > this.maxBytes) {
      bytes -= this.items[0].payload.length;
      this.drop(
        this.items[0],
        new Error(`The queue is past ${this.maxBytes} bytes, so its oldest payload was dropped.`),
      );
    }
    // This starts the first requests at once, as it must when the page is going away.
    this.pump();
    while (this.requests.size > 0) await Promise.all(this.requests);
    return this.items.length === 0 && this.dropped === droppedBefore;
  }

  private pump(): void {
    for (const item of this.items) {
      const { length } = item.payload;
      if (item.state !== 'waiting' || (this.sendingBytes > 0 && this.sendingBytes + length > KEEPALIVE_BYTES)) continue;
      item.state = 'sending';
      this.sendingBytes += length;
      const request = this.deliver(item).then(() => {
        this.requests.delete(request);
        this.sendingBytes -= length;
        this.pump();
      });
      this.requests.add(request);
    }
  }

  private async deliver(item: Item): Promise<void> {
    const { isHidden } = this;
    // A failure may have been another script's use of the allowance, which a plain request does not need.
    const keepalive = item.payload.length <= KEEPALIVE_BYTES && (isHidden || !item.hasFailed);
    try {
      const needsBeacon = keepalive && isHidden && !('keepalive' in Request.prototype);
      // A beacon has no answer, so the payload stays, and goes again if the page comes back.
      if (needsBeacon && navigator.sendBeacon(this.url, item.payload)) return this.retryLater([item]);

      const signal = AbortSignal.timeout(TIMEOUT_MS);
      const response = await fetch(this.url, { method: 'POST', body: item.payload, keepalive, signal });
      // The allowance is not given back until the answer has been read.
      const answer = await response.text();
      if (response.ok) return this.remove(item);
      const error = new Error(`The collector answered ${response.status}: ${answer.slice(0, 300)}`);
      if (response.status >= 500 || response.status === 408 || response.status === 429) throw error;
      this.drop(item, error);
    } catch (error) {
      item.hasFailed = true;
      // The others would only fail too.
      this.retryLater(this.items.filter((other) => other === item || other.state === 'waiting'));
      this.onError(error);
    }
  }

  private retryLater(items: readonly Item[]): void {
    for (const item of items) item.state = 'failed';
  }

  private drop(item: Item, error: Error): void {
    if (!this.items.includes(item)) return;
    this.remove(item);
    this.dropped++;
    this.onError(error);
  }

  private remove(item: Item): void {
    this.items = this.items.filter((other) => other !== item);
  }
}
