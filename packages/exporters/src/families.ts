import { type AnySketch, checkIterable, invalidValue, isRecord, OgiveError, SketchClass, show } from '@ogive/core';
import {
  type Declaration,
  isCurrent,
  parseKey,
  type Reader,
  Registry,
  type Series,
  type Steps,
  seriesKey,
  type Tags,
} from '@ogive/telemetry';

/** What exports take: a registry, a batch, a query's results, or your own list. */
export type Exportable = Iterable<Omit<Series, 'tags'> & { readonly tags?: Tags }>;

export type Exportables = Exportable | readonly Exportable[];

/** A metric's name, its series, and the first declaration among them. */
export type MetricFamily = readonly [name: string, series: Series[], declaration?: Declaration];

/** Some series, as in a part that a registry's reader gives. */
export type Listed = { readonly series: Iterable<Series> };

export const SERIES_PER_PART = 64;

/** The lists of series that `source` consists of. A registry that comes twice counts once. */
export function listsIn(source: unknown): unknown[] {
  const isList = (item: unknown): boolean => typeof item === 'object' && item !== null && Symbol.iterator in item;
  const areLists = Array.isArray(source) && source.length > 0 && source.every(isList);
  return areLists ? [...new Set(source.flatMap(listsIn))] : [source];
}

/** One exporter's cumulative readers: one for each registry, from when the exporter first meets it. */
export class TotalsReaders {
  private readonly readers = new WeakMap<object, Reader>();

  /** None for anything but a registry of this release. */
  readerOf(list: unknown): Reader | undefined {
    if (!(list instanceof Registry && isCurrent(list))) return undefined;
    if (!this.readers.has(list)) this.readers.set(list, list.open({ temporality: 'cumulative' }));
    return this.readers.get(list);
  }

  /** The series of `lists`. Those of a registry have totals that no drain lowers. */
  *read(lists: readonly unknown[]): Steps<Listed[]> {
    const parts: Listed[] = [];
    for (const list of lists) {
      const reader = this.readerOf(list);
      parts.push(...(reader ? yield* reader.read(SERIES_PER_PART) : [{ series: seriesIn(list) }]));
    }
    return parts;
  }
}

/** The series of `parts` by metric, in the order in which the metrics first come. */
export function* byMetric(parts: Iterable<Listed>): Steps<MetricFamily[]> {
  const families = new Map<string, Series[]>();
  for (const { series } of parts) {
    for (const each of series) {
      if (!families.get(each.name)?.push(each)) families.set(each.name, [each]);
      yield;
    }
  }
  return Array.from(families, ([name, all]) => [name, all, all.find((each) => each.declaration)?.declaration]);
}

export function inOrderOfNames(families: readonly MetricFamily[]): MetricFamily[] {
  return [...families].sort(([a], [b]) => (a < b ? -1 : 1));
}

/** The series of `list` as they are now, checked one by one as they are taken. */
export function* seriesIn(list: unknown): Iterable<Series> {
  checkIterable('series', list);
  for (const item of list) {
    if (!isRecord(item) || !(item.sketch instanceof SketchClass)) {
      const wrong = `${show(item)} without a sketch`;
      throw new OgiveError('INVALID_VALUE', `A series must be { name, tags, sketch }, but one is ${wrong}.`);
    }
    const { sketch, startTime, endTime, declaration, exemplars } = item as unknown as Series;
    yield {
      ...parseKey(seriesKey(item.name, item.tags)),
      ...{ sketch, startTime, endTime, declaration, exemplars },
      get recent() {
        const { recent } = item;
        if (recent === undefined || recent instanceof SketchClass) return recent as AnySketch | undefined;
        throw invalidValue("A series' recent", 'a sketch', recent);
      },
    };
  }
}

/** The text under the first of `names` in an option such as `help`, which maps metric names to text. */
export function textFor(option: unknown, ...names: string[]): string | undefined {
  if (!isRecord(option)) return undefined;
  const name = names.find((each) => Object.hasOwn(option, each));
  return name === undefined ? undefined : String(option[name]);
}

/** `text` as UTF-8 can hold it: without lone surrogates. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Cs}/gu, '\uFFFD');
}
