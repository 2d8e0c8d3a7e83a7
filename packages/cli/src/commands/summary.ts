import type { AnyQuantileSketch } from '@ogive/core';
import { Dataset, type DatasetOptions } from '../dataset.js';
import { Failure } from '../failure.js';
import { nameOf } from '../input/bytes.js';
import { htmlReport } from '../output/html-report.js';
import { note, print, printJSON, shown, table, writeOutput } from '../output/terminal.js';
import { textHistogram } from '../output/text-histogram.js';

export interface PercentileOptions extends DatasetOptions {
  readonly percentiles: readonly number[];
  readonly interpolate?: boolean;
  readonly json?: boolean;
}

/** By names such as `p99.9`. */
export function percentilesOf(
  sketch: AnyQuantileSketch,
  { percentiles, interpolate = false }: PercentileOptions,
): Record<string, number> {
  // Moving the point in the text is exact, where dividing 99.9 by 100 is not.
  const answers = sketch.quantiles(
    percentiles.map((percent) => Number(`${percent.toFixed(12)}e-2`)),
    { interpolate },
  );
  return Object.fromEntries(percentiles.map((percent, index) => [`p${percent}`, answers[index]]));
}

/** The values of `paths`, of which there must be some. */
export async function readValues(
  paths: readonly string[],
  options: DatasetOptions,
): Promise<[Dataset, AnyQuantileSketch]> {
  const dataset = await Dataset.read(paths, options);
  const all = dataset.all();
  if (all.count === 0) {
    throw new Failure('data', `${paths.map(nameOf).join(', ') || nameOf('-')}: there are no values.`);
  }
  if (all.estimated.length > 0) {
    note(`These are estimates, as some of the data was imported without them: ${all.estimated.join(', ')}.`);
  }
  return [dataset, all];
}

export async function summary(paths: string[], options: PercentileOptions & { html?: string }): Promise<void> {
  const [dataset, all] = await readValues(paths, options);
  const { by, column = 'values', missing, invalid } = dataset;
  const groups = by === undefined ? [] : dataset.sorted().filter(([, sketch]) => sketch.count > 0);
  const labelled = [
    ...groups.map(([name, sketch]) => [name || '(none)', sketch] as const),
    [by === undefined ? column : '(all)', all] as const,
  ];

  const figuresOf = (sketch: AnyQuantileSketch) => {
    const { count, sum, mean, stddev, min, max } = sketch;
    return { count, sum, mean, stddev, min, max, percentiles: percentilesOf(sketch, options) };
  };
  const rows = labelled.map(([name, sketch]) => {
    const { count, mean, stddev, min, max, percentiles } = figuresOf(sketch);
    return [name, ...[count, mean, stddev, min, ...Object.values(percentiles), max].map((figure) => shown(figure))];
  });
  const header = [by ?? '', 'count', 'mean', 'stddev', 'min', ...Object.keys(percentilesOf(all, options)), 'max'];

  if (options.html !== undefined) {
    const remarks = [`From ${paths.map(nameOf).join(', ') || nameOf('-')}.`, ...dataset.remarks()];
    const title = by === undefined ? column : `${column} by ${by}`;
    await writeOutput(options.html, htmlReport({ title, remarks, table: [header, ...rows], all, groups: labelled }));
    if (options.html === '-') return;
  }
  if (!options.json) {
    print([...table([header, ...rows]), '', ...textHistogram(all)]);
  } else {
    printJSON(
      by === undefined
        ? { ...figuresOf(all), missing, invalid }
        : groups.map(([group, sketch]) => ({ group, ...figuresOf(sketch) })),
    );
  }
}
