import { type AnyQuantileSketch, show } from '@ogive/core';
import {
  type Change,
  kolmogorovSmirnovTest,
  mannWhitneyTest,
  meanChange,
  percentileChange,
  type TimedSample,
  welchTest,
} from '@ogive/stats';
import { InvalidArgumentError } from 'commander';
import type { Dataset } from '../dataset.js';
import { EXIT, Failure } from '../failure.js';
import {
  boundsOf,
  columnInWords,
  columnOf,
  ESTIMATE_MARK,
  marked,
  type PercentileOptions,
  percentilesOf,
  readValues,
} from '../figures.js';
import { inputPaths } from '../input/open.js';
import { note, print, printable, printJSON, printJSONList, shown, styled, table } from '../output/terminal.js';
import { ExactValues } from '../values/exact-values.js';
import { noiseMeasurer, PERCENTILE_FOR_MEAN, verdictInWords } from './measured-noise.js';
import { isPast, type Rule, type RuleLimit, type RuleOutcome, rulesWith } from './rules.js';

export function parseConfidence(text: string): number {
  const percent = Number(text.replace(/%$/, ''));
  if (percent >= 50 && percent <= 99.9999) return percent;
  throw new InvalidArgumentError('It must be a percentage from 50 to 99.9999, such as 95.');
}

export interface CompareOptions extends PercentileOptions {
  readonly failIf?: readonly Rule[];
  /** As a percentage. */
  readonly confidence?: number;
}

/** Some groups of a dataset. */
type DatasetGroups = readonly [dataset: Dataset, groups: readonly number[]];
type PairComparison = ReturnType<typeof comparePair>;

function comparePair(
  sides: readonly DatasetGroups[],
  options: CompareOptions,
  measure?: ReturnType<typeof noiseMeasurer>,
) {
  const { failIf: rules = [], confidence = 95 } = options;
  const [a, b] = sides.map(([dataset, groups]) => dataset.groups.union(groups));
  const [before, after] = [a, b].map((values): Record<string, number> => {
    const { count, mean, min, max } = values;
    return { count, mean, min, ...percentilesOf(values, options), max };
  });
  const [momentsA, momentsB] = [a, b].map((values) =>
    values instanceof ExactValues ? values.moments : (values as AnyQuantileSketch),
  );
  const hasSpread = a.count >= 2 && b.count >= 2;
  const level = { confidence: confidence / 100 };
  const changes = Object.keys(before).map((figure) => {
    const change = after[figure] - before[figure];
    return [
      figure,
      { a: before[figure], b: after[figure], change, percent: change && (100 * change) / Math.abs(before[figure]) },
    ] as const;
  });
  const figures = Object.fromEntries(changes);
  const intervals: Record<string, { change: number[]; percent: number[] } | undefined> = {};
  const keep = (figure: string, { interval, percentInterval }: Change): void => {
    intervals[figure] = { change: interval, percent: percentInterval };
  };
  const timed = ([dataset, groups]: DatasetGroups, values: typeof a): TimedSample => {
    const blocks = groups.flatMap((group) => dataset.groups.blocksOf(group));
    return { values, blocks, duration: blocks.length };
  };
  const noise = measure?.(timed(sides[0], a), timed(sides[1], b));
  if (hasSpread && !noise) keep('mean', meanChange(momentsA, momentsB, level));
  for (const percent of options.percentiles) {
    const figure = `p${percent}`;
    const measured = noise?.[figure].interval;
    if (!measured) keep(figure, percentileChange(a, b, percent, level));
    else
      intervals[figure] = {
        change: measured.map((end) => (end * Math.abs(before[figure])) / 100),
        percent: [...measured],
      };
  }
  const outcomeOf = (limit: RuleLimit): RuleOutcome => {
    const { figure, percent = PERCENTILE_FOR_MEAN, sign } = limit;
    const scale = limit.isRelative ? 'percent' : 'change';
    if (!isPast(limit, figures[figure][scale])) return 'passed';
    if (figure === 'count' || (!noise && options.confidence === undefined)) return 'failed';
    const verdict = noise?.[`p${percent}`];
    if (verdict)
      return (verdict.percent ?? 0) * figures[figure].change > 0
        ? 'failed'
        : verdict.lacks
          ? 'unjudged'
          : 'withinNoise';
    if (intervals[figure]?.[scale].every((end) => isPast(limit, end))) return 'failed';
    // With too few values, the end of the interval that would decide is not known.
    return Number.isFinite(intervals[figure]?.change[sign > 0 ? 0 : 1]) ? 'withinNoise' : 'unjudged';
  };
  const [boundsA, boundsB] = [a, b].map((values, side) => boundsOf(sides[side][0], values, options));
  return {
    figures,
    exact: sides.every(([dataset]) => dataset.isExact),
    bounds: boundsA || boundsB ? { a: boundsA, b: boundsB } : undefined,
    unit: sides[1][0].unitName,
    column: columnOf(sides[0][0], sides[1][0]),
    confidence,
    intervals,
    noise,
    welch: hasSpread ? welchTest(momentsA, momentsB) : null,
    mannWhitney: mannWhitneyTest(a, b),
    kolmogorovSmirnov: kolmogorovSmirnovTest(a, b),
    failed: rulesWith('failed', rules, outcomeOf),
    withinNoise: rulesWith('withinNoise', rules, outcomeOf),
    unjudged: rulesWith('unjudged', rules, outcomeOf),
  };
}

function describe({
  figures,
  bounds,
  unit,
  confidence,
  intervals,
  noise,
  welch,
  mannWhitney,
  kolmogorovSmirnov,
}: PairComparison): string[] {
  const signed = (number: number, digits: number): string => (number > 0 ? '+' : '') + shown(number, digits);
  const rows = Object.entries(figures).map(([name, { a, b, change, percent }]) => [
    name,
    marked(a, bounds?.a?.[name]),
    marked(b, bounds?.b?.[name]),
    signed(change, 4),
    `${signed(percent, 3)}%`,
    intervals[name]?.percent
      .map((end) => (Number.isFinite(end) && end > -100 ? `${signed(end, 3)}%` : '?'))
      .join(' to ') ?? '',
  ]);
  const test = welch
    ? `t = ${shown(welch.t, 4)}, df = ${shown(welch.degreesOfFreedom, 4)}, p = ${shown(welch.pValue, 3)}`
    : 'too few values';
  const has = (mark: string): boolean => rows.some((row) => row.join().includes(mark));
  return [
    ...table([[unit ?? '', 'A', 'B', 'change', '', `${confidence}% interval`], ...rows]),
    ...(has(ESTIMATE_MARK) ? [`${ESTIMATE_MARK} marks an estimate, whose limits --json shows.`] : []),
    ...(has('?') ? ['? marks an end that there are too few values to tell.'] : []),
    ...(noise ? [verdictInWords(noise), 'These tests take the values to be independent:'] : []),
    `Welch's test of the means: ${test}`,
    `Mann–Whitney: B is the greater in ${shown(100 * (1 - mannWhitney.superiority), 3)}% of pairs, p = ${shown(mannWhitney.pValue, 3)}`,
    `Kolmogorov–Smirnov: D = ${shown(kolmogorovSmirnov.d, 3)}, p = ${shown(kolmogorovSmirnov.pValue, 3)}`,
  ];
}

/** A group that one side lacks has a count of 0 there. */
function judgeLoneGroup(group: string, change: number, rules: readonly Rule[]): void {
  note(`The group ${JSON.stringify(group)} is only in ${change > 0 ? 'B' : 'A'}, and is not compared.`);
  const percent = change > 0 ? Number.POSITIVE_INFINITY : -100;
  const outcomeOf = (limit: RuleLimit): RuleOutcome =>
    limit.figure === 'count' && isPast(limit, limit.isRelative ? percent : change) ? 'failed' : 'passed';
  for (const rule of rulesWith('failed', rules, outcomeOf)) {
    process.exitCode = EXIT.gate;
    note(`Failed: ${rule} in ${JSON.stringify(group)}.`);
  }
}

/** The groups of one name in both datasets. */
function pairsOf(
  [dataA, groupsA]: DatasetGroups,
  [dataB, groupsB]: DatasetGroups,
  rules: readonly Rule[],
): { group: string | undefined; sides: DatasetGroups[] }[] {
  const [inA, inB] = [
    new Map(groupsA.map((at) => [dataA.names[at], at])),
    new Map(groupsB.map((at) => [dataB.names[at], at])),
  ];
  const pairs = [...new Set([...inA.keys(), ...inB.keys()])].flatMap((group) => {
    const [a, b] = [inA.get(group), inB.get(group)];
    if (a !== undefined && b !== undefined)
      return [
        {
          group,
          sides: [
            [dataA, [a]],
            [dataB, [b]],
          ] satisfies DatasetGroups[],
        },
      ];
    const { count } = a === undefined ? dataB.groups.union([b as number]) : dataA.groups.union([a]);
    judgeLoneGroup(group, a === undefined ? count : -count, rules);
    return [];
  });
  if (pairs.length === 0) throw new Failure('data', 'no group is in both files.');
  return pairs;
}

export async function compare(pathA: string, pathB: string, given: CompareOptions): Promise<void> {
  inputPaths([pathA, pathB]);
  const { failIf: rules = [] } = given;
  const flag = given.measureNoise ? '--measure-noise' : given.confidence && '--confidence';
  const unsure = flag && rules.find(({ limits }) => limits.some(({ figure }) => /^(min|max|p0|p100)$/.test(figure)));
  if (unsure)
    throw new Failure(
      'usage',
      `An extreme has no confidence interval, so ${show(unsure.text)} does not go with ${flag}.`,
    );
  const percentiles = [
    ...new Set([
      ...given.percentiles,
      ...rules.flatMap(({ limits }) => limits.flatMap(({ percent }) => percent ?? [])),
    ]),
  ].sort((a, b) => a - b);
  const options = { ...given, percentiles, isForGate: rules.length > 0 };
  const a = await readValues([pathA], options);
  const b = await readValues([pathB], options, a[0].unit);
  const pairs = options.by === undefined ? [{ group: undefined, sides: [a, b] }] : pairsOf(a, b, rules);
  const measure = options.measureNoise ? noiseMeasurer(percentiles, options.confidence ?? 95, pairs.length) : undefined;
  const only = pairs.length === 1 ? comparePair(pairs[0].sides, options, measure) : undefined;
  const resultOf = ({ group, sides }: (typeof pairs)[number]) => ({
    group,
    ...(only ?? comparePair(sides, options, measure)),
  });

  // Before any output, so that a reader who closes the pipe early cannot make a failed gate pass. Many results would
  // not fit in memory.
  for (const pair of rules.length > 0 ? pairs : []) {
    const { group, failed, withinNoise, unjudged } = resultOf(pair);
    const place = group === undefined ? '' : ` in ${JSON.stringify(group)}`;
    if (failed.length > 0) process.exitCode = EXIT.gate;
    for (const rule of failed) note(`Failed: ${rule}${place}.`);
    if (unjudged.length > 0) process.exitCode ??= EXIT.unjudged;
    for (const rule of unjudged) note(`Past its limit, with too few values to tell that from noise: ${rule}${place}.`);
    for (const rule of withinNoise) note(`Not failed, since it could be noise: ${rule}${place}.`);
  }
  if (options.json) return options.by === undefined ? printJSON(resultOf(pairs[0])) : printJSONList(pairs, resultOf);
  for (const [index, pair] of pairs.entries()) {
    const title = pair.group === undefined ? [] : [styled('bold', printable(pair.group))];
    print([...(index > 0 ? [''] : []), ...title, ...describe(resultOf(pair))]);
  }
  print(columnInWords(columnOf(a[0], b[0])));
}
