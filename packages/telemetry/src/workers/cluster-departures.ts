// Cluster workers that have come and gone. One can do both between two gathers, and then no gather's list has it.
import type { NodeChannel } from './channel.js';
import { isFarewell, Link } from './link.js';

/**
 * The most departures that are kept. Each farewell holds a registry's bytes, so a list that nobody takes must not grow
 * for ever.
 */
export const MAX_DEPARTURES = 256;

const subscribers = new Set<WeakRef<ClusterDepartures>>();
const watched = new WeakSet<Link>();
let isListening = false;

/** The workers of `node:cluster` that end after a farewell, from when this is made. */
export class ClusterDepartures {
  /** Whether more than `MAX_DEPARTURES` have ever been waiting. */
  hasLostSome = false;
  private readonly links: Link[] = [];

  constructor() {
    for (const reference of subscribers) if (!reference.deref()) subscribers.delete(reference);
    subscribers.add(new WeakRef(this));
    if (!isListening) nodeCluster()?.on?.('message', ClusterDepartures.receive);
    isListening = true;
  }

  /** The workers that have ended since the last call. */
  take(): Link[] {
    return this.links.splice(0);
  }

  private static receive(worker: unknown, message: unknown): void {
    const link = isFarewell(message) && Link.after(message, worker as NodeChannel);
    if (!link || watched.has(link)) return;
    watched.add(link);
    void link.over.then(() => {
      for (const reference of subscribers) reference.deref()?.add(link);
    });
  }

  private add(link: Link): void {
    if (this.links.length < MAX_DEPARTURES) this.links.push(link);
    else this.hasLostSome = true;
  }
}

/** Whether `channels` are cluster workers, and all of those that can still answer. */
export function isWholeCluster(channels: readonly NodeChannel[]): boolean {
  if (!channels.every(({ state }) => state !== undefined)) return false;
  const given = new Set<unknown>(channels);
  return Object.values(nodeCluster()?.workers ?? {}).every((worker) => given.has(worker) || !worker?.isConnected());
}

function nodeCluster(): typeof import('node:cluster').default | undefined {
  return globalThis.process?.getBuiltinModule?.('node:cluster') as never;
}
