// What the command says of the values that it has read: exactly, by group, over time, and beside others.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { range, sample, seeded, TUNING_PROCESSES } from '@ogive/testing';
import { expect, test } from 'vitest';
import { useChromium } from './support/chromium.js';
import { cliWith } from './support/cli.js';
import { scratch } from './support/commands.js';

const openTab = useChromium();
const lines = (values, write = String) => `${Array.from(values, write).join('\n')}\n`;

test('it is exact with no sketch option, and marks an estimate with one', async () => {
  const ogive = cliWith({ squares: lines(range(1, 5000), (root) => root * root) });
  expect(await ogive.json('summary squares --json')).toMatchObject({ exact: true, percentiles: { p50: 6_250_000 } });
  const { exact, bounds } = await ogive.json('summary squares --json --compression 50');
  expect(exact).toBe(false);
  expect(bounds.p50[0] <= 6_250_000).toBe(true);
  expect(bounds.p50[1] >= 6_250_000).toBe(true);
  expect((await ogive('summary squares')).stdout).not.toContain('~');
  expect((await ogive('summary squares --sketch tdigest --bounds')).stdout).toMatch(
    / ~625\d{4} .*\n {2}at least .*\n {2}at most .*\n~ marks an estimate/,
  );
});

test('it is exact up to two million values, and goes on past them', async () => {
  const ogive = cliWith({ many: lines(range(1, 2e6)), one: '0\n' });
  expect(await ogive.json('summary many --json')).toMatchObject({ exact: true, percentiles: { p99: 1_980_000 } });
  const { exact, count, percentiles } = await ogive.json('summary many one --json');
  expect(exact).toBe(false);
  expect(count).toEqual(2e6 + 1);
  expect(percentiles.p99 / 1_980_000).toEqual(expect.closeTo(1, 3));
});

test('sketches that wait on disk take more values, and leave no file', async () => {
  const ogive = cliWith({ data: `id,ms\n${lines(range(0, 2_399_999), (row) => `u${row % 600},${row}`)}` });
  const temporary = scratch();
  const groups = await ogive.json('summary data -b id --json', { env: { TMPDIR: temporary } });
  const rows = groups.map(({ count, min, max }) => [count, min, max]);
  expect(rows).toEqual(Array.from(range(0, 599), (id) => [4000, id, 2_399_400 + id]));
  expect(readdirSync(temporary)).toEqual([]);
});

test('100,000 groups are sorted and cut, exact or not', async () => {
  const ogive = cliWith({ data: `id,ms\n${lines(range(0, 299_999), (row) => `u${row % 1e5},${row}`)}u7,1\n` });
  const namesOf = async (flags) =>
    (await ogive.json(`summary data -b id --json ${flags}`)).map(({ group, percentiles }) => [group, percentiles.p50]);
  expect(
    await Promise.all(
      ['--sort p50 --top 2', '--top 1', '--sort name --top 1', '--sort max --top 1 --sketch tdigest'].map(namesOf),
    ),
  ).toEqual([
    [
      ['u99999', 199_999],
      ['u99998', 199_998],
    ],
    [['u7', 7]],
    [['u0', 100_000]],
    [['u99999', 199_999]],
  ]);
  expect((await ogive('summary data -b id --top 1')).stdout).toMatch(/^\(all\) +300001 .*\n1 of 100000 groups/m);
});

test.concurrent.each([
  [['zone=eu'], 1],
  [['zone!=eu'], 6],
  [['zone~^(eu|us)$', 'took<=1s'], 3],
  [['took>1000'], 4],
  [['took=1000ms'], 2],
  [['code>=500'], 2],
  [['code<500'], 1],
  [['code=200'], 1],
  [['at>2026-01-05T11:30:00+01:00'], 6],
])('--where %j leaves the sum %i', async (conditions, sum) => {
  const input =
    'zone,took,code,at,n\neu,5ms,200.0,2026-01-05T10:00:00Z,1\nus,1s,503,2026-01-05T11:00:00Z,2\nap,2m,,2026-01-05T12:00:00Z,4\n';
  const flags = conditions.flatMap((condition) => ['--where', condition]);
  expect((await cliWith().json(['summary', '-c', 'n', '--json', ...flags], { input })).sum).toBe(sum);
});

test('it gives a row for each interval, in order, and takes the order of a date from the file or the user', async () => {
  const ogive = cliWith({
    mixed: 'at,ms\n2026-01-05T11:01:59.999+01:00,4\n1767607200,1\n1767607259999,2\n',
    settled: 'at,ms\n05/01/2026 10:00,1\n25/01/2026 10:00,2\n',
    open: 'at,ms\n05/01/2026 1:00 PM,1\n',
  });
  const rowsOf = async (flags) =>
    (await ogive.json(`summary ${flags} --time at --every 1m --json`)).map(({ time, sum }) => [time.slice(0, 16), sum]);
  expect(await Promise.all(['mixed', 'settled', 'open --date-order mdy'].map(rowsOf))).toEqual([
    [
      ['2026-01-05T10:00', 3],
      ['2026-01-05T10:01', 4],
    ],
    [
      ['2026-01-05T10:00', 1],
      ['2026-01-25T10:00', 2],
    ],
    [['2026-05-01T13:00', 1]],
  ]);
  expect((await ogive('summary mixed --time at --every 1m')).stdout).toMatch(/^2026-01-05T10:01:00Z +1 /m);
});

test('the report has percentiles over time and a heat map', async () => {
  const values = sample('lognormal', 30_000);
  const rowAt = (row) =>
    `${1_767_607_200 + row / 5 + (row > 2e4 ? 600 : 0)},z${row % 3},${(values[row] * (row > 1e4 && row < 13e3 ? 400 : 100)).toFixed(1)}ms`;
  const ogive = cliWith({ data: `at,zone,took\n${lines(values.keys(), rowAt)}` });
  expect((await ogive('summary data -c took -b zone --time at --every 1m --html report.html')).status).toBe(0);
  const page = await openTab(String(pathToFileURL(join(ogive.cwd, 'report.html'))));
  const cells = await page.locator('[aria-label="Heat map"] title').allTextContents();
  expect(cells.reduce((sum, text) => sum + Number(text.split(': ')[1]), 0)).toBe(30_000);
  expect(await page.locator('[aria-label="Percentiles over time"] .line').count()).toBe(5);
  expect(await page.textContent('h1')).toBe('took (ms) by zone');
  expect(await page.content()).not.toMatch(/NaN|undefined/);
  if (process.env.OGIVE_SCREENSHOTS)
    await page.screenshot({ path: join(process.env.OGIVE_SCREENSHOTS, 'over-time.png'), fullPage: true });
});

test.each([
  [10, 50, 10],
  [0, 119, 10],
  [1, 300, 4],
  [7, 186, 1 / 512],
])('equally common values from %i to %i, in %dths, make bins of one height', async (first, last, parts) => {
  const ogive = cliWith({ data: lines(range(first, last), (step) => step / parts).repeat(9) });
  await ogive('summary data --html report.html');
  const weights = Array.from(
    readFileSync(join(ogive.cwd, 'report.html'), 'utf8').matchAll(/<title>\S+ to \S+: (\d+)</g),
    ([, weight]) => weight,
  );
  expect(weights.length > 30).toBe(true);
  expect(new Set(weights).size).toBe(1);
});

test('with --confidence, a rule fails only on a change that is beyond noise', async () => {
  const values = sample('lognormal', 40_000);
  const ogive = cliWith({
    few: lines(range(1, 30)),
    fewSlower: lines(range(3, 32)),
    a: lines(values.subarray(0, 2e4)),
    b: lines(values.subarray(2e4), (ms) => 1.3 * ms),
    size: '5kB\n',
    took: '5ms\n',
  });
  for (const name of ['a', 'b']) await ogive(`sketch ${name} -o ${name}.ogive`);
  const commands = [
    'few fewSlower --fail-if p50>5%',
    'few fewSlower --fail-if p50>5% --fail-if mean>1 --confidence 95',
    'a b --fail-if p90>15% --confidence 95',
    'a.ogive b.ogive --fail-if p90>15% --confidence 99',
    'b a --fail-if mean<-15% --confidence 95',
    'a b --fail-if max>1% --confidence 95',
    'size took',
  ];
  const outcomes = await Promise.all(commands.map((command) => ogive(`compare ${command}`)));
  expect(outcomes.map(({ status }) => status)).toEqual([1, 0, 1, 1, 1, 2, 3]);
  expect(outcomes[1].stderr).toEqual(expect.stringContaining('could be noise: p50>5%'));
  expect(outcomes[2].stdout).toEqual(expect.stringMatching(/95% interval.*Mann–Whitney.*Kolmogorov/s));
  const { intervals, exact, mannWhitney, kolmogorovSmirnov } = await ogive.json('compare a b.ogive --json');
  const [low, high] = intervals.p50.percent;
  expect(exact).toBe(false);
  expect(low < 30 && low > 20).toBe(true);
  expect(high > 30 && high < 40).toBe(true);
  expect(mannWhitney.pValue < 1e-20).toBe(true);
  expect(kolmogorovSmirnov.pValue < 1e-20).toBe(true);
});

test('with --measure-noise, an unchanged queue passes a gate that it otherwise fails, and a doubled one fails', async () => {
  const queue = (seed, factor) =>
    TUNING_PROCESSES['a queue at 70% load'](seeded(seed), 3600, () => factor).map(([, ms]) => ms);
  const grouped = (first) =>
    `route,ms\n${Array.from(range(1, 10), (route) => lines(queue(first + route, 1), (ms) => `${route},${ms}`)).join('')}`;
  const ogive = cliWith({
    a: grouped(0),
    b: grouped(10),
    steady: lines(queue(1, 1)),
    doubled: lines(queue(2, 2)),
    few: '1\n2\n',
  });
  await ogive('sketch doubled -o stored');
  const statusOf = async (files, flags) => (await ogive(`compare ${files} --fail-if p90>5% ${flags}`)).status;
  expect(await statusOf('a b', '-c ms -b route --confidence 95')).toBe(1);
  expect(await statusOf('a b', '-c ms -b route --measure-noise')).toBe(0);
  expect(await statusOf('steady doubled', '--measure-noise')).toBe(1);
  expect(await statusOf('steady doubled', '--measure-noise --sketch tdigest')).toBe(1);
  expect(await statusOf('steady stored', '--measure-noise')).toBe(5);
  expect((await ogive('compare few few --measure-noise')).stdout).toContain('too few values to tell a change');
  const { noise } = await ogive.json('compare steady doubled --measure-noise --json');
  expect(noise.p50).toMatchObject({ significant: true, judgedAt: 'p50' });
});
