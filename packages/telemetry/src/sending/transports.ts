// How a publisher's payloads reach a collector or a store, one at a time.
import { OgiveError } from '@ogive/core/parts';
import { splitBatch } from '../batch.js';
import { decodeBatch } from '../batch-format.js';
import { inBackground, type Timer } from '../clock.js';
import { outcomeOf } from './answers.js';
import type { Transport } from './outbox.js';
import { type Payload, withParameters } from './payload.js';

interface CollectorAnswer {
  readonly status: number;
  readonly text: string;
  readonly retryAfter: string | null | undefined;
}

/** What is used of a store. */
export interface Destination {
  publish(batch: Uint8Array): Promise<unknown>;
}

const MAX_ANSWER_LENGTH = 1000;

export function toCollector(url: URL, token: string | undefined, timeoutMs: number): Transport {
  const fixed = { 'content-type': 'application/octet-stream', ...(token && { authorization: `Bearer ${token}` }) };
  return {
    bytesAtOnce: 1,
    async deliver(payload) {
      const headers = { ...fixed, accept: withParameters('application/json', payload) };
      const { status, text, retryAfter } = await withTimeout(timeoutMs, (signal) =>
        post(url, headers, payload.bytes, signal),
      );
      const batch = status === 413 ? decodeBatch(payload.bytes) : undefined;
      // The collector's limits are lower than its defaults.
      if (batch && batch.records.length > 1) {
        const halves = splitBatch(batch, Number.POSITIVE_INFINITY, Math.ceil(batch.records.length / 2));
        return { smaller: halves.map((bytes) => ({ ...payload, bytes })) };
      }
      try {
        return outcomeOf(status, text);
      } catch (error) {
        throw Object.assign(error as Error, { retryAfter });
      }
    },
  };
}

export function toStore(store: Destination, timeoutMs: number): Transport {
  return {
    bytesAtOnce: 1,
    async deliver(payload) {
      try {
        await withTimeout(timeoutMs, async () => store.publish(payload.bytes));
        return 'arrived';
      } catch (error) {
        if (error instanceof OgiveError && !error.code.endsWith('UNAVAILABLE')) return { refusal: error };
        throw error;
      }
    },
  };
}

function withTimeout<T>(timeoutMs: number, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let timer: Timer | undefined;
  const late = new Promise<never>((_, reject) => {
    const giveUp = (): void => {
      reject(new OgiveError('UNAVAILABLE', `A batch got no answer in ${timeoutMs} ms. It will be sent again.`));
      controller.abort();
    };
    timer = inBackground(setTimeout(giveUp, timeoutMs));
  });
  return Promise.race([late, work(controller.signal)]).finally(() => clearTimeout(timer));
}

/**
 * Posts a payload through Node's own client where there is one, since a `fetch` that waits for its answer keeps the
 * process alive.
 */
async function post(
  url: URL,
  headers: Record<string, string>,
  body: Payload['bytes'],
  signal: AbortSignal,
): Promise<CollectorAnswer> {
  const client = globalThis.process?.getBuiltinModule?.(url.protocol === 'https:' ? 'node:https' : 'node:http') as
    | typeof import('node:http')
    | undefined;
  if (!client) {
    const response = await fetch(url, { method: 'POST', headers, body, signal, redirect: 'manual' });
    return { status: response.status, text: await response.text(), retryAfter: response.headers.get('retry-after') };
  }
  return new Promise((resolve, reject) => {
    const request = client.request(url, { method: 'POST', headers, signal }, (response) => {
      let text = '';
      response.on('data', (chunk) => {
        if (text.length < MAX_ANSWER_LENGTH) text += chunk;
      });
      response.on('end', () =>
        resolve({ status: response.statusCode ?? 0, text, retryAfter: response.headers['retry-after'] }),
      );
      response.on('error', reject);
    });
    request.on('socket', (socket) => socket.unref?.());
    request.on('error', reject).end(body);
  });
}
