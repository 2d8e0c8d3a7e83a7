// The only code that touches WebAssembly memory. Arguments are copied in and results are read at
// once, with none of the user's code in between, so the engine needs nothing from call to call.
import { corrupt, type ErrorCode, OgiveError } from '../errors.js';
import { discardEngine, type Engine, engine } from './instance.js';

/** An export of `crates/ogive-wasm`, where its arguments are documented. */
export type Operation = Exclude<
  keyof Engine,
  'memory' | `cached_${string}` | `__${string}` | `${'input' | 'output'}_${string}`
>;

export type Segment = ArrayLike<number>;

/** The error code of each failure. A failed call's status of −1 is the first, −2 the second, and so on. */
const ERROR_CODES: readonly ErrorCode[] = [
  'INVALID_VALUE',
  'INVALID_OPTION',
  'INCOMPATIBLE',
  'CORRUPT_DATA',
  'LIMIT_EXCEEDED',
];

let words: Float64Array = new Float64Array(0);
let bytes: Uint8Array = new Uint8Array(0);

/** Runs `operation`. The result is a view of scratch memory, which the next call overwrites. */
export function call(operation: Operation, segments: readonly Segment[], input?: Uint8Array): Float64Array {
  const wasm = engine();
  let status: number;
  try {
    writeArguments(wasm, segments, input);
    status = wasm[operation]();
  } catch (cause) {
    // A trap frees nothing, so this instance would fail every later call too.
    restartEngine();
    throw new OgiveError('WASM_UNAVAILABLE', `The engine ran out of memory, or failed (${cause}).`, { cause });
  }
  refreshViews(wasm);
  if (status < 0) throw failure(ERROR_CODES[-status - 1], String.fromCharCode(...resultBytes()));
  const start = wasm.output_words() >>> 3;
  return words.subarray(start, start + status);
}

export function restartEngine(): void {
  discardEngine();
  words = new Float64Array(0);
}

function writeArguments(wasm: Engine, segments: readonly Segment[], input: Uint8Array | undefined): void {
  if (input) {
    const address = wasm.input_bytes(input.length) >>> 0;
    refreshViews(wasm);
    bytes.set(input, address);
  }
  let length = segments.length;
  for (const segment of segments) length += segment.length;
  let position = wasm.input_words(length) >>> 3;
  refreshViews(wasm);
  for (const segment of segments) {
    words[position++] = segment.length;
    position = write(segment, position);
  }
}

/** The bytes that the last call left, as a view of scratch memory. */
export function resultBytes(): Uint8Array {
  const wasm = engine();
  const start = wasm.output_bytes() >>> 0;
  return bytes.subarray(start, start + wasm.output_bytes_length());
}

function write(segment: Segment, start: number): number {
  const target = words;
  // `set` takes a slow path for plain arrays, and most of these hold only a number or two.
  if (Array.isArray(segment)) {
    for (let index = 0; index < segment.length; index++) target[start + index] = segment[index];
  } else if (segment.length > 0) {
    target.set(segment, start);
  }
  return start + segment.length;
}

/** Growing the memory detaches its old buffer, which leaves the views empty. */
function refreshViews(wasm: Engine): void {
  if (words.length > 0) return;
  words = new Float64Array(wasm.memory.buffer);
  bytes = new Uint8Array(wasm.memory.buffer);
}

function failure(code: ErrorCode, message: string): OgiveError {
  return code === 'CORRUPT_DATA' ? corrupt(message) : new OgiveError(code, `Refused: ${message}.`);
}
