import { join } from 'node:path';
import { range, shuffled } from '@ogive/testing';
import { expect, test } from 'vitest';
import { attempt, freshClone, root, run, scratch } from './support/commands.js';

/** The table's rows: four percentiles and the bytes, by label. */
function rowsOf(output) {
  const rows = [...output.matchAll(/^(\S.{21})((?: +[-+.e\d]+){5})$/gm)];
  return Object.fromEntries(rows.map(([, label, cells]) => [label.trim(), cells.trim().split(/ +/).map(Number)]));
}

const demo = (content) =>
  attempt(process.execPath, [join(root, 'examples/workers/main.mjs'), 'data.txt'], {
    cwd: scratch({ 'data.txt': content }),
  });

test('npm start works in a fresh clone with no Rust, on HTTP timings and on a file', async () => {
  const cwd = await freshClone();
  const output = await run('npm', ['start'], { cwd });
  const { exact, ...sketches } = rowsOf(output);
  expect(exact[2] >= 11).toBe(true);
  expect(exact[3] >= 249).toBe(true);
  for (const index of [0, 1, 2, 3]) expect(Math.abs(sketches.TDigest[index] / exact[index] - 1)).toBeLessThan(0.19);
  const [low, high] = /p99 is from (\S+) to (\S+)\./.exec(output).slice(1).map(Number);
  expect(low <= exact[2] && exact[2] <= high).toBe(true);
  expect(Object.keys(sketches)).toContain('TDigest');
  for (const [median, p90, p99, , bytes] of Object.values(sketches)) {
    expect(0 < median && median < exact[1] && exact[0] < p90 && p90 < exact[2] && exact[1] < p99).toBe(true);
    expect(bytes).toBeLessThan(exact[4]);
  }

  const folder = scratch({ 'data.txt': shuffled(range(1, 10_000)).join('\n') });
  const rows = rowsOf(await run('npm', ['--prefix', cwd, 'start', '--', 'data.txt'], { cwd: folder }));
  expect(rows.exact).toEqual([5000, 9000, 9900, 9990, 80_000]);
  expect(Math.abs(rows.TDigest[2] - 9900)).toBeLessThan(10);
}, 600_000);

test.each([
  ['a byte-order mark and CRLF', '\uFEFF1\r\n 2 \r\n\r\n3e0'],
  ['UTF-16 and CR', Buffer.from('\uFEFF1\r2\r3\r', 'utf16le')],
])('a file with %s is read', async (_, content) => {
  expect(rowsOf((await demo(content)).stdout).TDigest.slice(0, 4)).toEqual([2, 3, 3, 3]);
});

test.each([
  ['1\n2,5\n', /line 2 is "2,5"/],
  ['0x10', /line 1/],
  ['1e999', /finite/],
  ['\n', /no numbers/],
])('the file %j is refused', async (content, message) => {
  expect(await demo(content)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});
