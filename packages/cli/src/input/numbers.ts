import { show } from '@ogive/core';
import { BadRow, Failure } from '../failure.js';
import { note } from '../output/terminal.js';
import { describeUnit, measureIn, sumOfUpstreams, valueOfMeasure } from './units.js';

export type Decimal = 'point' | 'comma';

const MISSING = /^(|-|na|n\/a|null)$/i;
/** Digits in groups of three, with one kind of separator throughout. */
const FORMS: Record<Decimal, RegExp> = {
  point: /^[+-]?(?=\.?\d)(\d*|[1-9]\d{0,2}([,' \u00a0\u202f’])\d{3}(\2\d{3})*)(\.\d*)?(e[+-]?\d+)?$/i,
  comma: /^[+-]?(?=,?\d)(\d*|[1-9]\d{0,2}([.' \u00a0\u202f’])\d{3}(\2\d{3})*)(,\d+)?(e[+-]?\d+)?$/i,
};
/** With a decimal comma it would also be a number of billions. */
const IP_ADDRESS = /^((25[0-5]|2[0-4]\d|1?[1-9]?\d|10\d)(\.(?!$)|$)){4}$/;
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => 10 ** power);
const [MINUS, POINT, ZERO] = [...'-.0'].map((character) => character.charCodeAt(0));
/** The most rows that wait for a row that shows which decimal separator the file uses. */
const MAX_HELD = 100_000;

export function isMissing(text: string): boolean {
  return MISSING.test(text.trim());
}

/**
 * The number in a stretch of `text` that is at most 15 digits, perhaps with a minus and a point between them; or NaN.
 */
export function plainNumber(text: string, start: number, end: number, mayHavePoint: boolean): number {
  const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
  let digits = 0;
  let point = end - 1;
  if (end - first > 15 || end === first) return Number.NaN;
  for (let place = first; place < end; place++) {
    const digit = text.charCodeAt(place) - ZERO;
    if (digit >= 0 && digit <= 9) digits = 10 * digits + digit;
    else if (digit === POINT - ZERO && mayHavePoint && point === end - 1 && place > first && place < point)
      point = place;
    else return Number.NaN;
  }
  // Both are exact, so the one rounding gives what `Number` would.
  return (first > start ? -digits : digits) / POWERS_OF_TEN[end - 1 - point];
}

/** The number that `text` is under a convention, with or without a unit; NaN if it is none. */
export function read(text: string, decimal: Decimal): number {
  const bare = readBare(text, decimal);
  const measure = Number.isNaN(bare) ? measureIn(text) : undefined;
  return measure ? valueOfMeasure(measure, (number) => readBare(number, decimal)) : bare;
}

function readBare(text: string, decimal: Decimal): number {
  const signed = text.replace('−', '-');
  if (!FORMS[decimal].test(signed)) return Number.NaN;
  const number = Number(
    decimal === 'point' ? signed.replace(/[^\d.e+-]/gi, '') : signed.replace(/[^\d,e+-]/gi, '').replace(',', '.'),
  );
  return Number.isFinite(number) ? number : Number.NaN;
}

export function looksNumeric(cell: unknown): boolean {
  if (typeof cell !== 'string') return typeof cell === 'number';
  const text = cell.trim();
  return !Number.isNaN(readBare(text, 'point')) || (!Number.isNaN(readBare(text, 'comma')) && !IP_ADDRESS.test(text));
}

/** The unit of a cell: '' for a bare number, and nothing if it is no number. */
export function unitOf(cell: unknown): string | undefined {
  return looksNumeric(cell) ? '' : typeof cell === 'string' ? measureIn(cell.trim())?.unit : undefined;
}

/** Whether it is a number, with a unit or without. */
export function looksMeasured(cell: unknown): boolean {
  return unitOf(cell) !== undefined;
}

/** The cell that settled a column's unit, and where it is. */
export interface UnitWitness {
  readonly unit: string;
  readonly cell: unknown;
  readonly place: string;
  /** What bare numbers are in, if a file's format or a column's name says. */
  readonly declared?: string;
}

/** The cells wanted from one row. */
export type Row = unknown[];

export interface RowSink {
  /** The numeric cells are numbers now, or undefined where missing. It may throw a {@link BadRow}. */
  take(row: Row, line: number): void;
  refuse(problem: string, line: number): void;
  /** Whether a row that was pushed with an ambiguous cell counts, now that the convention is known. */
  keeps?(row: Row, line: number): boolean;
}

/**
 * Turns the first `count` cells of each row into numbers. `1,234` alone could mean two things, so from
 * the first such cell, rows wait until another shows the file's convention.
 */
export class NumberReader {
  private held: { row: Row; line: number; ambiguous?: string }[] = [];
  /** The cells that were lists of upstreams' times. */
  private lists = 0;
  private firstDoubt = '';
  private reason = '--decimal says so';
  /** Whether there are values below 1,000 with no separator, and none from 1,000 up. */
  private hasOnlyShortPlain: boolean | undefined;

  /** `units` has those of the columns that are settled already, and gets the others. */
  constructor(
    private readonly file: { name: string; delimiter?: string },
    private readonly count: number,
    public decimal: Decimal | undefined,
    private readonly sink: RowSink,
    readonly units: (UnitWitness | undefined)[] = [],
  ) {}

  /** The caller may use `row` again. `ambiguous` is a cell on whose reading it depends whether the row counts. */
  push(row: Row, line: number, ambiguous?: string): void {
    if (this.decimal === undefined && this.isInDoubt(row, line, ambiguous)) {
      if (this.held.push({ row: structuredClone(row), line, ambiguous }) >= MAX_HELD) this.settle();
      return;
    }
    if (this.held.length > 0) this.release();
    this.convert(row, line, ambiguous);
  }

  /** Takes the convention from a cell if it shows one. Gives whether the cell can be read both ways. */
  witness(cell: string, line: number): boolean {
    const text = cell.trim();
    const [asPoint, asComma] = [read(text, 'point'), read(text, 'comma')].map((number) => !Number.isNaN(number));
    if (asPoint !== asComma && (this.file.delimiter === ';' || !IP_ADDRESS.test(text))) {
      [this.decimal, this.reason] = [asPoint ? 'point' : 'comma', `line ${line} has ${show(text)}`];
    }
    return asPoint && asComma;
  }

  /** Settles the cells that are still ambiguous, or stops the command. */
  finish(): void {
    this.settle();
    if (this.lists > 0)
      note(`${this.file.name}: lists of times, one for each upstream that was tried, were added up: ${this.lists}.`);
  }

  private settle(): void {
    if (this.decimal !== undefined) this.release();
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
  private isInDoubt(row: Row, line: number, ambiguous: string | undefined): boolean {
    if (ambiguous !== undefined && this.held.length === 0) this.firstDoubt = ambiguous;
    let isDoubtful = this.held.length > 0 || ambiguous !== undefined;
    for (let index = 0; index < this.count; index++) {
      const cell = row[index];
      if (typeof cell !== 'string') continue;
      if (!cell.includes('.') && !cell.includes(',')) {
        const magnitude = Math.abs(Number(cell || Number.NaN));
        if (magnitude >= 0) this.hasOnlyShortPlain = magnitude < 1000 && this.hasOnlyShortPlain !== false;
        continue;
      }
      const isAmbiguous = this.witness(cell, line);
      if (this.decimal !== undefined) return false;
      if (isAmbiguous && !isDoubtful) this.firstDoubt = cell.trim();
      isDoubtful ||= isAmbiguous;
    }
    return isDoubtful;
  }

  private release(): void {
    const { held } = this;
    this.held = [];
    for (const { row, line, ambiguous } of held) this.convert(row, line, ambiguous);
  }

  private convert(row: Row, line: number, ambiguous: string | undefined): void {
    if (ambiguous !== undefined && !this.sink.keeps?.(row, line)) return;
    try {
      for (let index = 0; index < this.count; index++) row[index] = this.numberIn(row[index], index, line);
      this.sink.take(row, line);
    } catch (error) {
      if (!(error instanceof BadRow)) throw error;
      this.sink.refuse(error.message, line);
    }
  }

  private numberIn(cell: unknown, index: number, line: number): number | undefined {
    if (cell === undefined || cell === null) return undefined;
    let number = typeof cell === 'string' ? plainNumber(cell, 0, cell.length, this.decimal !== 'comma') : cell;
    let unit = '';
    if (typeof cell === 'string' && Number.isNaN(number)) {
      if (isMissing(cell)) return undefined;
      const sum = sumOfUpstreams(cell);
      if (sum !== undefined) {
        this.lists++;
        return this.numberIn(sum === '-' ? undefined : Number(sum), index, line);
      }
      const [text, decimal] = [cell.trim(), this.decimal ?? 'point'];
      const measure = measureIn(text);
      number = measure ? valueOfMeasure(measure, (part) => readBare(part, decimal)) : readBare(text, decimal);
      unit = measure?.unit ?? '';
      if (Number.isNaN(number)) {
        const isOtherwise = !Number.isNaN(read(text, decimal === 'point' ? 'comma' : 'point'));
        const convention = isOtherwise ? ` with a decimal ${decimal}, which this file has since ${this.reason}` : '';
        throw new BadRow(`${show(text)} is not a number${convention}`);
      }
    }
    if (!Number.isFinite(number)) throw new BadRow(`${show(cell)} is not a number`);
    // Zero is the same in any unit, and is often written without one.
    if (unit !== this.units[index]?.unit && (unit !== '' || number !== 0)) this.settleUnit(index, unit, cell, line);
    return number as number;
  }

  private settleUnit(index: number, unit: string, cell: unknown, line: number): void {
    const [known, text] = [this.units[index], String(cell).trim()];
    this.units[index] ??= { unit, cell: text, place: `${this.file.name}, line ${line}` };
    if (!known) return;
    const other = known.cell === undefined ? `${known.place} is` : `at ${known.place}: ${show(known.cell)} is`;
    throw new BadRow(`${show(text)} is ${describeUnit(unit)}, but ${other} ${describeUnit(known.unit)}`);
  }
}
