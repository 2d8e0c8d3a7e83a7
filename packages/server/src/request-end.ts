import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

const waitingOn = new WeakMap<Socket, Set<() => void>>();

/**
 * Calls `onEnd` once the answer is sent or its client has left. A response that waits behind another on its connection
 * gets no event of its own when that connection closes.
 */
export function onRequestEnd({ socket }: IncomingMessage, response: ServerResponse, onEnd: () => void): void {
  const waiting = waitingOn.get(socket) ?? new Set();
  if (!waitingOn.has(socket)) {
    waitingOn.set(socket, waiting);
    socket.once('close', () => {
      for (const each of waiting) each();
    });
  }
  const end = (): unknown => waiting.delete(end) && onEnd();
  waiting.add(end);
  response.once('close', end);
}
