// What exporters, publishers and workers get of a registry. No reader changes what another one sees.
import { mergeCompatible, variantKey } from '../merge-compatible.js';
import { atOnce, grouped, type Steps } from '../pacing.js';
import type { Contents, StoredSlice } from '../registry-format.js';
import type { Series } from '../series/series.js';

export interface ReaderOptions {
  /** A `delta` reader gets each value once: those that are in the registry when it opens, and all later ones. */
  readonly temporality: 'cumulative' | 'delta';
  /** Whether a delta reader empties the series' sketches. One that does not costs each insert a copy. */
  readonly drains?: boolean;
  /** Whether to give all that another registry needs to go on from this one: evicted series, and windows' slices. */
  readonly isWhole?: boolean;
}

export interface Reader {
  /** The series, in at least one part of at most `size`. Each part is read when it is asked for, whole or not at all. */
  read(size: number): Steps<Iterable<Part>>;
  /** Lets the registry drop what it keeps for this reader. Call it once. */
  close(): void;
}

/** One series. Its `sketch` may be the registry's own, so take it anew after each pause, and never change it. */
export interface Reading extends Series {
  readonly key: string;
  readonly slices?: readonly StoredSlice[];
}

export interface Part extends Pick<Contents, 'window'> {
  readonly series: readonly Reading[];
  readonly startTime: number;
  readonly time: number;
  readonly areEvicted?: boolean;
  readonly idleMs?: number;
}

/** `items` in groups of `size`. No items make one empty group. */
export function* inGroups<T>(items: readonly T[], size: number): Iterable<T[]> {
  for (let start = 0; start === 0 || start < items.length; start += size) yield items.slice(start, start + size);
}

/** `part` as it is stored or sent, where no key comes twice. */
export function contentsOfPart({ series, startTime, time, window }: Part): Contents {
  const records = [...atOnce(grouped(series, ({ key }) => key))].flatMap(([key, alike]) => {
    const { name, slices } = alike[alike.length - 1];
    const sketches = alike.map(({ sketch }) => sketch);
    return (alike.length > 1 ? mergeCompatible(sketches) : sketches).map((sketch, place) => ({
      name,
      key: place > 0 ? variantKey(key, sketch) : key,
      bytes: sketch.toBytes(),
      slices: sketch.kind === sketches.at(-1)?.kind ? slices : undefined,
    }));
  });
  const declarations = new Map(series.flatMap(({ name, declaration }) => (declaration ? [[name, declaration]] : [])));
  const exemplars = series.flatMap(({ key, exemplars }) => (exemplars ? [[key, [...exemplars]] as const] : []));
  return { records, startTime, time, window, annotations: { declarations: [...declarations], exemplars } };
}
