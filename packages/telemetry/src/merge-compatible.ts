import { type AnySketch, type Bytes, mergeAll, OgiveError } from '@ogive/core';

/**
 * `parts` merged into as few sketches as their kinds allow, heaviest first. That is one, unless
 * publishers disagree about a series' kind, as they do while a change rolls out.
 */
export function mergeCompatible(parts: readonly (AnySketch | Bytes)[]): AnySketch[] {
  const whole = unlessIncompatible(() => mergeAll(parts));
  if (whole) return [whole];

  const groups: AnySketch[] = [];
  for (const part of parts) {
    const sketch = mergeAll([part]);
    const joined = groups.some((group, index) => {
      // Of two epsilons, only the looser can take the other.
      const merged = unlessIncompatible(() => group.merge(sketch)) ?? unlessIncompatible(() => sketch.merge(group));
      if (merged) groups[index] = merged;
      return merged;
    });
    if (!joined) groups.push(sketch);
  }
  return groups.sort((a, b) => b.count - a.count);
}

function unlessIncompatible(merge: () => AnySketch): AnySketch | undefined {
  try {
    return merge();
  } catch (error) {
    if (error instanceof OgiveError && error.code === 'INCOMPATIBLE') return undefined;
    throw error;
  }
}
