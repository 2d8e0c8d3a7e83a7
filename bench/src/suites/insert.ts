import { Exact } from '@ogive/testing';
import { ALL, type Contender } from '../contenders.js';
import { table, target, times } from '../report.js';
import { type Entrant, interleave } from '../timing.js';
import { filled, finish, inputFor, latencies, PROBES } from '../workload.js';

const LENGTH = 1e6;

export function insertSuite(): void {
  const values = latencies(LENGTH);
  const exact = new Exact(values);
  const entrant = (contender: Contender, method: 'insertEach' | 'insertBulk', name: string): Entrant => {
    const input = inputFor(contender, values);
    return {
      name,
      prepare: () => () => {
        const instance = contender.create(LENGTH);
        instance[method]?.(input);
        return finish(instance);
      },
    };
  };
  const bulk = ALL.filter((contender) => contender.create(0).insertBulk);
  const timings = interleave([
    ...ALL.map((contender) => entrant(contender, 'insertEach', contender.name)),
    ...bulk.map((contender) => entrant(contender, 'insertBulk', `bulk ${contender.name}`)),
  ]);

  const rows = ALL.map((contender) => {
    const { name } = contender;
    const instance = filled(contender, values);
    return [
      name,
      timings.median(name) / LENGTH,
      times(timings.speedup(name, 'npm tdigest')),
      times(timings.speedup(name, 'sketches-js')),
      bulk.includes(contender) ? timings.median(`bulk ${name}`) / LENGTH : undefined,
      1e6 * PROBES.reduce((sum, q) => sum + exact.rankError(q, instance.quantile(q)), 0),
      100 * Math.abs(instance.quantile(0.99) / exact.quantile(0.99) - 1),
      instance.serialize?.().length,
    ];
  });
  const header = [
    '',
    'ns a call',
    'vs npm tdigest',
    'vs sketches-js',
    'bulk, ns',
    'rank error, ppm',
    'p99 error, %',
    'bytes',
  ];
  table('Insert 1e6 lognormal values, then query', header, rows);

  target('TDigest insert against npm tdigest', timings.speedup('TDigest', 'npm tdigest'), 'at least', 10);
  target('TDigest insert against sketches-js', timings.speedup('TDigest', 'sketches-js'), 'at least', 1);
}
