import { overflowSeries, type SeriesRecord, type Steps } from '@ogive/telemetry';
import { Parts } from './parts.js';
import type { Settings } from './settings.js';

/** The series of one window, by metric. */
export class MergedSeries {
  private readonly metrics = new Map<string, Map<string, Parts>>();

  /** `names` are metrics that count towards the limit, though their series may not be here. */
  constructor(
    private readonly limits: Pick<Settings, 'maxSeries' | 'maxMetrics'>,
    names: readonly string[] = [],
  ) {
    for (const name of names) this.metrics.set(name, new Map());
  }

  /** Adds a record to its own series, or past the limits to an overflow series. Gives the series that took it. */
  add(record: SeriesRecord): Omit<SeriesRecord, 'bytes'> {
    const metric = this.metrics.get(record.name);
    const hasRoom = metric
      ? metric.has(record.key) || metric.size < this.limits.maxSeries
      : this.metrics.size < this.limits.maxMetrics;
    const place = hasRoom ? record : overflowSeries(metric && record.name);
    this.partsOf(place).add(record.bytes);
    return place;
  }

  /** Adds a record whatever the limits, as for what was stored before. */
  restore(record: SeriesRecord): void {
    this.partsOf(record).restore(record.bytes);
  }

  /** A metric's series, or those of them with these `keys`, each merged first. */
  *records(name: string, keys?: Iterable<string>): Steps<SeriesRecord[]> {
    const metric = this.metrics.get(name);
    const records: SeriesRecord[] = [];
    for (const key of keys ?? metric?.keys() ?? []) {
      for (const bytes of metric?.get(key)?.fold() ?? []) records.push({ name, key, bytes });
      yield;
    }
    return records;
  }

  /** A metric's sketches as they are now, which may be several for a series. */
  unmerged(name: string): SeriesRecord[] {
    return [...(this.metrics.get(name) ?? [])].flatMap(([key, { list }]) =>
      list.map((bytes) => ({ name, key, bytes })),
    );
  }

  *allRecords(): Steps<SeriesRecord[]> {
    const lists: SeriesRecord[][] = [];
    for (const name of this.metrics.keys()) lists.push(yield* this.records(name));
    return lists.flat();
  }

  private partsOf({ name, key }: Omit<SeriesRecord, 'bytes'>): Parts {
    const metric = this.metrics.get(name) ?? new Map<string, Parts>();
    const parts = metric.get(key) ?? new Parts();
    this.metrics.set(name, metric.set(key, parts));
    return parts;
  }
}
