import {
  type BucketData,
  bucketWeightsOf,
  checkOptions,
  corrupt,
  type ExponentialHistogram,
  parsed,
  reviveAny,
  show,
  snapshotOfBuckets,
} from '@ogive/core';
import { type RoundingOptions, sum, wholeCounts } from './counts.js';
import { certainStatistics, checkKind } from './exporting.js';
import { checkTotal, readCount, readInt32, readList, readNumber, readOptional, readProtobufObject } from './fields.js';

/** The buckets of one sign in an OTLP exponential histogram. */
export interface OtlpBuckets {
  /** The index of the first bucket. */
  offset: number;
  /** The count of each bucket from `offset` on, as text. */
  bucketCounts: string[];
}

/** The histogram's part of an `ExponentialHistogramDataPoint`, as OTLP/JSON has it: 64-bit counts are text. */
export interface OtlpHistogramPoint {
  /** The number of values. */
  count: string;
  /** The sum of the values. */
  sum?: number;
  /** The least value. */
  min?: number;
  /** The greatest value. */
  max?: number;
  /** The resolution: there are 2^scale buckets between two powers of two. */
  scale: number;
  /** The number of values that count as zero. */
  zeroCount: string;
  /** The magnitude up to which a value counts as zero. */
  zeroThreshold: number;
  /** The buckets of the positive values. */
  positive: OtlpBuckets;
  /** The buckets of the negative values, by magnitude. */
  negative: OtlpBuckets;
}

/**
 * The buckets without loss. A sum, min or max that is only an estimate is left out. So is the sum if a value is
 * negative, as the protocol asks: receivers take it for a counter.
 */
export function toOtlpHistogram(histogram: ExponentialHistogram, options?: RoundingOptions): OtlpHistogramPoint {
  checkKind('toOtlpHistogram', histogram, 'exponential-histogram');
  const buckets = histogram.buckets();
  const weights = buckets.map(({ weight }) => weight);
  const counts = wholeCounts(weights, { format: 'OTLP' }, checkOptions('toOtlpHistogram', options, ['round']).round);
  const count = sum(counts);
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
  const { min, max, ...total } = certainStatistics(histogram, count);
  return {
    count: String(count),
    ...(histogram.min < 0 ? {} : total),
    // Rounding can have emptied the bucket of an extreme.
    ...(min !== undefined && counts[0] > 0 ? { min } : {}),
    ...(max !== undefined && counts[counts.length - 1] > 0 ? { max } : {}),
    scale: histogram.bucketScale,
    zeroCount: String(counted.find(({ sign }) => sign === 0)?.count ?? 0),
    zeroThreshold: bucketWeightsOf(histogram)?.zeroThreshold ?? 0,
    positive: side(1),
    negative: side(-1),
  };
}

type Count = string | number | bigint;

/** A data point as any OTLP/JSON writer has it, where a field at its default may be left out. */
export interface OtlpHistogramInput {
  /** The number of values. */
  readonly count?: Count | undefined;
  /** The sum of the values. */
  readonly sum?: number | undefined;
  /** The least value. */
  readonly min?: number | undefined;
  /** The greatest value. */
  readonly max?: number | undefined;
  /** The resolution: there are 2^scale buckets between two powers of two. */
  readonly scale?: number | undefined;
  /** The number of values that count as zero. */
  readonly zeroCount?: Count | undefined;
  /** The magnitude up to which a value counts as zero. */
  readonly zeroThreshold?: number | undefined;
  /** OTLP's flags, whose lowest bit says that the point has no recorded value. */
  readonly flags?: number | undefined;
  /** The buckets of the positive values. */
  readonly positive?: { readonly offset?: number; readonly bucketCounts?: readonly Count[] } | undefined;
  /** The buckets of the negative values, by magnitude. */
  readonly negative?: OtlpHistogramInput['positive'] | undefined;
}

const POINT_FIELDS =
  'attributes startTimeUnixNano timeUnixNano count sum scale zeroCount positive negative flags exemplars min max zeroThreshold'.split(
    ' ',
  );
const NOT_FINITE: unknown[] = [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY].flatMap((number) => [
  number,
  String(number),
]);
const NO_RECORDED_VALUE = 1;
const LEAST_NORMAL_EXPONENT = -1022;
const ROUNDING_SLACK = 1e-9;

/** Every field of a point may be left out and unknown ones are allowed, so any object would pass for an empty point. */
function checkIsPoint(point: Record<string, unknown>): void {
  const keys = Object.keys(point);
  const stranger = keys.find((key) => !POINT_FIELDS.includes(key));
  if (keys.length > 0 && stranger === undefined) return;
  const found = stranger === undefined ? 'no fields' : `${show(stranger)} and no values`;
  throw corrupt(`the object has ${found}, so it is not one of the dataPoints of an exponentialHistogram`);
}

/** An `ExponentialHistogramDataPoint`, or its JSON text. Nothing is lost, but that a scale past 20 is brought down. */
export function fromOtlpHistogram(input: OtlpHistogramInput | string): ExponentialHistogram {
  const given = readProtobufObject('the data point', parsed(input));
  if (isStale(given) || readCount('count', given.count ?? 0) === 0) checkIsPoint(given);
  return histogramOfPoint(given, { times: 1, over: 1 });
}

function isStale({ flags }: Record<string, unknown>): boolean {
  return Boolean(readCount('flags', flags ?? 0) & NO_RECORDED_VALUE);
}

/** What is known to be a data point, with its values multiplied by `times` and divided by `over`. */
export function histogramOfPoint(
  given: Record<string, unknown>,
  { times, over }: { times: number; over: number },
): ExponentialHistogram {
  const point = isStale(given) ? {} : given;
  if (point.bucketCounts || point.explicitBounds) {
    throw corrupt('bucketCounts belongs to a histogram that is not exponential');
  }
  const scale = readInt32('scale', point.scale ?? 0);
  if (scale < -10 || scale > 64) throw corrupt(`scale is ${scale}, not from -10 to 64`);
  const [negative, positive] = ['negative', 'positive'].map((name) => {
    const side = readProtobufObject(name, point[name] ?? {});
    const offset = readInt32(`${name}.offset`, side.offset ?? 0);
    const counts = readList(`${name}.bucketCounts`, side.bucketCounts ?? [], readCount);
    return new Map(counts.flatMap((count, place) => (count > 0 ? [[offset + place, count] as const] : [])));
  });
  const zeroWeight = readCount('zeroCount', point.zeroCount ?? 0);
  const count = readCount('count', point.count ?? 0);
  checkTotal('count', count, [zeroWeight, ...negative.values(), ...positive.values()]);
  const zeroThreshold = readNumber('zeroThreshold', point.zeroThreshold ?? 0);
  if (zeroThreshold < 0) throw corrupt(`zeroThreshold is ${zeroThreshold}, below zero`);

  // In an empty point, writers set sum, min and max to infinities or zeros.
  const [total, min, max] = ['sum', 'min', 'max'].map((name) =>
    count > 0 && !NOT_FINITE.includes(point[name]) ? readOptional(name, point[name]) : undefined,
  );
  if (min !== undefined && max !== undefined && min > max) throw corrupt(`min is ${min}, above max`);
  // The SDKs count every subnormal value in the bucket of the least normal one.
  const lowest = Math.ceil(LEAST_NORMAL_EXPONENT * 2 ** scale) - 1;
  const blur = [negative, positive].some((side) => side.keys().next().value === lowest)
    ? 2 ** LEAST_NORMAL_EXPONENT
    : 0;
  const data = { scale, negative, positive, zeroWeight, zeroThreshold: Math.max(zeroThreshold, blur), sourceError: 0 };
  const known = Object.entries({ sum: total, min, max }).map(([name, value]) => [
    name,
    value && (value * times) / over,
  ]);
  return reviveAny(
    snapshotOfBuckets(multiplied(data, times / over), Object.fromEntries(known)),
  ) as ExponentialHistogram;
}

/**
 * The buckets of the values times `factor`. A power of two only shifts them. Any other factor puts each bucket's middle
 * into a bucket of half the width, and the result states both errors.
 */
function multiplied(data: BucketData, factor: number): BucketData {
  if (factor === 1) return data;
  const [width, shift] = [2 ** -data.scale, Math.log2(factor)];
  const isExact = Number.isInteger(shift / width);
  const scale = isExact ? data.scale : Math.max(data.scale + 1, 0);
  const sourceError = isExact ? 0 : Math.tanh((width * Math.LN2) / 2) + ROUNDING_SLACK;
  if (sourceError >= 1) throw corrupt(`scale is ${data.scale}, which is too coarse to change the unit`);
  const [negative, positive] = [data.negative, data.positive].map(
    (side) =>
      new Map(
        Array.from(side, ([index, weight]) => [
          Math.floor((index * width + Math.log2(1 + sourceError) + shift) * 2 ** scale),
          weight,
        ]),
      ),
  );
  return { ...data, scale, negative, positive, sourceError, zeroThreshold: data.zeroThreshold * factor };
}
