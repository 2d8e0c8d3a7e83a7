// Times and thresholds as users type them.
import { relativeTimeOf } from '@ogive/core/base';

const MINUTE = 60_000;
/** In seconds this is the year 5138, and in milliseconds 1973. */
const FIRST_IN_MILLISECONDS = 1e11;
const TIME = /^(\d{4}-\d\d-\d\d)?[T ]*(?:(\d\d?):(\d\d)(:\d\d(?:\.\d+)?)? ?(Z|[-+]\d\d:\d\d)?)?$/;

/** NaN if `text` is no time. One with no zone is in this device's, and one with no date is today. */
export function timeOf(text: string, now: number): number {
  if (/^\d{9,15}$/.test(text)) return Number(text) * (Number(text) < FIRST_IN_MILLISECONDS ? 1000 : 1);
  const match = text === '' ? null : TIME.exec(text);
  if (!match) return relativeTimeOf(text, now);
  const [, date = typedTime(now).slice(0, 10), hours = '0', minutes = '00', seconds = '', zone] = match;
  const clock = `${hours.padStart(2, '0')}:${minutes}`;
  const time = Date.parse(`${date}T${clock}${seconds}${zone ?? ''}`);
  // `Date.parse` moves the 31st of February, and a time that a change of clocks skips, to one that exists.
  if (Number.isNaN(time) || !new Date(date).toISOString().startsWith(date)) return Number.NaN;
  const mayMove = zone !== undefined || match[2] === undefined || clock === '24:00';
  return mayMove || typedTime(time).startsWith(`${date} ${clock}`) ? time : Number.NaN;
}

/** A time as it can be typed. */
export function typedTime(time: number): string {
  const local = new Date(time - new Date(time).getTimezoneOffset() * MINUTE).toISOString();
  return local.slice(0, 19).replace('T', ' ').replace(/:00$/, '');
}

/** A typed time as the URL has it, where it must mean the same instant in any zone. */
export function timeForAddress(text: string, now: number): string {
  return text.startsWith('now') ? text : String(timeOf(text, now));
}

/** What is wrong with a typed range, if anything. */
export function mistakeInRange(from: string, to: string, now: number): string | undefined {
  const wrong = Object.entries({ From: from, To: to }).find(([, text]) => Number.isNaN(timeOf(text, now)));
  if (wrong) return `${wrong[0]} is not a time that exists. Type it as now, now-90m, 14:30 or 2026-01-05 14:30.`;
  return timeOf(from, now) < timeOf(to, now) ? undefined : 'From must be before To.';
}
