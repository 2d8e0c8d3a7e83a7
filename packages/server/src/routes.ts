import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { gzipSync } from 'node:zlib';
import { jsonReply, Refusal, refusalFor } from '@ogive/ingest';
import type { ServedStore } from '@ogive/store';
import { type Incoming, incomingOf, nodeListener, takesGzip } from '@ogive/telemetry';
import { parametersOf } from './access.js';
import { checkAdmin, deleteSeries, sendBackup } from './admin-routes.js';
import type { Lease } from './budget.js';
import type { Declarations } from './declarations.js';
import { healthCheck } from './health.js';
import type { Monitor } from './monitor.js';
import { answerComparison } from './reading/compare-route.js';
import { encoded } from './reading/json-pieces.js';
import { metricListOf } from './reading/metrics-route.js';
import { answerQuery } from './reading/query-route.js';
import { checkReader, type ReadAccess } from './reading/read-access.js';
import { RESERVED, Readers } from './reading/readers.js';
import { scrapeRoute } from './reading/scrape-route.js';
import { intakeBudgets } from './receiving/intake.js';
import { receiveOtlp } from './receiving/otlp.js';
import { RETRY_AFTER } from './receiving/posting.js';
import { DEFAULT_LIMITS, receiveReport } from './receiving/reports.js';
import { ServerTotals } from './totals.js';

/** The text of the page's files, of the scripts for sites, and of the licences of what they contain. */
export type BrowserFiles = Readonly<Record<'html' | 'script' | 'style' | 'beacon' | 'vitals' | 'licences', string>>;

export interface RouteOptions {
  readonly store: ServedStore;
  readonly files: BrowserFiles;
  readonly origins: readonly string[];
  readonly writeToken: string | undefined;
  readonly adminToken: string | undefined;
  readonly reading: ReadAccess;
  /** Which metrics are taken. Without it, all are. */
  readonly allows: ((name: string) => boolean) | undefined;
  readonly monitor: Monitor;
  readonly declarations: Declarations;
}

type Route = (incoming: Incoming, request: IncomingMessage, response: ServerResponse) => unknown;

const INTAKE_BYTES = 48 * 2 ** 20;
const PAGE_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; base-uri 'none'; " +
  "form-action 'none'; frame-ancestors 'none'";
const SCRIPT = 'text/javascript; charset=utf-8';
const FOR_ANY_SITE = {
  'cache-control': 'max-age=3600',
  'access-control-allow-origin': '*',
  'cross-origin-resource-policy': 'cross-origin',
};
const FOR_JSON = jsonReply(200, '', {
  'cache-control': 'no-store',
  'cross-origin-resource-policy': 'same-origin',
}).headers;

/** Everything that `ogive serve` answers. */
export function routes(options: RouteOptions): RequestListener {
  const { store, files, origins, writeToken, adminToken, reading, allows, monitor, declarations } = options;
  const { onError, onOutcome, onLeftOut } = monitor;
  const totals = new ServerTotals(onError, declarations);
  store.onCounted = totals.add;
  const gate = {
    origins,
    token: writeToken,
    onError,
    oversight: { allows, onOutcome, onLeftOut },
    budgets: intakeBudgets(INTAKE_BYTES),
  };
  const limits = { ...DEFAULT_LIMITS, store, now: store.settings.now };
  const collect = nodeListener((request) => receiveReport(request, gate, limits), onError);
  const otlp = nodeListener((request) => receiveOtlp(request, gate, options), onError);
  const [readers, checkHealth, scrape] = [new Readers(), healthCheck(store), scrapeRoute(totals, monitor)];

  const forAdmin =
    (route: Route): Route =>
    (incoming, ...rest) => {
      checkAdmin(incoming, adminToken);
      return route(incoming, ...rest);
    };
  const json =
    (answer: (incoming: Incoming) => Promise<object>): Route =>
    async (incoming, _, response) =>
      sendJson(response, 200, [JSON.stringify(await answer(incoming))]);
  const forReader =
    (reserved: number, answer: (lease: Lease, ...exchange: Parameters<Route>) => Promise<unknown>): Route =>
    (incoming, request, response) => {
      checkReader(incoming, reading);
      return readers.read(request, response, reserved, (lease) => answer(lease, incoming, request, response));
    };
  const question = (
    reserved: number,
    answer: (store: ServedStore, parameters: URLSearchParams, lease: Lease) => Promise<Iterable<string>>,
  ): Route =>
    forReader(reserved, async (lease, incoming, _, response) =>
      sendJson(response, 200, await lease.run(encoded(await answer(store, parametersOf(incoming), lease)))),
    );

  const byPath = new Map<string, Route>([
    ['/', file(files.html, { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': PAGE_POLICY })],
    ['/page.js', file(files.script, { 'content-type': SCRIPT })],
    ['/page.css', file(files.style, { 'content-type': 'text/css; charset=utf-8' })],
    ['/beacon.js', file(files.beacon, { 'content-type': SCRIPT, ...FOR_ANY_SITE })],
    ['/licenses.txt', file(files.licences, { 'content-type': 'text/plain; charset=utf-8' })],
    ['/vitals.js', file(files.vitals, { 'content-type': SCRIPT, ...FOR_ANY_SITE })],
    ['/healthz', json(() => checkHealth().then(() => ({ status: 'ok' })))],
    ['/api/metrics', question(RESERVED.list, () => metricListOf(store, monitor.notices, declarations))],
    ['/api/backup', forAdmin((_, __, response) => sendBackup(store, response))],
    ['/api/query', question(RESERVED.query, answerQuery)],
    ['/api/compare', question(RESERVED.query, answerComparison)],
    ['/metrics', forReader(RESERVED.scrape, (lease, _, request, response) => scrape(lease, request, response))],
  ]);
  const deletion = forAdmin(json((incoming) => deleteSeries(store, { totals, declarations }, parametersOf(incoming))));
  return async (request, response) => {
    const incoming = incomingOf(request);
    const [path] = incoming.url.split('?', 1);
    if (path === '/collect') return collect(request, response);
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
      else sendJson(response, status, [JSON.stringify({ code, message })]);
    }
  };
}

function sendJson(response: ServerResponse, status: number, chunks: readonly (string | Buffer)[]): void {
  response.writeHead(status, status === 503 ? { ...FOR_JSON, ...RETRY_AFTER } : FOR_JSON);
  for (const chunk of chunks.slice(0, -1)) response.write(chunk);
  response.end(chunks.at(-1));
}

function file(text: string, own: Record<string, string>): Route {
  const zipped = gzipSync(text, { level: 9 });
  const headers = { 'cache-control': 'no-cache', 'x-content-type-options': 'nosniff', vary: 'accept-encoding', ...own };
  return (incoming, _, response) =>
    takesGzip(incoming.header('accept-encoding'))
      ? response.writeHead(200, { ...headers, 'content-encoding': 'gzip' }).end(zipped)
      : response.writeHead(200, headers).end(text);
}
