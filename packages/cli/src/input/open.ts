import { Readable } from 'node:stream';
import { fromBytes, fromJSON } from '@ogive/core';
import { Registry, type Series } from '@ogive/telemetry';
import { Failure } from '../failure.js';
import { bytesOf, nameOf, peek, wholeOf } from './bytes.js';
import { delimitedTable } from './delimited.js';
import { jsonTable } from './json.js';
import type { InputOptions, Refuse, Table } from './table.js';
import { MAX_LINE_LENGTH, textOf, withShortLines } from './text.js';

const SAMPLE_LENGTH = 2 ** 16;

/** What a file turned out to hold. A stored sketch that is not in a registry has no name. */
export type Input =
  | { readonly kind: 'stored'; readonly series: readonly (Pick<Series, 'sketch'> & Partial<Series>)[] }
  | { readonly kind: 'json'; readonly isArray: boolean; readonly text: AsyncIterable<string>; table(): Promise<Table> }
  | { readonly kind: 'delimited'; table(): Promise<Table> }
  | { readonly kind: 'empty' };

/** Opens a file, or standard input for `-`, by its contents and not its name. */
export async function openInput(path: string, options: InputOptions): Promise<Input> {
  const name = nameOf(path);
  const [start, bytes] = await peek(await bytesOf(path), 24);
  const format = /^[\x90-\x9f][\xa0-\xbf]ogive(-[a-z]+)?/.exec(Buffer.concat(start).toString('latin1', 0, 24));
  if (format) {
    const whole = await wholeOf(name, bytes);
    return { kind: 'stored', series: format[1] ? [...Registry.fromBytes(whole)] : [{ sketch: fromBytes(whole) }] };
  }

  const [head, text] = await peek(textOf(name, bytes), SAMPLE_LENGTH);
  const first = head.join('');
  if (first.trim() === '' && first.length < SAMPLE_LENGTH) return { kind: 'empty' };
  if (/^\s*\{\s*"format"\s*:\s*"ogive"/.test(first)) {
    return {
      kind: 'stored',
      series: [{ sketch: fromJSON(String(await wholeOf(name, Readable.from(text, { objectMode: false })))) }],
    };
  }
  const isArray = /^\s*\[\s*([[\]{"]|null|-?\d[\d.eE+-]*\s*[,\]]|$)/.test(first);
  if (isArray || isJSONLines(first)) {
    const [more, whole] = await peek(text, isArray || first.includes('\n') ? SAMPLE_LENGTH : MAX_LINE_LENGTH);
    return { kind: 'json', isArray, text: whole, table: () => jsonTable(name, isArray, more.join(''), whole) };
  }
  const sample =
    first.length < SAMPLE_LENGTH || !first.includes('\n') ? first : first.slice(0, first.lastIndexOf('\n') + 1);
  return { kind: 'delimited', table: async () => delimitedTable(name, sample, withShortLines(name, text), options) };
}

/** Objects from the start, or on most lines: a log can open with a comment or a banner. */
function isJSONLines(start: string): boolean {
  const lines = start.split('\n', 100).filter((line) => line.trim() !== '');
  return /^\s*\{/.test(start) || lines.filter((line) => /^\s*\{\s*".*:/.test(line)).length > lines.length / 2;
}

/** The files to read: standard input if none is named. */
export function inputPaths(paths: readonly string[]): readonly string[] {
  if (paths.length === 0 && process.stdin.isTTY) {
    throw new Failure('usage', 'give a file, or pipe values in. See "ogive --help".');
  }
  if (paths.filter((path) => path === '-').length > 1) {
    throw new Failure('usage', 'standard input can be read only once.');
  }
  return paths.length > 0 ? paths : ['-'];
}

/** What to do with a bad row: stop, or under `--skip-invalid`, call `onSkip`. */
export function refusal(name: string, options: InputOptions, onSkip: (first: string) => void): Refuse {
  return (problem, line) => {
    const text = `${name}, line ${line}: ${problem}`;
    if (!options.skipInvalid) throw new Failure('data', `${text}. Give --skip-invalid to pass over such rows.`);
    onSkip(text);
  };
}
