import type { Tags } from '@ogive/telemetry/sending';
import type { Beacon, BeaconOptions } from './beacon.js';

/** A call that the snippet has queued. Earlier snippets do not note its path. */
type Call = Parameters<Beacon['record']> & { readonly path?: string };

/**
 * Makes the global `ogive` for the script that is running, and records what the snippet's queue has held
 * for it. The tag's `data-token` is the token, and its other `data-` attributes are tags. Nothing if the page has run this
 * script before.
 */
export function startBeacon(
  create: (options: BeaconOptions) => Beacon,
  tagsOfPath?: (path: string) => Tags,
): Beacon | undefined {
  // A module has no `currentScript`, and a classic script no `import.meta`. The stack has the address of either.
  const { stack } = new Error();
  const script = document.currentScript ?? [...document.scripts].find(({ src }) => src && stack?.includes(src));
  const { src, dataset } = script as HTMLScriptElement;
  const scope = globalThis as { ogive?: Beacon & { q?: Call[] }; [mark: symbol]: boolean };
  const mark = Symbol.for(src.split('?')[0]);
  if (scope[mark]) return undefined;
  scope[mark] = true;
  const { token, ...tags } = dataset;
  const beacon = create({ url: new URL('collect', src), token, tags }).observe();
  for (const call of scope.ogive?.q ?? [])
    beacon.record(call[0], call[1], { ...(call.path && tagsOfPath?.(call.path)), ...tags, ...call[2] });
  // So that the first values show within seconds.
  setTimeout(() => beacon.flush(), 1000);
  scope.ogive = beacon;
  return beacon;
}
