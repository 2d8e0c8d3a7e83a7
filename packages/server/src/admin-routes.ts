import type { ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { invalidValue, OgiveError, show } from '@ogive/core';
import { Refusal } from '@ogive/ingest';
import type { ServedStore } from '@ogive/store';
import { checkDeletion } from '@ogive/store';
import type { Incoming } from '@ogive/telemetry';
import { checkToken } from './access.js';
import type { Declarations } from './declarations.js';
import type { ServerTotals } from './totals.js';

const TAG = 'tag.';
/** The store's log grows while a copy is under way, so a reader that has stopped is cut off. */
const STALL_MS = 60_000;

export function checkAdmin(request: Incoming, token: string | undefined): void {
  if (token === undefined) throw new Refusal(403, 'ADMIN_CLOSED', 'This is off. Start the server with --admin-token.');
  checkToken(request, token);
}

/** A misspelt or repeated parameter is refused, since without it more would be deleted than was meant. */
export async function deleteSeries(
  store: ServedStore,
  { totals, declarations }: { totals: ServerTotals; declarations: Declarations },
  parameters: URLSearchParams,
): Promise<{ deleted: number }> {
  for (const key of parameters.keys()) {
    if (key !== 'name' && key !== 'token' && !key.startsWith(TAG)) {
      throw new OgiveError('INVALID_OPTION', `There is no parameter ${show(key)}. There are: name, token, ${TAG}NAME.`);
    }
    if (parameters.getAll(key).length > 1) throw invalidValue(key, 'given once', parameters.getAll(key));
  }
  const tags = [...parameters]
    .filter(([key]) => key.startsWith(TAG))
    .map(([key, value]) => [key.slice(TAG.length), value]);
  const deletion = { name: parameters.get('name') ?? undefined, tags: Object.fromEntries(tags) };
  const { name, matches, isWhole } = checkDeletion(deletion);
  const deleted = await store.delete({ ...deletion, name });
  totals.delete(matches);
  if (isWhole) await declarations.forget(name);
  return { deleted };
}

export async function sendBackup(store: ServedStore, response: ServerResponse): Promise<void> {
  const hasFile = await store.withCopy((bytes, length) => {
    response.setTimeout(STALL_MS).writeHead(200, {
      'content-type': 'application/vnd.sqlite3',
      'content-length': length,
      'content-disposition': 'attachment; filename="ogive.db"',
      'cache-control': 'no-store',
    });
    return pipeline(bytes, response);
  });
  if (!hasFile) throw new Refusal(501, 'NOT_IMPLEMENTED', "The data is in Redis. Back it up with Redis's own BGSAVE.");
}
