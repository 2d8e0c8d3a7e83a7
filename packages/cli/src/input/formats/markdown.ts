import { show } from '@ogive/core';
import { Failure } from '../../failure.js';
import { note } from '../../output/terminal.js';
import { distinctNames, sampleOf, type Table } from '../table.js';
import { forEachLine } from '../text.js';
import { noteUnitsRow, unitsInFirstRow } from './units-row.js';

const hasBar = (line: string): boolean => /(?<!\\)\|/.test(line);
const isRule = (line: string): boolean => hasBar(line) && cellsOf(line).every((cell) => /^:?-+:?$/.test(cell));

/** Without the bars at the ends, and without the marks of bold, italics or code around a whole cell. */
function cellsOf(line: string): string[] {
  const inner = line
    .trim()
    .replace(/^\|/, '')
    .replace(/(?<!\\)\|$/, '');
  if (!/[\\*`]/.test(inner)) return inner.split('|').map((cell) => cell.trim());
  return inner.split(/(?<!\\)\|/).map((cell) =>
    cell
      .trim()
      .replaceAll('\\|', '|')
      .replace(/^(\*\*|\*|`)(.+)\1$/, '$2'),
  );
}

/** The index of the line under the first table's header, or −1. */
function ruleIn(lines: readonly string[]): number {
  return lines.findIndex(
    (line, index) => index > 0 && isRule(line) && cellsOf(lines[index - 1]).length === cellsOf(line).length,
  );
}

export function isMarkdown(sample: string): boolean {
  const lines = sample.split('\n');
  const rule = ruleIn(lines);
  // Between bars, a lone dash is also how a plain table marks a missing value.
  return rule > 0 && (/--|:/.test(lines[rule]) || lines[rule].trim().startsWith('|'));
}

/** The first table of a page, fenced or not, and later ones that have the same header. */
export function markdownTable(name: string, sample: string, text: AsyncIterable<string>): Table {
  const lines = sample.split('\n');
  const rule = ruleIn(lines);
  if (rule < 0) throw new Failure('data', `${name}: there is no Markdown table in its first ${lines.length} lines.`);
  const header = cellsOf(lines[rule - 1]);
  const columns = distinctNames(header);
  const end = lines.findIndex((line, index) => index > rule && !hasBar(line));
  const rows = lines.slice(rule + 1, end < 0 ? undefined : end).map(cellsOf);
  const units = unitsInFirstRow(columns, rows);
  if (units) noteUnitsRow(name);
  return {
    name,
    sample: sampleOf(columns, rows.slice(units ? 1 : 0)),
    units,
    isOpenEnded: false,
    async read(wanted, { take, refuse }) {
      const indexes = wanted.map((column) => columns.indexOf(column));
      let [previous, isInside, others] = ['', false, 0];
      await forEachLine(text, (line, number) => {
        if (units && line === lines[rule + 1]) return;
        isInside &&= hasBar(line);
        const cells = isInside ? cellsOf(line) : [];
        if (cells.length > columns.length) {
          refuse(`${show(line)} has ${cells.length} cells, not ${columns.length}`, number);
        } else if (isInside) {
          take(
            indexes.map((index) => cells[index]),
            number,
          );
        } else if (isRule(line)) {
          isInside = String(cellsOf(previous)) === String(header);
          if (!isInside) others++;
        }
        previous = line;
      });
      if (others > 0) note(`${name}: tables with other columns than the first were left out: ${others}.`);
    },
  };
}
