// Whether a batch is accepted, a repeat, a revision or refused. The Lua in `redis/scripts.ts` decides the same.
import { OgiveError } from '@ogive/core';
import type { BatchData } from '@ogive/telemetry';
import type { AcceptedPayload, DeduplicationTable } from './deduplication-table.js';
import type { Grace } from './grace.js';
import { DAY, type Settings, startOf, tooLate } from './settings.js';

/** How far ahead of the store's clock a batch's time may be. A batch from further ahead would outstay the retention. */
const MAX_LEAD = DAY;

export interface Place {
  /** The start of the batch's window. */
  readonly start: number;
  /**
   * Whether the batch's window has closed. Only a revision may be late, and then it can only replace a batch that the
   * store holds.
   */
  readonly isLate: boolean;
}

export function placeOf(data: BatchData, settings: Settings, grace: Grace, windowMs = settings.windowMs): Place {
  const { time, revision } = data;
  const [start, steady] = [startOf(time, windowMs), grace.steadyNow()];
  const now = data.isBySteadyClock ? steady : settings.now();
  const isLate = now >= start + windowMs + settings.lateMs;
  if (isLate && !revision) throw tooLate(time, settings);
  // A retry keeps the time that its first try was given, even by a clock that was fast.
  if (time > Math.max(now, grace.latest) + MAX_LEAD) {
    throw new OgiveError('LIMIT_EXCEEDED', `The batch's time is ${time - now} ms ahead, over a day.`);
  }
  return { start, isLate };
}

/**
 * What a store does with a batch. `revise` is for a revision, which replaces the batch that the store holds, if it
 * holds a lower one.
 */
export type Admission = AcceptedPayload | 'repeat' | 'revise' | 'revise or refuse';

/** Enters a new batch in the deduplication table. It throws if the batch is refused. */
export function admit(deduplication: DeduplicationTable, data: BatchData, { start, isLate }: Place): Admission {
  if (data.revision && (isLate || deduplication.isClosed(start))) return 'revise or refuse';
  return deduplication.enter(data, start) ?? (data.revision ? 'revise' : 'repeat');
}
