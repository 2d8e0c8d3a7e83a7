import { overflowSeries, type SeriesRecord, type Steps } from '@ogive/telemetry';
import { MergeBuffer } from './merge-buffer.js';
import { tooManySeries } from './notices.js';
import { type Candidate, isOverflow, type Presence, Room, seriesToReduce, type WindowLimits } from './overflow.js';

/** One metric's series in one window. Any number can be added, and `limit` then makes them fit. */
export class MergedSeries {
  /** The keys that have taken values or been folded into another. */
  readonly changed = new Set<string>();
  private readonly series = new Map<string, MergeBuffer>();

  constructor(readonly name: string) {}

  has(key: string): boolean {
    return this.series.has(key);
  }

  add({ key, bytes }: Omit<SeriesRecord, 'name'>): void {
    this.partsOf(key).add(bytes);
    this.changed.add(key);
  }

  /** Adds a stored series, without marking it as changed. */
  restore({ key, bytes }: Omit<SeriesRecord, 'name'>): void {
    this.partsOf(key).restore(bytes);
  }

  fits(room: Room): boolean {
    return this.series.size <= room.count && room.holds(Array.from(this.series, ([id, { bytes }]) => ({ id, bytes })));
  }

  /** Leaves at most `maxSeries` series of the metric's own, and as many again that have lost a tag. */
  *limit(limits: WindowLimits, presenceOf: Presence): Steps {
    const [{ name }, room] = [this, Room.forSeries(limits)];
    const last = overflowSeries(name).key;
    for (const areOverflow of [false, true]) {
      while (!this.fits(room)) {
        const candidates: Candidate[] = [];
        for (const [id, parts] of this.series) {
          if (id !== last && isOverflow(id) === areOverflow)
            candidates.push({ id, weight: parts.weight, bytes: parts.bytes });
          yield;
        }
        const reduction = room.holds(candidates)
          ? undefined
          : yield* seriesToReduce(name, candidates, presenceOf, room);
        if (!reduction?.losers.length) break;
        for (const key of reduction.losers) yield this.move(key, reduction.reduce(key));
        limits.onError(tooManySeries(name, reduction.tag, reduction.losers.length, room.count, candidates.length));
      }
    }
  }

  /** The series, or those of them with these `keys`, each merged first. */
  *records(keys: Iterable<string> = this.series.keys()): Steps<SeriesRecord[]> {
    const records: SeriesRecord[] = [];
    for (const key of keys) {
      for (const bytes of this.series.get(key)?.fold() ?? []) records.push({ name: this.name, key, bytes });
      yield;
    }
    return records;
  }

  /** Merges each series, and lets go of the payloads that its sketches came in. */
  *detach(): Steps {
    for (const parts of this.series.values()) yield parts.detach();
  }

  private move(from: string, key: string): void {
    const sketches = this.series.get(from)?.list ?? [];
    this.series.delete(from);
    this.changed.add(from);
    for (const bytes of sketches) this.add({ key, bytes });
  }

  private partsOf(key: string): MergeBuffer {
    let parts = this.series.get(key);
    if (!parts) {
      parts = new MergeBuffer();
      this.series.set(key, parts);
    }
    return parts;
  }
}
