// `--where`
import { show } from '@ogive/core';
import { InvalidArgumentError } from 'commander';
import { BadRow } from '../failure.js';
import { parseRegExp } from './formats/pattern.js';
import { type Decimal, isMissing, read, unitOf } from './numbers.js';
import { looksLikeDate, TimeReader } from './times.js';
import { describeUnit } from './units.js';

export interface Condition {
  readonly column: string;
  readonly operator: '=' | '!=' | '<' | '<=' | '>' | '>=' | '~';
  readonly value: string;
}

type Test = (cell: unknown, line: number) => boolean;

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
  if (/[<>]/.test(operator) && Number.isNaN(read(value, 'point')) && Number.isNaN(timeIn(value))) {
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

/** `decimal` is tried first for the cells. `times` reads them where the condition's value is a time. */
export function testFor({ operator, value }: Condition, decimal: Decimal, times: TimeReader): Test {
  const numberIn = (text: string): number => {
    const number = read(text, decimal);
    return Number.isNaN(number) ? read(text, decimal === 'point' ? 'comma' : 'point') : number;
  };
  const [limit, unit] = [read(value, 'point'), unitOf(value)];
  if (operator === '~') {
    const pattern = parseRegExp(value);
    return (cell) => pattern.test(textOfCell(cell));
  }
  if (operator === '=' || operator === '!=') {
    // Ids such as 007, and those that are too long for a double, are text.
    const isAmount = (text: string): boolean => !/^0\d+$|\d{16}/.test(text);
    const isNumber = unit !== undefined && isAmount(value);
    const equals = (text: string): boolean =>
      text === value ||
      (isNumber && numberIn(text) === limit && isAmount(text) && (unit === '' || unitOf(text) === unit));
    return (cell) => equals(textOfCell(cell)) === (operator === '=');
  }
  const holds = (difference: number): boolean =>
    difference === 0 ? operator.endsWith('=') : difference * (operator[0] === '<' ? -1 : 1) > 0;
  if (Number.isNaN(limit)) {
    const time = timeIn(value);
    return (cell, line) => holds((times.read(cell, line) ?? Number.NaN) - time);
  }
  return (cell) => {
    const text = textOfCell(cell);
    if (isMissing(text)) return false;
    const number = typeof cell === 'number' ? cell : numberIn(text);
    if (Number.isNaN(number)) throw new BadRow(`${show(text)} is not a number, which --where needs`);
    if (unit !== '' && number !== 0 && unitOf(text) !== unit) {
      throw new BadRow(
        `${show(text)} is ${describeUnit(unitOf(text) ?? '')}, but ${show(value)} in --where is ${describeUnit(unit ?? '')}`,
      );
    }
    return holds(number - limit);
  };
}

function timeIn(text: string): number {
  try {
    return looksLikeDate(text) ? (new TimeReader('--where', undefined).read(text, 0) as number) : Number.NaN;
  } catch {
    return Number.NaN;
  }
}
