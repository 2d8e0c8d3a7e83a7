import { isRecord, OgiveError } from '@ogive/core/parts';
import { randomId } from '../batch-format.js';
import { inBackground, type Timer } from '../clock.js';
import { nextTurn } from '../pacing.js';
import { type NodeChannel, openPort, openSidePort, type Port } from './channel.js';
import {
  FAREWELL,
  type Farewell,
  type GatherReply,
  type PackedPart,
  REPEATED_REQUEST,
  REPLY,
  REQUEST,
} from './protocol.js';

/** What a worker thread, a port and a process each emit when they will not answer any more. */
const ENDINGS = ['exit', 'close', 'disconnect'];
const FIRST_REPEAT_MS = 20;
const LONGEST_REPEAT_MS = 500;
/** How long to wait for a worker that probably shares nothing: it is still loading, or has said farewell. */
export const BRIEF_PATIENCE_MS = 250;

const links = new WeakMap<NodeChannel, Link>();

/** Parts, and when they came. */
export interface Received {
  readonly parts: readonly PackedPart[];
  readonly time: number;
}

type RequestOutcome = 'answered' | 'gone' | 'late';

/** The primary's side of the channel to one worker. It keeps the primary alive only while a request is under way. */
export class Link {
  hasAnswered = false;
  /** Whether the worker has given drained values, in a reply or a farewell. */
  hasDrained = false;
  /** Whether the worker has ended, and all that it sent has come. */
  isOver = false;
  readonly over: Promise<void>;
  readonly firstAskedAt = Date.now();
  /** By source, the totals of each registry's last farewell. */
  readonly farewells = new Map<string | undefined, Received>();
  /** Drained values that wait for the next draining gather. Its workers share the list, as it may ask any of them. */
  undelivered: Received[] | undefined = undefined;
  private hasSeenEnding = false;
  /** The sequences of the latest reply, and of the latest farewell after which the worker shared nothing. */
  private repliedAt = 0;
  private leftAt = 0;
  private end!: () => void;
  private port: Port | undefined;
  private readonly mailbox = randomId();
  /** The requests under way, by id. `hurry` is for a request that may have come too late for the worker to see. */
  private readonly waiting = new Map<number, { receive(reply?: GatherReply): void; hurry(): void }>();

  private constructor(readonly channel: NodeChannel) {
    const inbox = this.openInbox();
    const ending = new Promise<void>((resolve) => {
      this.end = () => {
        this.hasSeenEnding = true;
        resolve();
      };
    });
    // Messages may still be queued: on a side port, or behind the exit of a process.
    this.over = ending
      .then(nextTurn)
      .then(nextTurn)
      .then(() => {
        this.isOver = true;
        inbox?.close();
        for (const { receive } of [...this.waiting.values()]) receive();
      });
    for (const event of ENDINGS) channel.on(event, this.end);
    if (channel.threadId === -1) this.end();
  }

  static to(channel: NodeChannel): Link {
    const link = links.get(channel) ?? new Link(channel);
    links.set(channel, link);
    return link;
  }

  /** The link to a worker whose `message` came by another way. A link that was there before gets that by itself. */
  static after(message: Farewell, channel: NodeChannel): Link {
    if (!links.has(channel)) Link.to(channel).receiveFarewell(message);
    return Link.to(channel);
  }

  /**
   * Resolves to whether the whole answer came in time, or to `gone` if the worker has ended or left. Drained values
   * exist nowhere else, so their parts go to `onPart` even when they are late.
   */
  ask(drain: boolean, timeoutMs: number, onPart: (part: PackedPart) => void): Promise<RequestOutcome> {
    if (this.hasSeenEnding) return this.over.then(() => 'gone');
    const request = { type: REQUEST, id: Math.random(), drain, inParts: true, mailbox: this.mailbox };
    return new Promise((resolve, reject) => {
      const timers: Timer[] = [];
      const settle = (outcome: RequestOutcome, isFinal: boolean): void => {
        for (const timer of timers.splice(0)) clearTimeout(timer);
        resolve(outcome);
        if (!isFinal || !this.waiting.delete(request.id) || this.waiting.size > 0) return;
        this.port?.close();
        this.port = undefined;
      };
      const giveUp = (): void => settle(this.hasLeft ? 'gone' : 'late', !drain);
      const hurry = (): void => void timers.push(setTimeout(() => this.hasLeft && giveUp(), BRIEF_PATIENCE_MS));
      const repeatAfter = (delay: number): void => {
        const again = (): void => {
          if (this.hasAnswered) return;
          this.port?.post({ ...request, type: REPEATED_REQUEST });
          repeatAfter(Math.min(2 * delay, LONGEST_REPEAT_MS));
        };
        timers.push(inBackground(setTimeout(again, delay)));
      };
      const receive = (reply?: GatherReply): void => {
        this.hasDrained ||= drain && reply !== undefined;
        if (reply?.payload !== undefined) onPart(reply as PackedPart);
        if (reply?.error) reject(unreadable(reply.error));
        if (!reply?.more) settle(reply ? 'answered' : 'gone', true);
      };
      this.waiting.set(request.id, { receive, hurry });
      timers.push(setTimeout(giveUp, timeoutMs));
      if (this.hasLeft) hurry();
      if (!this.hasAnswered) repeatAfter(FIRST_REPEAT_MS);
      this.port ??= this.open();
      this.port.post(request);
    });
  }

  /** A worker that answers after its farewell shares a registry again. */
  private get hasLeft(): boolean {
    return this.leftAt > this.repliedAt;
  }

  private openInbox(): Port | undefined {
    const { channel, mailbox, receiveFarewell } = this;
    if (channel.postMessage) return openSidePort(mailbox, receiveFarewell);
    // A listener on a child keeps nothing alive, but one on the channel to this process's own parent would.
    return channel === (globalThis.process as unknown) ? undefined : openPort(channel, receiveFarewell);
  }

  private open(): Port {
    const { channel } = this;
    const receive = (message: unknown): void => {
      const waiter = isRecord(message) && message.type === REPLY && this.waiting.get(message.id as number);
      if (!waiter) return;
      this.hasAnswered = true;
      const reply = message as unknown as GatherReply;
      this.repliedAt = Math.max(this.repliedAt, reply.sequence ?? 0);
      waiter.receive(reply);
    };
    const { threadId } = channel;
    const isInOtherUse = threadId !== undefined && channel.listenerCount?.('message') !== 0;
    return (isInOtherUse && openSidePort(threadId, receive)) || openPort(channel, receive, this.end);
  }

  private readonly receiveFarewell = (message: unknown): void => {
    if (!isFarewell(message)) return;
    const { totals, deltas, isLast } = message;
    const time = Date.now();
    this.farewells.set(totals[0].source, { parts: totals, time });
    this.hasDrained ||= deltas !== undefined;
    if (deltas) this.undelivered?.push({ parts: deltas, time });
    if (!isLast) return;
    this.leftAt = totals[0].sequence ?? 0;
    for (const { hurry } of this.waiting.values()) hurry();
  };
}

export function isFarewell(message: unknown): message is Farewell {
  return isRecord(message) && message.type === FAREWELL;
}

function unreadable(reason: string): OgiveError {
  return new OgiveError('UNAVAILABLE', `A worker could not read its registry (${reason}).`);
}
