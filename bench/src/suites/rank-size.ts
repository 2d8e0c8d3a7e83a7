// How large the rank summaries are to store or send.
import { Exact, PERMILLES, sample, split } from '@ogive/testing';
import { CKMS, GK } from 'ogive';
import { TARGETS } from '../contenders.js';
import { hasJava, javaRival } from '../native.js';
import { type Cell, table, target } from '../report.js';
import { TextbookGK } from '../textbook-gk.js';

type RankSketch = GK | CKMS;

const EPSILON = 0.001;
const SHARDS = 1000;
const KINDS: Record<string, () => RankSketch> = {
  'GK, ε = 0.001': () => new GK({ epsilon: EPSILON }),
  'CKMS.highBiased': () => CKMS.highBiased(),
  'CKMS.targeted': () => CKMS.targeted({ targets: TARGETS }),
};

function mergedInTree(sketches: readonly RankSketch[]): RankSketch {
  if (sketches.length === 1) return sketches[0].clone();
  const half = sketches.length >> 1;
  return mergedInTree(sketches.slice(0, half)).merge(mergedInTree(sketches.slice(half)));
}

const kilobytes = (sketch: RankSketch): number => sketch.toBytes().length / 1000;
const sizeOf = (entries: number, kB: number): string => `${entries.toLocaleString('en-US')}; ${kB.toFixed(1)}`;

export function rankSizeSuite(): void {
  const values = sample('lognormal', 1e6);
  const [exact, parts] = [new Exact(values), split(values, SHARDS)];
  const worstError = (answers: readonly number[]): number =>
    100 * Math.max(...PERMILLES.map((q, index) => exact.rankError(q, answers[index])));
  const built = Object.entries(KINDS).map(([name, create]) => {
    const [stream, ...shards] = [values, ...parts].map((part) => {
      const sketch = create();
      sketch.insertMany(part);
      return sketch.flush();
    });
    const plain = [stream, mergedInTree(shards), shards[0]];
    return { name, plain, compressed: plain.map((sketch) => sketch.clone().compress()) };
  });
  const rowOf = (name: string, sketches: RankSketch[]): Cell[] => [
    name,
    ...sketches.map((sketch) => sizeOf(sketch.size, kilobytes(sketch))),
    worstError(sketches[0].quantiles(PERMILLES)),
  ];
  const rows = built.flatMap(({ name, plain, compressed }) => [rowOf(name, plain), rowOf('compressed', compressed)]);

  const [textbook, small] = [values, parts[0]].map((part) => {
    const sketch = new TextbookGK(EPSILON);
    for (const value of part) sketch.insert(value);
    return sketch;
  });
  const [whole, few] = [textbook, small].map(({ size, bytes }) => sizeOf(size, bytes / 1000));
  rows.push([
    'a textbook GK, ε = 0.001',
    whole,
    undefined,
    few,
    worstError(PERMILLES.map((q) => textbook.quantile(q))),
  ]);

  const [{ plain, compressed }] = built;
  if (hasJava()) {
    const kll = (shards: number, data: Float64Array) =>
      javaRival('kll', compressed[0].toBytes().length, shards, data, PERMILLES);
    const results = [kll(1, values), kll(SHARDS, values), kll(1, parts[0])];
    const sizes = results.map(({ bytes }) => `–; ${(bytes / 1000).toFixed(1)}`);
    rows.push(["DataSketches' KLL of floats", ...sizes, worstError(results[0].answers)]);
  }
  table(
    'Rank summaries of lognormal values: entries; kB',
    ['', 'a million', 'the same, in a tree of 1,000 shards', '1,000 values', 'worst rank error of a million, %'],
    rows,
  );
  target('GK of a million values', kilobytes(plain[0]), 'at most', 13, ' kB');
  target('GK of a million values, compressed', kilobytes(compressed[0]), 'at most', 5.5, ' kB');
  target('GK of a tree of shards, compressed', kilobytes(compressed[1]), 'at most', 8, ' kB');
  target('GK of 1,000 values', kilobytes(plain[2]), 'at most', 8, ' kB');
}
