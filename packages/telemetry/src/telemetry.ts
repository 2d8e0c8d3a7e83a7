// The entry point `ogive/telemetry`.
export { Batch } from './batch.js';
export type { Clock } from './clock.js';
export { Collector, type CollectorOptions } from './collector.js';
export type { Exportable } from './exporters/families.js';
export { type OtlpOptions, type OtlpRequest, toOtlp } from './exporters/otlp.js';
export { PROMETHEUS_CONTENT_TYPE, type PrometheusOptions, toPrometheus } from './exporters/prometheus.js';
export { type Channel, type GatherOptions, gather, shareRegistry } from './gather.js';
export { Registry, type RegistryOptions } from './registry.js';
export type { Series, Tags } from './series.js';
export { SlidingWindow, type SlidingWindowOptions } from './sliding-window.js';
export { MemoryStore } from './stores/memory-store.js';
export type { Query, Store, StoreOptions } from './stores/store.js';
