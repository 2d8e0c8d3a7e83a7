import { show } from '@ogive/core';
import { Failure } from '../failure.js';
import type { KnownFormat } from './logs/known-formats.js';
import { type Decimal, isMissing, type Row } from './numbers.js';

export const FORMATS = [
  'csv',
  'numbers',
  'columns',
  'markdown',
  'json',
  'jsonl',
  'logfmt',
  'ltsv',
  'access',
  'w3c',
  'parquet',
  'hdr',
] as const;
export type InputFormat = (typeof FORMATS)[number];

export interface InputOptions {
  readonly column?: string;
  readonly by?: string;
  readonly weight?: string;
  readonly format?: InputFormat;
  readonly pattern?: RegExp;
  readonly logFormat?: KnownFormat;
  readonly delimiter?: string;
  readonly decimal?: Decimal;
  /** What the values' bare numbers are in, whatever their format says. */
  readonly unit?: string;
  /** False if a quote in a delimited file is a character like any other. */
  readonly quotes?: boolean;
  readonly skipInvalid?: boolean;
}

/** What takes a table's rows. */
export interface RowTaker {
  /** The cells that were asked for, in an array that the table may use again. */
  take(row: Row, line: number): void;
  refuse: Refuse;
  /** Counts a line that `--pattern` does not match. */
  pass?(): void;
  /** Once this is true, a table may hand over plain numbers as such, which is much quicker. */
  hasDecimalPoint?(): boolean;
}

/** A file as rows and named columns, whatever its format. */
export interface Table {
  readonly name: string;
  readonly delimiter?: string;
  /** The cells of each column, as far as the start of the file shows. A column with no name has its number, from 1. */
  readonly sample: ReadonlyMap<string, readonly unknown[]>;
  /** Whether a column that the start of the file lacks may still come later. */
  readonly isOpenEnded: boolean;
  /** Further names that a column may be asked for by. */
  readonly aliases?: ReadonlyMap<string, string>;
  /** What the bare numbers of a column are in, where the format says. */
  readonly units?: ReadonlyMap<string, string>;
  /** What to tell the user of a column whose unit is only assumed. */
  readonly assumptions?: ReadonlyMap<string, string>;
  /** The columns of 32-bit floats, in which 0.2 is a little more than 0.2. */
  readonly singles?: ReadonlySet<string>;
  /** The columns that could be the values, if the format rules the others out, and what would tell more of them. */
  readonly candidates?: readonly string[];
  readonly advice?: string;
  /** What the format itself settles. */
  readonly defaults?: Pick<InputOptions, 'column' | 'weight' | 'decimal'>;
  /** Where each value stands for a bucket and is its top: the least value of the bucket that holds `value`. */
  readonly bottomOf?: (value: number) => number;
  read(columns: readonly string[], taker: RowTaker): Promise<void>;
}

/** The sample of a table whose first `rows` have their cells in the order of `columns`. */
export function sampleOf(columns: readonly string[], rows: readonly (readonly unknown[])[]): Table['sample'] {
  return new Map(columns.map((column, index) => [column, rows.map((row) => row[index])]));
}

/** `names`, with a number for one that is empty, and beside one that repeats. */
export function distinctNames(names: readonly string[]): string[] {
  const counts = new Map<string, number>();
  const filled = names.map((name, index) => name || String(index + 1));
  for (const name of filled) counts.set(name, (counts.get(name) ?? 0) + 1);
  return filled.map((name, index) => (counts.get(name) === 1 ? name : `${name} (${index + 1})`));
}

export function isMostly(cells: readonly unknown[], passes: (cell: unknown) => boolean): boolean {
  const present = cells.filter(
    (cell) => cell !== undefined && cell !== null && !(typeof cell === 'string' && isMissing(cell)),
  );
  return present.length > 0 && present.filter(passes).length >= present.length / 2;
}

export function columnsWith({ sample }: Table, passes: (cell: unknown) => boolean): string[] {
  return [...sample].filter(([, cells]) => isMostly(cells, passes)).map(([column]) => column);
}

export type Refuse = (problem: string, line: number) => void;

/** The column that `wanted` means: its name, in any letter case, or its number from 1. */
export function findColumn(table: Table, flag: string, wanted: string): string {
  const { name, aliases = [] } = table;
  const columns = [...table.sample.keys()];
  const folded = (text: string): string => text.trim().normalize().toLowerCase();
  const exact = columns.filter((column) => column === wanted);
  const matches = exact.length > 0 ? exact : columns.filter((column) => folded(column) === folded(wanted));
  if (matches.length > 1) {
    throw new Failure(
      'usage',
      `${name}: ${flag} ${show(wanted)} fits several columns. Give its exact name or its number.`,
    );
  }
  const found =
    matches[0] ??
    [...aliases].find(([alias]) => folded(alias) === folded(wanted))?.[1] ??
    (/^[1-9]\d*$/.test(wanted) ? columns[Number(wanted) - 1] : undefined) ??
    (table.isOpenEnded ? wanted : undefined);
  if (found === undefined) throw noSuchColumn(table, flag, wanted);
  return found;
}

export function noSuchColumn({ name, sample }: Table, flag: string, wanted: string): Failure {
  return new Failure(
    'usage',
    `${name}: there is no column ${show(wanted)} for ${flag}. There are: ${listed([...sample.keys()])}.`,
  );
}

export function listed(columns: readonly string[]): string {
  return columns.slice(0, 50).map(show).join(', ') + (columns.length > 50 ? ' and more' : '');
}
