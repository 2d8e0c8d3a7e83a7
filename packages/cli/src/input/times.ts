import { instantOf, type Zone } from '@ogive/aggs/zone';
import { MILLISECONDS_IN, show } from '@ogive/core';
import { BadRow, Failure } from '../failure.js';
import { note } from '../output/terminal.js';
import { isMissing } from './numbers.js';

export type DateOrder = 'dmy' | 'mdy';

const { nanoseconds, microseconds, seconds, days } = MILLISECONDS_IN;
/** In milliseconds. A spreadsheet counts days. */
export const TIME_UNITS = { s: seconds, ms: 1, us: microseconds, ns: nanoseconds, spreadsheet: days } as const;

export interface TimeOptions {
  readonly dateOrder?: DateOrder;
  readonly zone?: Zone;
  readonly timeUnit?: keyof typeof TIME_UNITS;
  /** In milliseconds. */
  readonly every?: number;
}

const CLOCK = String.raw`(?:[T :]|, )(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?([AP]M)? ?(Z|UTC|GMT|[-+]\d\d(?::?\d\d)?)?`;
const TIME = new RegExp(String.raw`^\[?(\d{1,4})[-/.](\d\d?|[a-z]{3})[-/.](\d{1,4})(?:${CLOCK})?\]?$`, 'i');
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
/** In seconds this is the year 5138, and in milliseconds 1973. Each finer unit starts a thousand times further. */
const FIRST_IN_MILLISECONDS = 1e11;
const MAX_TIME = 8.64e15;
const COMPACT =
  /^((?:19[7-9]|20\d)\d)(0[1-9]|1[0-2])([0-2]\d|3[01])(?:T?([01]\d|2[0-3])([0-5]\d)([0-5]\d)?(Z|[-+]\d{4})?)?$/;
const MONTH = `(${MONTHS.join('|')})[a-z]*\\.?`;
const WEEKDAY = '(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?';
const DAY_FIRST = new RegExp(String.raw`^${WEEKDAY}(\d\d?)\.? ${MONTH},? (\d{4})`, 'i');
const MONTH_FIRST = new RegExp(String.raw`^${WEEKDAY}${MONTH} +(\d\d?),? (\d{4})`, 'i');
/** A spreadsheet's number for the first day of 1970, and for those of 2000 and 2050. */
const [DAY_OF_1970, DAY_OF_2000, DAY_OF_2050] = [25_569, 36_526, 54_789];

/** Reads the times of one column, as milliseconds since 1970. One with no zone is in `zone`, or in UTC. */
export class TimeReader {
  private last: [cell: unknown, time: number | undefined] = [undefined, undefined];
  private order: DateOrder | undefined;
  /** Whether its numbers are dates such as 20260302. */
  private readonly isCompact: boolean;
  /** A number that could as well be a spreadsheet's date as seconds, if all in the sample could. */
  private ambiguous: string | undefined;

  /** Without a `dateOrder`, a date in `sample` or later that can be read only one way settles it. */
  constructor(
    private readonly file: string,
    readonly options: TimeOptions,
    sample: readonly unknown[] = [],
  ) {
    const { timeUnit, every = Number.POSITIVE_INFINITY } = options;
    const texts = timeUnit
      ? []
      : sample.map((cell) => String(cell ?? '').trim()).filter((text) => /^\d+(\.\d+)?$/.test(text));
    const areDays = texts.every((text) => Number(text) >= DAY_OF_2000 && Number(text) < DAY_OF_2050);
    this.isCompact = texts.length > 0 && texts.every((text) => COMPACT.test(text));
    this.ambiguous =
      areDays && (every >= TIME_UNITS.spreadsheet || texts.some((text) => text.includes('.'))) ? texts[0] : undefined;
    this.order = options.dateOrder;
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
        : /^\d+(\.\d+)?$/.test(text) && !this.isCompact
          ? this.fromNumber(Number(text), line)
          : this.fromDate(text, line);
    if (!(Math.abs(time) <= MAX_TIME))
      throw new BadRow(`${show(text)} is not a time in ISO 8601, as in an access log, or since 1970`);
    this.last = [cell, time];
    return time;
  }

  private fromNumber(number: number, line: number): number {
    const { timeUnit } = this.options;
    if (this.ambiguous !== undefined) this.reportAmbiguity(line);
    if (timeUnit !== 'spreadsheet') return timeUnit ? Math.round(number * TIME_UNITS[timeUnit]) : fromEpoch(number);
    // A spreadsheet's digits seldom reach to milliseconds, and 10:00:00 must not come out a little before.
    return this.fromLocal(1000 * Math.round(((number - DAY_OF_1970) * TIME_UNITS.spreadsheet) / 1000));
  }

  /**
   * As seconds, such numbers all fall within one day, so steps of days cannot be meant for them. With shorter steps
   * they may be an uptime or a time of day, which earlier releases read rightly.
   */
  private reportAmbiguity(line: number): void {
    const { every = Number.POSITIVE_INFINITY } = this.options;
    const problem = `${this.file}, line ${line}: the time ${this.ambiguous} is ambiguous`;
    const remedy = "Give --time-unit spreadsheet if it is a spreadsheet's date, or --time-unit s if it is seconds";
    if (every >= TIME_UNITS.spreadsheet) throw new Failure('data', `${problem}. ${remedy}.`);
    note(`${problem}, and was read as seconds. ${remedy}.`);
    this.ambiguous = undefined;
  }

  private fromLocal(local: number): number {
    const { zone } = this.options;
    if (!zone || !(Math.abs(local) < MAX_TIME / 2)) return local;
    // In an hour that comes twice, a time is the one nearer to that of the row before.
    const [first, before = Number.NaN] = [instantOf(zone, local), this.last[1]];
    const second = instantOf(zone, local, zone.offsetAt(first + TIME_UNITS.spreadsheet));
    return Math.abs(second - before) < Math.abs(first - before) ? second : first;
  }

  private fromDate(text: string, line: number): number {
    const match = partsOf(text);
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
    const time =
      date.getTime() +
      60_000 * (60 * hour + Number(minutes) - offset) +
      1000 * Number(seconds) +
      Number(`${fraction.padEnd(3, '0').slice(0, 3)}`);
    return zone === '' ? this.fromLocal(time) : time;
  }
}

function partsOf(text: string): RegExpExecArray | null {
  const compact = (
    _: string,
    ...[year, month, day, hours, minutes, seconds = '00', zone = '']: (string | undefined)[]
  ): string => `${year}-${month}-${day}${hours ? `T${hours}:${minutes}:${seconds}${zone}` : ''}`;
  return (
    TIME.exec(text) ??
    TIME.exec(
      text
        .replace(COMPACT, compact)
        .replace(DAY_FIRST, '$1-$2-$3')
        .replace(MONTH_FIRST, '$2-$1-$3')
        .replace(/(\d{4}) [A-Z]{3,4}$/, '$1'),
    )
  );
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
  return !/^\d+$/.test(text) && partsOf(text) !== null;
}
