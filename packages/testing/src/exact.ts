/** Exact answers from all of the data, by sorting. It shares no code with the sketches. */
export class Exact {
  readonly values: Float64Array;
  /** The weight of the first `index` values. */
  private readonly weightBefore: Float64Array;

  constructor(values: ArrayLike<number>, weights?: ArrayLike<number>) {
    const order = weights && Array.from(values, (_, index) => index).sort((a, b) => values[a] - values[b]);
    this.values = Float64Array.from(values).sort();
    this.weightBefore = new Float64Array(values.length + 1);
    for (let index = 0; index < values.length; index++) {
      this.weightBefore[index + 1] = this.weightBefore[index] + (order ? weights[order[index]] : 1);
    }
  }

  get count(): number {
    return this.weightBefore[this.values.length];
  }

  weightBelow(x: number): number {
    return this.weightBefore[this.first((index) => this.values[index] >= x)];
  }

  weightUpTo(x: number): number {
    return this.weightBefore[this.first((index) => this.values[index] > x)];
  }

  cdf(x: number): number {
    return this.weightUpTo(x) / this.count;
  }

  /** The smallest value whose cdf reaches `q`. */
  quantile(q: number): number {
    const last = this.values.length - 1;
    return this.values[
      q === 1
        ? last
        : Math.min(
            last,
            this.first((index) => this.weightBefore[index + 1] / this.count >= q),
          )
    ];
  }

  /** R type 7, for whole weights. */
  interpolated(q: number): number {
    const position = q * (this.count - 1);
    const at = (rank: number): number => this.values[this.first((index) => this.weightBefore[index + 1] > rank)];
    const [low, high] = [at(Math.floor(position)), at(Math.ceil(position))];
    return low + (high - low) * (position - Math.floor(position));
  }

  /** How far `q` is from the ranks that `answer` occupies, as a share of the count. */
  rankError(q: number, answer: number): number {
    return Math.max(0, this.weightBelow(answer) / this.count - q, q - this.cdf(answer));
  }

  /** How far `answer` is from the true quantile, relative to that. */
  valueError(q: number, answer: number): number {
    const truth = this.quantile(q);
    return answer === truth ? 0 : Math.abs(answer / truth - 1);
  }

  private first(passes: (index: number) => boolean): number {
    let low = 0;
    let high = this.values.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (passes(middle)) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

/** 0.01, 0.02 … 0.99. */
export const PERCENTILES: readonly number[] = Array.from({ length: 99 }, (_, index) => (index + 1) / 100);

/** 0.001, 0.002 … 0.999. */
export const PERMILLES: readonly number[] = Array.from({ length: 999 }, (_, index) => (index + 1) / 1000);
