import type { AnySketch } from '@ogive/core/parts';
import type { Registry } from '../registry.js';
import type { TimedResponse } from './ending.js';
import { type HttpMetricsOptions, requestTimer, type TimedRequest } from './request-timer.js';

/** What is used of a Koa context. */
interface KoaContext {
  readonly req: TimedRequest;
  readonly res: TimedResponse;
  readonly body?: { readonly errored?: unknown } | null;
  /** The route that matched, which `@koa/router` sets. */
  readonly _matchedRoute?: string | RegExp;
}

/** Middleware for Koa that times every request: `app.use(koaMetrics(registry))`. Routes are those of `@koa/router`. */
export function koaMetrics(
  registry: Registry<AnySketch>,
  options?: HttpMetricsOptions,
): (context: object, next: () => Promise<unknown>) => Promise<void> {
  const start = requestTimer('koaMetrics', registry, options);
  return async (given, next) => {
    const context = given as KoaContext;
    const timing = start(context.req, context.res);
    timing.route = () => context._matchedRoute?.toString();
    // Once a body has begun, Koa leaves the response open when a handler throws, and Koa 2 when its stream fails.
    timing.hasFailed = () => context.body?.errored instanceof Error && context.res.headersSent;
    try {
      await next();
    } catch (error) {
      if (context.res.headersSent) timing.hasFailed = () => true;
      throw error;
    }
  };
}
