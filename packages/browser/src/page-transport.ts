import { type Outcome, outcomeOf, type Payload, type Transport } from '@ogive/telemetry';

/** Browsers allow 64 KiB of requests that outlive the page. The rest is left for the page's other scripts. */
export const KEEPALIVE_BYTES = 60_000;
const TIMEOUT_MS = 30_000;

/** Posts payloads in ways that outlive the page. */
export class PageTransport implements Transport {
  readonly bytesAtOnce = KEEPALIVE_BYTES;
  /** Set from `pagehide`, which can come while the page still counts as visible. */
  isLeaving = false;

  constructor(readonly url: string) {}

  /** Whether the page may end at any moment. */
  get isHidden(): boolean {
    return this.isLeaving || globalThis.document?.visibilityState === 'hidden';
  }

  async deliver(payload: Payload, hasFailed: boolean): Promise<Outcome> {
    const { isHidden } = this;
    // A failure may have been another script's use of the allowance, which a plain request does not need.
    const keepalive = payload.length <= KEEPALIVE_BYTES && (isHidden || !hasFailed);
    const needsBeacon = keepalive && isHidden && !('keepalive' in Request.prototype);
    // A beacon has no answer, so the payload stays, and goes again if the page comes back.
    if (needsBeacon && navigator.sendBeacon(this.url, payload)) return 'unconfirmed';

    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const response = await fetch(this.url, { method: 'POST', body: payload, keepalive, signal });
    // The allowance is not given back until the answer has been read.
    return outcomeOf(response.status, await response.text());
  }
}
