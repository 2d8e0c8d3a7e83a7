import { createReadStream } from 'node:fs';

const MAX_BYTES = 2 ** 28;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/**
 * The numbers of a text file that has one on each line. Blank lines are passed over.
 * @param {string} path
 */
export async function readNumbers(path) {
  /** @type {Buffer[]} */
  const chunks = await createReadStream(path, { end: MAX_BYTES }).toArray();
  const bytes = Buffer.concat(chunks);
  if (bytes.length > MAX_BYTES) {
    throw new Error('the file is over 256 MiB, and the exact answers need all of it in memory');
  }
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';

  /** @type {number[]} */
  const numbers = [];
  let line = 0;
  for (const [, content] of new TextDecoder(encoding).decode(bytes).matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    line++;
    const text = content.trim();
    if (text === '') continue;
    if (!DECIMAL.test(text) || !Number.isFinite(Number(text))) {
      const shown = text.slice(0, 40).replace(/\p{C}/gu, '\uFFFD');
      throw new Error(`line ${line} is "${shown}". Each line must be one finite number, such as 1234.5`);
    }
    numbers.push(Number(text));
  }
  if (numbers.length === 0) throw new Error('the file has no numbers');
  return Float64Array.from(numbers);
}
