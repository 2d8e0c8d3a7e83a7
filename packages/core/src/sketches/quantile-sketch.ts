import { answer, answers, CDF, INTERPOLATED_QUANTILE, QUANTILE, SMOOTH, WEIGHT_UP_TO } from '../answers.js';
import { brand } from '../brand.js';
import {
  checkChoice,
  checkEdges,
  checkIterable,
  checkOptions,
  checkQuantile,
  checkThreshold,
  isRecord,
} from '../checks.js';
import { OgiveError } from '../errors.js';
import type { QuantileOptions, SketchKind, SketchOptions } from '../options.js';
import { Sketch } from './sketch.js';

/** The numbers of a box plot, with quartiles by linear interpolation. */
export interface Boxplot {
  /** The least value. */
  min: number;
  /** The least value within 1.5 interquartile ranges of `q1`. */
  lowerWhisker: number;
  /** The first quartile. */
  q1: number;
  /** The second quartile. */
  median: number;
  /** The third quartile. */
  q3: number;
  /** The greatest value within 1.5 interquartile ranges of `q3`. */
  upperWhisker: number;
  /** The greatest value. */
  max: number;
}

/** A list of numbers, in which TypeScript knows of one for each place in `Qs`. */
export type QuantilesOf<Qs extends readonly number[]> = number[] & {
  -readonly [Place in keyof Qs & `${number}`]: number;
};

/** A sketch that answers questions about the distribution. Answers are NaN while it is empty. */
export abstract class QuantileSketch<Kind extends SketchKind = SketchKind, Options = SketchOptions> extends Sketch<
  Kind,
  Options
> {
  static {
    brand(QuantileSketch.prototype, 'QuantileSketch');
  }

  /** How many centroids, entries or buckets are kept. */
  abstract get size(): number;

  /**
   * The smallest value whose `cdf` reaches `q`, in the unit of the values; NaN with no data. 0 gives the exact minimum
   * and 1 the exact maximum.
   * @throws `INVALID_VALUE` unless `q` is from 0 to 1.
   */
  quantile(q: number, options?: QuantileOptions): number {
    if (options !== undefined) return this.quantiles([q], options)[0];
    return answer(this.data, QUANTILE, checkQuantile(q));
  }

  /**
   * The quantile of each of `qs`, in their order. This is faster than one call each.
   * @throws `INVALID_VALUE` unless each is from 0 to 1.
   */
  quantiles<Qs extends readonly [number, ...number[]]>(qs: Qs, options?: QuantileOptions): QuantilesOf<Qs>;
  quantiles(qs: Iterable<number>, options?: QuantileOptions): number[];
  quantiles(qs: Iterable<number>, options?: QuantileOptions): number[] {
    checkIterable('qs', qs);
    const { interpolate = false, smooth = false } = checkOptions('A quantile query', options, [
      'interpolate',
      'smooth',
    ]);
    const question = checkChoice('interpolate', interpolate, [true, false]) ? INTERPOLATED_QUANTILE : QUANTILE;
    return answers(this.data, question + curveFor(smooth), [...qs].map(checkQuantile));
  }

  /**
   * The share of the weight at or below `x`, from 0 to 1; NaN with no data.
   * @throws `INVALID_VALUE` if `x` is NaN or no number.
   */
  cdf(x: number, options: Pick<QuantileOptions, 'smooth'> | undefined): number;
  // This overload comes last, so that `xs.map(sketch.cdf.bind(sketch))` compiles.
  cdf(x: number): number;
  cdf(x: number, options?: Pick<QuantileOptions, 'smooth'>): number {
    // As a callback of `map`, `cdf` is given an index in the place of its options.
    const curve = isRecord(options) ? curveFor(options.smooth ?? false) : 0;
    return answer(this.data, CDF + curve, checkThreshold('x', x));
  }

  /**
   * The mean of the weight between two quantiles.
   * @throws `INVALID_VALUE` unless 0 ≤ `lowQ` < `highQ` ≤ 1.
   */
  trimmedMean(lowQ: number, highQ: number): number {
    if (checkQuantile(lowQ) >= checkQuantile(highQ)) {
      throw new OgiveError('INVALID_VALUE', `lowQ must be below highQ, but they are ${lowQ} and ${highQ}.`);
    }
    return this.data.query('trimmed_mean', [lowQ, highQ])[0];
  }

  /** The numbers of a box plot, in the unit of the values; NaN with no data. */
  boxplot(): Boxplot {
    const [lowerWhisker, q1, median, q3, upperWhisker] = this.data.query('boxplot');
    return { min: this.min, lowerWhisker, q1, median, q3, upperWhisker, max: this.max };
  }

  /**
   * The weight in each bin that ascending `edges` cut the number line into. There is one more bin than edges: up to and
   * including the first edge, then up to each next one, and above the last.
   * @throws `INVALID_VALUE` unless the edges strictly ascend.
   */
  histogram(edges: Iterable<number>): number[] {
    const upTo = answers(this.data, WEIGHT_UP_TO, [...checkEdges(edges), Number.POSITIVE_INFINITY]);
    return upTo.map((weight, index) => weight - (upTo[index - 1] ?? 0));
  }
}

/** What the option `smooth` adds to a question. */
function curveFor(smooth: unknown): number {
  return checkChoice('smooth', smooth, [true, false]) ? SMOOTH : 0;
}
