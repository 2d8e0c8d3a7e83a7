import type { AnySketch } from '@ogive/core/parts';
import type { Registry } from '../registry.js';
import type { TimedResponse } from './ending.js';
import { type HttpMetricsOptions, requestTimer, type TimedRequest } from './request-timer.js';

type Hook = (
  request: { readonly raw: TimedRequest; readonly routeOptions: { readonly url?: string } },
  reply: { readonly raw: TimedResponse },
  done: () => void,
) => void;

/** What is used of a Fastify instance. */
interface FastifyApp {
  readonly server: {
    prependListener(event: 'request', listener: (request: TimedRequest, response: TimedResponse) => void): unknown;
  };
  addHook(name: 'onRequest', hook: Hook): unknown;
}

/** A plugin that times every request of an app: `app.register(fastifyMetrics(registry))`. */
export function fastifyMetrics(
  registry: Registry<AnySketch>,
  options?: HttpMetricsOptions,
): (app: object, options?: object, done?: () => void) => void {
  const start = requestTimer('fastifyMetrics', registry, options);
  const plugin = (given: object, _?: object, registered?: () => void): void => {
    const app = given as FastifyApp;
    // The server also sees the requests that reach no hook of ours, as when an earlier hook answers them.
    app.server.prependListener('request', start);
    app.addHook('onRequest', (request, reply, done) => {
      const { url } = request.routeOptions;
      start(request.raw, reply.raw).route = () => url;
      done();
    });
    registered?.();
  };
  // Without the first, Fastify would keep the hook to the plugin's own routes.
  return Object.assign(plugin, { [Symbol.for('skip-override')]: true, [Symbol.for('fastify.display-name')]: 'ogive' });
}
