// The one rule that chooses the column of values where the user names none.
import { show } from '@ogive/core';
import { Failure } from '../failure.js';
import { looksMeasured, looksNumeric, unitOf } from './numbers.js';
import { columnsWith, isMostly, listed, type Table } from './table.js';
import { sumOfUpstreams } from './units.js';

/** Numbers that name things, and measure nothing, by the last word of their column's name. */
const LABEL_WORDS = Object.entries({
  'a status code': /^(status|statuscode|code|responsecode|rc|errno)$/,
  'an id': /^(id|[pgtu]id|ppid|uuid|port|seq|sequence|#)$/,
  'a timestamp': /^(ts|timestamp|stamp|epoch|date|datetime)$/,
});
/** Words that name such numbers as often as not. They give way only to a column with units. */
const MAYBE_LABEL_WORD = /^(level|version|ttl|index|idx|row|line|no|nr|run|iteration|year)$/;
/** Words that name a length of time, of which some may also name a moment. */
const TIME_WORD = /^([mnuµ]?s|m?secs?|seconds|millis|micros|nanos|latency|duration|elapsed|took|rtt?|\w*time)$/;
const COMMON_STATUS = /^(20[0-46]|30[1-478]|40[0-59]|429|499|50[0-4])$/;
/** Seconds to nanoseconds since 1970, from 2001 to 2039. */
const EPOCH = /^(1\d|2[01])\d{8}(\d{3}){0,3}(\.\d+)?$/;

function wordsOf(column: string): string[] {
  return (
    column
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}#]+/gu) ?? []
  );
}

function isNamedAsTime(column: string): boolean {
  return wordsOf(column).some((word) => TIME_WORD.test(word));
}

function filledCells({ sample }: Table, column: string): string[] {
  return (sample.get(column) ?? []).map((cell) => String(cell ?? '').trim()).filter((cell) => /\d/.test(cell));
}

/** What a column is by its name, if it is no measure. A name such as `time` needs the cells to agree. */
function labelByName(table: Table, column: string): string | undefined {
  const [word = ''] = wordsOf(column).slice(-1);
  const cells = filledCells(table, column);
  const isMoment =
    /time|^t$|at$|start|end|created|when/i.test(column) && cells.length > 0 && cells.every((cell) => EPOCH.test(cell));
  if (isMoment) return 'a timestamp';
  // In `ms_per_row` and `time_to_first_line`, the last word is not what is measured.
  return isNamedAsTime(column) && !/stamp|date/.test(word)
    ? undefined
    : LABEL_WORDS.find(([, words]) => words.test(word))?.[0];
}

/** Whether a column could well hold status codes, row numbers or timestamps, and its name does not say otherwise. */
function mayBeLabel(table: Table, column: string): boolean {
  const cells = filledCells(table, column);
  const isCounting = cells.length > 2 && cells.every((cell, row) => Number(cell) === Number(cells[0]) + row);
  const fits = isCounting || [COMMON_STATUS, EPOCH].some((form) => cells.every((cell) => form.test(cell)));
  return (fits || MAYBE_LABEL_WORD.test(wordsOf(column).at(-1) ?? '')) && !isNamedAsTime(column);
}

/**
 * The column of values, leaving out those that are `taken`. Status codes, ids and timestamps give way to any other
 * numbers. For a gate, they are never chosen, and nor is a column that only might be the right one.
 */
export function defaultColumn(table: Table, taken: readonly (string | undefined)[], isForGate: boolean): string {
  const { name, candidates = [], advice } = table;
  const free = (columns: readonly string[]): string[] => columns.filter((column) => !taken.includes(column));
  const ask = (problem: string): Failure =>
    new Failure('usage', `${name}: ${problem}. Choose one with --column.${advice ? ` ${advice}.` : ''}`);
  const all = free([...table.sample.keys()]);
  const numeric =
    candidates.length > 0
      ? candidates
      : free(columnsWith(table, (cell) => looksMeasured(sumOfUpstreams(String(cell)) ?? cell)));
  if (numeric.length === 0 && all.length === 1) return all[0];
  if (numeric.length === 0) {
    throw new Failure(
      'data',
      `${name}: no column starts with numbers. There are: ${listed([...table.sample.keys()])}. Choose one with --column, or give --pattern for other text.`,
    );
  }

  const isMostlyIn = (column: string, passes: (cell: unknown) => boolean): boolean =>
    isMostly(table.sample.get(column) ?? [], passes);
  const bare = new Set(numeric.filter((column) => isMostlyIn(column, looksNumeric)));
  const hasUnits = numeric.some((column) => !bare.has(column) || table.units?.has(column));
  const isLabel = (column: string): boolean =>
    bare.has(column) &&
    !table.units?.has(column) &&
    (labelByName(table, column) !== undefined || (hasUnits && mayBeLabel(table, column)));
  const measures = numeric.filter((column) => !isLabel(column));
  if (measures.length === 1) return measures[0];
  if (numeric.length === 1) {
    if (!isForGate) return numeric[0];
    throw ask(
      `the only numeric column, ${show(numeric[0])}, looks like ${labelByName(table, numeric[0])}, and a rule needs a measure`,
    );
  }
  // Earlier releases read the one column of bare numbers beside any with units, and programs rely on that.
  const [only] = bare.size === 1 && candidates.length === 0 ? measures.filter((column) => bare.has(column)) : [];
  const hasDurations = measures.some((column) => isMostlyIn(column, (cell) => unitOf(cell) === 'ms'));
  if (only !== undefined && !(isForGate && hasDurations && !isNamedAsTime(only))) return only;
  throw ask(`there are several numeric columns: ${listed(measures.length > 0 ? measures : numeric)}`);
}
