import {
  asUint8Array,
  type Bytes,
  checkChoice,
  checkInteger,
  checkOptions,
  checkRange,
  corrupt,
  type ExponentialHistogram,
  OgiveError,
  reviveAny,
  snapshotOfBuckets,
} from '@ogive/core';
import { decodeDDSketch, encodeDDSketch, type IndexMapping } from './ddsketch-proto.js';
import { checkKind } from './exporting.js';

/** The library on the other side. For one value, the index of Go and Java is one below that of the other two. */
export type DDSketchDialect = 'go' | 'java' | 'js' | 'python';

/** The options of {@link fromDDSketch}. */
export interface FromDDSketchOptions {
  /**
   * The library that wrote the bytes, which do not record it. If omitted, the result allows for either index, and
   * states twice the error.
   */
  readonly dialect?: DDSketchDialect | undefined;
  /**
   * The writer's bin limit, if its store collapses the lowest bins. In a full store, the lowest bin's bounds then reach
   * past zero.
   */
  readonly binLimit?: number | undefined;
}

/** The options of {@link toDDSketch}. */
export interface ToDDSketchOptions extends Pick<FromDDSketchOptions, 'dialect'> {
  /** The relative accuracy of the DDSketches that this one will merge with: 0.01 by default, as in DDSketch. */
  readonly relativeAccuracy?: number | undefined;
}

/** Bin i covers the positions from i + the first number to i + the second. */
const REACH = { go: [0, 1], java: [0, 1], js: [-1, 0], python: [-1, 0], unknown: [-1, 1] } as const;
const NONE = 0;
/**
 * By a mapping's `interpolation`, from linear to quartic: the coefficients of s, s² and so on in the polynomial that
 * stands in for log2(1 + s).
 */
const POLYNOMIALS: Record<number, readonly number[] | undefined> = {
  1: [1],
  2: [4 / 3, -1 / 3],
  3: [10 / 7, -3 / 5, 6 / 35],
  4: [36 / 25, -17 / 25, 8 / 25, -2 / 25],
};
/** Covers the rounding of the logarithms on both sides. */
const SLACK = 1e-9;

function dialectOf(dialect: unknown): keyof typeof REACH {
  return dialect === undefined ? 'unknown' : checkChoice('dialect', dialect, ['go', 'java', 'js', 'python']);
}

/** A DDSketch's protobuf. Its bins move to our buckets, and `relativeError` is both errors together. */
export function fromDDSketch(input: Bytes, options?: FromDDSketchOptions): ExponentialHistogram {
  const given = checkOptions('fromDDSketch', options, ['dialect', 'binLimit']);
  const dialect = dialectOf(given.dialect);
  const binLimit = checkInteger('binLimit', given.binLimit ?? 2 ** 32, 1, 2 ** 32);
  const { mapping, positive, negative, zeroCount } = decodeDDSketch(asUint8Array({ contents: 'a DDSketch' }, input));
  if (!mapping) throw corrupt('mapping is missing');
  const log2At = positionToLog2(mapping, dialect);
  const [from, to] = REACH[dialect];

  // Bins that are our own buckets move over as they are.
  const width = Math.log2(mapping.gamma);
  const ownScale = Math.round(-Math.log2(width));
  const isOurs =
    mapping.interpolation === NONE &&
    dialect !== 'unknown' &&
    Number.isInteger(mapping.indexOffset) &&
    Math.abs(width * 2 ** ownScale - 1) < 1e-12;
  const scale = isOurs ? ownScale : Math.min(Math.max(ownScale + 1, 0), 20);
  let sourceError = 0;
  const rebucket = (bins: Map<number, number>): Map<number, number> => {
    const buckets = new Map<number, number>();
    for (const [index, count] of bins) {
      const [low, high] = [log2At(index + from), log2At(index + to)];
      const error = Math.tanh(((high - low) * Math.LN2) / 2);
      if (!(error < 0.99 && low > -1100 && low < 1024)) throw corrupt(`the bin ${index} is not a range of doubles`);
      if (!isOurs) sourceError = Math.max(sourceError, error + SLACK);
      const bucket = Math.floor(Math.min(Math.max(low + Math.log2(1 + error), -1074), 1023.999999) * 2 ** scale);
      buckets.set(bucket, (buckets.get(bucket) ?? 0) + count);
    }
    return buckets;
  };
  const sides = { positive: rebucket(positive), negative: rebucket(negative) };
  const collapsedTo = (bins: Map<number, number>): number => {
    const indexes = Float64Array.from(bins.keys()).sort();
    return indexes[indexes.length - 1] - indexes[0] + 1 >= binLimit
      ? Math.min(2 ** log2At(indexes[0] + to), Number.MAX_VALUE)
      : 0;
  };
  const zeroThreshold = Math.max(collapsedTo(positive), collapsedTo(negative));
  return reviveAny(
    snapshotOfBuckets({ scale, ...sides, zeroWeight: zeroCount, zeroThreshold, sourceError }, {}),
  ) as ExponentialHistogram;
}

/** The base-2 logarithm of the magnitude at a position on the scale of the indexes. */
function positionToLog2(
  { gamma, indexOffset, interpolation }: IndexMapping,
  dialect: keyof typeof REACH,
): (position: number) => number {
  if (!(gamma > 1 && gamma < 1e3) || !Number.isFinite(indexOffset)) {
    throw corrupt(`mapping has gamma ${gamma} and indexOffset ${indexOffset}`);
  }
  if (interpolation === NONE) return (position) => (position - indexOffset) * Math.log2(gamma);
  const polynomial = POLYNOMIALS[interpolation];
  if (!polynomial) throw corrupt(`mapping.interpolation is ${interpolation}, not from 0 to 4`);
  if (interpolation % 2 === 0 && dialect !== 'java') {
    const name = interpolation === 2 ? 'quadratic' : 'quartic';
    throw new OgiveError('INVALID_OPTION', `Only Java writes a ${name} mapping, so give the dialect 'java'.`);
  }
  if (dialect === 'unknown') {
    throw new OgiveError(
      'INVALID_OPTION',
      "The libraries disagree widely on an interpolated mapping, so give the dialect: 'go', 'java', 'js' or 'python'.",
    );
  }
  // Go and Java store the gamma of their approximate logarithm. The others store the one that they started from.
  const step = dialect === 'go' || dialect === 'java' ? Math.log2(gamma) : Math.log(gamma) * polynomial[0];
  return (position) => {
    const approximate = (position - indexOffset) * step;
    return Math.floor(approximate) + Math.log2(1 + solve(polynomial, approximate - Math.floor(approximate)));
  };
}

/** The s from 0 to 1 at which one of {@link POLYNOMIALS} is `fraction`, by Newton's method. */
function solve(polynomial: readonly number[], fraction: number): number {
  let s = fraction;
  for (let turn = 0; turn < 8; turn++) {
    const value = polynomial.reduceRight((sum, factor) => (sum + factor) * s, 0);
    const slope = polynomial.reduceRight((sum, factor, index) => sum * s + (index + 1) * factor, 0);
    s -= (value - fraction) / slope;
  }
  return s;
}

/**
 * A DDSketch's protobuf with the logarithmic mapping. The format cannot state that our error adds to its
 * own. With our `relativeError` as the `relativeAccuracy` and a dialect, the buckets move over as they are.
 */
export function toDDSketch(histogram: ExponentialHistogram, options?: ToDDSketchOptions): Uint8Array<ArrayBuffer> {
  checkKind('toDDSketch', histogram, 'exponential-histogram');
  const { dialect, relativeAccuracy = 0.01 } = checkOptions('toDDSketch', options, ['dialect', 'relativeAccuracy']);
  const accuracy = checkRange('relativeAccuracy', relativeAccuracy, 1e-7, 0.99);
  const [from, to] = REACH[dialectOf(dialect)];
  // Each library's own expression, since sketches merge only if their gammas are equal to the last bit.
  const gamma =
    dialect === 'go' || dialect === 'java' ? (1 + accuracy) / (1 - accuracy) : 1 + (2 * accuracy) / (1 - accuracy);

  const message = { positive: new Map<number, number>(), negative: new Map<number, number>(), zeroCount: 0 };
  const width = 2 ** -histogram.bucketScale;
  for (const { sign, index, weight } of histogram.buckets()) {
    const bins = sign > 0 ? message.positive : message.negative;
    const bin = Math.round(((index + 0.5) * width) / Math.log2(gamma) - (from + to) / 2);
    if (sign === 0) message.zeroCount = weight;
    else bins.set(bin, (bins.get(bin) ?? 0) + weight);
  }
  return encodeDDSketch(gamma, message);
}
