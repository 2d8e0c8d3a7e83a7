// Registries of worker threads and cluster workers, merged on request. The channels are typed by what
// they do, so nothing here imports from Node.
import {
  type AnyQuantileSketch,
  type AnySketch,
  checkChoice,
  checkIterable,
  checkOptions,
  checkRange,
  invalidOption,
  isRecord,
  OgiveError,
  show,
} from '@ogive/core';
import { Registry } from './registry.js';

/** A `Worker`, `MessagePort` or `parentPort`; or a cluster worker, a child process, or `process` inside one. */
export interface Channel {
  on(event: string, listener: (message: unknown) => void): unknown;
  off(event: string, listener: (message: unknown) => void): unknown;
}

interface Endpoint extends Channel {
  postMessage?(message: unknown): void;
  send?(message: unknown, done: (error: unknown) => void): unknown;
  threadId?: number;
}

export interface GatherOptions<S extends AnySketch = AnyQuantileSketch> {
  /** The registry to add to. The default is a new one. */
  readonly into?: Registry<S>;
  /** Take the values out of the workers. With a lasting `into`, totals then outlive a worker. */
  readonly drain?: boolean;
  /** 5,000 by default. */
  readonly timeoutMs?: number;
}

const REQUEST = 'ogive.request';
const REPLY = 'ogive.reply';
/** What a worker thread, a port and a process each emit when they will not answer any more. */
const ENDINGS = ['exit', 'close', 'disconnect'];

/**
 * In a worker: answers {@link gather} over `parentPort` or `process`. Like any message listener, this
 * keeps the worker alive, until you call the function that it returns.
 */
export function shareRegistry(registry: Registry<AnySketch>, channel: Channel | null): () => void {
  const endpoint = checkEndpoint(channel);
  const answer = (message: unknown): void => {
    if (!isRecord(message) || message.type !== REQUEST) return;
    const bytes = message.drain ? registry.drain().toBytes() : registry.toBytes();
    // Between processes, messages travel as JSON.
    const payload = endpoint.postMessage ? bytes : Buffer.from(bytes).toString('base64');
    post(endpoint, { type: REPLY, id: message.id, payload }, () => {});
  };
  endpoint.on('message', answer);
  return () => void endpoint.off('message', answer);
}

/** The registries that `workers` share, merged. A worker that has exited is passed over. */
export async function gather<S extends AnySketch = AnyQuantileSketch>(
  workers: Iterable<Channel | undefined>,
  options?: GatherOptions<S>,
): Promise<Registry<S>> {
  const {
    into = new Registry<S>(),
    drain = false,
    timeoutMs = 5000,
  } = checkOptions('gather', options, ['into', 'drain', 'timeoutMs']);
  if (!(into instanceof Registry)) throw invalidOption('into', 'a Registry', into);
  const request = { type: REQUEST, id: Math.random(), drain: checkChoice('drain', drain, [true, false]) };
  const timeout = checkRange('timeoutMs', timeoutMs, 1, 2 ** 31 - 1);
  checkIterable('workers', workers);
  const endpoints = [...workers].filter((worker) => worker !== undefined).map(checkEndpoint);

  let waiting = endpoints.length;
  const cancels: (() => void)[] = [];
  const replies = endpoints.map(async (endpoint) => {
    const bytes = await ask(endpoint, request, cancels);
    waiting--;
    // Drained values exist nowhere else, so they are merged whenever they come, even after a timeout.
    if (bytes && request.drain) into.merge(bytes);
    return bytes;
  });
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      const silent = `${waiting} of ${endpoints.length} workers did not answer in ${timeout} ms`;
      reject(new OgiveError('UNAVAILABLE', `${silent}. Each must call shareRegistry(), and not be blocked.`));
      if (!request.drain) for (const cancel of cancels) cancel();
    }, timeout);
  });
  const all = await Promise.race([Promise.all(replies), late]).finally(() => clearTimeout(timer));
  if (request.drain) return into;
  const gathered = new Registry({ maxSeries: 1e6 });
  for (const bytes of all) if (bytes) gathered.merge(bytes);
  return into.merge(gathered);
}

/** The endpoint's reply, or nothing if it ends first. A way to stop waiting is added to `cancels`. */
function ask(endpoint: Endpoint, request: { id: number }, cancels: (() => void)[]): Promise<Uint8Array | undefined> {
  return new Promise((resolve) => {
    const finish = (bytes?: Uint8Array): void => {
      endpoint.off('message', onMessage);
      for (const event of ENDINGS) endpoint.off(event, onEnd);
      resolve(bytes);
    };
    const onEnd = (): void => finish();
    const onMessage = (message: unknown): void => {
      if (!isRecord(message) || message.type !== REPLY || message.id !== request.id) return;
      const { payload } = message;
      finish(typeof payload === 'string' ? Buffer.from(payload, 'base64') : (payload as Uint8Array));
    };
    endpoint.on('message', onMessage);
    for (const event of ENDINGS) endpoint.on(event, onEnd);
    cancels.push(onEnd);
    if (endpoint.threadId === -1) onEnd();
    else post(endpoint, request, onEnd);
  });
}

function post(endpoint: Endpoint, message: unknown, onFailure: () => void): void {
  if (endpoint.postMessage) endpoint.postMessage(message);
  // Without a callback, a closed channel would emit an error that ends the process.
  else endpoint.send?.(message, (error) => error && onFailure());
}

function checkEndpoint(channel: unknown): Endpoint {
  if (isRecord(channel) && typeof channel.on === 'function' && (channel.postMessage || channel.send)) {
    return channel as unknown as Endpoint;
  }
  const wanted = 'a worker, or inside one its parentPort or process';
  throw new OgiveError('INVALID_VALUE', `Expected ${wanted}, but got ${show(channel)} that cannot send messages.`);
}
