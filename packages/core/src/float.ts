/** A double less than `value` by a rounding error or two, which turns "at or below" into "below". */
export function justBelow(value: number): number {
  return value - Math.max(Math.abs(value) * Number.EPSILON, Number.MIN_VALUE);
}
