import { checkRange, OgiveError, type Sketch } from '@ogive/core/base';
import { mean } from './center.js';
import { studentCdf } from './distributions.js';
import { type Accessor, checkFinite, hasBrand, numbersOf, optionsOf } from './input.js';
import { sampleStddev } from './spread.js';

/** The values, or any sketch of them. A sketch's weights count as that many values. */
export type Sample<T = number> = Iterable<T> | Sketch;

/** The result of {@link welchTest}. */
export interface WelchResult {
  /** Positive when the first mean is the greater. */
  t: number;
  /** The degrees of freedom, by Welch and Satterthwaite's formula. */
  degreesOfFreedom: number;
  /** The two-sided p-value. */
  pValue: number;
}

/** The options of a test of two means. */
export interface SignificanceOptions<T> {
  /** The chance of a false finding that is accepted: above 0 and up to 0.5, and 0.05 by default. */
  readonly alpha?: number | undefined;
  /** Gives an item's number. By default, the items are the numbers. */
  readonly accessor?: Accessor<T> | undefined;
}

interface SampleSummary {
  readonly count: number;
  readonly mean: number;
  /** The standard error of the mean. */
  readonly error: number;
}

export function summarize<T>(name: string, sample: Sample<T>, accessor?: Accessor<T>): SampleSummary {
  const numbers = hasBrand<Sketch>(sample, 'Sketch') ? undefined : numbersOf(sample as Iterable<T>, accessor, name);
  const summary = numbers
    ? { count: numbers.length, mean: mean(numbers), sampleStddev: sampleStddev(numbers) }
    : (sample as Sketch);
  if (summary.count < 2) {
    throw new OgiveError('INVALID_VALUE', `Welch's test needs two values or more, but ${name} has ${summary.count}.`);
  }
  return { count: summary.count, mean: summary.mean, error: summary.sampleStddev / Math.sqrt(summary.count) };
}

/** Welch's test of whether two means differ, which does not assume equal variances. */
export function welchTest<T = number>(a: Sample<T>, b: Sample<T>, accessor?: Accessor<T>): WelchResult {
  return welchOf(summarize('a', a, accessor), summarize('b', b, accessor));
}

export function welchOf(x: SampleSummary, y: SampleSummary): WelchResult {
  const error = Math.hypot(x.error, y.error);
  if (error === 0) {
    // Two constants differ for certain, or not at all.
    const t = x.mean === y.mean ? 0 : (x.mean - y.mean) / 0;
    return { t, degreesOfFreedom: x.count + y.count - 2, pValue: t === 0 ? 1 : 0 };
  }
  const t = (x.mean - y.mean) / error;
  const degreesOfFreedom = 1 / ((x.error / error) ** 4 / (x.count - 1) + (y.error / error) ** 4 / (y.count - 1));
  return { t, degreesOfFreedom, pValue: 2 * studentCdf(-Math.abs(t), degreesOfFreedom) };
}

/** The sign of the difference, if Welch's test with this many tails finds one. */
function significantSign<T>(
  a: Sample<T>,
  b: Sample<T>,
  options: SignificanceOptions<T> | Accessor<T> | undefined,
  tails: 1 | 2,
): -1 | 0 | 1 {
  const { alpha = 0.05, accessor } = optionsOf('A comparison', options, 'alpha');
  const threshold = checkRange('alpha', alpha, Number.MIN_VALUE, 0.5);
  const { t, pValue } = welchTest(a, b, accessor);
  if (!((pValue * tails) / 2 < threshold)) return 0;
  return t > 0 ? 1 : -1;
}

/** Whether the mean of `a` is significantly greater, by a one-sided Welch's test. */
export function isGreater<T = number>(
  a: Sample<T>,
  b: Sample<T>,
  options?: SignificanceOptions<T> | Accessor<T>,
): boolean {
  return significantSign(a, b, options, 1) > 0;
}

/** Whether the mean of `a` is significantly less, by a one-sided Welch's test. */
export function isLess<T = number>(
  a: Sample<T>,
  b: Sample<T>,
  options?: SignificanceOptions<T> | Accessor<T>,
): boolean {
  return significantSign(a, b, options, 1) < 0;
}

/**
 * 1 if the mean of `a` is significantly greater, −1 if less, else 0. Either direction counts, so the test is
 * two-sided.
 */
export function compareMeans<T = number>(
  a: Sample<T>,
  b: Sample<T>,
  options?: SignificanceOptions<T> | Accessor<T>,
): -1 | 0 | 1 {
  return significantSign(a, b, options, 2);
}

/** The first mean less the second, as a percentage of the mean of their magnitudes. A number is its own mean. */
export function signedPercentDifference<T = number>(
  a: Sample<T> | number,
  b: Sample<T> | number,
  accessor?: Accessor<T>,
): number {
  const [x, y] = Object.entries({ a, b }).map(([name, sample]) => {
    if (typeof sample === 'number') return checkFinite(name, sample);
    return hasBrand<Sketch>(sample, 'Sketch') ? sample.mean : mean(numbersOf(sample as Iterable<T>, accessor, name));
  });
  return x === y ? 0 : 200 * ((x / 2 - y / 2) / (Math.abs(x) / 2 + Math.abs(y) / 2));
}

/** The magnitude of {@link signedPercentDifference}. */
export function percentDifference<T = number>(
  a: Sample<T> | number,
  b: Sample<T> | number,
  accessor?: Accessor<T>,
): number {
  return Math.abs(signedPercentDifference(a, b, accessor));
}
