import {
  DISTRIBUTIONS,
  type DistributionName,
  Exact,
  normal,
  ORDERS,
  PERCENTILES,
  type Random,
  sample,
  split,
} from '@ogive/testing';
import { mergeAll, TDigest } from 'ogive';
import { table, target } from '../report.js';
import { digestOf, latencies, summedError } from '../workload.js';

const SEEDS = 10;

/** The worst rank error over the percentiles, in percent. */
function worstError(digest: TDigest, exact: Exact): number {
  return (
    100 * Math.max(...digest.quantiles(PERCENTILES).map((answer, index) => exact.rankError(PERCENTILES[index], answer)))
  );
}

const BUILDS: Record<string, (values: Float64Array) => TDigest> = {
  stream: digestOf,
  '1,000 merged at once': (values) => mergeAll(split(values, 1000).map(digestOf)),
  '1,000 merged in turn': (values) =>
    split(values, 1000).reduce((all, part) => all.merge(digestOf(part)), new TDigest()),
  sorted: (values) => digestOf(ORDERS.sorted(values)),
  'zooming in': (values) => digestOf(ORDERS['zooming in'](values)),
};

const TIES: Record<string, (random: Random) => number> = {
  'integers, median 5': (random) => Math.round(5 * Math.exp(normal(random))),
  'integers, median 300': (random) => Math.round(300 * Math.exp(0.3 * normal(random))),
  'integers, even on 1..250': (random) => Math.ceil(250 * random()),
  'integers, Zipf': (random) => Math.floor(random() ** -1.2),
  'integers, tens': (random) => 10 * DISTRIBUTIONS['heavy ties'](random),
  'integers, half zeros': (random) => (random() < 0.5 ? 0 : DISTRIBUTIONS['heavy ties'](random)),
};

export function accuracySuite(): void {
  const runs = Array.from({ length: SEEDS }, (_, seed) => {
    const values = latencies(1e6, seed + 1);
    const digest = digestOf(values);
    return { ppm: summedError(new Exact(values), (q) => digest.quantile(q)), bytes: digest.toBytes().length };
  });

  const errors = (draw: DistributionName | ((random: Random) => number)): number[] => {
    const values = sample(draw, 1e6);
    const exact = new Exact(values);
    return Object.values(BUILDS).map((build) => worstError(build(values), exact));
  };
  const names = (Object.keys(DISTRIBUTIONS) as DistributionName[]).filter((name) => name !== 'constant');
  const rows = [
    ...names.map((name) => ({ name, errors: errors(name) })),
    ...Object.entries(TIES).map(([name, draw]) => ({ name, errors: errors(draw) })),
  ];
  table(
    'TDigest: the worst rank error at any percentile of 1e6 values, in %',
    ['', ...Object.keys(BUILDS)],
    rows.map(({ name, errors }) => [name, ...errors]),
  );

  const ties = rows.filter(({ name }) => /integers|ties/.test(name)).flatMap((row) => row.errors);
  target(
    'TDigest rank errors summed, mean of 10 seeds',
    runs.reduce((sum, { ppm }) => sum + ppm, 0) / SEEDS,
    'at most',
    200,
    ' ppm',
  );
  target(
    'TDigest bytes for that, most of 10 seeds',
    Math.max(...runs.map(({ bytes }) => bytes)),
    'at most',
    2048,
    ' bytes',
  );
  target('TDigest rank error on tied integers', Math.max(...ties), 'at most', 0.118, '%');
  const hard = rows.find(({ name }) => name === 'hard for t-digests')?.errors ?? [];
  target('TDigest rank error on the hard case, as one stream', hard[0], 'at most', 0.0619, '%');
}
