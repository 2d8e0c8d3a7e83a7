import { type AnySketch, invalidValue, isRecord } from '@ogive/core';
import { nextTurn, paced, type Steps, workerThreads } from '../pacing.js';
import { Registry } from '../registry.js';
import { encodeContents } from '../registry-format.js';
import { type Channel, checkChannel, type NodeChannel, openPort, openSidePort, type Port } from './channel.js';
import { REPEATED_REQUEST, REPLY, REQUEST, type Request, toPayload, type WorkerPart } from './protocol.js';
import { SharedRegistry } from './shared-registry.js';

const REMEMBERED_REQUESTS = 1024;
/** On `globalThis`, so that the ESM and the CommonJS copy of this package give one answer between them. */
const RESPONDERS = Symbol.for('ogive.responders');

/**
 * In a worker: answers `gather` over `parentPort` or `process`. Like any message listener, this
 * keeps the worker alive, until you call the function that it returns.
 */
export function shareRegistry(registry: Registry<AnySketch>, channel: Channel | null): () => void {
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
  private ports: (Port | undefined)[] = [];
  private queue = Promise.resolve();

  constructor(private readonly channel: NodeChannel) {}

  share(registry: Registry<AnySketch>): () => void {
    if (this.ports.length === 0) this.listen();
    const share = this.shares.get(registry) ?? new SharedRegistry(registry);
    this.shares.set(registry, share);
    const stop = (): void => {
      if (!share.stops.delete(stop) || share.stops.size > 0) return;
      this.shares.delete(registry);
      const [port, sidePort] = this.shares.size === 0 ? this.ports.splice(0) : [];
      port?.close();
      // An answer that is under way still needs these.
      this.enqueue(() => {
        share.close();
        sidePort?.close();
      });
    };
    share.stops.add(stop);
    return stop;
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
    const request = message as unknown as Request;
    if (this.answered.has(request.id) || this.shares.size === 0) return;
    this.answered.add(request.id);
    if (this.answered.size > REMEMBERED_REQUESTS) this.answered.delete(this.answered.values().next().value as number);
    const shares = [...this.shares.values()];
    const reply = (fields: object): void => port.post({ type: REPLY, id: request.id, ...fields });
    this.enqueue(async () => {
      // The messages that the primary sent to the thread's own port before it asked come first.
      if (mayHaveOvertaken) await nextTurn().then(nextTurn);
      await paced(this.answer(request, shares, reply)).catch((error: unknown) => reply({ error: String(error) }));
    });
  }

  private *answer(request: Request, shares: readonly SharedRegistry[], reply: (fields: object) => void): Steps {
    let whole: Registry<AnySketch> | undefined;
    const send = ({ contents, ...info }: WorkerPart): void => {
      if (request.inParts) {
        const payload = toPayload(this.channel, encodeContents(contents));
        reply({ ...info, payload, annotations: contents.annotations, more: true });
      } else {
        whole ??= Registry.like(contents);
        whole.absorb(contents, 0);
      }
    };
    for (const share of shares) yield* share.read(request.drain, send);
    reply(whole ? { payload: toPayload(this.channel, whole.toBytes()) } : {});
  }

  /** Nothing that fails here may end the worker. The primary then reports that no answer came. */
  private enqueue(work: () => void | Promise<void>): void {
    this.queue = this.queue.then(work).catch(() => {});
  }
}
