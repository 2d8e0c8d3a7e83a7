import { Refusal } from '@ogive/ingest';
import type { Incoming } from '@ogive/telemetry';
import { checkToken } from '../access.js';

/** Who may read: those with a token; this machine's own programs and tabs; anyone; or nobody. */
export type ReadAccess = { readonly token: string } | 'local' | 'public' | 'closed';

const REMEDY = 'Start the server with --read-token, or with --public-reads.';

/** Whether a host, with no port, can only be this machine. */
export function isLoopback(host: string): boolean {
  return /^(localhost|.+\.localhost|(::ffff:)?127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

/**
 * No answer has a CORS header either, so a browser that sends none of these headers still shows another site nothing.
 */
export function checkReader(request: Incoming, reading: ReadAccess): void {
  if (typeof reading === 'object') checkToken(request, reading.token);
  if (reading === 'closed') throw new Refusal(403, 'READS_CLOSED', `Off loopback, reading needs a token. ${REMEDY}`);
  if (reading !== 'local') return;
  // A site can point its own name at 127.0.0.1, and is then this server's origin to the browser.
  if (!isLoopback((request.host ?? '').replace(/:\d+$/, ''))) {
    throw new Refusal(403, 'HOST_NOT_ALLOWED', `Without a token, only localhost can be read. ${REMEDY}`);
  }
  const [origin, site = 'none'] = [request.header('origin'), request.header('sec-fetch-site')];
  const isOwnOrigin = origin === undefined || origin.replace(/^https?:\/\//, '') === request.host;
  const isOpenedByUser = request.header('sec-fetch-dest') === 'document';
  if (!isOwnOrigin || !(site === 'none' || site === 'same-origin' || isOpenedByUser)) {
    throw new Refusal(403, 'ORIGIN_NOT_ALLOWED', "Another site's page cannot read this server.");
  }
}
