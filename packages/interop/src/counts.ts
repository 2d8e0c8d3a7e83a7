import { checkChoice, checkOptions, OgiveError } from '@ogive/core';

export interface RoundingOptions {
  /** Where the format holds only whole counts up to some size, round or scale the weights in place of refusing them. */
  readonly round?: boolean;
}

/** The option `round`, among the `others` that the function `owner` takes. */
export function roundingOf(owner: string, options: unknown, others: readonly string[] = []): boolean {
  const { round = false } = checkOptions(owner, options, ['round', ...others]);
  return checkChoice('round', round, [true, false]);
}

/**
 * `weights` as whole counts whose total is at most `maxTotal`. Rounding works on the running total, so
 * that ranks stay within a half and many light entries do not all vanish.
 */
export function wholeCounts(weights: readonly number[], format: string, maxTotal: number, round: boolean): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const fraction = weights.find((weight) => !Number.isInteger(weight));
  if (fraction === undefined && total <= maxTotal) return [...weights];
  if (!round) {
    const problem =
      fraction === undefined
        ? `counts up to ${maxTotal}, but the total is ${total}`
        : `whole counts, but a weight is ${fraction}`;
    throw new OgiveError(
      fraction === undefined ? 'LIMIT_EXCEEDED' : 'INCOMPATIBLE',
      `${format} holds only ${problem}. Pass { round: true } to make it fit.`,
    );
  }
  const factor = Math.min(1, maxTotal / total);
  let [exact, rounded] = [0, 0];
  return weights.map((weight) => {
    exact += weight * factor;
    const count = Math.min(Math.round(exact), maxTotal) - rounded;
    rounded += count;
    return count;
  });
}
