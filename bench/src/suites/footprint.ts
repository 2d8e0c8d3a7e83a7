import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { DDSketch } from '@datadog/sketches-js';
import { TDigest } from 'ogive';
import { TDigest as NpmTDigest } from 'tdigest';
import { gzippedKilobytes } from '../bundle.js';
import { type Contender, type Instance, OURS } from '../contenders.js';
import { bytesEach, liveBytes } from '../memory.js';
import { table, target, times } from '../report.js';
import { interleave, median } from '../timing.js';
import { latencies } from '../workload.js';

const here = fileURLToPath(new URL('.', import.meta.url));

export function memorySuite(): void {
  const values = latencies(20);
  const fill = <S>(sketch: S, insert: (sketch: S, value: number) => void): S => {
    for (const value of values) insert(sketch, value);
    return sketch;
  };
  const ours = (): TDigest => fill(new TDigest(), (digest, value) => digest.insert(value));
  const queried = (): TDigest => {
    const digest = ours();
    digest.quantile(0.5);
    return digest;
  };
  const rows: [string, number, number?][] = [
    ['TDigest', bytesEach(ours), ours().memoryUsage],
    ['TDigest, after a query', bytesEach(queried), queried().memoryUsage],
    ['npm tdigest', bytesEach(() => fill(new NpmTDigest(), (digest, value) => digest.push(value)))],
    ['sketches-js', bytesEach(() => fill(new DDSketch(), (sketch, value) => sketch.accept(value)))],
  ];
  table(
    'Memory of a sketch that holds 20 values',
    ['', 'bytes measured', 'memoryUsage'],
    rows.map(([a, b, c]) => [a, b, c]),
  );
  target('memory of a t-digest of 20 values', Math.max(rows[0][1], rows[1][1]), 'at most', 730, ' bytes');
}

/**
 * Every length reads the same 1e6 values over and over, and they take turns. A longer input would time the
 * memory bus, and a full collection between them would have V8 discard the optimized loop.
 */
export function scaleSuite(): void {
  const values = latencies(1e6);
  const repeats = [1, 10, 100];
  const streamOf = (contender: Contender, count: number): Instance => {
    const instance = contender.create(0);
    for (let repeat = 0; repeat < count; repeat++) instance.insertEach(values);
    instance.quantile(0.99);
    return instance;
  };
  const timings = OURS.map((contender) =>
    interleave(
      // As many values at each length, so that all see the same drift.
      repeats.map((count) => ({
        name: String(count),
        prepare: () => () => Array.from({ length: 100 / count }, () => streamOf(contender, count).quantile(0.5)),
      })),
      3,
      0,
    ),
  );
  const slowdowns = timings.map((timing) => ['10', '100'].map((name) => timing.speedup('1', name)));
  const rows = OURS.map((contender, row) => {
    const held = [streamOf(contender, 100)];
    const bytes = held[0].serialize?.().length;
    // What dropping the sketch frees, since the compiler's own allocations blur what filling it takes.
    const before = liveBytes();
    held.pop();
    return [
      contender.name,
      timings[row].median('1') / 1e8,
      ...slowdowns[row].map(times),
      (before - liveBytes()) / 1000,
      bytes,
    ];
  });
  table('Long streams', ['', '1e6: ns a call', '1e7, over that', '1e8, over that', '1e8: kB held', 'bytes'], rows);
  target('time a value in a long stream', Math.max(...slowdowns.flat()), 'at most', 1.3);
}

export function bundleSuite(): void {
  const firstAnswer = ([name, from, insert, query]: string[]): number => {
    const code = `const { ${name} } = await import('${from}'); const s = new ${name}(); s.${insert}(1); s.${query}(0.5)`;
    const script = `await import('node:fs'); const start = performance.now(); ${code}; console.log(performance.now() - start);`;
    return Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: here }));
  };
  const libraries = [
    ['TDigest', 'ogive', 'insert', 'quantile'],
    ['TDigest', 'tdigest', 'push', 'percentile'],
    ['DDSketch', '@datadog/sketches-js', 'accept', 'getValueAtQuantile'],
  ];
  const rounds = Array.from({ length: 21 }, () => libraries.map(firstAnswer));
  const rows = libraries.map(([name, from], index) => [
    from,
    gzippedKilobytes(name, from),
    median(rounds.map((round) => round[index])),
  ]);
  table(
    'Loading one class',
    ['', 'kB, minified and gzipped', 'ms from import to first answer'],
    [
      ...rows,
      ['ogive/slim, without the binary', gzippedKilobytes('TDigest', 'ogive/slim'), undefined],
      ['ogive/beacon', gzippedKilobytes('Beacon', 'ogive/beacon'), undefined],
    ],
  );
  target('bundle of the beacon', gzippedKilobytes('Beacon', 'ogive/beacon'), 'at most', 5, ' kB');
  target('bundle of TDigest with its WASM', gzippedKilobytes('TDigest', 'ogive'), 'at most', 70, ' kB');
  target(
    'import to first answer, over sketches-js',
    median(rounds.map(([ours, , theirs]) => ours / theirs)),
    'at most',
    1.2,
  );
}
