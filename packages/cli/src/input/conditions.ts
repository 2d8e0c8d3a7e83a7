// `--where`
import { show } from '@ogive/core';
import { InvalidArgumentError } from 'commander';
import { BadRow } from '../failure.js';
import { type Meaning, normalized } from './columns.js';
import { parseRegExp } from './formats/pattern.js';
import { type Decimal, isMissing, read, unitOf } from './numbers.js';
import { looksLikeDate, type TimeOptions, TimeReader } from './times.js';
import { describeUnit, SHORT_TIMES, sumOfUpstreams } from './units.js';

export interface Condition {
  readonly column: string;
  readonly operator: '=' | '!=' | '<' | '<=' | '>' | '>=' | '~';
  readonly value: string;
}

/** `decimal` is tried first for the cell. */
type CellTest = (cell: unknown, line: number, decimal: Decimal) => boolean;

export function parseCondition(text: string, earlier: readonly Condition[] = []): Condition[] {
  const [, column, given, rest] = /^(.+?)(!=|<=|>=|==|=~|[=<>~])(.*)$/s.exec(text) ?? [];
  if (!column) {
    throw new InvalidArgumentError(
      "It must be a column, one of = != < <= > >= ~, and a value, such as 'status>=500'. Quote it for the shell.",
    );
  }
  const operator = ({ '==': '=', '=~': '~' }[given] ?? given) as Condition['operator'];
  const value = rest.trim();
  if (operator === '~') parseRegExp(value);
  if (/[<>]/.test(operator) && Number.isNaN(read(value, 'point')) && Number.isNaN(timeIn(value, {}))) {
    throw new InvalidArgumentError(
      `After ${operator} there must be a number, perhaps with a unit, or a time in ISO 8601.`,
    );
  }
  return [...earlier, { column: column.trim(), operator, value }];
}

export function textOfCell(cell: unknown): string {
  if (typeof cell === 'string') return cell.trim();
  if (cell instanceof Date) return cell.toJSON() ?? '';
  return cell === undefined || cell === null
    ? ''
    : JSON.stringify(cell, (_, each) => (typeof each === 'bigint' ? String(each) : each));
}

/** `times` reads the cells where the condition's value is a time. */
export function testFor({ operator, value }: Condition, times: TimeReader, meaning?: Meaning): CellTest {
  if (operator === '~') {
    const pattern = parseRegExp(value);
    return (cell) => pattern.test(textOfCell(cell));
  }
  const { bare = (cell: unknown) => cell } = meaning ?? {};
  const numberIn = (cell: unknown, decimal: Decimal): number => {
    const number = typeof cell === 'number' ? cell : read(textOfCell(cell), decimal);
    return Number.isNaN(number) ? read(textOfCell(cell), decimal === 'point' ? 'comma' : 'point') : number;
  };
  const [limit, unit] = limitIn(value, meaning);
  const time = timeIn(value, times.options);
  if (operator === '=' || operator === '!=') {
    // Ids such as 007, and those that are too long for a double, are text.
    const isAmount = (cell: unknown): boolean => typeof cell === 'number' || !/^0\d+$|\d{16}/.test(textOfCell(cell));
    const [isNumber, wanted, inUTC] = [unit !== undefined && isAmount(value), normalized(value), timeIn(value, {})];
    const equals = (cell: unknown, decimal: Decimal): boolean =>
      normalized(textOfCell(cell)) === wanted ||
      (cell instanceof Date && [time, inUTC].includes(Number(cell))) ||
      (isNumber && numberIn(bare(cell), decimal) === limit && isAmount(cell) && (unit === '' || unitOf(cell) === unit));
    return (cell, _, decimal) => equals(cell, decimal) === (operator === '=');
  }
  const holds = (difference: number): boolean =>
    difference === 0 ? operator.endsWith('=') : difference * (operator[0] === '<' ? -1 : 1) > 0;
  if (Number.isNaN(limit)) return (cell, line) => holds((times.read(cell, line) ?? Number.NaN) - time);
  return (given, _, decimal) => {
    const cell = typeof given === 'string' ? (sumOfUpstreams(given) ?? given) : given;
    const text = textOfCell(cell);
    if (isMissing(text)) return false;
    const number = numberIn(bare(cell), decimal);
    if (Number.isNaN(number) || unitOf(text) === undefined)
      throw new BadRow(`${show(text)} is not a number, which --where needs`);
    if (unit !== '' && number !== 0 && unitOf(text) !== unit) {
      throw new BadRow(
        `${show(text)} is ${describeUnit(unitOf(text) ?? '')}, but ${show(value)} in --where is ${describeUnit(unit ?? '')}`,
      );
    }
    return holds(number - limit);
  };
}

/** The number in a condition's `value` as the column would have it, and the unit that the cells then need. */
function limitIn(value: string, meaning: Meaning | undefined): [limit: number, unit: string | undefined] {
  const text = meaning?.bare && value.endsWith('m') ? String(meaning.bare(value)) : value;
  const [number, unit] = [read(text, 'point'), unitOf(text)];
  const milliseconds = SHORT_TIMES[meaning?.declared ?? ''];
  if (unit === 'ms' && milliseconds > 0) return [number / milliseconds, ''];
  return [meaning?.isSingle ? Math.fround(number) : number, unit];
}

function timeIn(text: string, { zone }: TimeOptions): number {
  try {
    return looksLikeDate(text) ? (new TimeReader('--where', { zone }).read(text, 0) as number) : Number.NaN;
  } catch {
    return Number.NaN;
  }
}
