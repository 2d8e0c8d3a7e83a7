import { checkIterable, isRecord, OgiveError, SketchClass, show } from '@ogive/core';
import { parseKey, Registry, type Series, seriesKey, type Tags } from '@ogive/telemetry';

/** `series` by metric name, in the order of the names. */
export function byMetric(series: unknown): [string, Series[]][] {
  checkIterable('series', series);
  const families = new Map<string, Series[]>();
  const isRegistry = series[Symbol.iterator] === Registry.prototype[Symbol.iterator];
  for (const item of series) {
    // A registry's own series are checked already.
    const checked = isRegistry ? (item as Series) : checkedSeries(item);
    const family = families.get(checked.name) ?? [];
    if (family.push(checked) === 1) families.set(checked.name, family);
  }
  return [...families].sort(([a], [b]) => (a < b ? -1 : 1));
}

function checkedSeries(item: unknown): Series {
  if (isRecord(item) && item.sketch instanceof SketchClass) {
    return { ...parseKey(seriesKey(item.name, item.tags)), sketch: item.sketch as Series['sketch'] };
  }
  throw new OgiveError(
    'INVALID_VALUE',
    `A series must be { name, tags, sketch }, but one is ${show(item)} without a sketch.`,
  );
}

/** What exports take: a registry, a batch, a query's results, or your own list. */
export type Exportable = Iterable<Pick<Series, 'name' | 'sketch'> & { readonly tags?: Tags }>;

/** The text for `name` in an option such as `help`, which maps metric names to text. */
export function textFor(option: unknown, name: string): string | undefined {
  return isRecord(option) && Object.hasOwn(option, name) ? String(option[name]) : undefined;
}
