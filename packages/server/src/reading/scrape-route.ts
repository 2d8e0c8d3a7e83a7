import type { IncomingMessage, ServerResponse } from 'node:http';
import { misfitInWords, PrometheusEndpoint } from '@ogive/exporters';
import type { Series } from '@ogive/telemetry';
import type { Lease } from '../budget.js';
import type { Monitor } from '../monitor.js';
import type { ServerTotals } from '../totals.js';

/** What answers Prometheus. */
export function scrapeRoute(
  totals: ServerTotals,
  monitor: Monitor,
): (lease: Lease, request: IncomingMessage, response: ServerResponse) => Promise<void> {
  /** Those of the scrape under way. A scrape reserves over half of the budget of reads, so there is only one. */
  let series: Series[] = [];
  const { listener } = new PrometheusEndpoint(
    async () => series,
    { onError: monitor.onError, include: monitor },
    (name, misfit) =>
      monitor.log(`on /metrics, ${misfitInWords(name, misfit)} Turn on native histograms in Prometheus.`),
  );
  return async (lease, request, response) => {
    series = await lease.run(totals.read());
    await listener(request, response).finally(() => {
      series = [];
    });
  };
}
