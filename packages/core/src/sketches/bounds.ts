// Certain bounds, also where imported data left something unknown.
import { answer, CDF, HIGHEST, LOWEST, QUANTILE } from '../answers.js';
import { checkQuantile, checkThreshold } from '../checks.js';
import type { SketchData } from '../sketch-data.js';

type Bounds = [low: number, high: number];

export function quantileBounds(data: SketchData, q: number): Bounds {
  checkQuantile(q);
  if (data.estimated) return despiteEstimates(data, 0, q);
  return [answer(data, QUANTILE + LOWEST, q), answer(data, QUANTILE + HIGHEST, q)];
}

export function cdfBounds(data: SketchData, x: number): Bounds {
  checkThreshold('x', x);
  if (data.estimated) return despiteEstimates(data, 1, x);
  return [answer(data, CDF + HIGHEST, x), answer(data, CDF + LOWEST, x)];
}

function despiteEstimates(data: SketchData, isCdf: 0 | 1, argument: number): Bounds {
  const [low, high] = data.query('bounds_despite_estimates', [data.estimated, isCdf, argument]);
  return [low, high];
}
