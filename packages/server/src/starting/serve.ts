import { once } from 'node:events';
import { createServer, type RequestListener, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { OgiveError } from '@ogive/core';
import { retentionInWords } from '@ogive/store';
import { Declarations } from '../declarations.js';
import { Monitor } from '../monitor.js';
import { isLoopback, type ReadAccess } from '../reading/read-access.js';
import { onRequestEnd } from '../request-end.js';
import { type BrowserFiles, routes } from '../routes.js';
import { keepCompacting, openStore } from './open-store.js';
import type { ServeOptions } from './options.js';

/** How long requests that are under way get to finish. */
const GRACE_MS = 10_000;
const REQUEST_TIMEOUT_MS = 60_000;

/** Runs until SIGTERM or SIGINT. `note` writes a line of the log. */
export async function serve(options: ServeOptions, files: BrowserFiles, note: (line: string) => void): Promise<void> {
  const reading = readingFor(options);
  const monitor = new Monitor(note);
  const { onError } = monitor;
  const { store, place, close } = await openStore(options, onError);
  try {
    monitor.lagMs = () => store.lagMs;
    const declarations = new Declarations(store, monitor.onUnitsFull);
    await declarations.refresh();
    const { origin: origins = [], writeToken, adminToken } = options;
    const allows = options.allow && matcherOf(options.allow);
    const stopped = Promise.race(['SIGTERM', 'SIGINT'].map((signal) => once(process, signal)));
    const listener = routes({ store, files, origins, writeToken, adminToken, reading, allows, monitor, declarations });
    const { server, finish } = await listen(listener, options);
    const stopCompacting = keepCompacting(() => store.maintain().then(() => declarations.refresh()), onError);

    console.log(urlOf(server));
    note(`keeping data in ${place}. Open the address above, or post to its /collect.`);
    note(`keeping ${retentionInWords(store.settings)}.`);
    if (reading === 'closed') note('off loopback, nothing can be read without --read-token or --public-reads.');
    await stopped;
    stopCompacting();
    await finish();
  } finally {
    await close();
  }
}

function readingFor({ host, readToken, writeToken, adminToken, publicReads }: ServeOptions): ReadAccess {
  for (const [name, token] of Object.entries({ read: readToken, write: writeToken, admin: adminToken })) {
    // An empty variable is more likely a secret that failed to load than a wish for no token.
    if (token !== undefined && !/^[!-~]([ -~]*[!-~])?$/.test(token)) {
      throw new OgiveError(
        'INVALID_OPTION',
        `The ${name} token must be printable ASCII that is not empty, with no space at either end.`,
      );
    }
  }
  if (readToken !== undefined && readToken === writeToken) {
    throw new OgiveError(
      'INVALID_OPTION',
      'The two tokens must differ: anyone who loads a page can see the one for writing.',
    );
  }
  if (adminToken !== undefined && [readToken, writeToken].includes(adminToken)) {
    throw new OgiveError('INVALID_OPTION', 'The admin token must differ from the others, since it can delete data.');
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
    underWay.add(response);
    onRequestEnd(request, response, () => underWay.delete(response));
    if (!server.listening) response.setHeader('connection', 'close');
    listener(request, response);
  });
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === 'EADDRINUSE' ? 'it is in use. Choose another with --port' : error.message;
    throw new OgiveError('INVALID_OPTION', `Cannot listen on port ${port} of ${host}: ${reason}.`);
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

/** In a pattern, `*` stands for any text. */
function matcherOf(patterns: readonly string[]): (name: string) => boolean {
  const matches = (name: string, [first, ...rest]: readonly string[]): boolean => {
    const last = rest.pop();
    if (last === undefined) return name === first;
    let end = first.length;
    for (const piece of rest)
      end = name.includes(piece, end) ? name.indexOf(piece, end) + piece.length : Number.POSITIVE_INFINITY;
    return name.startsWith(first) && name.endsWith(last) && end <= name.length - last.length;
  };
  const pieces = patterns.map((pattern) => pattern.split('*'));
  return (name) => pieces.some((each) => matches(name, each));
}
