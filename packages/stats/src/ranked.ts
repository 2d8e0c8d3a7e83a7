// What tests of ranks need of a sample, whether it is values or a sketch.
import { OgiveError, type QuantileSketch, type Sketch } from '@ogive/core/base';
import type { Sample } from './comparison.js';
import { type Accessor, hasBrand, numbersOf } from './input.js';
import { SortedValues } from './sorted-values.js';

type RankBounds = [low: number, high: number];

/** What is used of the sketches that have quantiles. */
export interface BoundedSketch extends QuantileSketch {
  quantileBounds(q: number): RankBounds;
  cdfBounds(x: number): RankBounds;
  centroids?(): { mean: number; weight: number; exact: boolean }[];
  toHistogram?(): BoundedSketch;
  buckets?(): { low: number; high: number }[];
  entries?(): { value: number; lt: number; le: number }[];
  readonly valueError?: number;
}

export type Ranked = SortedValues | BoundedSketch;

/** A sample prepared for a rank test. A sketch that is still exact is replaced by its values. */
export function rankedOf<T>(name: string, sample: Sample<T>, accessor?: Accessor<T>): Ranked {
  const isSketch = hasBrand<Sketch>(sample, 'Sketch');
  if (isSketch && !hasBrand(sample, 'QuantileSketch')) {
    throw new OgiveError('INCOMPATIBLE', `${name} holds only moments, which have no ranks.`);
  }
  const ranked =
    sample instanceof SortedValues
      ? sample
      : isSketch
        ? (valuesIn(sample as BoundedSketch) ?? (sample as BoundedSketch))
        : new SortedValues(Float64Array.from(numbersOf(sample as Iterable<T>, accessor, name)).sort());
  if (ranked.count > 0) return ranked;
  throw new OgiveError('INVALID_VALUE', `A comparison needs values, but ${name} has none.`);
}

function valuesIn(sketch: BoundedSketch): SortedValues | undefined {
  if (sketch.estimated.length > 0) return undefined;
  const [centroids, entries] = [sketch.centroids?.(), sketch.entries?.()];
  if (centroids?.every(({ exact }) => exact)) {
    const upTo = new Float64Array(centroids.map(({ weight }) => weight));
    for (let index = 1; index < upTo.length; index++) upTo[index] += upTo[index - 1];
    return new SortedValues(new Float64Array(centroids.map(({ mean }) => mean)), upTo);
  }
  if (!entries?.every(({ lt }, index) => lt === (entries[index - 1]?.le ?? 0))) return undefined;
  return new SortedValues(
    new Float64Array(entries.map(({ value }) => value)),
    new Float64Array(entries.map(({ le }) => le)),
  );
}

/** The least and the most share of each sample's weight that can be at or below one threshold. */
export type Visit = (lowA: number, highA: number, lowB: number, highB: number) => void;

/**
 * Visits ascending thresholds, the last of which is above all values. For values, each is one. For sketches they are
 * those at which they know most: a digest's boundaries, where its weights are exact. Values between two then count as
 * tied.
 */
export function forEachThreshold(a: Ranked, b: Ranked, visit: Visit): void {
  if (a instanceof SortedValues && b instanceof SortedValues) {
    const [x, y] = [a.values, b.values];
    for (let i = 0, j = 0; i < x.length || j < y.length; ) {
      const value = j === y.length || (i < x.length && x[i] < y[j]) ? x[i] : y[j];
      while (x[i] === value) i++;
      while (y[j] === value) j++;
      const [shareA, shareB] = [a.weightBefore(i) / a.count, b.weightBefore(j) / b.count];
      visit(shareA, shareA, shareB, shareB);
    }
    return;
  }
  const boundsAt = (sample: Ranked, x: number): RankBounds => {
    if (!(sample instanceof SortedValues)) return sample.cdfBounds(x);
    return [sample.weightUpTo(x) / sample.count, sample.weightUpTo(x) / sample.count];
  };
  const sketches = [a, b].filter((sample): sample is BoundedSketch => !(sample instanceof SortedValues));
  for (const x of [...new Set(thresholdsOf(sketches))].sort((p, q) => p - q))
    visit(...boundsAt(a, x), ...boundsAt(b, x));
  visit(1, 1, 1, 1);
}

function thresholdsOf(sketches: readonly BoundedSketch[]): number[] {
  const [first, second] = sketches
    .filter((sketch) => !sketch.entries)
    .map((sketch) => sketch.toHistogram?.() ?? sketch.clone());
  // Merging two histograms gives the coarser one's buckets, whose edges both histograms share.
  const buckets = (second ? first.merge(second) : first)?.buckets?.() ?? [];
  const entries = sketches.flatMap((sketch) => sketch.entries?.() ?? []);
  return [...buckets.flatMap(({ low, high }) => [low, high]), ...entries.map(({ value }) => value)].filter(
    Number.isFinite,
  );
}
