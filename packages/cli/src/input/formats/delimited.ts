import { pipeline } from 'node:stream/promises';
import { CsvError, parse } from 'csv-parse';
import { Failure } from '../../failure.js';
import { note } from '../../output/terminal.js';
import { plainNumber } from '../numbers.js';
import { type InputOptions, type RowTaker, sampleOf, type Table } from '../table.js';
import { forEachSpan, LongLine } from '../text.js';
import { csvOptions, layoutOf, onlyCell, trimmed } from './layout.js';
import { noteUnitsRow } from './units-row.js';

/** What k6 calls these in its JSON, so that one command reads both of its outputs. */
const K6_NAMES = [
  ['data.value', 'metric_value'],
  ['metric', 'metric_name'],
  ['data.time', 'timestamp'],
] as const;
const UNQUOTING = 'If the quotes are only characters, give --no-quotes';
const TOTALS_LABEL = /^((grand )?totals?|sum):?$/i;

/** Bare numbers, CSV and their kin. `sample` is the start of `text`. */
export function delimitedTable(
  name: string,
  sample: string,
  text: AsyncIterable<string>,
  options: InputOptions,
): Table {
  const { delimiter, skippedRows, columns, units, rows } = layoutOf(name, sample, options);
  if (units) noteUnitsRow(name);
  return {
    name,
    delimiter,
    sample: sampleOf(columns, rows),
    isOpenEnded: false,
    units,
    aliases: new Map(K6_NAMES.filter(([, column]) => columns.includes(column))),
    async read(wanted, taker) {
      if (delimiter === undefined) return readOneColumn(text, skippedRows, wanted.length, taker);
      const { take, refuse } = taker;
      const indexes = wanted.map((column) => columns.indexOf(column));
      let [lastLabel, lastLine] = ['', 0];
      await forEachRecord(name, text, csvOptions(delimiter, options.quotes), columns.length, (cells, number, line) => {
        if (number <= skippedRows || cells.every((cell) => cell.trim() === '')) return;
        const isTooLong =
          cells.length > columns.length && cells.slice(columns.length).some((cell) => cell.trim() !== '');
        if (isTooLong || indexes.some((index) => index >= cells.length)) {
          refuse(
            `${JSON.stringify(cells.join(delimiter).slice(0, 60))} has ${cells.length} cells, not ${columns.length}`,
            line,
          );
        } else {
          lastLabel = cells[0];
          lastLine = line;
          take(
            indexes.map((index) => trimmed(cells[index])),
            line,
          );
        }
      });
      if (TOTALS_LABEL.test(lastLabel.trim())) {
        note(`${name}, line ${lastLine}: this looks like a row of totals, and was counted like any other row.`);
      }
    },
  };
}

function readOneColumn(
  text: AsyncIterable<string>,
  skippedRows: number,
  copies: number,
  taker: RowTaker,
): Promise<void> {
  const row: unknown[] = Array(copies).fill('');
  let hasPoint = false;
  return forEachSpan(text, (chunk, start, end, line) => {
    if (line <= skippedRows) return;
    row[0] = plainNumber(chunk, start, end, hasPoint);
    if (copies > 1 || Number.isNaN(row[0])) {
      const cell = onlyCell(chunk.slice(start, end));
      if (cell === '') return;
      row.fill(cell);
      hasPoint = taker.hasDecimalPoint?.() ?? false;
    }
    taker.take(row, line);
  });
}

async function forEachRecord(
  name: string,
  text: AsyncIterable<string>,
  options: ReturnType<typeof csvOptions>,
  width: number,
  take: (cells: string[], number: number, line: number) => void,
): Promise<void> {
  const parser = parse(options);
  const swallowed = { rows: 0, firstLine: 0 };
  let [number, line] = [0, 1];
  try {
    await pipeline(text, parser, async (records: AsyncIterable<string[]>) => {
      for await (const first of records) {
        // Reading on without waiting saves a promise for each record.
        for (let cells: string[] | null = first; cells; cells = parser.read()) {
          take(cells, ++number, line++);
          if (!cells.some((cell) => cell.includes('\n'))) continue;
          const lines = cells.join(options.delimiter).split('\n');
          const rows = lines.filter((each) => each.split(options.delimiter).length >= width).length;
          if (rows > 1)
            Object.assign(swallowed, { rows: swallowed.rows + rows, firstLine: swallowed.firstLine || line - 1 });
          line += lines.length - 1;
        }
      }
    });
  } catch (error) {
    if (error instanceof LongLine) throw new LongLine(name, line);
    throw error instanceof CsvError
      ? new Failure('data', `${name}, from line ${line} on: ${error.message.slice(0, 200)}. ${UNQUOTING}.`)
      : error;
  }
  if (swallowed.rows > 0)
    note(
      `WARNING: ${name}, from line ${swallowed.firstLine} on: quoted cells span ${swallowed.rows} lines that look like rows. ${UNQUOTING}.`,
    );
}
