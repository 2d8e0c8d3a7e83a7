import { MILLISECONDS_IN } from '@ogive/core/parts';

/** Each unit's full name, by its name in UCUM, which OpenTelemetry uses. */
const WORDS: ReadonlyMap<string, string> = new Map([
  ['ns', 'nanoseconds'],
  ['us', 'microseconds'],
  ['ms', 'milliseconds'],
  ['s', 'seconds'],
  ['min', 'minutes'],
  ['h', 'hours'],
  ['By', 'bytes'],
]);
const BY_WORD = new Map(Array.from(WORDS, ([unit, word]) => [word, unit]));
const LENGTHS = new Map<string, number>(Object.entries(MILLISECONDS_IN));

/** The UCUM name of a known unit, in either spelling. */
export function standardUnit(unit = ''): string | undefined {
  return WORDS.has(unit) ? unit : BY_WORD.get(unit);
}

/** As Prometheus spells `unit` at the end of a name, such as `seconds`. */
export function unitInWords(unit: string): string {
  return WORDS.get(unit) ?? unit;
}

/** The unit that a name ends in. `ms` is the only abbreviation, since `_us` may be a region and `_ns` a namespace. */
export function unitInName(name: string): string | undefined {
  const ending = name.slice(Math.max(name.lastIndexOf('_'), name.lastIndexOf('.')) + 1);
  return ending === 'ms' ? ending : BY_WORD.get(ending);
}

/** The milliseconds in `unit`, or `undefined` if it is no unit of time. */
export function millisecondsIn(unit: string | undefined): number | undefined {
  return LENGTHS.get(unitInWords(standardUnit(unit) ?? ''));
}

/** The milliseconds in the unit of each name so far, since timers ask for the same few names again and again. */
const known = new Map<string, number>();
const MAX_KNOWN = 1024;

/** The length of the unit that a metric's name ends in, as `request_seconds` does; else 1. */
export function millisecondsPerUnit(name: string): number {
  let length = known.get(name);
  if (length === undefined) {
    length = millisecondsIn(unitInName(name)) ?? 1;
    if (known.size >= MAX_KNOWN) known.clear();
    known.set(name, length);
  }
  return length;
}
