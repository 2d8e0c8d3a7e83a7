export { expressMetrics, fastifyMetrics, type HttpMetricsOptions, honoMetrics, koaMetrics } from '@ogive/telemetry';
