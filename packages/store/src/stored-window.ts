import type { SeriesRecord, Steps } from '@ogive/telemetry';

/** A window's merged series. What is damaged is set aside as it is read. */
export interface StoredWindow {
  /** The names of the window's metrics. */
  readonly names: readonly string[];
  /** The series of some of its metrics, a metric at a time, since all together need not fit in memory. */
  read(names: readonly string[]): AsyncIterable<readonly [name: string, records: readonly SeriesRecord[]]>;
}

export function windowOf(metrics: ReadonlyMap<string, readonly SeriesRecord[]>): StoredWindow {
  return {
    names: [...metrics.keys()],
    async *read(names) {
      for (const name of names) yield [name, metrics.get(name) ?? []];
    },
  };
}

export function* eachOf<T>(items: Iterable<T>, action: (item: T) => unknown): Steps {
  for (const item of items) yield void action(item);
}
