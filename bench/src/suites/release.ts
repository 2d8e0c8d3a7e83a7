// This build beside the last release, where it must not have become slower or larger.
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { builtRelease, RELEASES, split } from '@ogive/testing';
import * as ogive from 'ogive';
import { gzippedKilobytes } from '../bundle.js';
import { kindsOf } from '../kinds.js';
import { bytesEach } from '../memory.js';
import { READ_PATTERNS, type ReadPattern } from '../read-patterns.js';
import { table, target, times } from '../report.js';
import { interleave, ownCopy } from '../timing.js';
import { latencies } from '../workload.js';

type Library = typeof ogive;
/** Gives the work to time, for one kind of sketch in one library. */
type Task = (create: () => ogive.AnyQuantileSketch, library: Library) => () => unknown;

const ALLOWANCE = 1.03;

function patternTask(pattern: ReadPattern, length: number): Task {
  const values = latencies(length);
  return (create) => {
    const loop = ownCopy(pattern);
    return () => loop(create(), values);
  };
}

const insertAll: ReadPattern = (sketch, values) => {
  for (let index = 0; index < values.length; index++) sketch.insert(values[index]);
  return sketch.quantile(0.99);
};

function shardsOf(create: () => ogive.AnyQuantileSketch): ogive.AnyQuantileSketch[] {
  return split(latencies(1e6), 500).map((part) => {
    const sketch = create();
    sketch.insertMany(part);
    return sketch.flush();
  });
}

function tasks(): Record<string, Task> {
  // The release takes up to 50 µs for a close read, so those patterns get fewer values.
  const reads = Object.entries(READ_PATTERNS).map(([title, pattern]): [string, Task] => [
    title,
    patternTask(pattern, title.endsWith('1,000') ? 300_000 : 10_000),
  ]);
  return {
    '`insert`': patternTask(insertAll, 1e6),
    '`mergeAll(bytes)`': (create, library) => {
      const payloads = shardsOf(create).map((sketch) => sketch.toBytes());
      return () => library.mergeAll<ogive.AnyQuantileSketch>(payloads).quantile(0.99);
    },
    '`toBytes`': (create) => {
      const sketches = shardsOf(create);
      return () => sketches.map((sketch) => sketch.toBytes());
    },
    ...Object.fromEntries(reads),
  };
}

function compareSpeed(released: Library): void {
  const kinds = Object.keys(kindsOf(ogive));
  const rows = Object.entries(tasks()).map(([title, task]) => {
    const speedups = kinds.map((kind) => {
      const entrants = Object.entries({ now: ogive, released }).map(([name, library]) => {
        const work = task(kindsOf(library)[kind], library);
        return { name, prepare: () => work };
      });
      return interleave(entrants, 25, 5).speedup('now', 'released');
    });
    return { title, speedups };
  });
  table(
    'Speed against the last release',
    ['', ...kinds],
    rows.map(({ title, speedups }) => [title, ...speedups.map(times)]),
  );
  for (const { title, speedups } of rows) {
    target(`${title} of the slowest kind against the release`, Math.min(...speedups), 'at least', 1 / ALLOWANCE);
  }
}

function compareSize(released: Library, releasedEntry: string): void {
  const values = latencies(20);
  const quietBytes = ({ TDigest }: Library): number =>
    bytesEach(() => {
      const digest = new TDigest();
      for (const value of values) digest.insert(value);
      return digest;
    });
  const rows: [title: string, now: number, released: number][] = [
    ['bytes of a t-digest of 20 values', quietBytes(ogive), quietBytes(released)],
    [
      'kB of the bundle',
      gzippedKilobytes('TDigest', fileURLToPath(import.meta.resolve('ogive'))),
      gzippedKilobytes('TDigest', releasedEntry),
    ],
  ];
  table('Size beside the last release', ['', 'now', 'released'], rows);
  for (const [title, now, before] of rows) target(`${title} over the release's`, now / before, 'at most', ALLOWANCE);
}

export async function releaseSuite(): Promise<void> {
  const entry = join(builtRelease(RELEASES[RELEASES.length - 1]), 'dist/index.js');
  const released: Library = await import(pathToFileURL(entry).href);
  compareSpeed(released);
  compareSize(released, entry);
}
