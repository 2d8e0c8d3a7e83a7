import type { AnySketch } from '@ogive/core/parts';
import type { SliceMirror } from '../series/scope.js';
import type { SeriesTable } from '../series/series-table.js';
import type { TrackedSeries } from '../series/tracked-series.js';
import { LiveWindow } from '../windows/live-window.js';
import type { TimeSlices } from '../windows/time-slices.js';

/** The registry's window of whichever series has `key` when it is asked. While there is none, it is empty. */
export class SeriesWindow<S extends AnySketch> extends LiveWindow<S> {
  private readonly mirror: SliceMirror;
  private slices: TimeSlices | undefined = undefined;
  private empty: S | undefined = undefined;

  constructor(
    private readonly table: SeriesTable<S>,
    private readonly name: string,
    private readonly key: string,
    private series: TrackedSeries<S> | undefined,
  ) {
    super();
    this.mirror = table.scope.windowFor('metric.window()');
  }

  protected liveSketch(): S {
    const { scope, active } = this.table;
    if (!this.slices || !this.series?.isActive) {
      if (!this.series?.isActive) this.series = active.get(this.key);
      this.slices = this.series?.slicesIn(this.mirror);
    }
    if (this.slices) return this.slices.liveAt(scope.timeline.steadyTime()) as S;
    this.empty ??= scope.newSketch(this.name);
    return this.empty;
  }
}
