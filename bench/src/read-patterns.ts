// Ways of reading a sketch while it is written.

export interface Readable {
  insert(value: number): void;
  quantile(q: number): number;
  cdf(x: number): number;
}

/** Inserts all of `values`, and gives the sum of the answers. */
export type ReadPattern = (sketch: Readable, values: Float64Array) => number;

export const P95 = 'p95';
export const CDF = '`cdf` of the value';

export const READ_PATTERNS: Record<string, ReadPattern> = {
  [P95]: (sketch, values) => {
    let sum = 0;
    for (let index = 0; index < values.length; index++) {
      sketch.insert(values[index]);
      sum += sketch.quantile(0.95);
    }
    return sum;
  },
  [CDF]: (sketch, values) => {
    let sum = 0;
    for (let index = 0; index < values.length; index++) {
      sketch.insert(values[index]);
      sum += sketch.cdf(values[index]);
    }
    return sum;
  },
  'p50 and p99 in turn': (sketch, values) => {
    let sum = 0;
    for (let index = 0; index < values.length; index++) {
      sketch.insert(values[index]);
      sum += sketch.quantile(index % 2 ? 0.99 : 0.5);
    }
    return sum;
  },
  'p95 after every 10': (sketch, values) => {
    let sum = 0;
    for (let index = 0; index < values.length; index++) {
      sketch.insert(values[index]);
      if (index % 10 === 9) sum += sketch.quantile(0.95);
    }
    return sum;
  },
  'p95 after every 1,000': (sketch, values) => {
    let sum = 0;
    for (let index = 0; index < values.length; index++) {
      sketch.insert(values[index]);
      if (index % 1000 === 999) sum += sketch.quantile(0.95);
    }
    return sum;
  },
};
