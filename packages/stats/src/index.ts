// The entry point `ogive/stats`.
export * from './binning.js';
export * from './center.js';
export * from './comparison.js';
export * from './cumulative.js';
export * from './describe.js';
export * from './distance.js';
export * from './extremes.js';
export type { Accessor } from './input.js';
export * from './outliers.js';
export { median, percentile, percentileRank, quartiles } from './percentiles.js';
export * from './ranking.js';
export * from './scaling.js';
export * from './smooth.js';
export * from './spread.js';
