import { fromBytes, snapshotOf } from '@ogive/core';
import { Background, costOfBytes, costOfText, MergeBuffer, MINUTE, Mutex } from '@ogive/store';
import { overflowSeries, paced, parseKey, type Series, type SeriesRecord, type Steps } from '@ogive/telemetry';
import type { Declarations } from './declarations.js';

/** The limits of all series together: their number, the memory of their keys in a scrape, and their sketches' bytes. */
const LIMITS = { count: 10_000, keyCost: 2 ** 25, bytes: 2 ** 27 };
/** Eviction leaves this share of a limit, which keeps the work linear when new series pour in. */
const KEPT_SHARE = 0.9;
/** What an exporter holds for each tag of a series. */
const TAG_COST = 100;
const RECORDS_PER_STEP = 32;
const IDLE_MS = 10 * MINUTE;
const WAITING_COST = 2 ** 22;

type LimitedMeasure = keyof typeof LIMITS;
const MEASURES = Object.keys(LIMITS) as LimitedMeasure[];

interface Total extends Record<LimitedMeasure, number> {
  readonly key: string;
  /** What a scrape has seen, and what has come since. */
  readonly scraped: MergeBuffer;
  fresh: MergeBuffer;
  /** The size of `scraped` once it is decoded, which for a sparse histogram is far more than its bytes. */
  decodedBytes: number;
  /** The weight of all its values, until more come. */
  weight: number | undefined;
  reports: number;
  seenAt: number;
}

/** All that one server has counted since it started. They only rise, and add up over servers, as Prometheus needs. */
export class ServerTotals {
  private readonly series = new Map<string, Total>();
  private readonly used = { count: 0, keyCost: 0, bytes: 0 };
  private readonly background: Background;
  private readonly additions = new Mutex();
  private waiting = 0;

  constructor(
    private readonly onError: (error: unknown) => void,
    private readonly declarations: Declarations,
  ) {
    this.background = new Background(onError);
  }

  /** Reports take turns, since adding one may set off a merge. */
  readonly add = (records: readonly SeriesRecord[]): Promise<void> =>
    this.additions.run(() => paced(this.adding(records))).catch(this.onError);

  delete(matches: (key: string) => boolean): void {
    for (const total of this.series.values()) if (matches(total.key)) this.remove(total);
  }

  *read(): Steps<Series[]> {
    const found = new Map<Total, Series[]>();
    for (const total of [...this.series.values()]) {
      if (this.series.get(total.key) !== total) continue;
      for (const bytes of total.fresh.list) total.scraped.add(bytes);
      total.fresh = new MergeBuffer();
      const sketches = total.scraped.fold().map((bytes) => fromBytes(bytes));
      total.decodedBytes = sketches.reduce((sum, sketch) => sum + snapshotOf(sketch).state.byteLength, 0);
      const { name, tags } = parseKey(total.key);
      const declaration = this.declarations.of(name);
      found.set(
        total,
        sketches.map((sketch) => ({ name, tags, sketch, declaration })),
      );
      this.measure(total);
      for (const evicted of yield* this.keepWithinLimits(performance.now())) found.delete(evicted);
      yield;
    }
    return [...found.values()].flat();
  }

  private *adding(records: readonly SeriesRecord[]): Steps {
    const now = performance.now();
    for (const [place, { key, bytes }] of records.entries()) {
      // A copy, or one small sketch would keep its whole payload alive.
      const hasMerged = this.addTo(key, new Uint8Array(bytes), now);
      this.waiting += costOfBytes(bytes.length);
      if (this.excess) yield* this.keepWithinLimits(now);
      if (hasMerged || place % RECORDS_PER_STEP === 0) yield;
    }
    if (this.waiting >= WAITING_COST) this.background.start(() => paced(this.fold()));
  }

  /** Gives whether that took a merge. */
  private addTo(key: string, bytes: Uint8Array, now: number): boolean {
    let total = this.series.get(key);
    if (!total) {
      const keyCost = 4 * costOfText(key) + (TAG_COST * key.split('","').length) / 2;
      const [scraped, fresh] = [new MergeBuffer(), new MergeBuffer()];
      total = {
        key,
        scraped,
        fresh,
        count: 1,
        keyCost,
        bytes: 0,
        decodedBytes: 0,
        weight: undefined,
        reports: 0,
        seenAt: now,
      };
      this.series.set(key, total);
      this.used.count++;
      this.used.keyCost += keyCost;
    }
    const hasMerged = total.fresh.add(bytes);
    total.weight = undefined;
    total.reports++;
    total.seenAt = now;
    this.measure(total);
    return hasMerged;
  }

  private measure(total: Total): void {
    const bytes = Math.max(total.scraped.bytes, total.decodedBytes / 2) + total.fresh.bytes;
    this.used.bytes += bytes - total.bytes;
    total.bytes = bytes;
  }

  /** A measure that is past its limit. */
  private get excess(): LimitedMeasure | undefined {
    return MEASURES.find((each) => this.used[each] > LIMITS[each]);
  }

  private remove(total: Total): void {
    this.series.delete(total.key);
    for (const measure of MEASURES) this.used[measure] -= total[measure];
  }

  /**
   * Past a limit of size, the largest series are evicted. Past the count, idle ones are, and then those that came once,
   * the lightest first. Values that no scrape has seen go to overflow. It gives the series that it has evicted.
   */
  private *keepWithinLimits(now: number): Steps<Total[]> {
    const measure = this.excess;
    if (!measure) return [];
    const overflow = overflowSeries().key;
    const standing = ({ seenAt, reports }: Total): number => (now - seenAt > IDLE_MS ? 0 : Math.min(reports, 2));
    const weightOf = (total: Total): number => (total.weight ??= total.scraped.weight + total.fresh.weight);
    const candidates = [...this.series.values()]
      .filter(({ key }) => key !== overflow)
      .sort((a, b) => b[measure] - a[measure] || standing(a) - standing(b) || weightOf(a) - weightOf(b));
    const evicted: Total[] = [];
    for (const total of candidates) {
      if (this.used[measure] <= KEPT_SHARE * LIMITS[measure]) break;
      this.remove(total);
      evicted.push(total);
    }
    for (const { fresh } of evicted) for (const bytes of fresh.list) yield void this.addTo(overflow, bytes, now);
    return evicted;
  }

  private *fold(): Steps {
    this.waiting = 0;
    for (const total of this.series.values()) {
      total.fresh.fold();
      yield this.measure(total);
    }
  }
}
