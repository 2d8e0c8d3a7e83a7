// A row of units under a table's header.
import { note } from '../../output/terminal.js';
import { isMissing, looksMeasured, looksNumeric } from '../numbers.js';
import { isMostly } from '../table.js';
import { isKnownUnit, unitNamed } from '../units.js';

const BRACKETED = /^[[(]\s*(\D{0,20}?)\s*[\])]$/;

/** By column, the units in the first of a table's `rows`, if that has units where the others have numbers. */
export function unitsInFirstRow(
  columns: readonly string[],
  [first = [], ...rows]: readonly (readonly string[])[],
): Map<string, string> | undefined {
  const numeric = [...columns.keys()].filter((index) =>
    isMostly(
      rows.map((row) => row[index]),
      looksNumeric,
    ),
  );
  const filled = numeric.filter((index) => !isMissing(first[index] ?? ''));
  const isUnit = (index: number): boolean => isKnownUnit(first[index]) || BRACKETED.test(first[index]);
  if (first.some(looksMeasured) || !filled.some(isUnit)) return undefined;
  return new Map(filled.map((index) => [columns[index], unitNamed(BRACKETED.exec(first[index])?.[1] ?? first[index])]));
}

export function noteUnitsRow(name: string): void {
  note(`${name}: the row under the header was read as the columns' units.`);
}
