import { InvalidArgumentError } from 'commander';
import type { Dataset } from '../dataset.js';
import { Failure } from '../failure.js';
import {
  boundsOf,
  columnInWords,
  columnOf,
  ESTIMATE_MARK,
  marked,
  type PercentileOptions,
  percentilesOf,
  readValues,
  shareOf,
} from '../figures.js';
import { nameOf } from '../input/bytes.js';
import { measureIn, valueOfMeasure } from '../input/units.js';
import { inZone } from '../input/zones.js';
import { checkOutput, REPORT, writeOutput } from '../output/files.js';
import { htmlReport } from '../output/html-report.js';
import { print, printJSON, printJSONList, shown, table } from '../output/terminal.js';
import { textHistogram } from '../output/text-histogram.js';
import type { Distribution } from '../values/distribution.js';
import { MAX_EXACT } from '../values/groups.js';

export interface SummaryOptions extends PercentileOptions {
  readonly html?: string;
  readonly force?: boolean;
  readonly bounds?: boolean;
  readonly sort?: string;
  readonly top?: number;
}

const SORTABLE = ['count', 'sum', 'mean', 'stddev', 'min', 'max'] as const;
const MAX_BOXES = 100;

export function parseSort(text: string): string {
  const key = text.toLowerCase();
  if ([...SORTABLE, 'name'].includes(key) || (/^p\d+(\.\d+)?$/.test(key) && Number(key.slice(1)) <= 100)) return key;
  throw new InvalidArgumentError(`It must be name, ${SORTABLE.join(', ')}, or a percentile such as p99.`);
}

export function parseInterval(text: string): number {
  const measure = measureIn(text.trim());
  const length = measure?.unit === 'ms' ? valueOfMeasure(measure, Number) : Number.NaN;
  if (Number.isSafeInteger(length) && length > 0) return length;
  throw new InvalidArgumentError('It must be a length of time, such as 10s, 1m or 1h.');
}

/** The highest first, or by name. */
function chosen(dataset: Dataset, groups: readonly number[], options: SummaryOptions): readonly number[] {
  const { top, sort = top === undefined ? 'name' : 'count', interpolate = false } = options;
  if (sort === 'name') return groups.slice(0, top);
  const keyOf = (values: Distribution): number =>
    sort.startsWith('p')
      ? values.quantile(shareOf(Number(sort.slice(1))), { interpolate })
      : values[sort as (typeof SORTABLE)[number]];
  const keys = new Float64Array(dataset.names.length);
  for (const group of groups) keys[group] = keyOf(dataset.groups.union([group]));
  return [...groups].sort((a, b) => keys[b] - keys[a]).slice(0, top);
}

function figuresOf(dataset: Dataset, values: Distribution, options: SummaryOptions) {
  const { count, sum, mean, stddev, min, max } = values;
  return {
    ...{ count, sum, mean, stddev, min: dataset.groups.bottomOf?.(min) ?? min, max },
    percentiles: percentilesOf(values, options),
    exact: dataset.isExact,
    bounds: boundsOf(dataset, values, options),
    unit: dataset.unitName,
    column: columnOf(dataset),
  };
}

/** The row of some values, and with `--bounds` those of their bounds. */
function rowsOf(label: string, figures: ReturnType<typeof figuresOf>, options: SummaryOptions): string[][] {
  const { count, mean, stddev, min, max, percentiles, bounds } = figures;
  const answers = Object.entries(percentiles).map(([name, value]) => marked(value, bounds?.[name]));
  const limits = options.bounds && bounds ? ['  at least', '  at most'] : [];
  return [
    [label, ...[count, mean, stddev, min].map((figure) => shown(figure)), ...answers, shown(max)],
    ...limits.map((title, end) => [
      title,
      '',
      '',
      '',
      '',
      ...Object.values(bounds ?? {}).map((pair) => shown(pair[end])),
      '',
    ]),
  ];
}

export async function summary(paths: string[], options: SummaryOptions): Promise<void> {
  const { every, html } = options;
  if (options.time !== undefined && every === undefined)
    throw new Failure('usage', '--time needs --every, such as --every 1m.');
  if (html !== undefined) await checkOutput(html, REPORT, paths, options.force);
  const [dataset, groups] = await readValues(paths, options);
  const { by, column = 'values', names, times, counts } = dataset;
  const isGrouped = by !== undefined || every !== undefined;
  const listed = isGrouped ? chosen(dataset, groups, options) : [];
  const figuresAt = (group: number) => figuresOf(dataset, dataset.groups.union([group]), options);
  const timeOf = (group: number): string | undefined =>
    every === undefined ? undefined : new Date(times[group]).toISOString();
  const labelOf = (group: number): string =>
    [
      every && inZone(times[group], options.zone).replace(every % 1000 ? '' : '.000', ''),
      by === undefined ? '' : names[group] || '(none)',
    ]
      .filter(Boolean)
      .join(' ');

  const all = options.json && isGrouped && html === undefined ? undefined : dataset.groups.union(groups);
  const inUnit = dataset.unitName ? ` (${dataset.unitName})` : '';
  let hasMarks = false;
  function* rows(whole: Distribution): Iterable<string[]> {
    const corner = [every === undefined ? '' : 'time', by].filter(Boolean).join(', ');
    yield [corner, 'count', 'mean', 'stddev', 'min', ...options.percentiles.map((percent) => `p${percent}`), 'max'];
    for (const group of [...listed, undefined]) {
      const label = group === undefined ? `${isGrouped ? '(all)' : column}${inUnit}` : labelOf(group);
      const own = rowsOf(label, group === undefined ? figuresOf(dataset, whole, options) : figuresAt(group), options);
      hasMarks ||= own[0].slice(1).some((cell) => cell.startsWith(ESTIMATE_MARK));
      yield* own;
    }
  }
  const footnotes = (): string[] => [
    ...(isGrouped && listed.length < groups.length
      ? [`${listed.length} of ${groups.length} groups are shown, and (all) has them all.`]
      : []),
    ...(hasMarks
      ? [
          `${ESTIMATE_MARK} marks an estimate${options.bounds ? '' : ', whose limits --bounds shows'}. Up to ${MAX_EXACT} plain values are exact.`,
        ]
      : []),
    // Otherwise the one row has the column's name.
    ...(isGrouped || dataset.column !== columnOf(dataset) ? columnInWords(columnOf(dataset)) : []),
  ];

  if (all && html !== undefined) {
    const together = <Key>(keyOf: (group: number) => Key, some: readonly number[]): [Key, number[]][] => {
      const byKey = new Map<Key, number[]>();
      for (const group of some) if (!byKey.get(keyOf(group))?.push(group)) byKey.set(keyOf(group), [group]);
      return [...byKey];
    };
    // A box has all intervals of its group, whichever of them are listed.
    const boxed = new Set(
      [...new Set(by === undefined ? [] : listed.map((group) => names[group]))].slice(0, MAX_BOXES),
    );
    const members = new Map(
      together(
        (group) => names[group],
        groups.filter((group) => boxed.has(names[group])),
      ),
    );
    const report = {
      title: `${column}${inUnit}${by === undefined ? '' : ` by ${by}`}`,
      table: [...rows(all)],
      remarks: [`From ${paths.map(nameOf).join(', ') || nameOf('-')}.`, ...dataset.remarks(), ...footnotes()],
      all,
      resolution: dataset.groups.step(),
      boxes: [
        ...Array.from(
          boxed,
          (name) => [name || '(none)', dataset.groups.union(members.get(name) ?? []).boxplot()] as const,
        ),
        [by === undefined ? column : '(all)', all.boxplot()] as const,
      ],
      timeSeries:
        every === undefined
          ? undefined
          : {
              every,
              zone: options.zone,
              percentiles: options.percentiles,
              intervals: together((group) => times[group], groups),
              valuesOf: (members: readonly number[]) => dataset.groups.union(members),
            },
    };
    await writeOutput(html, htmlReport(report));
    if (html === '-') return;
  }
  if (options.json && isGrouped) {
    printJSONList(listed, (group) => ({
      time: timeOf(group),
      group: by === undefined ? undefined : names[group],
      ...figuresAt(group),
    }));
  } else if (all && options.json) {
    const unmatched = options.pattern && counts.unmatched;
    printJSON({ ...figuresOf(dataset, all, options), missing: counts.missing, invalid: counts.invalid, unmatched });
  } else if (all) {
    print(table(rows(all)));
    print([...footnotes(), '', ...textHistogram(all, dataset.groups.step())]);
  }
}
