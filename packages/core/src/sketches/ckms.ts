import { brand } from '../brand.js';
import { checkOptions } from '../checks.js';
import { decodeBytes } from '../format/bytes.js';
import type { Bytes } from '../format/envelope.js';
import { decodeJSON, type SketchJSON } from '../format/json.js';
import type { CKMSOptions, EpsilonOptions, TargetedOptions } from '../options.js';
import { RankSketch } from './rank-sketch.js';
import { revive } from './sketch.js';

/** Cormode, Korn, Muthukrishnan and Srivastava's summaries: a rank error that is smallest where it matters. */
export class CKMS extends RankSketch<'ckms', CKMSOptions> {
  static {
    brand(CKMS.prototype, 'CKMS');
  }

  /**
   * Takes another CKMS's `options`. The three static methods are the usual way in.
   * @throws `INVALID_OPTION` for an option that is unknown or outside its limits.
   */
  constructor(options: CKMSOptions) {
    super('ckms', options);
  }

  /**
   * The rank error at the quantile q is at most ε·q.
   * @throws `INVALID_OPTION` for an option that is unknown or outside its limits.
   */
  static lowBiased(options?: EpsilonOptions): CKMS {
    return new CKMS({ ...checkOptions('CKMS.lowBiased', options, ['epsilon', 'invalid']), bias: 'low' });
  }

  /**
   * The rank error at the quantile q is at most ε·(1 − q).
   * @throws `INVALID_OPTION` for an option that is unknown or outside its limits.
   */
  static highBiased(options?: EpsilonOptions): CKMS {
    return new CKMS({ ...checkOptions('CKMS.highBiased', options, ['epsilon', 'invalid']), bias: 'high' });
  }

  /**
   * The rank error at each target's quantile is at most its ε.
   * @throws `INVALID_OPTION` for an option that is unknown or outside its limits.
   */
  static targeted(options: TargetedOptions): CKMS {
    checkOptions('CKMS.targeted', options, ['targets', 'invalid']);
    return new CKMS(options);
  }

  /** Like the function `fromBytes`, but any other kind is `INCOMPATIBLE`. */
  static fromBytes(bytes: Bytes): CKMS {
    return revive(CKMS.prototype, 'ckms', decodeBytes(bytes));
  }

  /** Like the function `fromJSON`, but any other kind is `INCOMPATIBLE`. */
  static fromJSON(json: SketchJSON | string): CKMS {
    return revive(CKMS.prototype, 'ckms', decodeJSON(json));
  }

  insert(value: number, weight?: number): void {
    this.data.insert(value, weight);
  }
}
