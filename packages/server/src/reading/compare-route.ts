import { checkQuantile, invalidValue, OgiveError } from '@ogive/core';
import { HOUR, Selection, type ServedStore, startOf } from '@ogive/store';
import type { Lease } from '../budget.js';
import { type Criteria, changesIn, type GroupChange, type Pair } from './changes.js';
import { type Coverage, readSide, type SideQuery } from './comparison-side.js';
import { jsonOfEach, objectWithList } from './json-pieces.js';
import { MAX_RANKED_GROUPS } from './limits.js';
import { checkParameters, countIn, namesIn, numbersIn, tagsIn, timeIn } from './parameters.js';

/** The answer of `/api/compare`. */
export interface Comparison extends Coverage {
  readonly groups: readonly GroupChange[];
  readonly baseline: Coverage;
  /**
   * Some values were left out: they were damaged, or in a kind of sketch that does not merge with most of their
   * group's.
   */
  readonly partial?: true;
}

const MAX_AMONG = 100_000;
const SIDE = ['from', 'to', 'tag.'];
const SINGLE = ['name', 'q', 'top', 'minChange', 'among', 'token', ...SIDE, ...SIDE.map((name) => `baseline.${name}`)];

/** The JSON of a `Comparison`. */
export async function answerComparison(
  store: ServedStore,
  parameters: URLSearchParams,
  lease: Lease,
): Promise<Iterable<string>> {
  checkParameters(parameters, SINGLE, ['groupBy']);
  const now = store.settings.now();
  const [criteria, top] = [criteriaIn(parameters), countIn(parameters, 'top', MAX_RANKED_GROUPS)];
  const queries = sidesIn(parameters, store, now);
  const baseline = await readSide(store, queries[0], now, lease);
  const current = await readSide(store, queries[1], now, lease);
  const pairs = Array.from(
    new Map([...baseline.groups, ...current.groups]),
    ([key, { tags }]): Pair => ({
      tags,
      baseline: baseline.groups.get(key)?.sample,
      current: current.groups.get(key)?.sample,
    }),
  );
  const groups = (await lease.run(changesIn(pairs, criteria))).slice(0, top);
  const rest: Omit<Comparison, 'groups'> = {
    ...current.coverage,
    baseline: baseline.coverage,
    ...((baseline.isPartial || current.isPartial) && { partial: true }),
  };
  return objectWithList('groups', jsonOfEach(groups), rest);
}

function criteriaIn(parameters: URLSearchParams): Criteria {
  const [q] = numbersIn('q', [parameters.get('q') ?? '0.99'], 1).map(checkQuantile);
  const [minChange] = numbersIn('minChange', [parameters.get('minChange') ?? '0'], 1);
  if (minChange < 0) throw invalidValue('minChange', '0 or more, where 0.1 is 10%', minChange);
  return { q, minChange, among: countIn(parameters, 'among', MAX_AMONG) ?? 1 };
}

/** The baseline's query, and the current one. */
function sidesIn(parameters: URLSearchParams, { settings }: ServedStore, now: number): SideQuery[] {
  const [name, groupBy] = [parameters.get('name') ?? undefined, namesIn(parameters.getAll('groupBy'))];
  const [tags, otherTags] = [tagsIn(parameters, 'tag.'), tagsIn(parameters, 'baseline.tag.')];
  const to = timeIn(parameters, 'to', now);
  const from = timeIn(parameters, 'from', now) ?? (to ?? now) - HOUR;
  const select = (own: object, except?: SideQuery['except']): SideQuery => {
    const query = { name, groupBy, ...own };
    // A bad query is refused before either side is read.
    new Selection(query, settings, { present: () => {} });
    return { query, except };
  };
  const current = select({ tags, from, to });

  const compared = Object.keys(otherTags);
  for (const tag of compared) {
    if (!Object.hasOwn(tags, tag)) throw invalidValue(`With baseline.tag.${tag}, tag.${tag}`, 'given too', undefined);
    if (groupBy.includes(tag)) throw new OgiveError('INVALID_VALUE', 'The tag that is compared cannot be in groupBy.');
  }
  const length = (to ?? now) - from;
  const [givenFrom, givenTo] = ['baseline.from', 'baseline.to'].map((key) => timeIn(parameters, key, now));
  const baselineTags = { ...tags, ...otherTags };
  if (compared.length > 0 && givenFrom === undefined && givenTo === undefined) {
    return [select({ tags: baselineTags, from, to }), current];
  }
  const end = givenTo ?? (givenFrom === undefined ? from : givenFrom + length);
  const start = givenFrom ?? end - length;
  const mayShareSeries = compared.every((tag) => tags[tag] === otherTags[tag]);
  if (!mayShareSeries || end > from || start > end)
    return [select({ tags: baselineTags, from: start, to: end }), current];
  // A window that holds the moment between the ranges counts for the later one. It may hold the first slow values.
  const earlyEnd = Math.min(end, startOf(from, settings.windowMs));
  const except = { start: from, end: Number.POSITIVE_INFINITY };
  return [select({ tags: baselineTags, from: Math.min(start, earlyEnd), to: earlyEnd }, except), current];
}
