import type { AnyQuantileSketch, AnySketch, Bytes } from '@ogive/core';
import type { Batch, SeriesRecord } from '@ogive/telemetry';
import type { Deletion } from './deletion.js';
import type { Query, QueryResult } from './query.js';
import type { Selection } from './selection.js';
import type { Settings } from './settings.js';

/** Batches merged by series and by window of time. */
export interface Store {
  /**
   * Adds a batch, or a payload of one, whole or not at all. Resolves to false if it was there already.
   * After a failure, publish the same batch again.
   */
  publish(batch: Batch | Bytes): Promise<boolean>;
  /**
   * New sketches, in the order of their tags and then of time, each with the span of its windows; none if nothing
   * matches. `S` names the class that was published.
   * @throws `INVALID_OPTION` for a query with an unknown field, and `INVALID_VALUE` for one with a bad value.
   */
  query<S extends AnySketch = AnyQuantileSketch>(query: Query): Promise<QueryResult<S>[]>;
  /**
   * Merges what was published, which makes queries cheap, and drops what is past retention. Stores do this unasked
   * too.
   */
  compact(): Promise<void>;
}

/**
 * A listener that is told of each record once, when it can no longer be revised. The store waits for it, and it must
 * not reject.
 */
export type OnCounted = (records: readonly SeriesRecord[]) => Promise<void>;

/** What a collector calls. */
export interface ReceivingStore extends Pick<Store, 'publish'> {
  /** Gives a batch the same time at every try. `now` is the time from which the `estimate` was reckoned. */
  timeOf(id: string, estimate: number, now?: number): Promise<number>;
  /** How far the clock has leapt in the last day. */
  leapMs(): number;
}

/** All that the server calls. Each of the three stores has all of it. */
export interface ServedStore extends Store, ReceivingStore {
  readonly settings: Settings;
  onCounted: OnCounted;
  /** Gives `selection` the windows that it wants, in the order of their starts. */
  scan(selection: Selection<unknown>): Promise<void>;
  /** The keys of the series that rank highest, by how long, how much and how lately they were published. */
  seriesKeys(): Promise<string[]>;
  /** Removes series, and resolves to how many. */
  delete(deletion: Deletion): Promise<number>;
  /** A background compaction. Unlike `compact`, it delays unusual deletion by the grace period. */
  maintain(): Promise<void>;
  /** The time since a compaction last ran to its end. */
  readonly lagMs: number;
  /** The text in which the server keeps its metrics' units. It is empty at first. */
  readUnits(): Promise<string>;
  /** Replaces that text if it still is `before`, and resolves to whether it was. */
  replaceUnits(before: string, after: string): Promise<boolean>;
  /** Gives `use` a consistent copy of the store's file. Resolves to false if the store has no file. */
  withCopy(use: (bytes: AsyncIterable<Uint8Array>, length: number) => Promise<unknown>): Promise<boolean>;
  /** Rejects while the store cannot take batches. */
  check(): Promise<void>;
}
