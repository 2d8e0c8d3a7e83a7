import { checkIterable, checkQuantile } from '@ogive/core';
import type { Row } from './catalog.js';
import type { SummaryValues } from './exposition.js';

export function checkQuantiles(quantiles: unknown = [0.5, 0.9, 0.99, 0.999]): number[] {
  checkIterable('quantiles', quantiles);
  return [...new Set(Array.from(quantiles, checkQuantile))].sort((a, b) => a - b);
}

/** The quantiles are those of the window, if there is one, and the totals those of all values. */
export function summaryOf({ series }: Row, quantiles: readonly number[]): SummaryValues {
  const { sketch, recent = sketch } = series;
  const answers = recent.kind === 'moments' ? [] : recent.quantiles(quantiles);
  return { quantiles, answers, sum: sketch.sum, count: sketch.count };
}
