import { OVERFLOW, overflowSeries, type SeriesRecord, type Steps } from '@ogive/telemetry';
import { MergeBuffer } from './merge-buffer.js';
import { tooManyMetrics, tooManySeries } from './notices.js';
import { establishedOf, isOverflow, lightest, seriesToReduce } from './overflow.js';
import type { Settings } from './settings.js';

export type Limits = Pick<Settings, 'maxSeries' | 'maxMetrics' | 'onError'>;

/** The number of earlier windows that had a metric, by its name, or a series, by its key. */
export type Presence = (id: string) => number;

/** The series of one window, by metric. It takes any number, and the `limit…` methods then make them fit. */
export class MergedSeries {
  /** By metric, the keys that have taken values or been folded into another. */
  readonly changed = new Map<string, Set<string>>();
  private readonly metrics = new Map<string, Map<string, MergeBuffer>>();

  get names(): string[] {
    return [...this.metrics.keys()];
  }

  get metricCount(): number {
    return this.metrics.size;
  }

  sizeOf(name: string): number {
    return this.metrics.get(name)?.size ?? 0;
  }

  has(name: string, key: string): boolean {
    return this.metrics.get(name)?.has(key) ?? false;
  }

  add(record: SeriesRecord): void {
    this.partsOf(record).add(record.bytes);
    this.noteChange(record);
  }

  /** Adds stored series, without marking them as changed. */
  restore(record: SeriesRecord): void {
    this.partsOf(record).restore(record.bytes);
  }

  /** Removes a series, and gives its sketches. */
  take(name: string, key: string): readonly Uint8Array[] {
    const metric = this.metrics.get(name);
    const sketches = metric?.get(key)?.list ?? [];
    if (metric?.delete(key)) this.noteChange({ name, key });
    if (metric?.size === 0) this.metrics.delete(name);
    return sketches;
  }

  keysOf(name: string): string[] {
    return [...(this.metrics.get(name)?.keys() ?? [])];
  }

  /** Leaves a metric with at most `maxSeries` series of its own, and as many again that have lost a tag. */
  *limitSeries(name: string, { maxSeries, onError }: Limits, presenceOf: Presence): Steps {
    const last = overflowSeries(name).key;
    for (const areOverflow of [false, true]) {
      while (this.sizeOf(name) > maxSeries) {
        const keys = this.keysOf(name).filter((key) => key !== last && isOverflow(key) === areOverflow);
        if (keys.length <= maxSeries) break;
        const candidates = [];
        for (const id of keys)
          yield void candidates.push({ id, presence: presenceOf(id), weight: this.weightOf(name, [id]) });
        const { tag, moves } = yield* seriesToReduce(candidates, maxSeries);
        for (const [from, key] of moves) yield this.move(name, from, { name, key });
        onError(tooManySeries(name, tag, moves.size, maxSeries));
      }
    }
  }

  /** The `names` that must compete by weight to be kept, and how many of them can be. */
  static contest(
    names: readonly string[],
    { maxMetrics }: Limits,
    presenceOf: Presence,
  ): { candidates: string[]; places: number } {
    const own = names.filter((name) => name !== OVERFLOW);
    const { established, places } = establishedOf(own, presenceOf, maxMetrics);
    const candidates = own.filter((name) => !established.has(name));
    return { candidates: candidates.length > places ? candidates : [], places };
  }

  /** Keeps the heaviest `places` of the `candidates`, which must all be in this window. The rest overflow. */
  *limitMetrics(
    { candidates, places }: { candidates: readonly string[]; places: number },
    { maxMetrics, onError }: Limits,
  ): Steps {
    const weighed = [];
    for (const id of candidates) yield void weighed.push({ id, weight: this.weightOf(id, this.keysOf(id)) });
    const losers = lightest(weighed, places);
    for (const name of losers) for (const key of this.keysOf(name)) yield this.move(name, key, overflowSeries());
    if (losers.length > 0) onError(tooManyMetrics(losers[0], losers.length, maxMetrics));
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

  private move(name: string, key: string, place: Omit<SeriesRecord, 'bytes'>): void {
    for (const bytes of this.take(name, key)) this.add({ ...place, bytes });
  }

  private weightOf(name: string, keys: readonly string[]): number {
    return keys.reduce((weight, key) => weight + (this.metrics.get(name)?.get(key)?.weight ?? 0), 0);
  }

  private noteChange({ name, key }: Omit<SeriesRecord, 'bytes'>): void {
    if (!this.changed.get(name)?.add(key)) this.changed.set(name, new Set([key]));
  }

  private partsOf({ name, key }: Omit<SeriesRecord, 'bytes'>): MergeBuffer {
    const metric = this.metrics.get(name) ?? new Map<string, MergeBuffer>();
    const parts = metric.get(key) ?? new MergeBuffer();
    this.metrics.set(name, metric.set(key, parts));
    return parts;
  }
}
