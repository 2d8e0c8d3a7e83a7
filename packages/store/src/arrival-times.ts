// A sender whose clock cannot be trusted says how old its batch is. That gives a slightly different time at each
// try, and a repeat is known only in the window of the first. So the first estimate is kept, and holds for all tries.
import { MINUTE, REVISION_MS, type Settings, startOf, tooBusy, tooLate } from './settings.js';
import { Watermark } from './watermark.js';

/** The most by which a retry's estimate may be later than the first, as when it is slower on its way. */
export const LEEWAY_MS = 2 * MINUTE;

/** How long a batch's time is kept: as long as it can come again, or be revised. */
export function keepingMs({ windowMs, lateMs }: Settings): number {
  return windowMs + Math.max(lateMs, REVISION_MS) + LEEWAY_MS;
}

/** The times given to batches, in one process. */
export class ArrivalTimes {
  /** Times before this may have been forgotten. */
  readonly floor = new Watermark(() => this.settings.now() - LEEWAY_MS - MINUTE);
  /** By batch id. */
  readonly times = new Map<string, number>();
  private readonly idsByMinute = new Map<number, string[]>();

  /** `safeNow` is the time by which times are forgotten. */
  constructor(
    private readonly settings: Settings,
    private readonly safeNow = settings.now,
  ) {}

  /** `now` is the time from which the `estimate` was reckoned. */
  timeOf(id: string, estimate: number, now = this.settings.now()): number {
    const known = this.times.get(id);
    if (known !== undefined) return known;
    const { maxReceipts } = this.settings;
    if (this.times.size >= maxReceipts || !this.idsByMinute.has(startOf(estimate, MINUTE))) this.tidy();
    if (estimate < Math.max(this.floor.time, now - keepingMs(this.settings)) + LEEWAY_MS) {
      throw tooLate(estimate, this.settings);
    }
    if (this.times.size >= maxReceipts) throw tooBusy(this.settings);
    this.restore(id, estimate);
    return estimate;
  }

  restore(id: string, time: number): void {
    const minute = startOf(time, MINUTE);
    this.times.set(id, time);
    if (!this.idsByMinute.get(minute)?.push(id)) this.idsByMinute.set(minute, [id]);
  }

  /** Forgets the times that are due, and when full the oldest too, but never so many that new batches would be late. */
  tidy(): void {
    const [now, safeNow] = [this.settings.now(), this.safeNow()];
    for (const [minute, ids] of [...this.idsByMinute].sort(([a], [b]) => a - b)) {
      const isFull = this.times.size >= this.settings.maxReceipts;
      if (minute + MINUTE > (isFull ? now - LEEWAY_MS - MINUTE : safeNow - keepingMs(this.settings))) break;
      for (const id of ids) this.times.delete(id);
      this.idsByMinute.delete(minute);
      this.floor.raise(minute + MINUTE);
    }
  }
}
