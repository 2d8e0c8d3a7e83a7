import {
  type AnyQuantileSketch,
  type AnySketch,
  OgiveError,
  type QuantileOptions,
  type QuantilesOf,
} from '@ogive/core/parts';

/** The values of the recent past, which can be asked after every insert. */
export abstract class LiveWindow<S extends AnySketch = AnyQuantileSketch> {
  /** The total weight of the values that still count, after any decay. */
  get count(): number {
    return this.liveSketch().count;
  }

  /** The quantile `q` of the values that still count; NaN if there are none. */
  quantile(q: number, options?: QuantileOptions): number {
    return withQuantiles(this.liveSketch()).quantile(q, options);
  }

  /** The quantile of each of `qs`, in their order. */
  quantiles<Qs extends readonly [number, ...number[]]>(qs: Qs, options?: QuantileOptions): QuantilesOf<Qs>;
  quantiles(qs: Iterable<number>, options?: QuantileOptions): number[];
  quantiles(qs: Iterable<number>, options?: QuantileOptions): number[] {
    return withQuantiles(this.liveSketch()).quantiles(qs, options);
  }

  /** The share of the weight that still counts and is at or below `x`; NaN if there is none. */
  cdf(x: number, options?: Pick<QuantileOptions, 'smooth'>): number {
    return withQuantiles(this.liveSketch()).cdf(x, options);
  }

  /** A new sketch of the values that still count. */
  snapshot(): S {
    // Copy the live sketch, since another summary of the same values could have bounds that the window's answers lie
    // outside of.
    return this.liveSketch().clone() as S;
  }

  /** @internal The sketch that answers now. */
  protected abstract liveSketch(): S;
}

function withQuantiles(sketch: AnySketch): AnyQuantileSketch {
  if (sketch.kind !== 'moments') return sketch;
  throw new OgiveError('INCOMPATIBLE', 'A window of Moments has no quantiles. Have create() give a TDigest.');
}
