import { show } from '@ogive/core';
import { BadRow, Failure } from '../failure.js';
import { isMissing } from './numbers.js';

export type DateOrder = 'dmy' | 'mdy';

const CLOCK = String.raw`(?:[T :]|, )(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?([AP]M)? ?(Z|UTC|GMT|[-+]\d\d(?::?\d\d)?)?`;
const TIME = new RegExp(String.raw`^\[?(\d{1,4})[-/.](\d\d?|[a-z]{3})[-/.](\d{1,4})(?:${CLOCK})?\]?$`, 'i');
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
/** In seconds this is the year 5138, and in milliseconds 1973. Each finer unit starts a thousand times further. */
const FIRST_IN_MILLISECONDS = 1e11;
const MAX_TIME = 8.64e15;

/** Reads the times of one column, as milliseconds since 1970. One with no zone is in UTC. */
export class TimeReader {
  private last: [cell: unknown, time: number | undefined] = [undefined, undefined];

  /** Without an `order`, a date in `sample` or later that can be read only one way settles it. */
  constructor(
    private readonly file: string,
    private order: DateOrder | undefined,
    sample: readonly unknown[] = [],
  ) {
    for (const cell of sample) if (typeof cell === 'string') this.order ??= orderShownBy(TIME.exec(cell.trim()));
  }

  /** Nothing for a missing one. */
  read(cell: unknown, line: number): number | undefined {
    if (cell === this.last[0]) return this.last[1];
    const text = cell instanceof Date ? undefined : String(cell ?? '').trim();
    if (text !== undefined && isMissing(text)) return undefined;
    const time =
      text === undefined
        ? Number(cell)
        : /^\d+(\.\d+)?$/.test(text)
          ? fromEpoch(Number(text))
          : this.fromDate(text, line);
    if (!(Math.abs(time) <= MAX_TIME))
      throw new BadRow(`${show(text)} is not a time in ISO 8601, as in an access log, or since 1970`);
    this.last = [cell, time];
    return time;
  }

  private fromDate(text: string, line: number): number {
    const match = TIME.exec(text);
    if (!match) return Number.NaN;
    const [, first, second, third, hours = '0', minutes = '0', seconds = '0', fraction = '0', half, zone = ''] = match;
    const named = MONTHS.indexOf(second.toLowerCase()) + 1;
    const startsWithYear = first.length === 4;
    if (!startsWithYear && third.length !== 4) return Number.NaN;
    this.order ??= orderShownBy(match);
    if (!startsWithYear && Number(first) !== Number(second) && /\d/.test(second) && !this.order) {
      const remedy = 'Give --date-order dmy or --date-order mdy';
      throw new Failure(
        'data',
        `${this.file}, line ${line}: ${show(text)} is ambiguous: day and month could be swapped. ${remedy}.`,
      );
    }
    const ordered = startsWithYear
      ? [first, named || second, third]
      : this.order === 'mdy' && !named
        ? [third, first, second]
        : [third, named || second, first];
    const [year, month, day] = ordered.map(Number);
    const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
    const date = new Date(Date.UTC(year, month - 1, day));
    if (date.getUTCMonth() !== month - 1 || hour > 23 || Number(minutes) > 59 || Number(seconds) > 60)
      return Number.NaN;
    const [, sign, zoneHours = 0, zoneMinutes = 0] = /([-+])(\d\d):?(\d\d)?/.exec(zone) ?? [];
    const offset = (sign === '-' ? -1 : 1) * (60 * Number(zoneHours) + Number(zoneMinutes));
    return (
      date.getTime() +
      60_000 * (60 * hour + Number(minutes) - offset) +
      1000 * Number(seconds) +
      Number(`${fraction.padEnd(3, '0').slice(0, 3)}`)
    );
  }
}

function orderShownBy(match: RegExpExecArray | null): DateOrder | undefined {
  const [first, second] = [match?.[1], match?.[2]].map(Number);
  if (match?.[3].length !== 4 || first > 12 === second > 12 || Number.isNaN(second)) return undefined;
  return first > 12 ? 'dmy' : 'mdy';
}

function fromEpoch(number: number): number {
  if (number < FIRST_IN_MILLISECONDS) return Math.round(1000 * number);
  return number < 1e3 * FIRST_IN_MILLISECONDS
    ? number
    : number < 1e6 * FIRST_IN_MILLISECONDS
      ? number / 1e3
      : number / 1e6;
}

export function looksLikeDate(text: string): boolean {
  return TIME.test(text);
}
