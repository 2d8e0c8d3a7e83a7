import { checkIterable, isRecord, OgiveError, SketchClass, show } from '@ogive/core';
import { parseKey, type Series, seriesKey, type Tags } from '../series.js';

/** `series` by metric name, in the order of the names. */
export function byMetric(series: unknown): [string, Series[]][] {
  checkIterable('series', series);
  const families = new Map<string, Series[]>();
  for (const item of series) {
    if (!isRecord(item) || !(item.sketch instanceof SketchClass)) {
      throw new OgiveError(
        'INVALID_VALUE',
        `A series must be { name, tags, sketch }, but one is ${show(item)} without a sketch.`,
      );
    }
    const { name, tags } = parseKey(seriesKey(item.name, item.tags));
    const family = families.get(name) ?? [];
    families.set(name, family);
    family.push({ name, tags, sketch: item.sketch as Series['sketch'] });
  }
  return [...families].sort(([a], [b]) => (a < b ? -1 : 1));
}

/** What exports take: a registry, a batch, a query's results, or your own list. */
export type Exportable = Iterable<Pick<Series, 'name' | 'sketch'> & { readonly tags?: Tags }>;

/** The text for `name` in an option such as `help`, which maps metric names to text. */
export function textFor(option: unknown, name: string): string | undefined {
  return isRecord(option) && Object.hasOwn(option, name) ? String(option[name]) : undefined;
}
