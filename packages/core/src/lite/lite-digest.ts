import { BucketDigest } from './bucket-digest.js';

/**
 * A t-digest in 2 kB of JavaScript, with no WebAssembly. It takes values and writes bytes that `TDigest` reads and
 * merges. It holds one centroid for each occupied bucket of the grid that all digests share, and at most 200.
 */
export class LiteDigest extends BucketDigest {
  /** Adds `value`. Anything but a finite number gets an `OgiveError` with the code `INVALID_VALUE`. */
  override insert(value: number): void {
    if (!Number.isFinite(value)) throw invalid('A value', 'a finite number', value);
    // Adding 0 makes -0 into 0.
    super.insert(value + 0);
  }

  /**
   * The quantile `q`, from 0 to 1; NaN if there are no values. It lies in the bucket of the true one.
   * @throws `INVALID_VALUE` for any other `q`.
   */
  quantile(q: number): number {
    if (!(Number.isFinite(q) && q >= 0 && q <= 1)) throw invalid('A quantile', 'a number from 0 to 1', q);
    // The factor keeps 0.07 of 100 at rank 7.
    let rank = Math.ceil(q * this.count * (1 - 1e-15)) || 1;
    for (const [, weight, low, high] of this.sorted()) {
      if (rank <= weight) return rank < weight ? low + (high - low) * ((rank - 1) / (weight - 1)) : high;
      rank -= weight;
    }
    return Number.NaN;
  }
}

/**
 * An `INVALID_VALUE` error that passes as an `OgiveError`. Importing that class would add a quarter to the size of this
 * module.
 */
function invalid(name: string, rule: string, given: unknown): Error {
  return Object.assign(
    new Error(`${name} must be ${rule}, but is ${typeof given === 'number' ? given : typeof given}.`),
    {
      name: 'OgiveError',
      code: 'INVALID_VALUE',
      [Symbol.for('ogive.OgiveError')]: true,
    },
  );
}
