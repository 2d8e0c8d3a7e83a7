// How a delimited file is laid out, judged from its start.
import { show } from '@ogive/core';
import { parse } from 'csv-parse/sync';
import { Failure } from '../../failure.js';
import { isMissing, looksMeasured, looksNumeric } from '../numbers.js';
import { distinctNames, type InputOptions, isMostly } from '../table.js';
import { linesOf, MAX_LINE_LENGTH } from '../text.js';
import { unitsInFirstRow } from './units-row.js';

export interface TableLayout {
  /** None where each line is one cell. */
  readonly delimiter: string | undefined;
  /** The rows before the data: a `sep=` line, a title, empty rows and the header. */
  readonly skippedRows: number;
  readonly columns: string[];
  /** From a row under the header, which is among the skipped ones. */
  readonly units: Map<string, string> | undefined;
  /** The first rows of data. */
  readonly rows: string[][];
}

const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_ROWS = 500;

/** csv-parse's own trimming on the right makes text after a closing quote fatal, so `trimmed` does that. */
export function csvOptions(delimiter: string, quotes = true) {
  return {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    quote: quotes ? '"' : false,
    ltrim: delimiter !== '\t',
    max_record_size: MAX_LINE_LENGTH,
  };
}

/** A cell without its padding. One that is padded after its closing quote still has its quotes. */
export function trimmed(cell: string): string {
  return cell.charCodeAt(cell.length - 1) > 32 ? cell : onlyCell(cell);
}

/** The one cell of a line, without its padding and quotes. */
export function onlyCell(line: string): string {
  const text = line.trim();
  return text.length > 1 && text.startsWith('"') && text.endsWith('"') ? text.slice(1, -1) : text;
}

const filled = (row: readonly string[]): number => row.filter((cell) => cell !== '').length;

function rowsOf(sample: string, delimiter: string | undefined, quotes = true): string[][] {
  if (delimiter === undefined) return sample.split('\n', SAMPLE_ROWS).map((line) => [onlyCell(line)]);
  const rows: string[][] = parse(sample, {
    ...csvOptions(delimiter, quotes),
    to: SAMPLE_ROWS,
    skip_records_with_error: true,
  });
  return rows.map((row) => row.map((cell) => trimmed(cell).trim()));
}

/** The commonest number of cells among the rows that have any, and the share of them that have it. */
function usualWidth(rows: readonly string[][]): { width: number; share: number } {
  const widths = rows.filter(filled).map(({ length }) => length);
  const counts = [...new Set(widths)].map((width) => ({
    width,
    share: widths.filter((each) => each === width).length / widths.length,
  }));
  return counts.sort((a, b) => b.share - a.share || b.width - a.width)[0] ?? { width: 1, share: 0 };
}

/**
 * Whether some delimiter gives most rows the same number of cells, and more than one. In lined-up columns, the header
 * has none.
 */
export function separatesCells(sample: string): boolean {
  const [first = '', second = ''] = linesOf(sample);
  const isLinedUp = !/[,;|\t]/.test(first) && [first, second].every((line) => /\S {2,}\S/.test(line));
  return !isLinedUp && DELIMITERS.some((delimiter) => usualWidth(rowsOf(sample, delimiter)).width > 1);
}

function delimiterOf(name: string, sample: string, { column, decimal, quotes }: InputOptions): string | undefined {
  const candidates = DELIMITERS.map((delimiter) => ({ delimiter, ...usualWidth(rowsOf(sample, delimiter, quotes)) }));
  const best = candidates.filter(({ width }) => width > 1).sort((a, b) => b.share - a.share)[0];
  if (best?.delimiter !== ',') return best?.delimiter;

  // Lines such as 1,5 may be two numbers or one.
  const lines = rowsOf(sample, undefined).flat().filter(Boolean);
  const first = lines.findIndex(looksMeasured);
  if (
    first < 0 ||
    lines.slice(first).filter((line) => looksMeasured(line) || isMissing(line)).length < 0.9 * (lines.length - first)
  ) {
    return ',';
  }
  if (first > 0) return (rowsOf(lines[first - 1], ',')[0]?.length ?? 1) > 1 ? ',' : undefined;
  if (best.share < 1 || decimal !== undefined || !looksNumeric(lines[0])) return undefined;
  if (column !== undefined) return ',';
  const flags =
    '--decimal comma if the comma marks decimals, --decimal point if it marks thousands, or --column 1 or 2 if it separates columns';
  throw new Failure('data', `${name}: lines such as ${show(lines[0])} are ambiguous. Give ${flags}.`);
}

export function layoutOf(name: string, text: string, options: InputOptions): TableLayout {
  const declared = /^"?sep=(.)"?[,;\t]*\n/i.exec(text);
  const sample = declared ? text.slice(declared[0].length - 1) : text;
  const delimiter = options.delimiter ?? declared?.[1] ?? delimiterOf(name, sample, options);
  const rows = rowsOf(sample, delimiter, options.quotes);
  const { width } = usualWidth(rows);
  const whole = rows.filter((row) => row.length >= width && filled(row));

  const lower = whole.slice(whole.length >> 1);
  const [bare, measured] = [looksNumeric, looksMeasured].map((passes) =>
    Array.from({ length: width }, (_, index) => index).filter((index) =>
      isMostly(
        lower.map((row) => row[index]),
        passes,
      ),
    ),
  );
  const numeric = bare.length > 0 ? bare : measured;
  // Text such as 12x or NaN is a bad value, and must not pass as a header.
  const isValue = (cell: string): boolean =>
    looksMeasured(cell) || /^[+-]?(\.?\d|nan$|inf(inity)?$)/i.test(cell) || (cell !== '' && isMissing(cell));
  // Over values that are not shares, 99% is the name of a column.
  const isPercentile = (row: readonly string[], index: number): boolean =>
    width > 1 && row[index].endsWith('%') && !lower.some((other) => other[index].endsWith('%'));
  const isData = (row: readonly string[]): boolean =>
    whole.includes(row as string[]) && numeric.some((index) => isValue(row[index]) && !isPercentile(row, index));

  const wanted = options.column?.trim().toLowerCase();
  const named =
    wanted && !/^\d{1,3}$/.test(wanted)
      ? rows.findIndex((row) => row.length >= width && row.some((cell) => cell.toLowerCase() === wanted))
      : -1;
  const firstData = rows.findIndex(isData);
  const above = rows.slice(0, firstData >= 0 ? firstData : rows.findIndex(filled) + 1);
  const fullest = Math.max(1, ...above.map(filled));
  const headers = [...above.keys()].filter((index) => filled(above[index]) === fullest);
  // Under a title of one cell, a header of one cell comes last. A wider header comes before any bad rows.
  const header = named >= 0 ? named : ((fullest > 1 ? headers[0] : headers.at(-1)) ?? -1);

  const names = Array.from(
    { length: Math.max(width, rows[header]?.length ?? 0) },
    (_, index) => rows[header]?.[index] ?? '',
  );
  const columns = distinctNames(names);
  const units = header >= 0 ? unitsInFirstRow(columns, rows.slice(header + 1)) : undefined;
  const firstRow = header + (units ? 2 : 1);
  return { delimiter, skippedRows: Math.max(firstRow, declared ? 1 : 0), columns, units, rows: rows.slice(firstRow) };
}
