import { checkChoice, OgiveError } from '@ogive/core';

/** The options of an export to a format that holds only whole counts. */
export interface RoundingOptions {
  /** Where the format holds only whole counts up to some size, round or scale the weights in place of refusing them. */
  readonly round?: boolean | undefined;
}

/** What a format can count. */
export interface Capacity {
  readonly format: string;
  readonly each?: number;
  readonly total?: number;
}

export const INT32_MAX = 2 ** 31 - 1;

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/**
 * `weights` as whole counts that fit. Rounding works on the running total, so that ranks stay within a
 * half and many light entries do not all vanish.
 */
export function wholeCounts(weights: readonly number[], capacity: Capacity, round: unknown = false): number[] {
  const { format, total: maxTotal = Number.MAX_SAFE_INTEGER, each: maxEach = maxTotal } = capacity;
  const mayRound = checkChoice('round', round, [true, false]);
  const total = sum(weights);
  const heaviest = weights.reduce((most, weight) => Math.max(most, weight), 0);
  const fraction = weights.find((weight) => !Number.isInteger(weight));
  const fits = total <= maxTotal && heaviest <= maxEach;
  if (fraction === undefined && fits) return [...weights];
  if (!mayRound) {
    const excess =
      total > maxTotal ? `a total of ${maxTotal}, not ${total}` : `counts up to ${maxEach}, not ${heaviest}`;
    const problem = fits ? `whole counts, not ${fraction}` : excess;
    throw new OgiveError(
      fits ? 'INCOMPATIBLE' : 'LIMIT_EXCEEDED',
      `${format} holds only ${problem}. Pass { round: true } to make it fit.`,
    );
  }
  const factor = Math.min(1, maxTotal / total, (maxEach - 1) / heaviest);
  let [exact, rounded] = [0, 0];
  return weights.map((weight) => {
    exact += weight * factor;
    const count = Math.min(Math.round(exact), maxTotal) - rounded;
    rounded += count;
    return count;
  });
}
