import { type Clock, inBackground, MAX_DELAY_MS, type Timer } from '../clock.js';

interface Listener {
  tickEnded(): void;
}

/**
 * Cuts time into ticks, and tells whoever asked for the time when that tick is over. Until then they need
 * no clock. With nobody to tell there is no timer, so an unused registry is garbage like any other object.
 */
export class Ticker {
  private readonly listeners = new Set<Listener>();
  private timer: Timer | undefined;
  private end = 0;

  constructor(
    private readonly now: Clock,
    private readonly tickMs: number,
  ) {}

  /** The time. A tick that it shows to be over ends now, since a timer can be late. */
  read(): number {
    const time = this.now();
    if (time >= this.end && this.listeners.size > 0) this.endTick();
    return time;
  }

  /** The time, for a `listener` that is told when this tick ends. */
  readFor(listener: Listener): number {
    const time = this.read();
    if (this.listeners.size === 0) {
      this.end = (Math.floor(time / this.tickMs) + 1) * this.tickMs;
      this.timer = inBackground(setTimeout(() => this.endTick(), Math.min(this.end - time, MAX_DELAY_MS)));
    }
    this.listeners.add(listener);
    return time;
  }

  private endTick(): void {
    clearTimeout(this.timer);
    for (const listener of this.listeners) listener.tickEnded();
    this.listeners.clear();
  }
}
