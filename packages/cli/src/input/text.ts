import { isAscii } from 'node:buffer';
import { Failure } from '../failure.js';
import { peek } from './bytes.js';

export const MAX_LINE_LENGTH = 2 ** 20;
const SAMPLE_LINES = 500;
/**
 * The bytes of a Latin letter with an accent in UTF-8. In Windows-1252 they spell pairs such as Ã¶, which no word
 * has.
 */
const UTF8_ACCENT = /\xc3[\x80-\xbf]/;

/** The text of `bytes` in whatever encoding they have, with every line break as `\n`. If `onMixed` returns, reading goes on as UTF-8, with U+FFFD for what is not. */
export async function* textOf(
  name: string,
  bytes: AsyncIterable<Buffer>,
  onMixed = (failure: Failure): void => {
    throw failure;
  },
): AsyncGenerator<string> {
  const [head, whole] = await peek(bytes, 512);
  const decode = decoderFor(name, Buffer.concat(head).subarray(0, 512), onMixed);
  let endedInReturn = false;
  for await (const chunk of whole) {
    const decoded = decode(chunk);
    if (decoded === '') continue;
    const text: string = endedInReturn && decoded.startsWith('\n') ? decoded.slice(1) : decoded;
    endedInReturn = text.endsWith('\r');
    yield text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  }
  yield decode();
}

/** Passes `text` on, and refuses a line that is too long as soon as it is. */
export async function* withShortLines(name: string, text: AsyncIterable<string>): AsyncGenerator<string> {
  let length = 0;
  for await (const chunk of text) {
    const [first, last] = [chunk.indexOf('\n'), chunk.lastIndexOf('\n')];
    length += first < 0 ? chunk.length : first;
    if (length > MAX_LINE_LENGTH) throw new LongLine(name);
    if (last >= 0) length = chunk.length - last - 1;
    yield chunk;
  }
}

export class LongLine extends Failure {
  constructor(
    readonly file: string,
    line?: number,
  ) {
    super('data', `${file}${line ? `, line ${line}` : ''}: a line is past the limit of ${MAX_LINE_LENGTH} characters.`);
  }
}

/** Gives each line as a stretch of a chunk, which spares making a string of it. */
export async function forEachSpan(
  text: AsyncIterable<string>,
  take: (chunk: string, start: number, end: number, number: number) => void,
): Promise<void> {
  let [partial, number] = ['', 0];
  const takeAll = (chunk: string): void => {
    let start = 0;
    for (let end = chunk.indexOf('\n'); end >= 0; end = chunk.indexOf('\n', start)) {
      if (start === 0) take(`${partial}${chunk.slice(0, end)}`, 0, partial.length + end, ++number);
      else take(chunk, start, end, ++number);
      start = end + 1;
    }
    partial = start === 0 ? partial + chunk : chunk.slice(start);
  };
  try {
    for await (const chunk of text) takeAll(chunk);
  } catch (error) {
    throw error instanceof LongLine ? new LongLine(error.file, number + 1) : error;
  }
  if (partial !== '') take(partial, 0, partial.length, number + 1);
}

export function forEachLine(text: AsyncIterable<string>, take: (line: string, number: number) => void): Promise<void> {
  return forEachSpan(text, (chunk, start, end, number) => take(chunk.slice(start, end), number));
}

/** The first lines of `sample` that have anything. */
export function linesOf(sample: string): string[] {
  return sample.split('\n', SAMPLE_LINES).filter((line) => line.trim() !== '');
}

/** Decodes chunk after chunk, and at the end is called with none. */
function decoderFor(name: string, start: Buffer, onMixed: (failure: Failure) => void): (chunk?: Buffer) => string {
  const zeros = [0, 1].map((parity) => start.filter((byte, index) => byte === 0 && index % 2 === parity).length);
  const marked = { fffe: 'utf-16le', feff: 'utf-16be' }[start.toString('hex', 0, 2)];
  const unmarked =
    Math.min(...zeros) === 0 && Math.max(...zeros) > start.length / 4
      ? zeros[0]
        ? 'utf-16be'
        : 'utf-16le'
      : undefined;
  if (!marked && !unmarked && start.includes(0)) {
    throw new Failure(
      'data',
      `${name}: it is not text. Save a spreadsheet as CSV, and use "ogive convert" for another library's sketch.`,
    );
  }

  let decoder = new TextDecoder(marked ?? unmarked ?? 'utf-8', { fatal: true });
  // While all was ASCII, the file may still turn out to be Windows-1252.
  let isUndecided = decoder.encoding === 'utf-8';
  let undecoded = Buffer.alloc(0);
  const asMixed = (problem: string, bytes: Buffer | undefined): string => {
    const failure = new Failure('data', `${name}: ${problem}.`);
    if (decoder.encoding.startsWith('utf-16')) throw failure;
    onMixed(failure);
    decoder = new TextDecoder();
    return decoder.decode(bytes, { stream: true });
  };
  const asWindows1252 = (bytes: Buffer): string =>
    UTF8_ACCENT.test(bytes.toString('latin1'))
      ? asMixed('it mixes UTF-8 with another encoding. Save it again as UTF-8', bytes)
      : decoder.decode(bytes, { stream: true });
  return (chunk) => {
    if (chunk && decoder.encoding === 'windows-1252') return asWindows1252(chunk);
    if (isUndecided && chunk && undecoded.length === 0 && isAscii(chunk)) return chunk.toString('latin1');
    if (isUndecided && chunk) undecoded = Buffer.concat([undecoded, chunk]);
    try {
      const text = decoder.decode(chunk, { stream: chunk !== undefined });
      isUndecided &&= !/[^\0-\x7f]/.test(text) && !undecoded.includes('\uFEFF');
      // What is left is the start of a character that the next chunk may finish.
      undecoded = undecoded.subarray(isUndecided ? text.length : undecoded.length);
      return text;
    } catch {
      if (!isUndecided)
        return asMixed(`it starts as ${decoder.encoding} and goes on as something else, or is cut short`, chunk);
      [decoder, isUndecided] = [new TextDecoder('windows-1252'), false];
      return asWindows1252(undecoded);
    }
  };
}
