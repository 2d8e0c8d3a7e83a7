// Arithmetic on local times: what a clock shows, as milliseconds since it showed 1970.

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const WEEK = 7 * DAY;

/** Leaves room below the limit of `Date` for offsets and intervals. */
export const MAX_TIME = 8e15;

/** Each unit by its letter in date math, with its least length. */
export const UNITS = { s: SECOND, m: MINUTE, h: HOUR, d: DAY, w: WEEK, M: 28 * DAY, q: 90 * DAY, y: 365 * DAY };
export type Unit = keyof typeof UNITS;

const MONTHS_IN: Partial<Record<Unit, number>> = { M: 1, q: 3, y: 12 };
const FIRST_MONDAY = 4 * DAY;

/** Midnight of a day. A month or a day out of range carries over. Unlike `Date.UTC`, it takes years below 100. */
export function midnight(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day);
}

export function floorTo(length: number, local: number): number {
  return Math.floor(local / length) * length + 0;
}

/** The start of the unit that `local` is in. A week starts on Monday. */
export function startOf(unit: Unit, local: number): number {
  const months = MONTHS_IN[unit];
  if (months) {
    const date = new Date(local);
    return midnight(date.getUTCFullYear(), floorTo(months, date.getUTCMonth()) + 1, 1);
  }
  return unit === 'w' ? floorTo(WEEK, local - FIRST_MONDAY) + FIRST_MONDAY : floorTo(UNITS[unit], local);
}

/** A day that the later month lacks becomes its last. */
export function plus(local: number, count: number, unit: Unit): number {
  const months = MONTHS_IN[unit];
  if (!months) return local + count * UNITS[unit];
  const date = new Date(local);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + 1 + count * months];
  const day = Math.min(midnight(year, month, date.getUTCDate()), midnight(year, month + 1, 0));
  return day + local - floorTo(DAY, local);
}

/** The Monday of a year's first ISO week, which is the one with January 4. */
export function firstWeekOf(year: number): number {
  return startOf('w', midnight(year, 1, 4));
}

export function isoWeekOf(local: number): { weekYear: number; week: number } {
  const monday = startOf('w', local);
  const weekYear = new Date(monday + 3 * DAY).getUTCFullYear();
  return { weekYear, week: (monday - firstWeekOf(weekYear)) / WEEK + 1 };
}
