import type { AnyQuantileSketch } from '@ogive/core';
import { welchTest } from '@ogive/stats';
import { InvalidArgumentError } from 'commander';
import { EXIT, Failure } from '../failure.js';
import { inputPaths } from '../input/open.js';
import { note, print, printable, printJSON, shown, styled, table } from '../output/terminal.js';
import { type PercentileOptions, percentilesOf, readValues } from './summary.js';

/** A change from A to B that fails the comparison. */
export interface Rule {
  readonly text: string;
  readonly figure: string;
  readonly percent: number | undefined;
  readonly sign: 1 | -1;
  readonly limit: number;
  readonly isRelative: boolean;
}

export function parseRule(text: string, earlier: readonly Rule[] = []): Rule[] {
  const match = /^(?:p(\d+(?:\.\d+)?)|(mean|min|max|count))([<>])([+-]?\d+(?:\.\d+)?)(%?)$/i.exec(
    text.replace(/\s/g, ''),
  );
  if (!match || Number(match[1]) > 100) {
    throw new InvalidArgumentError(
      "A rule is a figure and a limit on its change, such as 'p99>10%', 'mean>25' or 'count<-5%'. Quote it, or the shell takes > as a redirection.",
    );
  }
  const percent = match[1] === undefined ? undefined : Number(match[1]);
  const figure = match[2]?.toLowerCase() ?? `p${percent}`;
  return [
    ...earlier,
    { text, figure, percent, sign: match[3] === '>' ? 1 : -1, limit: Number(match[4]), isRelative: match[5] === '%' },
  ];
}

function comparePair(a: AnyQuantileSketch, b: AnyQuantileSketch, options: PercentileOptions, rules: readonly Rule[]) {
  const [before, after] = [a, b].map((sketch): Record<string, number> => {
    const { count, mean, min, max } = sketch;
    return { count, mean, min, ...percentilesOf(sketch, options), max };
  });
  const changes = Object.keys(before).map((figure) => {
    const change = after[figure] - before[figure];
    return [
      figure,
      { a: before[figure], b: after[figure], change, percent: change && (100 * change) / Math.abs(before[figure]) },
    ] as const;
  });
  const figures = Object.fromEntries(changes);
  // Rounding must not fail a change of exactly the limit.
  const isPast = ({ figure, sign, limit, isRelative }: Rule): boolean =>
    sign * (Number(figures[figure][isRelative ? 'percent' : 'change'].toPrecision(12)) - limit) > 0;
  return {
    figures,
    welch: a.count >= 2 && b.count >= 2 ? welchTest(a, b) : null,
    failed: rules.filter(isPast).map(({ text }) => text),
  };
}

function describe({ figures, welch }: ReturnType<typeof comparePair>): string[] {
  const signed = (number: number, digits: number): string => (number > 0 ? '+' : '') + shown(number, digits);
  const rows = Object.entries(figures).map(([name, { a, b, change, percent }]) => [
    name,
    shown(a),
    shown(b),
    signed(change, 4),
    `${signed(percent, 3)}%`,
  ]);
  const test = welch
    ? `t = ${shown(welch.t, 4)}, df = ${shown(welch.degreesOfFreedom, 4)}, p = ${shown(welch.pValue, 3)}`
    : 'too few values';
  return [...table([['', 'A', 'B', 'change', ''], ...rows]), `Welch's test of the means: ${test}`];
}

export async function compare(
  pathA: string,
  pathB: string,
  given: PercentileOptions & { failIf?: readonly Rule[] },
): Promise<void> {
  inputPaths([pathA, pathB]);
  const { failIf: rules = [] } = given;
  const percentiles = [...new Set([...given.percentiles, ...rules.flatMap(({ percent }) => percent ?? [])])].sort(
    (a, b) => a - b,
  );
  const options = { ...given, percentiles };
  const [[dataA, allA], [dataB, allB]] = [await readValues([pathA], options), await readValues([pathB], options)];

  let results = [{ group: undefined as string | undefined, ...comparePair(allA, allB, options, rules) }];
  if (options.by !== undefined) {
    const [groupsA, groupsB] = [dataA, dataB].map(
      (data) => new Map(data.sorted().filter(([, sketch]) => sketch.count > 0)),
    );
    results = [...new Set([...groupsA.keys(), ...groupsB.keys()])].flatMap((group) => {
      const [a, b] = [groupsA.get(group), groupsB.get(group)];
      if (!a || !b) note(`The group ${JSON.stringify(group)} is only in ${a ? 'A' : 'B'}, and is not compared.`);
      return a && b ? [{ group, ...comparePair(a, b, options, rules) }] : [];
    });
    if (results.length === 0) throw new Failure('data', 'no group is in both files.');
  }

  // Before any output, so that a reader who closes the pipe early cannot make a failed gate pass.
  if (results.some(({ failed }) => failed.length > 0)) process.exitCode = EXIT.gate;
  if (options.json) {
    printJSON(options.by === undefined ? results[0] : results);
  } else {
    print(
      results
        .flatMap((result) => [
          '',
          ...(result.group === undefined ? [] : [styled('bold', printable(result.group))]),
          ...describe(result),
        ])
        .slice(1),
    );
  }
  for (const { group, failed } of results) {
    for (const rule of failed) note(`Failed: ${rule}${group === undefined ? '' : ` in ${JSON.stringify(group)}`}.`);
  }
}
