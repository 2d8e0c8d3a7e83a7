import { asUint8Array, type Bytes, checkOptions, corrupt, OgiveError, type TDigest } from '@ogive/core';
import { type BinaryField, ByteReader, writeFields } from './binary.js';
import { exportCentroids, importDigest } from './centroids.js';
import { type RoundingOptions, sum } from './counts.js';
import { readNumber } from './fields.js';
import { fromJavaTDigest } from './java.js';

const VERSION = 1;
const FAMILY = 20;
const EMPTY = 1;
const SINGLE_VALUE = 2;
const MAX_K = 2 ** 15 - 1;

/**
 * A t-digest of Apache DataSketches, of doubles or of floats. Like that library, it also reads Java's MergingDigest.
 */
export function fromDataSketchesTDigest(input: Bytes): TDigest {
  const bytes = asUint8Array({ contents: 'a DataSketches t-digest' }, input);
  if (bytes.length > 3 && bytes[0] + bytes[1] + bytes[2] === 0) return fromJavaTDigest(bytes);
  const reader = new ByteReader(bytes, 'little');
  const [preamble, version, family] = ['preamble', 'version', 'family'].map((name) => reader.read('u8', name));
  if (family !== FAMILY || version !== VERSION) {
    throw corrupt(`family and version are ${family} and ${version}, not those of a t-digest`);
  }
  const compression = reader.read('u16', 'k');
  const flags = reader.read('u8', 'flags');
  reader.read('u16', 'the preamble');
  if (preamble !== (flags & (EMPTY | SINGLE_VALUE) ? 1 : 2)) {
    throw corrupt(`preamble is ${preamble}, which its flags do not allow`);
  }

  if (flags & (EMPTY | SINGLE_VALUE)) {
    const means = flags & EMPTY ? [] : [reader.read(reader.remaining === 4 ? 'f32' : 'f64', 'the value')];
    reader.finish();
    return importDigest({ compression, means, weights: means.map(() => 1) });
  }
  const [length, buffered] = [reader.read('u32', 'the centroid count'), reader.read('u32', 'the buffer length')];
  // Nothing records the width of the numbers but the length of the whole.
  const width = reader.remaining / (2 + 2 * length + buffered);
  if (width !== 4 && width !== 8) {
    throw corrupt(
      `${length} centroids and ${buffered} buffered values do not take ${reader.remaining} bytes: they are cut short or padded`,
    );
  }
  const [value, count] = width === 4 ? (['f32', 'u32'] as const) : (['f64', 'u64'] as const);
  const [min, max] = [reader.read(value, 'min'), reader.read(value, 'max')];
  const centroids = reader.list('centroids', length, 2 * width, () => [
    readNumber('a mean', reader.read(value, 'means')),
    reader.read(count, 'weights'),
  ]);
  const stray = centroids.findIndex(([mean], index) => mean < centroids[index - 1]?.[0]);
  if (stray >= 0) throw corrupt(`means[${stray}] is below the one before it`);
  const buffer = reader.list('buffer', buffered, width, () => [
    readNumber('a buffered value', reader.read(value, 'buffer')),
    1,
  ]);
  const rows = [...centroids, ...buffer].sort(([a], [b]) => a - b);
  return importDigest({
    compression,
    min,
    max,
    areRounded: width === 4,
    means: rows.map(([mean]) => mean),
    weights: rows.map(([, weight]) => weight),
  });
}

/** Bytes for `TDigestDouble.heapify`, or `tdigest<double>::deserialize`. */
export function toDataSketchesTDigest(digest: TDigest, options?: RoundingOptions): Uint8Array<ArrayBuffer> {
  const { round } = checkOptions('toDataSketchesTDigest', options, ['round']);
  const rules = { capacity: { format: 'DataSketches' }, round, fencesTies: true };
  const { means, weights } = exportCentroids('toDataSketchesTDigest', digest, rules);
  // The reader has room for twice k centroids.
  const k = Math.ceil(Math.max(Math.min(digest.options.compression, MAX_K), means.length / 2));
  if (k > MAX_K) {
    throw new OgiveError('LIMIT_EXCEEDED', `DataSketches holds ${2 * MAX_K} centroids at most, not ${means.length}.`);
  }
  const flags = [EMPTY, SINGLE_VALUE][sum(weights)] ?? 0;
  const preamble: BinaryField[] = [
    ['u8', flags ? 1 : 2],
    ['u8', VERSION],
    ['u8', FAMILY],
    ['u16', k],
    ['u8', flags],
    ['u16', 0],
  ];
  if (flags) return writeFields([...preamble, ...means.map((mean): BinaryField => ['f64', mean])], 'little');
  const rows = means.flatMap((mean, index): BinaryField[] => [
    ['f64', mean],
    ['u64', weights[index]],
  ]);
  return writeFields(
    [...preamble, ['u32', means.length], ['u32', 0], ['f64', digest.min], ['f64', digest.max], ...rows],
    'little',
  );
}
