import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { DDSketch } from '@datadog/sketches-js';
import { buildSync } from 'esbuild';
import { TDigest } from 'ogive';
import { TDigest as NpmTDigest } from 'tdigest';
import { OURS } from '../contenders.js';
import { table, target } from '../report.js';
import { median } from '../timing.js';
import { latencies } from '../workload.js';

const here = fileURLToPath(new URL('.', import.meta.url));

/** The heap and all buffers, WebAssembly memory included. */
function liveBytes(): number {
  // Buffers are released in the collection after the one that finds them dead.
  for (let pass = 0; pass < 3; pass++) globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

function bytesEach(create: () => unknown): number {
  const all: unknown[] = Array.from({ length: 50_000 }, () => undefined);
  create();
  const before = liveBytes();
  for (let index = 0; index < all.length; index++) all[index] = create();
  return (liveBytes() - before) / all.length;
}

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

export function scaleSuite(): void {
  const values = latencies(1e7);
  const rows = OURS.map((contender) => {
    contender.create(0).insertEach(values.subarray(0, 1e6));
    const cells = [1, 10].flatMap((repeats) => {
      const held = [contender.create(0)];
      const start = performance.now();
      for (let repeat = 0; repeat < repeats; repeat++) held[0].insertEach(values);
      held[0].quantile(0.99);
      const nanoseconds = ((performance.now() - start) * 1e6) / (repeats * values.length);
      const bytes = held[0].serialize?.().length;
      // What dropping the sketch frees, since the compiler's own allocations blur what filling it takes.
      const before = liveBytes();
      held.pop();
      return [nanoseconds, (before - liveBytes()) / 1000, bytes];
    });
    return [contender.name, ...cells];
  });
  const header = ['1e7', '1e8'].flatMap((count) => [`${count}: ns a call`, 'kB held', 'bytes']);
  table('Long streams (1e8 is the 1e7 values ten times over)', ['', ...header], rows);
}

export function bundleSuite(): void {
  const gzipped = (name: string, from: string): number => {
    const stdin = { contents: `import { ${name} } from '${from}'; globalThis.kept = ${name};`, resolveDir: here };
    const { outputFiles } = buildSync({
      stdin,
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      logLevel: 'error',
    });
    return gzipSync(outputFiles[0].contents).length / 1000;
  };
  const firstAnswer = (code: string): number => {
    const script = `await import('node:fs'); const start = performance.now(); ${code}; console.log(performance.now() - start);`;
    const once = (): number =>
      Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: here }));
    return median(Array.from({ length: 11 }, once));
  };
  const rows = [
    ['TDigest', 'ogive', 'insert', 'quantile'],
    ['TDigest', 'tdigest', 'push', 'percentile'],
    ['DDSketch', '@datadog/sketches-js', 'accept', 'getValueAtQuantile'],
  ].map(([name, from, insert, query]) => [
    from,
    gzipped(name, from),
    firstAnswer(
      `const { ${name} } = await import('${from}'); const s = new ${name}(); s.${insert}(1); s.${query}(0.5)`,
    ),
  ]);
  table(
    'Loading one class',
    ['', 'kB, minified and gzipped', 'ms from import to first answer'],
    [...rows, ['ogive/slim, without the binary', gzipped('TDigest', 'ogive/slim'), undefined]],
  );
  target('bundle of TDigest with its WASM', gzipped('TDigest', 'ogive'), 'at most', 65, ' kB');
}
