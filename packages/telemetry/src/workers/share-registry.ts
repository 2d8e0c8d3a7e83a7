import { type AnySketch, invalidValue, isRecord } from '@ogive/core/parts';
import { atOnce, nextTurn, paced, type Steps, workerThreads } from '../pacing.js';
import { Registry } from '../registry.js';
import { type Channel, checkChannel, type NodeChannel, openPort, openSidePort, type Port } from './channel.js';
import { sendFarewell, watchLeaving } from './leaving.js';
import {
  FAREWELL,
  type GatherRequest,
  type PackedPart,
  packed,
  REPEATED_REQUEST,
  REPLY,
  REQUEST,
  toPayload,
  type WorkerPart,
} from './protocol.js';
import { SharedRegistry } from './shared-registry.js';

const REMEMBERED_REQUESTS = 1024;
/**
 * The responders are kept on `globalThis`, so that the ESM and the CommonJS copy of this package give one answer
 * between them.
 */
const RESPONDERS = Symbol.for('ogive.responders');

/**
 * In a worker: answers `gather` over `parentPort` or `process`. Like any message listener, this keeps the worker alive,
 * until you call the function that it returns. That hands the last values over, and resolves once they are sent.
 */
export function shareRegistry(registry: Registry<AnySketch>, channel: Channel | null): () => Promise<void> {
  const checked = checkChannel(channel);
  if (!(registry instanceof Registry)) throw invalidValue("shareRegistry's first argument", 'a Registry', registry);
  const scope = globalThis as { [RESPONDERS]?: WeakMap<object, Responder> };
  scope[RESPONDERS] ??= new WeakMap();
  const responder = scope[RESPONDERS].get(checked) ?? new Responder(checked);
  scope[RESPONDERS].set(checked, responder);
  return responder.share(registry);
}

/** Answers the requests on one channel, one at a time, for all the registries that are shared on it. */
class Responder {
  private readonly shares = new Map<Registry<AnySketch>, SharedRegistry>();
  private readonly answered = new Set<number>();
  private readonly mailboxes = new Set<string>();
  /** Whether a primary that takes farewells has drained this worker. */
  private isDrained = false;
  private ports: (Port | undefined)[] = [];
  private queue = Promise.resolve();
  private underWay: Steps | undefined = undefined;
  /** Resolves once the farewells so far are sent. */
  private handedOver = Promise.resolve();

  constructor(private readonly channel: NodeChannel) {
    watchLeaving(channel, () => {
      for (const registry of [...this.shares.keys()]) this.unshare(registry);
      return this.handedOver;
    });
  }

  share(registry: Registry<AnySketch>): () => Promise<void> {
    if (this.ports.length === 0) this.listen();
    const share = this.shares.get(registry) ?? new SharedRegistry(registry);
    this.shares.set(registry, share);
    const stop = (): Promise<void> => {
      if (share.stops.delete(stop) && share.stops.size === 0) this.unshare(registry);
      return this.handedOver;
    };
    share.stops.add(stop);
    return stop;
  }

  private unshare(registry: Registry<AnySketch>): void {
    const share = this.shares.get(registry);
    if (!share) return;
    this.shares.delete(registry);
    // A caller that does not await this must not get an unhandled rejection.
    this.handedOver = Promise.allSettled([this.handedOver, this.handOver(share)]).then(() => {});
    const [port, sidePort] = this.shares.size === 0 ? this.ports.splice(0) : [];
    port?.close();
    // An answer that is queued still needs these.
    this.enqueue(() => {
      share.close();
      sidePort?.close();
    });
  }

  /**
   * Sends a registry's last values. This reads and sends with no pause, since the worker may be in its `exit` event.
   */
  private async handOver(share: SharedRegistry): Promise<void> {
    const { channel, mailboxes } = this;
    if (channel.postMessage && mailboxes.size === 0) return;
    // Every part of an answer must be older than the farewell, or newer.
    if (this.underWay) atOnce(this.underWay);
    const partsOf = (drain: boolean): PackedPart[] => {
      const parts: PackedPart[] = [];
      atOnce(share.read(drain, (part) => parts.push(packed(channel, part))));
      return parts;
    };
    const parts = { totals: partsOf(false), deltas: this.isDrained ? partsOf(true) : undefined };
    return sendFarewell(channel, { type: FAREWELL, ...parts, isLast: this.shares.size === 0 }, mailboxes);
  }

  private listen(): void {
    const threads = workerThreads();
    const port = openPort(this.channel, (message) => this.receive(message, port));
    const sidePort =
      threads && threads.parentPort === (this.channel as unknown)
        ? openSidePort(threads.threadId, (message) => this.receive(message, sidePort as Port, true))
        : undefined;
    this.ports = [port, sidePort];
  }

  private receive(message: unknown, port: Port, mayHaveOvertaken = false): void {
    if (!isRecord(message) || (message.type !== REQUEST && message.type !== REPEATED_REQUEST)) return;
    const request = message as unknown as GatherRequest;
    if (this.answered.has(request.id) || this.shares.size === 0) return;
    this.answered.add(request.id);
    if (this.answered.size > REMEMBERED_REQUESTS) this.answered.delete(this.answered.values().next().value as number);
    if (request.mailbox !== undefined) {
      this.mailboxes.add(request.mailbox);
      this.isDrained ||= request.drain;
    }
    const shares = [...this.shares.values()];
    this.enqueue(async () => {
      // The messages that the primary sent to the thread's own port before it asked come first.
      if (mayHaveOvertaken) await nextTurn().then(nextTurn);
      this.underWay = this.answer(request, shares, (fields) => port.post({ type: REPLY, id: request.id, ...fields }));
      await paced(this.underWay);
    });
  }

  private *answer(request: GatherRequest, shares: readonly SharedRegistry[], reply: (fields: object) => void): Steps {
    let whole: Registry<AnySketch> | undefined;
    const send = (part: WorkerPart): void => {
      if (request.inParts) {
        reply({ ...packed(this.channel, part), more: true });
      } else {
        whole ??= Registry.like(part.contents);
        whole.absorb(part.contents, 0);
      }
    };
    try {
      for (const share of shares) yield* share.read(request.drain, send);
      reply(whole ? { payload: toPayload(this.channel, whole.toBytes()) } : {});
    } catch (error) {
      reply({ error: String(error) });
    }
  }

  /** Queues `work`. Nothing that fails here may end the worker. The primary then reports that no answer came. */
  private enqueue(work: () => void | Promise<void>): void {
    this.queue = this.queue.then(work).catch(() => {});
  }
}
