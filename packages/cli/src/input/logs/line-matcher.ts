// A log format, compiled to a sticky regular expression that captures only the columns that are wanted.
// No field can hold the text that ends it, so a line has one way to match, and the time is linear in its length.
import type { LineFormat, LogField } from './line-format.js';

/** Reads one form of line, where it lies in its chunk of text. */
export class LineMatcher {
  /** For each wanted column, its field and its place in a match. Nothing for a column that this form lacks. */
  readonly sources: ({ readonly field: LogField; readonly capture: number } | undefined)[];
  private readonly pattern: RegExp;

  /** The `loose` field may hold any text, even that which ends it. Then matching is no longer linear. */
  constructor({ lead, fields }: LineFormat, wanted: readonly string[], loose?: LogField) {
    const captured: string[] = [];
    const patterns = fields.map((field, index) => {
      const columns = field.columns.filter((column) => wanted.includes(column) && !captured.includes(column));
      captured.push(...columns);
      const takesRestOfLine =
        field.after === '' && field.shape === 'text' && !(fields[index - 1]?.after ?? lead).endsWith(' ');
      const whole = takesRestOfLine ? '[^\\n]*' : field === loose ? '[^\\n]*?' : wholeField(field);
      return patternOf(field, columns, whole) + literal(field.after);
    });
    this.pattern = new RegExp(`${literal(lead)}${patterns.join('')}(?![^\\0- ])`, 'y');
    this.sources = wanted.map((column) => {
      const field = fields.find(({ columns }) => columns.includes(column));
      return field && { field, capture: captured.indexOf(column) + 1 };
    });
  }

  /** Where the last match ended. */
  get end(): number {
    return this.pattern.lastIndex;
  }

  match(text: string, start: number): RegExpExecArray | null {
    this.pattern.lastIndex = start;
    return this.pattern.exec(text);
  }
}

function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Any text up to the `ending` or one of `others`. Apache puts a backslash before a quote in a field. */
function textUpTo(ending: string, others = ''): string {
  const excluded = `${`${ending}${others}`.replace(/[\\\]^-]/g, '\\$&')}\\n`;
  const escaped = others ? `[^${others}\\n]?` : '[^\\n]';
  return ending === '"' ? `[^${excluded}\\\\]*(?:\\\\${escaped}[^${excluded}\\\\]*)*` : `[^${excluded}]*`;
}

/** It has a capture for each of `columns`, in their order. */
function patternOf(field: LogField, columns: readonly string[], whole: string): string {
  const { shape } = field;
  if (shape !== 'request' && shape !== 'uri') return columns.length > 0 ? `(${whole})` : whole;
  // What a port scanner sends has none of a request's parts, and the line still fits.
  return columns.map((column) => `(?=${partOf(field, column)}|)`).join('') + whole;
}

function wholeField({ variable, shape, after, spaces }: LogField): string {
  const ending = after[0] ?? ' ';
  // A user's name is the visitor's own text, with spaces and brackets. It ends at the last bracket before a quote. Only
  // after a minus may it have spaces, or a line's prefix would pass as its first fields.
  if (variable === 'remote_user' && after === ' [')
    return String.raw`(?:[^ \n]*|(?<= - )[^\n]*?(?= \[[^\][\n]{1,40}\] "))`;
  if (variable.startsWith('time') && ending === ']') return textUpTo(']', '[');
  if (shape === 'number') {
    // A lone minus is a missing number.
    const number = `[-+.\\d][${'-+.'.replace(ending, '')}\\d]*`;
    return ending === '"' ? `(?:${number})?` : number;
  }
  if (ending !== ' ') return textUpTo(ending);
  const word = `${textUpTo(' ')}(?![^ \\n])`;
  // nginx puts ", " between the upstreams that it tried, and " : " between their groups.
  const separator = '(?:(?<=,) | : )';
  const rest = shape === 'list' ? `(?:${separator}${word})*(?!${separator})` : '';
  return word + ` ${word}`.repeat(spaces) + rest;
}

function partOf({ shape, after }: LogField, column: string): string {
  const upTo = (others: string): string => textUpTo(after[0] ?? ' ', others);
  const method = shape === 'request' ? '[A-Z]+ ' : '';
  if (column === 'method') return '([A-Z]+) ';
  if (column === 'path') return `${method}(${upTo(' ?')})`;
  return column === 'query' ? `${method}${upTo(' ?')}\\?(${upTo(' ')})` : `${method}${upTo(' ')} (${upTo('')})`;
}
