import { checkQuantile } from '../checks.js';
import { call } from '../engine/bridge.js';
import type { SketchData } from '../sketch-data.js';
import { estimateNames, MAX, MIN } from '../state.js';

/** The state with each extreme that is only an estimate moved out to infinity. */
function widened(data: SketchData): Float64Array {
  const state = data.state().slice();
  const estimated = estimateNames(data.estimated);
  if (estimated.includes('min')) state[MIN] = Number.NEGATIVE_INFINITY;
  if (estimated.includes('max')) state[MAX] = Number.POSITIVE_INFINITY;
  return state;
}

/** A range that is certain to hold the true quantile, also where imported data left an extreme unknown. */
export function quantileBounds(data: SketchData, q: number): [low: number, high: number] {
  checkQuantile(q);
  if (data.estimated === 0) {
    const [low, high] = data.query('quantile_bounds', [q]);
    return [low, high];
  }
  const state = widened(data);
  const isUnknownEnd = (q === 0 && !Number.isFinite(state[MIN])) || (q === 1 && !Number.isFinite(state[MAX]));
  const inside = isUnknownEnd ? Math.min(Math.max(q, Number.MIN_VALUE), 1 - Number.EPSILON / 2) : q;
  const [low, high] = call('quantile_bounds', [data.config.words, state, [inside]]);
  // A histogram's bucket has an edge. A rank summary has only its estimate of the extreme.
  const hasEdges = data.config.kind === 'exponential-histogram';
  return [!hasEdges && low === data.state()[MIN] ? state[MIN] : low, high];
}
