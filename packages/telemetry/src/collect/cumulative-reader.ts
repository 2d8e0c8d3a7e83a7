import type { AnySketch, SketchKind } from '@ogive/core/parts';
import type { Steps } from '../pacing.js';
import type { Scope } from '../series/scope.js';
import type { SeriesTable } from '../series/series-table.js';
import type { TrackedSeries } from '../series/tracked-series.js';
import { inGroups, type Part, type Reader, type ReaderOptions, type Reading } from './reading.js';

/** Gives each series with all of its values, whoever has drained them since the first such reader opened. */
export class CumulativeReader implements Reader {
  private readonly totals: NonNullable<Scope['totals']>;
  private lastRead: number;

  constructor(
    private readonly table: SeriesTable,
    private readonly options: ReaderOptions,
  ) {
    const { scope } = table;
    this.totals = scope.totals ??= { backlog: new WeakMap(), since: scope.timeline.drainedAt, readers: 0 };
    this.totals.readers++;
    scope.backlogs.add(this.totals.backlog);
    this.lastRead = ++scope.reads;
  }

  /** The active series, and once more each evicted one whose last values this reader has not seen. */
  *read(size: number): Steps<Iterable<Part>> {
    const { table, lastRead, totals } = this;
    this.lastRead = ++table.scope.reads;
    yield* table.evictBlank();
    const evicted = [...table.evicted.values()].filter(({ lastUse }) => this.options.isWhole || lastUse >= lastRead);
    const parts = partsOf([...table.active.values()], size, table.scope, totals);
    const evictedParts = evicted.length > 0 ? partsOf(evicted, size, table.scope, totals) : [];
    return [...parts, ...evictedParts.map((part) => ({ ...part, areEvicted: true }))];
  }

  close(): void {
    if (--this.totals.readers > 0) return;
    this.table.scope.backlogs.delete(this.totals.backlog);
    this.table.scope.totals = undefined;
  }
}

/** `series` with what their sketches hold, and with the drained values in `totals`. */
export function partsOf(
  series: readonly TrackedSeries[],
  size: number,
  scope: Scope,
  totals?: Scope['totals'],
): Part[] {
  const { timeline, settings } = scope;
  const startTime = totals ? (totals.since ?? timeline.origin) : timeline.startTime;
  const frame = { startTime, time: timeline.wallTime(), window: settings.window, idleMs: settings.idleMs };
  const readingOf = (each: TrackedSeries): Reading => new LazyReading(each, scope, totals);
  return Array.from(inGroups(series, size), (group) => ({ ...frame, series: group.map(readingOf) }));
}

/** Each figure is worked out when it is asked for, so an export holds one merged sketch at a time. */
class LazyReading implements Reading {
  readonly name: string;
  readonly tags: Reading['tags'];
  readonly key: string;
  readonly kind: SketchKind;
  readonly declaration: Reading['declaration'];
  readonly exemplars: Reading['exemplars'];

  constructor(
    private readonly series: TrackedSeries,
    private readonly scope: Scope,
    private readonly totals: Scope['totals'],
  ) {
    ({ name: this.name, tags: this.tags } = series.view);
    ({ key: this.key, declaration: this.declaration, exemplars: this.exemplars } = series);
    this.kind = series.sketch.kind;
  }

  get sketch(): AnySketch {
    return this.series.valuesWith(this.totals?.backlog);
  }

  get recent(): AnySketch | undefined {
    return this.series.recent;
  }

  get slices(): Reading['slices'] {
    return this.series.storedSlices(this.scope.recent);
  }

  get startTime(): number {
    return this.series.startAfter(this.totals?.since);
  }

  get source(): object {
    return this.scope.id;
  }

  get wasReset(): boolean {
    return this.series.wasReset;
  }
}
