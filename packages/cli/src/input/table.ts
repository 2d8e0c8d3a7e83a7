import { show } from '@ogive/core';
import { Failure } from '../failure.js';
import type { Decimal, Row } from './numbers.js';

export interface InputOptions {
  readonly column?: string;
  readonly delimiter?: string;
  readonly decimal?: Decimal;
  readonly skipInvalid?: boolean;
}

/** A file as rows and named columns, whatever its format. */
export interface Table {
  readonly name: string;
  readonly delimiter?: string;
  /** As far as the start of the file shows. A column with no name has its number, from 1. */
  readonly columns: readonly string[];
  readonly numericColumns: readonly string[];
  /** Whether a column that the start of the file lacks may still come later. */
  readonly isOpenEnded: boolean;
  /** Gives each row's cells in `columns`, with its line number, or says what is wrong with it. */
  read(columns: readonly string[], take: (row: Row, line: number) => void, refuse: Refuse): Promise<void>;
}

export type Refuse = (problem: string, line: number) => void;

/** The column that `wanted` means: its name, in any letter case, or its number from 1. */
export function findColumn(table: Table, flag: string, wanted: string): string {
  const { columns, name } = table;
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
    (/^[1-9]\d*$/.test(wanted) ? columns[Number(wanted) - 1] : undefined) ??
    (table.isOpenEnded ? wanted : undefined);
  if (found === undefined) throw noSuchColumn(table, flag, wanted);
  return found;
}

export function noSuchColumn({ name, columns }: Table, flag: string, wanted: string): Failure {
  return new Failure(
    'usage',
    `${name}: there is no column ${show(wanted)} for ${flag}. There are: ${listed(columns)}.`,
  );
}

/** The one column that could hold the values, leaving out those that are `taken`. */
export function onlyNumericColumn(
  { name, columns, numericColumns }: Table,
  taken: readonly (string | undefined)[],
): string {
  const [numeric, any] = [numericColumns, columns].map((list) => list.filter((column) => !taken.includes(column)));
  if (numeric.length === 1 || (numeric.length === 0 && any.length === 1)) return numeric[0] ?? any[0];
  if (numeric.length === 0) {
    throw new Failure(
      'data',
      `${name}: no column starts with numbers. There are: ${listed(columns)}. Choose one with --column.`,
    );
  }
  throw new Failure(
    'usage',
    `${name}: there are several numeric columns: ${listed(numeric)}. Choose one with --column.`,
  );
}

function listed(columns: readonly string[]): string {
  return columns.slice(0, 50).map(show).join(', ') + (columns.length > 50 ? ' and more' : '');
}
