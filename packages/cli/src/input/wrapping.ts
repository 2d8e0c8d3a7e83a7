// What tools put around a log: a prefix on each line, a banner before it, or a Markdown fence.
import { stripVTControlCharacters } from 'node:util';
import { note } from '../output/terminal.js';
import { separatesCells } from './formats/layout.js';
import { isLogfmtLine } from './formats/logfmt.js';
import { isLtsvLine } from './formats/ltsv.js';
import { isMarkdown } from './formats/markdown.js';
import { isLogLine } from './logs/access-log.js';
import { isFieldsLog } from './logs/fields-log.js';
import { looksMeasured } from './numbers.js';
import type { InputOptions } from './table.js';

/** Gives what a line holds. It is called for each line in turn, and gives '' for one that is only wrapping. */
type Unwrap = (line: string, index: number) => string;

const FENCE = /^ {0,3}(```|~~~)[`~]*\s*[\w-]*\s*$/;
const ISO = String.raw`\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[-+]\d\d:?\d\d)`;
/** Of `docker compose logs`, and of `kubectl logs --prefix`. */
const SOURCE = /^(?:[\w.-]+ +\|(?: |$)|\[pod\/[^\]]+\] )/;
/** Of syslog in its two forms and of journalctl; of a container runtime; and of `--timestamps`. */
const STAMP = new RegExp(
  [
    String.raw`^(?:<\d+>)?(?:(?:[A-Z][a-z]{2} [ \d]\d [\d:.]+|${ISO}) (?:\S+ )?)?[\w./-]+(?:\[\d+\])?: `,
    String.raw`^<\d+>1 (?:\S+ ){5}(?:-|\[[^\]]*\]) `,
    `^${ISO} (?:std(?:out|err) F )?`,
  ].join('|'),
);
const MAX_BANNER_LINES = 60;
const SAMPLE_LINES = 300;

const withoutSource = (line: string): string =>
  (line.includes('\x1b') ? stripVTControlCharacters(line) : line).replace(SOURCE, '');
const PREFIXES = [
  (line: string): string => line,
  withoutSource,
  (line: string): string => withoutSource(line).replace(STAMP, ''),
];
const isFilled = (line: string): boolean => line.trim() !== '';
const isJSONLine = (line: string): boolean => /^\s*\{.*\}\s*$/.test(line);

/** The text inside a Markdown fence, if `sample` starts with one. A Markdown table is read where it stands. */
export function fenceIn(sample: string): Unwrap | undefined {
  const lines = sample.split('\n', MAX_BANNER_LINES);
  const first = lines.findIndex((line) => FENCE.test(line));
  const before = lines.slice(0, Math.max(first, 0));
  const isInCell = before.join().split('"').length % 2 === 0;
  if (
    first < 0 ||
    isInCell ||
    isMarkdown(sample) ||
    before.some((line) => isJSONLine(line) || isLogLine(line) || looksMeasured(line))
  )
    return undefined;
  let isInside = false;
  return (line) => {
    if (!FENCE.test(line)) return isInside ? line : '';
    isInside = !isInside;
    return '';
  };
}

/** A prefix or a banner counts as such only if records are left without it, so a table is never taken for one. */
export function wrappingIn(name: string, sample: string, { logFormat }: InputOptions): Unwrap | undefined {
  const given = sample.split('\n', SAMPLE_LINES);
  const kinds = logFormat
    ? [(line: string) => isLogLine(line, logFormat)]
    : [isJSONLine, (line: string) => isLogLine(line), isLtsvLine, isLogfmtLine];
  for (const isRecord of kinds) {
    for (const strip of PREFIXES) {
      const lines = given.map(strip);
      const banner = bannerOf(lines, isRecord);
      if (banner === undefined) continue;
      const skipped = lines.slice(0, banner).filter(isFilled).length;
      if (skipped > 0) note(`${name}: lines before the first record were passed over: ${skipped}.`);
      return skipped === 0 && strip === PREFIXES[0] ? undefined : (line, index) => (index < banner ? '' : strip(line));
    }
  }
  if (!isFieldsLog(sample) && isFieldsLog(given.map(withoutSource).join('\n'))) return withoutSource;
  // npm prints the script that it runs.
  const banner = /^\s*> \S+@\S* .*\n> .*\n/.exec(sample)?.[0].split('\n').length;
  return banner === undefined ? undefined : (line, index) => (index < banner - 1 ? '' : line);
}

/** How many lines come before the records, if most of the others are records. */
function bannerOf(lines: readonly string[], isRecord: (line: string) => boolean): number | undefined {
  // In logfmt, even one pair among words is data.
  const first = lines.findIndex(
    (line) => isFilled(line) && (isRecord(line) || (isRecord === isLogfmtLine && /\w=/.test(line))),
  );
  if (first < 0 || first > MAX_BANNER_LINES) return undefined;
  const [before, rest] = [lines.slice(0, first).filter(isFilled), lines.slice(first).filter(isFilled)];
  const records = rest.filter(isRecord).length;
  if (records <= rest.length / 2 || before.some((line) => /^\s*[{[]\s*("|$)/.test(line))) return undefined;
  // Pairs turn up in the cells of tables too, and a stray record in a list of numbers.
  const mayBeData =
    isRecord === isLogfmtLine || before.some(looksMeasured) || (before.length > 1 && separatesCells(before.join('\n')));
  return mayBeData && before.length + rest.length >= 2 * records ? undefined : first;
}

/** Every line stays, so that messages have the file's own line numbers. */
export async function* unwrapped(text: AsyncIterable<string>, unwrap: Unwrap): AsyncGenerator<string> {
  let [partial, index] = ['', 0];
  for await (const chunk of text) {
    const lines = (partial + chunk).split('\n');
    partial = lines.pop() ?? '';
    yield lines.map((line) => `${unwrap(line, index++)}\n`).join('');
  }
  if (partial !== '') yield `${unwrap(partial, index)}\n`;
}
