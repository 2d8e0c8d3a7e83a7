// The crate and the package give the same answers and bytes for the same calls, and open each other's.
import { execFileSync, spawnSync } from 'node:child_process';
import { sample, seeded } from '@ogive/testing';
import { TDigest } from 'ogive';
import { beforeAll, expect, test } from 'vitest';
import { root } from './support/commands.js';
import { FAMILIES, hex, randomCalls } from './support/random-calls.js';

const SEED = Number(process.env.OGIVE_SEED ?? 1);
const RUNS = Number(process.env.OGIVE_RUNS ?? 20);
const example = (name) => ['run', '--quiet', '--locked', '--profile', 'test', '--package', 'ogive', '--example', name];
const replay = (lines) =>
  execFileSync('cargo', example('replay'), { cwd: root, input: lines.join('\n'), encoding: 'utf8', maxBuffer: 2 ** 28 })
    .trim()
    .split('\n');

beforeAll(() => void replay([]));

test.each(Object.keys(FAMILIES))(
  'random calls on a %s give the same answers, bytes and refusals',
  { timeout: 3_600_000 },
  (name) => {
    const random = seeded(SEED);
    for (let run = 0; run < RUNS; run++) {
      const { calls, answers } = randomCalls(FAMILIES[name], random);
      const theirs = replay(calls);
      const firstDifference = theirs.findIndex((line, index) => line !== answers[index]);
      expect({ lines: theirs.length, firstDifference }, `run ${run}`).toEqual({
        lines: answers.length,
        firstDifference: -1,
      });
    }
  },
);

test('the example writes a default t-digest, and names a line that is no number', () => {
  const values = sample('lognormal', 10_000);
  const digest = new TDigest();
  digest.insertMany(values);
  const run = (input) => spawnSync('cargo', example('sketch'), { cwd: root, input });
  expect(hex(run(`${values.join('\r\n')}\n\n`).stdout)).toBe(hex(digest.toBytes()));
  const { status, stdout, stderr } = run('1\nfast\n');
  expect(status).toBe(1);
  expect(stdout.length).toBe(0);
  expect(String(stderr)).toEqual(expect.stringContaining('line 2'));
});
