import { show } from '@ogive/core';
import { BadRow, Failure } from '../failure.js';
import { note } from '../output/terminal.js';

export type Decimal = 'point' | 'comma';

const MISSING = /^(|-|na|n\/a|null)$/i;
/** Digits in groups of three, with one kind of separator throughout. */
const FORMS: Record<Decimal, RegExp> = {
  point: /^[+-]?(?=\.?\d)(\d*|[1-9]\d{0,2}([,' \u00a0\u202f’])\d{3}(\2\d{3})*)(\.\d*)?(e[+-]?\d+)?$/i,
  comma: /^[+-]?(?=,?\d)(\d*|[1-9]\d{0,2}([.' \u00a0\u202f’])\d{3}(\2\d{3})*)(,\d+)?(e[+-]?\d+)?$/i,
};
const PLAIN = /^-?\d+(\.\d+)?$/;
/** The rows that wait for one that settles the convention. */
const MAX_HELD = 100_000;

export function isMissing(text: string): boolean {
  return MISSING.test(text.trim());
}

/** The number that `text` is under a convention; NaN if it is none. */
function read(text: string, decimal: Decimal): number {
  const signed = text.replace('−', '-');
  if (!FORMS[decimal].test(signed)) return Number.NaN;
  const number = Number(
    decimal === 'point' ? signed.replace(/[^\d.e+-]/gi, '') : signed.replace(/[^\d,e+-]/gi, '').replace(',', '.'),
  );
  return Number.isFinite(number) ? number : Number.NaN;
}

export function looksNumeric(cell: unknown): boolean {
  if (typeof cell !== 'string') return typeof cell === 'number';
  return !Number.isNaN(read(cell.trim(), 'point')) || !Number.isNaN(read(cell.trim(), 'comma'));
}

/** The cells wanted from one row. */
export type Row = unknown[];

export interface RowSink {
  /** The numeric cells are numbers now, or undefined where missing. It may throw a {@link BadRow}. */
  take(row: Row): void;
  refuse(problem: string, line: number): void;
}

/**
 * Turns the first `count` cells of each row into numbers. `1,234` alone could mean two things, so from
 * the first such cell, rows wait until another shows the file's convention.
 */
export class NumberReader {
  private held: { row: Row; line: number }[] = [];
  private firstDoubt = '';
  private reason = '--decimal says so';
  /** Whether there are values below 1,000 with no separator, and none from 1,000 up. */
  private hasOnlyShortPlain: boolean | undefined;

  constructor(
    private readonly file: { name: string; delimiter?: string },
    private readonly count: number,
    private decimal: Decimal | undefined,
    private readonly sink: RowSink,
  ) {}

  push(row: Row, line: number): void {
    if (this.decimal === undefined && this.isInDoubt(row, line)) {
      if (this.held.push({ row, line }) >= MAX_HELD) this.finish();
      return;
    }
    if (this.held.length > 0) this.release();
    this.convert(row, line);
  }

  /** Settles what is still in doubt, or stops. */
  finish(): void {
    if (this.held.length === 0) return;
    const { name, delimiter } = this.file;
    const hasComma = this.firstDoubt.includes(',');
    if (!hasComma && delimiter !== ';') {
      [this.decimal, this.reason] = ['point', `${show(this.firstDoubt)} was read so`];
    } else if (
      hasComma &&
      this.hasOnlyShortPlain !== undefined &&
      (delimiter === ';' || (delimiter === ',' && this.hasOnlyShortPlain))
    ) {
      [this.decimal, this.reason] = [delimiter === ';' ? 'comma' : 'point', `${show(this.firstDoubt)} was read so`];
      note(
        `${name}: reading ${show(this.firstDoubt)} as ${read(this.firstDoubt, this.decimal)}. If that is wrong, give --decimal.`,
      );
    } else {
      const readings = (['point', 'comma'] as const).map(
        (decimal) => `--decimal ${decimal} for ${read(this.firstDoubt, decimal)}`,
      );
      throw new Failure(
        'data',
        `${name}, line ${this.held[0].line}: ${show(this.firstDoubt)} is ambiguous. Give ${readings.join(', or ')}.`,
      );
    }
    this.release();
  }

  /** Looks for the convention in `row`, and says whether the row has to wait. */
  private isInDoubt(row: Row, line: number): boolean {
    let isDoubtful = this.held.length > 0;
    for (let index = 0; index < this.count; index++) {
      const cell = row[index];
      if (typeof cell !== 'string') continue;
      if (!cell.includes('.') && !cell.includes(',')) {
        const magnitude = Math.abs(Number(cell || Number.NaN));
        if (magnitude >= 0) this.hasOnlyShortPlain = magnitude < 1000 && this.hasOnlyShortPlain !== false;
        continue;
      }
      const [asPoint, asComma] = [read(cell.trim(), 'point'), read(cell.trim(), 'comma')].map(
        (number) => !Number.isNaN(number),
      );
      if (asPoint !== asComma) {
        [this.decimal, this.reason] = [asPoint ? 'point' : 'comma', `line ${line} has ${show(cell.trim())}`];
        return false;
      }
      if (asPoint && !isDoubtful) this.firstDoubt = cell.trim();
      isDoubtful ||= asPoint;
    }
    return isDoubtful;
  }

  private release(): void {
    const { held } = this;
    this.held = [];
    for (const { row, line } of held) this.convert(row, line);
  }

  private convert(row: Row, line: number): void {
    try {
      for (let index = 0; index < this.count; index++) row[index] = this.numberIn(row[index]);
      this.sink.take(row);
    } catch (error) {
      if (!(error instanceof BadRow)) throw error;
      this.sink.refuse(error.message, line);
    }
  }

  private numberIn(cell: unknown): number | undefined {
    if (typeof cell !== 'string') {
      if (cell === undefined || cell === null) return undefined;
      if (Number.isFinite(cell)) return cell as number;
      throw new BadRow(`${show(cell)} is not a number`);
    }
    if (this.decimal !== 'comma' && cell.length < 300 && PLAIN.test(cell)) return Number(cell);
    if (isMissing(cell)) return undefined;
    const number = read(cell.trim(), this.decimal ?? 'point');
    if (!Number.isNaN(number)) return number;
    const convention = looksNumeric(cell)
      ? ` with a decimal ${this.decimal}, which this file has since ${this.reason}`
      : '';
    throw new BadRow(`${show(cell.trim())} is not a number${convention}`);
  }
}
