// Generated from crates/ogive-wasm by `npm run wasm`. Do not edit.
/* @ts-self-types="./glue.d.ts" */

/**
 * Lower whisker, q1, median, q3, upper whisker.
 * @returns {number}
 */
export function boxplot() {
    const ret = wasm.boxplot();
    return ret;
}

/**
 * Of a histogram: sign, index, low, high and weight of each occupied bucket.
 * @returns {number}
 */
export function buckets() {
    const ret = wasm.buckets();
    return ret;
}

/**
 * The share of the weight at or below each argument.
 * @returns {number}
 */
export function cdf() {
    const ret = wasm.cdf();
    return ret;
}

/**
 * Of GK or CKMS: `[x]` → low, high.
 * @returns {number}
 */
export function cdf_bounds() {
    const ret = wasm.cdf_bounds();
    return ret;
}

/**
 * Bytes → their CRC-32.
 * @returns {number}
 */
export function checksum() {
    const ret = wasm.checksum();
    return ret;
}

/**
 * `[width], words, other words, row…` → words.
 * @returns {number}
 */
export function comoments() {
    const ret = wasm.comoments();
    return ret;
}

/**
 * No arguments.
 * @returns {number}
 */
export function compress() {
    const ret = wasm.compress();
    return ret;
}

/**
 * `[threshold], hashes, item…` and registers → the hashes then the estimate, and the registers.
 * @returns {number}
 */
export function count_distinct() {
    const ret = wasm.count_distinct();
    return ret;
}

/**
 * `values, weights, [min, max, sum]` → moments. A NaN stands for a statistic that is not known.
 * @returns {number}
 */
export function estimate_moments() {
    const ret = wasm.estimate_moments();
    return ret;
}

/**
 * Where to write `length` bytes for the next call.
 * @param {number} length
 * @returns {number}
 */
export function input_bytes(length) {
    const ret = wasm.input_bytes(length);
    return ret >>> 0;
}

/**
 * Where to write `length` words of arguments for the next call.
 * @param {number} length
 * @returns {number}
 */
export function input_words(length) {
    const ret = wasm.input_words(length);
    return ret >>> 0;
}

/**
 * `values, weights`. No weights means that all are 1.
 * @returns {number}
 */
export function insert() {
    const ret = wasm.insert();
    return ret;
}

/**
 * The interpolated quantile of each argument.
 * @returns {number}
 */
export function interpolated_quantiles() {
    const ret = wasm.interpolated_quantiles();
    return ret;
}

/**
 * `other state…`. The caller has checked that the options are compatible.
 * @returns {number}
 */
export function merge() {
    const ret = wasm.merge();
    return ret;
}

/**
 * `config of the others, offsets`, and the others' bytes end to end. The offsets are, for each, the
 * start of its moments, the start of its summary, and its end.
 * @returns {number}
 */
export function merge_packed() {
    const ret = wasm.merge_packed();
    return ret;
}

/**
 * Where the last call's bytes are.
 * @returns {number}
 */
export function output_bytes() {
    const ret = wasm.output_bytes();
    return ret >>> 0;
}

/**
 * How many bytes the last call left.
 * @returns {number}
 */
export function output_bytes_length() {
    const ret = wasm.output_bytes_length();
    return ret >>> 0;
}

/**
 * Where the last call's words are.
 * @returns {number}
 */
export function output_words() {
    const ret = wasm.output_words();
    return ret >>> 0;
}

/**
 * `config, state` → the summary's bytes.
 * @returns {number}
 */
export function pack() {
    const ret = wasm.pack();
    return ret;
}

/**
 * `[q]` → low, high.
 * @returns {number}
 */
export function quantile_bounds() {
    const ret = wasm.quantile_bounds();
    return ret;
}

/**
 * The nearest-rank quantile of each argument.
 * @returns {number}
 */
export function quantiles() {
    const ret = wasm.quantiles();
    return ret;
}

/**
 * Of a histogram: its scale, its relative error, and the number of occupied buckets.
 * @returns {number}
 */
export function resolution() {
    const ret = wasm.resolution();
    return ret;
}

/**
 * `[factor]`.
 * @returns {number}
 */
export function scale() {
    const ret = wasm.scale();
    return ret;
}

/**
 * `moments` → variance, stddev, sample variance, sample stddev, skewness, kurtosis.
 * @returns {number}
 */
export function statistics() {
    const ret = wasm.statistics();
    return ret;
}

/**
 * `[low q, high q]` → the trimmed mean.
 * @returns {number}
 */
export function trimmed_mean() {
    const ret = wasm.trimmed_mean();
    return ret;
}

/**
 * `config, moments` and the summary's bytes → validated state.
 * @returns {number}
 */
export function unpack() {
    const ret = wasm.unpack();
    return ret;
}

/**
 * No arguments. The state is not trusted, and comes back only if it is valid.
 * @returns {number}
 */
export function validate() {
    const ret = wasm.validate();
    return ret;
}

/**
 * The weight at or below each argument.
 * @returns {number}
 */
export function weights_up_to() {
    const ret = wasm.weights_up_to();
    return ret;
}
function __wbg_get_imports() {
    const import0 = {
        __proto__: null,
        __wbindgen_init_externref_table: function() {
            const table = wasm.__wbindgen_externrefs;
            const offset = table.grow(4);
            table.set(0, undefined);
            table.set(offset + 0, undefined);
            table.set(offset + 1, null);
            table.set(offset + 2, true);
            table.set(offset + 3, false);
        },
    };
    return {
        __proto__: null,
        "./glue_bg.js": import0,
    };
}

let wasmModule, wasmInstance, wasm;
function __wbg_finalize_init(instance, module) {
    wasmInstance = instance;
    wasm = instance.exports;
    wasmModule = module;
    wasm.__wbindgen_start();
    return wasm;
}

async function __wbg_load(module, imports) {
    if (typeof Response === 'function' && module instanceof Response) {
        if (!module.ok) {
            throw new Error(`failed to fetch Wasm: ${module.status} ${module.statusText} fetching '${module.url}'`);
        }

        if (typeof WebAssembly.instantiateStreaming === 'function') {
            try {
                return await WebAssembly.instantiateStreaming(module, imports);
            } catch (e) {
                const validResponse = expectedResponseType(module.type);

                if (validResponse && module.headers.get('Content-Type') !== 'application/wasm') {
                    console.warn("`WebAssembly.instantiateStreaming` failed because your server does not serve Wasm with `application/wasm` MIME type. Falling back to `WebAssembly.instantiate` which is slower. Original error:\n", e);

                } else { throw e; }
            }
        }

        const bytes = await module.arrayBuffer();
        return await WebAssembly.instantiate(bytes, imports);
    } else {
        const instance = await WebAssembly.instantiate(module, imports);

        if (instance instanceof WebAssembly.Instance) {
            return { instance, module };
        } else {
            return instance;
        }
    }

    function expectedResponseType(type) {
        switch (type) {
            case 'basic': case 'cors': case 'default': return true;
        }
        return false;
    }
}

function initSync(module) {
    if (wasm !== undefined) return wasm;


    if (module !== undefined) {
        if (Object.getPrototypeOf(module) === Object.prototype) {
            ({module} = module)
        } else {
            console.warn('using deprecated parameters for `initSync()`; pass a single object instead')
        }
    }

    const imports = __wbg_get_imports();
    if (!(module instanceof WebAssembly.Module)) {
        module = new WebAssembly.Module(module);
    }
    const instance = new WebAssembly.Instance(module, imports);
    return __wbg_finalize_init(instance, module);
}

async function __wbg_init(module_or_path) {
    if (wasm !== undefined) return wasm;


    if (module_or_path !== undefined) {
        if (Object.getPrototypeOf(module_or_path) === Object.prototype) {
            ({module_or_path} = module_or_path)
        } else {
            console.warn('using deprecated parameters for the initialization function; pass a single object instead')
        }
    }


    const imports = __wbg_get_imports();

    if (typeof module_or_path === 'string' || (typeof Request === 'function' && module_or_path instanceof Request) || (typeof URL === 'function' && module_or_path instanceof URL)) {
        module_or_path = fetch(module_or_path);
    }

    const { instance, module } = await __wbg_load(await module_or_path, imports);

    return __wbg_finalize_init(instance, module);
}

export { initSync, __wbg_init as default };
