import { type Clock, checkClock, steady } from '../clock.js';

/** What the series of one registry know of time. */
export class RegistryTimeline {
  /** The time of the last drain, by any reader. */
  drainedAt: number | undefined = undefined;
  /** When a series last lost its totals. */
  lastRestart = Number.NEGATIVE_INFINITY;
  /** The time for windows and idleness, which never falls. */
  readonly steadyTime: Clock;
  private readonly clock: Clock;
  private latestStart = Number.NEGATIVE_INFINITY;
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

  /** Notes that a reader was given `start` as a start time. */
  handedOut(start: number): number {
    this.latestStart = Math.max(this.latestStart, start);
    return start;
  }

  /** A start time that no reader has seen, even within one millisecond: a changed one is how readers see a restart. */
  restart(): number {
    this.lastRestart = Math.max(this.wallTime(), this.latestStart + 1);
    return this.lastRestart;
  }
}
