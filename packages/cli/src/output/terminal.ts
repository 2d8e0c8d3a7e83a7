import { writeSync } from 'node:fs';

/** Controls, and the marks that reorder text, would be obeyed by a terminal. */
const UNSAFE = /[\p{Cc}\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu;

const STDOUT = 1;
const PRINTED_AT_ONCE = 2 ** 16;
const NEVER_SET = new Int32Array(new SharedArrayBuffer(4));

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

export function print(lines: Iterable<string>): void {
  let text = '';
  for (const line of lines) {
    text += `${line}\n`;
    if (text.length < PRINTED_AT_ONCE) continue;
    write(text);
    text = '';
  }
  write(text);
}

/** Waits for a slow reader, where the stream would queue all of a long table in memory. */
function write(text: string): void {
  if (process.stdout.isTTY) return void process.stdout.write(text);
  for (let rest = Buffer.from(text); rest.length > 0; ) {
    try {
      rest = rest.subarray(writeSync(STDOUT, rest));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // A reader that has seen enough, as `head` does, is no error.
      if (code === 'EPIPE') process.exit();
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(NEVER_SET, 0, 0, 1);
    }
  }
}

const jsonLines = (data: unknown): string[] => JSON.stringify(data, null, 2).split('\n').map(printable);

export function printJSON(data: unknown): void {
  print(jsonLines(data));
}

/** An array whose items are made one at a time. */
export function printJSONList<T>(items: readonly T[], make: (item: T) => unknown): void {
  function* lines(): Iterable<string> {
    yield '[';
    for (const [index, item] of items.entries())
      yield `  ${jsonLines(make(item)).join('\n  ')}${index < items.length - 1 ? ',' : ''}`;
    yield ']';
  }
  print(lines());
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
export function* table(rows: Iterable<readonly string[]>): Iterable<string> {
  const widths: number[] = [];
  // A row waits as one text, which is a tenth of its cells' size. No printable cell has a tab.
  const joined = Array.from(rows, (row) => {
    const cells = row.map((cell) => printable(cell.length > 60 ? `${cell.slice(0, 59)}…` : cell));
    for (const [column, { length }] of cells.entries()) widths[column] = Math.max(widths[column] ?? 0, length);
    return cells.join('\t');
  });
  for (const [index, row] of joined.entries()) {
    const line = row
      .split('\t')
      .map((cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[0])))
      .join('  ')
      .trimEnd();
    yield index === 0 ? styled('bold', line) : line;
  }
}
