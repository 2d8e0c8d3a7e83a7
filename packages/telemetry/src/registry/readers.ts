import type { AnySketch } from '@ogive/core';
import type { Steps } from '../pacing.js';
import type { Contents } from '../registry-format.js';
import type { Series } from '../series.js';
import type { SeriesTable } from './series-table.js';
import type { TrackedSeries } from './tracked-series.js';

/** A part of this many series takes a few milliseconds at most to write or to merge. */
const SERIES_PER_PART = 16;

/** What exporters and `gather` read of a registry. Each goes in steps, so that it need not hold the event loop. */
export class Readers<S extends AnySketch> {
  /** Whether some reader needs totals that only rise, so that what a drain takes is kept for it. */
  needTotals = false;
  private lastLostDrain: number | undefined;

  constructor(private readonly table: SeriesTable<S>) {}

  /** By the registry's own clock, as its start times are. */
  now(): number {
    return this.table.timeline.wallTime();
  }

  keepTotals(): void {
    if (!this.needTotals) this.lastLostDrain = this.table.timeline.drainedAt;
    this.needTotals = true;
  }

  /** Each series with all of its values since `keepTotals`, those that were drained included. */
  *totals(): Steps<Series<S>[]> {
    this.keepTotals();
    const isDrained = this.table.timeline.drainedAt !== undefined;
    const totals: Series<S>[] = [];
    for (const series of yield* this.listed()) {
      totals.push(isDrained ? series.total(this.lastLostDrain) : series.view);
      yield;
    }
    return totals;
  }

  /** Gives a function whose result is what was added since it was last called. The registry keeps all that it has. */
  follow(): () => Steps<Series[]> {
    const { table } = this;
    let since = table.timeline.startTime;
    table.follow(take);
    return take;

    function* take(): Steps<Series[]> {
      const endTime = Math.max(table.timeline.wallTime(), since);
      const times = { startTime: since, endTime };
      since = endTime;
      const taken: Series[] = [];
      const time = table.timeline.steadyTime();
      for (const series of table.all) {
        const sketch = series.takeUnseen(take);
        if (sketch) taken.push({ ...series.view, sketch, ...times });
        table.retireIfBlank(series, time);
        yield;
      }
      return taken;
    }
  }

  contents(series: readonly TrackedSeries<S>[]): Contents {
    const { timeline } = this.table;
    const { window, startTime } = timeline;
    return { records: series.map((each) => each.record()), window, startTime, time: timeline.wallTime() };
  }

  /** Passes all series to `send`, a few at a time. With `drain`, they are emptied, windows and all. */
  *handOver(drain: boolean, send: (part: Contents, isResting: boolean) => void): Steps {
    const { timeline } = this.table;
    const { startTime } = timeline;
    if (drain) timeline.drainedAt = timeline.wallTime();
    yield* this.listed();
    const groups = [[...this.table.listed.values()], this.table.resting];
    for (const [place, group] of groups.entries()) {
      // Even an empty registry has a start time and a window to tell of.
      for (let first = 0; first < group.length || first + place === 0; first += SERIES_PER_PART) {
        const part = group.slice(first, first + SERIES_PER_PART).filter(({ hasValues }) => hasValues || !drain);
        send({ ...this.contents(part), startTime }, place > 0 && !drain);
        for (const series of drain ? part : []) {
          series.drain(this.needTotals);
          series.recent?.clear();
        }
        yield;
      }
    }
  }

  private *listed(): Steps<TrackedSeries<S>[]> {
    const time = this.table.timeline.steadyTime();
    for (const series of [...this.table.listed.values()]) {
      this.table.retireIfBlank(series, time);
      yield;
    }
    return [...this.table.listed.values()];
  }
}
