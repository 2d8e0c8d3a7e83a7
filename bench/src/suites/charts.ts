import { Exact, range, sample } from '@ogive/testing';
import { drawChart } from '../chart.js';
import {
  ALL,
  type Contender,
  gk,
  hdrJs,
  highBiased,
  histogram,
  npmTDigest,
  OURS,
  sketchesJs,
  tdigest,
} from '../contenders.js';
import { hasJava, javaTDigest, type NativePeer } from '../native.js';
import { filled, latencies, PROBES, smallestSize } from '../workload.js';
import { LENGTH, timeInserts } from './insert.js';

const JAVA = 'Java MergingDigest';
const COLORS: Record<string, string> = {
  TDigest: '#0b5cad',
  GK: '#1b9e77',
  'CKMS.highBiased': '#7b3fb0',
  ExponentialHistogram: '#31b3d9',
  [JAVA]: '#d62728',
  'npm tdigest': '#f28e2b',
  'sketches-js': '#8c6d31',
  'hdr-histogram-js': '#888888',
};
const SIZE = { width: 560, height: 320 };
/** One value in the million: a log axis has no place for an error of nothing. */
const FLOOR_PPM = 1;

interface Series {
  name: string;
  run: NativePeer;
}

function inProcess(contender: Contender): Series {
  return {
    name: contender.name,
    run(values, qs) {
      const instance = filled(contender, values);
      return {
        nanoseconds: 0,
        answers: qs.map((q) => instance.quantile(q)),
        bytes: smallestSize(instance.serialize?.()) ?? 0,
      };
    },
  };
}

/** Each series' bytes, and its rank error in ppm at each of `qs`, averaged over `datasets`. */
function measure(series: Series[], datasets: Float64Array[], qs: readonly number[]) {
  const exacts = datasets.map((values) => new Exact(values));
  const mean = (numbers: number[]): number => numbers.reduce((sum, number) => sum + number) / numbers.length;
  return series.map(({ name, run }) => {
    const runs = datasets.map((values) => run(values, qs));
    const errors = qs.map((q, index) =>
      mean(runs.map(({ answers }, seed) => 1e6 * exacts[seed].rankError(q, answers[index]))),
    );
    return { name, errors, bytes: mean(runs.map(({ bytes }) => bytes)) };
  });
}

function drawLines(
  file: string,
  text: string,
  subtitle: string,
  values: { name: string }[],
  x: object,
  y: object,
): Promise<void> {
  const domain = Object.keys(COLORS).filter((name) => values.some((row) => row.name === name));
  const isOurs = (name: string): boolean => OURS.some((contender) => contender.name === name);
  return drawChart(file, {
    ...SIZE,
    title: { text, subtitle },
    data: { values },
    mark: { type: 'line', point: { size: 18 } },
    encoding: {
      x: { field: 'x', type: 'quantitative', ...x },
      y: { field: 'y', type: 'quantitative', scale: { type: 'log' }, axis: { format: ',', tickCount: 5 }, ...y },
      color: { field: 'name', scale: { domain, range: domain.map((name) => COLORS[name]) } },
      strokeDash: {
        field: 'name',

        scale: { domain, range: domain.map((name) => (isOurs(name) ? [1, 0] : [5, 3])) },
      },
    },
  });
}

export async function chartsSuite(): Promise<void> {
  const speeds = timeInserts();
  const java = (...compressions: number[]): Series[] =>
    hasJava() ? compressions.map((compression) => ({ name: JAVA, run: javaTDigest(compression) })) : [];
  const datasets = Array.from(range(1, 5), (seed) => latencies(1e6, seed));
  const ppmTitle = { title: 'Rank error, ppm (lower is better)' };
  const byQ = (rows: ReturnType<typeof measure>, xs: readonly number[]) =>
    rows.flatMap(({ name, errors }) =>
      errors.map((error, index) => ({ name, x: xs[index], y: Math.max(error, FLOOR_PPM) })),
    );

  const qs = [0.0001, 0.001, 0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99, 0.999, 0.9999];
  const defaults = [tdigest(), gk(), highBiased(), histogram(), npmTDigest(), sketchesJs(), hdrJs()].map(inProcess);
  const atDefaults = byQ(measure([...defaults, ...java(200)], datasets, qs), qs);
  const quantileAxis = { type: 'ordinal', title: 'Quantile', axis: { labelAngle: 0 } };
  const method = '1e6 lognormal values, mean of 5 seeds. Dashed lines are peers.';
  await drawLines('error-by-quantile', 'Error at default options', method, atDefaults, quantileAxis, ppmTitle);

  const sweep = [
    ...[25, 50, 100, 200, 400, 800].map((compression) => tdigest(compression)),
    ...[0.03, 0.01, 0.003, 0.001].map((epsilon) => gk(epsilon)),
    ...[0.1, 0.03, 0.01].map((epsilon) => highBiased(epsilon)),
    ...[0.05, 0.02, 0.01, 0.003, 0.001].map((error) => histogram(error)),
    ...[0.3, 0.1, 0.03, 0.01].map((delta) => npmTDigest(delta)),
    ...[0.05, 0.02, 0.01, 0.003].map((error) => sketchesJs(error)),
    ...([1, 2, 3] as const).map((digits) => hdrJs(digits)),
  ].map(inProcess);
  const bySize = measure([...sweep, ...java(50, 100, 200, 400, 800)], datasets, PROBES).map(
    ({ name, errors, bytes }) => ({
      name,
      x: bytes,
      y: errors.reduce((sum, error) => sum + error),
    }),
  );
  const bytesAxis = {
    title: 'Serialized bytes, deflated where that is less',
    scale: { type: 'log', nice: false, padding: 12 },
    axis: { values: [300, 1e3, 3e3, 1e4, 3e4] },
  };
  await drawLines(
    'error-by-bytes',
    'Error for the size, summed over seven quantiles',
    method,
    bySize,
    bytesAxis,
    ppmTitle,
  );

  const evenQs = Array.from(range(1, 24), (step) => step * 0.04 + 0.005);
  const onHard = measure(
    [...[tdigest(), gk(), npmTDigest()].map(inProcess), ...java(200)],
    [sample('hard for t-digests', 1e6)],
    evenQs,
  );
  const hardCase = '1e6 values of ±10^((2U² − 1)·300), U uniform. Dashed lines are peers.';
  await drawLines(
    'hard-case',
    "The t-digest's hard case",
    hardCase,
    byQ(onHard, evenQs),
    { title: 'Quantile' },
    ppmTitle,
  );

  await drawChart('insert-speed', {
    width: SIZE.width,
    title: {
      text: 'Million inserts a second',
      subtitle: 'One insert() call a value, 1e6 lognormal values, a final query included',
    },
    data: {
      values: ALL.map((each) => ({
        name: each.name,
        ours: OURS.includes(each),
        rate: (1000 * LENGTH) / speeds.median(each.name),
      })).sort((a, b) => b.rate - a.rate),
    },
    encoding: {
      y: { field: 'name', title: null, sort: null },
      x: { field: 'rate', type: 'quantitative', title: null },
    },
    layer: [
      {
        mark: 'bar',
        encoding: { color: { condition: { test: 'datum.ours', value: COLORS.TDigest }, value: '#b0b0b0' } },
      },
      { mark: { type: 'text', align: 'left', dx: 4 }, encoding: { text: { field: 'rate', format: '.0f' } } },
    ],
  });
}
