import { isCurrent, type Reader, Registry, type Series, type Steps } from '@ogive/telemetry';
import { listsIn, seriesIn } from './families.js';

const SERIES_PER_STEP = 64;

/** One exporter's cumulative readers: one for each registry, from when the exporter first meets it. */
export class TotalsReaders {
  private readonly readers = new WeakMap<object, Reader>();

  /** None for anything but a registry of this release. */
  readerOf(source: unknown): Reader | undefined {
    if (!(source instanceof Registry && isCurrent(source))) return undefined;
    const reader = this.readers.get(source) ?? source.open({ temporality: 'cumulative' });
    this.readers.set(source, reader);
    return reader;
  }

  /** The series of `source`. Those of a registry have totals that no drain lowers. */
  *read(source: unknown): Steps<Iterable<Series>> {
    const lists: Iterable<Series>[] = [];
    for (const list of listsIn(source)) {
      const reader = this.readerOf(list);
      lists.push(reader ? yield* readAll(reader) : seriesIn(list));
    }
    return chained(lists);
  }
}

export function* readAll(reader: Reader): Steps<Series[]> {
  const series: Series[] = [];
  for (const part of yield* reader.read(SERIES_PER_STEP)) yield void series.push(...part.series);
  return series;
}

export function* chained<T>(lists: readonly Iterable<T>[]): Iterable<T> {
  for (const list of lists) yield* list;
}
