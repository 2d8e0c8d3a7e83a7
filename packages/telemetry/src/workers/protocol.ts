// What `gather` and `shareRegistry` say to each other.
//
// The primary sends a request, and the worker replies with parts of each registry that it shares, and then with a
// message that has no `more`. A worker that is still loading loses requests, so until it first answers, each request
// is repeated. Either side may be of an earlier release, which ignores what it does not know.
import type { Annotations, Contents } from '../registry-format.js';
import type { NodeChannel } from './channel.js';

export const REQUEST = 'ogive.request';
/** It has a type of its own, since an earlier release would answer the same request twice. */
export const REPEATED_REQUEST = 'ogive.repeated-request';
export const REPLY = 'ogive.reply';

export interface Request {
  readonly type: typeof REQUEST | typeof REPEATED_REQUEST;
  readonly id: number;
  readonly drain: boolean;
  /** Without it, the reply is one message. */
  readonly inParts?: boolean;
}

/** Some series of a worker's registry. */
export interface WorkerPart {
  readonly contents: Contents;
  /** The same for all that one registry gives. */
  readonly source?: string;
  /** For each series, a number that changes whenever its totals start afresh. */
  readonly generations?: readonly number[];
  /** The series are evicted. Released workers send it under this name. */
  readonly resting?: boolean;
  readonly idleMs?: number;
}

export interface Reply extends Omit<WorkerPart, 'contents'> {
  readonly type: typeof REPLY;
  readonly id: number;
  /** Between processes, messages travel as JSON, so there it is base64. */
  readonly payload?: Uint8Array | string;
  readonly annotations?: Annotations;
  readonly more?: boolean;
  /** Why the worker could not give the rest. */
  readonly error?: string;
}

/** What a registry from `gather` is the sum of. */
export interface Gathered {
  /** A gather that began later has a higher number. */
  readonly number: number;
  readonly time: number;
  /** All that were asked. One that did not answer has no parts. */
  readonly answers: ReadonlyMap<NodeChannel, readonly WorkerPart[] | undefined>;
}

export function toPayload(channel: NodeChannel, bytes: Uint8Array): Uint8Array | string {
  return channel.postMessage ? bytes : Buffer.from(bytes).toString('base64');
}

export function fromPayload(payload: Uint8Array | string): Uint8Array {
  return typeof payload === 'string' ? Buffer.from(payload, 'base64') : payload;
}
