// The layout of a histogram's state, which `histogram/storage.rs` describes.
import { call } from './engine/bridge.js';
import type { SketchKind } from './options.js';
import { SketchData } from './sketch-data.js';
import type { ExponentialHistogram } from './sketches/exponential-histogram.js';
import { type Sketch, snapshotOf } from './sketches/sketch.js';
import { MOMENT_WORDS } from './state.js';

/** The weights of the buckets of one sign, by magnitude, from OpenTelemetry's index `offset` on. */
export interface SignedBuckets {
  readonly offset: number;
  readonly weights: Float64Array;
}

export interface BucketWeights {
  readonly scale: number;
  readonly zeroWeight: number;
  readonly zeroThreshold: number;
  readonly negative: SignedBuckets;
  readonly positive: SignedBuckets;
}

const HEADER_WORDS = 4;

/** A copy of the buckets of `histogram`, without an object for each. Gives `undefined` for an empty histogram. */
export function bucketWeightsOf(histogram: ExponentialHistogram): BucketWeights | undefined {
  return bucketWeightsIn(snapshotOf(histogram).state.slice(MOMENT_WORDS));
}

/**
 * The weight up to each of `edges`, and the buckets of a t-digest or a histogram that has any. Both are views
 * that the next use of any sketch overwrites.
 */
export function cumulativeCounts(
  sketch: Sketch<SketchKind, unknown>,
  edges: readonly number[],
): { upTo: Float64Array; buckets?: BucketWeights } {
  const { config, state } = snapshotOf(sketch);
  // The state of a sketch from another copy of this package is in scratch memory.
  const words = call('edges_and_buckets', [
    config.words,
    sketch.data instanceof SketchData ? state : state.slice(),
    edges,
  ]);
  return { upTo: words, buckets: bucketWeightsIn(words.subarray(edges.length)) };
}

function bucketWeightsIn(words: Float64Array): BucketWeights | undefined {
  if (words.length === 0) return undefined;
  const sideAt = (start: number): SignedBuckets => ({
    offset: words[start] | 0,
    weights: words.subarray(start + 2, start + 2 + words[start + 1]),
  });
  const negative = sideAt(HEADER_WORDS);
  const positive = sideAt(HEADER_WORDS + 2 + negative.weights.length);
  return { scale: words[0] | 0, zeroWeight: words[1], zeroThreshold: words[2], negative, positive };
}
