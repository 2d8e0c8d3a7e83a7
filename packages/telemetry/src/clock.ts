import { checkFunction, isFiniteNumber, OgiveError, show } from '@ogive/core';

/** Gives the time in milliseconds, as `Date.now` does. */
export type Clock = () => number;

/** The option `now` as a clock that refuses to give anything but a time. */
export function checkClock(now: unknown): Clock {
  if (now === undefined) return () => Date.now();
  const clock = checkFunction<Clock>('now', now);
  return () => {
    const time: unknown = clock();
    if (isFiniteNumber(time)) return time;
    throw new OgiveError('INVALID_VALUE', `now() must give a number of milliseconds, but gave ${show(time)}.`);
  };
}
