import { once } from 'node:events';
import { createServer, type RequestListener, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import beaconScript from '@ogive/browser/script-tag?bundled';
import { isLoopback, type Reading, routes, Totals } from '@ogive/collector/server';
import { PrometheusEndpoint } from '@ogive/exporters';
import { Failure } from '../failure.js';
import { note } from '../output/terminal.js';
import type { ServeOptions } from '../serving/options.js';
import { keepCompacting, openStore } from '../serving/store.js';

/** How long requests that are under way get to finish. */
const GRACE_MS = 10_000;
const REQUEST_TIMEOUT_MS = 60_000;
const QUIET_MS = 10_000;

export async function serve(options: ServeOptions): Promise<void> {
  const reading = readingFor(options);
  const onError = sparingly();
  const { store, place, close } = await openStore(options, onError);
  try {
    const totals = new Totals();
    store.onCounted = totals.add;
    const prometheus = new PrometheusEndpoint(totals.read, { onError }).listener;
    const { origin: origins, writeToken: token } = options;
    const stopped = Promise.race(['SIGTERM', 'SIGINT'].map((signal) => once(process, signal)));
    const { server, finish } = await listen(
      routes({ store, origins, token, reading, prometheus, beaconScript, onError }),
      options,
    );
    const stopCompacting = keepCompacting(store, onError);

    console.log(urlOf(server));
    note(`keeping data in ${place}. Open the address above, or post to its /collect.`);
    if (reading === 'closed') note('off loopback, nothing can be read without --read-token or --public-reads.');
    await stopped;
    stopCompacting();
    await finish();
  } finally {
    await close();
  }
}

function readingFor({ host, readToken, writeToken, publicReads }: ServeOptions): Reading {
  for (const [name, token] of Object.entries({ read: readToken, write: writeToken })) {
    // An empty variable is more likely a secret that failed to load than a wish for no token.
    if (token !== undefined && !/^[!-~]([ -~]*[!-~])?$/.test(token)) {
      throw new Failure(
        'usage',
        `The ${name} token must be printable ASCII that is not empty, with no space at either end.`,
      );
    }
  }
  if (readToken !== undefined && readToken === writeToken) {
    throw new Failure('usage', 'The two tokens must differ: anyone who loads a page can see the one for writing.');
  }
  if (readToken !== undefined) return { token: readToken };
  return publicReads ? 'public' : isLoopback(host) ? 'local' : 'closed';
}

async function listen(
  listener: RequestListener,
  { host, port }: ServeOptions,
): Promise<{ server: Server; finish(): Promise<void> }> {
  const underWay = new Set<ServerResponse>();
  const server = createServer({ requestTimeout: REQUEST_TIMEOUT_MS }, (request, response) => {
    underWay.add(response.once('close', () => underWay.delete(response)));
    if (!server.listening) response.setHeader('connection', 'close');
    listener(request, response);
  });
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === 'EADDRINUSE' ? 'it is in use. Choose another with --port' : error.message;
    throw new Failure('usage', `Cannot listen on port ${port} of ${host}: ${reason}.`);
  });
  async function finish(): Promise<void> {
    for (const response of underWay) if (!response.headersSent) response.setHeader('connection', 'close');
    // Browsers open connections ahead, and may never use them.
    const deadline = performance.now() + GRACE_MS;
    const sweep = setInterval(
      () => (underWay.size === 0 || performance.now() > deadline) && server.closeAllConnections(),
      100,
    );
    await once(server.close(), 'close');
    clearInterval(sweep);
  }
  return { server, finish };
}

function urlOf(server: Server): string {
  const { address, port } = server.address() as AddressInfo;
  const host = address === '0.0.0.0' ? '127.0.0.1' : address === '::' ? '::1' : address;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

/** While a store is down, every request fails in the same words. */
function sparingly(): (error: unknown) => void {
  const recent = new Set<string>();
  return (error) => {
    const message = error instanceof Error ? error.message || error.name : String(error);
    if (recent.has(message)) return;
    recent.add(message);
    setTimeout(() => recent.delete(message), QUIET_MS).unref();
    note(message);
  };
}
