// HdrHistogram's interval logs: a line for each histogram, with its tag and its times.
import {
  checkIterable,
  checkRange,
  corrupt,
  type ExponentialHistogram,
  errorOf,
  invalidValue,
  isRecord,
  show,
  withContext,
} from '@ogive/core';
import { countsOf, histogramOf, type ToHdrOptions } from './hdr.js';
import { decodeHdr, encodeHdr, type HdrCounts, toBase64 } from './hdr-encoding.js';

/** One line of an HdrHistogram log. */
export interface HdrInterval {
  /** The line's tag, if it has one. */
  readonly tag?: string;
  /** The start of the interval, in milliseconds since 1970. */
  readonly startTime: number;
  /** The end of the interval, in milliseconds since 1970. */
  readonly endTime: number;
  /** The values of the interval. */
  readonly histogram: ExponentialHistogram;
}

type Times = Omit<HdrInterval, 'histogram'>;

const NUMBER = String.raw`(-?\d+(?:\.\d*)?(?:[eE][-+]?\d+)?)`;
const INTERVAL = new RegExp(String.raw`^(?:Tag=([^,]*),)? *${NUMBER}, *${NUMBER},[^,]*, *([\w+/=]+)$`);
const TIME_COMMENT = new RegExp(String.raw`^#\[(Start|Base)Time: *${NUMBER}`);
const YEAR_SECONDS = 365 * 86_400;
/** The column of each interval's maximum is by convention in millionths of the values' unit. */
const MAX_UNIT = 1e6;

/** Takes a log's lines in turn. */
export class HdrLogReader {
  private readonly seconds: { Start?: number; Base?: number } = {};

  /** Nothing for a comment, the legend or an empty line. */
  read(text: string): (Times & HdrCounts & { encoded: string }) | undefined {
    const [line, seconds] = [text.trim(), this.seconds];
    const [, name, time] = TIME_COMMENT.exec(line) ?? [];
    if (name) seconds[name as 'Start' | 'Base'] = Number(time);
    if (line === '' || line.startsWith('#') || line.startsWith('"StartTimestamp"')) return undefined;
    const [, tag, start, length, encoded] = INTERVAL.exec(line) ?? [];
    if (!encoded) throw corrupt(`${show(line)} is not an interval's start, length, maximum and histogram`);
    // As in Java: with no base, a stamp that is more than a year before the log's start is counted from that.
    seconds.Start ??= Number(start);
    seconds.Base ??= Number(start) < seconds.Start - YEAR_SECONDS ? seconds.Start : 0;
    const [startTime, endTime] = [0, Number(length)].map((later) =>
      Math.round(1000 * ((seconds.Base ?? 0) + Number(start) + later)),
    );
    if (!Number.isSafeInteger(startTime) || !Number.isSafeInteger(endTime))
      throw corrupt(`the time ${start} is out of range`);
    return { ...(tag !== undefined && { tag }), startTime, endTime, encoded, ...decodeHdr(encoded) };
  }
}

/**
 * Every line is checked now. A `histogram` is made when it is first read, since all of a long log's would fill the
 * memory.
 */
export function fromHdrLog(text: string): HdrInterval[] {
  if (typeof text !== 'string') throw invalidValue('An interval log', 'text', text);
  const reader = new HdrLogReader();
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    const found = withContext(`Line ${index + 1}`, () => reader.read(line));
    if (!found) return [];
    const { buckets: _, counts: __, encoded, ...times } = found;
    let made: ExponentialHistogram | undefined;
    return {
      ...times,
      get histogram() {
        made ??= histogramOf(decodeHdr(encoded));
        return made;
      },
    };
  });
}

/** A log of version 1.3. */
export function toHdrLog(intervals: Iterable<HdrInterval>, options?: ToHdrOptions): string {
  checkIterable('intervals', intervals);
  const seconds = (milliseconds: number): string => (milliseconds / 1000).toFixed(3);
  let base: number | undefined;
  const lines = Array.from(intervals, (interval, index) =>
    withContext(`intervals[${index}]`, () => {
      if (!isRecord(interval)) throw invalidValue('It', '{ startTime, endTime, histogram }', interval);
      const { tag, histogram } = interval;
      const start = Math.round(checkRange('startTime', interval.startTime, 0, 8.64e15));
      const end = Math.round(checkRange('endTime', interval.endTime, interval.startTime, 8.64e15));
      if (tag !== undefined && (typeof tag !== 'string' || !/^[^,\s]+$/.test(tag))) {
        throw errorOf('INCOMPATIBLE', `A log's tag is text with no comma or space, and not ${show(tag)}`);
      }
      const counts = countsOf('toHdrLog', histogram, options);
      const [, max] = counts.buckets.rangeAt([...counts.counts.keys()].at(-1) ?? 0);
      base ??= start;
      const fields = [
        seconds(start - base),
        seconds(end - start),
        (max / MAX_UNIT).toFixed(3),
        toBase64(encodeHdr(counts)),
      ];
      return (tag === undefined ? '' : `Tag=${tag},`) + fields.join();
    }),
  );
  return [
    '#[Histogram log format version 1.3]',
    `#[StartTime: ${seconds(base ?? 0)} (seconds since epoch), ${new Date(base ?? 0).toISOString()}]`,
    `#[BaseTime: ${seconds(base ?? 0)} (seconds since epoch)]`,
    '"StartTimestamp","Interval_Length","Interval_Max","Interval_Compressed_Histogram"',
    ...lines,
    '',
  ].join('\n');
}
