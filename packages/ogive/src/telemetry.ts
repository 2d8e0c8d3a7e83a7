export {
  Collector,
  type CollectorOptions,
  MemoryStore,
  type Query,
  type Store,
  type StoreOptions,
} from '@ogive/collector';
export {
  type Exportable,
  type OtlpOptions,
  type OtlpRequest,
  PROMETHEUS_CONTENT_TYPE,
  type PrometheusOptions,
  toOtlp,
  toPrometheus,
} from '@ogive/exporters';
export {
  Batch,
  type Channel,
  type Clock,
  type GatherOptions,
  gather,
  Registry,
  type RegistryOptions,
  type Series,
  SlidingWindow,
  type SlidingWindowOptions,
  shareRegistry,
  type Tags,
} from '@ogive/telemetry';
