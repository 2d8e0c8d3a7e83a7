// What a date's text says, and the time that this means.
import { DAY, firstWeekOf, HOUR, MINUTE, midnight, SECOND, WEEK } from './calendar.js';
import { instantOf, type Zone, zoneNamed } from './zone.js';

export type DatePart =
  | 'year'
  | 'month'
  | 'day'
  | 'dayOfYear'
  | 'weekYear'
  | 'week'
  | 'weekday'
  | 'quarter'
  | 'hour'
  | 'halfDay'
  | 'minute'
  | 'second'
  | 'millisecond';

export type DateParts = Partial<Record<DatePart, number>> & { zone?: string };

/** One way to write times. */
export interface DateFormat {
  print(time: number, zone: Zone): string;
  /** `zone` is for text that names none. With `roundsUp`, a time of day that is left out is the latest. */
  parse(text: string, zone: Zone, roundsUp: boolean): number | undefined;
}

export function milliseconds(fraction: string): number {
  return Number(fraction.slice(0, 3).padEnd(3, '0'));
}

function dayOf({ year = 1970, quarter = 1, month = 3 * quarter - 2, day = 1, ...rest }: DateParts): number | undefined {
  const { dayOfYear, weekYear, week = 1, weekday = 1 } = rest;
  const ifBetween = (start: number, end: number, time: number) => (time >= start && time < end ? time : undefined);
  if (weekYear !== undefined && rest.week !== undefined) {
    const first = firstWeekOf(weekYear);
    return ifBetween(first, firstWeekOf(weekYear + 1), first + (week - 1) * WEEK + (weekday - 1) * DAY);
  }
  if (weekYear !== undefined) return firstWeekOf(weekYear);
  if (dayOfYear !== undefined)
    return ifBetween(midnight(year, 1, 1), midnight(year + 1, 1, 1), midnight(year, 1, dayOfYear));
  if (month < 1 || month > 12) return undefined;
  return ifBetween(midnight(year, month, 1), midnight(year, month + 1, 1), midnight(year, month, day));
}

/** Nothing if there is no such time, as on February 30. */
export function timeOf(parts: DateParts, fallbackZone: Zone, roundsUp: boolean): number | undefined {
  const last = Number(roundsUp);
  const { hour = 23 * last, minute = 59 * last, second = 59 * last, millisecond = 999 * last, halfDay } = parts;
  const day = dayOf(parts);
  const zone = parts.zone === undefined ? fallbackZone : zoneNamed(parts.zone);
  if (day === undefined || !zone || hour > 23 || minute > 59 || second > 59) return undefined;
  const hours = halfDay === undefined ? hour : (hour % 12) + 12 * halfDay;
  return instantOf(zone, day + hours * HOUR + minute * MINUTE + second * SECOND + millisecond);
}
