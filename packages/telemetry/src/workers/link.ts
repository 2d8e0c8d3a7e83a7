import { isRecord, OgiveError } from '@ogive/core';
import { inBackground, type Timer } from '../clock.js';
import { nextTurn } from '../pacing.js';
import type { Contents } from '../registry-format.js';
import { type NodeChannel, openPort, openSidePort, type Port } from './channel.js';
import { REPEATED_REQUEST, REPLY, type Reply, type Request } from './protocol.js';

/** What a worker thread, a port and a process each emit when they will not answer any more. */
const ENDINGS = ['exit', 'close', 'disconnect'];
const FIRST_REPEAT_MS = 20;
const LONGEST_REPEAT_MS = 500;

const links = new WeakMap<NodeChannel, Link>();

/** The primary's side of the channel to one worker. It listens only while a request is under way. */
export class Link {
  hasAnswered = false;
  readonly firstAskedAt = Date.now();
  /** What was drained for a gather that then failed. Its workers share the list: the next gather may ask any of them. */
  undelivered: { readonly contents: Contents; readonly time: number }[] = [];
  private hasSeenEnding = false;
  private port: Port | undefined;
  /** By the request's id. No reply means that the worker has ended. */
  private readonly waiting = new Map<number, (reply?: Reply) => void>();

  private constructor(readonly channel: NodeChannel) {
    for (const event of ENDINGS) channel.on(event, this.end);
  }

  static to(channel: NodeChannel): Link {
    const link = links.get(channel) ?? new Link(channel);
    links.set(channel, link);
    return link;
  }

  get hasEnded(): boolean {
    return this.hasSeenEnding || this.channel.threadId === -1;
  }

  /**
   * Resolves to whether the whole answer came in time, or to `ended` if the worker did so first. Drained values exist
   * nowhere else, so their parts go to `onPart` even when they are late.
   */
  ask(request: Request, timeoutMs: number, onPart: (reply: Reply) => void): Promise<'answered' | 'ended' | 'late'> {
    return new Promise((resolve, reject) => {
      if (this.hasEnded) return resolve('ended');
      let repeat: Timer | undefined;
      const repeatAfter = (delay: number): void => {
        const again = (): void => {
          if (this.hasAnswered) return;
          this.port?.post({ ...request, type: REPEATED_REQUEST });
          repeatAfter(Math.min(2 * delay, LONGEST_REPEAT_MS));
        };
        repeat = inBackground(setTimeout(again, delay));
      };
      const settle = (outcome: 'answered' | 'ended' | 'late'): void => {
        for (const timer of [repeat, deadline]) clearTimeout(timer);
        resolve(outcome);
        if ((outcome === 'late' && request.drain) || !this.waiting.delete(request.id) || this.waiting.size > 0) return;
        this.port?.close();
        this.port = undefined;
      };
      const deadline = setTimeout(() => settle('late'), timeoutMs);
      this.waiting.set(request.id, (reply) => {
        if (reply?.payload !== undefined) onPart(reply);
        if (reply?.error)
          reject(new OgiveError('UNAVAILABLE', `A worker could not read its registry (${reply.error}).`));
        if (!reply?.more) settle(reply ? 'answered' : 'ended');
      });
      this.port ??= this.open();
      if (!this.hasAnswered) repeatAfter(FIRST_REPEAT_MS);
      this.port.post(request);
    });
  }

  private open(): Port {
    const { channel } = this;
    const receive = (message: unknown): void => {
      if (!isRecord(message) || message.type !== REPLY) return;
      const waiter = this.waiting.get(message.id as number);
      this.hasAnswered ||= waiter !== undefined;
      waiter?.(message as unknown as Reply);
    };
    const { threadId } = channel;
    const isInOtherUse = threadId !== undefined && channel.listenerCount?.('message') !== 0;
    return (isInOtherUse && openSidePort(threadId, receive)) || openPort(channel, receive, this.end);
  }

  private readonly end = (): void => {
    this.hasSeenEnding = true;
    // Replies may still be queued: on a side port, or behind the exit of a process.
    void nextTurn()
      .then(nextTurn)
      .then(() => {
        for (const waiter of [...this.waiting.values()]) waiter();
      });
  };
}
