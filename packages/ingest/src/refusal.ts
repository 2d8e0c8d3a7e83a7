import { OgiveError } from '@ogive/core';
import type { Reply } from '@ogive/telemetry';

/** A request that is refused, with the reason for its sender. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    /** Of a page whose origin is not allowed. */
    readonly origin?: string,
  ) {
    super(message);
  }
}

export function jsonReply(status: number, body: object | string, headers?: Record<string, string>): Reply {
  return {
    status,
    headers: { ...headers, 'content-type': 'application/json', 'x-content-type-options': 'nosniff' },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  };
}

/** The refusal for an `error` that is the sender's fault. Any other error goes to the operator alone. */
export function refusalFor(error: unknown): Refusal | undefined {
  if (error instanceof Refusal) return error;
  const isSenders = error instanceof OgiveError && !error.code.endsWith('UNAVAILABLE');
  return isSenders ? new Refusal(400, error.code, error.message) : undefined;
}
