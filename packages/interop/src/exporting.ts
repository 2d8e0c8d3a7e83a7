// What every export needs of a sketch.
import { type AnySketch, type KnownStatistics, OgiveError, SketchClass, type SketchKind, show } from '@ogive/core';

/** Refuses to export anything but a sketch of one of `kinds`. */
export function checkKind(owner: string, sketch: unknown, ...kinds: SketchKind[]): void {
  if (!(sketch instanceof SketchClass)) {
    throw new OgiveError('INVALID_VALUE', `${owner} takes a sketch, but got ${show(sketch)}.`);
  }
  if (kinds.length > 0 && !kinds.includes(sketch.kind)) {
    throw new OgiveError(
      'INCOMPATIBLE',
      `${owner} takes a sketch of the kind ${kinds.join(' or ')}, but got a ${sketch.kind}.`,
    );
  }
}

/** A sketch's sum, min and max, without those that are estimates or that it does not have. */
export function certainStatistics(sketch: AnySketch, count: number): KnownStatistics {
  // Rounding the weights may have changed the count, and the mean should not move.
  const sum = count === sketch.count ? sketch.sum : sketch.mean * count;
  const all = Object.entries({ sum, min: sketch.min, max: sketch.max });
  const isCertain = ([name, value]: [string, number]): boolean =>
    Number.isFinite(value) && !sketch.estimated.some((estimate) => estimate === name) && (count > 0 || name === 'sum');
  return Object.fromEntries(all.filter(isCertain));
}
