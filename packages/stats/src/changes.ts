// How much a figure has changed from one sample to another, and how much of that could be noise.
import { checkRange, invalidValue } from '@ogive/core/base';
import { type Sample, summarize, welchOf } from './comparison.js';
import { criticalValue, normalCdf, studentCdf } from './distributions.js';
import { type Accessor, optionsOf } from './input.js';
import { type Change, changeBetween, quantileIn } from './intervals.js';
import { rankedOf } from './ranked.js';

/** The options of {@link meanChange} and {@link percentileChange}. */
export interface ChangeOptions<T> {
  /** The confidence level: from 0.5 to below 1, and 0.95 by default. Each end of an interval is wrong in half of the other cases. */
  readonly confidence?: number | undefined;
  /** Gives an item's number. By default, the items are the numbers. */
  readonly accessor?: Accessor<T> | undefined;
}

/**
 * The change in a percentile, from 0 to 100, by nearest rank. Its interval comes from order statistics, and assumes
 * no distribution.
 */
export function percentileChange<T = number>(
  a: Sample<T>,
  b: Sample<T>,
  percent: number,
  options?: ChangeOptions<T> | Accessor<T>,
): Change {
  if (typeof percent !== 'number' || !(percent >= 0 && percent <= 100))
    throw invalidValue('A percentile', 'from 0 to 100', percent);
  const { confidence, accessor } = settingsOf(options);
  const [q, z] = [Number(`${percent.toFixed(12)}e-2`), criticalValue(normalCdf, confidence)];
  const [x, y] = Object.entries({ a, b }).map(([name, sample]) => quantileIn(rankedOf(name, sample, accessor), q, z));
  return changeBetween(x, y);
}

/** The change in the mean, with Welch's interval. */
export function meanChange<T = number>(a: Sample<T>, b: Sample<T>, options?: ChangeOptions<T> | Accessor<T>): Change {
  const { confidence, accessor } = settingsOf(options);
  const [x, y] = [summarize('a', a, accessor), summarize('b', b, accessor)];
  const { degreesOfFreedom } = welchOf(x, y);
  const t = criticalValue((each) => studentCdf(each, degreesOfFreedom), confidence);
  return changeBetween([x.mean, t * x.error, t * x.error], [y.mean, t * y.error, t * y.error]);
}

function settingsOf<T>(options: ChangeOptions<T> | Accessor<T> | undefined): {
  confidence: number;
  accessor?: Accessor<T>;
} {
  const { confidence = 0.95, accessor } = optionsOf('A change', options, 'confidence');
  return { confidence: checkRange('confidence', confidence, 0.5, 1 - 1e-9, ' For 95%, give 0.95.'), accessor };
}
