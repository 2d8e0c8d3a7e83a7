import base64 from '../generated/ogive.wasm';

/** The WebAssembly binary, which the bundler has put here as text. */
export function decodeInlinedBinary(): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
