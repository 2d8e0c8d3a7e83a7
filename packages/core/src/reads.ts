// Which reads flush the buffer. `recorder/reads.rs` in the crate follows the same rule.
//
// A flush of one value costs nearly as much as one of hundreds. So once reads follow each other closely, they leave
// the values waiting, and the engine counts those beside its cached curve. Any other read flushes, and so answers as
// `fromBytes(toBytes())` would. Only the calls made decide which, so the same calls give the same bytes.
import { FULL_WINDOW } from './buffer-budget.js';
import { insertIntoCache } from './engine/curve-cache.js';

/** What a read needs of a sketch's `SketchData`. */
interface Buffered {
  readonly words: Float64Array;
  readonly stateEnd: number;
  readonly buffered: number;
  readonly window: number;
  readonly weights: { readonly column: Float64Array } | undefined;
  readonly merges: object | undefined;
  readonly curveId: number;
  bufferedAtRead: number;
  closeReads: number;
  flush(): void;
}

/** A read is *close* if at most this many values came since the one before. */
const CLOSE_VALUES = 64;
/** After this many close reads in a row, reads leave the values waiting. */
const LIVE_READS = 8;
/** Reads leave this many values waiting, or more beside a large state. */
const LEAST_WAITING = 512;

/** Makes every value so far count: in the state, or among the waiting values of the cached curve. */
export function beginRead(data: Buffered): void {
  const { buffered, bufferedAtRead, closeReads } = data;
  if (buffered === bufferedAtRead && !data.merges) return;
  const isClose = buffered - bufferedAtRead <= CLOSE_VALUES && !data.merges;
  if (isClose && closeReads === LIVE_READS && buffered <= mostWaiting(data)) {
    for (let index = bufferedAtRead; index < buffered; index++) {
      insertIntoCache(data.curveId, data.words[data.stateEnd + index], data.weights ? data.weights.column[index] : 1);
    }
    data.bufferedAtRead = buffered;
  } else {
    data.flush();
    data.closeReads = isClose ? Math.min(closeReads + 1, LIVE_READS) : 0;
  }
}

/**
 * The most values that a read leaves waiting. The limit leaves room for the values before the next close read, since a
 * full buffer would end the run of them.
 */
function mostWaiting(data: Buffered): number {
  return Math.min(Math.max(data.stateEnd >> 2, LEAST_WAITING), Math.min(data.window, FULL_WINDOW) - CLOSE_VALUES);
}
