// The entry point `ogive/slim`: the same API, with the WebAssembly module left to the caller.
export * from './api.js';
export { init, initSync, type WasmModule, type WasmSource } from './engine/instance.js';
