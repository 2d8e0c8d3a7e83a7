// A small service that times each request with the library named by its argument. Any message is answered
// with the port and the microseconds of CPU so far.
import type { AddressInfo } from 'node:net';
import Fastify from 'fastify';
import { Registry } from 'ogive/telemetry';
import { Histogram } from 'prom-client';

type Tags = { method: string; route: string; status: number };

const RECORDS: Record<string, () => (tags: Tags, milliseconds: number) => void> = {
  ogive() {
    const registry = new Registry();
    return (tags, milliseconds) => registry.sketch('request_ms', tags).insert(milliseconds);
  },
  'prom-client'() {
    const histogram = new Histogram({
      name: 'request_seconds',
      help: 'Requests',
      labelNames: ['method', 'route', 'status'],
    });
    return (tags, milliseconds) => histogram.observe(tags, milliseconds / 1000);
  },
};

const app = Fastify();
const record = RECORDS[process.argv[2]]?.();
if (record) {
  app.addHook('onResponse', (request, reply, done) => {
    record(
      { method: request.method, route: request.routeOptions.url ?? '', status: reply.statusCode },
      reply.elapsedTime,
    );
    done();
  });
}
app.get('/items/:id', (request, reply) => void reply.send(request.params));
await app.listen({ host: '127.0.0.1', port: 0 });

process.on('message', () => {
  const { user, system } = process.cpuUsage();
  process.send?.({ port: (app.server.address() as AddressInfo).port, cpu: user + system });
});
