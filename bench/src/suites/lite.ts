// LiteDigest beside the other sketches that a page could carry.
import { Exact, LATENCY_SHAPES, type LatencyShape, latencyStream } from '@ogive/testing';
import { type AnyQuantileSketch, mergeAll } from 'ogive';
import { LiteDigest } from 'ogive/lite';
import { gzippedKilobytes } from '../bundle.js';
import { ALL, type Contender, tdigest } from '../contenders.js';
import { table, target, times } from '../report.js';
import { interleave } from '../timing.js';
import { filled, finish, inputFor, latencies } from '../workload.js';

const PAGES = 50;
const VALUES_A_PAGE = 1800;
const QUANTILES = [0.5, 0.75, 0.9, 0.95, 0.99, 0.999];

const lite: Contender = {
  name: 'LiteDigest',
  create() {
    const digest = new LiteDigest();
    return {
      insertEach(values) {
        for (let index = 0; index < values.length; index++) digest.insert(values[index]);
      },
      quantile: (q) => digest.quantile(q),
      serialize: () => digest.toBytes(),
    };
  },
};

/** By contender: what a page imports to insert values and write their bytes. */
const IMPORTS: Record<string, [names: string, from: string]> = {
  LiteDigest: ['LiteDigest', 'ogive/lite'],
  'sketches-js': ['DDSketch', '@datadog/sketches-js'],
  'npm tdigest': ['TDigest', 'tdigest'],
  'hdr-histogram-js': ['build, encodeIntoCompressedBase64', 'hdr-histogram-js'],
};

/** Frames at 60 Hz by a clock of 0.1 ms, of which some are dropped and a few stall. */
const frames: LatencyShape = (random) => {
  const time = random() < 0.01 ? 50 + 200 * random() ** 2 : (1000 / 60) * (random() < 0.05 ? 2 : 1) + random() - 0.5;
  const start = Math.round(3e5 * random()) / 10;
  return Math.round(10 * (start + time)) / 10 - start;
};

function measureSpeed(): void {
  const values = latencies(1e6);
  const contenders = [lite, ...ALL].filter(({ name }) => name in IMPORTS);
  const timings = interleave(
    contenders.map((contender) => {
      const input = inputFor(contender, values);
      return {
        name: contender.name,
        prepare: () => () => finish(filled({ ...contender, integersOnly: false }, input)),
      };
    }),
  );
  const sizes = contenders.map(({ name }) => gzippedKilobytes(...IMPORTS[name]));
  table(
    'A sketch for a page',
    ['', 'kB, minified and gzipped', 'ns an insert', 'vs sketches-js'],
    contenders.map(({ name }, place) => [
      name,
      sizes[place],
      timings.median(name) / values.length,
      times(timings.speedup(name, 'sketches-js')),
    ]),
  );
  target("LiteDigest's bundle", sizes[0], 'at most', 2, ' kB');
  target('the smallest other bundle over that of LiteDigest', Math.min(...sizes.slice(1)) / sizes[0], 'at least', 1);
  target('LiteDigest insert against sketches-js', timings.speedup(lite.name, 'sketches-js'), 'at least', 0.5);
}

function measurePages(): void {
  const streams: Record<string, (page: number) => Float64Array> = {
    lognormal: (page) => latencies(VALUES_A_PAGE, page),
    ...Object.fromEntries(
      Object.entries({ 'frame times': frames, ...LATENCY_SHAPES }).map(([name, shape]) => [
        name,
        (page: number) => latencyStream(shape, VALUES_A_PAGE, page),
      ]),
    ),
  };
  const rows = Object.entries(streams).map(([name, streamOf]): [string, number, number, number] => {
    const pages = Array.from({ length: PAGES }, (_, page) => streamOf(page + 1));
    const exact = new Exact(pages.flatMap((values) => [...values]));
    const [payloads, whole] = [lite, tdigest()].map((each) =>
      pages.map((values) => filled(each, values).serialize?.() as Uint8Array),
    );
    const errorOf = (all: Uint8Array[]): number => {
      const merged = mergeAll<AnyQuantileSketch>(all);
      return 100 * Math.max(...QUANTILES.map((q) => exact.valueError(q, merged.quantile(q))));
    };
    return [name, Math.max(...payloads.map(({ length }) => length)), errorOf(payloads), errorOf(whole)];
  });
  table(
    `LiteDigests of ${PAGES} pages with 1,800 values each`,
    ['', 'the most bytes', 'merged: worst error of p50 to p99.9, %', 'the same with TDigests'],
    rows,
  );
  target('bytes of a page', Math.max(...rows.map(([, bytes]) => bytes)), 'at most', 800, '');
  target('error of merged pages', Math.max(...rows.map(([, , error]) => error)), 'at most', 0.5, '%');
}

export function liteSuite(): void {
  measureSpeed();
  measurePages();
}
