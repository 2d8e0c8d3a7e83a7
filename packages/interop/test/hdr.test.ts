import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { ExponentialHistogram, mergeAll, TDigest } from '@ogive/core';
import { expectRefusal, hasSharedData, needingSharedData, sharedPath } from '@ogive/testing';
import fc from 'fast-check';
import * as hdr from 'hdr-histogram-js';
import { expect, test } from 'vitest';
import { fromHdrHistogram, fromHdrLog, toHdrHistogram, toHdrLog } from '../src/entries/index.js';

const RUNS = { seed: Number(process.env.OGIVE_SEED ?? 1), numRuns: Number(process.env.OGIVE_RUNS ?? 100) };
const wholes = fc.array(fc.oneof(fc.nat(5000), fc.nat(2 ** 30)), { minLength: 1, maxLength: 50 });
const base64 = (bytes) => Buffer.from(bytes).toString('base64');

function theirsOf(values, options?) {
  const histogram = hdr.build(options);
  for (const value of values) histogram.recordValue(value);
  return histogram;
}

function oursOf(values) {
  const histogram = new ExponentialHistogram();
  histogram.insertMany(values);
  return histogram;
}

test('an import answers as hdr-histogram-js does, and its bounds hold the values', () => {
  const property = fc.property(
    wholes,
    fc.constantFrom(1, 2, 3),
    fc.constantFrom(1, 1000),
    (values, digits, lowestDiscernibleValue) => {
      const theirs = theirsOf(values, {
        numberOfSignificantValueDigits: digits,
        lowestDiscernibleValue,
        highestTrackableValue: 2 ** 31,
      });
      const ours = fromHdrHistogram(hdr.encodeIntoCompressedBase64(theirs));
      expect(ours.count).toEqual(values.length);
      expect(ours.estimated).toEqual(['sum', 'min', 'max', 'variance']);
      for (const [rank, value] of values.toSorted((a, b) => a - b).entries()) {
        const q = (rank + 0.5) / values.length;
        const [low, high] = ours.quantileBounds(q);
        expect(low <= value && value <= high, `${low} ${value} ${high}`).toBe(true);
        if (value >= lowestDiscernibleValue)
          expect(Math.abs(ours.quantile(q) / theirs.getValueAtPercentile(100 * q) - 1)).toBeLessThan(10 ** -digits);
      }
    },
  );
  fc.assert(property, RUNS);
});

test('what is imported goes out again with every count in its bucket', () => {
  const property = fc.property(wholes, (values) => {
    const theirs = theirsOf(values);
    const back = hdr.decodeFromCompressedBase64(
      base64(toHdrHistogram(fromHdrHistogram(hdr.encodeIntoCompressedBase64(theirs)))),
    );
    const answersOf = (histogram) =>
      values.map((_, rank) => histogram.getValueAtPercentile((100 * (rank + 0.5)) / values.length));
    expect(back.totalCount).toEqual(values.length);
    expect(answersOf(back)).toEqual(answersOf(theirs));
  });
  fc.assert(property, RUNS);
});

test('hdr-histogram-js reads our log, and we read its own', () => {
  const intervals = [
    { startTime: 1.8e12, endTime: 1.8e12 + 1000, histogram: oursOf([1, 2, 30]) },
    { tag: 'cart', startTime: 1.8e12 + 1500, endTime: 1.8e12 + 2500, histogram: oursOf([]) },
  ];
  const rowsOf = (list) =>
    list.map(({ tag, startTime, endTime, histogram }) => [tag, startTime, endTime, histogram.count]);
  const reader = new hdr.HistogramLogReader(toHdrLog(intervals));
  const read = intervals.map(() => reader.nextIntervalHistogram());
  expect(read.map((each) => [each.startTimeStampMsec, each.totalCount])).toEqual([
    [1.8e12, 3],
    [1.8e12 + 1500, 0],
  ]);
  expect(read[0].maxValue).toBe(30);
  expect(read[1].tag).toBe('cart');
  let text = '';
  const writer = new hdr.HistogramLogWriter((line) => {
    text += line;
  });
  writer.outputLegend();
  for (const each of read) writer.outputIntervalHistogram(each);
  for (const log of [text, toHdrLog(intervals).replaceAll('\n', '\r\n')])
    expect(rowsOf(fromHdrLog(log))).toEqual(rowsOf(intervals));
});

test('what HdrHistogram cannot hold is refused, with the remedy', () => {
  expectRefusal(() => toHdrHistogram(oursOf([0.25])), 'INCOMPATIBLE', /multiplier/);
  expectRefusal(() => toHdrHistogram(oursOf([-1])), 'INCOMPATIBLE', /negative/);
  expectRefusal(() => toHdrHistogram(oursOf([1e19])), 'LIMIT_EXCEEDED');
  expectRefusal(() => toHdrHistogram(oursOf([1]).scale(0.5)), 'INCOMPATIBLE', /round/);
  expectRefusal(() => toHdrHistogram(new TDigest()), 'INCOMPATIBLE');
  expectRefusal(
    () => toHdrLog([{ tag: 'a b', startTime: 0, endTime: 1, histogram: oursOf([]) }]),
    'INCOMPATIBLE',
    /intervals\[0\]/,
  );
  expect(Math.round(fromHdrHistogram(toHdrHistogram(oursOf([0.25]), { multiplier: 1000 })).quantile(0.5))).toBe(250);
});

test('damage is refused, and so is what unpacks to too much', () => {
  const bytes = toHdrHistogram(oursOf([1, 2, 3000]));
  for (const length of bytes.keys()) expectRefusal(() => fromHdrHistogram(bytes.subarray(0, length)), 'CORRUPT_DATA');
  expectRefusal(() => fromHdrHistogram(bytes.with(-1, bytes.at(-1) ^ 1)), 'CORRUPT_DATA', /checksum/);
  expectRefusal(() => fromHdrHistogram('HIST!'), 'CORRUPT_DATA', /base64/);
  expectRefusal(() => fromHdrLog(`# a comment\n0.1,1.0,0.1,${base64(bytes)}\nnonsense`), 'CORRUPT_DATA', /^Line 3/);
  const bomb = Buffer.concat([bytes.subarray(0, 8), deflateSync(Buffer.alloc(2 ** 27))]);
  bomb.writeUInt32BE(bomb.length - 8, 4);
  expectRefusal(() => fromHdrHistogram(bomb), 'LIMIT_EXCEEDED');
});

test.skipIf(!hasSharedData)(needingSharedData("jHiccup's log gives what hdr-histogram-js reads in it"), () => {
  const text = readFileSync(sharedPath('hdr', 'jHiccup-2.0.7S.logV2.hlog'), 'utf8');
  const [intervals, reader] = [fromHdrLog(text), new hdr.HistogramLogReader(text)];
  const theirs = reader.nextIntervalHistogram();
  expect(intervals[0].startTime).toBe(theirs.startTimeStampMsec);
  for (let next = reader.nextIntervalHistogram(); next; next = reader.nextIntervalHistogram()) theirs.add(next);
  const ours = mergeAll(intervals.map(({ histogram }) => histogram));
  expect(ours.count).toBe(theirs.totalCount);
  for (const percent of [50, 99, 99.9])
    expect(ours.quantile(percent / 100) / theirs.getValueAtPercentile(percent)).toBeCloseTo(1, 1.7);
});

test('a zero bucket that is wider than a point goes out as 0, and moves no other', () => {
  const coarse = hdr.build({ lowestDiscernibleValue: 1024, highestTrackableValue: 1e7 });
  for (const value of [3, 5e6]) coarse.recordValue(value);
  const again = fromHdrHistogram(toHdrHistogram(fromHdrHistogram(hdr.encodeIntoCompressedBase64(coarse))));
  expect(again.count).toBe(2);
  expect(again.min).toBe(0);
  expect(again.max / 5e6).toEqual(expect.closeTo(1, 2));
});
