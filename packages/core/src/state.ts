// The layout of a sketch's state: nine words of moments, then the summary's words, which each kind's
// `storage.rs` describes. An empty sketch has no words at all.
import type { Config } from './config.js';

export const MOMENT_FIELDS = ['count', 'sum', 'sumError', 'min', 'max', 'mean', 'm2', 'm3', 'm4'] as const;
export const MOMENT_WORDS = 9;
export const COUNT = 0;
export const SUM = 1;
export const MIN = 3;
export const MAX = 4;
export const MEAN = 5;

/**
 * What an imported sketch may only have estimates of. `variance` stands for all higher moments, and
 * `buckets` for the weights of a histogram that was made from an imported t-digest.
 */
export type EstimatedStatistic = 'sum' | 'min' | 'max' | 'variance' | 'buckets';
export const ESTIMATES: readonly EstimatedStatistic[] = ['sum', 'min', 'max', 'variance', 'buckets'];
export const ESTIMATED_BUCKETS = 1 << 4;

/** Everything about a sketch with nothing buffered. */
export interface Snapshot {
  readonly config: Config;
  /** The words of the state. This may be a view of memory that the next engine call or insert overwrites. */
  readonly state: Float64Array;
  readonly skipped: number;
  /** A bit for each of {@link ESTIMATES}. */
  readonly estimated: number;
}

export function estimateNames(bits: number): EstimatedStatistic[] {
  return ESTIMATES.filter((_, bit) => bits & (1 << bit));
}

export function estimateBits(names: readonly EstimatedStatistic[]): number {
  return names.reduce((bits, name) => bits | (1 << ESTIMATES.indexOf(name)), 0);
}

/** The `count` columns of one length that follow the one header word of a t-digest or a rank summary. */
export function columns(state: Float64Array, count: number): Float64Array[] {
  const buckets = state.subarray(MOMENT_WORDS + 1);
  const rows = buckets.length / count;
  return Array.from({ length: count }, (_, column) => buckets.subarray(column * rows, (column + 1) * rows));
}
