import type { AnySketch } from '@ogive/core/parts';
import type { Registry } from '../registry.js';
import type { Socket, TimedResponse } from './ending.js';
import { type HttpMetricsOptions, requestTimer, type TimedRequest } from './request-timer.js';

interface HonoRoute {
  readonly path: string;
  readonly method: string;
  readonly handler: { readonly length: number; readonly __COMPOSED_HANDLER?: HonoRoute['handler'] };
}

/** What is used of a Hono context. */
interface HonoContext {
  readonly req: { readonly raw: Request; readonly routeIndex: number; readonly matchedRoutes?: readonly HonoRoute[] };
  readonly res: Response;
  /** `@hono/node-server` gives Node's objects. */
  readonly env?: { readonly incoming?: TimedRequest; readonly outgoing?: TimedResponse };
}

interface Exchange {
  readonly request: TimedRequest;
  readonly response: TimedResponse;
  finish?(hasAnswered: boolean): void;
}

/**
 * Middleware for Hono that times every request: `app.use(honoMetrics(registry))`. On Node, that is until the body is
 * sent. Other hosts do not tell when that is, so there it is until the handler gives its response.
 */
export function honoMetrics(
  registry: Registry<AnySketch>,
  options?: HttpMetricsOptions,
): (context: object, next: () => Promise<void>) => Promise<void> {
  const start = requestTimer('honoMetrics', registry, options);
  return async (given, next) => {
    const context = given as HonoContext;
    const { incoming, outgoing } = context.env ?? {};
    const exchange: Exchange = incoming && outgoing ? { request: incoming, response: outgoing } : standInFor(context);
    start(exchange.request, exchange.response).route ??= watchRoute(context.req);
    let hasAnswered = false;
    try {
      await next();
      hasAnswered = true;
    } finally {
      exchange.finish?.(hasAnswered);
    }
  };
}

/** The route is the one that answered; or if middleware did, the one that would have. */
function watchRoute(request: HonoContext['req']): () => string | undefined {
  // Hono 5 sets the index back as each handler returns.
  let [index, furthest] = [request.routeIndex, request.routeIndex];
  const set = (value: number): void => {
    index = value;
    furthest = Math.max(furthest, value);
  };
  Object.defineProperty(request, 'routeIndex', { configurable: true, enumerable: true, get: () => index, set });
  return () => routesOf(request).find((route, place) => place >= furthest && !isMiddleware(route))?.path;
}

/** Hono 5 keeps them under the one symbol of its request, for its helper `matchedRoutes`. */
function routesOf(request: HonoContext['req']): readonly HonoRoute[] {
  if (request.matchedRoutes) return request.matchedRoutes;
  const [key] = Object.getOwnPropertySymbols(Object.getPrototypeOf(request));
  const result = (request as object as Record<symbol, [[[unknown, HonoRoute]][]] | undefined>)[key];
  return result?.[0]?.map(([[, route]]) => route) ?? [];
}

function isMiddleware({ method, handler }: HonoRoute): boolean {
  let own = handler;
  while (own.__COMPOSED_HANDLER) own = own.__COMPOSED_HANDLER;
  return method === 'ALL' && own.length > 1;
}

const standIns = new WeakMap<Request, Exchange>();

/** A Fetch request and its response as Node's. Only the outermost middleware can `finish` them. */
function standInFor(context: HonoContext): Exchange {
  const { raw } = context.req;
  const known = standIns.get(raw);
  if (known) return known;
  const { protocol, pathname, search } = new URL(raw.url);
  const socket: { -readonly [Name in keyof Socket]: Socket[Name] } = { encrypted: protocol === 'https:' };
  const listeners: (() => void)[] = [];
  const request = { method: raw.method, url: pathname + search, headers: Object.fromEntries(raw.headers), socket };
  const response = {
    ...{ statusCode: 0, headersSent: false, writableEnded: false },
    getHeader: (name: string) => context.res.headers.get(name) ?? undefined,
    on: (_: string, listener: () => void) => listeners.push(listener),
  };
  standIns.set(raw, { request, response });
  const finish = (hasAnswered: boolean): void => {
    socket.readableEnded = raw.signal.aborted;
    response.headersSent = response.writableEnded = hasAnswered && !raw.signal.aborted;
    if (response.headersSent) response.statusCode = context.res.status;
    for (const listener of listeners) listener();
  };
  return { request, response, finish };
}
