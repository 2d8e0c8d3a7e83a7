import {
  type AnySketch,
  type Bytes,
  CKMS,
  GK,
  mergeAll,
  mergeAtSharpest,
  OgiveError,
  type Target,
} from '@ogive/core/parts';
import { atOnce, grouped } from './pacing.js';
import { parseKey, seriesKey } from './series/series.js';

/** The tag of a series that takes sketches which cannot merge with those of the same name and other tags. */
const VARIANT = 'ogive.variant';

/** The sketches of one series, no two of which can merge. */
export type Variants = readonly AnySketch[];

export function addVariant(variants: Variants | undefined, sketch: AnySketch): Variants {
  return variants ? mergeCompatible([...variants, sketch]) : [sketch];
}

/** The key for `sketch`, where the series of `key` is of another kind. */
export function variantKey(key: string, { kind, options }: AnySketch): string {
  const { name, tags } = parseKey(key);
  return seriesKey(name, { ...tags, [VARIANT]: `${kind} ${JSON.stringify(options)}` });
}

/**
 * `parts` merged into as few sketches as their kinds allow, heaviest first. That is one, unless
 * publishers disagree about a series' kind, as they do while a change rolls out.
 */
export function mergeCompatible(parts: readonly (AnySketch | Bytes)[]): AnySketch[] {
  try {
    return [mergeAtSharpest(parts)];
  } catch (error) {
    if (!(error instanceof OgiveError && error.code === 'INCOMPATIBLE')) throw error;
  }
  const sketches = parts.map((part) => mergeAll([part]));
  const families = atOnce(grouped(sketches, familyOf));
  const merged = Array.from(families.values(), (family) => mergeAtSharpest([receiverFor(family), ...family]));
  return merged.sort((a, b) => b.count - a.count);
}

/** A text that is equal for sketches which can merge into one. */
export function familyOf(sketch: AnySketch): string {
  if (sketch.kind !== 'ckms') return sketch.kind;
  const { options } = sketch;
  return 'bias' in options ? options.bias : options.targets.map(({ quantile }) => quantile).join();
}

/** A smaller copy of a rank summary, which states twice the error. */
export function loosened(summary: GK | CKMS): GK | CKMS {
  return (mergeAtSharpest([receiverFor([summary], 2), summary]) as GK | CKMS).compress();
}

/** An empty sketch that takes all of a `family`: a rank summary takes only those at least as tight. */
function receiverFor(family: readonly AnySketch[], slack = 1): AnySketch {
  const loosest = (place: number): number =>
    Math.min(slack * family.reduce((epsilon, sketch) => Math.max(epsilon, promisesOf(sketch)[place].epsilon), 0), 0.5);
  const [first] = family;
  if (first.kind === 'gk') return new GK({ ...first.options, epsilon: loosest(0) });
  if (first.kind !== 'ckms') return first.clone().reset();
  const { options } = first;
  if ('bias' in options) return new CKMS({ ...options, epsilon: loosest(0) });
  const targets = options.targets.map(({ quantile }, place) => ({ quantile, epsilon: loosest(place) }));
  return new CKMS({ ...options, targets });
}

function promisesOf({ options }: AnySketch): readonly Pick<Target, 'epsilon'>[] {
  if ('targets' in options) return options.targets;
  return 'epsilon' in options ? [options] : [];
}
