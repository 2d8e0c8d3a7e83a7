import { type Addition, type AnySketch, mergeAll } from '@ogive/core';
import type { Slice } from '../registry-format.js';
import type { Window } from '../window-options.js';

interface ClosedSlice {
  readonly start: number;
  readonly bytes: Uint8Array;
}

/** The values of one series that still count, by slice of time. Times are those of the registry's steady clock. */
export class RecentValues {
  private readonly sliceMs: number;
  /** That of the slice which takes what is added. */
  private start = Number.NEGATIVE_INFINITY;
  private open: AnySketch | undefined = undefined;
  /** As bytes, which are a third of the size. The list is replaced, never changed. */
  private closed: readonly ClosedSlice[] = [];

  constructor(
    private readonly window: Window,
    private readonly series: { emptySketch(): AnySketch },
  ) {
    this.sliceMs = window.windowMs / window.slices;
  }

  isOpenAt(time: number): boolean {
    return this.startAt(time) === this.start;
  }

  isEmptyAt(time: number): boolean {
    return !this.counts(this.start, time) && !this.closed.some(({ start }) => this.counts(start, time));
  }

  openAt(time: number): void {
    const { start, open } = this;
    this.closed = this.closedWith(open ? [{ start, bytes: open.toBytes() }] : [], time);
    this.start = this.startAt(time);
    this.open = undefined;
  }

  add(repeat: Addition): void {
    this.open ??= this.series.emptySketch();
    repeat(this.open);
    this.open.flush();
  }

  /** Checks `slices` of another registry, and gives the function that adds them. */
  prepare(slices: readonly Slice[], time: number): () => void {
    const checked = slices.map(({ age, bytes }) => ({
      start: time - age,
      bytes: mergeAll([this.series.emptySketch(), bytes]).toBytes(),
    }));
    const closed = this.closedWith(checked, time);
    return () => {
      this.closed = closed;
    };
  }

  /** The age at `time` of the slice that holds an earlier `moment`. */
  ageOfSlice(moment: number, time: number): number {
    return time - this.startAt(moment);
  }

  slices(time: number): Slice[] {
    const open = this.open ? [{ start: this.start, bytes: this.open.toBytes() }] : [];
    return [...this.closed, ...open]
      .filter(({ start }) => this.counts(start, time))
      .map(({ start, bytes }) => ({ age: time - start, bytes }));
  }

  snapshot(time: number): AnySketch {
    const closed = this.closed.filter(({ start }) => this.counts(start, time)).map(({ bytes }) => bytes);
    const open = this.open && this.counts(this.start, time) ? this.open : this.series.emptySketch();
    return closed.length > 0 ? mergeAll([open, ...closed]) : open.clone();
  }

  scale(factor: number): void {
    this.open?.scale(factor);
    this.closed = this.closed.map(({ start, bytes }) => ({ start, bytes: mergeAll([bytes]).scale(factor).toBytes() }));
  }

  clear(): void {
    Object.assign(this, { start: Number.NEGATIVE_INFINITY, open: undefined, closed: [] });
  }

  clone(): RecentValues {
    return Object.assign(new RecentValues(this.window, this.series), this, { open: this.open?.clone() });
  }

  /** Slices of about the same time become one, so their number does not grow with that of the workers. */
  private closedWith(others: readonly ClosedSlice[], time: number): ClosedSlice[] {
    const closed = this.closed.filter(({ start }) => this.counts(start, time));
    for (const other of others.filter(({ start }) => this.counts(start, time))) {
      const place = closed.findIndex(({ start }) => Math.abs(start - other.start) < this.sliceMs / 2);
      if (place < 0) closed.push(other);
      else closed[place] = { ...closed[place], bytes: mergeAll([closed[place].bytes, other.bytes]).toBytes() };
    }
    return closed;
  }

  private startAt(time: number): number {
    return Math.floor(time / this.sliceMs) * this.sliceMs;
  }

  private counts(start: number, time: number): boolean {
    return time - start < this.window.windowMs;
  }
}
