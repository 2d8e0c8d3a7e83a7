import {
  type Bytes,
  checkInteger,
  checkOptions,
  checkRange,
  type ExponentialHistogram,
  errorOf,
  estimateBits,
  reviveAny,
  snapshotOfBuckets,
} from '@ogive/core';
import { type RoundingOptions, wholeCounts } from './counts.js';
import { checkKind } from './exporting.js';
import { decodeHdr, encodeHdr, HdrBuckets, type HdrCounts } from './hdr-encoding.js';

/** The options of {@link toHdrHistogram}. */
export interface ToHdrOptions extends RoundingOptions {
  /** The decimal digits of precision: from 0 to 5, and 3 by default. */
  readonly significantDigits?: number | undefined;
  /**
   * HdrHistogram counts whole numbers, so values are multiplied by this first: 1,000 makes microseconds of
   * milliseconds.
   */
  readonly multiplier?: number | undefined;
}

/** Covers the rounding of the logarithms. */
const SLACK = 1e-9;

/**
 * An HdrHistogram in any of its encodings, as bytes or in base64. Quantiles are the tops of its buckets, as its own
 * are, and `relativeError` is the widest that has values, with ours on top.
 */
export function fromHdrHistogram(input: Bytes | string): ExponentialHistogram {
  return histogramOf(decodeHdr(input));
}

export function histogramOf({ buckets, counts }: HdrCounts): ExponentialHistogram {
  // At this scale each of its buckets holds the middle of one of ours, so that an export finds the same buckets again.
  const { bits: scale, ratio } = buckets;
  const data = { scale, positive: new Map<number, number>(), zeroWeight: 0, zeroThreshold: 0, sourceError: 0 };
  let sum = 0;
  for (const [index, count] of counts) {
    const [low, high] = buckets.rangeAt(index);
    // A fraction was rounded down into its bucket.
    const limit = ratio === 1 ? high : high + 1;
    sum += count * ratio * Math.ceil((low + high) / 2);
    if (low === 0) {
      Object.assign(data, { zeroWeight: count, zeroThreshold: limit * ratio });
      continue;
    }
    let own = Math.ceil(Math.log2(high * ratio) * 2 ** scale) - 1;
    if (high > low && 2 ** ((own + 0.5) / 2 ** scale) >= (high + 0.5) * ratio) own--;
    const [bottom, top] = [own, own + 1].map((edge) => 2 ** (edge / 2 ** scale));
    data.sourceError = Math.max(
      data.sourceError,
      bottom / (low * ratio) - 1 + SLACK,
      1 - top / (limit * ratio) + SLACK,
    );
    data.positive.set(own, (data.positive.get(own) ?? 0) + count);
  }
  const sourceError = Math.min(data.sourceError, 1 - SLACK);
  const snapshot = snapshotOfBuckets(
    { ...data, negative: new Map(), sourceError },
    Number.isFinite(sum) ? { sum } : {},
  );
  const estimated = counts.size > 0 ? snapshot.estimated | estimateBits(['sum']) : 0;
  return reviveAny({ ...snapshot, estimated }) as ExponentialHistogram;
}

/**
 * The compressed bytes of version 2, which all of its libraries read. The format cannot state that our error adds to
 * its own.
 */
export function toHdrHistogram(histogram: ExponentialHistogram, options?: ToHdrOptions): Uint8Array<ArrayBuffer> {
  return encodeHdr(countsOf('toHdrHistogram', histogram, options));
}

export function countsOf(owner: string, histogram: ExponentialHistogram, options: unknown): HdrCounts {
  checkKind(owner, histogram, 'exponential-histogram');
  const {
    significantDigits = 3,
    multiplier = 1,
    round,
  } = checkOptions(owner, options, ['significantDigits', 'multiplier', 'round']);
  const buckets = new HdrBuckets(checkInteger('significantDigits', significantDigits, 0, 5));
  const factor = checkRange('multiplier', multiplier, 1e-300, 1e300);
  const { min, max, relativeError } = histogram;
  if (min < 0) throw errorOf('INCOMPATIBLE', `HdrHistogram holds no negative values, such as ${min}`);
  if (max * factor >= 2 ** 63)
    throw errorOf('LIMIT_EXCEEDED', `HdrHistogram holds values below 2^63, not ${max * factor}`);

  const own = histogram.buckets();
  const weights = wholeCounts(
    own.map(({ weight }) => weight),
    { format: 'HdrHistogram', each: 2 ** 52 },
    round,
  );
  const counts = new Map<number, number>();
  for (const [place, { low, high }] of own.entries()) {
    // The zero bucket may reach below 0.
    const value = factor * Math.min(Math.max(Math.sqrt(Math.max(low, 0)) * Math.sqrt(high), min), max);
    if (Math.abs(Math.round(value) - value) > 1.01 * relativeError * value && !round) {
      const remedy = 'Give a multiplier, such as 1000. Pass { round: true } to round it instead';
      throw errorOf(
        'INCOMPATIBLE',
        `HdrHistogram holds only whole numbers, and not ${Number(value.toPrecision(3))}. ${remedy}`,
      );
    }
    const index = buckets.indexOf(Math.round(value));
    if (weights[place] > 0) counts.set(index, (counts.get(index) ?? 0) + weights[place]);
  }
  return { buckets, counts };
}
