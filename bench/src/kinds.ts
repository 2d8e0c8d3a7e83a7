import type * as ogive from 'ogive';
import { TARGETS } from './contenders.js';

/** What makes each kind of sketch, in this build of the library or in a release. */
export function kindsOf(library: typeof ogive): Record<string, () => ogive.AnyQuantileSketch> {
  return {
    TDigest: () => new library.TDigest(),
    ExponentialHistogram: () => new library.ExponentialHistogram(),
    GK: () => new library.GK(),
    'CKMS.targeted': () => library.CKMS.targeted({ targets: TARGETS }),
    'CKMS.highBiased': () => library.CKMS.highBiased(),
  };
}
