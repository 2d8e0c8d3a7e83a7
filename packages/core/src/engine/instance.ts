import { OgiveError, show } from '../errors.js';
import type { InitOutput } from '../generated/glue.js';

/** The compiled Rust code. */
export type Engine = InitOutput;

/** `ogive.wasm`, compiled or as bytes. */
export type WasmModule = WebAssembly.Module | ArrayBuffer | ArrayBufferView;

/** `ogive.wasm`, or where to get it. */
export type WasmSource = WasmModule | Response | URL | string;

const REQUIRED_EXPORT = 'cached_insert';

/** The module's one import prepares for objects from JavaScript, and only numbers ever cross. */
const IMPORTS = { './glue_bg.js': { __wbindgen_init_externref_table(): void {} } };

let compiled: WebAssembly.Module | undefined;
let instance: Engine | undefined;
let inlinedBinary: (() => Uint8Array) | undefined;

/** Sets the binary to compile at first use. `ogive/slim` sets none. */
export function useInlinedBinary(decode: () => Uint8Array): void {
  inlinedBinary = decode;
}

/** The engine, compiled now if this is its first use. */
export function engine(): Engine {
  return instance ?? start(compiled ?? inlinedBinary?.());
}

/** Has the next call start afresh. Nothing is lost, since the engine keeps only copies between calls. */
export function discardEngine(): void {
  instance = undefined;
}

/**
 * Starts the engine from `ogive/ogive.wasm`. Calls after the first that succeeds do nothing.
 * @throws `WASM_UNAVAILABLE` if the module cannot run here.
 */
export function initSync(module: WasmModule): void {
  if (!compiled) start(module, true);
}

/** Like {@link initSync}, but it also fetches a URL, and compiles without blocking. */
export async function init(source: WasmSource | PromiseLike<WasmSource>): Promise<void> {
  if (compiled) return;
  let module: WebAssembly.Module;
  try {
    module = await compile(await source);
  } catch (cause) {
    throw unavailable(cause, true);
  }
  initSync(module);
}

async function compile(given: WasmSource): Promise<WebAssembly.Module> {
  const source = typeof given === 'string' || given instanceof URL ? await fetch(given) : given;
  if (typeof Response !== 'undefined' && source instanceof Response) {
    if (!source.ok) throw new Error(`${show(source.url)} answered with status ${source.status}`);
    return WebAssembly.compile(await source.arrayBuffer());
  }
  return source instanceof WebAssembly.Module ? source : WebAssembly.compile(source as BufferSource);
}

function start(source: WasmModule | undefined, isGiven = false): Engine {
  if (source === undefined) {
    const remedy = "Call init() or initSync() with 'ogive/ogive.wasm' first, or import 'ogive', which needs neither";
    throw new OgiveError('WASM_UNAVAILABLE', `'ogive/slim' has no WebAssembly module yet. ${remedy}.`);
  }
  try {
    const module = source instanceof WebAssembly.Module ? source : new WebAssembly.Module(source as BufferSource);
    if (!WebAssembly.Module.exports(module).some(({ name }) => name === REQUIRED_EXPORT)) {
      throw new Error('the module is not ogive.wasm');
    }
    // Instantiate directly, since wasm-bindgen's loader would keep its first instance for ever.
    instance = new WebAssembly.Instance(module, IMPORTS).exports as unknown as Engine;
    compiled = module;
    return instance;
  } catch (cause) {
    throw unavailable(cause, isGiven);
  }
}

/**
 * The error for an engine that cannot start. `isGiven` says whether the module came from the caller, who then uses
 * `ogive/slim` already.
 */
function unavailable(cause: unknown, isGiven: boolean): OgiveError {
  const message =
    `ogive could not start its WebAssembly module (${String(cause)}). It needs WebAssembly with SIMD. ` +
    "Under a Content Security Policy, add 'wasm-unsafe-eval' to script-src, or use 'ogive/lite' or 'ogive/beacon'. " +
    'Where code cannot be compiled at run time, ' +
    (isGiven ? "give initSync() the compiled module 'ogive/ogive.wasm'." : "use 'ogive/slim'.");
  return new OgiveError('WASM_UNAVAILABLE', message, { cause });
}
