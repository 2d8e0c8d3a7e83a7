// The lines to paste, which the page shows while nothing has been reported.
import { fill } from './dom.js';

export function fillWelcome(): void {
  const address = (path: string): string => new URL(path, location.href).href;
  fill(
    'page-lines',
    `<script>if (!window.ogive?.record) window.ogive = { q: [], record(...call) { call.path = location.pathname; this.q.length < 999 && this.q.push(call); } };</script>
<script async src="${address('vitals.js')}"></script>
<script>ogive.record('search_ms', 41, { cached: false });</script>`,
  );
  fill(
    'service-lines',
    `import { Publisher, Registry } from 'ogive/telemetry';

const registry = new Registry();
const publisher = new Publisher(registry, { url: '${address('collect')}' });
registry.metric('request_ms', { tags: ['route'] }).record(12, { route: '/cart' });
await publisher.flush(); // it also sends every 10 seconds`,
  );
  fill(
    'curl-lines',
    `curl ${address('collect')} --json '{ "name": "job_ms", "tags": { "job": "backup" }, "values": [1250] }'`,
  );
  fill(
    'otlp-lines',
    `OTEL_EXPORTER_OTLP_METRICS_ENDPOINT=${address('v1/metrics')}
OTEL_EXPORTER_OTLP_METRICS_PROTOCOL=http/protobuf
OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE=delta
OTEL_EXPORTER_OTLP_METRICS_DEFAULT_HISTOGRAM_AGGREGATION=base2_exponential_bucket_histogram`,
  );
}
