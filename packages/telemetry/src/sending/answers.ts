import type { DeliveryOutcome } from './outbox.js';

/** What a collector's answer means for its payload. It throws if that should go again. */
export function outcomeOf(status: number, text: string): DeliveryOutcome {
  if (status >= 200 && status < 300) return 'arrived';
  const refusal = new Error(`The collector answered ${status}: ${text.slice(0, 300)}`);
  if (status < 500 && status !== 408 && status !== 429) return { refusal };
  throw refusal;
}

/**
 * How long the collector asked to be left alone. Its header has seconds or a date, and anything else asks for
 * nothing.
 */
export function pauseAskedBy(error: unknown): number {
  const header = String((error as { retryAfter?: unknown } | undefined)?.retryAfter ?? '').trim();
  const pause = /^\d+(\.\d+)?$/.test(header) ? 1000 * Number(header) : Date.parse(header) - Date.now();
  return Math.max(pause, 0) || 0;
}
