import { checkFunction, checkInteger, checkOptions, invalidOption, OgiveError, type WithDefaults } from '@ogive/core';
import { type Clock, checkClock, errorReporter } from '@ogive/telemetry';

/** The options that every store takes. */
export interface StoreOptions {
  /**
   * The length of a window in milliseconds: 60,000 by default. A batch belongs to the window in which it was drained.
   */
  readonly windowMs?: number | undefined;
  /** How many milliseconds a window is kept after its end: one day by default. */
  readonly retentionMs?: number | undefined;
  /**
   * How many milliseconds a window takes batches after its end, and so has to remember which it has. By default,
   * `retentionMs`.
   */
  readonly lateMs?: number | undefined;
  /** Past this many series of one metric in one window, the lightest lose the tag to blame: 10,000 by default. */
  readonly maxSeries?: number | undefined;
  /** Past this many metrics in one window, the lightest new ones go to an overflow metric: 1,000 by default. */
  readonly maxMetrics?: number | undefined;
  /**
   * The most deduplication keys: 1,000,000 by default. At that many, the store stops accepting late batches, oldest
   * window first.
   */
  readonly maxReceipts?: number | undefined;
  /**
   * Told of failures in the background, of overflow, of damage and of deletion that waits. By default, the first goes
   * to `console.warn`.
   */
  readonly onError?: ((error: unknown) => void) | undefined;
  /** The clock, in milliseconds since 1970: `Date.now` by default. */
  readonly now?: Clock | undefined;
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Longer windows, into which the shorter ones are merged when their retention ends. */
export interface Rollup {
  /** The length of these windows in milliseconds: a multiple of the length of the windows before. */
  readonly windowMs: number;
  /** How long these windows are kept, in milliseconds: longer than the windows before. */
  readonly retentionMs: number;
}

export interface RollupOptions {
  /** Longer windows for older data, from the shortest to the longest, such as hours and then days. None by default. */
  readonly rollups?: readonly Rollup[] | undefined;
}

export interface Settings extends WithDefaults<StoreOptions & RollupOptions> {
  /** The longest retention. */
  readonly horizonMs: number;
}

export const STORE_OPTIONS = [
  'windowMs',
  'retentionMs',
  'lateMs',
  'maxSeries',
  'maxMetrics',
  'maxReceipts',
  'onError',
  'now',
];

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
/** How long after its window's end a batch of web vitals can be replaced. */
export const REVISION_MS = HOUR;
/** A folder also keeps so many of the shortest windows merged. */
export const WINDOWS_IN_SPAN = 15;
const MAX_SPAN = 3660 * DAY;

export function checkSettings(given: Record<string, unknown>): Settings {
  const { windowMs = MINUTE, retentionMs = DAY, lateMs = retentionMs, rollups = [] } = given;
  const { maxSeries = 10_000, maxMetrics = 1000, maxReceipts = 1e6 } = given;
  const finest = {
    windowMs: checkInteger('windowMs', windowMs, 1, MAX_SPAN),
    retentionMs: checkInteger('retentionMs', retentionMs, 1, MAX_SPAN),
  };
  const coarser = checkRollups(rollups, finest);
  return {
    ...finest,
    rollups: coarser,
    horizonMs: (coarser.at(-1) ?? finest).retentionMs,
    lateMs: checkInteger('lateMs', lateMs, 1, finest.retentionMs),
    maxSeries: checkInteger('maxSeries', maxSeries, 1, 1e6),
    maxMetrics: checkInteger('maxMetrics', maxMetrics, 1, 1e6),
    // A Map holds no more than 2^24.
    maxReceipts: checkInteger('maxReceipts', maxReceipts, 1, 1e7),
    onError: errorReporter(given.onError === undefined ? undefined : checkFunction('onError', given.onError)),
    now: checkClock(given.now),
  };
}

function checkRollups(given: unknown, finest: Rollup): Rollup[] {
  if (!Array.isArray(given)) throw invalidOption('rollups', 'an array of { windowMs, retentionMs }', given);
  let before = finest;
  return given.map((item: unknown, index) => {
    const name = `rollups[${index}]`;
    const fields = checkOptions(name, item, ['windowMs', 'retentionMs']);
    const windowMs = checkInteger(`${name}.windowMs`, fields.windowMs, before.windowMs + 1, MAX_SPAN);
    const retentionMs = checkInteger(`${name}.retentionMs`, fields.retentionMs, before.retentionMs + 1, MAX_SPAN);
    if (windowMs % before.windowMs !== 0) {
      throw invalidOption(`${name}.windowMs`, `a multiple of ${before.windowMs}`, windowMs);
    }
    before = { windowMs, retentionMs };
    return before;
  });
}

export function startOf(time: number, lengthMs: number): number {
  return Math.floor(time / lengthMs) * lengthMs;
}

export function tooLate(time: number, { now, lateMs, maxReceipts }: Settings): OgiveError {
  const limit = `for ${lateMs} ms, or until ${maxReceipts} later ones have come`;
  return new OgiveError('LIMIT_EXCEEDED', `The batch is ${now() - time} ms old, and the store takes them ${limit}.`);
}

export function tooBusy({ maxReceipts }: Settings): OgiveError {
  const cause = `The store can remember ${maxReceipts} batches, and has had that many just now`;
  return new OgiveError('UNAVAILABLE', `${cause}. Try again later, or raise maxReceipts.`);
}
