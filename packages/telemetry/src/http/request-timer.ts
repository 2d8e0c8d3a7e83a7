// Times requests by OpenTelemetry's semantic conventions for HTTP servers.
import { type AnySketch, checkFunction, checkOptions, invalidValue } from '@ogive/core/parts';
import type { RequestHead } from '../http-adapters.js';
import type { MetricOptions } from '../metrics/declaration.js';
import type { DeclaredMetric } from '../metrics/metric.js';
import { Registry } from '../registry.js';
import { type EndedResponse, errorTypeOf, keepHeaders, type Socket, type TimedResponse } from './ending.js';

export interface TimedRequest extends RequestHead {
  readonly socket?: object | undefined;
}

/**
 * The options of the HTTP middleware. Their functions are called when the response has ended, with Node's own request.
 */
export interface HttpMetricsOptions<Request = TimedRequest>
  extends Pick<MetricOptions, 'range' | 'buckets' | 'maxTagValues'> {
  /** The metric's name: `http.server.request.duration` by default. Its values are in seconds. */
  readonly name?: string | undefined;
  /** The request's route template, where the framework has none. Never give the URL, which makes a series of each. */
  readonly route?: ((request: Request) => string | undefined) | undefined;
  /** Whether to leave the request out, as for a health check or an event stream. */
  readonly ignore?: ((request: Request, response: EndedResponse) => boolean) | undefined;
  /** Labels that lead to the request, such as `{ trace_id }`. */
  readonly exemplar?: ((request: Request) => object | undefined) | undefined;
}

/** A request that is being timed. The framework's adapter gives it what only the framework knows. */
export interface Timing {
  route?: () => string | undefined;
  /** Whether a handler has failed, where that leaves the response open. */
  hasFailed?: () => boolean;
}

const CALLBACKS = ['route', 'ignore', 'exemplar'] as const;
const TAGS = ['http.request.method', 'http.route', 'http.response.status_code', 'url.scheme', 'error.type'];
const METHODS = new Set<unknown>('GET HEAD POST PUT DELETE CONNECT OPTIONS TRACE PATCH QUERY'.split(' '));

/** Gives the function that starts timing a request. Neither it nor what it starts can throw. */
export function requestTimer<Request extends TimedRequest>(
  owner: string,
  registry: Registry<AnySketch>,
  options: HttpMetricsOptions<Request> | undefined,
): (request: Request, response: TimedResponse) => Timing {
  if (!(registry instanceof Registry)) throw invalidValue(`${owner}'s first argument`, 'a Registry', registry);
  checkOptions(owner, options, ['name', 'range', 'buckets', 'maxTagValues', ...CALLBACKS]);
  const { name = 'http.server.request.duration', route, ignore, exemplar, ...limits } = options ?? {};
  for (const key of CALLBACKS) if (options?.[key] !== undefined) checkFunction(key, options[key]);
  const declared = { tags: TAGS, unit: 's', help: 'Duration of HTTP server requests.', ...limits };
  const metric = registry.metric(name, declared) as unknown as DeclaredMetric<AnySketch>;

  function ask<T>(
    callback: ((request: Request, response: EndedResponse) => T) | undefined,
    request: Request,
    response: TimedResponse,
  ): T | undefined {
    try {
      return callback?.(request, response as object as EndedResponse);
    } catch (cause) {
      metric.notices.tell('callback', 'INVALID_OPTION', () => `An option of ${owner} threw.`, { cause });
      return undefined;
    }
  }

  return (request, response) => {
    // An app and its sub-app may both have the middleware.
    const marks = request as object as { [key: symbol]: Timing | undefined };
    const known = marks[metric.mark];
    if (known) return known;
    const timing: Timing = {};
    marks[metric.mark] = timing;
    // Node 20 takes the socket from a request that is destroyed.
    const socket: Socket | undefined = request.socket;
    const scheme = socket?.encrypted ? 'https' : 'http';
    const start = performance.now();
    let hasEnded = false;
    const end = (): void => {
      if (hasEnded) return;
      hasEnded = true;
      const seconds = (performance.now() - start) / 1000;
      if (ask(ignore, request, response)) return;
      const tags = {
        'http.request.method': METHODS.has(request.method) ? request.method : '_OTHER',
        'http.route': ask(route, request, response) ?? timing.route?.(),
        'http.response.status_code': response.headersSent ? response.statusCode : undefined,
        'url.scheme': scheme,
        'error.type': errorTypeOf(response, socket, timing.hasFailed?.() ?? false),
      };
      metric.record(seconds, tags, ask(exemplar, request, response));
    };
    if (ignore) keepHeaders(response);
    response.on('finish', end);
    response.on('close', end);
    // The client may have left while earlier middleware waited.
    if (response.destroyed) end();
    return timing;
  };
}
