// What all t-digest formats have in common.
import { corrupt, type KnownStatistics, reviveAny, snapshotOfCentroids, type TDigest } from '@ogive/core';
import { type Capacity, wholeCounts } from './counts.js';
import { checkKind } from './exporting.js';
import { readNumber, readWeight } from './fields.js';

export interface CentroidColumns {
  readonly means: readonly number[];
  readonly weights: readonly number[];
}

export interface ForeignDigest extends CentroidColumns, KnownStatistics {
  readonly compression?: number;
  /** Whether the means went through 32-bit floats. */
  readonly areRounded?: boolean;
  /** What the format calls the two columns. */
  readonly names?: readonly [means: string, weights: string];
}

/** For a format whose own reader adds the centroids one by one, and so takes them in any order. */
export function inOrder(digest: ForeignDigest): ForeignDigest {
  const { means, weights } = digest;
  const order = [...means.keys()].sort((a, b) => means[a] - means[b]);
  return { ...digest, means: order.map((index) => means[index]), weights: order.map((index) => weights[index]) };
}

/** Checks a foreign digest, and makes one of ours of the same centroids. */
export function importDigest(digest: ForeignDigest): TDigest {
  const { means, weights, areRounded = false, names: [meansName, weightsName] = ['means', 'weights'] } = digest;
  if (means.length !== weights.length) {
    throw corrupt(`${meansName} has ${means.length} items, but ${weightsName} has ${weights.length}`);
  }
  const all = means.map((mean, index) => {
    // The means of a tie can be out of order by the rounding of their own arithmetic.
    if (mean < means[index - 1] - Math.abs(mean) * (areRounded ? 1e-6 : 1e-12)) {
      throw corrupt(`${meansName}[${index}] is ${mean}, below the ${means[index - 1]} before it`);
    }
    return {
      mean: readNumber(`${meansName}[${index}]`, mean),
      weight: readWeight(`${weightsName}[${index}]`, weights[index]),
    };
  });
  const compression = digest.compression ?? 200;
  if (!(compression > 0 && Number.isFinite(compression))) throw corrupt(`compression is ${compression}`);
  const options = { compression: Math.min(Math.max(compression, 10), 100_000) };

  const kept = all.filter(({ weight }) => weight > 0).sort((a, b) => a.mean - b.mean);
  const known = kept.length > 0 ? checkExtremes(digest, kept[0].mean, kept[kept.length - 1].mean) : {};
  const centroids: { mean: number; weight: number; exact: boolean }[] = [];
  for (const [index, { mean, weight }] of kept.entries()) {
    // A centroid between two with its own mean can hold no other value.
    const exact = weight === 1 || (kept[index - 1]?.mean === mean && kept[index + 1]?.mean === mean);
    const inside = Math.min(Math.max(mean, known.min ?? mean), known.max ?? Number.MAX_VALUE);
    const last = centroids.at(-1);
    if (exact && last?.exact && last.mean === inside) last.weight += weight;
    else centroids.push({ mean: inside, weight, exact });
  }
  return reviveAny(snapshotOfCentroids(centroids, { ...options, ...known }, areRounded)) as TDigest;
}

function checkExtremes({ min, max, sum, areRounded }: ForeignDigest, first: number, last: number): KnownStatistics {
  for (const [name, value] of Object.entries({ min, max, sum })) if (value !== undefined) readNumber(name, value);
  // Means can stray past the true extremes by the rounding of their own arithmetic.
  const slack = Math.max(Math.abs(first), Math.abs(last)) * (areRounded ? 1e-5 : 1e-12) + (areRounded ? 1e-38 : 0);
  if (min !== undefined && (min > first + slack || min > (max ?? min))) {
    throw corrupt(`min is ${min}, above the first mean or max`);
  }
  if (max !== undefined && max < last - slack) throw corrupt(`max is ${max}, below the last mean, ${last}`);
  return { min, max, sum };
}

export interface ExportRules {
  /** Left out where weights may be any positive number. */
  readonly capacity?: Capacity;
  readonly round?: unknown;
  /**
   * Other digests spread a heavy centroid out towards its neighbours. Between two single values of its
   * own, a tie stays a tie; and Java wants a single value at each end.
   */
  readonly fencesTies?: boolean;
}

export function exportCentroids(
  owner: string,
  digest: TDigest,
  { capacity, round, fencesTies }: ExportRules,
): CentroidColumns {
  checkKind(owner, digest, 'tdigest');
  const centroids = digest.centroids();
  const own = centroids.map(({ weight }) => weight);
  const counts = capacity ? wholeCounts(own, capacity, round) : own;
  const rows = centroids.flatMap(({ mean, exact }, index) => {
    const weights = fencesTies && exact && counts[index] >= 2 ? [1, counts[index] - 2, 1] : [counts[index]];
    return weights.filter((weight) => weight > 0).map((weight) => ({ mean, weight }));
  });
  return { means: rows.map(({ mean }) => mean), weights: rows.map(({ weight }) => weight) };
}
