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
} from '@ogive/core';
import { MAX_DELAY_MS, type Timer } from '../clock.js';
import { paced, type Steps } from '../pacing.js';
import { contentsOf, Registry } from '../registry/registry.js';
import type { Contents } from '../registry-format.js';
import { type Channel, checkEndpoint, type Endpoint, post, REPLY, REQUEST, unpacked } from './channel.js';

export interface GatherOptions<S extends AnySketch = AnyQuantileSketch> {
  /** The registry to add to. The default is a new one, with the workers' window and start time. */
  readonly into?: Registry<S>;
  /** Take the values out of the workers. With a lasting `into`, totals then outlive a worker. */
  readonly drain?: boolean;
  /** 5,000 by default. */
  readonly timeoutMs?: number;
}

type Reply = Record<string, unknown>;

/** What a worker thread, a port and a process each emit when they will not answer any more. */
const ENDINGS = ['exit', 'close', 'disconnect'];

/** The registries that `workers` share, merged. A worker that has exited is passed over. */
export async function gather<S extends AnySketch = AnyQuantileSketch>(
  workers: Iterable<Channel | undefined>,
  options?: GatherOptions<S>,
): Promise<Registry<S>> {
  const { into, drain = false, timeoutMs = 5000 } = checkOptions('gather', options, ['into', 'drain', 'timeoutMs']);
  if (into !== undefined && !(into instanceof Registry)) throw invalidOption('into', 'a Registry', into);
  const request = {
    type: REQUEST,
    id: Math.random(),
    drain: checkChoice('drain', drain, [true, false]),
    inParts: true,
  };
  const timeout = checkRange('timeoutMs', timeoutMs, 1, MAX_DELAY_MS);
  checkIterable('workers', workers);
  const endpoints = [...workers].filter((worker) => worker !== undefined).map(checkEndpoint);

  let waiting = endpoints.length;
  const cancels: (() => void)[] = [];
  const answers = endpoints.map(async (endpoint) => {
    const replies = await ask(endpoint, request, cancels);
    waiting--;
    // Drained values exist nowhere else, so they are merged whenever they come, even after a timeout.
    if (into && drain) await paced(addEach(into, replies));
    return replies;
  });
  let timer: Timer | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      if (waiting === 0) return;
      const silent = `${waiting} of ${endpoints.length} workers did not answer in ${timeout} ms`;
      reject(new OgiveError('UNAVAILABLE', `${silent}. Each must call shareRegistry(), and not be blocked.`));
      if (!drain) for (const cancel of cancels) cancel();
    }, timeout);
  });
  const all = await Promise.race([Promise.all(answers), late]).finally(() => clearTimeout(timer));
  if (into && drain) return into;
  const gathered = await paced(merged<S>(all, into && 1e6));
  return into ? into.merge(gathered) : gathered;
}

/** It goes on past a part that cannot be merged, or the parts after it would be lost too. */
function* addEach(into: Registry<AnySketch>, replies: readonly Reply[]): Steps {
  const errors: unknown[] = [];
  for (const { payload } of replies) {
    try {
      // A registry of an earlier release has only `merge`.
      if (into.readers) into.absorb(contentsIn(payload), true);
      else into.merge(Registry.fromBytes(unpacked(payload)));
    } catch (error) {
      errors.push(error);
    }
    yield;
  }
  if (errors.length > 0) throw errors[0];
}

function* merged<S extends AnySketch>(answers: readonly Reply[][], maxSeries: number | undefined): Steps<Registry<S>> {
  const firsts = answers.flatMap((replies) => replies.slice(0, 1)).map(({ payload }) => contentsIn(payload));
  const { window } = firsts.find((part) => part.window) ?? {};
  const registry = Registry.like<S>({ window, startTime: firsts[0]?.startTime }, { maxSeries });
  const replies = answers.flat();
  const keys = new Set<string>();
  for (const { payload } of replies.filter(({ resting }) => !resting)) {
    const part = contentsIn(payload);
    for (const { key } of part.records) keys.add(key);
    registry.absorb(part, true);
    yield;
  }
  // A series that is idle in one worker and busy in another needs the totals of both, or its count would fall.
  for (const { payload } of replies.filter(({ resting }) => resting)) {
    const part = contentsIn(payload);
    registry.absorb({ ...part, records: part.records.filter(({ key }) => keys.has(key)) }, true);
    yield;
  }
  return registry;
}

function contentsIn(payload: unknown): Contents {
  return contentsOf(unpacked(payload));
}

/** The replies that hold series. If the endpoint ends first, only drained ones count. `cancels` gets a way to stop waiting. */
function ask(endpoint: Endpoint, request: { id: number; drain: boolean }, cancels: (() => void)[]): Promise<Reply[]> {
  return new Promise((resolve) => {
    const replies: Reply[] = [];
    const finish = (areWanted: boolean): void => {
      endpoint.off('message', onMessage);
      for (const event of ENDINGS) endpoint.off(event, onEnd);
      resolve(areWanted ? replies : []);
    };
    const onEnd = (): void => finish(request.drain);
    const onMessage = (message: unknown): void => {
      if (!isRecord(message) || message.type !== REPLY || message.id !== request.id) return;
      if (message.payload !== undefined) replies.push(message);
      if (!message.more) finish(true);
    };
    endpoint.on('message', onMessage);
    for (const event of ENDINGS) endpoint.on(event, onEnd);
    cancels.push(onEnd);
    if (endpoint.threadId === -1) onEnd();
    else post(endpoint, request, onEnd);
  });
}
