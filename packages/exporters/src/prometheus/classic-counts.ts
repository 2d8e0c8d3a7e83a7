import type { AnySketch, Cells, Side } from '@ogive/core';

/** Sums of fractional weights differ by this share when they are added up in another order. */
const ROUNDING = 1e-12;

/**
 * The weight up to each edge, for one series from scrape to scrape.
 *
 * Inside a cell a sketch only estimates, and an estimate can fall as values come, which Prometheus would take
 * for a restart. So each count moves towards the estimate only as far as the cells allow: it rises by at least
 * what came into the cells below the edge, and at most by that and what came into the edge's own cell.
 */
export class ClassicCounts {
  private count = 0;
  private scale: number | undefined = undefined;
  /** For each edge: the count, the weight certainly up to it, and the most that can be. */
  private last: readonly number[] = [];

  advance(sketch: AnySketch, cells: Cells | undefined, edges: readonly number[]): number[] {
    const { count } = sketch;
    const bins = sketch.kind === 'moments' ? [] : sketch.histogram(edges);
    const bounds = edges.map((edge) => (cells ? weightsUpTo(cells, edge) : [0, count]));
    const isComparable = cells?.scale === this.scale;
    const hasFallen = (now: number, before = 0): boolean => now < before - ROUNDING * count;
    const isRestart =
      hasFallen(count, this.count) ||
      (isComparable
        ? bounds.some((pair, edge) => pair.some((weight, side) => hasFallen(weight, this.last[3 * edge + 1 + side])))
        : (cells?.scale ?? 0) > (this.scale ?? 0));
    const [last, added] = isRestart ? [[], count] : [this.last, Math.max(0, count - this.count)];
    const next: number[] = [];
    const upTo: number[] = [];
    let [estimate, rise] = [0, 0];
    for (const [edge, [low, high]] of bounds.entries()) {
      const [before = 0, lowBefore = 0, highBefore = 0] = last.slice(3 * edge, 3 * edge + 3);
      const [least, most] = isComparable || isRestart ? [low - lowBefore, high - highBefore] : [0, added];
      estimate += bins[edge];
      const wanted = (Number.isInteger(count) && Number.isInteger(low) ? Math.round(estimate) : estimate) - before;
      // No edge rises less than the one below it, or the bucket between them would fall.
      rise = Math.min(Math.max(rise, least, Math.min(wanted, most)), added);
      upTo.push(Math.min(before + rise, count));
      next.push(upTo[edge], low, high);
    }
    Object.assign(this, { count, scale: cells?.scale, last: next });
    return upTo;
  }
}

/** The weight in the cells wholly up to `edge`, and that with the cell that holds it. */
function weightsUpTo({ scale, zeroWeight, negative, positive }: Cells, edge: number): [number, number] {
  const cell = Math.ceil(Math.log2(Math.abs(edge)) * 2 ** scale) - 1;
  const all = Number.POSITIVE_INFINITY;
  const low =
    edge < 0 ? sum(negative, cell + 1, all) : sum(negative, -all, all) + zeroWeight + sum(positive, -all, cell);
  return [low, low + sum(edge < 0 ? negative : positive, cell, cell + 1)];
}

/** Of the cells from `start` up to `end`. */
function sum({ offset, weights }: Side, start: number, end: number): number {
  let total = 0;
  const stop = Math.min(end - offset, weights.length);
  for (let place = Math.max(start - offset, 0); place < stop; place++) total += weights[place];
  return total;
}
