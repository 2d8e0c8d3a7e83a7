// The engine's copies of curves, which `curve_cache.rs` keeps. It may drop any of them at any time.
import { call, restartEngine, type Segment } from './bridge.js';
import { engine } from './instance.js';

/**
 * The id of the last curve cached. No id is used twice, not even with a new engine, so none can find another state's
 * curve.
 */
let lastId = 0;

/** Caches the curve that `question` needs, beside those under `earlierId`, and gives the id of them all. */
export function cacheCurve(
  [config, state, values, weights]: readonly Segment[],
  earlierId: number,
  question: number,
): number {
  call('cache_curve', [config, state, [lastId + 1, earlierId, question], values, weights]);
  return ++lastId;
}

export function insertIntoCache(id: number, value: number, weight: number): void {
  try {
    engine().cached_insert(id, value, weight);
  } catch {
    // The engine ran out of memory. The new one has no curves, so the next query sends this value again.
    restartEngine();
  }
}

/** The answer from the cached curve `id`, or NaN if the engine has dropped that curve. */
export function cachedAnswer(id: number, question: number, argument: number): number {
  return engine().cached_answer(id, question, argument);
}
