// Each real library's formats, with our reader and writer for them, and how close their answers must be.
import { ExponentialHistogram, GK, TDigest } from '@ogive/core';
import { Exact, sample } from '@ogive/testing';
import { expect } from 'vitest';
import * as interop from '../../src/entries/index.js';

export const QS = [0.01, 0.25, 0.5, 0.9, 0.99];

export const DATASETS = {
  empty: [],
  single: [28.5],
  few: [5, -3.25, 0, 13, 13, 7.5, 1e6],
  // Rounded, so that the fixtures do not depend on the last bit of Math.exp.
  lognormal: Array.from(sample('lognormal', 5000), (value) => Number(value.toPrecision(7))),
  'ties around zero': Array.from(sample('heavy ties', 5000), (value) => value - 20),
};

const text = (read) => (bytes) => read(Buffer.from(bytes).toString());
const json = (write) => (sketch) => Buffer.from(JSON.stringify(write(sketch)));

/** T-digests promise nothing; this is what the coarse ones in the peer programs keep. */
const digest = { create: () => new TDigest(), rankError: 0.02 };
const java = (format, layout?) => ({
  ...digest,
  format,
  from: interop.fromJavaTDigest,
  to: layout && ((sketch) => interop.toJavaTDigest(sketch, { layout })),
});
const bothSizes = (name, layout?) => [java(name, layout), java(`${name}-small`, layout && `${layout}-small`)];

export function ddsketch(dialect, format = 'ddsketch') {
  return {
    format,
    create: () => new ExponentialHistogram(),
    from: (bytes) => interop.fromDDSketch(bytes, { dialect }),
    to: format === 'ddsketch' && ((sketch) => interop.toDDSketch(sketch, { dialect })),
    // Our 0.54% and their 1%, compounded.
    valueError: 0.0155,
  };
}
const ddsketches = (dialect) =>
  ['ddsketch', 'ddsketch-linear', 'ddsketch-cubic'].map((format) => ddsketch(dialect, format));

export const LIBRARIES = {
  'java-3.0': [...bothSizes('AVLTreeDigest', 'old'), ...bothSizes('TreeDigest'), ...bothSizes('ArrayDigest', 'array')],
  'java-3.1': bothSizes('MergingDigest'),
  'java-3.3': [...bothSizes('MergingDigest', 'merging'), ...bothSizes('AVLTreeDigest', 'avl')],
  'sketches-java': [
    ...ddsketches('java'),
    ...['quadratic', 'quartic', 'bitwise'].map((name) => ddsketch('java', `ddsketch-${name}`)),
  ],
  datasketches: [
    { ...digest, format: 'double', from: interop.fromDataSketchesTDigest, to: interop.toDataSketchesTDigest },
  ],
  go: [
    { ...digest, format: 'tdigest', from: interop.fromGoTDigest, to: interop.toGoTDigest },
    {
      format: 'perks-targeted',
      from: text((samples) =>
        interop.fromPerksSamples(samples, { targets: QS.slice(2).map((quantile) => ({ quantile })) }),
      ),
    },
    { format: 'perks-high-biased', from: text(interop.fromPerksSamples) },
    ...ddsketches('go'),
  ],
  gkarray: [
    {
      format: 'json',
      create: () => new GK(),
      from: text(interop.fromGKArray),
      to: json(interop.toGKArray),
      rankError: 0.01,
    },
    {
      format: 'protobuf',
      create: () => new GK(),
      from: (bytes) => interop.fromSketchPayload(bytes)[0]?.sketches[0]?.qsketch ?? new GK(),
      to: (qsketch) =>
        interop.toSketchPayload([{ metric: 'ms', host: 'a', tags: ['b:c'], sketches: [{ timestamp: 1, qsketch }] }]),
      rankError: 0.01,
    },
  ],
  python: [
    { ...digest, format: 'tdigest', from: text(interop.fromPythonTDigest), to: json(interop.toPythonTDigest) },
    ...ddsketches('python'),
  ],
};

/** The datasets that a library can write: TreeDigest fails on an empty one. */
export function datasetsFor({ format }) {
  return Object.keys(DATASETS).filter((name) => name !== 'empty' || !format.startsWith('TreeDigest'));
}

export function exported({ create, to }, values) {
  const sketch = create();
  sketch.insertMany(values);
  return to(sketch);
}

/** Checks answers to QS from either side. One value of slack allows for the other libraries' definitions of a quantile. */
export function expectClose({ rankError, valueError = 1e-6 }, values, { count, quantiles }) {
  expect(count).toBe(values.length);
  const exact = new Exact(values);
  for (const [index, q] of values.length > 0 ? QS.entries() : []) {
    const slack = (rankError ?? 0) + 1 / values.length;
    const [low, high] = [exact.quantile(Math.max(0, q - slack)), exact.quantile(Math.min(1, q + slack))];
    // Between two tied integers, a t-digest gives a fraction.
    const spread = rankError && values.every(Number.isInteger) ? 0.999 : 0;
    expect(quantiles[index], `q = ${q}`).toBeGreaterThanOrEqual(low - Math.abs(low) * valueError - spread);
    expect(quantiles[index], `q = ${q}`).toBeLessThanOrEqual(high + Math.abs(high) * valueError + spread);
  }
}

/** Checks our import of what a library wrote, against the values that went in and against all that it claims. */
export function expectFaithful(format, values, sketch) {
  const exact = new Exact(values);
  const claimed = (q) =>
    sketch.options.epsilon ?? sketch.options.targets.find(({ quantile }) => quantile === q)?.epsilon ?? 1;
  if (sketch.kind === 'tdigest') expectClose(format, values, { count: sketch.count, quantiles: sketch.quantiles(QS) });
  expect(sketch.count).toBe(values.length);
  if (values.length === 0) return;

  const truths = { min: exact.quantile(0), max: exact.quantile(1), sum: values.reduce((sum, value) => sum + value) };
  for (const [name, truth] of Object.entries(truths)) {
    if (!sketch.estimated.includes(name))
      expect(Math.abs(sketch[name] - truth), name).toBeLessThanOrEqual(1e-12 * Math.abs(truth));
  }
  for (const q of sketch.kind === 'tdigest' ? [] : [0, ...QS, 1]) {
    const [[low, high], truth, answer] = [sketch.quantileBounds(q), exact.quantile(q), sketch.quantile(q)];
    expect(low <= truth && truth <= high, `bounds at ${q}`).toBe(true);
    if (sketch.relativeError)
      expect(Math.abs(answer - truth)).toBeLessThanOrEqual(sketch.relativeError * Math.abs(truth));
    else expect(exact.rankError(q, answer), `rank at ${q}`).toBeLessThanOrEqual(claimed(q));
  }
  if (sketch.relativeError) expect(sketch.relativeError).toBeLessThan(0.018);
}
