import { Readable } from 'node:stream';
import { fromBytes, fromJSON } from '@ogive/core';
import { Registry, type Series } from '@ogive/telemetry';
import { Failure } from '../failure.js';
import { bytesOf, nameOf, peek, wholeOf } from './bytes.js';
import { accessLogTable, isAccessLog } from './formats/access-log.js';
import { alignedTable, isAligned } from './formats/aligned.js';
import { delimitedTable } from './formats/delimited.js';
import { hdrLogTable, isHdrLog } from './formats/hdr-log.js';
import { isJSONLines, jsonLinesTable } from './formats/json.js';
import { jsonDocumentTable } from './formats/json-document.js';
import { separatesCells } from './formats/layout.js';
import { isLogfmt, logfmtTable } from './formats/logfmt.js';
import { isMarkdown, markdownTable } from './formats/markdown.js';
import { isNumberList, numberListTable } from './formats/number-list.js';
import { patternTable } from './formats/pattern.js';
import type { Format, InputOptions, Refuse, Table } from './table.js';
import { MAX_LINE_LENGTH, textOf, withShortLines } from './text.js';

const SAMPLE_LENGTH = 2 ** 16;

/** What a file turned out to hold. A stored sketch that is not in a registry has no name. */
export type Input =
  | { readonly kind: 'stored'; readonly series: readonly (Pick<Series, 'sketch'> & Partial<Series>)[] }
  | { readonly kind: 'json'; readonly isArray: boolean; readonly text: AsyncIterable<string>; table(): Promise<Table> }
  | { readonly kind: 'table'; table(): Promise<Table> }
  | { readonly kind: 'empty' };

/** Opens a file, or standard input for `-`, by its contents and not its name. */
export async function openInput(path: string, options: InputOptions): Promise<Input> {
  const name = nameOf(path);
  const [start, bytes] = await peek(await bytesOf(path), 24);
  const magic = Buffer.concat(start).toString('latin1', 0, 24);
  const stored = /^[\x90-\x9f][\xa0-\xbf]ogive(-[a-z]+)?/.exec(magic);
  if (stored) {
    const whole = await wholeOf(name, bytes);
    return { kind: 'stored', series: stored[1] ? [...Registry.fromBytes(whole)] : [{ sketch: fromBytes(whole) }] };
  }
  if (options.format ? options.format === 'parquet' : /^PAR1[^ -~\t\r\n]/.test(magic)) {
    return { kind: 'table', table: async () => (await import('./formats/parquet.js')).parquetTable(path, bytes) };
  }

  const [head, rest] = await peek(textOf(name, bytes), SAMPLE_LENGTH);
  // Only its end tells a long first line of JSON Lines from a document.
  const [more, text] = await peek(rest, /^\s*\{[^\n]*$/.test(head.join('')) ? MAX_LINE_LENGTH : SAMPLE_LENGTH);
  const first = more.join('');
  if (first.trim() === '' && first.length < SAMPLE_LENGTH) return { kind: 'empty' };
  if (/^\s*\{\s*"format"\s*:\s*"ogive"/.test(first)) {
    return {
      kind: 'stored',
      series: [{ sketch: fromJSON(String(await wholeOf(name, Readable.from(text, { objectMode: false })))) }],
    };
  }
  const isWhole = first.length < SAMPLE_LENGTH || !first.includes('\n');
  const [sample, lines] = [isWhole ? first : first.slice(0, first.lastIndexOf('\n') + 1), withShortLines(name, text)];
  const { pattern } = options;
  if (pattern) return { kind: 'table', table: async () => patternTable(name, sample, lines, pattern) };

  const format = options.format ?? formatOf(first, sample, options);
  if (format === 'jsonl') return { kind: 'json', isArray: false, text, table: () => jsonLinesTable(name, first, text) };
  if (format === 'json') {
    return {
      kind: 'json',
      isArray: /^\s*\[/.test(first),
      text,
      table: async () => jsonDocumentTable(name, first, text),
    };
  }
  const tables = {
    csv: () => delimitedTable(name, sample, lines, options),
    numbers: () => numberListTable(name, sample, text),
    columns: () => alignedTable(name, sample, lines),
    markdown: () => markdownTable(name, sample, lines),
    logfmt: () => logfmtTable(name, sample, lines),
    access: () => accessLogTable(name, sample, lines),
    hdr: () => hdrLogTable(name, lines),
  };
  return { kind: 'table', table: async () => tables[format as keyof typeof tables]() };
}

/** `sample` is the whole lines of `start`. */
function formatOf(start: string, sample: string, options: InputOptions): Format {
  if (/^\s*\[\s*([[\]{"]|null|-?\d[\d.eE+-]*\s*[,\]]|$)/.test(start)) return 'json';
  if (isJSONLines(start)) return 'jsonl';
  if (/^\s*\{/.test(start)) return 'json';
  if (options.delimiter !== undefined) return 'csv';
  if (isHdrLog(sample)) return 'hdr';
  if (isAccessLog(sample)) return 'access';
  if (isMarkdown(sample)) return 'markdown';
  if (isNumberList(sample, options)) return 'numbers';
  if (isLogfmt(sample)) return 'logfmt';
  return !separatesCells(sample) && isAligned(sample) ? 'columns' : 'csv';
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
