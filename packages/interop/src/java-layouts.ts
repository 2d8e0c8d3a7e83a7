// The binary layouts of com.tdunning:t-digest, which caio/go-tdigest shares one of. All are big-endian.
import { corrupt, OgiveError } from '@ogive/core';
import { type BinaryField, ByteReader, writeFields } from './binary.js';
import type { CentroidColumns, ForeignDigest } from './centroids.js';

/** `old` is every tree digest before 3.2. The layouts of 3.1's MergingDigest can only be read. */
export type JavaLayout = `${'merging' | 'avl' | 'old' | 'array' | 'merging-3.1'}${'' | '-small'}`;

const FAMILIES = ['merging', 'avl', 'old', 'merging-3.1', 'array'] as const;
export const JAVA_LAYOUTS = FAMILIES.flatMap((family): JavaLayout[] => [family, `${family}-small`]);

const PAGE_SIZE = 32;
const INT16_MAX = 2 ** 15 - 1;

function traits(layout: JavaLayout): { family: string; isSmall: boolean; code: number } {
  const family = layout.replace('-small', '');
  const isSmall = layout.endsWith('-small');
  return { family, isSmall, code: (family === 'array' ? 3 : 1) + Number(isSmall) };
}

export function codeOf(layout: JavaLayout): number {
  return traits(layout).code;
}

/** Reads `bytes` as `layout`. Returns the digest, and the reader positioned after it. */
export function readLayout(bytes: Uint8Array, layout: JavaLayout): [ForeignDigest, ByteReader] {
  const { family, isSmall, code } = traits(layout);
  const reader = new ByteReader(bytes, 'big');
  const found = reader.read('i32', 'the encoding code');
  if (found !== code) throw corrupt(`the encoding code is ${found}, not ${code}`);
  const extremes =
    family === 'old' || family === 'array' ? {} : { min: reader.read('f64', 'min'), max: reader.read('f64', 'max') };
  const rest = family.startsWith('merging')
    ? readMerging(reader, isSmall, family !== 'merging')
    : readTree(reader, isSmall, family === 'array');
  return [{ ...extremes, ...rest, areRounded: isSmall }, reader];
}

function readMerging(reader: ByteReader, isSmall: boolean, isFrom31: boolean): ForeignDigest {
  const compression = reader.read(isSmall || isFrom31 ? 'f32' : 'f64', 'compression');
  if (isSmall) {
    // The sizes of the writer's arrays. Zeros here are the end of another layout's 64-bit compression.
    if (reader.read('u32', 'the capacities') === 0) throw corrupt('the capacities are 0');
  } else if (isFrom31) {
    for (const name of ['compression', 'the capacity', 'the buffer size']) reader.read('u32', name);
  }
  // 3.1 stores the index of the last centroid.
  const length = reader.read(isSmall ? 'u16' : 'i32', 'the centroid count') + Number(isFrom31);
  const type = isSmall ? 'f32' : 'f64';
  const rows = reader.list('centroids', length, isSmall ? 8 : 16, () => [
    reader.read(type, 'weights'),
    reader.read(type, 'means'),
  ]);
  return { compression, weights: rows.map(([weight]) => weight), means: rows.map(([, mean]) => mean) };
}

function readTree(reader: ByteReader, isSmall: boolean, hasPages: boolean): ForeignDigest {
  const compression = reader.read('f64', 'compression');
  if (hasPages) reader.read('i32', 'the page size');
  const length = reader.read('i32', 'the centroid count');
  let mean = 0;
  const means = reader.list('centroids', length, isSmall ? 5 : 12, () => {
    mean = isSmall ? mean + reader.read('f32', 'means') : reader.read('f64', 'means');
    return mean;
  });
  return { compression, means, weights: means.map(() => reader.read(isSmall ? 'varint' : 'i32', 'weights')) };
}

interface Header {
  readonly compression: number;
  readonly min: number;
  readonly max: number;
}

export function writeLayout(
  layout: JavaLayout,
  { means, weights }: CentroidColumns,
  header: Header,
): Uint8Array<ArrayBuffer> {
  const { family, isSmall, code } = traits(layout);
  const { length } = means;
  const [min, max] = length > 0 ? [header.min, header.max] : [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  const start: BinaryField[] =
    family === 'old' || family === 'array'
      ? [['i32', code]]
      : [
          ['i32', code],
          ['f64', min],
          ['f64', max],
        ];

  if (family !== 'merging') {
    const pages: BinaryField[] = family === 'array' ? [['i32', PAGE_SIZE]] : [];
    const counts = weights.map((weight): BinaryField => [isSmall ? 'varint' : 'i32', weight]);
    const values = isSmall ? deltas(means) : means.map((mean): BinaryField => ['f64', mean]);
    return writeFields([...start, ['f64', header.compression], ...pages, ['i32', length], ...values, ...counts], 'big');
  }

  // The reader sizes its arrays from the compression, at twice that and ten more.
  const compression = Math.max(header.compression, Math.ceil(length / 2));
  const type = isSmall ? 'f32' : 'f64';
  const rows = means.flatMap((mean, index): BinaryField[] => [
    [type, weights[index]],
    [type, mean],
  ]);
  if (!isSmall) return writeFields([...start, ['f64', compression], ['i32', length], ...rows], 'big');
  const capacity = Math.ceil(2 * compression) + 30;
  if (2 * capacity > INT16_MAX) {
    throw new OgiveError('LIMIT_EXCEEDED', "The digest is too large for 'merging-small'. Use 'merging'.");
  }
  const sizes = [capacity, Math.min(5 * capacity, INT16_MAX), length].map((size): BinaryField => ['u16', size]);
  return writeFields([...start, ['f32', compression], ...sizes, ...rows], 'big');
}

/** Each step is taken from where the reader will be, so rounding does not add up. Equal means stay equal. */
function deltas(means: readonly number[]): BinaryField[] {
  let reached = 0;
  return means.map((mean, index) => {
    const step = index === 0 ? mean : mean === means[index - 1] ? 0 : Math.max(0, mean - reached);
    // Steps after the first cannot go back, so the first must not overshoot.
    const safe = index === 0 && Math.fround(step) > step ? step - Math.abs(step) * 2 ** -23 : step;
    reached += Math.fround(safe);
    return ['f32', safe];
  });
}
