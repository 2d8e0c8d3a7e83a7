// The ways to and from a worker. They are typed by what they do, so nothing here imports from Node.
import { isRecord, OgiveError, show } from '@ogive/core';

/** A `Worker`, `MessagePort` or `parentPort`; or a cluster worker, a child process, or `process` inside one. */
export interface Channel {
  on(event: string, listener: (message: unknown) => void): unknown;
  off(event: string, listener: (message: unknown) => void): unknown;
}

export interface Endpoint extends Channel {
  postMessage?(message: unknown): void;
  send?(message: unknown, done: (error: unknown) => void): unknown;
  threadId?: number;
}

/**
 * A request has an `id`, and may have `drain`. With `inParts`, each reply but the last has `more`, and one with
 * `resting` holds series that have given up their place. A worker of an earlier release replies only once.
 */
export const REQUEST = 'ogive.request';
export const REPLY = 'ogive.reply';

/** Between processes, messages travel as JSON. */
export function packed(endpoint: Endpoint, bytes: Uint8Array): Uint8Array | string {
  return endpoint.postMessage ? bytes : Buffer.from(bytes).toString('base64');
}

export function unpacked(payload: unknown): Uint8Array {
  return typeof payload === 'string' ? Buffer.from(payload, 'base64') : (payload as Uint8Array);
}

export function post(endpoint: Endpoint, message: unknown, onFailure: () => void): void {
  if (endpoint.postMessage) endpoint.postMessage(message);
  // Without a callback, a closed channel would emit an error that ends the process.
  else endpoint.send?.(message, (error) => error && onFailure());
}

export function checkEndpoint(channel: unknown): Endpoint {
  if (isRecord(channel) && typeof channel.on === 'function' && (channel.postMessage || channel.send)) {
    return channel as unknown as Endpoint;
  }
  const wanted = 'a worker, or inside one its parentPort or process';
  throw new OgiveError('INVALID_VALUE', `Expected ${wanted}, but got ${show(channel)} that cannot send messages.`);
}
