// The text of a query's parameters, read strictly: a typo must not pass as another question.
import { invalidValue, OgiveError, show } from '@ogive/core';
import { durationOf, relativeTimeOf } from '@ogive/core/base';

/** In a query, a plus sign that was not escaped is a space. */
const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)(Z|[-+ ]\d\d(?::?\d\d)?)?)?$/;

/**
 * Refuses a parameter that is not known, and one that comes twice but is no list. A known name that ends in a dot is
 * a prefix.
 */
export function checkParameters(
  parameters: URLSearchParams,
  single: readonly string[],
  lists: readonly string[],
): void {
  for (const key of parameters.keys()) {
    const isSingle = single.some((known) => (known.endsWith('.') ? key.startsWith(known) : key === known));
    if (!isSingle && !lists.includes(key)) {
      const known = [...single, ...lists].map((name) => (name.endsWith('.') ? `${name}NAME` : name)).join(', ');
      throw new OgiveError('INVALID_OPTION', `There is no parameter ${show(key)}. There are: ${known}.`);
    }
    if (isSingle && parameters.getAll(key).length > 1) throw invalidValue(key, 'given once', parameters.getAll(key));
  }
}

/** The tags of the parameters that start with `prefix`. */
export function tagsIn(parameters: URLSearchParams, prefix: string): Record<string, string> {
  const own = [...parameters].filter(([key]) => key.startsWith(prefix));
  return Object.fromEntries(own.map(([key, value]) => [key.slice(prefix.length), value]));
}

export function countIn(parameters: URLSearchParams, name: string, most: number): number | undefined {
  const text = parameters.get(name);
  if (text === null) return undefined;
  if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
  throw invalidValue(name, `a whole number from 1 to ${most}`, text);
}

export function stepIn(text: string): number {
  const step = /^\d{1,15}$/.test(text) ? Number(text) : durationOf(text);
  if (step > 0) return step;
  throw invalidValue('step', 'milliseconds, or a length such as 5m', text);
}

/** A time with no zone is in UTC. */
export function timeIn(parameters: URLSearchParams, name: string, now: number): number | undefined {
  const text = parameters.get(name);
  if (text === null) return undefined;
  if (!Number.isNaN(relativeTimeOf(text, now))) return relativeTimeOf(text, now);
  if (/^-?\d{1,16}(\.\d+)?$/.test(text)) return Number(text);
  const [, date, clock = '00:00', zone = 'Z'] = ISO_TIME.exec(text) ?? [];
  const offset = zone
    .replace(' ', '+')
    .replace(/^(.\d\d):?(\d\d)?$/, (_, hours, minutes = '00') => `${hours}:${minutes}`);
  const time = Date.parse(`${date}T${clock}${offset}`);
  // `Date.parse` takes the 31st of February for a day in March.
  if (Number.isFinite(time) && new Date(date).toISOString().startsWith(date)) return time;
  throw invalidValue(name, 'milliseconds since 1970, or a time such as 2026-01-05T10:00:00Z or now-1h', text);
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
