// Latencies are not independent: a queue makes neighbours alike. So noise is measured between blocks of time, as the
// spread of each block's share of values above a threshold.

/** The values of one block of time, reduced to a fixed size whatever kind of sketch held them. */
export interface TimeBlock {
  readonly count: number;
  /** The block's quantiles at `PROFILE`. */
  readonly profile: readonly number[];
}

/** The blocks of one side of a comparison, in order, and the time that they cover in any unit. */
export interface Timeline {
  readonly blocks: readonly TimeBlock[];
  readonly duration: number;
}

/** A difference in shares, in units of its standard error. It is positive if the later side has more high values. */
export interface Contrast {
  readonly t: number;
  readonly degreesOfFreedom: number;
}

interface Share {
  count: number;
  above: number;
}

/** More blocks would be too short to be independent of each other, and fewer give a rough measure of the noise. */
export const BLOCKS = 12;
/** Fewer blocks than this do not measure noise. */
export const MIN_BLOCKS = 5;
/** Even steps of the log-odds, so that the tails are as well resolved as the middle. */
const PROFILE = [0, ...Array.from({ length: 29 }, (_, step) => 1 / (1 + Math.exp(0.6 * (14 - step)))), 1];

export function timeBlockOf(values: { count: number; quantiles(qs: number[]): number[] }): TimeBlock {
  return { count: values.count, profile: values.quantiles(PROFILE) };
}

/** Whether the side has enough blocks of like weight to measure its noise. */
export function isMeasurable({ blocks }: Timeline): boolean {
  return effectiveCount(blocks) > MIN_BLOCKS - 1;
}

/** Welch's test of whether the share above `threshold` differs. Both sides must be measurable. */
export function welchContrast(before: Timeline, after: Timeline, threshold: number): Contrast {
  const [a, b] = [before, after].map((side) => meanOf(sharesOf(side, threshold)));
  const pooled = (a.share * a.count + b.share * b.count) / (a.count + b.count);
  // Blocks that agree by chance must not pass as less noisy than independent values.
  const [varianceA, varianceB] = [a, b].map(({ variance, count }) =>
    Math.max(variance, (pooled * (1 - pooled)) / count),
  );
  const variance = varianceA + varianceB;
  return {
    t: (b.share - a.share) / Math.sqrt(variance),
    degreesOfFreedom: variance ** 2 / (varianceA ** 2 / (a.blocks - 1) + varianceB ** 2 / (b.blocks - 1)),
  };
}

/**
 * Welch's test takes a step in mid-range for noise. This one looks for a step: the latest k of n blocks all lie beyond
 * all earlier ones, on the side of `sign`. It gives the two-sided chance of that for blocks in random order, which is
 * at most 4 / C(n, k) however heavy the noise, or 1 if there is no step.
 */
export function chanceOfStep(before: Timeline, after: Timeline, threshold: number, sign: number): number {
  const [earlier, later] = [before, after].map((side) => {
    const shares = sharesOf(side, threshold);
    // A light block's share is extreme more often than the others'.
    const least = sumOf(shares, ({ count }) => count) / shares.length / 2;
    return shares.filter(({ count }) => count >= least).map(({ count, above }) => (sign * above) / count);
  });
  const all = [...earlier, ...later];
  let [chance, orders] = [1, 1];
  for (let latest = 1; latest <= later.length; latest++) {
    orders *= (all.length - latest + 1) / latest;
    const isStep = Math.min(...all.slice(-latest)) > Math.max(...all.slice(0, -latest));
    // Longer steps would count too, and at most double the chance.
    if (isStep) chance = Math.min(chance, 4 / orders);
  }
  return chance;
}

/**
 * The test for a side that is long, but stored in few blocks, as last week's hours are. If nothing has changed, it is as
 * noisy as the other side. Nothing unless just one side is measurable, and the other lasts half as long or more.
 */
export function borrowedContrast(before: Timeline, after: Timeline, threshold: number): Contrast | undefined {
  const [fine, coarse] = isMeasurable(before) ? [before, after] : [after, before];
  if (!isMeasurable(fine) || !(coarse.duration >= fine.duration / 2)) return undefined;
  const [a, b] = [before, after].map((side) => meanOf(sharesOf(side, threshold)));
  const [known, other] = fine === before ? [a, b] : [b, a];
  const variance = Math.max(known.variance, 0.25 / known.count) * (1 + Math.max(known.count / other.count, 1));
  return { t: (b.share - a.share) / Math.sqrt(variance), degreesOfFreedom: known.blocks - 1 };
}

/** Each block's weight above `threshold`. Where there are far more than `BLOCKS`, neighbours are joined. */
function sharesOf({ blocks }: Timeline, threshold: number): Share[] {
  const least = blocks.length > 2 * BLOCKS ? sumOf(blocks, ({ count }) => count) / BLOCKS : 0;
  const shares: Share[] = [];
  for (const { count, profile } of blocks) {
    if (!(shares[shares.length - 1]?.count < least)) shares.push({ count: 0, above: 0 });
    shares[shares.length - 1].count += count;
    shares[shares.length - 1].above += count * (1 - rankIn(profile, threshold));
  }
  return shares;
}

function rankIn(profile: readonly number[], value: number): number {
  const next = profile.findIndex((each) => each > value);
  if (next <= 0) return next === 0 ? 0 : 1;
  const progress = (value / 2 - profile[next - 1] / 2) / (profile[next] / 2 - profile[next - 1] / 2);
  return PROFILE[next - 1] + (progress || 0) * (PROFILE[next] - PROFILE[next - 1]);
}

/** The share of all values, and its variance as a ratio estimate from clusters. */
function meanOf(shares: readonly Share[]): { count: number; blocks: number; share: number; variance: number } {
  const [count, blocks] = [sumOf(shares, (each) => each.count), effectiveCount(shares)];
  const share = sumOf(shares, ({ above }) => above) / count;
  const squares = sumOf(shares, (each) => ((each.above - share * each.count) / count) ** 2);
  return { count, blocks, share, variance: (squares * blocks) / (blocks - 1) };
}

/** Kish's effective number: blocks of unequal weight tell as much as this many equal ones. */
function effectiveCount(blocks: readonly { readonly count: number }[]): number {
  const total = sumOf(blocks, ({ count }) => count);
  return total > 0 ? 1 / sumOf(blocks, ({ count }) => (count / total) ** 2) : 0;
}

function sumOf<Item>(items: readonly Item[], of: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + of(item), 0);
}
