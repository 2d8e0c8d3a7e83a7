// `--measure-noise`: the server's test of a change, with runs of rows as its blocks of time.
import { ChangeTest, type TimedSample, type Verdict } from '@ogive/stats';
import { shareOf } from '../figures.js';
import { shown } from '../output/terminal.js';

/** A percentile's verdict, as `--json` has it. */
export interface MeasuredNoise {
  readonly significant: boolean;
  /** The percentile whose change is beyond noise, which may be a lower one, and that change as a percentage. */
  readonly judgedAt?: string;
  readonly percent?: number;
  readonly lacks?: Verdict['lacks'];
  /** Of the percentile's own change, as percentages. */
  readonly interval: readonly number[];
}

/** The mean has no verdict of its own. It takes this percentile's, which covers the median and the tail. */
export const PERCENTILE_FOR_MEAN = 99;

/** Gives the verdicts of two samples, by names such as `p99`. All `groups` share the chance of a false alarm. */
export function noiseMeasurer(
  percentiles: readonly number[],
  confidence: number,
  groups: number,
): (a: TimedSample, b: TimedSample) => Record<string, MeasuredNoise> {
  const tests = [...new Set([...percentiles, PERCENTILE_FOR_MEAN])].map(
    (percent) => [`p${percent}`, new ChangeTest(shareOf(percent), (1 - confidence / 100) / groups)] as const,
  );
  return (a, b) => Object.fromEntries(tests.map(([name, test]) => [name, noiseOf(test.verdict(a, b))]));
}

function noiseOf({ asked, finding, lacks }: Verdict): MeasuredNoise {
  const interval = asked.interval.map((end) => 100 * end);
  if (!finding || lacks) return { significant: false, lacks, interval };
  return { significant: true, judgedAt: `p${shown(100 * finding.q)}`, percent: 100 * finding.change, interval };
}

export function verdictInWords(noise: Record<string, MeasuredNoise>): string {
  const verdicts = Object.values(noise);
  const changed = [...new Set(verdicts.flatMap(({ judgedAt }) => judgedAt ?? []))];
  if (changed.length > 0) return `Beyond the noise between runs of rows: the change in ${changed.join(', ')}.`;
  if (verdicts.some(({ lacks }) => !lacks)) return 'No change is beyond the noise between runs of rows.';
  return verdicts.every(({ lacks }) => lacks === 'values')
    ? 'There are too few values to tell a change from noise.'
    : 'There are too few independent runs of rows to tell a change from noise. A stored sketch has none.';
}
