// `--fail-if`
import { InvalidArgumentError } from 'commander';

/** A limit on a figure's change from A to B. */
export interface RuleLimit {
  readonly figure: string;
  readonly percent: number | undefined;
  readonly sign: 1 | -1;
  readonly amount: number;
  readonly isRelative: boolean;
}

/** It fails the comparison when all of its limits are passed. */
export interface Rule {
  readonly text: string;
  readonly limits: readonly RuleLimit[];
}

/** From the mildest. A rule's outcome is the mildest of its limits'. */
const OUTCOMES = ['passed', 'withinNoise', 'unjudged', 'failed'] as const;
export type RuleOutcome = (typeof OUTCOMES)[number];

export function parseRule(text: string, earlier: readonly Rule[] = []): Rule[] {
  return [...earlier, { text, limits: text.replace(/\s/g, '').split(/and/i).map(parseLimit) }];
}

function parseLimit(text: string): RuleLimit {
  const match = /^(?:p(\d+(?:\.\d+)?)|(mean|min|max|count))([<>])([+-]?\d+(?:\.\d+)?)(%?)$/i.exec(text);
  if (!match || Number(match[1]) > 100) {
    throw new InvalidArgumentError(
      "A rule is a figure and a limit on its change, such as 'p99>10%', 'mean>25' or 'count<-5%', or several joined by 'and'. Quote it, or the shell takes > as a redirection.",
    );
  }
  const percent = match[1] === undefined ? undefined : Number(match[1]);
  const figure = match[2]?.toLowerCase() ?? `p${percent}`;
  return { figure, percent, sign: match[3] === '>' ? 1 : -1, amount: Number(match[4]), isRelative: match[5] === '%' };
}

/** Rounding must not fail a change of exactly the limit. */
export function isPast({ sign, amount }: RuleLimit, change: number): boolean {
  return sign * (Number(change.toPrecision(12)) - amount) > 0;
}

/** The texts of the `rules` that have the `wanted` outcome. */
export function rulesWith(
  wanted: RuleOutcome,
  rules: readonly Rule[],
  outcomeOf: (limit: RuleLimit) => RuleOutcome,
): string[] {
  return rules
    .filter(({ limits }) => OUTCOMES.find((outcome) => limits.some((limit) => outcomeOf(limit) === outcome)) === wanted)
    .map(({ text }) => text);
}
