// The reporter. Whoever imports only this must start the engine.
export type { WebVital } from '../page-sender.js';
export { Reporter, type ReporterOptions } from '../reporter.js';
export type { TimingType } from '../timings.js';
