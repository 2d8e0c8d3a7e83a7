import { readFileSync } from 'node:fs';

/**
 * The JavaScript module that stands for an imported `.wasm` file. `engine/inlined.ts` decodes it and
 * explains the encoding.
 * @param {string} path
 */
export function inlineWasm(path) {
  const bytes = readFileSync(path);
  const counts = new Uint32Array(256);
  for (const byte of bytes) counts[byte]++;
  const byFrequency = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  const spellings = new Map(
    byFrequency.map((byte, rank) => {
      const [page, place] = [Math.floor(rank / 84), rank % 84];
      return [byte, String.fromCharCode(...(page > 0 ? [34 + page] : []), 40 + place)];
    }),
  );
  const text = Array.from(bytes, (byte) => spellings.get(byte)).join('');
  return `export const byFrequency = ${JSON.stringify(byFrequency)};\nexport const text = ${JSON.stringify(text)};\n`;
}
