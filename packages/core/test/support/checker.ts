import { PERCENTILES } from '@ogive/testing';

const QS = [0, 1e-5, 1e-4, 0.001, 0.005, ...PERCENTILES, 0.995, 0.999, 0.9999, 0.99999, 1];
/** The rounding of a share, far below the weight of one value in any test. */
const ROUNDING = 1e-12;

/** Every way in which `sketch` disagrees with the `exact` answers more than its `kind` allows. */
export function violations(kind, sketch, exact): string[] {
  const found: string[] = [];
  const check = (holds, describe) => holds || found.push(describe());
  const [min, max] = [exact.values[0], exact.values.at(-1)];
  // What always flushes is asked of a copy, so that the quantiles of a sketch with waiting values count those.
  const flushed = sketch.clone();

  check(Math.abs(sketch.count / exact.count - 1) < ROUNDING, () => `count ${sketch.count}, not ${exact.count}`);
  check(flushed.min === min && flushed.max === max, () => `extremes ${flushed.min} and ${flushed.max}`);
  for (const interpolate of [false, true]) {
    const answers = sketch.quantiles(QS, { interpolate });
    check(answers[0] === min && answers.at(-1) === max, () => 'q = 0 and q = 1 are not the extremes');
    check(ascends(answers), () => `quantiles fall (interpolate: ${interpolate})`);
  }

  const answers = sketch.quantiles(QS);
  const valueError = flushed.relativeError ?? flushed.valueError;
  for (const [index, q] of QS.entries()) {
    const error = exact.rankError(q, answers[index]);
    check(error <= kind.allowed(q) + ROUNDING, () => `rank error ${error} at q = ${q}`);
    if (valueError < Number.POSITIVE_INFINITY) {
      const truths = Number.isInteger(exact.count) ? [q] : [q * (1 - ROUNDING), q];
      const isClose = (truth) => Math.abs(answers[index] - truth) <= (valueError + ROUNDING) * Math.abs(truth);
      check(
        truths.some((share) => isClose(exact.quantile(share))),
        () => `value error at q = ${q}`,
      );
    }
    if (sketch.quantileBounds) {
      const [low, high] = sketch.quantileBounds(q);
      const holdsTruth = exact.cdf(high) >= q - ROUNDING && exact.weightBelow(low) / exact.count <= q + ROUNDING;
      const isCertain = !Number.isInteger(exact.count) || (low <= exact.quantile(q) && exact.quantile(q) <= high);
      check(holdsTruth && isCertain, () => `bounds ${low} to ${high} miss the quantile ${q}`);
      check(low <= answers[index] && answers[index] <= high, () => `the answer at q = ${q} is outside its bounds`);
    }
  }

  const xs = QS.map((q) => exact.quantile(q));
  const shares = xs.map((x) => sketch.cdf(x));
  check(ascends([0, ...shares]) && shares.at(-1) === 1, () => 'the cdf does not rise from 0 to 1');
  for (const [index, x] of xs.entries()) {
    const truth = exact.cdf(x);
    const error = Math.abs(shares[index] - truth);
    check(
      error <= kind.allowed(truth) + ROUNDING || kind.name.startsWith('targeted'),
      () => `cdf error ${error} at ${x}`,
    );
    if (sketch.cdfBounds) {
      const [low, high] = sketch.cdfBounds(x);
      check(low - ROUNDING <= truth && truth <= high + ROUNDING, () => `cdf bounds ${low} to ${high} miss ${truth}`);
    }
  }

  const slack = ROUNDING * exact.count;
  for (const { value, lt, le } of flushed.entries?.() ?? []) {
    check(
      exact.weightBelow(value) <= lt + slack && exact.weightUpTo(value) >= le - slack,
      () => `entry ${value} is wrong`,
    );
  }
  return found;
}

export function ascends(numbers): boolean {
  return numbers.every((number, index) => index === 0 || number >= numbers[index - 1]);
}
