import { checkIterable, checkOptions, isFiniteNumber, isRecord } from '../checks.js';
import { configure } from '../config.js';
import { digestWords, withEstimatesMarked } from '../digest-state.js';
import { invalidValue, OgiveError } from '../errors.js';
import type { TDigestOptions, WithDefaults } from '../options.js';
import { MAX_STATE_WORDS } from '../sketch-data.js';
import type { Snapshot } from '../state.js';
import { assemble, checkKnown, type KnownStatistics } from './assemble.js';

/** A centroid for {@link TDigest.fromCentroids}. */
export interface CentroidInput {
  /** The mean of the centroid's values. */
  readonly mean: number;
  /** The centroid's total weight. A centroid of weight 0 is passed over. */
  readonly weight: number;
  /** Whether all of its values equal `mean`. By default, whether its weight is 1. */
  readonly exact?: boolean | undefined;
}

/** A digest's options, and the statistics that its source recorded. Those left out are estimated. */
export interface FromCentroidsOptions extends TDigestOptions, KnownStatistics {}

/** The state of a digest of these centroids. `areRounded` says that even exact centroids have lost digits. */
export function snapshotOfCentroids(input: unknown, options: unknown, areRounded = false): Snapshot {
  const keys = ['compression', 'invalid', 'min', 'max', 'sum'];
  const { min, max, sum, ...rest } = checkOptions('TDigest.fromCentroids', options, keys);
  const config = configure('tdigest', rest);
  const centroids = readCentroids(input);
  const points = {
    values: centroids.map(({ mean }) => mean),
    weights: centroids.map(({ weight }) => weight),
    areExact: !areRounded && centroids.every(({ exact }) => exact),
  };
  const signedWeights = centroids.map(({ exact, weight }) => (exact ? weight : -weight));
  const words = digestWords({ integers: false, scale: undefined, means: points.values, signedWeights, imported: [] });
  return withEstimatesMarked(assemble(config, words, points, checkKnown({ min, max, sum }, points)));
}

function readCentroids(input: unknown): WithDefaults<CentroidInput>[] {
  checkIterable('centroids', input);
  const centroids: WithDefaults<CentroidInput>[] = [];
  for (const item of input) {
    const name = `centroids[${centroids.length}]`;
    if (2 * centroids.length >= MAX_STATE_WORDS) {
      throw new OgiveError('LIMIT_EXCEEDED', `A digest holds at most ${MAX_STATE_WORDS / 2} centroids.`);
    }
    if (!isRecord(item)) throw invalidValue(name, 'an object with a mean and a weight', item);
    const { mean, weight, exact = weight === 1 } = item;
    if (!isFiniteNumber(mean)) throw invalidValue(`${name}.mean`, 'a finite number', mean);
    if (!isFiniteNumber(weight) || weight < 0) {
      throw invalidValue(`${name}.weight`, 'a finite number, 0 or more', weight);
    }
    if (typeof exact !== 'boolean') throw invalidValue(`${name}.exact`, 'true or false', exact);
    centroids.push({ mean: mean + 0, weight, exact });
  }
  return centroids.filter(({ weight }) => weight > 0).sort((a, b) => a.mean - b.mean);
}
