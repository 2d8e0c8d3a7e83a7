// Which groups' percentile has changed, and by more than noise.
import type { AnyQuantileSketch } from '@ogive/core';
import { ChangeTest, type TimedSample, type Verdict } from '@ogive/stats';
import type { Series, Steps } from '@ogive/telemetry';

export interface GroupSample extends TimedSample {
  readonly values: AnyQuantileSketch;
}

/** A group's values on each side. It may have none on one. */
export interface Pair {
  readonly tags: Series['tags'];
  baseline?: GroupSample;
  current?: GroupSample;
}

export interface Criteria {
  readonly q: number;
  /** The least change that is significant, where 0.1 is 10%. */
  readonly minChange: number;
  /** The number of comparisons that share the chance of a false alarm. */
  readonly among: number;
}

/** A percentile on each side. In JSON, what is not known or not finite is null. */
interface Figures {
  readonly baseline: number | null;
  readonly current: number | null;
  /** 0.5 is 50% higher. */
  readonly change: number | null;
}

export interface GroupChange extends Figures {
  readonly tags: Series['tags'];
  readonly interval: readonly [low: number | null, high: number | null] | null;
  readonly significant: boolean;
  /** Set where the change is beyond noise only at this lower percentile, whose figures are `judged`. */
  readonly judgedAt?: number;
  readonly judged?: Figures;
  readonly lacks?: Verdict['lacks'];
  readonly baselineCount: number;
  readonly currentCount: number;
}

/** When nothing has changed, at most this share of comparisons flags any group. */
const FALSE_ALARMS = 0.05;

/** The significant ones first, and among those and among the others the highest change first. */
export function* changesIn(pairs: readonly Pair[], { q, minChange, among }: Criteria): Steps<GroupChange[]> {
  const tested = pairs.filter(({ baseline, current }) => baseline && current).length;
  const test = new ChangeTest(q, FALSE_ALARMS / among / Math.max(tested, 1), minChange);
  const changes: GroupChange[] = [];
  for (const pair of pairs) yield void changes.push(changeOf(pair, q, test));
  const rank = (group: GroupChange): number =>
    Math.min(Math.max((group.judged ?? group).change ?? -Infinity, -1e300), 1e300);
  return changes.sort((a, b) => Number(b.significant) - Number(a.significant) || rank(b) - rank(a));
}

function changeOf({ tags, baseline, current }: Pair, q: number, test: ChangeTest): GroupChange {
  const figures = {
    tags,
    baseline: baseline?.values.quantile(q) ?? null,
    current: current?.values.quantile(q) ?? null,
  };
  const counts = { baselineCount: baseline?.values.count ?? 0, currentCount: current?.values.count ?? 0 };
  if (!baseline || !current) return { ...figures, change: null, interval: null, significant: false, ...counts };
  const { asked, finding, lacks } = test.verdict(baseline, current);
  const { q: judgedAt, interval, ...judged } = finding ?? asked;
  const { change } = asked;
  return {
    ...figures,
    change,
    interval: [Math.min(interval[0], change), Math.max(interval[1], change)],
    significant: finding !== undefined,
    ...(judgedAt !== q && { judgedAt, judged }),
    lacks,
    ...counts,
  };
}
