import type { AnySketch } from '@ogive/core';
import type { TrackedSeries } from './tracked-series.js';

/**
 * A series' way out of a registry with `idleMs`. An *active* one that is idle is *evicted*: it no longer counts towards
 * `maxSeries`, and keeps its values. Past a limit the oldest is *forgotten*: its totals are gone, and it stays
 * findable only while someone holds it, so that a series never has two sketches.
 */
export class EvictionQueue<S extends AnySketch> {
  /** The active series, least recently used first. */
  readonly byUse = new Set<TrackedSeries<S>>();
  /** By key, oldest first. */
  readonly evicted = new Map<string, TrackedSeries<S>>();
  private readonly forgotten = new Map<string, WeakRef<TrackedSeries<S>>>();
  private sweepAt = 0;

  /** The series of `key` that is not active. */
  find(key: string): TrackedSeries<S> | undefined {
    return this.evicted.get(key) ?? this.forgotten.get(key)?.deref();
  }

  used(series: TrackedSeries<S>): void {
    this.byUse.delete(series);
    this.byUse.add(series);
  }

  evict(series: TrackedSeries<S>): void {
    this.byUse.delete(series);
    this.evicted.set(series.key, series);
  }

  forget(series: TrackedSeries<S>): void {
    this.evicted.delete(series.key);
    this.forgotten.set(series.key, new WeakRef(series));
    if (this.forgotten.size < this.sweepAt) return;
    for (const [key, reference] of this.forgotten) if (!reference.deref()) this.forgotten.delete(key);
    this.sweepAt = 2 * this.forgotten.size + 64;
  }

  remove(series: TrackedSeries<S>): void {
    this.byUse.delete(series);
    this.evicted.delete(series.key);
    this.forgotten.delete(series.key);
  }
}
