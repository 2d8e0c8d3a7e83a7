import type { Distribution } from '../values/distribution.js';

/** The range of a sketch's values, as a chart lays it out. */
export class ChartAxis {
  readonly isLog: boolean;
  readonly low: number;
  readonly high: number;

  constructor(sketch: Distribution) {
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

/** With this many possible values in a bin, one more or less does not show. */
const FINE_ENOUGH = 100;

/** At most `count` bins. `resolution` is the step between the values that can occur, if there is one. */
export function binsOf(values: Distribution, axis: ChartAxis, count: number, resolution?: number): Bin[] {
  const { min, max } = values;
  const step = resolution ?? (values.quantiles([0, 0.13, 0.37, 0.5, 0.71, 0.93, 1]).every(Number.isInteger) ? 1 : 0);
  const isCoarse = axis.at(1 / count) - axis.low < FINE_ENOUGH * step && Math.max(-min, max) / step < 1e14;
  const inner = isCoarse ? edgesOnSteps(axis, count, min, step) : roundEdges(axis, count);
  const edges = [...new Set(inner)].filter((edge) => edge >= min && edge < max).sort((a, b) => a - b);
  const last = isCoarse && !axis.isLog ? (inner.find((edge) => edge >= max) ?? max) : max;
  return values
    .histogram(edges)
    .map((weight, index) => ({ from: edges[index - 1] ?? min, to: edges[index] ?? last, weight }));
}

/** As round as they can be and still look even. */
function roundEdges(axis: ChartAxis, count: number): number[] {
  return Array.from({ length: count - 1 }, (_, index) => {
    const edge = axis.at((index + 1) / count);
    const place = Math.floor(Math.log10(edge - axis.at(index / count))) - 1;
    const digits = Math.floor(Math.log10(Math.abs(edge))) - place + 1;
    return digits >= 1 && digits <= 17 ? Number(edge.toPrecision(digits)) : digits < 1 ? 0 : edge;
  });
}

/**
 * Each bin holds as many possible values as the others, or on a log axis no fewer than the one before. Else they
 * would make a comb.
 */
function edgesOnSteps(axis: ChartAxis, count: number, min: number, step: number): number[] {
  const stepsTo = (value: number): number => Math.round((value - min) / step);
  const targets = axis.isLog ? roundEdges(axis, count) : [];
  const edges: number[] = [];
  let width = axis.isLog ? 1 : Math.ceil((stepsTo(axis.high) + 1) / count);
  for (let last = -1, bin = 0; bin < count - Number(axis.isLog); bin++) {
    const wanted = axis.isLog ? stepsTo(targets[bin]) - last : width;
    if (wanted < width / 2) continue;
    last += Math.max(wanted, width);
    // The first bin also has the zeros, and all that lies between them and the axis.
    if (edges.length > 0 || axis.low === min) width = Math.max(wanted, width);
    edges.push(Number((min + last * step).toFixed(6)));
  }
  return edges;
}
