// A cluster that times its requests, and replaces each of its workers when its parent process says so.
import cluster from 'node:cluster';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expressMetrics } from 'ogive/http';
import { gather, PrometheusEndpoint, Registry, shareRegistry } from 'ogive/telemetry';

if (cluster.isPrimary) {
  const endpoint = new PrometheusEndpoint(() => gather(Object.values(cluster.workers)), { onError() {} });
  const metrics = createServer(endpoint.listener).listen(0, '127.0.0.1');
  const start = async () => (await once(cluster.fork(), 'listening'))[0].port;
  const ways = [(worker) => worker.disconnect(), (worker) => worker.send('stop'), (worker) => worker.process.kill()];
  let replaced = 0;
  const commands = {
    async restart() {
      for (const worker of Object.values(cluster.workers)) {
        await start();
        ways[replaced++ % ways.length](worker);
        await once(worker, 'exit');
      }
    },
    block: () => Object.values(cluster.workers)[0].send('block'),
  };
  const [port] = [await start(), await start()];
  process.on('message', async (command) => process.send([await commands[command]()]));
  process.send({ port, metricsPort: metrics.address().port });
} else {
  const registry = new Registry();
  const [stop, time] = [shareRegistry(registry, process), expressMetrics(registry)];
  const server = createServer((request, response) => {
    time(request, response);
    setTimeout(() => response.end(), 5 * Math.random());
  }).listen(0, '127.0.0.1');
  process.on('SIGTERM', () => server.close(() => process.exit()));
  process.on('message', (message) => {
    if (message === 'stop') server.close(() => stop().then(() => process.exit()));
    if (message === 'block') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 4000);
  });
}
