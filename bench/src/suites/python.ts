import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Exact } from '@ogive/testing';
import { table, target } from '../report.js';
import { median } from '../timing.js';
import { latencies } from '../workload.js';

/** For each task: the milliseconds of each round, and the answer. */
interface Timed {
  readonly turns: number[][];
  readonly p99s: number[];
  readonly bytes: number;
}

const GOALS = { 'a NumPy array': 10, 'one call each': 1.5, "merging 500 digests' bytes": 3 };

export function pythonSuite(): void {
  const values = Float64Array.from(latencies(1e6));
  const truth = new Exact(values).quantile(0.99);
  const [python, program] = ['../../../target/python-venv/bin/python', '../../python/peers.py'].map((path) =>
    fileURLToPath(new URL(path, import.meta.url)),
  );
  const results: Record<string, Timed> = JSON.parse(
    execFileSync(python, [program], { input: values, encoding: 'utf8' }),
  );
  const errorOf = (p99: number): number => 100 * Math.abs(p99 / truth - 1);
  table(
    'The Python package beside other t-digests, 1e6 values',
    ['', ...Object.keys(GOALS).map((task) => `${task}, ms`), 'bytes', 'error of p99, %', 'merged, %'],
    Object.entries(results).map(([name, { turns, p99s, bytes }]) => [
      name,
      ...turns.map(median),
      bytes,
      errorOf(p99s[0]),
      errorOf(p99s[2]),
    ]),
  );
  const { ogive, ...peers } = results;
  for (const [place, [task, least]] of Object.entries(GOALS).entries()) {
    const speedups = Object.values(peers).map(({ turns }) =>
      median(turns[place].map((time, round) => time / ogive.turns[place][round])),
    );
    target(`${task} against the faster peer`, Math.min(...speedups), 'at least', least);
  }
}
