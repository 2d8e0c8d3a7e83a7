import type { BatchData, SeriesRecord } from '@ogive/telemetry';
import { CompactMap } from './compact-map.js';
import { batchId, MAX_RANGES_LENGTH, tooScattered, uncounted, weightOf, withRange } from './deduplication-keys.js';
import { type Settings, startOf, tooBusy, tooLate } from './settings.js';
import { Watermark } from './watermark.js';

interface WindowKeys {
  /** The counted ranges, by batch id. */
  readonly dedupKeys: CompactMap<string>;
  weight: number;
}

/** A payload that the deduplication table has accepted. */
export interface AcceptedPayload {
  readonly start: number;
  readonly id: string;
  readonly before: string;
  readonly counted: string;
  readonly weight: number;
  /** The payload's series that were not counted before. */
  readonly records: readonly SeriesRecord[];
}

/**
 * The deduplication keys of a store in one process. A window whose keys are gone accepts no batches, so none counts
 * twice.
 */
export class DeduplicationTable {
  /** Windows that start before this have lost their deduplication keys. */
  readonly closedBefore = new Watermark(() => startOf(this.settings.now(), this.settings.windowMs));
  /** The deduplication keys of each window, by the window's start. */
  readonly byWindow = new Map<number, WindowKeys>();
  closedEarlyBefore = Number.NEGATIVE_INFINITY;
  private weight = 0;

  constructor(private readonly settings: Settings) {}

  isClosed(start: number): boolean {
    return start < this.closedBefore.time;
  }

  /** Whether the window was closed before its time, to make room. Its web vitals are then final. */
  isEarly(start: number): boolean {
    return start < this.closedEarlyBefore && this.isClosed(start);
  }

  /** Notes a payload for the window at `start`, or gives nothing for a repeat. */
  enter(data: BatchData, start: number): AcceptedPayload | undefined {
    if (this.isClosed(start)) throw tooLate(data.time, this.settings);
    const id = batchId(data);
    const before = this.byWindow.get(start)?.dedupKeys.get(id) ?? '';
    const records = uncounted(data, before);
    if (records.length === 0 || (before !== '' && data.revision !== undefined)) return undefined;
    if (before.length > MAX_RANGES_LENGTH) throw tooScattered();
    this.makeRoom(start);
    const entry = { start, id, before, counted: withRange(before, data), weight: weightOf(data), records };
    this.restore(entry);
    return entry;
  }

  restore({ start, id, counted, weight }: Omit<AcceptedPayload, 'before' | 'records'>): void {
    const keys = this.byWindow.get(start) ?? { dedupKeys: new CompactMap<string>(), weight: 0 };
    this.byWindow.set(start, keys);
    keys.dedupKeys.set(id, counted);
    keys.weight += weight;
    this.weight += weight;
  }

  /** Takes back the latest entry of its batch, which could not be stored. */
  undo({ start, id, before, weight }: AcceptedPayload): void {
    if (!this.byWindow.has(start)) return;
    this.restore({ start, id, counted: before, weight: -weight });
  }

  /** Forgets the windows that take no more batches at the time `now`, and gives the start below which they lie. */
  tidy(now: number): number {
    const { windowMs, lateMs } = this.settings;
    return this.forgetBefore(Math.max(this.closedBefore.time, Math.floor(now - windowMs - lateMs) + 1));
  }

  /** Forgets the keys of the windows before `firstOpen`. Those windows stay closed, even if `lateMs` is raised. */
  private forgetBefore(firstOpen: number): number {
    for (const [start, { weight }] of this.byWindow) {
      if (start >= firstOpen) continue;
      this.closedBefore.raise(start + this.settings.windowMs);
      this.byWindow.delete(start);
      this.weight -= weight;
    }
    return firstOpen;
  }

  /**
   * Closes old windows to make room for keys. only windows that have ended can close, and only those before the one at
   * `start`.
   */
  makeRoom(start: number): void {
    const { maxReceipts, windowMs, now } = this.settings;
    if (this.weight < maxReceipts) return;
    for (const oldest of [...this.byWindow.keys()].sort((a, b) => a - b)) {
      if (this.weight < maxReceipts || oldest >= start || oldest + windowMs > now()) break;
      this.closedEarlyBefore = this.forgetBefore(oldest + windowMs);
    }
    if (this.weight >= maxReceipts) throw tooBusy(this.settings);
  }
}
