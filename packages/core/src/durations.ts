// Lengths and relative times as users type them.
import { MILLISECONDS_IN } from './time-units.js';

const { seconds, minutes, hours, days, weeks, years } = MILLISECONDS_IN;
const UNITS: Readonly<Record<string, number>> = {
  ms: 1,
  s: seconds,
  m: minutes,
  h: hours,
  d: days,
  w: weeks,
  y: years,
};

/** The milliseconds of text such as `90s` or `30d`, or NaN. */
export function durationOf(text: string): number {
  const [, amount, unit] = /^(\d{1,15})(ms|[smhdwy])$/.exec(text) ?? [];
  return Number(amount) * UNITS[unit];
}

/** The time of text such as `now` or `now-1h`, or NaN. In a query, a plus sign that was not escaped is a space. */
export function relativeTimeOf(text: string, now: number): number {
  const [whole, sign, length] = /^now(?:([-+ ])(.+))?$/.exec(text) ?? [];
  if (whole === undefined) return Number.NaN;
  return length === undefined ? now : now + (sign === '-' ? -1 : 1) * durationOf(length);
}
