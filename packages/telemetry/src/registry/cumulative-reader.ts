import type { AnySketch, SketchKind } from '@ogive/core';
import type { Steps } from '../pacing.js';
import type { Series } from '../series/series.js';
import type { SeriesTable } from '../series/series-table.js';
import type { TrackedSeries } from '../series/tracked-series.js';

/** Gives each series with all of its values, whoever has drained them since. */
export class CumulativeReader {
  private lastRead: number;
  private isOpen = true;

  constructor(private readonly table: SeriesTable) {
    table.totals.open(table.timeline.drainedAt);
    this.lastRead = ++table.totals.reads;
  }

  /** The active series, and once more each evicted one whose last values this reader has not seen. */
  *read(): Steps<Series[]> {
    const { table, lastRead } = this;
    this.lastRead = ++table.totals.reads;
    yield* table.evictBlank();
    const pending = table.evicted.filter(({ lastUse }) => lastUse >= lastRead);
    return [...table.active.values(), ...pending].map((series) => new SeriesTotals(table, series));
  }

  close(): void {
    if (this.isOpen) this.table.totals.close();
    this.isOpen = false;
  }
}

/** The kind of a series' sketch, without the cost of a snapshot. */
export function kindOf(series: Series): SketchKind {
  return series instanceof SeriesTotals ? series.kind : series.sketch.kind;
}

/** A series' sketch without the cost of a snapshot. Only read it, and only before anything else can run. */
export function peek(series: Pick<Series, 'sketch'>): AnySketch {
  return series instanceof SeriesTotals ? series.peek() : series.sketch;
}

/** Each read of `sketch` takes a new snapshot, so an export holds one at a time. */
class SeriesTotals implements Series {
  readonly name: string;
  readonly tags: Series['tags'];
  readonly kind: SketchKind;

  constructor(
    private readonly table: SeriesTable,
    private readonly series: TrackedSeries,
  ) {
    this.name = series.view.name;
    this.tags = series.view.tags;
    this.kind = series.sketch.kind;
  }

  get sketch(): AnySketch {
    return this.table.totals.snapshot(this.series);
  }

  peek(): AnySketch {
    return this.table.totals.peek(this.series);
  }

  get recent(): AnySketch | undefined {
    return this.table.recentOf(this.series);
  }

  get declaration(): Series['declaration'] {
    return this.series.view.declaration;
  }

  get exemplars(): Series['exemplars'] {
    return this.series.view.exemplars;
  }

  get startTime(): number {
    return this.table.startOf(this.series, this.table.totals.since ?? Number.NEGATIVE_INFINITY);
  }
}
