import { checkEdges, checkQuantile, invalidValue, isRecord } from '@ogive/core';
import type { QueryResult, ServedStore } from '@ogive/store';
import { HOUR, MAX_KINDS, type Presentation, Selection } from '@ogive/store';
import { seriesKey } from '@ogive/telemetry';
import type { Lease } from '../budget.js';
import { jsonList } from './json-pieces.js';
import { checkRankedGroups, checkSize, MAX_GROUPS, MAX_LIST } from './limits.js';
import { checkParameters, countIn, namesIn, numbersIn, stepIn, tagsIn, timeIn } from './parameters.js';

/** What a point takes beside its JSON, which is ASCII. */
const POINT_BYTES = 128;

interface AnswerPoint {
  readonly tags: QueryResult['tags'];
  readonly kind: number;
  /** At the last quantile. */
  readonly height: number;
  readonly json: string;
}

/** The JSON that answers `/api/query`. */
export async function answerQuery(
  store: ServedStore,
  parameters: URLSearchParams,
  lease: Lease,
): Promise<Iterable<string>> {
  const now = store.settings.now();
  const { query, quantiles, edges, top, only } = questionIn(parameters, now);
  const numbersEach = quantiles.length + edges.length;
  const present: Presentation<AnswerPoint>['present'] = ({ tags, sketch, time = query.from }, kind) => {
    const { count, sum, min, max } = sketch;
    const ranked = sketch.kind === 'moments' ? undefined : sketch;
    const answers = ranked?.quantiles(quantiles);
    const byShare = Object.fromEntries(quantiles.map((q, index) => [q, answers?.[index] ?? null]));
    const bins = edges.length > 0 ? ranked?.histogram(edges) : undefined;
    const height = count > 0 && answers ? answers[answers.length - 1] : -Number.MAX_VALUE;
    const json = JSON.stringify({ time, count, sum, min, max, quantiles: byShare, bins });
    lease.hold(json.length + POINT_BYTES);
    return { tags, kind, height, json };
  };
  const selectionOf = (step: number | undefined, more: Partial<Presentation<AnswerPoint>>): Selection<AnswerPoint> =>
    new Selection({ ...query, step }, store.settings, { maxKinds: MAX_KINDS, present, only, meter: lease, ...more });
  const run = (selection: Selection<AnswerPoint>): Promise<AnswerPoint[][]> =>
    store.scan(selection).then(() => lease.run(selection.results()));

  const checkGroups = (groups: number): void => checkSize(groups, steps, numbersEach);
  const asked = selectionOf(query.step, { checkGroups });
  const steps = query.step ? Math.ceil(Math.max(Math.min(asked.to, now) - asked.from, 1) / query.step) : 1;
  checkGroups(1);
  if (top === undefined) return jsonOf(asked, await run(asked), now);

  // The groups are ranked over the whole range, and only those that are kept are then read step by step.
  const whole = selectionOf(undefined, { checkGroups: checkRankedGroups });
  const ranking = (await run(whole)).sort(([a], [b]) => (a.height < b.height ? 1 : a.height > b.height ? -1 : 0));
  const kept = ranking.slice(0, top);
  checkGroups(kept.length);
  if (query.step === undefined) return jsonOf(whole, kept, now, ranking.length);
  const keyOf = ([{ tags }]: readonly AnswerPoint[]): string => seriesKey(whole.metric, tags);
  const stepped = selectionOf(query.step, { only: new Set(kept.map(keyOf)) });
  const byKey = new Map((await run(stepped)).map((points) => [keyOf(points), points]));
  const inOrder = kept.map((points) => byKey.get(keyOf(points))).filter((points) => points !== undefined);
  return jsonOf(stepped, inOrder, now, ranking.length);
}

function questionIn(parameters: URLSearchParams, now: number) {
  checkParameters(
    parameters,
    ['name', 'from', 'to', 'step', 'top', 'only', 'token', 'tag.'],
    ['groupBy', 'q', 'edges'],
  );
  const [name, step, only] = ['name', 'step', 'only'].map((key) => parameters.get(key) ?? undefined);
  const to = timeIn(parameters, 'to', now);
  return {
    query: {
      name,
      tags: tagsIn(parameters, 'tag.'),
      groupBy: namesIn(parameters.getAll('groupBy')),
      from: timeIn(parameters, 'from', now) ?? (to ?? now) - HOUR,
      to,
      step: step === undefined ? undefined : stepIn(step),
    },
    quantiles: parameters.has('q')
      ? numbersIn('q', parameters.getAll('q'), MAX_LIST).map(checkQuantile)
      : [0.5, 0.9, 0.99],
    edges: checkEdges(numbersIn('edges', parameters.getAll('edges'), MAX_LIST)),
    top: countIn(parameters, 'top', MAX_GROUPS),
    only: only === undefined ? undefined : new Set(groupsIn(only).map((tags) => seriesKey(name, tags))),
  };
}

function groupsIn(text: string): unknown[] {
  try {
    const groups: unknown = JSON.parse(text);
    if (Array.isArray(groups) && groups.every(isRecord)) return groups;
  } catch {
    // It is refused below.
  }
  throw invalidValue('only', 'a JSON array of groups\' tags, such as [{"route":"/"}]', text);
}

/** A group whose sketches cannot all merge has a series for each kind. */
function* jsonOf(
  selection: Selection<AnswerPoint>,
  groups: readonly AnswerPoint[][],
  now: number,
  groupCount?: number,
): Iterable<string> {
  let separator = '';
  yield '{"series":[';
  for (const points of groups) {
    const start = JSON.stringify({ name: selection.metric, tags: points[0].tags }).slice(0, -1);
    for (const kind of new Set(points.map((point) => point.kind))) {
      yield `${separator}${start},"points":`;
      yield* jsonList(points.filter((point) => point.kind === kind).map(({ json }) => json));
      yield '}';
      separator = ',';
    }
  }
  const rest = { ...selection.covered(now), groupCount, partial: selection.damaged.length > 0 || undefined };
  yield `],${JSON.stringify(rest).slice(1)}`;
}
