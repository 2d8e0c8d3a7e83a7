// `--fail-if`
import { InvalidArgumentError } from 'commander';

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

/** Rounding must not fail a change of exactly the limit. */
export function isPast({ sign, limit }: Rule, change: number): boolean {
  return sign * (Number(change.toPrecision(12)) - limit) > 0;
}
