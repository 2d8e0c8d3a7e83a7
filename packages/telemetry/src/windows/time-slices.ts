import { type AnySketch, type BufferBudget, mergeAll, useBudget } from '@ogive/core/parts';
import type { StoredSlice } from '../registry-format.js';
import type { Window } from './window-options.js';

interface ClosedSlice {
  /** When the slice began, in slices since time 0. Only one from another registry has a fraction. */
  readonly start: number;
  readonly bytes: Uint8Array;
}

/** A slice that weighs less than this is left out, so that no weight underflows. */
const LEAST_WEIGHT = 1e-150;

/** The values of the last `windowMs`, with a sketch for each slice of time. The times given must never fall. */
export class TimeSlices<S extends AnySketch = AnySketch> {
  /** A snapshot that must be given each new value too. A question makes it, so a window that is never asked has none. */
  live: S | undefined = undefined;
  /** The open slice and `live`, in one list that is kept, since a registry asks for it at each value. */
  private receivers: S[] | undefined = undefined;
  /** When `live` stops being right, in slices since time 0. */
  private liveEnd = 0;
  private readonly sliceMs: number;
  private open: S | undefined = undefined;
  private openStart = Number.NEGATIVE_INFINITY;
  /** The slices that have ended, kept as bytes, which are a third of a sketch's size. */
  private closed: readonly ClosedSlice[] = [];

  constructor(
    private readonly window: Window,
    private readonly create: () => S,
    private readonly buffers?: BufferBudget,
  ) {
    this.sliceMs = window.windowMs / window.slices;
  }

  /** The sketch that takes the values of `time`. */
  sketchAt(time: number): S {
    const start = Math.floor(time / this.sliceMs);
    return this.open && start === this.openStart ? this.open : this.openSlice(start, time);
  }

  /** Every sketch that must get the values of `time`. */
  receiversAt(time: number): readonly S[] {
    const open = this.sketchAt(time);
    this.receivers ??= this.live ? [open, this.live] : [open];
    return this.receivers;
  }

  /** The sketch that answers for the window at `time`. Asking changes no slice. */
  liveAt(time: number, halfLifeMs?: number): S {
    const place = time / this.sliceMs;
    if (this.live && place < this.liveEnd) return this.live;
    // A slice from another registry can expire in the middle of one of these.
    const expiries = this.closed.map(({ start }) => start + this.window.slices).filter((end) => end > place);
    this.live = this.snapshot(time, halfLifeMs, true);
    this.receivers = undefined;
    this.liveEnd = expiries.reduce((first, end) => Math.min(first, end), Math.floor(place) + 1);
    return this.live;
  }

  dropLive(): void {
    this.live = this.receivers = undefined;
  }

  isEmptyAt(time: number): boolean {
    return !this.counts(this.openStart, time) && !this.closed.some(({ start }) => this.counts(start, time));
  }

  /**
   * A new sketch of the values that count at `time`. With `halfLifeMs`, an older slice weighs less. Unless it
   * `leavesBuffer`, it flushes the open slice, which changes how that summarizes later values.
   */
  snapshot(time: number, halfLifeMs?: number, leavesBuffer = false): S {
    const weighted = ({ start, bytes }: ClosedSlice): (S | Uint8Array)[] => {
      if (halfLifeMs === undefined) return [bytes];
      const weight = 0.5 ** (((Math.floor(time / this.sliceMs) - start) * this.sliceMs) / halfLifeMs);
      return weight < LEAST_WEIGHT ? [] : [mergeAll<S>([bytes]).scale(weight) as S];
    };
    const isCurrent = Math.floor(time / this.sliceMs) === this.openStart;
    const open = (leavesBuffer ? this.open?.clone() : this.open) as S | undefined;
    const older = isCurrent || !open ? this.closed : [...this.closed, { start: this.openStart, bytes: open.toBytes() }];
    const first = (isCurrent && open) || this.create();
    return mergeAll([first, ...older.filter(({ start }) => this.counts(start, time)).flatMap(weighted)]);
  }

  /** The slices that count at `time`, as they are stored. */
  slices(time: number): StoredSlice[] {
    return [...this.closed, ...this.openAsClosed()]
      .filter(({ start }) => this.counts(start, time))
      .map(({ start, bytes }) => ({ age: Math.max(time - start * this.sliceMs, 0), bytes }));
  }

  /** The age at `time` of the slice that holds an earlier `moment`. */
  ageOfSlice(moment: number, time: number): number {
    return time - Math.floor(moment / this.sliceMs) * this.sliceMs;
  }

  /** Checks `slices` of another registry, and gives the function that adds them. */
  prepareMerge(slices: readonly StoredSlice[], time: number): () => void {
    const checked = slices.map(({ age, bytes }) => ({
      start: (time - age) / this.sliceMs,
      bytes: mergeAll([this.create(), bytes]).toBytes(),
    }));
    const closed = this.closedWith(checked, time);
    return () => {
      this.closed = closed;
      this.dropLive();
    };
  }

  scale(factor: number): void {
    this.open?.scale(factor);
    this.dropLive();
    this.closed = this.closed.map(({ start, bytes }) => ({ start, bytes: mergeAll([bytes]).scale(factor).toBytes() }));
  }

  clear(): void {
    this.open?.flush();
    this.open = undefined;
    this.openStart = Number.NEGATIVE_INFINITY;
    this.closed = [];
    this.dropLive();
  }

  private openSlice(start: number, time: number): S {
    const sketch = this.create();
    if (this.buffers) useBudget(sketch, this.buffers);
    this.closed = this.closedWith(this.openAsClosed(), time);
    this.open?.flush();
    this.open = sketch;
    this.openStart = start;
    this.receivers = undefined;
    if (start >= this.liveEnd) this.dropLive();
    return sketch;
  }

  private openAsClosed(): ClosedSlice[] {
    return this.open ? [{ start: this.openStart, bytes: this.open.toBytes() }] : [];
  }

  /** Slices of about the same time become one, so their number does not grow with that of the workers. */
  private closedWith(others: readonly ClosedSlice[], time: number): ClosedSlice[] {
    const closed = this.closed.filter(({ start }) => this.counts(start, time));
    for (const other of others.filter(({ start }) => this.counts(start, time))) {
      const place = closed.findIndex(({ start }) => Math.abs(start - other.start) < 0.5);
      if (place < 0) closed.push(other);
      else closed[place] = { ...closed[place], bytes: mergeAll([closed[place].bytes, other.bytes]).toBytes() };
    }
    return closed;
  }

  private counts(start: number, time: number): boolean {
    return time / this.sliceMs - start < this.window.slices;
  }
}
