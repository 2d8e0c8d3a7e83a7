// How each type of mapping turns a document's value into a term.
import { checkInteger, checkRange, errorOf, isFiniteNumber, show } from '@ogive/core';
import { coerced } from '../coerced.js';
import { MAX_TIME } from '../dates/calendar.js';
import { DEFAULT_FORMAT, dateFormat } from '../dates/formats.js';
import type { DateFormat } from '../dates/parts.js';
import { UTC } from '../dates/zone.js';
import type { Mapping } from '../request.js';
import { parseAddress } from './ip.js';
import type { Term } from './terms.js';

/** `other` is for the types whose values are not terms: text, points and pre-aggregated ones. */
export type TypeFamily = 'number' | 'date' | 'boolean' | 'keyword' | 'ip' | 'other';

export interface FieldType {
  /** As in the mapping. */
  readonly name: string;
  readonly family: TypeFamily;
  /** `null` is no value, and `undefined` a malformed one. */
  index?(value: unknown): Term | null | undefined;
  /** A number of a request, as it is compared with the terms. */
  narrow?(number: number): number;
  readonly format?: DateFormat;
}

/** Settings that every type accepts. They change no answer, or are handled where the values are read. */
const COMMON_SETTINGS = (
  'type fields copy_to null_value ignore_malformed doc_values index store meta boost norms index_options similarity ' +
  'eager_global_ordinals split_queries_on_whitespace time_series_dimension time_series_metric synthetic_source_keep skip_list'
).split(' ');

type Builder = [settings: readonly string[], build: (mapping: Mapping) => Omit<FieldType, 'name'>];

export const isOn = (setting: unknown): boolean => setting === true || setting === 'true';
export const isOff = (setting: unknown): boolean => setting === false || setting === 'false';

/** An integer that a double cannot hold stays exact. */
export function exactNumber(value: unknown): number | bigint | undefined {
  const number = coerced(value);
  if (!isFiniteNumber(number)) return undefined;
  const isLong =
    typeof value !== 'number' && Math.abs(number) > Number.MAX_SAFE_INTEGER && /^-?\d+$/.test(String(value));
  return isLong ? BigInt(String(value)) : number + 0;
}

function numeric(
  convert: (number: number | bigint, mapping: Mapping) => Term | undefined,
): (mapping: Mapping) => FieldType['index'] {
  return (mapping) => (value) => {
    if (typeof value === 'string' && isOff(mapping.coerce)) return undefined;
    const number = exactNumber(value);
    return value === '' ? null : number === undefined ? undefined : convert(number, mapping);
  };
}

function integers(bits: number, isSigned = true): Builder {
  const [least, end] = isSigned ? [-(2 ** (bits - 1)), 2 ** (bits - 1)] : [0, 2 ** bits];
  const index = numeric((number, { coerce }) => {
    const whole = typeof number === 'bigint' ? number : Math.trunc(number) + 0;
    if (whole < least || whole >= end || (whole !== number && isOff(coerce))) return undefined;
    return Number.isSafeInteger(Number(whole)) ? whole : BigInt(whole);
  });
  return [['coerce'], (mapping) => ({ family: 'number', index: index(mapping) })];
}

function floats(round: (number: number) => number, narrow = round) {
  const index = numeric((number) => [round(Number(number))].find(isFiniteNumber));
  return (mapping: Mapping) => ({ family: 'number' as const, index: index(mapping), narrow });
}

/** To 11 significant bits, with ties to even. */
function roundToHalf(number: number): number {
  const single = Math.fround(number);
  if (Math.abs(single) >= 65_520) return single * Number.POSITIVE_INFINITY;
  const step = 2 ** (Math.max(Math.floor(Math.log2(Math.abs(single))), -14) - 10);
  // Adding this pushes the unwanted bits off the end of a double.
  const shifter = 1.5 * 2 ** 52 * step;
  return single + shifter - shifter;
}

function scaledFloats(mapping: Mapping): Omit<FieldType, 'name'> {
  const factor = checkRange('scaling_factor', coerced(mapping.scaling_factor), Number.MIN_VALUE, Number.MAX_VALUE);
  const unit = 1 / factor;
  return floats(
    (number) => Math.round(number * factor) * unit + 0,
    (number) => Number((number * factor).toPrecision(15)) * unit,
  )(mapping);
}

function dates({ format: formats = DEFAULT_FORMAT }: Mapping): Omit<FieldType, 'name'> {
  const format = dateFormat(String(formats));
  const index = (value: unknown): number | undefined => {
    if (value instanceof Date) return [value.getTime()].find((time) => Math.abs(time) <= MAX_TIME);
    return typeof value === 'object' || typeof value === 'symbol' ? undefined : format.parse(String(value), UTC, false);
  };
  return { family: 'date', format, index };
}

function keywords({ ignore_above, normalizer = null }: Mapping): Omit<FieldType, 'name'> {
  const longest = checkInteger('ignore_above', coerced(ignore_above ?? 2 ** 31 - 1), 0, 2 ** 31 - 1);
  if (normalizer !== null && normalizer !== 'lowercase') {
    throw errorOf('INVALID_OPTION', `The normalizer ${show(normalizer)} is not supported. Only "lowercase" is`);
  }
  const index = (value: unknown): string | null | undefined => {
    const given: unknown = value instanceof Date ? value.toJSON() : value;
    if (!['string', 'number', 'boolean', 'bigint'].includes(typeof given)) return undefined;
    const text = String(given);
    return text.length > longest ? null : normalizer ? text.toLowerCase() : text;
  };
  return { family: 'keyword', index };
}

const BOOLEANS = new Map<unknown, boolean>([
  [true, true],
  ['true', true],
  [false, false],
  ['false', false],
  ['', false],
]);

const TYPES: Record<string, Builder> = {
  byte: integers(8),
  short: integers(16),
  integer: integers(32),
  long: integers(64),
  unsigned_long: integers(64, false),
  double: [['coerce'], floats((number) => number)],
  float: [['coerce'], floats(Math.fround)],
  half_float: [['coerce'], floats(roundToHalf)],
  scaled_float: [['coerce', 'scaling_factor'], scaledFloats],
  date: [['format'], dates],
  date_nanos: [['format'], dates],
  boolean: [[], () => ({ family: 'boolean', index: (value) => BOOLEANS.get(value) })],
  keyword: [['ignore_above', 'normalizer'], keywords],
  wildcard: [['ignore_above', 'normalizer'], keywords],
  constant_keyword: [['value'], keywords],
  ip: [[], () => ({ family: 'ip', index: (value) => (typeof value === 'string' ? parseAddress(value) : undefined) })],
};

/** Throws if the mapping has a setting that is not supported. */
export function fieldType(mapping: Mapping): FieldType {
  const name = String(mapping.type);
  if (!Object.hasOwn(TYPES, name)) return { name, family: 'other' };
  const [settings, build] = TYPES[name];
  const stray = Object.keys(mapping).find((key) => !COMMON_SETTINGS.includes(key) && !settings.includes(key));
  if (stray !== undefined) throw errorOf('INVALID_OPTION', `The setting ${show(stray)} is not supported`);
  return { name, ...build(mapping) };
}
