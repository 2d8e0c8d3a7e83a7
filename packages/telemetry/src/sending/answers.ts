// What a collector's answer means for the payload that it is about.
import type { Outcome } from './outbox.js';

/** An answer after which the payload should go again. */
export class TryLater extends Error {
  constructor(
    message: string,
    /** How long the collector asks to be left alone. */
    readonly retryAfterMs: number,
  ) {
    super(message);
  }
}

export function outcomeOf(status: number, text: string, retryAfter?: string | null): Outcome {
  if (status >= 200 && status < 300) return 'arrived';
  const message = `The collector answered ${status}: ${text.slice(0, 300)}`;
  if (status < 500 && status !== 408 && status !== 429) return { refusal: new Error(message) };
  throw new TryLater(message, retryAfter ? delayOf(retryAfter.trim()) : 0);
}

/** The header has seconds or a date. Anything else asks for nothing. */
function delayOf(header: string): number {
  const delay = /^\d+(\.\d+)?$/.test(header) ? 1000 * Number(header) : Date.parse(header) - Date.now();
  return Math.max(delay, 0);
}
