import { commonest, text } from '../generated/ogive.wasm';

const FIRST_LETTER = 40;
const LETTERS = 84;
const FIRST_PREFIX = 34;

/**
 * The WebAssembly binary, which `scripts/lib/inline-wasm.mjs` has put here as text.
 *
 * The commonest bytes are one letter each, and the rest a prefix and a letter. Base64 would spell the
 * same bytes in three ways, by their position, which makes the gzipped bundle a third larger.
 */
export function decodeInlinedBinary(): Uint8Array {
  const byRank = [...new Set([...commonest, ...Array(256).keys()])];
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const rank = code >= FIRST_LETTER ? code : (code - FIRST_PREFIX) * LETTERS + text.charCodeAt(++index);
    bytes[length++] = byRank[rank - FIRST_LETTER];
  }
  return bytes.subarray(0, length);
}
