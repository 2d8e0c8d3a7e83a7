import type { ExponentialHistogram } from '@ogive/core';
import { checkKind } from './checks.js';
import { type RoundingOptions, roundingOf, wholeCounts } from './counts.js';

export interface OtlpBuckets {
  offset: number;
  bucketCounts: string[];
}

/** The histogram's part of an `ExponentialHistogramDataPoint`, as OTLP/JSON has it: 64-bit counts are text. */
export interface OtlpHistogramPoint {
  count: string;
  sum?: number;
  min?: number;
  max?: number;
  scale: number;
  zeroCount: string;
  zeroThreshold: number;
  positive: OtlpBuckets;
  negative: OtlpBuckets;
}

/** The buckets without loss. A sum, min or max that is only an estimate is left out. */
export function toOtlpHistogram(histogram: ExponentialHistogram, options?: RoundingOptions): OtlpHistogramPoint {
  checkKind('toOtlpHistogram', histogram, 'exponential-histogram');
  const buckets = histogram.buckets();
  const weights = buckets.map(({ weight }) => weight);
  const counts = wholeCounts(weights, 'OTLP', Number.MAX_SAFE_INTEGER, roundingOf('toOtlpHistogram', options));
  const count = counts.reduce((sum, each) => sum + each, 0);
  const counted = buckets
    .map((bucket, place) => ({ ...bucket, count: counts[place] }))
    .filter((bucket) => bucket.count > 0);

  const side = (sign: number): OtlpBuckets => {
    const own = counted.filter((bucket) => bucket.sign === sign).sort((a, b) => a.index - b.index);
    const offset = own[0]?.index ?? 0;
    const bucketCounts = Array<string>(own.length && own[own.length - 1].index - offset + 1).fill('0');
    for (const bucket of own) bucketCounts[bucket.index - offset] = String(bucket.count);
    return { offset, bucketCounts };
  };
  const sum = count === histogram.count ? histogram.sum : histogram.mean * count;
  const statistics = Object.entries({ sum, min: histogram.min, max: histogram.max }).filter(
    ([name, value]) => Number.isFinite(value) && !histogram.estimated.some((estimate) => estimate === name),
  );
  return {
    count: String(count),
    ...Object.fromEntries(statistics),
    scale: histogram.bucketScale,
    zeroCount: String(counted.find(({ sign }) => sign === 0)?.count ?? 0),
    zeroThreshold: Number(histogram.toJSON().summary?.zeroThreshold ?? 0),
    positive: side(1),
    negative: side(-1),
  };
}
