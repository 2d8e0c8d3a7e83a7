// The ways to and from a worker. They are typed by what they do, so nothing here imports from Node.
import { isRecord, OgiveError, show } from '@ogive/core/parts';
import { workerThreads } from '../pacing.js';

/** A `Worker`, `MessagePort` or `parentPort`; or a cluster worker, a child process, or `process` inside one. */
export interface Channel {
  /** Adds a listener. */
  on(event: string, listener: (message: unknown) => void): unknown;
  /** Removes a listener. */
  off(event: string, listener: (message: unknown) => void): unknown;
}

export interface NodeChannel extends Channel {
  postMessage?(message: unknown): void;
  send?(message: unknown, done: (error: unknown) => void): unknown;
  listenerCount?(event: string): number;
  /** A thread's id, which is -1 once it has exited. */
  threadId?: number;
  /** A cluster worker's state: `none`, `online`, `listening` and so on. */
  state?: string;
  /** A cluster worker's child process. */
  process?: unknown;
}

/** One end of a channel, in use. */
export interface Port {
  post(message: object): void;
  close(): void;
}

export function checkChannel(channel: unknown): NodeChannel {
  if (isRecord(channel) && typeof channel.on === 'function' && (channel.postMessage || channel.send)) {
    return channel as unknown as NodeChannel;
  }
  const wanted = 'a worker, or inside one its parentPort or process';
  throw new OgiveError('INVALID_VALUE', `Expected ${wanted}, but got ${show(channel)} that cannot send messages.`);
}

export function openPort(channel: NodeChannel, onMessage: (message: unknown) => void, onClosed?: () => void): Port {
  channel.on('message', onMessage);
  return {
    post(message) {
      if (channel.postMessage) channel.postMessage(message);
      // Without a callback, a closed channel would emit an error that ends the process.
      else channel.send?.(message, (error) => error && onClosed?.());
    },
    close: () => void channel.off('message', onMessage),
  };
}

/**
 * A private way to a thread, by its id or another name, where the runtime has one. A thread's own port may belong to a pool: piscina 5 takes any
 * message there for its start-up message, and the thread dies of it. This port keeps no thread alive.
 */
export function openSidePort(
  name: number | string,
  onMessage: (message: unknown) => void = () => {},
): Port | undefined {
  const Broadcast = workerThreads()?.BroadcastChannel;
  if (!Broadcast?.prototype.unref) return undefined;
  const channel = new Broadcast(`ogive.gather.${name}`);
  channel.onmessage = (event) => onMessage((event as { data: unknown }).data);
  channel.unref();
  return { post: (message) => channel.postMessage(message), close: () => channel.close() };
}
