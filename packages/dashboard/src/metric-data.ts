// All that is drawn of one metric.
import type { GroupChange } from '@ogive/server/answers';
import { type ChartPoint, type ChartSeries, type Compared, groupingBy, type QueryAnswer, Questions } from './api.js';
import { isFinding } from './findings.js';
import { type Bins, binsFor, PROFILE } from './scales.js';
import { QUANTILES, type State } from './state.js';

export interface ComparedGroup extends ChartSeries {
  readonly change: GroupChange | undefined;
}

export interface MetricData {
  readonly answer: QueryAnswer;
  readonly whole: ChartPoint;
  readonly bins: Bins;
  /** One point for each time step, with `bins`. */
  readonly points: readonly ChartPoint[];
  readonly comparison: Compared | undefined;
  /** The baseline's whole range as one point, with `bins`. */
  readonly baseline: ChartPoint | undefined;
  /** Over the whole range, the most changed or else the highest first. */
  readonly groups: readonly ComparedGroup[];
  readonly groupCount: number;
  /**
   * The time series to draw: the first few groups, or all values as one. With a threshold, each point's first bin holds
   * the values within it.
   */
  readonly lines: readonly ChartSeries[];
  /** A sender has used a kind of sketch that does not merge with the others'. */
  readonly hasOtherKinds: boolean;
}

/** One line for each colour of the palette. */
export const MOST_LINES = 8;
const MOST_GROUPS = 1000;
/** Their tags have to fit in a URL. */
const MOST_UNLISTED = 20;

/** Fetches a metric's data, comparing the groups of `changeTag`. Returns undefined if there are no values. */
export async function fetchMetric(
  state: State,
  changeTag: string | undefined,
  signal: AbortSignal,
): Promise<MetricData | undefined> {
  const { step, q, threshold: edges } = state;
  const groupBy = groupingBy(state.groupBy);
  const questions = new Questions(state.name, state, signal);
  const [answer, comparison, grouped] = await Promise.all([
    questions.query({ q: PROFILE, edges }),
    questions.compare(changeTag),
    groupBy === undefined ? undefined : questions.query({ groupBy, q: [...QUANTILES, q], edges, top: MOST_GROUPS }),
  ]);
  const whole = answer.series[0]?.points[0];
  if (!whole?.count) return undefined;
  const before =
    comparison && !comparison.isSplit
      ? (await questions.queryBaseline(comparison, { q: PROFILE })).series[0]?.points[0]
      : undefined;
  const bins = binsFor(
    [whole, before].flatMap((point) => Object.values(point?.quantiles ?? {})).filter((value) => value !== null),
  );
  // A group that got worse need not be among the highest.
  const listed = firstByTags(grouped?.series ?? []);
  const unlisted =
    (grouped && comparison?.groups.filter((found) => isFinding(found) && !listed.has(keyOf(found.tags)))) ?? [];
  const wanted = JSON.stringify(unlisted.slice(0, MOST_UNLISTED).map(({ tags }) => tags));
  const added =
    unlisted.length > 0 && groupBy !== undefined && changeTag === state.groupBy
      ? await questions.query({ groupBy, q: QUANTILES, edges, only: wanted })
      : undefined;
  const groups = ranked([...listed.values(), ...(added?.series ?? [])], comparison);
  const only = groupBy && JSON.stringify(groups.slice(0, MOST_LINES).map(({ tags }) => tags));
  const [stepped, lines, baseline] = await Promise.all([
    questions.query({ step, q: QUANTILES, edges: bins.edges }),
    groupBy === undefined && edges === undefined
      ? undefined
      : questions.query({ step, q: QUANTILES, edges, groupBy, only }),
    comparison && before?.count ? questions.queryBaseline(comparison, { q: QUANTILES, edges: bins.edges }) : undefined,
  ]);
  const byKey = firstByTags((lines ?? stepped).series);
  return {
    ...{ answer, whole, bins, comparison, groups, groupCount: grouped?.groupCount ?? 0 },
    points: stepped.series[0]?.points ?? [],
    baseline: baseline?.series[0]?.points[0],
    lines: groupBy === undefined ? [...byKey.values()] : groups.flatMap(({ tags }) => byKey.get(keyOf(tags)) ?? []),
    hasOtherKinds: answer.series.length > 1,
  };
}

const keyOf = (tags: ChartSeries['tags']): string => JSON.stringify(tags);

/** A group has a series for each kind of sketch, the heaviest first. */
function firstByTags(series: readonly ChartSeries[]): Map<string, ChartSeries> {
  const first = new Map<string, ChartSeries>();
  for (const each of series) if (!first.has(keyOf(each.tags))) first.set(keyOf(each.tags), each);
  return first;
}

/**
 * Those whose change is beyond noise, the worst first, and then the others as the server has them: the highest first.
 */
function ranked(series: readonly ChartSeries[], comparison: Compared | undefined): ComparedGroup[] {
  const byKey = firstByTags(series);
  const changes = new Map(comparison?.groups.map((change) => [keyOf(change.tags), change]));
  const changed = [...changes].flatMap(([key, change]) => (isFinding(change) ? key : []));
  return [...new Set([...changed, ...byKey.keys()])].flatMap((key) => {
    const found = byKey.get(key);
    return found ? { ...found, change: changes.get(key) } : [];
  });
}
