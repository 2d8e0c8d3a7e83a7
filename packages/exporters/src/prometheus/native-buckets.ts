// A histogram's buckets as Prometheus has them. Its schema is OpenTelemetry's scale.
import type { BucketWeights, SignedBuckets } from '@ogive/core';
import { snapped } from './rounding.js';

/** The occupied buckets of one sign, by magnitude. Prometheus's indexes are one higher than these. */
export interface SparseSide {
  readonly indexes: number[];
  readonly weights: number[];
}

export interface NativeBuckets {
  readonly schema: number;
  readonly zeroThreshold: number;
  readonly zeroWeight: number;
  readonly negative: SparseSide;
  readonly positive: SparseSide;
  readonly isWhole: boolean;
}

const MIN_SCHEMA = -4;
const MAX_SCHEMA = 8;
/**
 * That of Prometheus's own clients, and a boundary in every schema. With none, an empty histogram would pass as
 * classic.
 */
const ZERO_THRESHOLD = 2 ** -128;

/** A sum of histograms has the coarsest of their schemas, so an empty one must have the finest. */
const EMPTY: NativeBuckets = {
  schema: MAX_SCHEMA,
  zeroThreshold: ZERO_THRESHOLD,
  zeroWeight: 0,
  negative: { indexes: [], weights: [] },
  positive: { indexes: [], weights: [] },
  isWhole: true,
};

/** `buckets` in the finest schema up to `finest` that has at most `maxBuckets` occupied, or else the coarsest. */
export function nativeBuckets(
  buckets: BucketWeights | undefined,
  maxBuckets: number,
  finest = MAX_SCHEMA,
): NativeBuckets {
  if (!buckets) return EMPTY;
  const zeroThreshold = Math.max(buckets.zeroThreshold, ZERO_THRESHOLD);
  let { zeroWeight } = buckets;
  const firstOutsideZero = Math.floor(Math.log2(zeroThreshold) * 2 ** buckets.scale);
  const occupied = ({ offset, weights }: SignedBuckets): SparseSide => {
    const side: SparseSide = { indexes: Array(weights.length), weights: Array(weights.length) };
    let length = 0;
    for (let place = 0; place < weights.length; place++) {
      if (offset + place < firstOutsideZero) {
        zeroWeight += weights[place];
      } else if (weights[place] !== 0) {
        side.indexes[length] = offset + place;
        side.weights[length++] = weights[place];
      }
    }
    side.indexes.length = side.weights.length = length;
    return side;
  };
  let schema = Math.min(Math.max(buckets.scale, MIN_SCHEMA), finest);
  let sides = [buckets.negative, buckets.positive].map((side) => rescaled(occupied(side), buckets.scale - schema));
  for (; schema > MIN_SCHEMA && sides[0].indexes.length + sides[1].indexes.length > maxBuckets; schema--) {
    sides = sides.map((side) => rescaled(side, 1));
  }
  let isWhole = areWhole(zeroWeight, sides);
  if (!isWhole) {
    sides = sides.map(({ indexes, weights }) => ({ indexes, weights: weights.map(snapped) }));
    zeroWeight = snapped(zeroWeight);
    isWhole = areWhole(zeroWeight, sides);
  }
  return { schema, zeroThreshold, zeroWeight, negative: sides[0], positive: sides[1], isWhole };
}

/** `current`, where a bucket that is below `last` by no more than `tolerance` has been raised to it. */
export function atLeast(current: NativeBuckets, last: NativeBuckets, tolerance: number): NativeBuckets {
  // Prometheus adds up the old buckets in an order of its own to compare them with coarser ones.
  const margin = current.schema === last.schema ? 1 : 1 + 1e-13;
  const raised = (weight: number, before = 0): number =>
    before - weight <= tolerance ? Math.max(weight, before * margin) : weight;
  const sides = (['negative', 'positive'] as const).map((sign) => {
    const before = rescaled(last[sign], last.schema - current.schema);
    const byIndex = new Map(before.indexes.map((index, place) => [index, before.weights[place]]));
    const { indexes, weights } = current[sign];
    return { indexes, weights: weights.map((weight, place) => raised(weight, byIndex.get(indexes[place]))) };
  });
  const zeroWeight = raised(current.zeroWeight, last.zeroWeight);
  return { ...current, zeroWeight, negative: sides[0], positive: sides[1], isWhole: areWhole(zeroWeight, sides) };
}

function areWhole(zeroWeight: number, sides: readonly SparseSide[]): boolean {
  for (const { weights } of sides) {
    for (let place = 0; place < weights.length; place++) if (!Number.isInteger(weights[place])) return false;
  }
  return Number.isInteger(zeroWeight);
}

/** `side` at a scale that is `steps` coarser. At a finer one, a bucket's weight can only go to its middle. */
function rescaled(side: SparseSide, steps: number): SparseSide {
  if (steps === 0) return side;
  const result: SparseSide = { indexes: [], weights: [] };
  for (const [place, index] of side.indexes.entries()) {
    const moved = steps > 0 ? index >> steps : (index + 0.5) * 2 ** -steps;
    if (moved === result.indexes.at(-1)) result.weights[result.weights.length - 1] += side.weights[place];
    else result.indexes[result.weights.push(side.weights[place]) - 1] = moved;
  }
  return result;
}
