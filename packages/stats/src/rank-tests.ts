// Tests of whether two samples come from one distribution. What a sketch cannot know never counts as evidence.
import type { Sample } from './comparison.js';
import { normalCdf } from './distributions.js';
import type { Accessor } from './input.js';
import { forEachThreshold, type Ranked, rankedOf } from './ranked.js';
import { SortedValues } from './sorted-values.js';

/** The result of {@link mannWhitneyTest}. */
export interface MannWhitneyResult {
  /** The pairs in which the value of the first sample is the greater, with half of those that tie. */
  u: number;
  /** That as a share of all pairs: 0.5 when neither sample tends to be the greater. */
  superiority: number;
  /** The two-sided p-value. */
  pValue: number;
}

/** The result of {@link kolmogorovSmirnovTest}. */
export interface KolmogorovSmirnovResult {
  /** The greatest distance between the two distribution functions. */
  d: number;
  /** The two-sided p-value. */
  pValue: number;
}

/** Up to these sizes, as in SciPy, a p-value is exact. */
const EXACT_SMALLER = 8;
const EXACT_PAIRS = 1e5;
const EXACT_COUNT = 10_000;

/**
 * The Mann–Whitney test of whether one sample's values tend to be the greater, with corrections for ties and
 * continuity.
 */
export function mannWhitneyTest<T = number>(a: Sample<T>, b: Sample<T>, accessor?: Accessor<T>): MannWhitneyResult {
  const [x, y] = [rankedOf('a', a, accessor), rankedOf('b', b, accessor)];
  const [m, n] = [x.count, y.count];
  let [least, most, ties] = [0, 0, 0];
  let before = [0, 0, 0, 0];
  forEachThreshold(x, y, (lowA, highA, lowB, highB) => {
    least += ((highA - before[1]) * (lowB + before[2])) / 2;
    most += ((lowA - before[0]) * (highB + before[3])) / 2;
    // Only what is certainly tied may lower the variance.
    const tied = m * Math.max(lowA - before[1], 0) + n * Math.max(lowB - before[3], 0);
    if (tied > 1 + 1e-6) ties += tied ** 3 - tied;
    before = [lowA, highA, lowB, highB];
  });
  const areCounted = [x, y].every(isCounted);
  const estimate = (m * n * (least + most)) / 2;
  const u = areCounted ? Math.round(2 * estimate) / 2 : estimate;
  const distance = areCounted ? Math.abs(u - (m * n) / 2) : m * n * Math.max(least - 0.5, 0.5 - most, 0);
  const deviation = Math.sqrt(((m * n) / 12) * Math.max(m + n + 1 - ties / ((m + n) * (m + n - 1)), 0));
  const isExact = areCounted && ties === 0 && Math.min(m, n) <= EXACT_SMALLER && m * n <= EXACT_PAIRS;
  const tail = isExact
    ? exactTail(m, n, Math.min(u, m * n - u))
    : distance > 0.5
      ? normalCdf((0.5 - distance) / deviation)
      : 1;
  return { u, superiority: u / (m * n), pValue: Math.min(2 * tail, 1) };
}

/** The Kolmogorov–Smirnov test of whether two samples differ anywhere. With ties, its p-value errs on the high side. */
export function kolmogorovSmirnovTest<T = number>(
  a: Sample<T>,
  b: Sample<T>,
  accessor?: Accessor<T>,
): KolmogorovSmirnovResult {
  const [x, y] = [rankedOf('a', a, accessor), rankedOf('b', b, accessor)];
  const [m, n] = [x.count, y.count];
  let [d, certain] = [0, 0];
  forEachThreshold(x, y, (lowA, highA, lowB, highB) => {
    d = Math.max(d, Math.abs(lowA + highA - (lowB + highB)) / 2);
    certain = Math.max(certain, lowA - highB, lowB - highA);
  });
  const isExact = [m, n].every((count) => Number.isInteger(count) && count <= EXACT_COUNT);
  return { d, pValue: isExact ? chanceOfDistance(m, n, certain) : limitingChance((m * n) / (m + n), certain) };
}

function isCounted(sample: Ranked): boolean {
  return sample instanceof SortedValues && (sample.upTo?.every(Number.isInteger) ?? true);
}

/**
 * The exact probability that U is at most `u`. The counts of orderings are the coefficients of a Gaussian binomial,
 * built one factor at a time.
 */
function exactTail(m: number, n: number, u: number): number {
  const chances = new Float64Array(u + 1);
  chances[0] = 1;
  for (let step = 1; step <= Math.min(m, n); step++) {
    const shift = Math.max(m, n) + step;
    for (let place = u; place >= shift; place--) chances[place] -= chances[place - shift];
    for (let place = step; place <= u; place++) chances[place] += chances[place - step];
    for (let place = 0; place <= u; place++) chances[place] *= step / shift;
  }
  return chances.reduce((sum, chance) => sum + chance, 0);
}

/** The share of all orders of the values in which the two functions are at some point `d` apart. */
function chanceOfDistance(m: number, n: number, d: number): number {
  const limit = Math.ceil(d * m * n - 1e-6);
  // After i values of one sample and j of the other, `shares[j]` is the share of orderings whose distance has reached
  // `d`. Outside the band of distances below `d` it is 1.
  const shares = new Float64Array(n + 1).fill(1);
  for (let i = 0, start = 0; i <= m; i++) {
    const [first, last] = [
      Math.max(Math.floor((i * n - limit) / m) + 1, 0),
      Math.min(Math.ceil((i * n + limit) / m) - 1, n),
    ];
    shares.fill(1, start, first);
    start = first;
    for (let j = first; j <= last; j++)
      shares[j] = i + j > 0 ? (i * shares[j] + (j && j * shares[j - 1])) / (i + j) : 0;
  }
  return shares[n];
}

/** Kolmogorov's series, with Vrbik's correction for a finite `size`. */
function limitingChance(size: number, d: number): number {
  const plain = Math.sqrt(size) * d;
  const scaled = plain + 1 / (6 * Math.sqrt(size)) + (plain - 1) / (4 * size);
  if (scaled < 0.2) return 1;
  let sum = 0;
  for (let term = 1; term <= 25; term++) sum += (term % 2 ? 2 : -2) * Math.exp(-2 * (term * scaled) ** 2);
  return Math.min(sum, 1);
}
