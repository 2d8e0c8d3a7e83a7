export type { RoundingOptions } from './counts.js';
export { type OtlpHistogramPoint, toOtlpHistogram } from './otlp.js';
