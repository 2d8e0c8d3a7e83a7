import { Background, MergeBuffer, MINUTE } from '@ogive/store';
import { overflowSeries, paced, parseKey, type Series, type SeriesRecord, type Steps } from '@ogive/telemetry';
import type { Declarations } from './declarations.js';

const MAX_SERIES = 10_000;
/** This many series are evicted at once, which keeps the work linear when new series pour in. */
const EVICTED = 1000;
const IDLE_MS = 10 * MINUTE;
const WAITING_BYTES = 2 ** 23;

interface Total {
  /** What a scrape has seen, and what has come since. */
  readonly scraped: MergeBuffer;
  fresh: MergeBuffer;
  reports: number;
  seenAt: number;
}

/** All that one server has counted since it started. They only rise, and add up over servers, as Prometheus needs. */
export class Totals {
  private readonly series = new Map<string, Total>();
  private readonly background: Background;
  private waiting = 0;

  constructor(
    onError: (error: unknown) => void,
    private readonly declarations: Declarations,
  ) {
    this.background = new Background(onError);
  }

  readonly add = (records: readonly SeriesRecord[]): void => {
    const now = performance.now();
    for (const { key, bytes } of records) {
      if (this.series.size >= MAX_SERIES && !this.series.has(key)) this.evict(now);
      // A copy, or one small sketch would keep its whole payload alive.
      this.totalOf(key, now).fresh.add(new Uint8Array(bytes));
      this.waiting += bytes.length;
    }
    if (this.waiting >= WAITING_BYTES) this.background.start(() => paced(this.fold()));
  };

  readonly read = (): Promise<Series[]> => paced(this.merged());

  delete(matches: (key: string) => boolean): void {
    for (const key of this.series.keys()) if (matches(key)) this.series.delete(key);
  }

  private totalOf(key: string, now: number): Total {
    const total = this.series.get(key) ?? {
      scraped: new MergeBuffer(),
      fresh: new MergeBuffer(),
      reports: 0,
      seenAt: now,
    };
    this.series.set(key, total);
    total.reports++;
    total.seenAt = now;
    return total;
  }

  /** Evicts idle series first, then those that came once, the lightest first. Values not scraped yet go to overflow. */
  private evict(now: number): void {
    const overflow = overflowSeries().key;
    const candidates = [...this.series]
      .filter(([key]) => key !== overflow)
      .map(([key, { scraped, fresh, reports, seenAt }]) => {
        const standing = now - seenAt > IDLE_MS ? 0 : Math.min(reports, 2);
        return { key, fresh, standing, weight: scraped.weight + fresh.weight };
      });
    for (const { key, fresh } of candidates
      .sort((a, b) => a.standing - b.standing || a.weight - b.weight)
      .slice(0, EVICTED)) {
      this.series.delete(key);
      for (const bytes of fresh.list) this.totalOf(overflow, now).fresh.add(bytes);
    }
  }

  private *fold(): Steps {
    this.waiting = 0;
    for (const { fresh } of this.series.values()) yield void fresh.fold();
  }

  private *merged(): Steps<Series[]> {
    const series: Series[] = [];
    for (const [key, total] of [...this.series]) {
      if (this.series.get(key) !== total) continue;
      for (const bytes of total.fresh.list) total.scraped.add(bytes);
      total.fresh = new MergeBuffer();
      total.scraped.fold();
      const { name, tags } = parseKey(key);
      for (const sketch of total.scraped.merged())
        series.push({ name, tags, sketch, declaration: this.declarations.of(name) });
      yield;
    }
    return series;
  }
}
