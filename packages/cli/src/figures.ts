// What `summary` and `compare` both say of some values.
import { Dataset, type DatasetOptions } from './dataset.js';
import { Failure } from './failure.js';
import { nameOf } from './input/bytes.js';
import type { UnitWitness } from './input/numbers.js';
import { note, printable, shown } from './output/terminal.js';
import type { Distribution } from './values/distribution.js';

export interface PercentileOptions extends DatasetOptions {
  readonly percentiles: readonly number[];
  readonly interpolate?: boolean;
  readonly json?: boolean;
}

export type FigureBounds = [low: number, high: number];

export const ESTIMATE_MARK = '~';

/** Moving the point in the text is exact, where dividing 99.9 by 100 is not. */
export const shareOf = (percent: number): number => Number(`${percent.toFixed(12)}e-2`);

/** By names such as `p99.9`. */
export function percentilesOf(
  values: Distribution,
  { percentiles, interpolate = false }: PercentileOptions,
): Record<string, number> {
  const answers = values.quantiles(percentiles.map(shareOf), { interpolate });
  return Object.fromEntries(percentiles.map((percent, index) => [`p${percent}`, answers[index]]));
}

/** Where each percentile certainly lies. Nothing if the figures are exact. */
export function boundsOf(
  dataset: Dataset,
  values: Distribution,
  options: PercentileOptions,
): Record<string, FigureBounds> | undefined {
  if (dataset.isExact) return undefined;
  const { count } = values;
  const pairs = options.percentiles.map((percent): [string, FigureBounds] => {
    const q = shareOf(percent);
    // An interpolation lies between the values of two ranks.
    const position = q * Math.max(count - 1, 0);
    const shares = options.interpolate
      ? [Math.floor(position), Math.ceil(position)].map((rank) => Math.min((rank + 1) / count, 1))
      : [q];
    const ranges = shares.map((share) => values.quantileBounds(share));
    const [[low], [, high]] = [ranges[0], ranges[ranges.length - 1]];
    return [`p${percent}`, [dataset.groups.bottomOf && low >= 0 ? dataset.groups.bottomOf(low) : low, high]];
  });
  return Object.fromEntries(pairs);
}

/** A figure as text, marked unless its bounds show that it is right. */
export function marked(value: number, bounds: FigureBounds | undefined): string {
  return (bounds && bounds[0] < bounds[1] ? ESTIMATE_MARK : '') + shown(value);
}

/** The values of `paths`, and their groups that have any, of which there must be some. */
export async function readValues(
  paths: readonly string[],
  options: DatasetOptions,
  unit?: UnitWitness,
): Promise<[Dataset, number[]]> {
  const dataset = await Dataset.read(paths, options, 'show', unit);
  const groups = dataset.inOrder().filter((group) => dataset.groups.hasValues(group));
  if (groups.length === 0) {
    const { filtered } = dataset.counts;
    const cause = filtered > 0 ? ` that pass --where, which left out ${filtered} rows` : '';
    throw new Failure('data', `${paths.map(nameOf).join(', ') || nameOf('-')}: there are no values${cause}.`);
  }
  const estimated = new Set(
    dataset.groups.isExact ? [] : groups.flatMap((group) => dataset.groups.union([group]).estimated),
  );
  if (estimated.size > 0) {
    note(`These are estimates, as some of the data was imported without them: ${[...estimated].join(', ')}.`);
  }
  if (dataset.groups.bottomOf)
    note('A log has buckets and not values. As in HdrHistogram, a percentile is the top of its bucket.');
  return [dataset, groups];
}

/** The columns that `datasets` were read from, as `--json` names them. */
export function columnOf(...datasets: readonly Dataset[]): string | undefined {
  return [...new Set(datasets.flatMap(({ columnsRead }) => [...columnsRead]))].join(', ') || undefined;
}

export function columnInWords(column: string | undefined): string[] {
  return column === undefined ? [] : [`The values are from the column ${printable(column)}.`];
}
