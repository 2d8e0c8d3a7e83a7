import { type Clock, checkClock, steady } from '../clock.js';
import type { Generation } from './tracked-series.js';

/** What the series of one registry know of time. */
export class Timeline {
  /** The last drain, by any reader. */
  drainedAt: number | undefined = undefined;
  generation: Generation = { number: 0, startTime: Number.NEGATIVE_INFINITY };
  /** The time for windows and idleness, which never falls. */
  readonly steadyTime: Clock;
  private readonly clock: Clock;
  /** At module level in workerd (2026-12), `Date.now()` is 0. The origin is then the first true time. */
  private knownOrigin: number | undefined;

  constructor(now: unknown, isTimed: boolean) {
    this.clock = checkClock(now);
    this.steadyTime = isTimed ? steady(this.clock) : () => 0;
    const time = this.wallTime();
    this.knownOrigin = time === 0 && now === undefined ? undefined : time;
  }

  get hasOrigin(): boolean {
    return this.knownOrigin !== undefined;
  }

  /** When the values began, by the wall clock. */
  get origin(): number {
    this.knownOrigin ??= this.wallTime() || undefined;
    return this.knownOrigin ?? 0;
  }

  set origin(time: number) {
    if (time !== 0 || this.hasOrigin) this.knownOrigin = time;
  }

  get startTime(): number {
    return this.drainedAt ?? this.origin;
  }

  wallTime(): number {
    return Math.floor(this.clock());
  }

  nextGeneration(): Generation {
    this.generation = { number: this.generation.number + 1, startTime: this.wallTime() };
    return this.generation;
  }
}
