import type { AnySketch } from '@ogive/core/parts';
import { randomId } from '../batch-format.js';
import { contentsOfPart, type Reader } from '../collect/reading.js';
import type { Steps } from '../pacing.js';
import { contentsOf, isCurrent, type Registry } from '../registry.js';
import type { WorkerPart } from './protocol.js';

const SERIES_PER_PART = 16;

/**
 * A registry's own `source` is the user's to choose, so it may be the same in a worker and its successor. The totals last
 * as long as the id, so that they go on if the registry is shared again. One of an earlier release has no readers.
 */
const identities = new WeakMap<object, { readonly source: string; readonly totals: Reader | undefined }>();
let partsRead = 0;

/** What a worker keeps of one registry for one channel. */
export class SharedRegistry {
  /** The functions that `shareRegistry` gave and that have not been called yet. */
  readonly stops = new Set<() => unknown>();
  private readonly deltas: Reader | undefined;

  constructor(private readonly registry: Registry<AnySketch>) {
    const readable = isCurrent(registry) ? registry : undefined;
    this.deltas = readable?.open({ temporality: 'delta', drains: true, isWhole: true });
    if (identities.has(registry)) return;
    identities.set(registry, {
      source: randomId(),
      totals: readable?.open({ temporality: 'cumulative', isWhole: true }),
    });
  }

  /** Gives all values to `send`, or with `drain` those since the last such call. */
  *read(drain: boolean, send: (part: WorkerPart) => void): Steps {
    const { registry } = this;
    const { source, totals } = identities.get(registry) ?? {};
    const reader = drain ? this.deltas : totals;
    if (!reader) {
      const { startTime } = registry;
      const contents = contentsOf((drain ? registry.drain() : registry).toBytes());
      return send({ contents: { time: Date.now(), ...contents, startTime }, source, sequence: ++partsRead });
    }
    for (const part of yield* reader.read(SERIES_PER_PART)) {
      const generations = part.series.map(({ startTime = 0 }) => startTime);
      const info = { source, sequence: ++partsRead, generations, resting: part.areEvicted, idleMs: part.idleMs };
      yield send({ contents: contentsOfPart(part), ...info });
    }
  }

  close(): void {
    this.deltas?.close();
  }
}
