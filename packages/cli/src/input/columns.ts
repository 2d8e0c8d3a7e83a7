// What a column's format and name say of its cells.
import type { Table } from './table.js';

export interface Meaning {
  /** What its bare numbers are in. */
  readonly declared: string | undefined;
  /** What makes a cell into a bare number, where its `m` does not stand for minutes. */
  readonly bare?: (cell: unknown) => unknown;
  readonly isSingle?: boolean;
}

const WITH_M = /^\s*(\d[\d.,]*) ?m\s*$/;
const TIME = /time|dur|sec|took|elapsed/i;
const CORES = /cpu|cores/i;
const LENGTH = /distance|height|width|depth|altitude|elevation|met(er|re)s/i;

/** `unit` is the one that the user gave for the column. */
export function meaningOf(table: Table, column: string, unit?: string): Meaning {
  const { sample, units, singles } = table;
  const hasM = !TIME.test(column) && sample.get(column)?.some((cell) => WITH_M.test(String(cell)));
  const withoutM = (cell: unknown): string | undefined => WITH_M.exec(String(cell))?.[1];
  if (unit !== undefined) {
    const dropsM = hasOnlyM(table, column) && !/^min/i.test(unit);
    return {
      declared: unit,
      bare: dropsM ? (cell) => withoutM(cell) ?? cell : undefined,
      isSingle: singles?.has(column),
    };
  }
  if (hasM && CORES.test(column)) {
    // Kubernetes writes whole cores with no letter.
    return {
      declared: 'millicores',
      bare: (cell) => withoutM(cell) ?? (/^\s*\d+(\.\d+)?\s*$/.test(String(cell)) ? 1000 * Number(cell) : cell),
    };
  }
  if (hasM && LENGTH.test(column)) return { declared: 'metres', bare: (cell) => withoutM(cell) ?? cell };
  return { declared: units?.get(column), isSingle: singles?.has(column) };
}

/** Whether all that tells a column's unit is an `m`, which is read as minutes. */
export function hasOnlyM({ sample }: Table, column: string): boolean {
  const lettered = (sample.get(column) ?? [])
    .map((cell) => String(cell ?? ''))
    .filter((text) => /\d ?[a-z]/i.test(text));
  return lettered.length > 0 && lettered.every((text) => WITH_M.test(text));
}

/** Text that looks the same is the same, whichever way its accents and spaces are written. */
export function normalized(text: string): string {
  return /^[ -~]*$/.test(text) ? text : text.normalize().replace(/[\u00a0\u2007\u202f]/g, ' ');
}
