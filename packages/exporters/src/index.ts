export type { Exportable } from './families.js';
export { type OtlpOptions, type OtlpRequest, toOtlp } from './otlp.js';
export { PROMETHEUS_CONTENT_TYPE, type PrometheusOptions, toPrometheus } from './prometheus.js';
