// HdrHistogram's own Java library, both ways.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ExponentialHistogram } from '@ogive/core';
import { hasSharedData, mavenJar, needingSharedData, sample, sharedPath } from '@ogive/testing';
import { expect, test } from 'vitest';
import { fromHdrHistogram, fromHdrLog, toHdrLog } from '../src/entries/index.js';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const PERCENTS = [50, 90, 99, 100];
const values = Array.from(sample('lognormal', 1001), (value, index) =>
  index % 100 ? Math.ceil(1000 * value) : 0,
).sort((a, b) => a - b);

function java(...args) {
  const jar = mavenJar('org.hdrhistogram:HdrHistogram:2.2.2');
  const output = execFileSync('java', ['-cp', jar, pathOf('./peers/java/HdrPeer.java'), ...args], { encoding: 'utf8' });
  return output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

function expectAsJava(path, tolerance) {
  const [ours, theirs] = [fromHdrLog(readFileSync(path, 'utf8')), java('log', path)];
  expect(ours.map(({ tag = 'null', histogram }) => [tag, histogram.count])).toEqual(
    theirs.map(({ tag, count }) => [tag, count]),
  );
  for (const [index, { startTime, endTime, histogram }] of ours.entries()) {
    const { times, mean, answers } = theirs[index];
    // Java cuts a time down to the millisecond, and so is sometimes one early.
    expect(Math.max(Math.abs(startTime - times[0]), Math.abs(endTime - times[1]))).toBeLessThanOrEqual(1);
    expect(histogram.mean / mean).toBeCloseTo(1, 9);
    for (const [place, percent] of PERCENTS.entries()) {
      const [[low, high], answer] = [histogram.quantileBounds(percent / 100), histogram.quantile(percent / 100)];
      expect(low <= answers[place] && answers[place] <= high).toBe(true);
      if (answer > 0) expect(Math.abs(answer / answers[place] - 1)).toBeLessThan(tolerance);
    }
  }
  return theirs;
}

test.skipIf(!hasSharedData).each(['jHiccup-2.0.6.logV1', 'jHiccup-2.0.7S.logV2', 'tagged-Log.logV2'])(
  needingSharedData('%s reads as in Java'),
  (name) => {
    expectAsJava(sharedPath('hdr', `${name}.hlog`), 0.01);
  },
);

test('we read what it writes: plain and compressed, of integers and of doubles', () => {
  for (const [way, text] of java('write', values.join()).entries()) {
    const [histogram, unit] = [fromHdrHistogram(Buffer.from(text, 'base64')), way < 2 ? 1 : 1000];
    expect(histogram.count).toBe(values.length);
    for (const rank of [0, 100, 500, 990]) {
      const [low, high] = histogram.quantileBounds((rank + 0.5) / values.length);
      expect(low <= values[rank] / unit && values[rank] / unit <= high).toBe(true);
      expect(rank === 0 || high / low < 1.005).toBe(true);
    }
  }
});

test('it reads the log that we write', () => {
  const histogram = new ExponentialHistogram();
  histogram.insertMany(values);
  histogram.insert(values[500], 2 ** 40);
  const path = pathOf('../../../target/peers/ours.hlog');
  mkdirSync(pathOf('../../../target/peers'), { recursive: true });
  writeFileSync(
    path,
    toHdrLog(
      [undefined, 'cart'].map((tag, index) => ({ tag, startTime: 1.8e12 + index, endTime: 1.8e12 + 1000, histogram })),
    ),
  );
  const [{ count, answers }] = expectAsJava(path, 0.001);
  expect(count).toEqual(histogram.count);
  expect(Math.abs(answers[0] / values[500] - 1) < 0.01).toBe(true);
  expect(Math.abs(answers[3] / values.at(-1) - 1) < 0.01).toBe(true);
});
