// What exporters know of series beside their values. It passes between registries and to `gather`, and is never stored.

import type { Annotations } from '../registry-format.js';
import type { SeriesTable } from '../series/series-table.js';
import type { TrackedSeries } from '../series/tracked-series.js';
import { placeFor } from './exemplars.js';

export function annotationsOf(table: SeriesTable, series: readonly TrackedSeries[]): Annotations | undefined {
  if (table.declarations.size === 0) return undefined;
  const names = [...new Set(series.map(({ view }) => view.name))];
  return {
    declarations: names.flatMap((name) => entry(name, table.declarations.get(name))),
    exemplars: series.flatMap(({ key, sketch }) => entry(key, table.exemplars.get(sketch)?.slice())),
  };
}

/** What the registry has declared itself stays. */
export function annotate(table: SeriesTable, { declarations, exemplars }: Annotations): void {
  for (const [name, declaration] of declarations) {
    if (table.hasMetric(name) && !table.metrics.has(name)) table.declarations.set(name, declaration);
  }
  for (const [key, offered] of exemplars) {
    const sketch = table.get(key)?.sketch;
    if (!sketch) continue;
    const kept = table.exemplars.get(sketch) ?? [];
    for (const exemplar of offered) {
      const place = placeFor(kept, exemplar.value, exemplar.time);
      if (place >= 0) kept[place] = exemplar;
    }
    table.exemplars.set(sketch, kept);
  }
}

function entry<T>(key: string, value: T | undefined): [string, T][] {
  return value === undefined ? [] : [[key, value]];
}
