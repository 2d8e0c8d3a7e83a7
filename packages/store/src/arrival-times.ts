// A sender whose clock cannot be trusted says how old its batch is. That gives a slightly different time at each
// try, and a repeat is known only in the window of the first. So the first estimate is kept, and holds for all tries.
import { CompactMap } from './compact-map.js';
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
  /** The times of each minute, by batch id. */
  private readonly byMinute = new Map<number, CompactMap<number>>();
  private size = 0;

  /** `safeNow` is the time by which times are forgotten. `onNew` is told of each time that is given. */
  constructor(
    private readonly settings: Settings,
    private readonly safeNow = settings.now,
    private readonly onNew?: (id: string, time: number) => void,
  ) {}

  /**
   * The time of the batch `id`: the first `estimate` that was given for it. `now` is the time from which the estimate
   * was reckoned.
   */
  timeOf(id: string, estimate: number, now = this.settings.now()): number {
    const known = CompactMap.find(this.byMinute.values(), id);
    if (known !== undefined) return known;
    const { maxReceipts } = this.settings;
    if (this.size >= maxReceipts || !this.byMinute.has(startOf(estimate, MINUTE))) this.tidy();
    if (estimate < Math.max(this.floor.time, now - keepingMs(this.settings)) + LEEWAY_MS) {
      throw tooLate(estimate, this.settings);
    }
    if (this.size >= maxReceipts) throw tooBusy(this.settings);
    this.restore(id, estimate);
    this.onNew?.(id, estimate);
    return estimate;
  }

  restore(id: string, time: number): void {
    const minute = startOf(time, MINUTE);
    const times = this.byMinute.get(minute) ?? new CompactMap<number>();
    this.byMinute.set(minute, times);
    this.size -= times.size;
    times.set(id, time);
    this.size += times.size;
  }

  entries(): [id: string, time: number][] {
    return [...this.byMinute.values()].flatMap((times) => times.entries());
  }

  /** Forgets the times that are due, and when full the oldest too, but never so many that new batches would be late. */
  tidy(): void {
    const [now, safeNow] = [this.settings.now(), this.safeNow()];
    for (const [minute, { size }] of [...this.byMinute].sort(([a], [b]) => a - b)) {
      const isFull = this.size >= this.settings.maxReceipts;
      if (minute + MINUTE > (isFull ? now - LEEWAY_MS - MINUTE : safeNow - keepingMs(this.settings))) break;
      this.size -= size;
      this.byMinute.delete(minute);
      this.floor.raise(minute + MINUTE);
    }
  }
}
