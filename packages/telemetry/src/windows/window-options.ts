import { checkInteger, checkRange, type WithDefaults } from '@ogive/core/parts';

/** The length of a sliding window, and its steps. */
export interface WindowOptions {
  /** How many milliseconds a value counts at most: 60,000 by default. */
  readonly windowMs?: number | undefined;
  /** The steps in which values expire: 1 to 10,000, and 6 by default. */
  readonly slices?: number | undefined;
}

export type Window = WithDefaults<WindowOptions>;

/** One slice that never ends. */
export const FOR_EVER: Window = { windowMs: Number.POSITIVE_INFINITY, slices: 1 };

export function checkWindow({ windowMs = 60_000, slices = 6 }: Record<string, unknown>): Window {
  return {
    slices: checkInteger('slices', slices, 1, 10_000),
    windowMs: checkRange('windowMs', windowMs, 1, Number.MAX_SAFE_INTEGER),
  };
}
