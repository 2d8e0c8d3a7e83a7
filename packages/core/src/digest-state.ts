// The layout of a t-digest's state, which `tdigest/storage.rs` describes.
import { columns, MOMENT_WORDS, type Snapshot } from './state.js';

const HEADER = MOMENT_WORDS;
const INTEGERS = 1;
const BUCKETED = 2;
const IMPORTED = 4;
const COARSENESS_SHIFT = 3;
export const FINEST_SCALE = 6;
export const COARSEST_SCALE = -10;
export const IMPORTED_WORDS = 3;

/** A t-digest's summary. Weights are negated where the centroid is not exact. */
export interface DigestParts<Column> {
  readonly integers: boolean;
  /**
   * The scale of the digest's bucket boundaries. A digest from format 1 or from another library has none until it
   * changes.
   */
  readonly scale: number | undefined;
  readonly means: Column;
  readonly signedWeights: Column;
  /** Empty, or the weight, low and high of what came from digests without bucket boundaries. */
  readonly imported: Column;
}

export function digestParts(state: Float64Array): DigestParts<Float64Array> {
  const header = state[HEADER];
  const end = state.length - (header & BUCKETED && header & IMPORTED ? IMPORTED_WORDS : 0);
  const [means, signedWeights] = columns(state.subarray(0, end), 2);
  const scale = header & BUCKETED ? FINEST_SCALE - (header >> COARSENESS_SHIFT) : undefined;
  return { integers: Boolean(header & INTEGERS), scale, means, signedWeights, imported: state.subarray(end) };
}

export function digestWords({
  integers,
  scale,
  means,
  signedWeights,
  imported,
}: DigestParts<readonly number[]>): number[] {
  const boundaries =
    scale === undefined ? 0 : BUCKETED | (imported.length && IMPORTED) | ((FINEST_SCALE - scale) << COARSENESS_SHIFT);
  return [boundaries | (integers ? INTEGERS : 0)].concat(means, signedWeights, imported);
}

export function hasBoundaries({ config, state }: Snapshot): boolean {
  return config.kind === 'tdigest' && Boolean(state[HEADER] & BUCKETED);
}

/** Whether `snapshot` is an imported digest in which even the exact centroids are estimates. */
function hasEstimatedCentroids(snapshot: Snapshot): boolean {
  return snapshot.estimated !== 0 && snapshot.config.kind === 'tdigest' && !hasBoundaries(snapshot);
}

/**
 * Sets the state's flag for estimated centroids. The bytes have that only in their notes, which the engine does not
 * read.
 */
export function withEstimatesMarked<S extends Snapshot>(snapshot: S): S {
  if (hasEstimatedCentroids(snapshot) && snapshot.state.length > 0) snapshot.state[HEADER] |= IMPORTED;
  return snapshot;
}
