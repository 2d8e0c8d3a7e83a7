import type { AnySketch } from '@ogive/core';
import { randomId } from '../batch-format.js';
import { annotationsOf } from '../metrics/annotations.js';
import { atOnce } from '../pacing.js';
import { CumulativeReader } from '../registry/cumulative-reader.js';
import { DeltaReader, recordsOf } from '../registry/delta-reader.js';
import { WindowReader } from '../registry/window-reader.js';
import type { Contents, TimedRecord } from '../registry-format.js';
import type { SeriesTable } from '../series/series-table.js';
import type { TrackedSeries } from '../series/tracked-series.js';
import type { Part } from './protocol.js';

const SERIES_PER_PART = 16;

/** A registry's `source` is the user's to choose, so it may be the same in a worker and its successor. */
const sources = new WeakMap<object, string>();

/** The readers that a worker keeps of one registry for one channel. */
export class SharedRegistry {
  private readonly source: string;
  private readonly totals: CumulativeReader;
  private readonly deltas: DeltaReader;
  /** From the first draining gather on: the slices of the values that `deltas` has pending. */
  private pendingSlices: WindowReader | undefined;

  constructor(private readonly table: SeriesTable<AnySketch>) {
    this.source = sources.get(table) ?? randomId();
    sources.set(table, this.source);
    this.totals = new CumulativeReader(table);
    this.deltas = new DeltaReader(table, false);
  }

  /** Each series with all of its values. Even an empty registry gives a part, for its start time and its window. */
  *totalParts(): Iterable<Part> {
    const { table, source } = this;
    const { timeline, window, totals, settings } = table;
    atOnce(table.evictBlank());
    const startTime = totals.since ?? timeline.origin;
    const groups = [...inGroups([...table.active.values()], 1), ...inGroups(table.evicted, 0)];
    const activeGroups = Math.ceil(table.active.size / SERIES_PER_PART) || 1;
    for (const [place, group] of groups.entries()) {
      const time = timeline.steadyTime();
      const records = group.map((series) => ({
        name: series.view.name,
        key: series.key,
        bytes: totals.peek(series).toBytes(),
        slices: window?.slices(series, time),
      }));
      const generations = group.map(({ generation }) => generation.number);
      const contents = this.contents(records, startTime, group);
      yield { contents, source, generations, resting: place >= activeGroups, idleMs: settings.idleMs };
    }
  }

  /** The values since the last call. Each part is taken out only when it is asked for. */
  *drainedParts(): Iterable<Part> {
    const { table, deltas } = this;
    const window = this.pendingSlices ?? table.window;
    if (table.settings.window && !this.pendingSlices) {
      this.pendingSlices = new WindowReader(table.settings.window, table.buffers);
      table.attach(this.pendingSlices);
    }
    const { series, startTime } = deltas.endInterval();
    for (const group of inGroups(series, 1)) {
      const time = table.timeline.steadyTime();
      const slices = new Map(group.map((each) => [each.key, window?.slices(each, time)]));
      const records = recordsOf(deltas.take(group)).map((record) => ({ ...record, slices: slices.get(record.key) }));
      for (const each of group) this.pendingSlices?.changed(each, 'reset');
      yield { contents: this.contents(records, startTime, group) };
    }
    const overflow = recordsOf(deltas.takeOverflow());
    if (overflow.length > 0) yield { contents: this.contents(overflow, startTime, []) };
    atOnce(table.evictBlank());
  }

  close(): void {
    this.totals.close();
    this.deltas.close();
    if (this.pendingSlices) this.table.detach(this.pendingSlices);
  }

  private contents(records: readonly TimedRecord[], startTime: number, series: readonly TrackedSeries[]): Contents {
    const { table } = this;
    const annotations = annotationsOf(table, series);
    return { records, startTime, time: table.timeline.wallTime(), window: table.settings.window, annotations };
  }
}

function inGroups(series: readonly TrackedSeries[], leastGroups: number): TrackedSeries[][] {
  const length = Math.max(Math.ceil(series.length / SERIES_PER_PART), leastGroups);
  return Array.from({ length }, (_, place) => series.slice(place * SERIES_PER_PART, (place + 1) * SERIES_PER_PART));
}
