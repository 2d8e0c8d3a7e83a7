import type { AnySketch } from '@ogive/core';
import type { TrackedSeries } from './tracked-series.js';

/**
 * Which series are idle, and what becomes of those that have given up their place. One that has totals
 * rests, so that a drain still gets them and they go on if it returns. Past a limit the oldest are forgotten.
 * All stay findable while a user keeps their sketch, so that a series never has two.
 */
export class IdleSeries<S extends AnySketch> {
  /** By key, oldest first. */
  readonly resting = new Map<string, TrackedSeries<S>>();
  /** Those that have a place, the one used longest ago first. */
  readonly byUse = new Set<TrackedSeries<S>>();
  private readonly kept = new Map<string, WeakRef<TrackedSeries<S>>>();
  private sweepAt = 0;

  constructor(
    private readonly idleMs: number,
    private readonly maxResting: number,
  ) {}

  used(series: TrackedSeries<S>, time: number): void {
    series.lastUsed = time;
    this.byUse.delete(series);
    this.byUse.add(series);
  }

  isIdle(series: TrackedSeries<S>, time: number): boolean {
    return time - series.lastUsed >= this.idleMs && series.recent?.isEmptyAt(time) !== false;
  }

  /** The series of this key that has given up its place. */
  find(key: string): TrackedSeries<S> | undefined {
    return this.resting.get(key) ?? this.kept.get(key)?.deref();
  }

  /** Takes `series`, unless that would lose values which someone is still to have. */
  retire(series: TrackedSeries<S>): boolean {
    if (series.isOwed || series.hasTotals) {
      const [oldest] = this.resting.size >= this.maxResting ? this.resting.values() : [];
      if (oldest?.isOwed) return false;
      if (oldest?.hasTotals) this.forget(oldest);
      else if (oldest) this.release(oldest);
      this.resting.set(series.key, series);
    } else {
      this.release(series);
    }
    this.byUse.delete(series);
    series.recent?.clear();
    series.tickEnded();
    return true;
  }

  /** Lets go of those that rest and have nothing left to give. */
  releaseEmpty(): void {
    for (const series of this.resting.values()) if (!series.hasTotals && !series.isOwed) this.release(series);
  }

  remove(series: TrackedSeries<S>): void {
    this.byUse.delete(series);
    this.resting.delete(series.key);
    this.kept.delete(series.key);
  }

  private forget(series: TrackedSeries<S>): void {
    const { timeline } = series.owner;
    timeline.forgottenAt = timeline.wallTime();
    series.forget();
    this.release(series);
  }

  private release(series: TrackedSeries<S>): void {
    this.resting.delete(series.key);
    this.kept.set(series.key, new WeakRef(series));
    if (this.kept.size < this.sweepAt) return;
    for (const [key, reference] of this.kept) if (!reference.deref()) this.kept.delete(key);
    this.sweepAt = 2 * this.kept.size + 64;
  }
}
