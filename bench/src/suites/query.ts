import { ALL, OURS } from '../contenders.js';
import { table, target, times } from '../report.js';
import { interleave } from '../timing.js';
import { filled, latencies } from '../workload.js';

const QUERIES = 9900;

export function querySuite(): void {
  const values = latencies(1e5);
  const timings = interleave(
    ALL.map((contender) => {
      const instance = filled(contender, values);
      const work = (): number => {
        let sum = 0;
        for (let query = 0; query < QUERIES; query++) sum += instance.quantile(((query % 99) + 1) / 100);
        return sum;
      };
      return { name: contender.name, prepare: () => work };
    }),
  );
  table(
    'Query one quantile of 1e5 values',
    ['', 'µs a query', 'vs npm tdigest'],
    ALL.map(({ name }) => [name, timings.median(name) / QUERIES / 1000, times(timings.speedup(name, 'npm tdigest'))]),
  );
  const slowest = Math.min(...OURS.map(({ name }) => timings.speedup(name, 'npm tdigest')));
  target('a repeated query of the slowest kind, against npm tdigest', slowest, 'at least', 1.5);
}
