import type { AnyQuantileSketch, AnySketch, Bytes } from '@ogive/core';
import type { Batch, Series, SeriesRecord, Tags } from '@ogive/telemetry';
import type { Selection } from './selection.js';
import type { Settings } from './settings.js';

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
  /** One result for each so many milliseconds, counted from 1970. A window belongs to the step in which it starts. */
  readonly step?: number;
}

export interface QueryResult<S extends AnySketch = AnySketch> extends Series<S> {
  /** With `step`: the start of this result's step. */
  readonly time?: number;
}

/** Batches merged by series and by window of time. */
export interface Store {
  /**
   * Adds a batch, or a payload of one, whole or not at all. Resolves to false if it was there already.
   * After a failure, publish the same batch again.
   */
  publish(batch: Batch | Bytes): Promise<boolean>;
  /**
   * New sketches, in the order of their tags and then of time, each with the span of its windows; none if nothing matches.
   * `S` names the class that was published.
   */
  query<S extends AnySketch = AnyQuantileSketch>(query: Query): Promise<QueryResult<S>[]>;
  /** Merges what was published, which makes queries cheap, and drops what is past retention. Stores do this unasked too. */
  compact(): Promise<void>;
}

/** What the server needs of a store beyond that. */
export interface ServedStore extends Store {
  readonly settings: Settings;
  /** Told of each record once, when it can no longer be revised. */
  onCounted: ((records: readonly SeriesRecord[]) => void) | undefined;
  /** Gives `selection` the windows that it wants, in the order of their starts. */
  scan(selection: Selection<unknown>): Promise<void>;
  /** The keys of the series that were published most recently. */
  seriesKeys(): Promise<string[]>;
  /** Rejects while the store cannot take batches. */
  check(): Promise<void>;
}
