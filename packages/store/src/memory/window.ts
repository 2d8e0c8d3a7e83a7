import { atOnce, grouped, paced, type SeriesRecord } from '@ogive/telemetry';
import { FOLD_BATCHES, FOLD_BYTES } from '../backlog.js';
import type { Doomed } from '../deletion.js';
import { EARLIER_WINDOWS, type Fold } from '../folding.js';
import { MergedSeries } from '../merged-series.js';
import { windowOf } from '../stored-window.js';
import type { Revisable } from './snapshot.js';

type Records = readonly SeriesRecord[];

/** One window of a `MemoryStore`. A list of records is replaced and never changed, so a query can hold on to one. */
export class MemoryWindow {
  /** The merged series of each metric, by its name. */
  readonly merged = new Map<string, SeriesRecord[]>();
  /** The batches that wait to be merged, the oldest first. */
  pending: Records[] = [];
  /** The batches that can still be revised, by batch id. */
  readonly revisable = new Map<string, Revisable>();

  constructor(
    readonly start: number,
    readonly end: number,
  ) {}

  /** Adds a pending batch, and gives its size. */
  append(records: Records): number {
    this.pending.push(records);
    return sizeOf(records);
  }

  /** Adds series of a snapshot, before any query has begun. */
  restore(records: Records): void {
    for (const record of records)
      if (!this.merged.get(record.name)?.push(record)) this.merged.set(record.name, [record]);
  }

  unmerged(): Records[] {
    return [...this.pending, ...Array.from(this.revisable.values(), ({ records }) => records)];
  }

  /** All series that are final, with the pending batches merged in. */
  allMerged(): SeriesRecord[] {
    const pending = atOnce(grouped(this.pending.flat(), ({ name }) => name));
    return [...new Set([...this.merged.keys(), ...pending.keys()])].flatMap((name) => {
      const series = new MergedSeries(name);
      for (const record of this.merged.get(name) ?? []) series.restore(record);
      for (const record of pending.get(name) ?? []) series.add(record);
      return atOnce(series.records());
    });
  }

  /** Deletes the doomed series, and gives their keys. No fold may be under way. */
  delete({ name, matches }: Doomed): string[] {
    const keys: string[] = [];
    const kept = (records: Records): SeriesRecord[] => records.filter(({ key }) => !(matches(key) && keys.push(key)));
    this.pending = this.pending.map(kept);
    this.replace(name, kept(this.merged.get(name) ?? []));
    return keys;
  }

  /** The fold of this window's oldest pending batches. `windows` are all of the store's windows. */
  nextFold(windows: ReadonlyMap<number, MemoryWindow>): Fold | undefined {
    let batchCount = 0;
    for (let bytes = 0; batchCount < Math.min(this.pending.length, FOLD_BATCHES) && bytes < FOLD_BYTES; batchCount++) {
      bytes += sizeOf(this.pending[batchCount]);
    }
    if (batchCount === 0) return undefined;
    const written = new Map<string, SeriesRecord[]>();
    return {
      batchCount,
      batches: this.pending.slice(0, batchCount),
      stored: windowOf(this.merged),
      earlier: async () =>
        [...windows.values()]
          .filter(({ start }) => start < this.start)
          .sort((a, b) => b.start - a.start)
          .slice(0, EARLIER_WINDOWS)
          .map(({ merged }) => windowOf(merged)),
      async write(series) {
        written.set(series.name, await paced(series.records()));
        // The series replace those that are in memory already.
        return 0;
      },
      remove: (name) => void written.set(name, []),
      commit: async () => {
        this.pending.splice(0, batchCount);
        for (const [name, records] of written) this.replace(name, records);
      },
    };
  }

  private replace(name: string, records: SeriesRecord[]): void {
    if (records.length > 0) this.merged.set(name, records);
    else this.merged.delete(name);
  }
}

function sizeOf(records: Records): number {
  return records.reduce((size, { key, bytes }) => size + key.length + bytes.length, 0);
}
