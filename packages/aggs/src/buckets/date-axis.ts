import { errorOf, show } from '@ogive/core';
import { DAY, HOUR, MAX_TIME, MINUTE, SECOND, type Unit } from '../dates/calendar.js';
import { DateNotation } from '../dates/notation.js';
import { calendarRounding, fixedRounding, nextStart, type Rounding } from '../dates/rounding.js';
import type { Zone } from '../dates/zone.js';
import { DATE } from '../fields/kinds.js';
import { sourceOf } from '../fields/source.js';
import type { Params } from '../params.js';
import { type AxisBounds, type BucketAxis, boundsOf } from './histogram.js';

export const INTERVAL_PARAMS = ['fixed_interval', 'calendar_interval', 'interval'];

const LENGTHS: Record<string, number> = { ms: 1, s: SECOND, m: MINUTE, h: HOUR, d: DAY };
const NAMES: Record<Unit, string> = {
  s: 'second',
  m: 'minute',
  h: 'hour',
  d: 'day',
  w: 'week',
  M: 'month',
  q: 'quarter',
  y: 'year',
};
const MAX_DURATION = 1e14;

function duration(params: Params, name: string, fallback?: number): number {
  const given = params.given[name] ?? fallback;
  const [, amount, unit] = (typeof given === 'string' && /^([+-]?\d+)(ms|s|m|h|d)$/.exec(given)) || [];
  const milliseconds =
    Number.isInteger(given) && name !== 'fixed_interval' ? Number(given) : Number(amount) * LENGTHS[unit];
  if (Math.abs(milliseconds) <= MAX_DURATION && (fallback !== undefined || milliseconds > 0)) return milliseconds;
  throw params.error(name, `must be a length of time in ms, s, m, h or d, such as "30s", but is ${show(given)}`);
}

function roundingOf(params: Params, zone: Zone): Rounding {
  const [name = 'fixed_interval', other] = INTERVAL_PARAMS.filter((key) => params.given[key] !== undefined);
  if (other) throw params.error(other, `cannot go with ${name}`);
  const given = params.given[name];
  const unit = (Object.keys(NAMES) as Unit[]).find((letter) => given === NAMES[letter] || given === `1${letter}`);
  if (unit && name !== 'fixed_interval') return calendarRounding(unit, zone);
  if (name !== 'calendar_interval') return fixedRounding(duration(params, name), zone);
  throw params.error(
    name,
    `must be one unit, such as "1d" or "month", but is ${show(given)}. For several, use fixed_interval`,
  );
}

/** A place is the time at which a bucket starts, less the offset. */
export function dateAxis(params: Params): BucketAxis {
  const field = sourceOf(params, DATE);
  const notation = new DateNotation(params, field.column.type?.format);
  const rounding = roundingOf(params, notation.zone);
  const offset = duration(params, 'offset', 0);
  const parse = (name: string, given: unknown): number =>
    (typeof given === 'number' ? DATE.parse(given) : undefined) ?? notation.required(name, given);
  // The servers round both kinds of bounds without the offset.
  const [extent, [min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY]] = boundsOf(params, parse).map(
    (bounds) => bounds.map((bound) => (bound === undefined ? bound : rounding.round(bound))) as AxisBounds,
  );
  return {
    field,
    extent,
    placeOf(time) {
      if (Math.abs(time) > MAX_TIME) throw errorOf('INVALID_VALUE', `${params.path}: ${time} is not ${DATE.name}`);
      const start = rounding.round(time - offset);
      return start + offset >= min && start + offset < max ? start : undefined;
    },
    after: (start) => nextStart(rounding, start),
    restore(key, version) {
      const start = version === 1 ? key * rounding.length : key;
      return Math.abs(start) <= MAX_TIME + 2 * MAX_DURATION ? start : undefined;
    },
    head: (start) => ({ key_as_string: notation.print(start + offset), key: start + offset }),
  };
}
