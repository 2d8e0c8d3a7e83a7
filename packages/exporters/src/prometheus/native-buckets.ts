// A histogram's buckets as Prometheus has them. Its schema is OpenTelemetry's scale, and its indexes are one higher.
import type { Cells, Side } from '@ogive/core';

/** The occupied buckets of one sign, by magnitude. */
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
/** That of Prometheus's own clients, and a boundary in every schema. With none, an empty histogram would pass as classic. */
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

/** `cells` in the finest schema that has at most `maxBuckets` occupied, or else the coarsest. */
export function nativeBuckets(cells: Cells | undefined, maxBuckets: number): NativeBuckets {
  if (!cells) return EMPTY;
  const zeroThreshold = Math.max(cells.zeroThreshold, ZERO_THRESHOLD);
  let { zeroWeight } = cells;
  let isWhole = Number.isInteger(zeroWeight);
  const firstOutsideZero = Math.floor(Math.log2(zeroThreshold) * 2 ** cells.scale);
  const occupied = ({ offset, weights }: Side): SparseSide => {
    const side: SparseSide = { indexes: [], weights: [] };
    for (let place = 0; place < weights.length; place++) {
      const weight = weights[place];
      if (weight === 0) continue;
      isWhole &&= Number.isInteger(weight);
      if (offset + place < firstOutsideZero) zeroWeight += weight;
      else side.indexes[side.weights.push(weight) - 1] = offset + place;
    }
    return side;
  };
  let schema = Math.min(Math.max(cells.scale, MIN_SCHEMA), MAX_SCHEMA);
  let sides = [cells.negative, cells.positive].map((side) => rescaled(occupied(side), cells.scale - schema));
  for (; schema > MIN_SCHEMA && sides[0].indexes.length + sides[1].indexes.length > maxBuckets; schema--) {
    sides = sides.map((side) => rescaled(side, 1));
  }
  const [negative, positive] = sides.map(({ indexes, weights }) => ({ indexes: indexes.map((at) => at + 1), weights }));
  return { schema, zeroThreshold, zeroWeight, negative, positive, isWhole };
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
