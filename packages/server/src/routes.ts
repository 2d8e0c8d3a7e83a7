import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { gzipSync } from 'node:zlib';
import { jsonReply, Refusal, refusalFor } from '@ogive/ingest';
import type { ServedStore } from '@ogive/store';
import { type Incoming, incomingOf, nodeListener, takesGzip } from '@ogive/telemetry';
import { parametersOf } from './access.js';
import { checkAdmin, deleteSeries, sendBackup } from './admin-routes.js';
import type { Declarations } from './declarations.js';
import type { Monitor } from './monitor.js';
import { answerComparison } from './reading/compare-route.js';
import { metricListOf } from './reading/metrics-route.js';
import { answerQuery } from './reading/query-route.js';
import { checkReader, type Reading } from './reading/read-access.js';
import { Collector, type CollectorOptions } from './receiving/collector.js';
import { receiveOtlp } from './receiving/otlp.js';
import type { Totals } from './totals.js';

/** The text of the page's files, and of the scripts for sites. */
export type BrowserFiles = Readonly<Record<'html' | 'script' | 'style' | 'beacon' | 'vitals', string>>;

export interface RouteOptions extends Pick<CollectorOptions, 'origins' | 'token'> {
  readonly store: ServedStore;
  readonly reading: Reading;
  /** What answers Prometheus, and the files for browsers. They come from other packages. */
  readonly prometheus: RequestListener;
  readonly files: BrowserFiles;
  readonly adminToken: string | undefined;
  /** Which metrics are taken. Without it, all are. */
  readonly allows: ((name: string) => boolean) | undefined;
  readonly monitor: Monitor;
  readonly totals: Totals;
  readonly declarations: Declarations;
}

type Route = (incoming: Incoming, request: IncomingMessage, response: ServerResponse) => unknown;

const MAX_READS_AT_ONCE = 32;
const PAGE_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; base-uri 'none'; " +
  "form-action 'none'; frame-ancestors 'none'";
const SCRIPT = 'text/javascript; charset=utf-8';
const FOR_ANY_SITE = {
  'cache-control': 'max-age=3600',
  'access-control-allow-origin': '*',
  'cross-origin-resource-policy': 'cross-origin',
};

/** Everything that `ogive serve` answers. */
export function routes(options: RouteOptions): RequestListener {
  const {
    store,
    origins = [],
    token,
    reading,
    prometheus,
    files,
    adminToken,
    allows,
    monitor,
    totals,
    declarations,
  } = options;
  const { onError, onOutcome, onLeftOut, onRejected } = monitor;
  const collector = new Collector({ store, origins, token, onError });
  collector.oversight = { allows, onOutcome, onLeftOut };
  const gate = { origins, token, onError, oversight: collector.oversight };
  const otlp = nodeListener(
    (request) => receiveOtlp(request, gate, store, { onRejected, onUnit: declarations.onUnit }),
    onError,
  );
  const forAdmin =
    (route: Route): Route =>
    (incoming, ...rest) => {
      checkAdmin(incoming, adminToken);
      return route(incoming, ...rest);
    };
  let reads = 0;
  const guarded =
    (route: Route): Route =>
    async (incoming, ...rest) => {
      checkReader(incoming, reading);
      if (reads >= MAX_READS_AT_ONCE)
        throw new Refusal(503, 'UNAVAILABLE', 'Too many queries are under way. Try again.');
      reads++;
      await Promise.resolve(route(incoming, ...rest)).finally(() => reads--);
    };
  const json =
    (answer: (incoming: Incoming) => Promise<object | string>): Route =>
    async (incoming, _, response) =>
      sendJSON(response, 200, await answer(incoming));

  const byPath = new Map<string, Route>([
    ['/', file(files.html, { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': PAGE_POLICY })],
    ['/page.js', file(files.script, { 'content-type': SCRIPT })],
    ['/page.css', file(files.style, { 'content-type': 'text/css; charset=utf-8' })],
    ['/beacon.js', file(files.beacon, { 'content-type': SCRIPT, ...FOR_ANY_SITE })],
    ['/vitals.js', file(files.vitals, { 'content-type': SCRIPT, ...FOR_ANY_SITE })],
    ['/healthz', json(() => store.check().then(() => ({ status: 'ok' })))],
    ['/api/metrics', guarded(json(() => metricListOf(store, monitor.notices, declarations)))],
    ['/api/backup', forAdmin((_, __, response) => sendBackup(store, response))],
    ['/api/query', guarded(json((incoming) => answerQuery(store, parametersOf(incoming))))],
    ['/api/compare', guarded(json((incoming) => answerComparison(store, parametersOf(incoming))))],
    ['/metrics', guarded(async (_, request, response) => prometheus(request, response))],
  ]);
  const deletion = forAdmin(json((incoming) => deleteSeries(store, totals, parametersOf(incoming))));
  return async (request, response) => {
    const incoming = incomingOf(request);
    const [path] = incoming.url.split('?', 1);
    if (path === '/collect') return collector.listener(request, response);
    if (path === '/v1/metrics') return otlp(request, response);
    try {
      const isDeletion = path === '/api/metrics' && incoming.method === 'DELETE';
      const route = isDeletion ? deletion : byPath.get(path);
      if (!route)
        throw new Refusal(404, 'NOT_FOUND', `There are only /collect, /v1/metrics, ${[...byPath.keys()].join(', ')}.`);
      if (!isDeletion && !['GET', 'HEAD'].includes(incoming.method)) {
        response.setHeader('allow', 'GET, HEAD');
        throw new Refusal(405, 'METHOD_NOT_ALLOWED', 'Read with GET. Batches and beacons go to /collect.');
      }
      await route(incoming, request, response);
    } catch (error) {
      // Only a request's own words can be wrong. What a store cannot decode is no fault of the reader's.
      const found = refusalFor(error);
      const refusal = found && /CORRUPT|VERSION/.test(found.code) ? undefined : found;
      if (!refusal) onError(error);
      const { status, code, message } = refusal ?? new Refusal(503, 'UNAVAILABLE', 'The store is not answering.');
      if (response.headersSent) response.destroy();
      else sendJSON(response, status, { code, message });
    }
  };
}

function sendJSON(response: ServerResponse, status: number, answer: object | string): void {
  const { headers, body } = jsonReply(status, answer, {
    'cache-control': 'no-store',
    'cross-origin-resource-policy': 'same-origin',
  });
  response.writeHead(status, headers).end(body);
}

function file(text: string, own: Record<string, string>): Route {
  const zipped = gzipSync(text, { level: 9 });
  const headers = { 'cache-control': 'no-cache', 'x-content-type-options': 'nosniff', vary: 'accept-encoding', ...own };
  return (incoming, _, response) =>
    takesGzip(incoming.header('accept-encoding'))
      ? response.writeHead(200, { ...headers, 'content-encoding': 'gzip' }).end(zipped)
      : response.writeHead(200, headers).end(text);
}
