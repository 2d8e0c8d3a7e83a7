import { plainNumber } from '../numbers.js';
import { extraFields } from './extra-fields.js';
import { type KnownFormat, TIMED } from './known-formats.js';
import { type LogField, lineFormatOf } from './line-format.js';
import { LineMatcher } from './line-matcher.js';

/** The fields whose text a visitor chooses. Not every server escapes the spaces and quotes in them. */
const VISITORS_OWN =
  /^(remote_user|request|request_uri|uri|args|query_string|host|authority|forwarded_for|(http|cookie|arg)_.*)$/;
/** Servers refuse longer requests, and a loose match takes time in the square of the length. */
const MAX_LOOSE_LENGTH = 2 ** 15;

/** The fields of all the forms that a format's lines have, and their columns. */
export function layoutOf(format: KnownFormat): { fields: LogField[]; columns: string[] } {
  const fields = format.lines.flatMap((line) => lineFormatOf(line).fields);
  return { fields, columns: [...new Set(fields.flatMap(({ columns }) => columns))] };
}

/** Reads the `wanted` columns from lines of one format. Each line has the first of the format's forms that fits. */
export class LogLines {
  readonly counts = { unanswered: 0 };
  private readonly forms: readonly LineMatcher[];
  private looseForms: readonly LineMatcher[] | undefined;
  private readonly firstExtra: number;
  private readonly row: unknown[];
  /** Of the line that last fitted. */
  private form: LineMatcher;

  constructor(
    private readonly format: KnownFormat,
    private readonly wanted: readonly string[],
    /** The column whose numbers stay as they are written, since the user has given their unit. */
    private readonly unconverted?: string,
  ) {
    this.forms = format.lines.map((line) => new LineMatcher(lineFormatOf(line), wanted));
    this.firstExtra = layoutOf(format).columns.length + 1;
    this.row = [...wanted];
    this.form = this.forms[0];
  }

  /** The match of the line's form. A number at the end is the request's time only if nothing follows it. */
  fit(text: string, start = 0, end = text.length, forms = this.forms): RegExpExecArray | undefined {
    for (let index = 0; index < forms.length; index++) {
      const form = forms[index];
      const match = form.match(text, start);
      if (match && (form.end === end || this.format !== TIMED || text.slice(form.end, end).trim() === '')) {
        this.form = form;
        return match;
      }
    }
    return undefined;
  }

  /** The same, but if no form fits, any one field of the visitor's may hold the text that should end it. */
  private fitLoosely(text: string, start: number, end: number): RegExpExecArray | undefined {
    const match = this.fit(text, start, end);
    if (match || end - start > MAX_LOOSE_LENGTH) return match;
    this.looseForms ??= this.format.lines
      .map(lineFormatOf)
      .flatMap((line) =>
        line.fields
          .filter(({ variable }) => VISITORS_OWN.test(variable))
          .map((field) => new LineMatcher(line, this.wanted, field)),
      );
    return this.fit(text, start, end, this.looseForms);
  }

  /** The fields that follow the format in the line that last fitted. */
  extras(text: string, end = text.length): Map<string, string> {
    return extraFields(text.slice(this.form.end, end), this.firstExtra);
  }

  /** The line's cells, in an array that the next call uses again. Nothing if the line does not fit. */
  read(text: string, start = 0, end = text.length): unknown[] | undefined {
    const match = this.fitLoosely(text, start, end);
    if (!match) return undefined;
    const { row, wanted } = this;
    let extras: Map<string, string> | undefined;
    for (let index = 0; index < row.length; index++) {
      const source = this.form.sources[index];
      if (!source) extras ??= this.extras(text, end);
      row[index] = source ? this.cell(match[source.capture], source.field, wanted[index]) : extras?.get(wanted[index]);
    }
    return row;
  }

  private cell(text: string | undefined, { shape, unit }: LogField, column: string): unknown {
    if (this.format.hasUrls && shape === 'request' && column === 'path') return text?.replace(/^\w+:\/\/[^/]*/, '');
    if (unit === undefined || text === undefined) return text;
    const time = plainNumber(text, 0, text.length, true);
    if (time === -1) return void this.counts.unanswered++;
    if (Number.isNaN(time)) return text;
    return unit === 'µs' && column !== this.unconverted ? time / 1000 : time;
  }
}
