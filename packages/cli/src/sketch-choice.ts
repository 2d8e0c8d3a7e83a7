import { type AnyQuantileSketch, CKMS, ExponentialHistogram, GK, TDigest } from '@ogive/core';
import { Failure } from './failure.js';

export interface SketchChoice {
  readonly sketch?: keyof typeof SKETCHES;
  readonly compression?: number;
  readonly epsilon?: number;
  readonly relativeError?: number;
}

const FLAGS = { compression: '--compression', epsilon: '--epsilon', relativeError: '--relative-error' } as const;

/** Each sketch's accuracy option, and how to make one. */
export const SKETCHES = {
  tdigest: ['compression', (compression) => new TDigest({ compression })],
  gk: ['epsilon', (epsilon) => new GK({ epsilon })],
  'ckms-high': ['epsilon', (epsilon) => CKMS.highBiased({ epsilon })],
  'ckms-low': ['epsilon', (epsilon) => CKMS.lowBiased({ epsilon })],
  histogram: ['relativeError', (relativeError) => new ExponentialHistogram({ relativeError })],
} satisfies Record<string, [keyof typeof FLAGS, (accuracy: number | undefined) => AnyQuantileSketch]>;

export function hasSketchOption({ sketch, compression, epsilon, relativeError }: SketchChoice): boolean {
  return (sketch ?? compression ?? epsilon ?? relativeError) !== undefined;
}

export function sketchFactory(choice: SketchChoice): () => AnyQuantileSketch {
  const { sketch = 'tdigest' } = choice;
  const [option, create] = SKETCHES[sketch];
  for (const [other, flag] of Object.entries(FLAGS)) {
    if (other !== option && choice[other as keyof typeof FLAGS] !== undefined) {
      throw new Failure('usage', `${flag} does not go with --sketch ${sketch}, whose accuracy is ${FLAGS[option]}.`);
    }
  }
  // A bad accuracy is refused before any input is read.
  create(choice[option]);
  return () => create(choice[option]);
}
