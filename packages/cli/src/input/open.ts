import { Readable } from 'node:stream';
import { fromBytes, fromJSON } from '@ogive/core';
import { Registry, type Series } from '@ogive/telemetry';
import { Failure } from '../failure.js';
import { note } from '../output/terminal.js';
import { bytesOf, nameOf, peek, wholeOf } from './bytes.js';
import { refuseForeignBytes, refuseForeignText } from './foreign-formats.js';
import { alignedTable, isAligned } from './formats/aligned.js';
import { delimitedTable } from './formats/delimited.js';
import { hdrLogTable, isHdrLog } from './formats/hdr-log.js';
import { isJSONLines, jsonLinesTable } from './formats/json.js';
import { jsonDocumentTable } from './formats/json-document.js';
import { separatesCells } from './formats/layout.js';
import { isLogfmt, logfmtTable } from './formats/logfmt.js';
import { isLtsv, ltsvTable } from './formats/ltsv.js';
import { isMarkdown, markdownTable } from './formats/markdown.js';
import { isNumberList, numberListTable } from './formats/number-list.js';
import { patternTable } from './formats/pattern.js';
import { accessLogTable, isAccessLog } from './logs/access-log.js';
import { fieldsLogTable, isFieldsLog } from './logs/fields-log.js';
import type { InputFormat, InputOptions, Table } from './table.js';
import { MAX_LINE_LENGTH, textOf, withShortLines } from './text.js';
import { fenceIn, unwrapped, wrappingIn } from './wrapping.js';

const SAMPLE_LENGTH = 2 ** 16;
const JSON_ARRAY = /^\s*\[\s*([[\]{"]|null|-?\d[\d.eE+-]*\s*[,\]]|$)/;
/** The formats that have a record on each line, and that tools may wrap. */
const LOGS: readonly (InputFormat | undefined)[] = [undefined, 'jsonl', 'logfmt', 'ltsv', 'access'];
/** A header and some rows, however wide they are. */
const SAMPLE_LINES = 3;

/** A stored sketch that is not in a registry has no name. */
export type StoredSeries = Pick<Series, 'sketch'> & Partial<Series>;

/** What a file turned out to hold. */
export type Input =
  | { readonly kind: 'stored'; readonly series: readonly StoredSeries[] }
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

  refuseForeignBytes(name, magic);
  const encoding = new MixedEncoding(name);
  let opened = await sampled(textOf(name, bytes, encoding.onMixed));
  const finders = [
    fenceIn,
    (sample: string) => (LOGS.includes(options.format) ? wrappingIn(name, sample, options) : undefined),
  ];
  for (const find of finders) {
    const isJSON = !options.logFormat && (JSON_ARRAY.test(opened.first) || /^\s*\{/.test(opened.first));
    const unwrap = options.pattern || isJSON ? undefined : find(opened.sample);
    if (unwrap) opened = await sampled(unwrapped(withShortLines(name, opened.text), unwrap));
  }
  return inputOf(name, opened, options, encoding);
}

/** A table that mixes encodings is refused. In a log, any visitor can cause that, and it is only noted. */
class MixedEncoding {
  private failure: Failure | undefined;
  private isLog: boolean | undefined;

  constructor(private readonly name: string) {}

  readonly onMixed = (failure: Failure): void => {
    this.failure = failure;
    if (this.isLog !== undefined) this.settle(this.isLog);
  };

  settle(isLog: boolean): void {
    this.isLog = isLog;
    if (this.failure && !isLog) throw this.failure;
    if (this.failure) note(`${this.name}: some bytes are not UTF-8, and were read as U+FFFD.`);
  }
}

/** `first` is the start of `text`, and `sample` the whole lines of that. */
interface Sampled {
  readonly first: string;
  readonly sample: string;
  readonly text: AsyncIterable<string>;
}

async function sampled(whole: AsyncIterable<string>): Promise<Sampled> {
  let [length, first, text] = [SAMPLE_LENGTH, '', whole];
  for (; ; length *= 4) {
    const [head, rest] = await peek(text, length);
    [first, text] = [head.join(''), rest];
    const lines = first.split('\n', SAMPLE_LINES + 1).length - 1;
    // A first line that is past the limit is a JSON document or a list of numbers, whose start is enough.
    const isEndless = lines === 0 && length >= MAX_LINE_LENGTH;
    if (isEndless && !/^\s*\{/.test(first)) first = first.slice(0, SAMPLE_LENGTH);
    if (
      isEndless ||
      lines >= SAMPLE_LINES ||
      first.length < length ||
      length > MAX_LINE_LENGTH ||
      JSON_ARRAY.test(first)
    )
      break;
  }
  const isWhole = first.length < length || !first.includes('\n');
  return { first, sample: isWhole ? first : first.slice(0, first.lastIndexOf('\n') + 1), text };
}

async function inputOf(
  name: string,
  { first, sample, text }: Sampled,
  options: InputOptions,
  encoding: MixedEncoding,
): Promise<Input> {
  if (first.trim() === '' && first.length < SAMPLE_LENGTH) return { kind: 'empty' };
  if (/^\s*\{\s*"format"\s*:\s*"ogive"/.test(first)) {
    encoding.settle(false);
    return {
      kind: 'stored',
      series: [{ sketch: fromJSON(String(await wholeOf(name, Readable.from(text, { objectMode: false })))) }],
    };
  }
  const lines = withShortLines(name, text);
  const { pattern } = options;
  const format = pattern ? undefined : (options.format ?? formatOf(name, first, sample, options));
  encoding.settle(LOGS.includes(format) || format === 'w3c');
  if (pattern) return { kind: 'table', table: async () => patternTable(name, sample, lines, pattern) };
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
    ltsv: () => ltsvTable(name, sample, lines),
    access: () => accessLogTable(name, sample, lines, options),
    w3c: () => fieldsLogTable(name, sample, lines),
    hdr: () => hdrLogTable(name, lines),
  };
  return { kind: 'table', table: async () => tables[format as keyof typeof tables]() };
}

/** `sample` is the whole lines of `start`. */
function formatOf(name: string, start: string, sample: string, options: InputOptions): InputFormat {
  if (options.logFormat) return 'access';
  if (JSON_ARRAY.test(start)) return 'json';
  if (isJSONLines(start)) return 'jsonl';
  if (/^\s*\{/.test(start)) return 'json';
  if (options.delimiter !== undefined) return 'csv';
  if (isHdrLog(sample)) return 'hdr';
  if (isFieldsLog(sample)) return 'w3c';
  if (isAccessLog(sample)) return 'access';
  if (isLtsv(sample)) return 'ltsv';
  if (isMarkdown(sample)) return 'markdown';
  refuseForeignText(name, sample, options);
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
