// The text of a query's parameters, read strictly: a typo must not pass as another question.
import { invalidValue } from '@ogive/core';
import { DAY, HOUR, MINUTE } from '../stores/settings.js';

const UNITS: Readonly<Record<string, number>> = {
  ms: 1,
  s: 1000,
  m: MINUTE,
  h: HOUR,
  d: DAY,
  w: 7 * DAY,
  y: 365 * DAY,
};
/** In a query, a plus sign that was not escaped is a space. */
const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)(Z|[-+ ]\d\d(?::?\d\d)?)?)?$/;

/** The milliseconds of text such as `90s` or `30d`, or NaN. */
export function durationOf(text: string): number {
  const [, amount, unit] = /^(\d{1,15})(ms|[smhdwy])$/.exec(text) ?? [];
  return Number(amount) * UNITS[unit];
}

export function stepIn(text: string): number {
  const step = /^\d{1,15}$/.test(text) ? Number(text) : durationOf(text);
  if (step > 0) return step;
  throw invalidValue('step', 'milliseconds, or a length such as 5m', text);
}

/** A time with no zone is in UTC. */
export function timeIn(name: string, text: string): number {
  if (/^-?\d{1,16}(\.\d+)?$/.test(text)) return Number(text);
  const [, date, clock = '00:00', zone = 'Z'] = ISO_TIME.exec(text) ?? [];
  const offset = zone
    .replace(' ', '+')
    .replace(/^(.\d\d):?(\d\d)?$/, (_, hours, minutes = '00') => `${hours}:${minutes}`);
  const time = Date.parse(`${date}T${clock}${offset}`);
  // `Date.parse` takes the 31st of February for a day in March.
  if (Number.isFinite(time) && new Date(date).toISOString().startsWith(date)) return time;
  throw invalidValue(name, 'milliseconds since 1970, or a time such as 2026-01-05T10:00:00Z', text);
}

export function numbersIn(name: string, texts: readonly string[], most: number): number[] {
  const items = texts.flatMap((text) => text.split(','));
  const wrong = items.find((item) => item.trim() === '' || !Number.isFinite(Number(item)));
  if (wrong === undefined && items.length <= most) return items.map(Number);
  throw invalidValue(name, `at most ${most} numbers with commas between`, wrong ?? items);
}

/** Names with commas between; or a JSON array, for names that have commas themselves. */
export function namesIn(texts: readonly string[]): unknown[] {
  return texts.flatMap((text): unknown[] => {
    try {
      if (text.startsWith('["')) return JSON.parse(text);
    } catch {
      // Then it is a name like any other.
    }
    return text === '' ? [] : text.split(',');
  });
}
