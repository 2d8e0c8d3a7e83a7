import { seeded } from '@ogive/testing';
import { aggregate } from 'ogive/aggs';
import { table, target, times } from '../report.js';
import { interleave } from '../timing.js';
import { latencies } from '../workload.js';

const LENGTH = 1e6;
const PERCENTS = [1, 5, 25, 50, 75, 95, 99];

type Doc = { route: string; ms: number };

function byHand(docs: Doc[], sort: (values: number[]) => number[] | Float64Array): unknown {
  const groups = new Map<string, number[]>();
  for (const { route, ms } of docs) {
    const group = groups.get(route);
    if (group) group.push(ms);
    else groups.set(route, [ms]);
  }
  return Array.from(groups, ([key, values]) => {
    const sum = values.reduce((total, value) => total + value);
    const sorted = sort(values);
    const percentiles = PERCENTS.map((percent) => sorted[Math.floor((percent / 100) * sorted.length)]);
    return { key, count: sorted.length, sum, min: sorted[0], max: sorted[sorted.length - 1], percentiles };
  });
}

export function aggsSuite(): void {
  const random = seeded(1);
  const routes = Array.from({ length: 20 }, (_, route) => `/route/${route}`);
  const docs = Array.from(
    latencies(LENGTH),
    (ms): Doc => ({ route: routes[Math.floor(random() * routes.length)], ms }),
  );
  const aggs = { percentiles: { percentiles: { field: 'ms' } }, stats: { stats: { field: 'ms' } } };
  const works: Record<string, () => unknown> = {
    aggregate: () => aggregate(docs, { routes: { terms: { field: 'route', size: 20 }, aggs } }),
    'arrays, sorted': () => byHand(docs, (values) => values.sort((a, b) => a - b)),
    'arrays, sorted as Float64Array': () => byHand(docs, (values) => new Float64Array(values).sort()),
  };
  const timings = interleave(Object.entries(works).map(([name, work]) => ({ name, prepare: () => work })));
  table(
    'Terms, percentiles and stats of 1e6 objects in 20 groups',
    ['', 'ns an object', 'vs arrays, sorted'],
    Object.keys(works).map((name) => [
      name,
      timings.median(name) / LENGTH,
      times(timings.speedup(name, 'arrays, sorted')),
    ]),
  );
  target('aggregate against grouping and sorting', timings.speedup('aggregate', 'arrays, sorted'), 'at least', 3);
}
