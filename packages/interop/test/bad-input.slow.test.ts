import { expectRefusal } from '@ogive/testing';
import { describe, test } from 'vitest';
import { writeFields } from '../src/binary.js';
import * as interop from '../src/entries/index.js';
import { DATASETS, exported, LIBRARIES } from './support/formats.js';

const binaries = ['java-3.0', 'java-3.3', 'datasketches', 'go']
  .flatMap((library) => LIBRARIES[library])
  .filter(({ to, rankError }) => to && rankError);

describe.each(binaries)('$format', (format) => {
  test('is refused when cut short at any length', () => {
    const bytes = exported(
      format,
      DATASETS.few.map((value) => value + 0.1),
    );
    for (let length = 0; length < bytes.length; length++)
      expectRefusal(() => format.from(bytes.subarray(0, length)), 'CORRUPT_DATA');
  });
});

const readers = { ...interop };
const merging = (length, ...numbers) =>
  writeFields(
    [['i32', 1], ['f64', 1], ['f64', 2], ['f64', 100], ['i32', length], ...numbers.map((number) => ['f64', number])],
    'big',
  );
const dataSketches = (...fields) =>
  writeFields([['u8', 2], ['u8', 1], ['u8', 20], ['u16', 100], ['u8', 0], ['u16', 0], ...fields], 'little');
const gk = {
  entries: [
    [1, 1, 0],
    [2, 1, 0],
  ],
  min: 1,
  max: 2,
  cnt: 2,
  sum: 3,
};
const otlp = { count: '2', positive: { offset: 0, bucketCounts: ['2'] } };
const gamma = [0x0a, 9, 0x09, ...new Uint8Array(Float64Array.of(1.02).buffer)];
const bins = (count) => [0x12, 10, 0x12, 8, ...new Uint8Array(Float64Array.of(count).buffer)];

test.each([
  ['fromJavaTDigest', merging(2, 1, 2, 1, 1), /means\[1\] is 1, below/],
  ['fromJavaTDigest', merging(2, 1, 1, -1, 2), /weights\[1\] is -1/],
  ['fromJavaTDigest', merging(2, 1, 1, 1, Number.NaN), /means\[1\] is NaN/],
  ['fromJavaTDigest', merging(2, 1, 1, 1, 3), /max is 2/],
  ['fromJavaTDigest', merging(2 ** 31 - 1), /centroids claims a length of 2147483647/],
  ['fromJavaTDigest', merging(-1), /claims a length of -1/],
  ['fromJavaTDigest', Uint8Array.of(0, 0, 0, 9), /encoding code is 9/],
  ['fromGoTDigest', merging(0), /encoding code is 1, not 2/],
  [
    'fromGoTDigest',
    writeFields(
      [
        ['i32', 2],
        ['f64', Number.NaN],
        ['i32', 0],
      ],
      'big',
    ),
    /compression is NaN/,
  ],
  ['fromDataSketchesTDigest', dataSketches(['u32', 2 ** 32 - 1], ['u32', 0]), /4294967295 centroids/],
  ['fromDataSketchesTDigest', Uint8Array.of(1, 1, 15, 0, 0, 0, 0, 0), /family/],
  ['fromPythonTDigest', { n: 5, centroids: [{ m: 1, c: 1 }] }, /n is 5, but the counts add up to 1/],
  ['fromPythonTDigest', [{ m: 1 }], /centroids\[0\].c is undefined/],
  ['fromPythonTDigest', '{"centroids": [', /not JSON/],
  ['fromElasticTDigest', { centroids: [1, 2], counts: [1] }, /centroids has 2 items, but counts has 1/],
  ['fromElasticTDigest', { centroids: [1], counts: [1], count: 1 }, /"count" is not one of/],
  ['fromElasticTDigest', { centroids: [1], counts: [1], min: 2 }, /min is 2/],
  ['fromElasticHistogram', { values: [2, 1], counts: [1, 1] }, /values\[1\]/],
  ['fromElasticHistogram', { values: [1], counts: [1.5] }, /counts\[0\] is 1.5/],
  ['fromElasticHistogram', { values: Array(2 ** 31), counts: [] }, /values has 2147483648 items/],
  ['fromGKArray', { ...gk, cnt: 100 }, /cnt is 100/],
  ['fromGKArray', { ...gk, entries: gk.entries.toReversed() }, /entries\[1\]/],
  ['fromGKArray', { ...gk, entries: [[1, -1, 0]] }, /entries\[0\].g is -1/],
  ['fromGKArray', { ...gk, buf: [null] }, /buf\[0\] is null/],
  ['fromGKArray', { ...gk, min: 1.5 }, /min is 1.5/],
  ['fromPerksSamples', [{ Value: 'NaN', Width: '1', Delta: '0' }], /samples\[0\].Value is "NaN"/],
  ['fromOtlpHistogram', { ...otlp, count: '3' }, /count is 3/],
  ['fromOtlpHistogram', { ...otlp, scale: -11 }, /scale is -11/],
  ['fromOtlpHistogram', { ...otlp, min: 100 }, /min/],
  ['fromOtlpHistogram', { ...otlp, positive: { offset: 2 ** 30, bucketCounts: [2] } }, /index is past the range/],
  ['fromOtlpHistogram', { count: 1, negative: { bucketCounts: [2, -1] } }, /negative.bucketCounts\[1\] is -1/],
  ['fromDDSketch', Uint8Array.from(bins(1)), /mapping is missing/],
  ['fromDDSketch', Uint8Array.of(...gamma, ...bins(-1)), /positiveValues\[0\] is -1/],
  ['fromDDSketch', Uint8Array.of(...gamma, ...bins(1).slice(0, -1)), /cut short/],
  ['fromDDSketch', Uint8Array.of(...gamma, 0x12, 0xff, 0xff, 0xff, 0xff, 0x07), /cut short/],
  ['fromDDSketch', Uint8Array.of(0x0a, 0), /gamma 0/],
])('%s names the bad field %#', (name, input, message) =>
  expectRefusal(() => readers[name](input), 'CORRUPT_DATA', message),
);
