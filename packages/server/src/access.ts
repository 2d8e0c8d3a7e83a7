// Who may make a request.
import { OgiveError, show } from '@ogive/core';
import { Refusal } from '@ogive/ingest';
import type { Incoming } from '@ogive/telemetry';

export function parametersOf({ url }: Incoming): URLSearchParams {
  return new URLSearchParams(url.replace(/^[^?]*/, ''));
}

export function checkOrigins(origins: unknown): readonly string[] {
  const isOrigin = (item: unknown): boolean =>
    item === '*' || (typeof item === 'string' && /^[a-z][a-z+.-]*:\/\/[^/A-Z*]+$/.test(item));
  if (Array.isArray(origins) && origins.every(isOrigin)) return [...origins];
  throw new OgiveError(
    'INVALID_OPTION',
    "origins must be an array such as ['https://example.com'], in lower case with no path, or ['*'].",
  );
}

/** The origin of the page that sent `request`, if a page did. It must be the server's own, or among `origins`. */
export function allowedOrigin(request: Incoming, origins: readonly string[]): string | undefined {
  const origin = request.header('origin');
  if (origin === undefined || origins.includes(origin) || origins.includes('*')) return origin;
  // Only a browser can say this. It does when a proxy has changed the host, or a referrer policy hides the origin.
  const site = request.header('sec-fetch-site');
  if (site === 'same-origin' || (site === 'same-site' && origin === 'null')) return origin;
  if (origin.replace(/^https?:\/\//, '') === request.host) return origin;
  throw new Refusal(
    403,
    'ORIGIN_NOT_ALLOWED',
    `The origin ${show(origin)} is not among the collector's origins.`,
    origin,
  );
}

export function checkToken(request: Incoming, token: string): void {
  const bearer = /^bearer +(.*)$/i.exec(request.header('authorization') ?? '')?.[1];
  const offered = bearer ?? parametersOf(request).get('token') ?? '';
  // Every character is compared, so the time taken says nothing of how many were right.
  let difference = offered.length ^ token.length;
  for (let index = 0; index < token.length; index++) difference |= offered.charCodeAt(index) ^ token.charCodeAt(index);
  if (difference !== 0) throw new Refusal(401, 'UNAUTHORIZED', 'The token is missing or wrong.');
}
