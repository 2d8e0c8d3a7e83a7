export { Reporter, type ReporterOptions, type TimingType, type WebVital } from '@ogive/browser';
export { type Batch, Registry, type RegistryOptions, type Series, type Tags } from '@ogive/telemetry';
