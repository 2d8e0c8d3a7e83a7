// Which groups' percentile has changed, and by more than noise.
import type { AnyQuantileSketch } from '@ogive/core';
import { percentileChange } from '@ogive/stats';
import type { Series, Steps } from '@ogive/telemetry';

/** A group's values on each side. It may have none on one. */
export interface Pair {
  readonly tags: Series['tags'];
  baseline?: AnyQuantileSketch;
  current?: AnyQuantileSketch;
}

/** In JSON, what is not known or not finite is null. */
export interface GroupChange {
  readonly tags: Series['tags'];
  /** The percentile on each side. */
  readonly baseline: number | null;
  readonly current: number | null;
  /** 0.5 is 50% higher. */
  readonly change: number | null;
  readonly interval: readonly [low: number | null, high: number | null] | null;
  readonly significant: boolean;
  /**
   * Set where there were too few values to judge the percentile itself, and the change is beyond noise at this lower
   * one.
   */
  readonly judgedAt?: number;
  readonly baselineCount: number;
  readonly currentCount: number;
}

/** When nothing has changed, at most this share of comparisons flags any group. */
const FALSE_ALARMS = 0.05;
/** With fewer values beyond a percentile, its interval is so wide that it hides a change of a third. */
const ENOUGH_IN_TAIL = 100;

/** The significant ones first, and among those and among the others the highest change first. */
export function* changesAt(q: number, pairs: readonly Pair[]): Steps<GroupChange[]> {
  // Bonferroni's correction: each of a group's two tests gets an equal part of the chance of a false alarm.
  const confidence = 1 - FALSE_ALARMS / 2 / pairs.filter(({ baseline, current }) => baseline && current).length;
  const changes: GroupChange[] = [];
  for (const pair of pairs) yield void changes.push(changeOf(pair, q, confidence));
  const rank = ({ change }: GroupChange): number => Math.min(Math.max(change ?? -Infinity, -1e300), 1e300);
  return changes.sort((a, b) => Number(b.significant) - Number(a.significant) || rank(b) - rank(a));
}

function changeOf({ tags, baseline, current }: Pair, q: number, confidence: number): GroupChange {
  const figures = { tags, baseline: baseline?.quantile(q) ?? null, current: current?.quantile(q) ?? null };
  const counts = { baselineCount: baseline?.count ?? 0, currentCount: current?.count ?? 0 };
  if (!baseline || !current) return { ...figures, change: null, interval: null, significant: false, ...counts };
  const difference = current.quantile(q) - baseline.quantile(q);
  const change = difference && difference / Math.abs(baseline.quantile(q));
  const judge = (at: number): Pick<GroupChange, 'change' | 'interval' | 'significant'> => {
    const ends = percentileChange(baseline, current, 100 * at, { confidence }).percentInterval;
    const [low, high] = [Math.min(ends[0] / 100, change), Math.max(ends[1] / 100, change)];
    return { change, interval: [low, high], significant: low > 0 || high < 0 };
  };
  const own = judge(q);
  const judgedAt = Math.max(
    Math.floor(1000 - (1000 * ENOUGH_IN_TAIL) / Math.min(baseline.count, current.count)) / 1000,
    0.5,
  );
  const lower = !own.significant && judgedAt < q ? judge(judgedAt) : undefined;
  return { ...figures, ...(lower?.significant ? { ...lower, judgedAt } : own), ...counts };
}
