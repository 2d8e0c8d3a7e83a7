import { type CKMS, checkOptions, corrupt, GK, mergeAll, OgiveError, parsed } from '@ogive/core';
import { type RoundingOptions, sum, wholeCounts } from './counts.js';
import { checkKind } from './exporting.js';
import { checkTotal, readCount, readGoObject, readList, readNumber, readOptional } from './fields.js';
import { checkAscending, importTuples, type Tuple } from './tuples.js';

/** Datadog's GKArray as JSON. */
export interface GKArray {
  /** Greenwald and Khanna's tuples, in ascending order of value. */
  entries: [value: number, g: number, delta: number][];
  /** Values that are not in the entries yet. */
  buf?: number[] | null;
  /** The least value. */
  min: number;
  /** The greatest value. */
  max: number;
  /** One revision of the format spells this `n`. */
  cnt?: number;
  /** The number of values. */
  n?: number;
  /** The sum of the values. */
  sum: number;
  /** The mean of the values. */
  avg: number;
}

/** What Datadog's trace agent kept of the same algorithm. It has no sum, and its first entry is the minimum. */
export interface SliceSummary {
  /** Greenwald and Khanna's tuples, in ascending order of value. */
  Entries: { v: number; g: number; delta: number }[] | null;
  /** The number of values. */
  N: number;
}

/** The envelope in which Datadog's agent sent them. `S` is a `GKArray` there, and a `GK` here. */
export interface GKArraySeries<S> {
  /** The metric's name. */
  metric: string;
  /** The series' tags. */
  tags: string[];
  /** The host that reported the series. */
  host: string;
  /** The interval between two sketches, as the agent states it. */
  interval: number;
  /** Each sketch, with its time in seconds since 1970. */
  sketches: { timestamp: number; qsketch: S }[];
}

/** The options of {@link fromGKArray}. */
export interface FromGKArrayOptions {
  /** The epsilon to state, so that imports merge with each other. By default, the least that the entries support. */
  readonly epsilon?: number | undefined;
}

/** The format's epsilon is a constant. */
const EPSILON = 0.01;

/**
 * A GKArray or a SliceSummary, or the JSON text of one. Given the envelope, it merges all sketches of its one series.
 */
export function fromGKArray(
  input: GKArray | SliceSummary | { sketch_series: GKArraySeries<GKArray>[] } | string,
  options?: FromGKArrayOptions,
): GK {
  const guarantee: FromGKArrayOptions = checkOptions('fromGKArray', options, ['epsilon']);
  const json = readGoObject('the sketch', parsed(input));
  if (json.sketch_series === undefined) return readSketch('', json, guarantee);

  const series = fromGKArraySeries(json as never, guarantee);
  if (series.length > 1) {
    throw new OgiveError('INCOMPATIBLE', `The envelope has ${series.length} series. Use fromGKArraySeries().`);
  }
  const sketches = series.flatMap((each) => each.sketches.map(({ qsketch }) => qsketch));
  const [loosest = new GK(guarantee), ...others] = sketches.sort((a, b) => b.options.epsilon - a.options.epsilon);
  return mergeAll([loosest, ...others]);
}

/** Every series of the envelope, with each `qsketch` read. */
export function fromGKArraySeries(
  input: { sketch_series: GKArraySeries<GKArray>[] } | string,
  options?: FromGKArrayOptions,
): GKArraySeries<GK>[] {
  const guarantee: FromGKArrayOptions = checkOptions('fromGKArraySeries', options, ['epsilon']);
  const readText = (name: string, text: unknown): string => {
    if (typeof text === 'string') return text;
    throw corrupt(`${name} is not text`);
  };
  const { sketch_series: list } = readGoObject('the envelope', parsed(input));
  return readList('sketch_series', list === null ? [] : list, (name, item) => {
    const { metric, tags, host, interval, sketches } = readGoObject(name, item);
    return {
      metric: readText(`${name}.metric`, metric),
      tags: readList(`${name}.tags`, tags ?? [], readText),
      host: readText(`${name}.host`, host ?? ''),
      interval: readCount(`${name}.interval`, interval ?? 0),
      sketches: readList(`${name}.sketches`, sketches ?? [], (place, point) => {
        const { timestamp, qsketch } = readGoObject(place, point);
        return {
          timestamp: readNumber(`${place}.timestamp`, timestamp),
          qsketch: readSketch(`${place}.qsketch.`, readGoObject(`${place}.qsketch`, qsketch), guarantee),
        };
      }),
    };
  });
}

function readSketch(path: string, json: Record<string, unknown>, guarantee: FromGKArrayOptions): GK {
  const entries = readList(`${path}entries`, json.entries === null ? [] : json.entries, (name, item): Tuple => {
    const { v, g, delta = 0 } = Array.isArray(item) ? ({} as Record<string, unknown>) : readGoObject(name, item);
    const numbers = readList(name, Array.isArray(item) ? item : [v, g, delta], readNumber);
    if (numbers.length !== 3) throw corrupt(`${name} is not a value, g and delta`);
    return { value: numbers[0], g: readCount(`${name}.g`, numbers[1]), delta: readCount(`${name}.delta`, numbers[2]) };
  });
  checkAscending(`${path}entries`, entries);
  const buffer = readList(`${path}buf`, json.buf ?? [], readNumber).sort((a, b) => a - b);

  // A buffered value is inserted as Greenwald and Khanna do: as uncertain as the gap that it falls in.
  let next = 0;
  const inserted = buffer.map((value): Tuple => {
    while (entries[next]?.value <= value) next++;
    return { value, g: 1, delta: next < entries.length ? Math.max(0, entries[next].g + entries[next].delta - 1) : 0 };
  });
  const tuples = [...entries, ...inserted].sort((a, b) => a.value - b.value);
  const counts = tuples.map(({ g }) => g);
  checkTotal(`${path}cnt`, readOptional(`${path}cnt`, json.cnt ?? json.n), counts);
  const read = (name: string): number | undefined =>
    sum(counts) > 0 ? readOptional(path + name, json[name]) : undefined;
  return importTuples(tuples, guarantee, { min: read('min'), max: read('max'), sum: read('sum') }) as GK;
}

/** The summary must be at least as tight as the format's own epsilon, 0.01. */
export function toGKArray(sketch: GK | CKMS, options?: RoundingOptions): GKArray {
  checkKind('toGKArray', sketch, 'gk', 'ckms');
  const { round } = checkOptions('toGKArray', options, ['round']);
  const own = sketch.entries();
  const gap = own.reduce((widest, { le }, index) => Math.max(widest, (own[index + 1]?.lt ?? le) - le), 0);
  if (gap > 2 * EPSILON * sketch.count) {
    throw new OgiveError(
      'INCOMPATIBLE',
      `GKArray promises an epsilon of ${EPSILON}, and this sketch has ${gap / 2 / sketch.count}.`,
    );
  }
  const steps = own.map(({ le }, index) => le - (own[index - 1]?.le ?? 0));
  const counts = wholeCounts(steps, { format: 'GKArray', total: 2 ** 32 - 1 }, round);
  const count = sum(counts);
  if (count > 0 && !Number.isFinite(sketch.sum))
    throw new OgiveError('LIMIT_EXCEEDED', 'GKArray holds only a finite sum.');
  const factor = count / sketch.count;
  // Its queries take one value for each entry below 100 values, and above that trust g + delta to be small.
  const largest = Math.max(1, Math.floor(2 * EPSILON * (count - 1)));

  const entries: GKArray['entries'] = [];
  let rank = 0;
  for (const [index, { value, lt }] of own.entries()) {
    const end = rank + counts[index];
    const highest = Math.min(Math.max(Math.round(lt * factor), rank) + 1, count);
    for (let reach = Math.min(highest, end); rank < end; reach = Math.min(rank + largest, end)) {
      entries.push([value, reach - rank, Math.max(0, highest - reach)]);
      rank = reach;
    }
  }
  if (count === 0) return { entries, buf: [], min: 0, max: 0, cnt: 0, sum: 0, avg: 0 };
  // Rounding can have taken the extremes' own entries.
  const min = entries[0][0];
  const max = entries[entries.length - 1][0];
  return { entries, buf: [], min, max, cnt: count, sum: sketch.sum * factor, avg: sketch.mean };
}
