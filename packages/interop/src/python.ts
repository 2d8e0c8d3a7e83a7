import { corrupt, parsed, type TDigest } from '@ogive/core';
import { exportCentroids, importDigest, inOrder } from './centroids.js';
import { checkTotal, readList, readNumber, readObject, readOptional, readWeight } from './fields.js';

/** What `to_dict` gives in Python's `tdigest`. */
export interface PythonTDigest {
  /** The number of values. */
  n: number;
  /** That library's accuracy: the inverse of a compression. */
  delta: number;
  /** That library's setting for how often it compresses. */
  K: number;
  /** Each mean and count. This list alone is what `centroids_to_list` gives. */
  centroids: { m: number; c: number }[];
}

/** The package's default for how often it compresses. */
const DEFAULT_K = 25;

/** A digest of Python's `tdigest`: its dict or its list of centroids, or the JSON text of either. */
export function fromPythonTDigest(input: Partial<PythonTDigest> | PythonTDigest['centroids'] | string): TDigest {
  const json = parsed(input);
  const dict = Array.isArray(json) ? { centroids: json } : readObject('the digest', json);
  const rows = readList('centroids', dict.centroids, (name, item) => {
    const { m, c } = readObject(name, item);
    return [readNumber(`${name}.m`, m), readWeight(`${name}.c`, c)];
  });
  const weights = rows.map(([, count]) => count);
  checkTotal('n', readOptional('n', dict.n), weights);
  const delta = readOptional('delta', dict.delta) ?? 0.01;
  if (delta <= 0) throw corrupt(`delta is ${delta}, not positive`);
  // The package keeps several times 1 / delta centroids; twice that is about as sharp here.
  return importDigest(
    inOrder({
      means: rows.map(([mean]) => mean),
      weights,
      compression: Math.min(2 / delta, 1e5),
      names: ['centroids', 'counts'],
    }),
  );
}

/** A dict for `update_from_dict`; its `centroids` suit `update_centroids_from_list`. Weights may be fractions. */
export function toPythonTDigest(digest: TDigest): PythonTDigest {
  const { means, weights } = exportCentroids('toPythonTDigest', digest, {});
  const centroids = means.map((m, index) => ({ m, c: weights[index] }));
  return { n: digest.count, delta: 2 / digest.options.compression, K: DEFAULT_K, centroids };
}
