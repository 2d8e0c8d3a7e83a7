import { pipeline } from 'node:stream/promises';
import { CsvError, parse } from 'csv-parse';
import { Failure } from '../failure.js';
import { note } from '../output/terminal.js';
import { csvOptions, layoutOf, onlyCell } from './layout.js';
import type { InputOptions, Table } from './table.js';
import { forEachLine } from './text.js';

const TOTALS_LABEL = /^((grand )?totals?|sum):?$/i;

/** Bare numbers, CSV and their kin. `sample` is the start of `text`. */
export function delimitedTable(
  name: string,
  sample: string,
  text: AsyncIterable<string>,
  options: InputOptions,
): Table {
  const { delimiter, skippedRows, columns, numericColumns } = layoutOf(name, sample, options);
  return {
    name,
    delimiter,
    columns,
    numericColumns,
    isOpenEnded: false,
    async read(wanted, take, refuse) {
      if (delimiter === undefined) {
        return forEachLine(text, (line, number) => {
          const cell = number > skippedRows ? onlyCell(line) : '';
          if (cell !== '') take(wanted.length === 1 ? [cell] : wanted.map(() => cell), number);
        });
      }
      const indexes = wanted.map((column) => columns.indexOf(column));
      let [lastLabel, lastLine] = ['', 0];
      await forEachRecord(name, text, delimiter, (cells, number, line) => {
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
            indexes.map((index) => cells[index]),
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

async function forEachRecord(
  name: string,
  text: AsyncIterable<string>,
  delimiter: string,
  take: (cells: string[], number: number, line: number) => void,
): Promise<void> {
  const parser = parse(csvOptions(delimiter));
  let [number, line] = [0, 1];
  try {
    await pipeline(text, parser, async (records: AsyncIterable<string[]>) => {
      for await (const first of records) {
        // Reading on without waiting saves a promise for each record.
        for (let cells: string[] | null = first; cells; cells = parser.read()) {
          take(cells, ++number, line++);
          for (const cell of cells) if (cell.includes('\n')) line += cell.split('\n').length - 1;
        }
      }
    });
  } catch (error) {
    throw error instanceof CsvError
      ? new Failure('data', `${name}, from line ${line} on: ${error.message.slice(0, 200)}.`)
      : error;
  }
}
