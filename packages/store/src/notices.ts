// What a store tells its `onError` besides failures. Each is also something for the server to count.
import { type ErrorCode, MILLISECONDS_IN, OgiveError, show } from '@ogive/core';
import type { Span } from './settings.js';

type Topic = 'overflow' | 'damage' | 'waiting';

const CODES: Record<Topic, ErrorCode> = { overflow: 'LIMIT_EXCEEDED', damage: 'CORRUPT_DATA', waiting: 'UNAVAILABLE' };
const { years, days, hours, minutes, seconds } = MILLISECONDS_IN;
const UNITS = { year: years, day: days, hour: hours, minute: minutes, second: seconds };

export class Notice extends OgiveError {
  constructor(
    readonly topic: Topic,
    message: string,
    /** For an overflow: the number of series, and the metric and the tag to blame. */
    readonly details: { readonly count?: number; readonly metric?: string; readonly tag?: string } = {},
  ) {
    super(CODES[topic], message);
  }
}

export function tooManySeries(metric: string, tag: string, count: number, limit: number, found: number): Notice {
  const excess = found > limit ? `over ${limit} series` : `${found} series that are too large together`;
  const cause = `The metric ${show(metric)} has ${excess} in one window, because of the tag ${show(tag)}`;
  const effect = 'Its lightest series lose that tag and gain ogive.overflow';
  return new Notice('overflow', `${cause}. ${effect}.`, { count, metric, tag });
}

export function tooManyMetrics(example: string, count: number, limit: number, found: number): Notice {
  const effect = `The values of the lightest new ones, such as ${show(example)}, go to the metric ogive.overflow`;
  const excess = found > limit ? `over ${limit} metrics` : `${found} metrics whose names are too long together`;
  return new Notice('overflow', `One window has ${excess}. ${effect}.`, { count });
}

/** The notice for a damaged row. without a `metric`, the row may have held any. */
export function damagedRow({ start, end }: Span, metric: string | undefined, cause: unknown): Notice {
  const what = metric === undefined ? 'A stored batch' : `A stored row of the metric ${show(metric)}`;
  const reason = cause instanceof Error ? cause.message : String(cause);
  const when = `in the ${inWords(end - start)} from ${new Date(start).toJSON() ?? start}`;
  return new Notice(
    'damage',
    `${what}, ${when}, is damaged and has been set aside. Answers for that time are partial. (${reason})`,
  );
}

export function isCorruption(error: unknown): boolean {
  if (!(error instanceof OgiveError)) return false;
  // A row that holds another of our formats is damaged too, and its error has that as its cause.
  if (error.code === 'INCOMPATIBLE') return isCorruption(error.cause);
  return error.code === 'CORRUPT_DATA' || error.code === 'UNSUPPORTED_VERSION';
}

/** A length of time in words, such as `6 minutes` or `1.5 days`. */
export function inWords(milliseconds: number): string {
  const units = Object.entries(UNITS).filter(([, length]) => length <= milliseconds);
  const [unit, length] = units.slice(0, 2).find(([, each]) => milliseconds % each === 0) ??
    units[0] ?? ['millisecond', 1];
  const amount = Number((milliseconds / length).toFixed(1));
  return `${amount} ${unit}${amount === 1 ? '' : 's'}`;
}
