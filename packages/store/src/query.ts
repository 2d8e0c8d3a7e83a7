import type { AnySketch } from '@ogive/core';
import type { Series, SeriesQuery } from '@ogive/telemetry';

/** What a store is asked: one metric's series in a range of time. */
export interface Query extends SeriesQuery {
  /** Every window that overlaps the time from `from` up to `to` counts whole. The default is all that is retained. */
  readonly from?: number | Date | undefined;
  /** The end of the range, as a `Date` or in milliseconds since 1970. By default, there is none. */
  readonly to?: number | Date | undefined;
  /** One result for each so many milliseconds, counted from 1970. A window belongs to the step in which it starts. */
  readonly step?: number | undefined;
}

/** One group's values in one step, or in the whole range. */
export interface QueryResult<S extends AnySketch = AnySketch> extends Series<S> {
  /** With `step`: the start of this result's step. */
  readonly time?: number;
  /** Set if some of the metric's data in the query's range was damaged, and is left out. */
  readonly partial?: true;
}
