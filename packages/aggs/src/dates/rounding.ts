// Where a date histogram's buckets start, across changes of a zone's offset.
import { DAY, floorTo, startOf, UNITS, type Unit } from './calendar.js';
import { changeBetween, instantOf, type Zone } from './zone.js';

export interface Rounding {
  /** The start of the bucket that `time` is in. */
  round(time: number): number;
  /** About how long a bucket is. */
  readonly length: number;
}

export function calendarRounding(unit: Unit, zone: Zone): Rounding {
  const length = UNITS[unit];
  if (length < DAY) return clockRounding(length, zone, false);
  return {
    length,
    round(time) {
      const local = startOf(unit, time + zone.offsetAt(time));
      const start = instantOf(zone, local);
      // Where the clocks skip midnight, the day starts as they jump.
      return start + zone.offsetAt(start) === local ? start : changeBetween(zone.offsetAt, start - DAY, start);
    },
  };
}

export function fixedRounding(length: number, zone: Zone): Rounding {
  return clockRounding(length, zone, true);
}

/** A bucket starts whenever the clocks show a multiple of `length`, and if `startsAtJumps`, when they jump over one. */
function clockRounding(length: number, zone: Zone, startsAtJumps: boolean): Rounding {
  const round = (time: number): number => {
    const offset = zone.offsetAt(time);
    const local = floorTo(length, time + offset);
    if (zone.offsetAt(local - offset) === offset) return local - offset;
    const change = changeBetween(zone.offsetAt, local - offset, time);
    const wasSkipped = local >= change + zone.offsetAt(change - 1);
    return wasSkipped && startsAtJumps ? change : round(change - 1);
  };
  return { length, round };
}

/** The start of the bucket after the one that starts at `start`. */
export function nextStart({ round, length }: Rounding, start: number): number {
  let next = start;
  for (let probe = start + length; next <= start; probe += length) next = round(probe);
  for (let earlier = round(next - 1); earlier > start; earlier = round(next - 1)) next = earlier;
  return next;
}
