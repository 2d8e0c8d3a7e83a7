import type { AnyQuantileSketch } from '@ogive/core';

/** The range of a sketch's values, as a chart lays it out. */
export class Axis {
  readonly isLog: boolean;
  readonly low: number;
  readonly high: number;

  constructor(sketch: AnyQuantileSketch) {
    const { min, max } = sketch;
    // Zeros have no place on a log axis, so they share the first bin with the least positive values.
    const positive = min === 0 ? sketch.quantile(Math.min(1, sketch.cdf(0) + 0.001)) : min;
    const isSkewed = sketch.cdf((min / 10) * 9 + max / 10) > 0.8;
    this.isLog = positive > 0 && max / positive > 20 && isSkewed;
    [this.low, this.high] = [this.isLog ? positive : min, max];
  }

  /** The value the share `t` of the way along. */
  at(t: number): number {
    if (t === 0 || t === 1) return t ? this.high : this.low;
    return this.isLog ? this.low ** (1 - t) * this.high ** t : this.low * (1 - t) + this.high * t;
  }

  /** The inverse of {@link at}, from 0 to 1. */
  share(value: number): number {
    if (this.low === this.high) return 0.5;
    const [low, high, own] = [this.low, this.high, Math.max(value, this.low)].map((each) =>
      this.isLog ? Math.log(each) : each / 2,
    );
    return Math.min((own - low) / (high - low), 1);
  }
}

/** The weight above `from`, up to and including `to`. The first bin includes its `from` too. */
export interface Bin {
  readonly from: number;
  readonly to: number;
  readonly weight: number;
}

/** At most `count` bins, with edges that are as round as they can be and still look even. */
export function binsOf(sketch: AnyQuantileSketch, axis: Axis, count: number): Bin[] {
  const areIntegers = sketch.quantiles([0, 0.13, 0.37, 0.5, 0.71, 0.93, 1]).every(Number.isInteger);
  const inner = Array.from({ length: count - 1 }, (_, index) => {
    const edge = axis.at((index + 1) / count);
    const place = Math.floor(Math.log10(edge - axis.at(index / count))) - 1;
    const digits = Math.floor(Math.log10(Math.abs(edge))) - place + 1;
    const rounded = digits >= 1 && digits <= 17 ? Number(edge.toPrecision(digits)) : digits < 1 ? 0 : edge;
    return areIntegers ? Math.floor(rounded) : rounded;
  });
  const edges = [...new Set(inner)].filter((edge) => edge >= sketch.min && edge < sketch.max).sort((a, b) => a - b);
  return sketch
    .histogram(edges)
    .map((weight, index) => ({ from: edges[index - 1] ?? sketch.min, to: edges[index] ?? sketch.max, weight }));
}
