import { checkQuantile, invalidValue, OgiveError, snapshotOf } from '@ogive/core';
import type { QueryResult, ServedStore } from '@ogive/store';
import { costOfBytes, HOUR, MAX_KINDS, Selection, type Span, startOf } from '@ogive/store';
import { type Steps, seriesKey } from '@ogive/telemetry';
import type { Lease } from '../budget.js';
import { changesAt, type GroupChange, type Pair } from './changes.js';
import { jsonOfEach, objectWithList } from './json-pieces.js';
import { checkRankedGroups, MAX_RANKED_GROUPS } from './limits.js';
import { checkParameters, countIn, namesIn, numbersIn, tagsIn, timeIn } from './parameters.js';

/** The answer of `/api/compare`. `from` and `to` are the span that each side covers. */
export interface Comparison {
  readonly groups: readonly GroupChange[];
  readonly from: number;
  readonly to: number;
  readonly baseline: { readonly from: number; readonly to: number };
  /**
   * Some values were left out: they were damaged, or in a kind of sketch that does not merge with most of their
   * group's.
   */
  readonly partial?: true;
}

const SIDE = ['from', 'to', 'tag.'];
const SINGLE = ['name', 'q', 'top', 'token', ...SIDE, ...SIDE.map((name) => `baseline.${name}`)];

/** The JSON of a `Comparison`. */
export async function answerComparison(
  store: ServedStore,
  parameters: URLSearchParams,
  lease: Lease,
): Promise<Iterable<string>> {
  checkParameters(parameters, SINGLE, ['groupBy']);
  const now = store.settings.now();
  const [q] = numbersIn('q', [parameters.get('q') ?? '0.99'], 1).map(checkQuantile);
  const top = countIn(parameters, 'top', MAX_RANKED_GROUPS);
  const selections = selectionsFor(parameters, store, now, lease);
  for (const selection of selections) await store.scan(selection);
  const { pairs, isWhole } = await lease.run(paired(selections));
  const isPartial = !isWhole || selections.some(({ damaged }) => damaged.length > 0);
  const groups = (await lease.run(changesAt(q, pairs))).slice(0, top);
  const rest: Omit<Comparison, 'groups'> = {
    ...selections[1].covered(now),
    baseline: selections[0].covered(now),
    ...(isPartial && { partial: true }),
  };
  return objectWithList('groups', jsonOfEach(groups), rest);
}

/** The baseline's, and the current one. */
function selectionsFor(
  parameters: URLSearchParams,
  { settings }: ServedStore,
  now: number,
  lease: Lease,
): Selection<QueryResult>[] {
  const [name, groupBy] = [parameters.get('name') ?? undefined, namesIn(parameters.getAll('groupBy'))];
  const [tags, otherTags] = [tagsIn(parameters, 'tag.'), tagsIn(parameters, 'baseline.tag.')];
  const to = timeIn(parameters, 'to', now);
  const from = timeIn(parameters, 'from', now) ?? (to ?? now) - HOUR;
  const select = (query: object, except?: Span): Selection<QueryResult> =>
    new Selection({ name, groupBy, ...query }, settings, {
      present(result) {
        lease.hold(costOfBytes(snapshotOf(result.sketch).state.byteLength));
        return result;
      },
      meter: lease,
      checkGroups: checkRankedGroups,
      maxKinds: MAX_KINDS,
      except,
    });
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

function* paired(selections: readonly Selection<QueryResult>[]): Steps<{ pairs: Pair[]; isWhole: boolean }> {
  const pairs = new Map<string, Pair>();
  let isWhole = true;
  for (const [place, side] of (['baseline', 'current'] as const).entries()) {
    for (const [{ name, tags, sketch }, ...otherKinds] of yield* selections[place].results()) {
      isWhole &&= sketch.kind !== 'moments' && otherKinds.length === 0;
      if (sketch.kind === 'moments' || sketch.count === 0) continue;
      const key = seriesKey(name, tags);
      yield void pairs.set(key, { ...pairs.get(key), tags, [side]: sketch });
    }
  }
  return { pairs: [...pairs.values()], isWhole };
}
