/** One value of a series, with labels such as `trace_id` that lead to where it came from. */
export interface Exemplar {
  readonly value: number;
  /** When the value was recorded, in milliseconds since 1970. */
  readonly time: number;
  readonly labels: Readonly<Record<string, string>>;
}

/** OpenMetrics allows this many characters for an exemplar's label names and values together. */
export const MAX_EXEMPLAR_LENGTH = 128;

const MAX_KEPT = 6;
/**
 * How long an exemplar counts as fresh. This is longer than the usual time between scrapes, so that the slowest value
 * is seen before it is replaced.
 */
const FRESH_MS = 60_000;

const doublingOf = (value: number): number => Math.floor(Math.log2(Math.max(value, 0)));

/**
 * The place in a series' exemplars that a new one would take, or −1. A series keeps the highest fresh value of each
 * doubling, in up to six doublings. When they are all taken, a stale exemplar is replaced first, and then the lowest.
 */
export function placeFor(kept: readonly Exemplar[], value: number, time: number): number {
  const doubling = doublingOf(value);
  let rival = -1;
  for (let place = 0; place < kept.length; place++) {
    const each = kept[place];
    if (doublingOf(each.value) === doubling) return replaces(value, time, each) ? place : -1;
    if (replaces(value, time, each) && (rival < 0 || replaces(kept[rival].value, kept[rival].time, each)))
      rival = place;
  }
  return kept.length < MAX_KEPT ? kept.length : rival;
}

function replaces(value: number, time: number, other: Exemplar): boolean {
  return Math.abs(time - other.time) >= FRESH_MS ? time > other.time : value >= other.value;
}
