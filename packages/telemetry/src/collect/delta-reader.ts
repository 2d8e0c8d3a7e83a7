import { type AnySketch, mergeAll } from '@ogive/core/parts';
import { admitForgotten } from '../limits.js';
import { addVariant, type Variants } from '../merge-compatible.js';
import type { Steps } from '../pacing.js';
import type { DrainBacklog, SliceMirror } from '../series/scope.js';
import { parseKey } from '../series/series.js';
import type { SeriesTable } from '../series/series-table.js';
import type { Commit, TrackedSeries } from '../series/tracked-series.js';
import { inGroups, type Part, type Reader, type ReaderOptions, type Reading } from './reading.js';

/** Unread values, and the function that marks them as read. */
type Taken = Pick<Reading, 'name' | 'tags' | 'key' | 'sketch' | 'exemplars' | 'slices'> & { readonly commit: Commit };

/** Gives the values since its last read. Once closed, one that drains gives what the series' sketches hold. */
export class DeltaReader implements Reader {
  private readonly backlog: DrainBacklog = new WeakMap();
  /**
   * A copy of each value. A reader that does not drain keeps its unread values here. One that drains keeps their time
   * slices, from its first read that gives slices.
   */
  private mirror: SliceMirror | undefined;
  /** By key, the unread values of forgotten series. */
  private readonly forgotten = new Map<string, Variants>();
  private since: number | undefined;

  constructor(
    private readonly table: SeriesTable,
    private readonly options: ReaderOptions,
  ) {
    this.since = table.scope.timeline.drainedAt;
    table.beforeForgetting.add(this.setAside);
    if (options.drains) table.scope.backlogs.add(this.backlog);
    else this.setMirror({ slices: new WeakMap() });
  }

  *read(size: number): Steps<Iterable<Part>> {
    const { timeline, recent } = this.table.scope;
    yield* this.table.evictBlank();
    const time = timeline.wallTime();
    const startTime = Math.min(this.since ?? timeline.origin, time);
    this.since = time;
    if (this.options.drains) timeline.drainedAt = time;
    // At the first read, the unread values' slices are the registry's own.
    const slices = this.options.isWhole ? (this.mirror ?? recent) : undefined;
    if (slices && !this.mirror) this.setMirror({ window: slices.window, slices: new WeakMap() });
    return this.parts(size, startTime, time, slices);
  }

  close(): void {
    this.table.beforeForgetting.delete(this.setAside);
    this.table.scope.backlogs.delete(this.backlog);
    if (this.mirror) this.setMirror(undefined);
  }

  private *parts(size: number, startTime: number, endTime: number, slices: SliceMirror | undefined): Iterable<Part> {
    const { declarations } = this.table.scope;
    for (const group of inGroups([...this.forgotten.keys(), ...this.table.all], size)) {
      const taken = group.flatMap((each) =>
        typeof each === 'string' ? this.setAsideAs(each) : this.take(each, slices),
      );
      for (const { commit } of taken) commit();
      const series = taken.map((each) => ({ ...each, startTime, endTime, declaration: declarations.get(each.name) }));
      yield { series, startTime, time: endTime, window: slices?.window };
    }
  }

  private take(series: TrackedSeries, slices: SliceMirror | undefined): Taken[] {
    const { view, key, exemplars } = series;
    // A series that was deleted since the read began has left the registry, so its sketch must not be emptied.
    const sketch = this.table.get(key) === series ? this.unread(series) : undefined;
    if (!sketch) return [];
    const drain = this.options.drains ? series.prepareDrain(this.backlog) : undefined;
    const commit = (): void => {
      drain?.();
      this.mirror?.slices.get(series)?.clear();
    };
    return [{ name: view.name, tags: view.tags, key, sketch, exemplars, slices: series.storedSlices(slices), commit }];
  }

  private setAsideAs(key: string): Taken[] {
    const commit = (): void => void this.forgotten.delete(key);
    return (this.forgotten.get(key) ?? []).map((sketch) => ({ ...parseKey(key), key, sketch, commit }));
  }

  /** A new sketch of the unread values of `series`, if it has any. */
  private unread(series: TrackedSeries): AnySketch | undefined {
    const slices = this.mirror?.slices.get(series);
    if (!this.options.drains) return slices?.isEmptyAt(0) === false ? slices.snapshot(0) : undefined;
    return series.hasValues || this.backlog.has(series) ? mergeAll([series.valuesWith(this.backlog)]) : undefined;
  }

  private readonly setAside = (series: TrackedSeries): void => {
    const { forgotten } = this;
    const sketch = this.unread(series);
    if (!sketch) return;
    const key = admitForgotten(this.table, forgotten, series.view.name, series.key);
    forgotten.set(key, addVariant(forgotten.get(key), sketch));
  };

  /** A mirror with no window starts with what the sketches hold. */
  private setMirror(mirror: SliceMirror | undefined): void {
    const { scope, all } = this.table;
    if (this.mirror) scope.mirrors.delete(this.mirror);
    if (mirror) scope.mirrors.add(mirror);
    for (const series of all) {
      this.mirror?.slices.get(series)?.clear();
      if (mirror && !mirror.window && series.hasValues) series.slicesIn(mirror).sketchAt(0).merge(series.sketch);
      series.watch();
    }
    this.mirror = mirror;
  }
}
