// From a table's rows to values, with their weights, groups and times.
import { show } from '@ogive/core';
import { BadRow } from './failure.js';
import { type Condition, testFor, textOfCell } from './input/conditions.js';
import { NumberReader, type Row, type UnitWitness, unitOf } from './input/numbers.js';
import {
  findColumn,
  type InputOptions,
  noSuchColumn,
  onlyNumericColumn,
  type Refuse,
  type Table,
} from './input/table.js';
import { type DateOrder, TimeReader } from './input/times.js';
import { note } from './output/terminal.js';

export interface SelectionOptions extends InputOptions {
  readonly where?: readonly Condition[];
  readonly time?: string;
  /** In milliseconds. */
  readonly every?: number;
  readonly dateOrder?: DateOrder;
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
  const { every, where = [] } = options;
  const flags = new Map<string, string>();
  const find = (flag: string, name: string | undefined): string | undefined => {
    const found = name === undefined ? undefined : findColumn(table, flag, name);
    if (found !== undefined && !table.sample.has(found)) flags.set(found, flag);
    return found;
  };
  const [weight, by] = [find('--weight', options.weight), find('--by', options.by)];
  const time = find('--time', every === undefined ? undefined : (options.time ?? 'time'));
  const tested = where.map((condition) => find('--where', condition.column) as string);
  const column = find('--column', options.column) ?? onlyNumericColumn(table, [weight, by, time]);
  const metric = (table.bottomOf ? ['tag'] : METRIC_COLUMNS).find(
    (name) => table.sample.has(name) && ![column, by, ...tested].includes(name),
  );

  const wanted = [column];
  const placeOf = (name: string | undefined): number => (name === undefined ? -1 : wanted.push(name) - 1);
  const [weightAt, byAt, timeAt, metricAt] = [weight, by, time, metric].map(placeOf);
  const timesIn = (name: string): TimeReader => new TimeReader(table.name, options.dateOrder, table.sample.get(name));
  const decimal = options.decimal ?? (table.delimiter === ';' ? 'comma' : 'point');
  const tests = where.map((condition, index) => ({
    at: placeOf(tested[index]),
    passes: testFor(condition, decimal, timesIn(tested[index])),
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
      sink.add(value, amount, byAt < 0 ? '' : textOfCell(row[byAt]), every && Math.floor(moment / every) * every);
    } else if (amount < 0) {
      throw new BadRow(`the weight ${amount} is negative`);
    }
  };
  const units = [sink.unit ?? (options.skipInvalid ? usualUnit(table.sample.get(column)) : undefined), NO_UNIT];
  const numbers = new NumberReader(
    table,
    weightAt < 0 ? 1 : 2,
    options.decimal,
    { take: add, refuse: sink.refuse },
    units,
  );
  const isWanted = (row: Row, line: number): boolean => {
    try {
      if (tests.every(({ at, passes }) => passes(row[at], line))) return true;
      sink.count('filtered');
    } catch (error) {
      if (!(error instanceof BadRow)) throw error;
      sink.refuse(error.message, line);
    }
    return false;
  };
  await table.read(wanted, {
    take(row, line) {
      if (flags.size > 0)
        for (const [index, name] of wanted.entries()) if (row[index] !== undefined) flags.delete(name);
      if (tests.length === 0 || isWanted(row, line)) numbers.push(row, line);
    },
    refuse: sink.refuse,
    pass: () => sink.count('unmatched'),
    hasDecimalPoint: () => numbers.decimal === 'point',
  });
  numbers.finish();
  for (const [name, flag] of flags) throw noSuchColumn(table, flag, name);
  [sink.unit] = units;
  if (metrics.size > 1) {
    const named = [...metrics].map(show).join(', ') + (metrics.size === NAMED_METRICS ? ' and perhaps more' : '');
    note(
      `${table.name}: the values of several metrics are mixed: ${named}. Give --by ${metric}, or --where ${metric}=NAME.`,
    );
  }
  return { column, by };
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
