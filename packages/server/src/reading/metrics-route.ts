import type { Rollup, ServedStore } from '@ogive/store';
import { damageIn, tagsOf } from '@ogive/store';
import { nameInStoredKey } from '@ogive/telemetry';
import type { Declarations } from '../declarations.js';
import { objectWithList } from './json-pieces.js';

/** The answer of `/api/metrics`. */
export interface MetricList {
  readonly metrics: readonly {
    readonly name: string;
    readonly unit?: string;
    readonly tags: Readonly<Record<string, readonly string[]>>;
  }[];
  readonly retention: readonly Rollup[];
  /** Of overflow, damage, deletion that waits and senders that are turned away, if there are any. */
  readonly notices?: readonly string[];
}

/** Of the tags of one metric, and of the values of one tag. */
const MAX_LISTED = 1000;

/** The JSON of a `MetricList`. */
export async function metricListOf(
  store: ServedStore,
  notices: readonly string[],
  declarations: Declarations,
): Promise<Iterable<string>> {
  const { windowMs, retentionMs, rollups } = store.settings;
  const rest = { retention: [{ windowMs, retentionMs }, ...rollups], ...(notices.length > 0 && { notices }) };
  const [keys] = await Promise.all([store.seriesKeys(), declarations.refresh()]);
  return objectWithList('metrics', metricsIn(keys, declarations), rest);
}

/** The JSON of each metric. Only one metric's sets are in memory at a time, however many names there are. */
function* metricsIn(keys: readonly string[], declarations: Declarations): Iterable<string | undefined> {
  const byName = new Map<string, string[]>();
  for (const key of keys) {
    damageIn(() => {
      const name = nameInStoredKey(key);
      if (!byName.get(name)?.push(key)) byName.set(name, [key]);
    });
    yield;
  }
  for (const name of [...byName.keys()].sort()) {
    const valuesByTag = new Map<string, Set<string>>();
    for (const key of byName.get(name)?.sort() ?? []) {
      for (const [tag, value] of tagsOf(key)) {
        const values = valuesByTag.get(tag);
        if (values && values.size < MAX_LISTED) values.add(value);
        if (!values && valuesByTag.size < MAX_LISTED) valuesByTag.set(tag, new Set([value]));
      }
      yield;
    }
    const tags = [...valuesByTag]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([tag, values]) => [tag, [...values].sort()]);
    yield JSON.stringify({ name, unit: declarations.of(name)?.unit, tags: Object.fromEntries(tags) });
  }
}
