// From a table's rows to values, with their weights, groups and times.
import { show } from '@ogive/core';
import { BadRow, Failure } from './failure.js';
import { hasOnlyM, meaningOf } from './input/columns.js';
import { type Condition, testFor, textOfCell } from './input/conditions.js';
import { defaultColumn } from './input/default-column.js';
import { type Decimal, NumberReader, type Row, type UnitWitness, unitOf } from './input/numbers.js';
import { findColumn, type InputOptions, noSuchColumn, type Refuse, type Table } from './input/table.js';
import { type TimeOptions, TimeReader } from './input/times.js';
import { startOfInterval } from './input/zones.js';
import { note } from './output/terminal.js';

export interface SelectionOptions extends InputOptions, TimeOptions {
  readonly where?: readonly Condition[];
  readonly time?: string;
  /** Whether a `--fail-if` rule rests on the values. */
  readonly isForGate?: boolean;
}

export interface ValueSink {
  /** What the values are in, once that is known. */
  unit: UnitWitness | undefined;
  /** `time` is the start of an interval. */
  add(value: number, weight: number, group: string, time: number | undefined): void;
  count(what: 'missing' | 'unmatched' | 'filtered'): void;
  refuse: Refuse;
}

/** Columns that say which of several things a row measures: k6's, Prometheus's and HdrHistogram's. */
const METRIC_COLUMNS = ['metric', 'metric_name', '__name__'];
const NAMED_METRICS = 6;
const NO_UNIT: UnitWitness = { unit: '', cell: undefined, place: 'a weight' };

/** Gives the columns that it used. */
export async function readTable(
  table: Table,
  given: SelectionOptions,
  sink: ValueSink,
): Promise<{ column: string; by?: string }> {
  const options = { ...table.defaults, ...given };
  const { every, zone, where = [] } = options;
  const flags = new Map<string, string>();
  const find = (flag: string, name: string | undefined): string | undefined => {
    const found = name === undefined ? undefined : findColumn(table, flag, name);
    if (found !== undefined && !table.sample.has(found)) flags.set(found, flag);
    return found;
  };
  const [weight, by] = [find('--weight', options.weight), find('--by', options.by)];
  const time = find('--time', every === undefined ? undefined : (options.time ?? 'time'));
  const tested = where.map((condition) => find('--where', condition.column) as string);
  const column =
    find('--column', options.column) ?? defaultColumn(table, [weight, by, time], options.isForGate ?? false);
  const metric = (table.bottomOf ? ['tag'] : METRIC_COLUMNS).find(
    (name) => table.sample.has(name) && ![column, by, ...tested].includes(name),
  );

  const wanted = [column];
  const placeOf = (name: string | undefined): number => (name === undefined ? -1 : wanted.push(name) - 1);
  const [weightAt, byAt, timeAt, metricAt] = [weight, by, time, metric].map(placeOf);
  const timesIn = (name: string): TimeReader => new TimeReader(table.name, options, table.sample.get(name));
  const { declared, bare } = meaningOf(table, column, options.unit);
  checkDeclared(table, declared, sink.unit);
  const tests = where.map((condition, index) => ({
    at: placeOf(tested[index]),
    passes: testFor(
      condition,
      timesIn(tested[index]),
      meaningOf(table, tested[index], tested[index] === column ? options.unit : undefined),
    ),
  }));
  const times = time === undefined ? undefined : timesIn(time);
  const metrics = new Set<string>();

  const add = (row: Row, line: number): void => {
    const [value, amount] = [row[0] as number | undefined, weightAt < 0 ? 1 : (row[weightAt] as number | undefined)];
    const moment = times ? times.read(row[timeAt], line) : 0;
    if (value === undefined || amount === undefined || moment === undefined) {
      sink.count('missing');
    } else if (amount > 0) {
      if (metricAt >= 0 && metrics.size < NAMED_METRICS) metrics.add(textOfCell(row[metricAt]));
      sink.add(value, amount, byAt < 0 ? '' : textOfCell(row[byAt]), every && startOfInterval(moment, every, zone));
    } else if (amount < 0) {
      throw new BadRow(`the weight ${amount} is negative`);
    }
  };
  const units = [
    sink.unit ??
      (options.skipInvalid
        ? usualUnit(table.sample.get(column)?.map((cell) => (bare ? bare(cell) : cell)))
        : undefined),
    NO_UNIT,
  ];
  const numbers: NumberReader = new NumberReader(
    table,
    weightAt < 0 ? 1 : 2,
    options.decimal,
    { take: add, refuse: sink.refuse, keeps: (row, line) => isWanted(row, line, numbers.decimal ?? 'point') },
    units,
  );
  const isWanted = (row: Row, line: number, decimal: Decimal): boolean => {
    try {
      if (tests.every(({ at, passes }) => passes(row[at], line, decimal))) return true;
      sink.count('filtered');
    } catch (error) {
      if (!(error instanceof BadRow)) throw error;
      sink.refuse(error.message, line);
    }
    return false;
  };
  /** The cell on whose convention it depends whether a row passes, while that is not known. */
  const ambiguousCellIn = (row: Row, line: number): string | undefined => {
    for (const { at, passes } of tests) {
      const cell = row[at];
      if (typeof cell !== 'string' || !/[.,]\d/.test(cell)) continue;
      if (wanted[at] === column) numbers.witness(cell, line);
      try {
        if (numbers.decimal === undefined && passes(cell, line, 'point') !== passes(cell, line, 'comma'))
          return cell.trim();
      } catch {
        // The same error is reported later, when the row is tested.
      }
    }
    return undefined;
  };
  await table.read(wanted, {
    take(row, line) {
      if (flags.size > 0)
        for (const [index, name] of wanted.entries()) if (row[index] !== undefined) flags.delete(name);
      if (bare) row[0] = bare(row[0]);
      const ambiguous = tests.length > 0 && numbers.decimal === undefined ? ambiguousCellIn(row, line) : undefined;
      if (tests.length === 0 || ambiguous !== undefined || isWanted(row, line, numbers.decimal ?? 'point'))
        numbers.push(row, line, ambiguous);
    },
    refuse: sink.refuse,
    pass: () => sink.count('unmatched'),
    hasDecimalPoint: () => numbers.decimal === 'point',
  });
  numbers.finish();
  for (const [name, flag] of flags) throw noSuchColumn(table, flag, name);
  sink.unit = units[0] && { ...units[0], declared: units[0].declared ?? declared };
  if (given.column === undefined || hasOnlyM(table, column))
    tellColumn(table, column, sink.unit, given.column === undefined);
  const assumption = options.unit === undefined ? table.assumptions?.get(column) : undefined;
  if (assumption) note(`${table.name}: ${assumption}.`);
  if (metrics.size > 1) {
    const named = [...metrics].map(show).join(', ') + (metrics.size === NAMED_METRICS ? ' and perhaps more' : '');
    note(
      `${table.name}: the values of several metrics are mixed: ${named}. Give --by ${metric}, or --where ${metric}=NAME.`,
    );
  }
  return { column, by };
}

function checkDeclared({ name }: Table, declared: string | undefined, before: UnitWitness | undefined): void {
  if (!declared || !before?.declared || declared === before.declared) return;
  throw new Failure(
    'data',
    `${name}: its values are in ${declared}, but those at ${before.place} are in ${before.declared}.`,
  );
}

/** A list of numbers has only the one column, and nothing to say of it but its unit. */
function tellColumn(table: Table, column: string, witness: UnitWitness | undefined, isChosenHere: boolean): void {
  const unit = witness?.unit || witness?.declared;
  const minutes =
    unit === 'ms' && witness?.unit && hasOnlyM(table, column)
      ? ', taking m for minutes unless --unit names another'
      : '';
  if (!minutes && (!isChosenHere || (!unit && table.sample.size === 1 && column === '1'))) return;
  const inUnit = unit
    ? `in ${unit === 's' ? 'seconds (s)' : unit}`
    : /^bytes(_sent)?$/.test(column)
      ? 'in bytes'
      : 'with no unit';
  note(
    `${table.name}: read the column ${show(column)}, ${inUnit}${minutes}.${table.advice && isChosenHere ? ` ${table.advice}.` : ''}`,
  );
}

/** Where bad rows are passed over, the first row must not decide which the bad ones are. */
function usualUnit(cells: readonly unknown[] = []): UnitWitness | undefined {
  const units = cells.map((cell) => (Number(cell) === 0 ? undefined : unitOf(cell)));
  const countOf = (unit: string): number => units.filter((each) => each === unit).length;
  const [unit] = [...new Set(units)]
    .filter((each) => each !== undefined)
    .sort((a, b) => countOf(b) - countOf(a) || a.length - b.length);
  return unit === undefined ? undefined : { unit, cell: cells[units.indexOf(unit)], place: 'the start of the file' };
}
