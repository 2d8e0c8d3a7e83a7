import { checkQuantile } from '../checks.js';
import { call } from '../engine/bridge.js';
import { estimateNames, MAX, MIN } from '../state.js';
import type { Store } from '../store.js';

/** The state with each extreme that is only an estimate moved out to infinity. */
function widened(store: Store): Float64Array {
  const [state, estimated] = [store.state().slice(), estimateNames(store.estimated)];
  if (estimated.includes('min')) state[MIN] = Number.NEGATIVE_INFINITY;
  if (estimated.includes('max')) state[MAX] = Number.POSITIVE_INFINITY;
  return state;
}

/** A range that is certain to hold the true quantile, also where imported data left an extreme unknown. */
export function quantileBounds(store: Store, q: number): [low: number, high: number] {
  checkQuantile(q);
  if (store.estimated === 0) {
    const [low, high] = store.query('quantile_bounds', [q]);
    return [low, high];
  }
  const state = widened(store);
  const isUnknownEnd = (q === 0 && !Number.isFinite(state[MIN])) || (q === 1 && !Number.isFinite(state[MAX]));
  const inside = isUnknownEnd ? Math.min(Math.max(q, Number.MIN_VALUE), 1 - Number.EPSILON / 2) : q;
  const [low, high] = call('quantile_bounds', [store.config.words, state, [inside]]);
  // A histogram's bucket has an edge. A rank summary has only its estimate of the extreme.
  const hasEdges = store.config.kind === 'exponential-histogram';
  return [!hasEdges && low === store.state()[MIN] ? state[MIN] : low, high];
}
