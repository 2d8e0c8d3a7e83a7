// Which series takes a value whose own series would be past a limit, and what the user is told of that.
import { show } from '@ogive/core/parts';
import type { Notices } from './notices.js';
import { keyIfShort, OVERFLOW, overflowSeries } from './series/series.js';
import type { SeriesTable } from './series/series-table.js';
import { TagCensus } from './series/tag-census.js';

/** A declared metric may have this many series for each place that is still free, which leaves a tenth to others. */
const SERIES_PER_FREE_PLACE = 9;
const TOO_LONG = 'makes a series too long: the limits are 64 tags, and 8192 characters for name and tags together';

export type TagPairs = readonly (readonly [tag: string, text: string])[];

/** For each of the `wanted` series, the key that takes its values: its own, or past `maxSeries` an overflow series'. */
export function admit(table: SeriesTable, wanted: readonly { name: string; key: string }[]): string[] {
  const { active, censuses } = table;
  const { maxSeries } = table.scope.settings;
  const missing = wanted.filter(({ key }) => !active.has(key)).length;
  table.evictIdleUntil(() => active.size + missing <= maxSeries, new Set(wanted.map(({ key }) => key)));
  const [newKeys, newNames] = [new Set<string>(), new Set<string>()];
  return wanted.map(({ name, key }) => {
    const hasRoom = active.size + newKeys.size < maxSeries || active.has(key) || newKeys.has(key);
    if (hasRoom) newNames.add(name);
    const place = hasRoom ? key : overflowSeries(censuses.has(name) || newNames.has(name) ? name : undefined).key;
    if (!active.has(place)) newKeys.add(place);
    return place;
  });
}

/** Tells the user that values of the metric `name` went to an overflow series, where `admit` sent them. */
export function tellOfOverflow({ scope }: SeriesTable, name: string): void {
  const { maxSeries, idleMs } = scope.settings;
  scope.notices.tell('overflow', 'LIMIT_EXCEEDED', () => {
    const outcome = `so values of further series, such as one of ${show(name)}, go to series with the tag ${OVERFLOW}`;
    const remedy = `Raise maxSeries, use fewer tags, or ${idleMs === undefined ? 'set' : 'lower'} idleMs`;
    return `The registry has reached maxSeries (${maxSeries}), ${outcome}. ${remedy}.`;
  });
}

/**
 * The key under which a delta reader keeps the unread values of a forgotten series. It keeps `maxSeries` series apart,
 * then as many metrics, and then all the rest together.
 */
export function admitForgotten(
  { scope }: SeriesTable,
  kept: ReadonlyMap<string, unknown>,
  name: string,
  key: string,
): string {
  const { maxSeries } = scope.settings;
  if (kept.has(key) || kept.size < maxSeries) return key;
  scope.notices.tell('unread', 'LIMIT_EXCEEDED', () => {
    const problem = `More than maxSeries (${maxSeries}) idle series were forgotten between two reads of their deltas`;
    const outcome = `so the values of further ones, such as one of ${show(name)}, get the tag ${OVERFLOW}`;
    return `${problem}, ${outcome}. Raise maxSeries, or read more often.`;
  });
  const own = overflowSeries(name).key;
  return kept.has(own) || kept.size < 2 * maxSeries ? own : overflowSeries().key;
}

/** The key that takes a value of a declared metric. At a limit, it drops the runaway tag and keeps the others. */
export function admitDeclared(
  table: SeriesTable,
  metric: { readonly name: string; readonly settings: { readonly maxTagValues: number }; readonly notices: Notices },
  pairs: TagPairs,
  isReduced = false,
): { key: string; isReduced: boolean } {
  const { name, settings, notices } = metric;
  const key = keyIfShort(name, Object.fromEntries(isReduced ? [...pairs, [OVERFLOW, true]] : pairs));
  if (key !== undefined && (table.active.has(key) || pairs.length === 0)) return { key, isReduced };
  const culprit =
    key === undefined
      ? { tag: greatest(pairs, (pair) => pair.join('').length), problem: TOO_LONG }
      : culpritAmong(pairs, table, table.censuses.get(name) ?? new TagCensus(), settings.maxTagValues, isReduced);
  if (!culprit) return { key: key as string, isReduced };
  const { tag, problem } = culprit;
  const outcome = `Such values are recorded without it, and with the tag ${OVERFLOW}`;
  notices.tell(`tag ${tag}`, 'LIMIT_EXCEEDED', () => `The tag ${show(tag)} of ${show(name)} ${problem}. ${outcome}.`);
  const others = pairs.filter(([other]) => other !== tag);
  return admitDeclared(table, metric, others, true);
}

/** The tag without which a new series of `pairs` might be within the limits. Gives `undefined` if it is within them. */
function culpritAmong(
  pairs: TagPairs,
  table: SeriesTable,
  census: TagCensus,
  maxTagValues: number,
  isReduced: boolean,
): { tag: string; problem: string } | undefined {
  const { maxSeries } = table.scope.settings;
  const runaway = (): string | undefined =>
    pairs.find(([tag, text]) => census.distinctValues(tag) >= maxTagValues && !census.has(tag, text))?.[0];
  const hasRoom = (): boolean =>
    (isReduced ? census.reduced : census.whole) < SERIES_PER_FREE_PLACE * (maxSeries - table.active.size);
  table.evictIdleUntil(() => runaway() === undefined && hasRoom());

  const tag = runaway();
  if (tag !== undefined) return { tag, problem: `has more than maxTagValues (${maxTagValues}) values` };
  if (hasRoom()) return undefined;
  const widest = greatest(pairs, ([each]) => census.distinctValues(each));
  return { tag: widest, problem: `makes too many series for maxSeries (${maxSeries})` };
}

/** The first tag of the greatest `size`. */
function greatest(pairs: TagPairs, size: (pair: TagPairs[number]) => number): string {
  return pairs.reduce((most, pair) => (size(pair) > size(most) ? pair : most))[0];
}
