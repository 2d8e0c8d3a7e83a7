import { type AnyQuantileSketch, type AnySketch, type Bytes, checkInteger, OgiveError } from '@ogive/core';
import { type Batch, type Clock, checkClock, type Series, type Tags } from '@ogive/telemetry';

export interface Query {
  /** The metric's name. */
  readonly name: string;
  /** Only series that have all of these tags. */
  readonly tags?: Tags;
  /** One result for each combination of these tags' values. Without it, all series merge into one. */
  readonly groupBy?: readonly string[];
  /** Every window that overlaps the time from `from` up to `to` counts whole. The default is all that is retained. */
  readonly from?: number | Date;
  readonly to?: number | Date;
}

/** Batches merged by series and by window of time. */
export interface Store {
  /**
   * Adds a batch, or a payload of one, whole or not at all. Resolves to false if it was there already.
   * After a failure, publish the same batch again.
   */
  publish(batch: Batch | Bytes): Promise<boolean>;
  /**
   * New sketches, in the order of their tags, each with the span of its windows; none if nothing matches.
   * `S` names the class that was published.
   */
  query<S extends AnySketch = AnyQuantileSketch>(query: Query): Promise<Series<S>[]>;
  /** Merges what was published, which makes queries cheap, and drops what is past retention. Stores do this unasked too. */
  compact(): Promise<void>;
}

export interface StoreOptions {
  /** The resolution in time: 60,000 by default. A batch belongs to the window in which it was drained. */
  readonly windowMs?: number;
  /** How long a window is kept after its end: one day by default. */
  readonly retentionMs?: number;
  /** How long a window takes batches after its end, and so has to remember which it has. By default, `retentionMs`. */
  readonly lateMs?: number;
  /** Past this many series of one metric in one window, values go to an overflow series: 10,000 by default. */
  readonly maxSeries?: number;
  /** The same for the metrics in one window: 1,000 by default. */
  readonly maxMetrics?: number;
  readonly now?: Clock;
}

export type Settings = Required<StoreOptions>;

export const STORE_OPTIONS = ['windowMs', 'retentionMs', 'lateMs', 'maxSeries', 'maxMetrics', 'now'];

const DAY = 86_400_000;
const MAX_SPAN = 3660 * DAY;
/** A batch from further ahead would outstay the retention. */
const MAX_LEAD = DAY;

export function checkSettings(given: Record<string, unknown>): Settings {
  const { windowMs = 60_000, retentionMs = DAY, lateMs = retentionMs, maxSeries = 10_000, maxMetrics = 1000 } = given;
  const retention = checkInteger('retentionMs', retentionMs, 1, MAX_SPAN);
  return {
    windowMs: checkInteger('windowMs', windowMs, 1, MAX_SPAN),
    retentionMs: retention,
    lateMs: checkInteger('lateMs', lateMs, 1, retention),
    maxSeries: checkInteger('maxSeries', maxSeries, 1, 1e6),
    maxMetrics: checkInteger('maxMetrics', maxMetrics, 1, 1e6),
    now: checkClock(given.now),
  };
}

/** The start of the window for a batch's `time`, if that window takes batches. */
export function openWindow(time: number, { windowMs, lateMs }: Settings, now: number): number {
  const start = Math.floor(time / windowMs) * windowMs;
  if (now >= start + windowMs + lateMs) {
    throw new OgiveError(
      'LIMIT_EXCEEDED',
      `The batch is ${now - time} ms old, and the store takes them for ${lateMs} ms.`,
    );
  }
  if (time > now + MAX_LEAD) {
    throw new OgiveError('LIMIT_EXCEEDED', `The batch's time is ${time - now} ms ahead, over a day.`);
  }
  return start;
}
