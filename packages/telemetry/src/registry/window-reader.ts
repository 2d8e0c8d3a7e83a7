import { type AnySketch, type BufferBudget, useBudget } from '@ogive/core';
import type { Slice, TimedRecord } from '../registry-format.js';
import type { TrackedSeries } from '../series/tracked-series.js';
import { TimeSlices } from '../windows/time-slices.js';
import type { Window } from '../windows/window-options.js';
import type { Change, Commit, Reader } from './reader.js';

/** Each series' recent values. */
export class WindowReader implements Reader {
  readonly hasMirrors = true;
  /** Weak, since a merge that fails leaves a series that was never added. */
  private readonly windows = new WeakMap<TrackedSeries, TimeSlices>();

  constructor(
    private readonly window: Window,
    private readonly buffers: BufferBudget,
  ) {}

  snapshot(series: TrackedSeries, time: number): AnySketch {
    return this.windows.get(series)?.snapshot(time) ?? series.emptySketch();
  }

  slices(series: TrackedSeries, time: number): Slice[] {
    return this.windows.get(series)?.slices(time) ?? [];
  }

  isEmptyAt(series: TrackedSeries, time: number): boolean {
    return this.windows.get(series)?.isEmptyAt(time) ?? true;
  }

  mirrorOf(series: TrackedSeries, time: number): AnySketch {
    return this.windowOf(series).sketchAt(time);
  }

  prepareMerge(series: TrackedSeries, records: readonly TimedRecord[], time: number, lagMs: number): Commit {
    const window = this.windowOf(series);
    const slicesOf = ({ bytes, slices }: TimedRecord): Slice[] =>
      slices?.map(({ age, bytes }) => ({ age: age + lagMs, bytes })) ?? [
        { age: window.ageOfSlice(time - lagMs, time), bytes },
      ];
    return window.prepareMerge(records.flatMap(slicesOf), time);
  }

  changed(series: TrackedSeries, change: Change): void {
    if (typeof change === 'number') this.windows.get(series)?.scale(change);
    else this.windows.get(series)?.clear();
  }

  private windowOf(series: TrackedSeries): TimeSlices {
    let window = this.windows.get(series);
    if (!window) {
      window = new TimeSlices(this.window, () => {
        const sketch = series.emptySketch();
        useBudget(sketch, this.buffers);
        return sketch;
      });
      this.windows.set(series, window);
    }
    return window;
  }
}
