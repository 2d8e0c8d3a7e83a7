import { execFileSync } from 'node:child_process';
import { Exact } from '@ogive/testing';
import { table, target } from '../report.js';
import { median } from '../timing.js';
import { latencies } from '../workload.js';

const LENGTH = 1e6;

interface Timed {
  readonly name: string;
  readonly turns: number[];
  readonly p99: number;
}

export function crateSuite(): void {
  const values = Float64Array.from(latencies(LENGTH));
  const truth = new Exact(values).quantile(0.99);
  const command = ['run', '--quiet', '--locked', '--profile', 'bench', '--package', 'ogive-bench'];
  const lines = execFileSync('cargo', command, { input: values, encoding: 'utf8' }).trim().split('\n');
  const all = lines.map((line): Timed => JSON.parse(line));
  table(
    'The crate beside other crates, 1e6 values',
    ['', 'ns a value', 'error of p99, %'],
    all.map(({ name, turns, p99 }) => [name, median(turns) / LENGTH, 100 * Math.abs(p99 / truth - 1)]),
  );
  const turnsOf = (wanted: string): number[] => all.find(({ name }) => name === wanted)?.turns ?? [];
  for (const [ours, theirs, least] of [
    ['ogive t-digest', 'tdigest', 5],
    ['ogive histogram', 'sketches-ddsketch', 2],
  ] as const) {
    target(
      `${ours} against ${theirs}`,
      median(turnsOf(theirs).map((time, turn) => time / turnsOf(ours)[turn])),
      'at least',
      least,
    );
  }
}
