import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { hasSharedData, needingSharedData, range, sharedPath } from '@ogive/testing';
import { fromBytes } from 'ogive';
import { expect, test } from 'vitest';
import { useChromium } from './support/chromium.js';
import { CLI, cliWith } from './support/cli.js';
import { attempt, root, scratch } from './support/commands.js';

const openTab = useChromium();
const lines = (values) => `${values.join('\n')}\n`;
const HOSTILE = '</title><img src=x onerror=alert(1)>\x1b[2J\u202e';
const FILES = {
  low: lines(range(1, 100)),
  high: lines(range(101, 200)),
  slower: lines(range(1, 100).map((ms) => (ms * 11) / 10)),
  csv: `zone,ms\neu,1\neu,3\nus,10\n${HOSTILE},5\n`,
};

test('summary gives the figures, as JSON and as a table with a histogram', async () => {
  const ogive = cliWith(FILES);
  const expected = {
    count: 100,
    sum: 5050,
    mean: 50.5,
    min: 1,
    max: 100,
    percentiles: { p7: 7, p50: 50, 'p99.9': 100 },
  };
  expect(await ogive.json('summary low --json -p 50,p7,99.9')).toMatchObject(expected);
  expect((await ogive.json('summary low --json -p 50 --interpolate')).percentiles).toEqual({ p50: 50.5 });
  const { stdout } = await ogive('summary low high --sketch gk --epsilon 0.001');
  expect(stdout).toMatch(/^values +200 +100.5 +57.7343 +1 +100 +180 +190 +198 +200 +200\n\nhistogram\n/m);
  expect([...stdout.matchAll(/^≤ \S+ +(\d+)/gm)].reduce((sum, [, count]) => sum + Number(count), 0)).toBe(200);
});

test('stored sketches merge, and summarize as their values do', async () => {
  const ogive = cliWith(FILES);
  for (const command of [
    'sketch low -o a',
    'sketch high -o b',
    'merge a b -o all',
    'sketch csv --by zone -o zones',
    'merge zones zones -o twice',
  ]) {
    expect(await ogive(command)).toEqual({
      status: 0,
      stdout: '',
      stderr: expect.stringMatching(/^(ogive: csv: read the column "ms".*\n)?$/),
    });
  }
  expect(fromBytes(readFileSync(join(ogive.cwd, 'all'))).count).toBe(200);
  expect((await ogive.json('summary all --json')).percentiles).toEqual(
    (await ogive.json('summary a high --json')).percentiles,
  );
  expect((await ogive.json('summary twice --json')).map(({ group, count }) => [group, count])).toEqual([
    [HOSTILE, 2],
    ['eu', 4],
    ['us', 2],
  ]);
});

test('a failed command leaves its output file as it was', async () => {
  const ogive = cliWith({ ...FILES, out: 'before' });
  await ogive('sketch low --sketch gk -o gk');
  await ogive('sketch low -o digest');
  for (const [command, message] of [
    ['merge gk digest -o out --force', /digest: Cannot merge/],
    ['merge low -o out --force', /not a stored sketch/],
  ]) {
    expect(await ogive(command)).toMatchObject({ status: 3, stderr: expect.stringMatching(message) });
  }
  expect(readFileSync(join(ogive.cwd, 'out'), 'utf8')).toBe('before');
  expect(readdirSync(ogive.cwd).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

test.concurrent.each([
  ...['ogive-json', 'java', 'go', 'python', 'datasketches', 'elastic-tdigest', 'elastic-histogram'].map((format) => [
    format,
    'tdigest',
  ]),
  ['gkarray', 'gk'],
  ['ddsketch --dialect go', 'histogram'],
  ['otlp', 'histogram'],
])('convert goes to %s and back', async (format, kind) => {
  const ogive = cliWith(FILES);
  for (const command of [
    `sketch low --sketch ${kind} -o ours`,
    `convert ours --to ${format} -o theirs`,
    `convert ours --to ${format} -o theirs`,
    `convert theirs --from ${format} -o back`,
  ]) {
    expect(await ogive(command)).toMatchObject({ status: 0 });
  }
  const { count, percentiles } = await ogive.json('summary back --json');
  expect(count).toBe(100);
  expect(Math.abs(percentiles.p50 - 50) < 1.1).toBe(true);
});

test('compare shows the changes, and gates on them', async () => {
  const ogive = cliWith(FILES);
  const { figures, welch } = await ogive.json('compare low high --json');
  expect(figures.p50).toEqual({ a: 50, b: 150, change: 100, percent: 200 });
  expect(welch.degreesOfFreedom).toEqual(expect.closeTo(198));
  expect(welch.pValue < 1e-50).toBe(true);
  const rules = ['p99>9%', 'p99>10%', 'p75>7', 'mean<-1%', 'p99 > +9.9%', 'p99'];
  const outcomes = await Promise.all(rules.map((rule) => ogive(['compare', 'low', 'slower', '--fail-if', rule])));
  expect(outcomes.map(({ status }) => status)).toEqual([1, 0, 1, 0, 1, 2]);
  expect(outcomes[0]).toMatchObject({
    stdout: expect.stringMatching(/^p99 +99 +108.9 +\+9.9 +\+10% /m),
    stderr: 'ogive: Failed: p99>9%.\n',
  });
  expect((await ogive.json('compare csv csv --by zone --json')).map(({ group }) => group)).toEqual([
    HOSTILE,
    'eu',
    'us',
  ]);
});

test('aggs runs a request on CSV and on JSON', async () => {
  const aggs = { zones: { terms: { field: 'zone', size: 1 }, aggs: { total: { sum: { field: 'ms' } } } } };
  const files = {
    spec: JSON.stringify({ size: 0, aggs }),
    csv: 'Zone;MS\neu;1,5\neu;2,5\nus;NA\n',
    json: '{"zone":"eu","ms":[1,3]}\n{"zone":"eu"}\n{"zone":"us","ms":"?"}',
  };
  const ogive = cliWith(files);
  for (const args of [
    ['spec', 'csv'],
    [JSON.stringify(aggs), 'json', '--skip-invalid'],
  ]) {
    expect((await ogive.json(['aggs', ...args])).zones.buckets).toEqual([
      { key: 'eu', doc_count: 2, total: { value: 4 } },
    ]);
  }
  expect(await ogive('aggs spec json')).toMatchObject({
    status: 3,
    stderr: expect.stringMatching(/json, line 3: aggs.zones.aggs.total.sum/),
  });
  expect(await ogive('aggs {"a":{"nope":{}}} csv')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/aggs.a has "nope"/),
  });
});

test('aggs takes a whole request, and finds dates and booleans in a table', async () => {
  const request = {
    size: 500,
    query: { range: { ms: { gte: 2 } } },
    aggs: {
      last: { max: { field: 'at' } },
      hits: { avg: { field: 'hit' } },
      zones: { cardinality: { field: 'zone.keyword' } },
    },
  };
  const csv = 'zone;ms;hit;at\neu;1,5;TRUE;2024-03-01\neu;2,5;TRUE;2024-01-01\nus;3;FALSE;2024-02-01\n';
  expect(await cliWith({ csv, request: JSON.stringify(request) }).json('aggs request csv')).toMatchObject({
    last: { value_as_string: '2024-02-01T00:00:00.000Z' },
    hits: { value: 0.5 },
    zones: { value: 2 },
  });
});

test('text from the data stays text, in the terminal and in the report', async () => {
  const ogive = cliWith(FILES);
  for (const flags of ['--html report.html', '--json']) {
    expect((await ogive(`summary csv --by zone ${flags}`)).stdout).toContain('>\\u001b[2J\\u202e');
  }
  const page = await openTab(String(pathToFileURL(join(ogive.cwd, 'report.html'))));
  expect(await page.locator('img, script').count()).toBe(0);
  expect(await page.locator('figure').count()).toBe(3);
  expect(await page.locator('svg g').count()).toBe(4);
  expect(await page.locator('td').first().textContent()).toContain('<img src=x');
});

test("the README's command prints what the README shows", async () => {
  const [, command, shown] = /^```console\n\$ (.*?)\n(.*?)^```$/ms.exec(readFileSync(join(root, 'README.md'), 'utf8'));
  const { stdout } = await attempt('sh', ['-c', command.replace('npx ogive', `"${process.execPath}" "${CLI}"`)]);
  expect(stdout).toBe(shown);
});

test.skipIf(!hasSharedData)(needingSharedData("the report of JMeter's timings draws"), async () => {
  const ogive = cliWith();
  const args = ['summary', sharedPath('measured', 'jmeter_http_latency.csv'), '--column', 'elapsed_ms'];
  const groups = await ogive.json([...args, '--by', 'label', '--json', '--html', 'report.html']);
  expect(groups.reduce((sum, { count }) => sum + count, 0)).toBe(10_000);
  const page = await openTab(String(pathToFileURL(join(ogive.cwd, 'report.html'))));
  expect(await page.content()).not.toMatch(/NaN|undefined/);
  if (process.env.OGIVE_SCREENSHOTS)
    await page.screenshot({ path: join(process.env.OGIVE_SCREENSHOTS, 'report.png'), fullPage: true });
});

test('it has the habits of a command', async () => {
  const ogive = cliWith({ ...FILES, wide: lines(Array.from(range(1, 1500), (id) => `group ${id},1`)) });
  expect((await ogive('--version')).stdout).toBe(
    `${JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).version}\n`,
  );
  expect(await ogive('summary --help')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Examples:.*Exit codes/s),
  });
  const commands = [
    'nonsense',
    'summary low -p 101',
    'summary low --epsilon 0.1',
    'summary low --compression 1',
    'summary nowhere',
    'summary .',
    'sketch low -o no/where',
  ];
  expect(await Promise.all(commands.map(async (command) => (await ogive(command)).status))).toEqual([
    2, 2, 2, 2, 4, 4, 4,
  ]);

  const piped = await attempt(
    'bash',
    ['-c', `set -o pipefail; "${process.execPath}" "${CLI}" summary wide --by 1 --json | head -1`],
    { cwd: ogive.cwd },
  );
  expect(piped).toEqual({ status: 0, stdout: '[\n', stderr: 'ogive: wide: read the column "2", with no unit.\n' });
});

test.runIf(process.platform === 'linux')(
  'on a terminal it has colour, unless NO_COLOR is set, and shows progress',
  async () => {
    const onTerminal = async (NO_COLOR) => {
      // The input goes on until the terminal has shown progress.
      const screen = join(scratch(), 'screen');
      const input = `until grep -q 'MB read' ${screen}; do seq 40000; done`;
      const command = `(${input}) | "${process.execPath}" "${CLI}" summary`;
      return (await attempt('script', ['-qefc', command, screen], { env: { NO_COLOR, TERM: 'xterm' } })).stdout;
    };
    const [colored, plain] = await Promise.all(['', '1'].map(onTerminal));
    expect(colored.includes('\x1b[34m')).toBe(true);
    expect(plain.includes('\x1b[34m')).toBe(false);
    expect(plain.includes('MB read')).toBe(true);
  },
);
