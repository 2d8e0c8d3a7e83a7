// Each reader gives back what was written in its format, and answers damage with a message.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ExponentialHistogram, TDigest } from '@ogive/core';
import { toHdrLog } from '@ogive/interop';
import fc from 'fast-check';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { Dataset } from '../src/dataset.js';
import { Failure } from '../src/failure.js';
import { plainNumber } from '../src/input/numbers.js';
import { TimeReader } from '../src/input/times.js';
import { ExactValues } from '../src/values/exact-values.js';

const RUNS = { seed: Number(process.env.OGIVE_SEED ?? 1), numRuns: Number(process.env.OGIVE_RUNS ?? 50) };
const folder = mkdtempSync(join(tmpdir(), 'ogive-'));
beforeAll(() => {
  // The readers' notes are tested where the command runs.
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
});
afterAll(() => rmSync(folder, { recursive: true }));

async function read(contents, options) {
  writeFileSync(join(folder, 'data'), contents);
  const { groups, names } = await Dataset.read([join(folder, 'data')], options, 'show');
  return names.flatMap((name, group) => Array.from(groups.union([group]).values, (value) => [name, value]));
}

const word = fc.stringMatching(/^[a-z][a-z_é]{2,9}x$/);
const phrase = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(' '));
const anyText = fc.string({ unit: fc.constantFrom(...'ab "\\=|,{}[]:é😀'), maxLength: 12 }).map((text) => `<${text}>`);
const amount = fc.integer({ min: -99_999, max: 9_999_999 }).map((whole) => whole / 100);
const lines = (rows, write) => `${rows.map(write).join('\n')}\n`;
const named = { column: 'ms', by: 'name' };

function parquetOf(rows) {
  const columnData = [
    { name: 'name', data: rows.map(([name]) => name), type: 'STRING' },
    { name: 'ms', data: rows.map(([, ms]) => ms), type: 'DOUBLE' },
  ];
  return Buffer.from(parquetWriteBuffer({ columnData, rowGroupSize: 3 }));
}

function hdrLogOf(rows) {
  return toHdrLog(
    rows.map(([tag, value]) => {
      const histogram = new ExponentialHistogram();
      histogram.insert(value);
      return { tag, startTime: 0, endTime: 1, histogram };
    }),
  );
}

describe.each([
  [
    'logfmt',
    anyText,
    amount,
    named,
    (rows) => lines(rows, ([name, ms]) => `level=info "ms=1 x" name=${JSON.stringify(name)} ms=${ms}ms`),
  ],
  [
    'a Markdown table',
    anyText,
    amount,
    named,
    (rows) =>
      `# Title\n\n| name | ms |\n|:--|--:|\n${lines(rows, ([name, ms]) => `| ${name.replaceAll('|', '\\|')} | **${ms}** |`)}\nText.\n`,
  ],
  [
    'columns',
    phrase,
    amount,
    { column: 'ms', by: 'full name' },
    (rows) => lines([['FULL NAME', 'MS'], ...rows], ([name, ms]) => `${name.padEnd(40)}${ms}`),
  ],
  ['a line of numbers', fc.constant(''), amount, { format: 'numbers' }, (rows) => rows.map(([, ms]) => ms).join(', ')],
  [
    'an access log',
    word.map((text) => `/${text}`),
    amount.map(Math.abs),
    { by: 'path' },
    (rows) =>
      lines(
        rows,
        ([path, time]) =>
          `::1 - - [05/Jan/2026:10:00:00 +0000] "GET ${path}?a=\\"b HTTP/2.0" 200 - "-" "A \\"B\\" 1" ${time}`,
      ),
  ],
  [
    'a pattern',
    word,
    amount,
    { ...named, pattern: /job (?<name>\S+) took (?<ms>\S+)/ },
    (rows) => lines(rows, ([name, ms]) => `noise\njob ${name} took ${ms} in all`),
  ],
  [
    'a JSON document',
    anyText,
    amount,
    { column: 'log.runs.times', by: 'log.runs.name' },
    (rows) =>
      JSON.stringify(
        {
          log: {
            pages: [{ times: [1] }],
            runs: rows.map(([name, ms]) => ({ times: [[], [ms]], other: { name: 1 }, name })),
          },
        },
        null,
        1,
      ),
  ],
  [
    'JSON in columns',
    anyText,
    amount,
    named,
    (rows) => JSON.stringify({ ms: rows.map(([, ms]) => ms), name: rows.map(([name]) => name) }),
  ],
  ['Parquet', anyText, amount, named, parquetOf],
  ['an HdrHistogram log', word, fc.nat(2000), { by: 'tag' }, hdrLogOf],
])('%s', (_, names, amounts, options, write) => {
  const tables = fc.uniqueArray(fc.tuple(names, amounts), { minLength: 1, maxLength: 12, selector: String });
  const inOrder = (rows) => rows.map(String).sort();

  test('gives back its rows', () =>
    fc.assert(
      fc.asyncProperty(tables, async (rows) => {
        expect(inOrder(await read(write(rows), options))).toEqual(inOrder(rows));
      }),
      RUNS,
    ));

  test('is read or refused with a message, whatever the damage', () => {
    const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(3), fc.uint8Array({ maxLength: 2 })), {
      minLength: 1,
      maxLength: 3,
    });
    const property = fc.asyncProperty(tables, edits, async (rows, changes) => {
      let bytes = [...Buffer.from(write(rows))];
      for (const [place, length, inserted] of changes)
        bytes = bytes.toSpliced(place % (bytes.length + 1), length, ...inserted);
      await read(Buffer.from(bytes), options).catch((error) =>
        expect(error instanceof Failure && error.kind, error.message).toMatch(/data|usage/),
      );
    });
    return fc.assert(property, RUNS);
  });
});

test('a Parquet page that its library would never return from is refused', async () => {
  const bytes = parquetOf([
    ['a', 1],
    ['b', 2],
  ]);
  // This takes the length of the definition levels out of the first page's header.
  bytes.set([0xf0, 0xd9, 0], 0x13);
  await expect(read(bytes, named)).rejects.toThrow(/does not end/);
});

test('the quick reading of a number is that of Number', () => {
  const property = fc.property(fc.string({ unit: fc.constantFrom(...'-.001234567899'), maxLength: 17 }), (text) => {
    const isPlain = /^-?\d+(\.\d+)?$/.test(text) && text.replace('-', '').length <= 15;
    expect(plainNumber(`1${text}1`, 1, text.length + 1, true)).toBe(isPlain ? Number(text) : Number.NaN);
  });
  fc.assert(property, { ...RUNS, numRuns: 20 * RUNS.numRuns });
});

test('a time is the same in each way of writing it', () => {
  const property = fc.property(
    fc.integer({ min: 2e8, max: 4e9 }),
    fc.integer({ min: -11, max: 13 }),
    (seconds, hours) => {
      const local = new Date(1000 * (seconds + 3600 * hours));
      const zone = `${hours < 0 ? '-' : '+'}${String(Math.abs(hours)).padStart(2, '0')}`;
      const [, day, month, year, clock] = local.toUTCString().split(' ');
      const texts = [
        seconds,
        `${seconds}000`,
        `${seconds}000000`,
        local.toISOString().replace('Z', `${zone}:00`),
        `${day}/${month}/${year}:${clock} ${zone}00`,
      ];
      expect(texts.map((text) => new TimeReader('data', {}).read(text, 1))).toEqual(texts.map(() => 1000 * seconds));
    },
  );
  fc.assert(property, RUNS);
});

test('exact values answer as a digest does that still has them all', () => {
  const rows = fc.array(fc.tuple(fc.integer({ min: -20, max: 20 }), fc.constantFrom(1, 2, 5, 0.5, 0.25)), {
    minLength: 1,
    maxLength: 30,
  });
  const property = fc.property(rows, fc.boolean(), fc.integer({ min: 0, max: 100 }), (given, isWeighted, percent) => {
    const [values, weights] = [0, 1].map((column) => Float64Array.from(given, (row) => row[column]));
    const digest = new TDigest();
    digest.insertMany(values, isWeighted ? weights : undefined);
    const exact = new ExactValues(values, isWeighted ? weights : undefined);
    const answersOf = (each) => [
      each.count,
      each.mean,
      each.stddev,
      each.cdf(3),
      ...each.histogram([-5, 0]),
      each.quantile(percent / 100),
      each.quantile(percent / 100, { interpolate: true }),
      ...Object.values(each.boxplot()),
    ];
    expect(answersOf(exact)).toEqual(answersOf(digest).map((answer) => expect.closeTo(answer, 9)));
  });
  fc.assert(property, { ...RUNS, numRuns: 5 * RUNS.numRuns });
});
