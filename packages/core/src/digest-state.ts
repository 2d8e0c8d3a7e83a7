// The layout of a t-digest's state, which `tdigest/storage.rs` describes.
import { columns, MOMENT_WORDS, type Snapshot } from './state.js';

const HEADER = MOMENT_WORDS;
const INTEGERS = 1;
const WALLED = 2;
const LOOSE = 4;
const COARSENESS_SHIFT = 3;
export const FINEST_SCALE = 6;
export const COARSEST_SCALE = -10;
export const LOOSE_WORDS = 3;

/** A t-digest's summary. Weights are negated where the centroid is not exact. */
export interface DigestParts<Column> {
  readonly integers: boolean;
  /** That of its walls; none in a digest that is still as format 1 or another library had it. */
  readonly scale: number | undefined;
  readonly means: Column;
  readonly signedWeights: Column;
  /** Empty, or the weight, low and high of what came from digests without walls. */
  readonly loose: Column;
}

export function digestParts(state: Float64Array): DigestParts<Float64Array> {
  const header = state[HEADER];
  const end = state.length - (header & WALLED && header & LOOSE ? LOOSE_WORDS : 0);
  const [means, signedWeights] = columns(state.subarray(0, end), 2);
  const scale = header & WALLED ? FINEST_SCALE - (header >> COARSENESS_SHIFT) : undefined;
  return { integers: Boolean(header & INTEGERS), scale, means, signedWeights, loose: state.subarray(end) };
}

export function digestWords({
  integers,
  scale,
  means,
  signedWeights,
  loose,
}: DigestParts<readonly number[]>): number[] {
  const walls =
    scale === undefined ? 0 : WALLED | (loose.length && LOOSE) | ((FINEST_SCALE - scale) << COARSENESS_SHIFT);
  return [walls | (integers ? INTEGERS : 0)].concat(means, signedWeights, loose);
}

export function hasWalls({ config, state }: Snapshot): boolean {
  return config.kind === 'tdigest' && Boolean(state[HEADER] & WALLED);
}

/** Whether `snapshot` is an import whose centroids, even the exact ones, are only its source's word. */
export function isDoubted(snapshot: Snapshot): boolean {
  return snapshot.estimated !== 0 && snapshot.config.kind === 'tdigest' && !hasWalls(snapshot);
}

/** Tells the engine, through the state, what only the notes of a digest without walls can show. */
export function withDoubtMarked<S extends Snapshot>(snapshot: S): S {
  if (isDoubted(snapshot) && snapshot.state.length > 0) snapshot.state[HEADER] |= LOOSE;
  return snapshot;
}
