// What `gather` and `shareRegistry` say to each other.
//
// The primary sends a request, and the worker replies with parts of each registry that it shares, and then with a
// message that has no `more`. A worker that is still loading loses requests, so until it first answers, each request
// is repeated. Either side may be of an earlier release, which ignores what it does not know.
//
// A worker that stops sharing a registry sends a farewell, unasked, with all that the registry has at that moment.
import { contentsOfBytes } from '../batch.js';
import { type Annotations, type Contents, encodeContents } from '../registry-format.js';
import type { NodeChannel } from './channel.js';

export const REQUEST = 'ogive.request';
/** A request that is sent again has a type of its own, since an earlier release would answer the same request twice. */
export const REPEATED_REQUEST = 'ogive.repeated-request';
export const REPLY = 'ogive.reply';
export const FAREWELL = 'ogive.farewell';

export interface GatherRequest {
  readonly type: typeof REQUEST | typeof REPEATED_REQUEST;
  readonly id: number;
  readonly drain: boolean;
  /** Whether the reply may come in several messages. */
  readonly inParts?: boolean;
  /** Given by a primary that takes farewells. A thread sends them to the side port of this name. */
  readonly mailbox?: string;
}

/** Some series of a worker's registry. */
export interface WorkerPart {
  readonly contents: Contents;
  /** An id that is the same in all parts from one registry. */
  readonly source?: string;
  /**
   * The part's number, which is higher if it was read later. A thread's replies and farewells can overtake each other.
   */
  readonly sequence?: number;
  /** For each series, a number that changes whenever its totals start afresh. */
  readonly generations?: readonly number[];
  /** Whether the part's series are evicted. Released workers send the flag under this name. */
  readonly resting?: boolean;
  readonly idleMs?: number;
}

/** A part as it travels. Between processes, messages are JSON, so there its payload is base64. */
export interface PackedPart extends Omit<WorkerPart, 'contents'> {
  readonly payload: Uint8Array | string;
  readonly annotations?: Annotations;
}

export interface GatherReply extends Partial<PackedPart> {
  readonly type: typeof REPLY;
  readonly id: number;
  readonly more?: boolean;
  /** Why the worker could not give the rest. */
  readonly error?: string;
}

export interface Farewell {
  readonly type: typeof FAREWELL;
  readonly totals: readonly PackedPart[];
  /** The values since the last drain, from a worker that has been drained. */
  readonly deltas?: readonly PackedPart[];
  /** Whether the worker shares nothing else on this channel. */
  readonly isLast: boolean;
}

/** What a registry from `gather` is the sum of. */
export interface Gathered {
  /** The gather's number, which is higher if it began later. */
  readonly number: number;
  readonly time: number;
  /** Whether the gather asked the workers of `node:cluster`, and no others. */
  readonly isWholeCluster: boolean;
  /** The parts from each worker that was asked. One that did not answer has no parts. */
  readonly answers: ReadonlyMap<NodeChannel, readonly WorkerPart[] | undefined>;
}

export function toPayload(channel: NodeChannel, bytes: Uint8Array): Uint8Array | string {
  return channel.postMessage ? bytes : Buffer.from(bytes).toString('base64');
}

export function packed(channel: NodeChannel, { contents, ...info }: WorkerPart): PackedPart {
  return { ...info, payload: toPayload(channel, encodeContents(contents)), annotations: contents.annotations };
}

export function unpacked({ payload, annotations, ...info }: PackedPart): WorkerPart {
  const bytes = typeof payload === 'string' ? Buffer.from(payload, 'base64') : payload;
  return { ...info, contents: { ...contentsOfBytes(bytes), annotations } };
}
