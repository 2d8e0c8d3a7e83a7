import { dot, unitOf } from './arithmetic.js';
import { type AccessorArgument, numbersOf, pairOf } from './input.js';

/** The straight-line distance between two lists of one length. */
export function euclideanDistance<T>(a: Iterable<T>, b: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  const [x, y] = pairOf(a, b, accessor);
  const differences = x.map((number, index) => number - y[index]);
  const unit = unitOf(differences);
  const scaled = differences.map((difference) => difference / unit);
  return Math.sqrt(dot(scaled, scaled)) * unit;
}

/** Tanimoto's (Jaccard's) similarity: the distinct values in both lists over those in either. NaN if both are empty. */
export function tanimoto<T>(a: Iterable<T>, b: Iterable<T>, ...[accessor]: AccessorArgument<T>): number {
  const [x, y] = [new Set(numbersOf(a, accessor, 'a')), new Set(numbersOf(b, accessor, 'b'))];
  const shared = [...x].filter((number) => y.has(number)).length;
  return shared / (x.size + y.size - shared);
}
