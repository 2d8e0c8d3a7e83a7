// Java's date patterns, such as "yyyy-MM-dd'T'HH:mm", in English.
import { errorOf, show } from '@ogive/core';
import { DAY, isoWeekOf, MINUTE, startOf } from './calendar.js';
import { type DateFormat, type DatePart, type DateParts, milliseconds, timeOf } from './parts.js';
import type { Zone } from './zone.js';

interface Moment {
  /** Its UTC fields are the local ones. */
  readonly date: Date;
  readonly offset: number;
  readonly zone: Zone;
}

/** A run of one letter, or literal text. */
interface Token {
  /** A regular expression, with one group if there is a `take`. */
  readonly syntax: string;
  print(moment: Moment): string;
  take?(text: string, parts: DateParts): void;
}

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
const MAX_LENGTH = 200;

const VALUES: Record<DatePart, (date: Date) => number> = {
  year: (date) => date.getUTCFullYear(),
  quarter: (date) => Math.floor(date.getUTCMonth() / 3) + 1,
  month: (date) => date.getUTCMonth() + 1,
  day: (date) => date.getUTCDate(),
  dayOfYear: (date) => Math.floor((date.getTime() - startOf('y', date.getTime())) / DAY) + 1,
  weekYear: (date) => isoWeekOf(date.getTime()).weekYear,
  week: (date) => isoWeekOf(date.getTime()).week,
  weekday: (date) => date.getUTCDay() || 7,
  halfDay: (date) => Number(date.getUTCHours() >= 12),
  hour: (date) => date.getUTCHours(),
  minute: (date) => date.getUTCMinutes(),
  second: (date) => date.getUTCSeconds(),
  millisecond: (date) => date.getUTCMilliseconds(),
};

const padded = (number: number, width: number): string => String(number).padStart(width, '0');

function digits(part: DatePart, width: number, most = 2, shown = (value: number) => value): Token | undefined {
  if (width > most) return undefined;
  return {
    syntax: `(\\d{${width},${most}})`,
    print: ({ date }) => padded(shown(VALUES[part](date)), width),
    take(text, parts) {
      parts[part] = Number(text);
    },
  };
}

function years(part: DatePart, width: number): Token {
  return {
    syntax: width === 2 ? '(\\d\\d)' : `([+-]\\d{4,6}|\\d{${width},${Math.max(width, 4)}})`,
    print({ date }) {
      const year = VALUES[part](date);
      if (width === 2) return padded(Math.abs(year) % 100, 2);
      return (year < 0 ? '-' : year > 9999 && width === 4 ? '+' : '') + padded(Math.abs(year), width);
    },
    take(text, parts) {
      parts[part] = Number(text) + (width === 2 ? 2000 : 0);
    },
  };
}

function words(part: DatePart, names: readonly string[], first = 1): Token {
  return {
    syntax: `(${names.join('|')})`,
    print: ({ date }) => names[VALUES[part](date) - first],
    take(text, parts) {
      parts[part] = names.indexOf(text) + first;
    },
  };
}

function names(part: DatePart, all: readonly string[], width: number): Token | undefined {
  if (width > 4) return undefined;
  return words(part, width === 4 ? all : all.map((name) => name.slice(0, 3)));
}

function fraction(width: number): Token {
  return {
    syntax: `(\\d{${width}})`,
    print: ({ date }) => padded(date.getUTCMilliseconds(), 3).padEnd(width, '0').slice(0, width),
    take(text, parts) {
      parts.millisecond = milliseconds(text);
    },
  };
}

function takeZone(text: string, parts: DateParts): void {
  parts.zone = text;
}

/** +01, +0100 or +01:00, for a `width` of 1, 2 or 3. */
function offsets(width: number, hasZ: boolean): Token | undefined {
  if (width > 5) return undefined;
  return {
    syntax: '(Z|[+-]\\d\\d(?::?\\d\\d)?)',
    print({ offset }) {
      if (offset === 0 && hasZ) return 'Z';
      const minutes = Math.floor(Math.abs(offset) / MINUTE);
      const rest = width === 1 && minutes % 60 === 0 ? '' : padded(minutes % 60, 2);
      return `${offset < 0 ? '-' : '+'}${padded(Math.floor(minutes / 60), 2)}${width === 3 || width === 5 ? ':' : ''}${rest}`;
    },
    take: takeZone,
  };
}

const months = (width: number): Token | undefined => digits('month', width) ?? names('month', MONTHS, width);

const LETTERS: Record<string, (width: number) => Token | undefined> = {
  y: (width) => years('year', width),
  u: (width) => years('year', width),
  Y: (width) => years('weekYear', width),
  Q: (width) => (width === 3 ? words('quarter', ['Q1', 'Q2', 'Q3', 'Q4']) : digits('quarter', width)),
  M: months,
  L: months,
  w: (width) => digits('week', width),
  d: (width) => digits('day', width),
  D: (width) => digits('dayOfYear', width, 3),
  e: (width) => digits('weekday', width),
  E: (width) => names('weekday', WEEKDAYS, width),
  a: () => words('halfDay', ['AM', 'PM'], 0),
  H: (width) => digits('hour', width),
  h: (width) => digits('hour', width, 2, (hour) => hour % 12 || 12),
  K: (width) => digits('hour', width, 2, (hour) => hour % 12),
  m: (width) => digits('minute', width),
  s: (width) => digits('second', width),
  S: (width) => (width <= 9 ? fraction(width) : undefined),
  X: (width) => offsets(width, true),
  x: (width) => offsets(width, false),
  Z: (width) => (width === 4 ? undefined : offsets(width === 5 ? 3 : 2, width === 5)),
  V: (width) => (width === 2 ? { syntax: '([\\w/:+-]+)', print: ({ zone }) => zone.id, take: takeZone } : undefined),
};

/** What is in brackets may be left out when parsing. */
const BRACKETS: Record<string, string> = { '[': '(?:', ']': ')?' };

function tokensOf(pattern: string): Token[] {
  const invalid = (problem: string) => errorOf('INVALID_OPTION', `The date format ${show(pattern)} ${problem}`);
  if (pattern === '' || pattern.length > MAX_LENGTH) throw invalid(`must have 1 to ${MAX_LENGTH} characters`);
  let depth = 0;
  const tokens = Array.from(pattern.matchAll(/([a-zA-Z])\1*|'((?:[^']|'')*)'|./gs), ([run, letter, quoted]): Token => {
    if (run in BRACKETS) {
      depth += run === '[' ? 1 : -1;
      if (depth < 0) throw invalid('closes a bracket that is not open');
      return { syntax: BRACKETS[run], print: () => '' };
    }
    if (run === "'") throw invalid('has a quote that is not closed');
    const text = quoted === '' ? "'" : (quoted?.replaceAll("''", "'") ?? run);
    const token = letter ? LETTERS[letter]?.(run.length) : { syntax: text.replace(/\W/g, '\\$&'), print: () => text };
    if (!token) throw invalid(`is no known name, and as a pattern its ${show(run)} is not supported`);
    return token;
  });
  if (depth > 0) throw invalid('has a bracket that is not closed');
  return tokens;
}

/** Throws if the pattern has what is not supported. */
export function patternFormat(pattern: string): DateFormat {
  const tokens = tokensOf(pattern);
  const syntax = new RegExp(`^${tokens.map((token) => token.syntax).join('')}$`);
  const fields = tokens.filter((token) => token.take);
  return {
    print(time, zone) {
      const offset = zone.offsetAt(time);
      const moment = { date: new Date(time + offset), offset, zone };
      return tokens.map((token) => token.print(moment)).join('');
    },
    parse(text, zone, roundsUp) {
      const groups = syntax.exec(text)?.slice(1);
      if (!groups) return undefined;
      const parts: DateParts = {};
      for (const [index, group] of groups.entries()) if (group !== undefined) fields[index].take?.(group, parts);
      return timeOf(parts, zone, roundsUp);
    },
  };
}
