// What every route that takes reports does: who may post, how much, and which metrics.
import { OgiveError, show } from '@ogive/core';
import { Refusal, refusalFor } from '@ogive/ingest';
import type { Store } from '@ogive/store';
import { isCorruption } from '@ogive/store';
import { type Batch, type BatchData, type Incoming, type Reply, sketchOf } from '@ogive/telemetry';
import { allowedOrigin, checkToken } from '../access.js';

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
}

/** Answers a preflight itself, and a post with the reply of `take`. `refuse` words any failure for the sender. */
export async function answerPost(
  request: Incoming,
  { origins, token, onError, oversight }: Gate,
  take: () => Promise<Reply>,
  refuse: (refusal: Refusal) => Reply,
): Promise<Reply> {
  const headers: Record<string, string> = { vary: 'origin' };
  const withHeaders = (reply: Reply): Reply => ({ ...reply, headers: { ...headers, ...reply.headers } });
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
    return withHeaders(await take());
  } catch (error) {
    const refusal = refusalFor(error);
    if (!refusal) onError(error);
    const answer = refusal ?? new Refusal(503, 'UNAVAILABLE', 'The batch could not be stored. Send it again later.');
    oversight?.onOutcome(answer);
    return withHeaders(refuse(answer));
  }
}

export async function bodyOf(request: Incoming, limit: number, remedy: string): Promise<Uint8Array> {
  const isTooLong = Number(request.header('content-length')) > limit;
  const body = isTooLong
    ? undefined
    : await request.read(limit).catch((error: unknown) => {
        throw new Refusal(400, 'BODY_UNREADABLE', `The body could not be read (${String(error)}).`);
      });
  if (!body) throw new Refusal(413, 'LIMIT_EXCEEDED', `The body is over ${limit} bytes. ${remedy}.`);
  return body;
}

/** The same for the same bytes, so that a report with no id of its own is known when it comes again. */
export async function fingerprintOf(bytes: Uint8Array): Promise<string> {
  const hash = new Uint32Array(await crypto.subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>), 0, 4);
  return Array.from(hash, (word) => word.toString(36)).join('-');
}

/**
 * A series that is left out becomes an empty copy of one that stays, since deduplication goes by the places in a
 * batch.
 */
export function withOnlyAllowed(data: BatchData, oversight: Oversight | undefined): BatchData {
  const disallowed = new Set(oversight?.allows && data.records.filter(({ name }) => !oversight.allows?.(name)));
  if (disallowed.size === 0) return data;
  const names = Array.from(disallowed, ({ name }) => name);
  const kept = data.records.find((record) => !disallowed.has(record));
  if (!kept) throw new Refusal(400, 'SERIES_NOT_ACCEPTED', notAllowed(names[0]));
  oversight?.onLeftOut(names);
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
export async function publishChecked(store: Store, batch: Batch): Promise<boolean> {
  try {
    return await store.publish(batch);
  } catch (cause) {
    throw isCorruption(cause) ? new OgiveError('UNAVAILABLE', (cause as Error).message, { cause }) : cause;
  }
}
