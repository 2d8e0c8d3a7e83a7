// A service with many series, which tells its parent how long its event loop was held.
import cluster from 'node:cluster';
import { once } from 'node:events';
import type { RequestListener } from 'node:http';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { serve } from '@ogive/testing';
import { gather, PrometheusEndpoint, Registry, shareRegistry } from 'ogive/telemetry';
import { routesOf } from './recorders.js';
import { inRandomOrder, latencies } from './workload.js';

const [service, SERIES] = [process.argv[2], Number(process.argv[3])];
const isPromClient = service.startsWith('prom-client');
const { AggregatorRegistry, Histogram, register }: typeof import('prom-client') = await import(
  service.endsWith('successor') ? '@prometheus-io/client' : 'prom-client'
);
const routes = routesOf(SERIES);
const clock = { time: Date.now() };
const registry = new Registry({ window: service === 'window' ? {} : undefined, now: () => clock.time });
const histogram = new Histogram({ name: 'request_seconds', help: 'Time.', labelNames: Object.keys(routes[0]) });
// In a worker, making it starts the listener that answers the primary.
const aggregator = new AggregatorRegistry();
const workers = service.endsWith('gathered') && cluster.isPrimary ? [1, 2].map(() => cluster.fork()) : [];
await Promise.all(workers.map((worker) => once(worker, 'message')));

let seed = 0;

/** Each call fills another slice of the window. */
function record(each: number): void {
  clock.time += 10_000;
  const values = latencies(workers.length > 0 ? 0 : each * SERIES, ++seed);
  for (const [index, route] of inRandomOrder(routes, values.length, seed).entries()) {
    if (isPromClient) histogram.observe({ ...route }, values[index] / 1e6);
    else registry.sketch('request_seconds', { ...route }).insert(values[index] / 1e6);
  }
}

const source = workers.length > 0 ? () => gather(workers) : registry;
const promClientListener: RequestListener = async (request, response) => {
  const text = await (workers.length > 0 ? aggregator.clusterMetrics() : register.metrics());
  response.end(request.headers['accept-encoding'] === 'gzip' ? await promisify(gzip)(text) : text);
};
const listener = isPromClient
  ? promClientListener
  : new PrometheusEndpoint(source, { type: service === 'window' ? 'summary' : 'histogram' }).listener;

for (let slice = 0; slice < 5; slice++) record(100);
if (cluster.isWorker && !isPromClient) shareRegistry(registry, process);
const delays = monitorEventLoopDelay({ resolution: 1 });
process.on('message', async (message) => {
  if (message === 'record') {
    for (const worker of workers) worker.send('record');
    await Promise.all(workers.map((worker) => once(worker, 'message')));
    record(10);
    await sleep(50);
    delays.reset();
    delays.enable();
    await sleep(5);
  } else if (message === 'longest hold') {
    delays.disable();
  } else {
    return;
  }
  process.send?.(delays.max / 1e6);
});
process.on('disconnect', () => process.exit());
process.send?.(cluster.isPrimary ? (await serve(listener)).port : 0);
