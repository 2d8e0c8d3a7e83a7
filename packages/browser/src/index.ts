export { Reporter, type ReporterOptions, type WebVital } from './reporter.js';
export type { TimingType } from './timings.js';
