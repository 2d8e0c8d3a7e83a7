import { OgiveError } from '@ogive/core';
import type { ServedStore } from '@ogive/store';

/** How long answers wait for a probe of the store. */
const PATIENCE_MS = 200;
/** A store that is silent for this long is not merely busy. */
const SILENCE_MS = 5000;

/**
 * The check behind `/healthz`. Its probe queues behind the store's other work, so an answer that would be late is that of
 * the last probe. Requests that come together share one.
 */
export function healthCheck(store: ServedStore): () => Promise<void> {
  let last = Promise.resolve();
  let probe: { readonly done: Promise<void>; readonly since: number } | undefined;
  function start(): NonNullable<typeof probe> {
    const done = store.check();
    const finish = (): void => {
      [last, probe] = [done, undefined];
    };
    done.then(finish, finish);
    return { done, since: performance.now() };
  }
  return async () => {
    probe ??= start();
    const { done, since } = probe;
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise((resolve) => {
      timer = setTimeout(resolve, Math.max(since + PATIENCE_MS - performance.now(), 0));
    });
    await Promise.race([done, late]).finally(() => clearTimeout(timer));
    if (probe?.done === done && performance.now() - since > SILENCE_MS) {
      throw new OgiveError('UNAVAILABLE', `The store has not answered for ${SILENCE_MS / 1000} seconds.`);
    }
    await last;
  };
}
