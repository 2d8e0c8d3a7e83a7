import { checkFunction, isFiniteNumber, OgiveError, show } from '@ogive/core/parts';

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

/** `clock` with its steps back taken out: a time that never falls, and never stands still. */
export function steady(clock: Clock): Clock {
  // The state is kept in an object, since V8 allocates a number each time that a closure's variable is given one.
  const kept = { last: Number.NEGATIVE_INFINITY, setBack: 0 };
  return () => {
    const reading = clock();
    if (reading < kept.last) kept.setBack += kept.last - reading;
    kept.last = reading;
    return reading + kept.setBack;
  };
}

export type Timer = ReturnType<typeof setTimeout>;

export const MAX_DELAY_MS = 2 ** 31 - 1;

/** `timer`, which then keeps no process alive. A browser's timer is a number, and needs nothing. */
export function inBackground(timer: Timer): Timer {
  (timer as { unref?(): void }).unref?.();
  return timer;
}
