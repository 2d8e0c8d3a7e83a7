// Columns lined up with spaces, as `ps`, `df` and `kubectl` print them.
import { show } from '@ogive/core';
import { Failure } from '../../failure.js';
import { looksMeasured } from '../numbers.js';
import { distinctNames, isMostly, sampleOf, type Table } from '../table.js';
import { forEachLine, linesOf } from '../text.js';
import { noteUnitsRow, unitsInFirstRow } from './units-row.js';

interface Stretch {
  readonly start: number;
  readonly end: number;
}

const MAX_COLUMNS = 200;
const MAX_TITLES = 3;
const spaced = (line: string): string => line.trim().replace(/\s+/g, ' ');
const isRule = (line: string): boolean => /^[-=+\s]*$/.test(line);
const textsOf = (line: string, stretches: readonly Stretch[]): string[] =>
  stretches.map(({ start, end }) => line.slice(start, end));
const overlap = (a: Stretch, b: Stretch): number => Math.min(a.end, b.end) - Math.max(a.start, b.start);

function stretchesOf(line: string, form: RegExp): Stretch[] {
  const stretches: Stretch[] = [];
  for (let match = form.exec(line); match; match = form.exec(line))
    stretches.push({ start: match.index, end: form.lastIndex });
  return stretches;
}

const wordsOf = (line: string): Stretch[] => stretchesOf(line, /\S+/g);
const phrasesOf = (line: string): Stretch[] => stretchesOf(line, /\S+(?: \S+)*/g);

/** Whether there are several `phrases`, and each starts under a heading's start. */
function startsAt(phrases: readonly Stretch[], headings: readonly Stretch[]): boolean {
  return phrases.length > 1 && phrases.every((phrase) => headings.some(({ start }) => start === phrase.start));
}

/**
 * Two words of a header are one name, such as `Mounted on`, if most rows have no word of their own under the second.
 */
function headingsOf(header: string, lines: readonly string[]): Stretch[] {
  const [words, rows] = [wordsOf(header), lines.slice(0, 50).map((line) => wordsOf(line).slice(0, 2 * MAX_COLUMNS))];
  const isUsual = (holds: (row: Stretch[]) => boolean): boolean => rows.filter(holds).length >= rows.length / 2;
  const phrases = phrasesOf(header);
  if (phrases.length > 1 && lines.slice(0, 50).every((line) => startsAt(phrasesOf(line), phrases))) return phrases;
  // Wide numbers push the others out from under their names, but each still has one.
  const areNumbers = lines.slice(0, 50).every((line) => /^[-\d.,\s]+$/.test(line) || !/\d/.test(line));
  if ((areNumbers || !/\S {2}/.test(header)) && isUsual((row) => row.length === words.length)) return words;
  const headings: Stretch[] = [];
  for (const [index, word] of words.entries()) {
    const before = words[index - 1];
    const isApart = (row: Stretch[]): boolean =>
      row.some((each) => overlap(each, word) > 0 && overlap(each, before) <= 0);
    if (!before || word.start - before.end > 1 || isUsual(isApart)) headings.push(word);
    else headings.push({ start: (headings.pop() as Stretch).start, end: word.end });
  }
  return headings;
}

/** A cell may have spaces in it or be empty, and a long one may push the others along. */
function cellsOf(line: string, headings: readonly Stretch[]): string[] {
  const [words, phrases, { length }] = [wordsOf(line), phrasesOf(line), headings];
  const isRoomy = headings.every(({ start }, index) => index === 0 || start - headings[index - 1].end > 1);
  if (isRoomy && phrases.length === length) return textsOf(line, phrases);
  if (words.length >= length && !(isRoomy && startsAt(phrases, headings))) {
    return [...textsOf(line, words.slice(0, length - 1)), line.slice(words[length - 1].start).trimEnd()];
  }
  const cells = Array<string>(length).fill('');
  for (const stretch of isRoomy ? phrases : words) {
    const overlaps = headings.map((heading) => overlap(heading, stretch));
    const nearest = overlaps.indexOf(Math.max(...overlaps));
    cells[nearest] = `${cells[nearest]} ${line.slice(stretch.start, stretch.end)}`.trimStart();
  }
  return cells;
}

/** The lines above the header, as `vmstat` has one. Unlike the header, they have another number of words than the rows. */
function titlesIn(lines: readonly string[]): string[] {
  const words = lines.slice(0, MAX_TITLES + 2).map((line) => spaced(line).split(' '));
  const firstRow = words.findIndex((each) => each.some(looksMeasured));
  const header = words.findIndex(({ length }) => length === words[firstRow]?.length);
  // A row of text, or of units, under a header whose names have spaces is no header itself.
  const isHeader = header < firstRow && words[header]?.length > words[0].length;
  return isHeader ? lines.slice(0, header).map(spaced) : [];
}

function layoutOf(sample: string): {
  titles: string[];
  header: string | undefined;
  headings: Stretch[];
  rows: string[][];
} {
  const all = linesOf(sample).filter((line) => !isRule(line));
  const titles = titlesIn(all);
  const [first = '', ...lines] = all.filter((line) => !titles.includes(spaced(line)));
  const words = wordsOf(first).slice(0, MAX_COLUMNS + 1);
  if (words.length > MAX_COLUMNS) return { titles, header: undefined, headings: [], rows: [] };
  // Over values that are not shares, 99% is the name of a column.
  const isPercentile = (word: string): boolean => word.endsWith('%') && lines.length > 0 && !lines[0].includes('%');
  const header = textsOf(first, words).some((word) => looksMeasured(word) && !isPercentile(word)) ? undefined : first;
  // With no header, the words of a line are its cells.
  const headings =
    header === undefined ? words.map((_, place) => ({ start: place, end: place + 1 })) : headingsOf(header, lines);
  return {
    titles,
    header,
    headings,
    rows: (header === undefined ? [first, ...lines] : lines).map((line) => rowIn(line, header, headings)),
  };
}

function rowIn(line: string, header: string | undefined, headings: readonly Stretch[]): string[] {
  return header === undefined ? line.trim().split(/\s+/) : cellsOf(line, headings);
}

/** Not if the lines are single values, such as `1 234` or `12 ms`, or prose whose lines differ in shape. */
export function isAligned(sample: string): boolean {
  const lines = linesOf(sample);
  if (isMostly(lines.slice(lines.length >> 1), looksMeasured)) return false;
  const { headings, rows } = layoutOf(sample);
  const isEven = rows.filter(({ length }) => length === headings.length).length >= 0.9 * rows.length;
  return (
    headings.length > 1 &&
    isEven &&
    headings.some((_, index) =>
      isMostly(
        rows.map((row) => row[index]),
        looksMeasured,
      ),
    )
  );
}

export function alignedTable(name: string, sample: string, text: AsyncIterable<string>): Table {
  const { titles, header, headings, rows } = layoutOf(sample);
  if (headings.length === 0)
    throw new Failure('data', `${name}, line 1: it is past the limit of ${MAX_COLUMNS} columns.`);
  const columns = distinctNames(header === undefined ? headings.map(() => '') : textsOf(header, headings));
  const headerWords = header && spaced(header);
  const units = header === undefined ? undefined : unitsInFirstRow(columns, rows);
  if (units) noteUnitsRow(name);
  const skipped = [...titles, ...(units ? [spaced(rows[0].join(' '))] : [])];
  return {
    name,
    sample: sampleOf(columns, rows.slice(units ? 1 : 0)),
    units,
    isOpenEnded: false,
    read(wanted, { take, refuse }) {
      const indexes = wanted.map((column) => columns.indexOf(column));
      let current = headings;
      return forEachLine(text, (line, number) => {
        const words = spaced(line);
        if (isRule(line) || skipped.includes(words)) return;
        // Output that was gathered again and again repeats its header, perhaps at other widths.
        if (words === headerWords) {
          current = movedTo(line, header as string, headings);
          return;
        }
        const cells = rowIn(line, header, current);
        if (cells.length === columns.length)
          take(
            indexes.map((index) => cells[index]),
            number,
          );
        else refuse(`${show(line)} has ${cells.length} cells, not ${columns.length}`, number);
      });
    },
  };
}

/** Where the `headings` of `header` are in `line`, which has the same words. */
function movedTo(line: string, header: string, headings: readonly Stretch[]): Stretch[] {
  const [before, after] = [wordsOf(header), wordsOf(line)];
  const moved = (edge: keyof Stretch, heading: Stretch): number =>
    after[before.findIndex((word) => word[edge] === heading[edge])][edge];
  return headings.map((heading) => ({ start: moved('start', heading), end: moved('end', heading) }));
}
