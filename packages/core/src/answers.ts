// Quantiles and ranks. A sketch that is asked again and again has the engine cache its curve.
import { call } from './engine/bridge.js';
import { cacheCurve, cachedAnswer } from './engine/curve-cache.js';
import { beginRead } from './reads.js';
import type { SketchData } from './sketch-data.js';

// A question is one of these four, as `crates/ogive-wasm/src/queries.rs` numbers them…
export const QUANTILE = 0;
export const INTERPOLATED_QUANTILE = 1;
export const CDF = 2;
export const WEIGHT_UP_TO = 3;
// …plus one of these, to ask another curve than the best estimate.
export const SMOOTH = 4;
export const LOWEST = 8;
export const HIGHEST = 12;

/** The `curveId` of a state that has been asked once. Most are not asked again, so one query caches nothing. */
const ASKED_ONCE = -1;

export function answer(data: SketchData, question: number, argument: number): number {
  beginRead(data);
  const cached = data.curveId > 0 ? cachedAnswer(data.curveId, question, argument) : Number.NaN;
  return Number.isNaN(cached) ? uncachedAnswers(data, question, [argument])[0] : cached;
}

export function answers(data: SketchData, question: number, args: readonly number[]): number[] {
  beginRead(data);
  const cached = data.curveId > 0 && args.map((each) => cachedAnswer(data.curveId, question, each));
  if (cached && !Number.isNaN(cached[0])) return cached;
  const found = uncachedAnswers(data, question, args);
  return args.map((_, index) => found[index]);
}

/** Answers from the state itself, without the curve cache. The result may be a view of scratch memory. */
function uncachedAnswers(data: SketchData, question: number, args: readonly number[]): ArrayLike<number> {
  const { config, words, stateEnd } = data;
  if (data.buffered > 0 || (data.curveId !== 0 && stateEnd > 0)) {
    data.curveId = cacheCurve(data.segments(), data.curveId, question);
    return args.map((each) => cachedAnswer(data.curveId, question, each));
  }
  data.curveId = ASKED_ONCE;
  return call('answers', [config.words, words.subarray(0, stateEnd), [question], args]);
}
