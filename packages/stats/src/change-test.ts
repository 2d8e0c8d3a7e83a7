// Whether a percentile has changed by more than noise, for values that came in an order of time.
import type { Sample } from './comparison.js';
import { criticalValue, normalCdf, studentCdf } from './distributions.js';
import { changeBetween, type Interval, quantileIn } from './intervals.js';
import { type Ranked, rankedOf } from './ranked.js';
import {
  borrowedContrast,
  type Contrast,
  chanceOfStep,
  isMeasurable,
  type Timeline,
  welchContrast,
} from './time-blocks.js';

/** One side of a comparison: all of its values, and the same in blocks of time. */
export interface TimedSample extends Timeline {
  readonly values: Sample;
}

/** How the quantile `q` has changed. A `change` of 0.5 is 50% higher. */
export interface QuantileChange {
  readonly q: number;
  readonly baseline: number;
  readonly current: number;
  readonly change: number;
  readonly interval: Interval;
}

export interface Verdict {
  /** The quantile that was asked for. */
  readonly asked: QuantileChange;
  /** The highest quantile whose change is beyond noise, of the one that was asked for and those below it. */
  readonly finding?: QuantileChange;
  /**
   * What is lacking for a verdict. With no finding, even a doubling could have gone unseen. With one, noise could not be
   * measured, and the finding holds only if the values are independent.
   */
  readonly lacks?: 'values' | 'time';
}

/** A tail has few values and much noise, so the quantiles below it often show a change first. */
const LOWER = [0.99, 0.9, 0.5];
/** The test for a step says nothing of its size, so that interval reaches almost to 0. */
const STEP_MARGIN = 0.95;
/** Critical values are worked out for degrees of freedom in steps of this, rounded down. */
const DEGREES_STEP = 0.25;

/** A change must pass two tests: the binomial one of order statistics, and one of the spread between blocks of time. */
export class ChangeTest {
  private readonly quantiles: readonly number[];
  private readonly confidence: number;
  private readonly z: number;
  private readonly criticalValues = new Map<number, number>();

  /**
   * `falseAlarms` is the accepted chance of a finding in one verdict when nothing has changed. A finding's change is at
   * least `minChange`, where 0.1 is 10%.
   */
  constructor(
    q: number,
    falseAlarms: number,
    private readonly minChange = 0,
  ) {
    this.quantiles = [q, ...LOWER.filter((each) => each < q)];
    // Bonferroni's correction: each quantile gets an equal part of the chance.
    this.confidence = 1 - falseAlarms / this.quantiles.length;
    this.z = criticalValue(normalCdf, this.confidence);
  }

  verdict(a: TimedSample, b: TimedSample): Verdict {
    const ranked = [rankedOf('a', a.values), rankedOf('b', b.values)];
    const independent = this.quantiles.map((q) => this.binomialChange(ranked, q));
    const isFinding = ({ change, interval: [low, high] }: QuantileChange): boolean =>
      (low > 0 || high < 0) && Math.abs(change) >= this.minChange;
    // There are values enough if, were they independent, an interval would reach less than twofold either way.
    const shortage = independent.some(({ interval: [low, high] }) => 1 + high < 4 * (1 + low)) ? 'time' : 'values';
    if (isMeasurable(a) && isMeasurable(b)) {
      const changes = independent.map((each) => {
        const margin = this.marginOf(each, welchContrast(a, b, midpointOf(each)));
        const isStep =
          each.q <= 0.5 && chanceOfStep(a, b, midpointOf(each), Math.sign(each.change)) <= 1 - this.confidence;
        return widened(each, isStep ? Math.min(margin, STEP_MARGIN) : margin);
      });
      const finding = changes.find(isFinding);
      return { asked: changes[0], finding, lacks: finding || changes.some(wouldShowDoubling) ? undefined : shortage };
    }
    // Only the median may borrow the other side's noise. A tail's noise lies in rare events, which that side may lack.
    const [asked, median] = [independent[0], independent[independent.length - 1]];
    const contrast = borrowedContrast(a, b, midpointOf(median));
    const finding = contrast && widened(median, this.marginOf(median, contrast));
    if (finding && isFinding(finding)) return { asked, finding };
    return { asked, finding: independent.find(isFinding), lacks: shortage };
  }

  private binomialChange(ranked: readonly Ranked[], q: number): QuantileChange {
    const [x, y] = ranked.map((sample) => quantileIn(sample, q, this.z));
    const { change: difference, percentInterval } = changeBetween(x, y);
    const change = difference && difference / Math.abs(x[0]);
    const interval = hull([change, ...percentInterval.map((end) => end / 100)]);
    return { q, baseline: x[0], current: y[0], change, interval };
  }

  /** The noise as a share of the change. It is below 1 only if `contrast` is significant, and agrees with the change. */
  private marginOf({ change }: QuantileChange, { t, degreesOfFreedom }: Contrast): number {
    const margin = this.criticalValueAt(degreesOfFreedom) / Math.abs(t || 0);
    return t * change > 0 ? margin : Math.max(margin, 1);
  }

  private criticalValueAt(degreesOfFreedom: number): number {
    const degrees = Math.max(Math.floor(degreesOfFreedom / DEGREES_STEP) * DEGREES_STEP || 1, 1);
    const value = this.criticalValues.get(degrees) ?? criticalValue((t) => studentCdf(t, degrees), this.confidence);
    this.criticalValues.set(degrees, value);
    return value;
  }
}

/** Widens an interval to hold the change, give or take the share `margin` of it: a test-based interval. */
function widened(found: QuantileChange, margin: number): QuantileChange {
  const { baseline, current, change, interval } = found;
  if (change === 0) return found;
  const scaled = (factor: number): number =>
    baseline > 0 && current > 0 ? Math.expm1(factor * Math.log1p(change)) : factor && factor * change;
  return { ...found, interval: hull([...interval, scaled(1 - margin), scaled(1 + margin)]) };
}

/** Any value between the two quantiles has more of one side above it than of the other. */
function midpointOf({ baseline, current }: QuantileChange): number {
  return baseline / 2 + current / 2;
}

function wouldShowDoubling({ interval: [low, high] }: QuantileChange): boolean {
  return low > -0.5 && high < 1;
}

function hull(values: readonly number[]): Interval {
  return [Math.min(...values), Math.max(...values)];
}
