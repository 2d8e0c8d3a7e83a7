import { brand } from '../brand.js';
import { decodeBytes } from '../format/bytes.js';
import type { Bytes } from '../format/envelope.js';
import { decodeJSON, type SketchJSON } from '../format/json.js';
import type { SketchOptions } from '../options.js';
import { revive, Sketch } from './sketch.js';

/** Count, sum, extremes, mean, variance, skewness and kurtosis, with no quantiles. */
export class Moments extends Sketch<'moments', SketchOptions> {
  // With these, `fromBytes(bytes).quantile(0.5)` compiles though the result may be a `Moments`, while a call on a known
  // `Moments` does not. Plain properties would make TypeScript take `'quantile' in sketch` to be always true.
  readonly [query: `${'quantile' | 'cdf' | 'histogram' | 'trimmedMean' | 'boxplot'}${string}`]: never;

  static {
    brand(Moments.prototype, 'Moments');
  }

  /**
   * An empty sketch. `other.options` makes one like another.
   * @throws `INVALID_OPTION` for an option that is unknown or outside its limits, and `WASM_UNAVAILABLE` where
   * WebAssembly with SIMD cannot run.
   */
  constructor(options?: SketchOptions) {
    super('moments', options);
  }

  /** Like the function `fromBytes`, but any other kind is `INCOMPATIBLE`. */
  static fromBytes(bytes: Bytes): Moments {
    return revive(Moments.prototype, 'moments', decodeBytes(bytes));
  }

  /** Like the function `fromJSON`, but any other kind is `INCOMPATIBLE`. */
  static fromJSON(json: SketchJSON | string): Moments {
    return revive(Moments.prototype, 'moments', decodeJSON(json));
  }

  insert(value: number, weight?: number): void {
    this.data.insert(value, weight);
  }
}
