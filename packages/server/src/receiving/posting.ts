// What every route that takes reports does: who may post, how much, and which metrics.
import { OgiveError, show } from '@ogive/core';
import { Refusal, refusalFor, withWellFormedKey } from '@ogive/ingest';
import type { ReceivingStore } from '@ogive/store';
import { isCorruption } from '@ogive/store';
import { type Batch, type BatchData, type Incoming, type Reply, sketchOf } from '@ogive/telemetry';
import { allowedOrigin, checkToken } from '../access.js';
import { Intake, type IntakeBudgets } from './intake.js';

/** What the server adds to its collector. */
export interface Oversight {
  /** Series with other names are left out, and the rest of their batch counts. */
  allows?(name: string): boolean;
  onLeftOut(names: readonly string[]): void;
  onOutcome(outcome: 'accepted' | 'repeated' | Refusal): void;
}

export interface Gate {
  readonly origins: readonly string[];
  readonly token: string | undefined;
  readonly onError: (error: unknown) => void;
  readonly oversight: Oversight | undefined;
  readonly budgets: IntakeBudgets;
}

/** For a 503, in seconds. Senders add their own back-off. */
export const RETRY_AFTER = { 'retry-after': '1' };

/** Answers a preflight itself, and a post with the reply of `take`. `refuse` words any failure for the sender. */
export async function answerPost(
  request: Incoming,
  { origins, token, onError, oversight, budgets }: Gate,
  take: (intake: Intake) => Promise<Reply>,
  refuse: (refusal: Refusal) => Reply,
): Promise<Reply> {
  const headers: Record<string, string> = { vary: 'origin' };
  const withHeaders = (reply: Reply): Reply => ({ ...reply, headers: { ...headers, ...reply.headers } });
  const intake = new Intake(request, budgets);
  try {
    const origin = allowedOrigin(request, origins);
    if (origin) headers['access-control-allow-origin'] = origin;
    if (request.method !== 'POST') {
      headers.allow = 'POST, OPTIONS';
      if (request.method !== 'OPTIONS') throw new Refusal(405, 'METHOD_NOT_ALLOWED', 'Send a batch with POST.');
      headers['access-control-allow-headers'] = 'authorization, content-type, content-encoding, idempotency-key';
      return withHeaders({ status: 204, headers: { 'access-control-max-age': '86400' } });
    }
    if (token !== undefined) checkToken(request, token);
    return withHeaders(await take(intake));
  } catch (error) {
    const refusal = refusalFor(error);
    if (!refusal) onError(error);
    const answer = refusal ?? new Refusal(503, 'UNAVAILABLE', 'The batch could not be stored. Send it again later.');
    oversight?.onOutcome(answer);
    if (answer.status === 503) Object.assign(headers, RETRY_AFTER);
    return withHeaders(refuse(answer));
  } finally {
    intake.end();
  }
}

/** The same for the same bytes, so that a report with no id of its own is known when it comes again. */
export async function fingerprintOf(bytes: Uint8Array): Promise<string> {
  const hash = new Uint32Array(await crypto.subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>), 0, 4);
  return Array.from(hash, (word) => word.toString(36)).join('-');
}

/**
 * `given` as the server stores it: with names that a URL can ask for, and only the metrics that are allowed. A series
 * that is left out becomes an empty copy of one that stays, since deduplication goes by the places in a batch.
 */
export function screened(given: BatchData, oversight: Oversight | undefined): BatchData {
  if (!oversight) return given;
  const records = given.records.map(withWellFormedKey);
  const data = records.every((record, place) => record === given.records[place])
    ? given
    : { ...given, records, encoded: undefined };
  const disallowed = new Set(oversight.allows && records.filter(({ name }) => !oversight.allows?.(name)));
  if (disallowed.size === 0) return data;
  const names = Array.from(disallowed, ({ name }) => name);
  const kept = data.records.find((record) => !disallowed.has(record));
  if (!kept) throw new Refusal(400, 'SERIES_NOT_ACCEPTED', notAllowed(names[0]));
  oversight.onLeftOut(names);
  const empty = { ...kept, bytes: sketchOf(kept).reset().toBytes() };
  return {
    ...data,
    encoded: undefined,
    records: data.records.map((record) => (disallowed.has(record) ? empty : record)),
  };
}

export function notAllowed(name: string): string {
  return `The metric ${show(name)} is not allowed here.`;
}

/** The batch has been checked, so any damage is the store's. Told that it was theirs, senders would drop their data. */
export async function publishChecked(store: ReceivingStore, batch: Batch): Promise<boolean> {
  try {
    return await store.publish(batch);
  } catch (cause) {
    throw isCorruption(cause) ? new OgiveError('UNAVAILABLE', (cause as Error).message, { cause }) : cause;
  }
}
