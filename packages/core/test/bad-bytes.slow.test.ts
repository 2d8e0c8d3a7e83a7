import { expectRefusal, sample, thrownBy } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { ExponentialHistogram, fromBytes, fromJSON, GK, mergeAll, OgiveError, TDigest } from '../src/entries/index.js';
import { fieldsOf, forged, withChecksum } from './support/forge.js';
import { ALL_KINDS, filled, QUANTILE_KINDS, RANK_KINDS, TDIGEST } from './support/kinds.js';

describe.each(ALL_KINDS)('$name', (kind) => {
  const sketch = filled(kind, sample('heavy ties', 3000));
  const bytes = sketch.toBytes();

  test('is MessagePack with the checksum of zlib', () => {
    expect(fieldsOf(bytes)).toMatchObject({
      name: 'ogive',
      version: { tdigest: 2, 'exponential-histogram': 3, gk: 4, ckms: 4 }[sketch.kind] ?? 1,
      kind: sketch.kind,
    });
    expect(new Uint8Array(forged(sketch, {}))).toEqual(bytes);
  });

  test('is refused when cut short at any length', () => {
    for (let length = 0; length < bytes.length; length++) {
      expectRefusal(
        () => fromBytes(bytes.subarray(0, length)),
        'CORRUPT_DATA',
        length < 8 ? /do not start/ : /cut short/,
      );
    }
  });

  test('is refused with any one bit flipped', () => {
    const codes = new Set();
    for (let bit = 0; bit < 8 * bytes.length; bit++) {
      codes.add(thrownBy(() => fromBytes(bytes.with(bit >> 3, bytes[bit >> 3] ^ (1 << (bit & 7)))))?.code);
    }
    expect(codes).toEqual(new Set(['CORRUPT_DATA', 'UNSUPPORTED_VERSION']));
  });

  test('is a valid sketch or an OgiveError with any byte changed and the checksum repaired', () => {
    for (let index = 0; index < bytes.length; index++) {
      for (const byte of [0, 0xff, bytes[index] ^ 1, bytes[index] ^ 0x40]) {
        let decoded = sketch;
        const error = thrownBy(() => {
          decoded = fromBytes(withChecksum(bytes.with(index, byte)));
        });
        if (error) expect(error).toBeInstanceOf(OgiveError);
        else expect(fromBytes(decoded.merge(decoded).toBytes()).count).toBe(decoded.count);
      }
    }
  });

  test('is checked as closely by mergeAll, among others that start as it does', () => {
    const outcome = (read) => thrownBy(read)?.message.replace('sources[3]: ', '');
    for (let index = 0; index < bytes.length; index++) {
      const changed = bytes.with(index, bytes[index] ^ 0x80);
      for (const bad of [changed, withChecksum(changed), bytes.subarray(0, index)]) {
        const alone = outcome(() => sketch.clone().merge(bad));
        expect(outcome(() => mergeAll([bytes, bytes, bytes, bad, bytes]))).toBe(alone);
      }
    }
  });

  test('is refused with bytes after its end', () => {
    expectRefusal(() => fromBytes(Uint8Array.of(...bytes, 0)), 'CORRUPT_DATA', /1 bytes after the end/);
  });

  test('is refused in a newer version', () => {
    expectRefusal(() => fromBytes(forged(sketch, { version: 5 })), 'UNSUPPORTED_VERSION', /version 5\. .*upgrade/);
    expectRefusal(() => fromJSON({ ...sketch.toJSON(), version: 3 }), 'UNSUPPORTED_VERSION', /version 3/);
  });

  test.each([
    ['kind', { kind: 'constructor' }],
    ['options', { options: { invalid: 7 } }],
    ['options', { options: null }],
    ['skipped', { notes: { skipped: -1 } }],
    ['estimated', { notes: { estimated: ['mode'] } }],
    ['moments', { moments: [1, 2, 3] }],
    ['moments.m', { moments: new Uint8Array(Float64Array.of(1, 0, 0, 9, 1, 5, 0, 0, 0).buffer) }],
    ['moments', { moments: new Uint8Array(71) }],
    ['summary', { summary: 'text' }],
  ])('names a bad field: %s', (field, changes) => {
    expectRefusal(() => fromBytes(forged(sketch, changes)), 'CORRUPT_DATA', new RegExp(`data: ${field}`));
  });
});

test.each(QUANTILE_KINDS)('$name is refused when it claims a count of 100 and holds nothing', (kind) => {
  const sketch = filled(kind, Array(100).fill(1));
  for (const summary of [[], [0, 0, 0], [0, 100, 0]]) {
    expectRefusal(() => fromBytes(forged(sketch, { summary: Uint8Array.from(summary) })), 'CORRUPT_DATA', /summary/);
  }
  const json = sketch.toJSON();
  const emptied = Object.entries(json.summary).map(([name, field]) => [name, Array.isArray(field) ? [] : field]);
  expectRefusal(() => fromJSON({ ...json, summary: Object.fromEntries(emptied) }), 'CORRUPT_DATA', /summary/);
});

test('a huge claimed length is refused before anything is allocated', () => {
  const digest = filled(TDIGEST, [1, 2, 3]);
  const head = digest.toBytes().subarray(0, 8);
  for (const type of [0xc6, 0xdb, 0xdd, 0xdf]) {
    const bytes = withChecksum(Uint8Array.of(...head, type, 0xff, 0xff, 0xff, 0xff, 0, 0, 0, 0, 0, 0));
    expectRefusal(() => fromBytes(bytes), 'CORRUPT_DATA', /claim a length/);
  }
  const summary = Uint8Array.of(0, 0xff, 0xff, 0xff, 0xff, 0x7f, 0);
  expectRefusal(() => fromBytes(forged(digest, { summary })), 'CORRUPT_DATA', /claims a length/);
  const nested = withChecksum(Buffer.concat([head, Buffer.alloc(1e6, 0x91), Buffer.alloc(9)]));
  expectRefusal(() => fromBytes(nested), 'CORRUPT_DATA', /more than 1024 values/);
  expectRefusal(() => fromBytes(new Uint8Array(2 ** 28 + 1)), 'LIMIT_EXCEEDED', /256 MiB/);
});

test('a few bytes cannot stand for a million buckets', () => {
  const histogram = new ExponentialHistogram({ relativeError: 4e-7, maxBuckets: 2 ** 20 });
  histogram.insertMany([1.001, 1.99]);
  const opened = fromBytes(histogram.toBytes());
  expect(opened.buckets()).toEqual(histogram.buckets());
  expect(opened.memoryUsage).toBeGreaterThan(8e6);
  expect(opened.memoryUsage).toBeLessThan(256 * histogram.toBytes().length);

  const [scaleAndZeros, noNegatives] = [
    [40, 1, 0, 0, 0],
    [0, 0, 1, 1],
  ];
  const summary = Uint8Array.of(...scaleAndZeros, ...noNegatives, 0, 2, 1, 0, 64, 1, 1, 1);
  expectRefusal(() => fromBytes(forged(histogram, { summary })), 'CORRUPT_DATA', /skip past 63/);
});

test('forged sketches that are accepted one by one still open after a merge', () => {
  const json = filled(TDIGEST, [0, 1.9]).toJSON();
  const withMoments = (moments, summary?) =>
    fromJSON({ ...json, moments: { ...json.moments, ...moments }, summary: { ...json.summary, ...summary } });
  const offByHalf = withMoments({ count: 1_000_000.5 }, { weights: [1e6, 1] });
  const widest = [0, 1.9].map((mean) => withMoments({ mean, m2: 64, m3: 512, m4: 4096 }));
  for (const sketches of [[offByHalf, offByHalf], widest]) {
    const merged = mergeAll(sketches);
    expect(fromBytes(merged.toBytes()).count).toBe(merged.count);
  }
});

test('a digest so light that a share of its weight rounds to 0 merges', () => {
  const digest = TDigest.fromCentroids([{ mean: 28.5, weight: 4e-323 }]);
  expect(digest.merge(digest).count).toBe(8e-323);
});

test('a skipped count stays readable however often it doubles', () => {
  const sketch = new GK({ invalid: 'skip' });
  sketch.insert(Number.NaN);
  for (let doubling = 0; doubling < 60; doubling++) sketch.merge(sketch);
  expect(fromBytes(sketch.toBytes()).skipped).toBe(Number.MAX_SAFE_INTEGER);
});

test('a summary cannot claim a tighter epsilon than its entries support', () => {
  const sketch = filled(RANK_KINDS[0], sample('uniform', 1e5));
  expectRefusal(
    () => fromBytes(forged(sketch, { options: { epsilon: 0.0001 } })),
    'CORRUPT_DATA',
    /epsilon does not allow/,
  );
});

test.each([
  [TDIGEST, { means: [3, 2, 1] }, /summary.means does not ascend/],
  [TDIGEST, { means: [1, null, 3] }, /summary.means\[1\] cannot be null/],
  [TDIGEST, { weights: [1, -1, 3] }, /summary.weights\[1\]/],
  [TDIGEST, { weights: [1, 1] }, /summary.weights has 2 items, not 3/],
  [TDIGEST, { weights: [1, 1, 2] }, /does not add up/],
  [TDIGEST, { means: [1, 2.5, 3] }, /summary.integers/],
  [RANK_KINDS[0], { values: [1, 1, 3] }, /summary.values is not ascending/],
  [RANK_KINDS[0], { lt: [0, 0, 2] }, /not in order/],
  [RANK_KINDS[0], { samples: 1 }, /summary.samples/],
])('JSON with a bad summary names the field %#', (kind, changes, message) => {
  const json = filled(kind, [1, 2, 3]).toJSON();
  expectRefusal(() => fromJSON({ ...json, summary: { ...json.summary, ...changes } }), 'CORRUPT_DATA', message);
});

test('what is not a sketch at all is refused', () => {
  for (const json of ['{', '[]', '{}', { format: 'ogive' }]) expectRefusal(() => fromJSON(json), 'CORRUPT_DATA');
  for (const input of [null, 7, [1, 2]]) {
    expectRefusal(() => fromJSON(input), 'INVALID_VALUE');
    expectRefusal(() => fromBytes(input), 'INVALID_VALUE');
  }
});

test('a class insists on its own kind', () => {
  expectRefusal(() => TDigest.fromBytes(new GK().toBytes()), 'INCOMPATIBLE', /holds a GK, not a TDigest/);
  expectRefusal(() => GK.fromJSON(new TDigest().toJSON()), 'INCOMPATIBLE', /holds a TDigest, not a GK/);
});
