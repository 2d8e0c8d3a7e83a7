// A gate rests on the right column, and no output replaces a file by a guess.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cliWith } from './support/cli.js';

const FORMATS = {
  logfmt: (rows) =>
    rows.map((row) =>
      Object.entries(row)
        .map(([key, cell]) => `${key}=${cell}`)
        .join(' '),
    ),
  CSV: (rows) => [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => cells.join()),
  'JSON Lines': (rows) => rows.map((row) => JSON.stringify(row)),
  Markdown: (rows) =>
    [Object.keys(rows[0]), Object.keys(rows[0]).fill('---'), ...rows.map(Object.values)].map(
      (cells) => `|${cells.join('|')}|`,
    ),
};
/** Each gives a row from its number and its time, and then the column that a gate reads, or nothing if it must ask. */
const TABLES = [
  [(_, ms) => ({ status: 200, took: `${ms}ms` }), 'took'],
  [(row, ms) => ({ userId: 7 * row, ts: 1798170000 + row, 'http.status_code': 200, ms }), 'ms'],
  [(row, ms) => ({ n: row, result: 404, time: 1798170000123 + 9 * row, took: `${ms}ms` }), 'took'],
  [(_, ms) => ({ latency: ms, size: '5kB' }), 'latency'],
  [(_, ms) => ({ status: 200, bytes: 512, took: `${ms}ms` })],
  [(_, ms) => ({ retries: 0, took: `${ms}ms` })],
  [() => ({ status: 200, path: '/a' })],
];

test.concurrent.each(Object.keys(FORMATS).flatMap((format) => TABLES.map((table, index) => [format, index, ...table])))(
  'in %s, a gate on table %i fails on the times, or asks',
  async (format, _, rowOf, column) => {
    const fileOf = (ms) => `${FORMATS[format]([1, 2, 3].map((row) => rowOf(row, ms))).join('\n')}\n`;
    const { status, stdout, stderr } = await cliWith({ a: fileOf(100), b: fileOf(9100) })(
      'compare a b --fail-if p99>10%',
    );
    expect(status, stderr).toBe(column ? 1 : 2);
    expect(column ? stdout : stderr).toContain(column ? `from the column ${column}.` : '--column');
  },
);

test('a status is read where it is named, or where no rule rests on it, and the output names the column', async () => {
  const ogive = cliWith({ a: 'status=200 path=/a\n', b: 'status=500 path=/a\n', both: 'status=200 took=7ms\n' });
  expect((await ogive('compare a b -c status --fail-if max>0')).status).toBe(1);
  expect(await ogive.json('compare a b --json')).toMatchObject({ column: 'status' });
  expect(await ogive.json('summary both --json')).toMatchObject({ column: 'took', sum: 7 });
  expect((await ogive('summary both -c took -b status')).stdout).toContain('from the column took.');
  await ogive('sketch both -o stored');
  expect((await ogive.json('summary stored --json')).sum).toBe(7);
});

test('a rule with "and" fails only if every part does', async () => {
  const ogive = cliWith({ 2: '2\n', 4: '4\n', 100: '100\n', 112: '112\n' });
  const statusOf = async (a, b, ...flags) =>
    (await ogive(['compare', a, b, '--fail-if', 'p99>15% and p99>10', ...flags])).status;
  expect(await statusOf('2', '4')).toBe(0);
  expect(await statusOf('100', '112')).toBe(0);
  expect(await statusOf('4', '100')).toBe(1);
  expect(await statusOf('4', '100', '--confidence', '95')).toBe(5);
  expect((await ogive(['compare', '2', '4', '--fail-if', 'p99>15% and'])).status).toBe(2);
});

test('an input, or a file of another kind, is replaced only with --force', async () => {
  const ogive = cliWith({
    'a.csv': 'ms\n1\n',
    'b.csv': 'ms\n2\n',
    'page.html': '<!doctype html>\n<p>Mine',
    'data.json': '{"values":[1]}',
  });
  symlinkSync('a.csv', join(ogive.cwd, 'link'));
  await ogive('sketch a.csv -o stored');
  await ogive('summary a.csv --html report');
  const contents = () =>
    ['a.csv', 'page.html', 'data.json', 'stored', 'report'].map((name) =>
      readFileSync(join(ogive.cwd, name), 'latin1'),
    );
  const before = contents();
  const commands = [
    'summary --html a.csv b.csv',
    'summary a.csv --html link',
    'summary a.csv --html page.html',
    'summary --html stored b.csv',
    'sketch a.csv -o a.csv',
    'sketch a.csv -o report',
    'merge stored -o a.csv',
    'convert stored --to java -o stored',
    'convert stored --to elastic-histogram -o data.json',
    'convert stored --to hdr-log -o a.csv',
  ];
  for (const command of commands)
    expect(await ogive(command), command).toMatchObject({ status: 2, stderr: expect.stringContaining('--force') });
  expect(contents()).toEqual(before);
  expect((await ogive('summary --html a.csv b.csv --force')).status).toBe(0);
  expect(contents()[0]).toMatch(/^<!doctype html>/);
});

test('an empty file and an earlier output are replaced, and so is an input of a merge', async () => {
  const ogive = cliWith({ values: '1\n2\n', empty: '', report: '' });
  const commands = [
    'summary values --html report',
    'summary values --html report',
    'sketch values -o empty',
    'sketch values -o all',
    'merge all empty -o all',
    'sketch all values -o all',
    'convert all --to go -o empty',
    'convert all --to aggregate-metric -o empty',
    'convert all --to java -o empty',
  ];
  for (const command of commands) expect(await ogive(command), command).toMatchObject({ status: 0 });
  expect((await ogive.json('summary all --json')).count).toBe(6);
});
