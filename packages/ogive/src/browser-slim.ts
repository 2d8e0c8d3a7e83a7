// The API of `ogive/browser`, on the WebAssembly module that the caller gives to `ogive/slim`.
export { Reporter, type ReporterOptions, type TimingType, type WebVital } from '@ogive/browser/slim';
export { type Batch, Registry, type RegistryOptions, type Series, type Tags } from '@ogive/telemetry/registry';
