import { configure } from '../config.js';
import { corrupt } from '../errors.js';
import type { Snapshot } from '../state.js';
import { assemble, type KnownStatistics, middlesOf } from './assemble.js';

/** Buckets on OpenTelemetry's grid. Indexes are integers, and weights are positive. */
export interface BucketData {
  /** OpenTelemetry's scale, at least −10. One that is finer than a histogram can hold is lowered. */
  readonly scale: number;
  /** The weights of the negative values' buckets, by index. */
  readonly negative: ReadonlyMap<number, number>;
  readonly positive: ReadonlyMap<number, number>;
  readonly zeroWeight: number;
  readonly zeroThreshold: number;
  /** The relative error that the values had before they were put in these buckets. */
  readonly sourceError: number;
}

const MAX_SCALE = 20;
const MAX_BUCKETS = 2 ** 20;
/** Writers that take a logarithm can put a value on a boundary into the bucket beside it. */
const BOUNDARY_SLACK = 1e-9;

export function snapshotOfBuckets(data: BucketData, known: KnownStatistics): Snapshot {
  const sides = [data.negative, data.positive].map((side) => [...side].sort(([a], [b]) => a - b));
  if (sides.flat().some(([index]) => !(index >= -1075 * 2 ** data.scale - 1 && index < 1024 * 2 ** data.scale))) {
    throw corrupt("a bucket's index is past the range of a double");
  }
  let scale = Math.min(data.scale, MAX_SCALE);
  const indexAt = (index: number): number => Math.floor(index / 2 ** (data.scale - scale)) + 0;
  const spanOf = (side: [number, number][]): number =>
    side.length && indexAt(side[side.length - 1][0]) - indexAt(side[0][0]) + 1;
  while (spanOf(sides[0]) + spanOf(sides[1]) > MAX_BUCKETS) scale--;

  const config = configure('exponential-histogram', {
    // 0.35 / 2^scale lies between the errors of this scale and of the one below.
    relativeError: Math.min(0.01, Math.max(4e-7, 0.35 / 2 ** scale)),
    maxBuckets: Math.max(4096, spanOf(sides[0]) + spanOf(sides[1])),
  });
  const sideWords = sides.flatMap((side) => {
    const offset = side.length && indexAt(side[0][0]);
    const weights = Array<number>(spanOf(side)).fill(0);
    for (const [index, weight] of side) weights[indexAt(index) - offset] += weight;
    return [offset, weights.length].concat(weights);
  });
  const summaryWith = (error: number): number[] =>
    [scale, data.zeroWeight, data.zeroThreshold, error].concat(sideWords);

  const points = middlesOf(config, summaryWith(0), known);
  const { values, rows } = points;
  const [min = values[0], max = values[values.length - 1]] = [known.min, known.max];
  const isInside = min >= rows[2] && min <= rows[3] && max >= rows[rows.length - 3] && max <= rows[rows.length - 2];
  const error = isInside ? data.sourceError : Math.max(data.sourceError, BOUNDARY_SLACK);
  return assemble(config, summaryWith(error), points, known);
}
