import { OgiveError } from '@ogive/core/base';
import { checkFinite, checkSameLength, numbersOf } from './input.js';

/** After a gap of this many time constants, a pass starts afresh. */
const GAP = 100;

/**
 * Smooths a series whose `x` never fall but may be uneven. The result is the mean of a forward and a
 * backward exact convolution of the piecewise-linear series with e^(−s/τ)/τ, so it has no lag.
 */
export function smooth(x: Iterable<number>, y: Iterable<number>, tau: number): number[] {
  const [xs, ys] = [numbersOf(x, undefined, 'x'), numbersOf(y, undefined, 'y')];
  checkSameLength([xs, ys]);
  if (checkFinite('tau', tau) < 0) throw new OgiveError('INVALID_VALUE', `tau must not be negative, but is ${tau}.`);
  const stray = xs.findIndex((position, index) => position < xs[index - 1]);
  if (stray >= 0) {
    throw new OgiveError('INVALID_VALUE', `x must ascend, but x[${stray}] is ${xs[stray]}, after ${xs[stray - 1]}.`);
  }
  if (tau === 0) return ys;

  const backward = convolve([...xs].reverse(), [...ys].reverse(), tau).reverse();
  return convolve(xs, ys, tau).map((forward, index) => forward / 2 + backward[index] / 2);
}

function convolve(xs: readonly number[], ys: readonly number[], tau: number): number[] {
  let level = 0;
  return ys.map((value, index) => {
    const steps = Math.abs(xs[index] - xs[index - 1]) / tau;
    if (index === 0 || steps > GAP) {
      level = value;
    } else if (steps > 0) {
      const decay = Math.exp(-steps);
      const meanDecay = -Math.expm1(-steps) / steps;
      level = decay * level + (1 - meanDecay) * value + (meanDecay - decay) * ys[index - 1];
    }
    return level;
  });
}
