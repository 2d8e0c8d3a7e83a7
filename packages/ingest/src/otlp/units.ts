// Conversions between the units of UCUM, which OpenTelemetry uses, and their common other spellings.
import { MILLISECONDS_IN } from '@ogive/core/base';

/** A value in one unit times `times`, divided by `over`, is that value in another. Whole factors keep 100 ms at 0.1 s. */
export interface Conversion {
  readonly times: number;
  readonly over: number;
}

const { seconds, minutes, hours, days, weeks } = MILLISECONDS_IN;
const PREFIXES = { '': 1, k: 1e3, K: 1e3, M: 1e6, G: 1e9, T: 1e12, Ki: 2 ** 10, Mi: 2 ** 20, Gi: 2 ** 30, Ti: 2 ** 40 };

/** By spelling: what the unit measures, and its size in the smallest unit of that. */
const UNITS = new Map<string, readonly [quantity: string, size: number]>();
function define(quantity: string, size: number, spellings: string): void {
  for (const spelling of spellings.split(' ')) UNITS.set(spelling, [quantity, size]);
}
define('time', 1, 'ns nanosecond nanoseconds');
define('time', 1e3, 'us µs μs microsecond microseconds');
define('time', 1e6, 'ms millisecond milliseconds');
define('time', 1e6 * seconds, 's sec second seconds');
define('time', 1e6 * minutes, 'min minute minutes');
define('time', 1e6 * hours, 'h hour hours');
define('time', 1e6 * days, 'd day days');
define('time', 1e6 * weeks, 'wk week weeks');
define('data', 1, 'bits');
define('data', 8, 'byte bytes');
for (const [prefix, size] of Object.entries(PREFIXES)) {
  define('data', size, `${prefix}bit`);
  define('data', 8 * size, `${prefix}By ${prefix}B`);
}
define('number', 1, '% percent');
define('number', 100, '1');

/** Nothing if the two units measure different things, or are different and not known. */
export function conversionOf(from: string, to: string): Conversion | undefined {
  // Braces hold a remark, which is no part of the unit: `{request}/s` is `1/s`.
  const [given, wanted] = [from, to].map((unit) =>
    unit
      .replace(/\{[^{}]*\}/g, '')
      .split('/')
      .map((part) => UNITS.get(part.trim() || '1') ?? ([`unknown ${part}`, 1] as const)),
  );
  if (given.length !== wanted.length || given.some(([quantity], place) => quantity !== wanted[place][0]))
    return undefined;
  const sizeOf = ([first]: typeof given, [, ...divisors]: typeof given): number =>
    divisors.reduce((size, [, each]) => size * each, first[1]);
  const [times, over] = [sizeOf(given, wanted), sizeOf(wanted, given)];
  return times >= over ? { times: times / over, over: 1 } : { times: 1, over: over / times };
}
