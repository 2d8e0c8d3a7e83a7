import { readFileSync } from 'node:fs';

const FIRST_LETTER = 40;
const LETTERS = 84;
const FIRST_PREFIX = 34;

/**
 * The JavaScript module that stands for an imported `.wasm` file. `engine/inlined.ts` decodes it and
 * explains the encoding.
 * @param {string} path
 */
export function inlineWasm(path) {
  const bytes = readFileSync(path);
  const counts = new Uint32Array(256);
  for (const byte of bytes) counts[byte]++;
  const commonest = [...counts.keys()].sort((a, b) => counts[b] - counts[a]).slice(0, LETTERS);
  const spellings = new Map(
    [...new Set([...commonest, ...counts.keys()])].map((byte, rank) => {
      const page = Math.floor(rank / LETTERS);
      const place = rank % LETTERS;
      return [byte, String.fromCharCode(...(page > 0 ? [FIRST_PREFIX + page] : []), FIRST_LETTER + place)];
    }),
  );
  const text = Array.from(bytes, (byte) => spellings.get(byte)).join('');
  return `export const commonest = ${JSON.stringify(commonest)};\nexport const text = ${JSON.stringify(text)};\n`;
}
