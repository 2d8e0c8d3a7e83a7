// Random calls on sketches, for another language to replay. `crates/ogive/examples/replay.rs` describes the lines.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CKMS, ExponentialHistogram, fromBytes, GK, Moments, TDigest } from 'ogive';
import { root } from './commands.js';

export const hex = (bytes) => Buffer.from(bytes).toString('hex');

const targets = [
  { quantile: 1, epsilon: 0.001 },
  { quantile: 0.5, epsilon: 0.05 },
  { quantile: 0.5, epsilon: 0.01 },
];
/** Each family merges, one way at least. */
export const FAMILIES = {
  tdigest: [200, 10.5, 20_000].map((compression) => [
    `tdigest ${compression}`,
    (more) => new TDigest({ compression, ...more }),
  ]),
  gk: [0.01, 1e-5].map((epsilon) => [`gk ${epsilon}`, (more) => new GK({ epsilon, ...more })]),
  ckms: [
    ['low 0.05', (more) => CKMS.lowBiased({ epsilon: 0.05, ...more })],
    ['high 0.01', (more) => CKMS.highBiased(more)],
    ['targeted 1 0.001 0.5 0.05 0.5 0.01', (more) => CKMS.targeted({ targets, ...more })],
  ],
  histogram: [
    [0.01, 4096],
    [0.1, 8],
    [1e-4, 2 ** 20],
  ].map(([relativeError, maxBuckets]) => [
    `histogram ${relativeError} ${maxBuckets}`,
    (more) => new ExponentialHistogram({ relativeError, maxBuckets, ...more }),
  ]),
  moments: [['moments', (more) => new Moments(more)]],
};
const KINDS = { INVALID_VALUE: 'InvalidValue', INCOMPATIBLE: 'Incompatible', LIMIT_EXCEEDED: 'LimitExceeded' };

const golden = join(root, 'packages/core/test/golden');
const GOLDENS = readdirSync(golden, { recursive: true })
  .filter((name) => name.endsWith('.bin'))
  .sort()
  .map((name) => readFileSync(join(golden, name)));

/** Makes random calls, and gives them as lines for another language, with the lines that it must answer. */
export function randomCalls(family, random) {
  const pick = (...items) => items[Math.floor(random() * items.length)];
  const [calls, answers] = [[], []];
  const call = (line, action) => {
    calls.push(line);
    try {
      return action();
    } catch (error) {
      answers.push(KINDS[error.code]);
    }
  };
  const write = (sketch) => call('bytes', () => answers.push(hex(sketch.toBytes())));
  const read = (sketch) => {
    const [q, x] = [pick(0, 0.5, 0.95, 1, random()), 40 * random()];
    const [query, ...numbers] = pick(
      ['count'],
      ['quantile', q],
      ['quantiles', q, 0.99],
      ['cdf', x],
      ['quantileBounds', q],
      ['cdfBounds', x],
    );
    if (!(query in sketch)) return;
    const answer = query === 'count' ? sketch.count : sketch[query](query === 'quantiles' ? numbers : numbers[0]);
    calls.push(['read', query, ...numbers].join(' '));
    answers.push(hex(Float64Array.from([answer].flat(), (each) => (Number.isNaN(each) ? Number.NaN : each)).buffer));
  };
  const start = () => {
    const [line, make] = pick(...family);
    const like = GOLDENS.filter((bytes) => fromBytes(bytes).kind === make().kind);
    const stored = random() < 0.3 && pick(...like);
    if (stored) return call(`open ${hex(stored)}`, () => fromBytes(stored));
    const skips = random() < 0.3;
    calls.push(`new ${line}`, ...(skips ? ['skip'] : []));
    return make(skips ? { invalid: 'skip' } : {});
  };
  const insert = (sketch) => {
    const value = pick(
      () => Math.exp(8 * random()),
      () => Math.floor(40 * random()) - 5,
      () => (random() - 0.5) * 10 ** (40 * random()),
    );
    const weight = pick(
      () => 1,
      () => 1,
      () => pick(1, 0, 3, random()),
      () => (random() < 0.001 ? 2 : 1),
    );
    // Reads within 64 values of each other come to leave those waiting.
    const [count, readEvery] = pick([1], [100], [4096], [4097], [13_000], [12, 1], [700, 1], [3000, 64], [3000, 65]);
    for (let left = count; left > 0; left--) {
      const [x, w] = [random() < 0.0005 ? Number.NaN : value(), weight()];
      call(w === 1 ? `insert ${x}` : `insert ${x} ${w}`, () => (w === 1 ? sketch.insert(x) : sketch.insert(x, w)));
      if (left % readEvery === 0) read(sketch);
    }
  };
  const build = (depth) => {
    const sketch = start();
    for (let step = pick(0, 2, 4); step > 0; step--) {
      const action = pick(
        'insert',
        'insert',
        depth < 2 ? 'merge' : 'insert',
        pick('scale', 'bytes', 'read', 'compress'),
      );
      const [factor, other] = [pick(0.5, 3, 1e308), action === 'merge' && build(depth + 1)];
      if (action === 'insert') insert(sketch);
      else if (action === 'merge') call('merge', () => sketch.merge(other));
      else if (action === 'scale') call(`scale ${factor}`, () => sketch.scale(factor));
      else if (action === 'compress' && sketch.compress) call('compress', () => sketch.compress());
      else if (action === 'read') read(sketch);
      else write(sketch);
    }
    return sketch;
  };
  const sketch = build(0);
  // Enough merges in a row to fill their buffer, again and again, while it grows.
  for (let left = pick(0, 0, 150); left > 0; left--) {
    const other = start();
    for (let count = pick(3, 600); count > 0; count--) {
      const x = Math.exp(8 * random());
      call(`insert ${x}`, () => other.insert(x));
    }
    call('merge', () => sketch.merge(other));
    if (random() < 0.1) call('insert 1', () => sketch.insert(1));
    if (random() < 0.02) read(sketch);
  }
  write(sketch);
  calls.push(`open ${answers.at(-1)}`);
  const reopened = fromBytes(sketch.toBytes());
  insert(reopened);
  write(reopened);
  return { calls, answers };
}
