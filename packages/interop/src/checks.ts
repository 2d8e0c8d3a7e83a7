import { OgiveError, SketchClass, type SketchKind, show } from '@ogive/core';

/** Refuses to export anything but a sketch of one of `kinds`. */
export function checkKind(owner: string, sketch: unknown, ...kinds: SketchKind[]): void {
  if (!(sketch instanceof SketchClass))
    throw new OgiveError('INVALID_VALUE', `${owner} takes a sketch, but got ${show(sketch)}.`);
  if (kinds.length > 0 && !kinds.includes(sketch.kind)) {
    throw new OgiveError(
      'INCOMPATIBLE',
      `${owner} takes a sketch of the kind ${kinds.join(' or ')}, but got a ${sketch.kind}.`,
    );
  }
}
