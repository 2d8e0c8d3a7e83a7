// Summaries that were built elsewhere come without their moments.
import { isFiniteNumber } from '../checks.js';
import type { Config } from '../config.js';
import { call } from '../engine/bridge.js';
import { invalidValue } from '../errors.js';
import { estimateBits, type Snapshot } from '../state.js';

/** What the source of a summary recorded about its values. What is left out is estimated. */
export interface KnownStatistics {
  /** The least value. */
  readonly min?: number | undefined;
  /** The greatest value. */
  readonly max?: number | undefined;
  /** The sum of the values. */
  readonly sum?: number | undefined;
}

/** A summary's weight, placed at ascending values. */
export interface Points {
  readonly values: readonly number[];
  readonly weights: readonly number[];
  /** Whether these are the very values that were inserted. */
  readonly areExact: boolean;
}

/** Puts moments before the words of a `summary`: the `known` ones, and the rest from `points`. */
export function assemble(config: Config, summary: readonly number[], points: Points, known: KnownStatistics): Snapshot {
  if (points.values.length === 0) return { config, state: new Float64Array(0), skipped: 0, estimated: 0 };
  const given = [known.min, known.max, known.sum].map((value) => value ?? Number.NaN);
  const moments = Array.from(call('estimate_moments', [points.values, points.weights, given]));
  const unknown = (['sum', 'min', 'max'] as const).filter((name) => known[name] === undefined);
  const estimated = points.areExact ? 0 : estimateBits([...unknown, 'variance']);
  return { config, state: call('validate', [config.words, moments.concat(summary)]), skipped: 0, estimated };
}

/**
 * The middles of a histogram's buckets. `rows` has each one's sign, index, low, high and weight, until the next
 * engine call.
 */
export function middlesOf(
  config: Config,
  summary: readonly number[],
  known: KnownStatistics,
): Points & { rows: Float64Array } {
  // Listing the buckets needs no moments but a count.
  const rows = call('buckets', [config.words, [1, 0, 0, 0, 0, 0, 0, 0, 0].concat(summary)]);
  const [values, weights]: number[][] = [[], []];
  for (let row = 0; row < rows.length; row += 5) {
    const middle = rows[row + 2] / 2 + rows[row + 3] / 2;
    values.push(Math.min(Math.max(middle, known.min ?? middle), known.max ?? Number.MAX_VALUE));
    weights.push(rows[row + 4]);
  }
  return { values, weights, areExact: false, rows };
}

export function checkKnown(known: Record<keyof KnownStatistics, unknown>, { values }: Points): KnownStatistics {
  for (const [name, value] of Object.entries(known)) {
    if (value !== undefined && !isFiniteNumber(value)) throw invalidValue(name, 'a finite number', value);
  }
  const { min, max } = known as KnownStatistics;
  const first = values[0];
  const last = values[values.length - 1];
  if (min !== undefined && min > first) throw invalidValue('min', `at most the least value, ${first}`, min);
  if (max !== undefined && max < last) throw invalidValue('max', `at least the greatest value, ${last}`, max);
  return known as KnownStatistics;
}
