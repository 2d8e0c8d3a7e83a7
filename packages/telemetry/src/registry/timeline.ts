import { type Clock, steady } from '../clock.js';
import type { Window } from '../window-options.js';
import { Ticker } from './ticker.js';

/** When a series last had a value is known to within `idleMs` over this. */
const TICKS_TO_IDLE = 8;

/** What the series of one registry know of time. */
export class Timeline {
  /** When the values began, by the wall clock. */
  origin: number;
  /** The last drain. */
  drainedAt: number | undefined = undefined;
  /** The last time that a series lost its totals. One made later may be its successor, so it starts no earlier. */
  forgottenAt = Number.NEGATIVE_INFINITY;
  /** Only where a window or `idleMs` needs one. */
  readonly ticker: Ticker | undefined;

  constructor(
    private readonly clock: Clock,
    readonly window: Window | undefined,
    idleMs: number | undefined,
  ) {
    this.origin = this.wallTime();
    const sliceMs = window && window.windowMs / window.slices;
    const longest = idleMs === undefined ? sliceMs : idleMs / TICKS_TO_IDLE;
    // Whole ticks fill a slice, so that each slice begins with one.
    const tickMs = sliceMs && longest ? sliceMs / Math.ceil(sliceMs / longest) : longest;
    this.ticker = tickMs ? new Ticker(steady(clock), tickMs) : undefined;
  }

  get startTime(): number {
    return this.drainedAt ?? this.origin;
  }

  wallTime(): number {
    return Math.floor(this.clock());
  }

  /** The time for windows and idleness, which never falls. */
  steadyTime(): number {
    return this.ticker?.read() ?? 0;
  }
}
