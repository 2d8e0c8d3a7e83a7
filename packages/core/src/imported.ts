// Sketches made from summaries that were built elsewhere, and so come without their moments.
import { checkIterable, checkOptions, isFiniteNumber, isRecord } from './checks.js';
import { type Config, configure } from './config.js';
import { call } from './engine/bridge.js';
import { OgiveError, show } from './errors.js';
import type { TDigestOptions } from './options.js';
import { ESTIMATES, type Estimate, estimateBits, type Snapshot } from './state.js';
import { MAX_STATE_WORDS } from './store.js';

/** What the source of a summary recorded about its values. What is left out is estimated. */
export interface KnownStatistics {
  readonly min?: number;
  readonly max?: number;
  readonly sum?: number;
}

export interface CentroidInput {
  readonly mean: number;
  /** A centroid of weight 0 is passed over. */
  readonly weight: number;
  /** Whether all of its values equal `mean`. By default, whether its weight is 1. */
  readonly exact?: boolean;
}

export interface FromCentroidsOptions extends TDigestOptions, KnownStatistics {}

/** A summary's weight, placed at ascending values. */
interface Points {
  readonly values: readonly number[];
  readonly weights: readonly number[];
}

export function snapshotOfCentroids(input: unknown, options: unknown): Snapshot {
  const keys = ['compression', 'invalid', 'min', 'max', 'sum'];
  const { min, max, sum, ...rest } = checkOptions('TDigest.fromCentroids', options, keys);
  const config = configure('tdigest', rest);
  const centroids = readCentroids(input);
  const points = { values: centroids.map(({ mean }) => mean), weights: centroids.map(({ weight }) => weight) };
  const known = checkKnown({ min, max, sum }, points);

  // An exact centroid at either end is taken to be that extreme.
  const exact: Estimate[] = centroids.every((centroid) => centroid.exact) ? ['sum', 'variance'] : [];
  if (centroids[0]?.exact) exact.push('min');
  if (centroids.at(-1)?.exact) exact.push('max');
  const signed = centroids.map((centroid) => (centroid.exact ? centroid.weight : -centroid.weight));
  return assemble(config, [0].concat(points.values, signed), points, known, exact);
}

function readCentroids(input: unknown): Required<CentroidInput>[] {
  checkIterable('centroids', input);
  const centroids: Required<CentroidInput>[] = [];
  for (const item of input) {
    const name = `centroids[${centroids.length}]`;
    if (2 * centroids.length >= MAX_STATE_WORDS) {
      throw new OgiveError('LIMIT_EXCEEDED', `A digest holds at most ${MAX_STATE_WORDS / 2} centroids.`);
    }
    if (!isRecord(item)) throw invalid(name, 'an object with a mean and a weight', item);
    const { mean, weight, exact = weight === 1 } = item;
    if (!isFiniteNumber(mean)) throw invalid(`${name}.mean`, 'a finite number', mean);
    if (!isFiniteNumber(weight) || weight < 0) throw invalid(`${name}.weight`, 'a finite number, 0 or more', weight);
    if (typeof exact !== 'boolean') throw invalid(`${name}.exact`, 'true or false', exact);
    centroids.push({ mean: mean + 0, weight, exact });
  }
  return centroids.filter(({ weight }) => weight > 0).sort((a, b) => a.mean - b.mean);
}

function checkKnown(known: Record<keyof KnownStatistics, unknown>, { values }: Points): KnownStatistics {
  for (const [name, value] of Object.entries(known)) {
    if (value !== undefined && !isFiniteNumber(value)) throw invalid(name, 'a finite number', value);
  }
  const { min, max } = known as KnownStatistics;
  const [first, last] = [values[0], values[values.length - 1]];
  if (min !== undefined && min > first) throw invalid('min', `at most the least value, ${first}`, min);
  if (max !== undefined && max < last) throw invalid('max', `at least the greatest value, ${last}`, max);
  return known as KnownStatistics;
}

/** Puts moments before a `summary`: the `known` ones, and the rest from `points`, which give those in `exact`. */
function assemble(
  config: Config,
  summary: number[],
  points: Points,
  known: KnownStatistics,
  exact: Estimate[],
): Snapshot {
  if (points.values.length === 0) return { config, state: new Float64Array(0), skipped: 0, estimated: 0 };
  const given = [known.min, known.max, known.sum].map((value) => value ?? Number.NaN);
  const moments = Array.from(call('estimate_moments', [points.values, points.weights, given]));
  const isExact = (name: Estimate): boolean =>
    exact.includes(name) || (name !== 'variance' && known[name] !== undefined);
  const estimated = estimateBits(ESTIMATES.filter((name) => !isExact(name)));
  return { config, state: call('validate', [config.words, moments.concat(summary)]), skipped: 0, estimated };
}

function invalid(name: string, rule: string, given: unknown): OgiveError {
  return new OgiveError('INVALID_VALUE', `${name} must be ${rule}, but is ${show(given)}.`);
}
