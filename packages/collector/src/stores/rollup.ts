import { overflowSeries, type SeriesRecord } from '@ogive/telemetry';
import { Parts } from './parts.js';
import type { Settings } from './store.js';

/** The series of one window, by metric. */
export class Rollup {
  private readonly metrics = new Map<string, Map<string, Parts>>();
  private readonly limits: Pick<Settings, 'maxSeries' | 'maxMetrics'>;

  /** `names` are metrics that count towards the limit, though their series may not be here. */
  constructor(limits: Pick<Settings, 'maxSeries' | 'maxMetrics'>, names: readonly string[] = []) {
    this.limits = limits;
    for (const name of names) this.metrics.set(name, new Map());
  }

  /** Adds a record to its own series, or past the limits to an overflow series. Returns that series' metric. */
  add(record: SeriesRecord): string {
    const metric = this.metrics.get(record.name);
    const hasRoom = metric
      ? metric.has(record.key) || metric.size < this.limits.maxSeries
      : this.metrics.size < this.limits.maxMetrics;
    const placed = hasRoom ? record : { ...overflowSeries(metric && record.name), bytes: record.bytes };
    this.restore(placed);
    return placed.name;
  }

  /** Adds a record whatever the limits, as for what was stored before. */
  restore({ name, key, bytes }: SeriesRecord): void {
    const metric = this.metrics.get(name) ?? new Map<string, Parts>();
    const parts = metric.get(key) ?? new Parts();
    this.metrics.set(name, metric.set(key, parts));
    parts.add(bytes);
  }

  /** A metric's series, each merged first. */
  records(name: string): SeriesRecord[] {
    return [...(this.metrics.get(name) ?? [])].flatMap(([key, parts]) =>
      parts.fold().map((bytes) => ({ name, key, bytes })),
    );
  }

  allRecords(): SeriesRecord[] {
    return [...this.metrics.keys()].flatMap((name) => this.records(name));
  }
}
