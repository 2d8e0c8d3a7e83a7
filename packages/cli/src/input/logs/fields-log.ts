// Logs that name their own columns: W3C's extended format, as IIS and CloudFront write it, and Zeek's.
import { show } from '@ogive/core';
import { Failure } from '../../failure.js';
import { sampleOf, type Table } from '../table.js';
import { forEachLine, linesOf } from '../text.js';

const FIELDS = /^#(?:Fields: *|fields\t)(.*)$/m;
/** Zeek writes its separator with escapes, as in `\x09`. */
const SEPARATOR = /^#separator (.+)$/m;

export function isFieldsLog(sample: string): boolean {
  return FIELDS.test(sample) || (SEPARATOR.test(sample) && /^#fields/m.test(sample));
}

/** The columns can change in mid-file, as when a server is set to log more. */
class FieldRows {
  columns: string[] = [];
  readonly everyColumn = new Set<string>();

  /** The columns that Zeek says are lengths of time. */
  readonly intervals = new Set<string>();
  private separator: string | undefined;
  /** The cells that stand for no value. */
  private readonly blanks = { unset_field: '-', empty_field: '(empty)' };

  /** Nothing for a directive or a blank line. */
  cellsIn(line: string): string[] | undefined {
    if (line.startsWith('#')) return void this.obey(line);
    if (line.trim() === '') return undefined;
    if (this.separator || line.includes('\t')) return line.split(this.separator ?? '\t');
    const quoted =
      line.includes('"') && Array.from(line.matchAll(/"((?:""|[^"])*)"|\S+/g), ([whole, inner]) => inner ?? whole);
    // IIS does not quote, so a quote there is the visitor's own.
    return quoted && quoted.length === this.columns.length ? quoted : line.trim().split(/ +/);
  }

  private obey(line: string): void {
    const escaped = SEPARATOR.exec(line)?.[1].trim();
    if (escaped)
      this.separator = escaped.replace(/\\x([\da-f]{2})/gi, (_, code) =>
        String.fromCharCode(Number.parseInt(code, 16)),
      );
    const [directive, ...values] = line
      .slice(1)
      .split(this.separator ?? '\t')
      .map((each) => each.trim());
    const names = directive === 'fields' ? values : FIELDS.exec(line)?.[1].trim().split(/\s+/);
    this.columns = names ?? this.columns;
    for (const column of names ?? []) this.everyColumn.add(column);
    if (directive === 'unset_field' || directive === 'empty_field') this.blanks[directive] = values[0];
    if (directive === 'types')
      for (const [index, type] of values.entries()) if (type === 'interval') this.intervals.add(this.columns[index]);
  }

  /** W3C has the date apart from the time, and both in UTC. */
  cell(cells: readonly string[], column: string): string | undefined {
    const cell = cells[this.columns.indexOf(column)]?.trim();
    const date = column === 'time' ? cells[this.columns.indexOf('date')] : undefined;
    if (cell === this.blanks.unset_field) return '-';
    return cell === this.blanks.empty_field ? '' : date && cell ? `${date}T${cell}Z` : cell;
  }
}

export function fieldsLogTable(name: string, sample: string, text: AsyncIterable<string>): Table {
  if (!isFieldsLog(sample)) throw new Failure('data', `${name}: it has no #Fields line.`);
  const start = new FieldRows();
  const lines = linesOf(sample);
  for (const line of lines) start.cellsIn(line);
  const columns = [...start.everyColumn];
  const rows = lines.flatMap((line) => {
    const cells = start.cellsIn(line);
    return cells ? [columns.map((column) => start.cell(cells, column))] : [];
  });
  const units = new Map(Array.from(start.intervals, (column) => [column, 's']));
  // The standard says seconds, but its writers differ.
  if (/^#Software:\sMicrosoft\s(Internet\sInformation|HTTP)/m.test(sample)) units.set('time-taken', 'ms');
  else if (columns.includes('x-edge-location'))
    for (const column of ['time-taken', 'time-to-first-byte']) units.set(column, 's');
  return {
    name,
    sample: sampleOf(columns, rows),
    isOpenEnded: false,
    aliases: new Map(columns.includes('ts') ? [['time', 'ts']] : []),
    units,
    candidates: columns.filter((column) => column === 'time-taken'),
    defaults: { decimal: 'point' },
    read(wanted, { take, refuse }) {
      const all = new FieldRows();
      return forEachLine(text, (line, number) => {
        const [cells, { length }] = [all.cellsIn(line), all.columns];
        if (cells?.length === length)
          take(
            wanted.map((column) => all.cell(cells, column)),
            number,
          );
        else if (cells) refuse(`${show(line)} has ${cells.length} cells, not ${length}`, number);
      });
    },
  };
}
