import { paced, parseKey, type Steps } from '@ogive/telemetry';
import type { Rollup } from '../stores/settings.js';
import type { ServedStore } from '../stores/store.js';

/** The answer of `/api/metrics`. */
export interface Catalog {
  readonly metrics: readonly { readonly name: string; readonly tags: Readonly<Record<string, readonly string[]>> }[];
  readonly retention: readonly Rollup[];
}

const MAX_VALUES = 1000;

export async function catalogOf(store: ServedStore): Promise<Catalog> {
  const { windowMs, retentionMs, rollups } = store.settings;
  return {
    metrics: await paced(metricsIn(await store.seriesKeys())),
    retention: [{ windowMs, retentionMs }, ...rollups],
  };
}

function* metricsIn(keys: readonly string[]): Steps<Catalog['metrics']> {
  const metrics = new Map<string, Map<string, Set<string>>>();
  for (const key of keys) {
    const { name, tags } = parseKey(key);
    const known = metrics.get(name) ?? new Map<string, Set<string>>();
    metrics.set(name, known);
    for (const [tag, value] of Object.entries(tags)) {
      const values = known.get(tag) ?? new Set();
      known.set(tag, values.size < MAX_VALUES ? values.add(value) : values);
    }
    yield;
  }
  const listed: Catalog['metrics'][number][] = [];
  for (const [name, tags] of inOrder(metrics)) {
    listed.push({ name, tags: Object.fromEntries(inOrder(tags).map(([tag, values]) => [tag, [...values].sort()])) });
    yield;
  }
  return listed;
}

function inOrder<T>(map: ReadonlyMap<string, T>): [string, T][] {
  return [...map].sort(([a], [b]) => (a < b ? -1 : 1));
}
