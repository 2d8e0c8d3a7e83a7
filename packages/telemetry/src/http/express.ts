import type { AnySketch } from '@ogive/core/parts';
import type { Registry } from '../registry.js';
import type { TimedResponse } from './ending.js';
import { watchRoute } from './express-route.js';
import { type HttpMetricsOptions, requestTimer, type TimedRequest } from './request-timer.js';

/**
 * Middleware for Express 4 and 5 that times every request: `app.use(expressMetrics(registry))`.
 * With plain `node:http`, call it with each request and response.
 */
export function expressMetrics<Request extends TimedRequest = TimedRequest>(
  registry: Registry<AnySketch>,
  options?: HttpMetricsOptions<Request>,
): (request: Request, response: TimedResponse, next?: () => void) => void {
  const start = requestTimer('expressMetrics', registry, options);
  return (request, response, next) => {
    const timing = start(request, response);
    if ('baseUrl' in request) timing.route = watchRoute(request as object);
    next?.();
  };
}
