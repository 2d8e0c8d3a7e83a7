import { type AnySketch, OgiveError, SketchClass, show } from '@ogive/core/parts';

const handedOut = new WeakSet<object>();

/** What a user's `create` function gave, if it is a new sketch. One that is shared would count values twice. */
export function checkFresh<S extends AnySketch>(sketch: S): S {
  if (!((sketch as unknown) instanceof SketchClass)) {
    throw new OgiveError(
      'INVALID_OPTION',
      `create() must give a sketch, as () => new TDigest() does, but gave ${show(sketch)}.`,
    );
  }
  if (handedOut.has(sketch)) throw new OgiveError('INVALID_OPTION', 'create() must give a new sketch each time.');
  handedOut.add(sketch);
  return sketch;
}
