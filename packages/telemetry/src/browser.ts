// The entry point `ogive/browser`.
export type { Batch } from './batch.js';
export { Reporter, type ReporterOptions, type WebVital } from './browser/reporter.js';
export type { TimingType } from './browser/timings.js';
export { Registry, type RegistryOptions } from './registry.js';
export type { Series, Tags } from './series.js';
