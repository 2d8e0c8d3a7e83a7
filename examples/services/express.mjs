// An Express service that already has prom-client, and times its requests by route template.
//   node examples/services/express.mjs    (PORT chooses the port)
import express from 'express';
import { PrometheusEndpoint, Registry } from 'ogive/telemetry';
import client from 'prom-client';

const registry = new Registry();
const app = express();
client.collectDefaultMetrics();

app.get('/metrics', new PrometheusEndpoint(registry, { include: client.register }).listener);

app.use((request, response, next) => {
  const stop = registry.startTimer('http_request_duration_ms', { method: request.method });
  // Unlike `finish`, this also comes for a client that left. The template is known by then; a URL would make a series of each.
  response.once('close', () =>
    stop({
      route: request.route?.path ?? 'unmatched',
      status: response.writableFinished ? response.statusCode : 'aborted',
    }),
  );
  next();
});

app.get('/items/:id', (request, response) => {
  setTimeout(() => response.json({ id: request.params.id }), 5 + 20 * Math.random());
});

const port = Number(process.env.PORT ?? 8080);
app.listen(port, '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`Serving http://127.0.0.1:${port}/items/1 and /metrics`);
});
