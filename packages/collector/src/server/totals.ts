import { overflowSeries, paced, parseKey, type Series, type SeriesRecord, type Steps } from '@ogive/telemetry';
import { Background } from '../stores/background.js';
import { Parts } from '../stores/parts.js';

const MAX_SERIES = 10_000;
const WAITING_BYTES = 2 ** 23;

/** All that one server has counted since it started. They only rise, and add up over servers, as Prometheus needs. */
export class Totals {
  private readonly series = new Map<string, Parts>();
  private readonly background = new Background();
  private waiting = 0;

  readonly add = (records: readonly SeriesRecord[]): void => {
    for (const record of records) {
      const { key } = this.series.has(record.key) || this.series.size < MAX_SERIES ? record : overflowSeries();
      const parts = this.series.get(key) ?? new Parts();
      this.series.set(key, parts);
      // A copy, or one small sketch would keep its whole payload alive.
      parts.add(new Uint8Array(record.bytes));
      this.waiting += record.bytes.length;
    }
    if (this.waiting >= WAITING_BYTES) this.background.start('fold', () => paced(this.fold()));
  };

  readonly read = (): Promise<Series[]> => paced(this.merged());

  private *fold(): Steps {
    this.waiting = 0;
    for (const parts of this.series.values()) yield void parts.fold();
  }

  private *merged(): Steps<Series[]> {
    const series: Series[] = [];
    for (const [key, parts] of this.series) {
      parts.fold();
      for (const sketch of parts.merged()) series.push({ ...parseKey(key), sketch });
      yield;
    }
    return series;
  }
}
