// Numbers with units, as people and programs write them.
import { MILLISECONDS_IN } from '@ogive/core';

/** What a cell says: numbers, still as text, and what to multiply each by for the `unit`. */
export interface UnitMeasure {
  /** `ms`, `bytes`, a currency sign or `%`. */
  readonly unit: string;
  readonly isNegative: boolean;
  readonly terms: readonly [number: string, factor: number][];
}

const { nanoseconds, microseconds, seconds: SECOND, minutes: MINUTE, hours: HOUR, days: DAY } = MILLISECONDS_IN;
const DURATIONS = spelt([
  ['ns nsec nsecs nanos nanosecond nanoseconds', nanoseconds],
  ['us µs μs usec usecs µsec μsec micros microsec microsecs microsecond microseconds', microseconds],
  ['ms msec msecs millis millisec millisecs millisecond milliseconds', 1],
  ['s sec secs second seconds', SECOND],
  ['m min mins minute minutes', MINUTE],
  ['h hr hrs hour hours', HOUR],
  ['d day days', DAY],
  ['w week weeks', MILLISECONDS_IN.weeks],
  ['y', MILLISECONDS_IN.years],
]);
/** The milliseconds in each unit that a column's bare numbers can be said to be in. */
export const SHORT_TIMES: Readonly<Record<string, number>> = { ns: nanoseconds, µs: microseconds, ms: 1, s: SECOND };
const OTHER_UNITS = /^([kMGmµun]?(g|m|V|A|W|Hz|Pa|J|N|bps)|°[CF]|%|\p{Sc}|\p{L}*1?\/\p{L}+|count|rps)$/u;
/** A letter alone counts in 1,024s, as `du -h` and `ls -h` do. */
const SIZES = spelt([
  ['B byte bytes', 1],
  ['kB', 1000],
  ...[...'KMGTP'].flatMap((letter, index): [string, number][] => [
    [`${letter}B`, 1000 ** (index + 1)],
    [`${letter}iB ${letter}i ${letter}`, 1024 ** (index + 1)],
  ]),
]);

const NUMBER = String.raw`[.,]?\d[\d.,'’]*(?:[eE][-+]?\d+)?`;
const TERM = new RegExp(String.raw`(${NUMBER})\s?([a-zA-Zµμ]+)\s?`, 'y');
const SIGNED = new RegExp(String.raw`^(?:(\p{Sc})\s?([-−]?)(${NUMBER})|(${NUMBER})\s?(\p{Sc}|%))$`, 'u');
/** With two parts it is minutes and seconds, as `ps` and `time` print. */
const CLOCK = /^(?:(?:(\d+)-)?(\d+):)?(\d+):([0-5]\d(?:[.,]\d+)?)$/;
const UPSTREAM_TIMES = /^(\d+\.\d{3}|-)((, | : )(\d+\.\d{3}|-))+$/;
const MAX_LENGTH = 100;

export function measureIn(cell: string): UnitMeasure | undefined {
  if (cell.length > MAX_LENGTH) return undefined;
  const [isNegative, text] = [/^[-−]/.test(cell), cell.replace(/^[-−+]/, '')];
  const [, sign, minus, after, before, endSign] = SIGNED.exec(text) ?? [];
  if (sign ?? endSign)
    return { unit: sign ?? endSign, isNegative: isNegative || Boolean(minus), terms: [[after ?? before, 1]] };

  const [, days = '0', hours, minutes, seconds] = CLOCK.exec(text) ?? [];
  if (seconds && (hours === undefined || Number(minutes) < 60)) {
    const [whole, fraction = '0'] = seconds.split(/[.,]/);
    const terms: UnitMeasure['terms'] = [
      [days, DAY],
      [hours ?? '0', HOUR],
      [minutes, MINUTE],
      [whole, SECOND],
      [fraction, SECOND / 10 ** fraction.length],
    ];
    return { unit: 'ms', isNegative, terms };
  }

  const terms: [string, number][] = [];
  for (TERM.lastIndex = 0; TERM.lastIndex < text.length; ) {
    const [whole, number, name] = TERM.exec(text) ?? [];
    if (whole === text && SIZES.has(name))
      return { unit: 'bytes', isNegative, terms: [[number, SIZES.get(name) as number]] };
    const factor = DURATIONS.get(name) ?? Number.NaN;
    // The parts of a duration get ever smaller.
    if (!(factor < (terms.at(-1)?.[1] ?? Number.POSITIVE_INFINITY))) return undefined;
    terms.push([number, factor]);
  }
  return terms.length > 0 ? { unit: 'ms', isNegative, terms } : undefined;
}

/** To 15 digits, so that 1.1 s is 1,100 ms and not a hair more. */
export function valueOfMeasure({ isNegative, terms }: UnitMeasure, read: (text: string) => number): number {
  const sum = terms.reduce((total, [number, factor]) => total + read(number) * factor, 0);
  const value = Number.isSafeInteger(sum) ? sum : Number(sum.toPrecision(15));
  return Number.isFinite(value) ? (isNegative ? -value : value) : Number.NaN;
}

/** The sum of a list of times, one for each upstream that was tried. Nothing if `cell` is no such list. */
export function sumOfUpstreams(cell: string): string | undefined {
  if (!UPSTREAM_TIMES.test(cell)) return undefined;
  const times = cell.split(/, | : /).filter((time) => time !== '-');
  return times.length === 0 ? '-' : times.reduce((sum, time) => sum + Number(time), 0).toFixed(3);
}

/** The unit that `name` spells: `ns`, `µs`, `ms` or `s` for any spelling of those, and otherwise `name` itself. */
export function unitNamed(name: string): string {
  return Object.keys(SHORT_TIMES).find((unit) => SHORT_TIMES[unit] === DURATIONS.get(name.toLowerCase())) ?? name;
}

export function isKnownUnit(name: string): boolean {
  return DURATIONS.has(name) || SIZES.has(name) || OTHER_UNITS.test(name);
}

export function describeUnit(unit: string): string {
  return unit === '' ? 'a bare number' : unit === 'ms' ? 'a duration' : unit === 'bytes' ? 'a size' : `in ${unit}`;
}

function spelt(factors: readonly [names: string, factor: number][]): Map<string, number> {
  return new Map(factors.flatMap(([names, factor]) => names.split(' ').map((name) => [name, factor] as const)));
}
