// Generated from crates/ogive-wasm by `npm run wasm`. Do not edit.
/* tslint:disable */
/* eslint-disable */

/**
 * `[question], arguments` → the answer to each argument.
 */
export function answers(): number;

/**
 * `[estimated bits, 0, q]` → the bounds of a quantile; `[estimated bits, 1, x]` → those of the cdf.
 */
export function bounds_despite_estimates(): number;

/**
 * Lower whisker, q1, median, q3, upper whisker.
 */
export function boxplot(): number;

/**
 * The sign, index, low, high and weight of each occupied bucket of a histogram.
 */
export function buckets(): number;

/**
 * `config, state, [id, earlier id, question], waiting values, their weights`, where the id is one more than the
 * last. Caches the curve that the question needs, with those of the earlier id, and evicts the oldest to make room.
 */
export function cache_curve(): number;

/**
 * The answer of the entry with this `id` to a [`Question`]; NaN if the curve is not there.
 */
export function cached_answer(id: number, question: number, argument: number): number;

/**
 * Adds a waiting value to the entry with this `id`, if it is still there.
 */
export function cached_insert(id: number, value: number, weight: number): void;

/**
 * Bytes → their CRC-32.
 */
export function checksum(): number;

/**
 * `[width], words, other words, row…` → words.
 */
export function comoments(): number;

/**
 * Drops all that the options allow to be dropped. Takes no arguments.
 */
export function compress(): number;

/**
 * `[threshold], hashes, item…` and registers → the hashes then the estimate, and the registers.
 */
export function count_distinct(): number;

/**
 * `[edge…]` → the weight up to each edge; then, of a t-digest or a histogram, the words of its histogram.
 */
export function edges_and_buckets(): number;

/**
 * `values, weights, [min, max, sum]` → moments. A NaN stands for a statistic that is not known.
 */
export function estimate_moments(): number;

/**
 * Where to write `length` bytes for the next call.
 */
export function input_bytes(length: number): number;

/**
 * Where to write `length` words of arguments for the next call.
 */
export function input_words(length: number): number;

/**
 * Inserts `values, weights`. An empty `weights` means that all are 1.
 */
export function insert(): number;

/**
 * Merges other sketches' states, which come in one segment, each after its length. The caller has checked that the
 * options are compatible.
 */
export function merge(): number;

/**
 * Merges serialized sketches. Takes `their config, lengths`, and their bytes end to end. `lengths` has two numbers for
 * each sketch: the length of its head, and its whole length.
 */
export function merge_packed(): number;

/**
 * Where the last call's bytes are.
 */
export function output_bytes(): number;

/**
 * How many bytes the last call left.
 */
export function output_bytes_length(): number;

/**
 * Where the last call's words are.
 */
export function output_words(): number;

/**
 * `config, state` and the head of its bytes → the whole bytes.
 */
export function pack(): number;

/**
 * The error bound of a t-digest or a histogram; then a histogram's scale and occupied buckets.
 */
export function resolution(): number;

/**
 * Multiplies every weight by the one argument, `[factor]`.
 */
export function scale(): number;

/**
 * `moments` → variance, stddev, sample variance, sample stddev, skewness, kurtosis.
 */
export function statistics(): number;

/**
 * Converts a t-digest, and gives the state of the resulting histogram.
 */
export function to_histogram(): number;

/**
 * `[low q, high q]` → the trimmed mean.
 */
export function trimmed_mean(): number;

/**
 * `config, moments` and the summary's bytes → validated state.
 */
export function unpack(): number;

/**
 * `config, [length of the head]` and a sketch's whole bytes → validated state.
 */
export function unpack_whole(): number;

/**
 * Checks an untrusted state, and gives it back only if it is valid. Takes no arguments.
 */
export function validate(): number;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly answers: () => number;
    readonly bounds_despite_estimates: () => number;
    readonly boxplot: () => number;
    readonly buckets: () => number;
    readonly cache_curve: () => number;
    readonly cached_answer: (a: number, b: number, c: number) => number;
    readonly cached_insert: (a: number, b: number, c: number) => void;
    readonly checksum: () => number;
    readonly comoments: () => number;
    readonly compress: () => number;
    readonly count_distinct: () => number;
    readonly edges_and_buckets: () => number;
    readonly estimate_moments: () => number;
    readonly input_bytes: (a: number) => number;
    readonly input_words: (a: number) => number;
    readonly insert: () => number;
    readonly merge: () => number;
    readonly merge_packed: () => number;
    readonly output_bytes: () => number;
    readonly output_bytes_length: () => number;
    readonly output_words: () => number;
    readonly pack: () => number;
    readonly resolution: () => number;
    readonly scale: () => number;
    readonly statistics: () => number;
    readonly to_histogram: () => number;
    readonly trimmed_mean: () => number;
    readonly unpack: () => number;
    readonly unpack_whole: () => number;
    readonly validate: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __wbindgen_start: () => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path?: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
