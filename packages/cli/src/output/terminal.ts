import { writeAtomically } from '@ogive/collector';
import { asFailure, Failure } from '../failure.js';

/** Controls, and the marks that reorder text, would be obeyed by a terminal. */
const UNSAFE = /[\p{Cc}\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu;

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Text from the data, made safe to print on one line. */
export function printable(text: string): string {
  return text.replace(UNSAFE, escaped);
}

/** A message for the user, on stderr. */
export function note(message: string): void {
  process.stderr.write(`ogive: ${printable(message)}\n`);
}

export function print(lines: readonly string[]): void {
  process.stdout.write(`${lines.join('\n')}\n`);
}

export function printJSON(data: unknown): void {
  print(JSON.stringify(data, null, 2).split('\n').map(printable));
}

export function styled(style: 'bold' | 'blue', text: string): string {
  const hasColor = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return hasColor ? `\x1b[${style === 'bold' ? 1 : 34}m${text}\x1b[0m` : text;
}

/** Whole numbers in full, and others to `digits` significant digits or to the unit, whichever is finer. */
export function shown(value: number, digits = 6): string {
  if (Number.isNaN(value)) return '-';
  const isLong = Math.abs(value) >= 10 ** digits && Math.abs(value) < 1e15;
  return String(isLong ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** Aligned columns under a header: the first to the left, and the rest to the right. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const cells = rows.map((row) => row.map((cell) => printable(cell.length > 60 ? `${cell.slice(0, 59)}…` : cell)));
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const lines = cells.map((row) =>
    row.map((cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[0]))).join('  '),
  );
  return [styled('bold', lines[0]), ...lines.slice(1)];
}

/** Writes a file whole or not at all. `-` is standard output. */
export async function writeOutput(path: string, contents: Uint8Array | string): Promise<void> {
  if (path !== '-') {
    return writeAtomically(path, contents).catch((error: unknown) => Promise.reject(asFailure(error, path)));
  }
  if (typeof contents !== 'string' && process.stdout.isTTY) {
    throw new Failure('usage', 'the output is binary. Give -o FILE, or redirect it.');
  }
  process.stdout.write(contents);
}
