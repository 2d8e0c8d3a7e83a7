import { brand } from '../brand.js';
import { decodeBytes } from '../format/bytes.js';
import type { Bytes } from '../format/envelope.js';
import { decodeJSON, type SketchJSON } from '../format/json.js';
import type { EpsilonOptions } from '../options.js';
import { RankSketch } from './rank-sketch.js';
import { revive } from './sketch.js';

/** Greenwald and Khanna's summary: the rank of every answer is within ε of the quantile asked for. */
export class GK extends RankSketch<'gk', EpsilonOptions> {
  static {
    brand(GK.prototype, 'GK');
  }

  /**
   * An empty sketch. `other.options` makes one like another.
   * @throws `INVALID_OPTION` for an option that is unknown or outside its limits, and `WASM_UNAVAILABLE` where
   * WebAssembly with SIMD cannot run.
   */
  constructor(options?: EpsilonOptions) {
    super('gk', options);
  }

  /** Like the function `fromBytes`, but any other kind is `INCOMPATIBLE`. */
  static fromBytes(bytes: Bytes): GK {
    return revive(GK.prototype, 'gk', decodeBytes(bytes));
  }

  /** Like the function `fromJSON`, but any other kind is `INCOMPATIBLE`. */
  static fromJSON(json: SketchJSON | string): GK {
    return revive(GK.prototype, 'gk', decodeJSON(json));
  }

  insert(value: number, weight?: number): void {
    this.data.insert(value, weight);
  }
}
