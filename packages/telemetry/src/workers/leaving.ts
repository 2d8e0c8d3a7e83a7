// How a worker learns that it is about to go, and how its farewell travels.
import { nextTurn, workerThreads } from '../pacing.js';
import { type NodeChannel, openSidePort } from './channel.js';
import type { Farewell } from './protocol.js';

/**
 * Calls `onLeaving` when this process or thread exits, if `channel` leads to its parent. Before a process disconnects,
 * it calls that too, and waits for it.
 */
export function watchLeaving(channel: NodeChannel, onLeaving: () => Promise<unknown>): void {
  const { process } = globalThis;
  const isOwnProcess = process !== undefined && (channel.process ?? channel) === (process as unknown);
  if (isOwnProcess || (channel as unknown) === workerThreads()?.parentPort) process.on('exit', onLeaving);
  if (!isOwnProcess) return;
  const disconnect = process.disconnect.bind(process);
  const finish = (): void => {
    if (!process.connected) return;
    // Node 20 also calls `disconnect` when the parent has closed the channel, and then drops the channel at once.
    if (process.channel === null) Object.assign(process, { connected: false }).emit('disconnect');
    else disconnect();
  };
  // There is no event before the channel closes. A cluster worker calls this once its servers have closed, and the turn
  // lets their last connections' requests be recorded.
  process.disconnect = () =>
    process.nextTick(() => (process.channel === null ? finish() : nextTurn().then(onLeaving).then(finish)));
}

/**
 * Resolves once `farewell` has left this worker, or cannot. A primary listens to a thread's own port only while it
 * asks, since that keeps it alive, so a thread sends to the primaries' `mailboxes`.
 */
export async function sendFarewell(
  channel: NodeChannel,
  farewell: Farewell,
  mailboxes: Iterable<string>,
): Promise<void> {
  if (!channel.postMessage) return new Promise((resolve) => channel.send?.(farewell, () => resolve()));
  for (const name of mailboxes) {
    const port = openSidePort(name);
    port?.post(farewell);
    port?.close();
  }
}
