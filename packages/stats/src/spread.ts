import { deviations, dot } from './arithmetic.js';
import { type AccessorArgument, numbersOf, pairOf } from './input.js';

/** The covariance with the divisor `length − lost`, in two passes. Returns it scaled, followed by each list's scale. */
function comoment(a: readonly number[], b: readonly number[], lost: 0 | 1): [number, number, number] {
  const [x, y] = [deviations(a), deviations(b)];
  return [a.length > lost ? dot(x.scaled, y.scaled) / (a.length - lost) : Number.NaN, x.unit, y.unit];
}

function covarianceOf([a, b]: readonly number[][], lost: 0 | 1): number {
  const [scaled, unitA, unitB] = comoment(a, b ?? a, lost);
  return scaled * unitA * unitB;
}

function deviationOf(numbers: readonly number[], lost: 0 | 1): number {
  const [scaled, unit] = comoment(numbers, numbers, lost);
  return Math.sqrt(scaled) * unit;
}

/** The population variance, over n. */
export function variance<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  return covarianceOf([numbersOf(values, accessor)], 0);
}

/** The sample variance, over n − 1; NaN for fewer than two values. */
export function sampleVariance<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  return covarianceOf([numbersOf(values, accessor)], 1);
}

/** The population standard deviation, over n. */
export function stddev<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  return deviationOf(numbersOf(values, accessor), 0);
}

/** The sample standard deviation, over n − 1; NaN for fewer than two values. */
export function sampleStddev<T>(values: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  return deviationOf(numbersOf(values, accessor), 1);
}

/** The population covariance, over n. */
export function covariance<T>(a: Iterable<T>, b: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  return covarianceOf(pairOf(a, b, accessor), 0);
}

/** The sample covariance, over n − 1. */
export function sampleCovariance<T>(a: Iterable<T>, b: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  return covarianceOf(pairOf(a, b, accessor), 1);
}

/** Pearson's correlation; NaN when either list is constant. */
export function correlation<T>(a: Iterable<T>, b: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  const [x, y] = pairOf(a, b, accessor).map((numbers) => deviations(numbers).scaled);
  return Math.min(Math.max(dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y)), -1), 1);
}
