/** The `kind` of each sketch class. */
export type SketchKind = 'tdigest' | 'gk' | 'ckms' | 'exponential-histogram' | 'moments';

/** Options that every sketch takes. */
export interface SketchOptions {
  /** Whether a bad value or weight throws (the default), or is counted in `skipped`. */
  readonly invalid?: 'throw' | 'skip' | undefined;
}

/** The options of a {@link TDigest}. */
export interface TDigestOptions extends SketchOptions {
  /** Roughly the number of centroids kept: 10 to 100,000, and 200 by default. */
  readonly compression?: number | undefined;
}

/** The options of a {@link GK}, and of a biased {@link CKMS}. */
export interface EpsilonOptions extends SketchOptions {
  /** The rank error allowed, as a share of the count: 1e-6 to 0.5, and 0.01 by default. */
  readonly epsilon?: number | undefined;
}

/** A quantile that matters, and the rank error allowed there. */
export interface Target {
  /** The quantile, from 0 to 1. */
  readonly quantile: number;
  /** The rank error allowed at that quantile, as a share of the count: from 1e-6 to 0.5. */
  readonly epsilon: number;
}

/** The options of {@link CKMS.targeted}. */
export interface TargetedOptions extends SketchOptions {
  /** The quantiles that matter: from 1 to 64 targets, in any order. */
  readonly targets: readonly Target[];
}

/** The options of a {@link CKMS} that is most accurate at one end. */
export interface BiasedOptions extends EpsilonOptions {
  /** The end of the distribution where the error shrinks to nothing. */
  readonly bias: 'low' | 'high';
}

/** The options of a {@link CKMS}: a bias or some targets. */
export type CKMSOptions = BiasedOptions | TargetedOptions;

/** The options of an {@link ExponentialHistogram}. */
export interface ExponentialHistogramOptions extends SketchOptions {
  /** The error allowed in an answer, as a share of the true value: 4e-7 to 0.5, and 0.01 by default. */
  readonly relativeError?: number | undefined;
  /** Past this span of buckets the resolution halves: 8 to 1,048,576, and 4,096 by default. */
  readonly maxBuckets?: number | undefined;
}

/** Other rules for a quantile than the nearest rank. Each is off by default. */
export interface QuantileOptions {
  /** Use the linear rule of NumPy, R type 7 and Excel in place of the nearest rank. */
  readonly interpolate?: boolean | undefined;
  /**
   * Has an `ExponentialHistogram` interpolate inside its buckets. That is far nearer in rank on smooth data and worse
   * on ties, and a value may then be off by 2e / (1 − e), for a `relativeError` of e. Other kinds ignore it.
   */
  readonly smooth?: boolean | undefined;
}

/** `Options` with every default filled in. `Required` would keep the `undefined` that an option may be given as. */
export type WithDefaults<Options> = { [Name in keyof Options]-?: Exclude<Options[Name], undefined> };
