import { asUint8Array, type Bytes, checkOptions, type TDigest } from '@ogive/core';
import { exportCentroids, importDigest, inOrder } from './centroids.js';
import type { RoundingOptions } from './counts.js';
import { readLayout, writeLayout } from './java-layouts.js';

/** A digest of `caio/go-tdigest`, from `AsBytes`. It has no sum, min or max. */
export function fromGoTDigest(input: Bytes): TDigest {
  const [digest, reader] = readLayout(asUint8Array({ contents: 'a Go t-digest' }, input), 'old-small');
  reader.finish();
  return importDigest(inOrder(digest));
}

/** Bytes for `tdigest.FromBytes`. Means become 32-bit floats. */
export function toGoTDigest(digest: TDigest, options?: RoundingOptions): Uint8Array<ArrayBuffer> {
  const { round } = checkOptions('toGoTDigest', options, ['round']);
  const centroids = exportCentroids('toGoTDigest', digest, {
    capacity: { format: 'go-tdigest' },
    round,
    fencesTies: true,
  });
  return writeLayout('old-small', centroids, {
    compression: digest.options.compression,
    min: digest.min,
    max: digest.max,
  });
}
