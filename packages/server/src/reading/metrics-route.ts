import type { Rollup, ServedStore } from '@ogive/store';
import { damageIn } from '@ogive/store';
import { nameInStoredKey, paced, parseKey, type Steps } from '@ogive/telemetry';
import type { Declarations } from '../declarations.js';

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

const MAX_VALUES = 1000;

export async function metricListOf(
  store: ServedStore,
  notices: readonly string[],
  declarations: Declarations,
): Promise<MetricList> {
  const { windowMs, retentionMs, rollups } = store.settings;
  return {
    metrics: await paced(metricsIn(await store.seriesKeys(), declarations)),
    retention: [{ windowMs, retentionMs }, ...rollups],
    ...(notices.length > 0 && { notices }),
  };
}

/** Sorted keys come a metric at a time, so only one metric's sets are in memory, however many names there are. */
function* metricsIn(keys: readonly string[], declarations: Declarations): Steps<MetricList['metrics']> {
  const listed: MetricList['metrics'][number][] = [];
  const valuesByTag = new Map<string, Set<string>>();
  let name: string | undefined;
  const finishMetric = (): void => {
    if (name === undefined) return;
    const tags = [...valuesByTag]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([tag, values]) => [tag, [...values].sort()]);
    listed.push({ name, unit: declarations.of(name)?.unit, tags: Object.fromEntries(tags) });
    valuesByTag.clear();
  };
  for (const key of [...keys].sort()) {
    if (damageIn(() => nameInStoredKey(key))) continue;
    const series = parseKey(key);
    if (series.name !== name) finishMetric();
    name = series.name;
    for (const [tag, value] of Object.entries(series.tags)) {
      const values = valuesByTag.get(tag) ?? new Set();
      valuesByTag.set(tag, values.size < MAX_VALUES ? values.add(value) : values);
    }
    yield;
  }
  finishMetric();
  return listed.sort((a, b) => (a.name < b.name ? -1 : 1));
}
