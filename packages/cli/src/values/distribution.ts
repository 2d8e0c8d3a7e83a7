import type { AnyQuantileSketch } from '@ogive/core';

/** What the output needs of some values, whether they are all at hand or in a sketch. */
export type Distribution = Pick<
  AnyQuantileSketch,
  | 'count'
  | 'sum'
  | 'mean'
  | 'stddev'
  | 'min'
  | 'max'
  | 'estimated'
  | 'quantile'
  | 'quantiles'
  | 'quantileBounds'
  | 'cdf'
  | 'histogram'
  | 'boxplot'
>;
