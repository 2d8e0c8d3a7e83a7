import type { AnySketch } from '@ogive/core';
import { randomId } from '../batch-format.js';
import { contentsOfPart, type Reader } from '../collect/reading.js';
import type { Steps } from '../pacing.js';
import { contentsOf, isCurrent, type Registry } from '../registry.js';
import type { WorkerPart } from './protocol.js';

const SERIES_PER_PART = 16;

/** A registry's `source` is the user's to choose, so it may be the same in a worker and its successor. */
const sources = new WeakMap<object, string>();

/** What a worker keeps of one registry for one channel. */
export class SharedRegistry {
  /** The functions that `shareRegistry` gave and that have not been called yet. */
  readonly stops = new Set<() => unknown>();
  /** None for a registry of an earlier release. */
  private readonly readers: [totals: Reader, deltas: Reader] | [] = [];

  constructor(private readonly registry: Registry<AnySketch>) {
    if (!isCurrent(registry)) return;
    if (!sources.has(registry)) sources.set(registry, randomId());
    const totals = registry.open({ temporality: 'cumulative', isWhole: true });
    this.readers = [totals, registry.open({ temporality: 'delta', drains: true, isWhole: true })];
  }

  /** Gives all values to `send`, or with `drain` those since the last such call. */
  *read(drain: boolean, send: (part: WorkerPart) => void): Steps {
    const { registry } = this;
    const reader = this.readers[Number(drain)];
    if (!reader) {
      const { startTime } = registry;
      const contents = contentsOf((drain ? registry.drain() : registry).toBytes());
      return send({ contents: { time: Date.now(), ...contents, startTime } });
    }
    for (const part of yield* reader.read(SERIES_PER_PART)) {
      const [contents, generations] = [contentsOfPart(part), part.series.map(({ startTime = 0 }) => startTime)];
      yield send({
        contents,
        source: sources.get(registry),
        generations,
        resting: part.areEvicted,
        idleMs: part.idleMs,
      });
    }
  }

  close(): void {
    for (const reader of this.readers) reader.close();
  }
}
