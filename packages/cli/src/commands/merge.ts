import { mergeAll, show } from '@ogive/core';
import { type Series, seriesKey } from '@ogive/telemetry';
import { asFailure, Failure } from '../failure.js';
import { nameOf } from '../input/bytes.js';
import { inputPaths, openInput, type StoredSeries } from '../input/open.js';
import { checkOutput, SKETCH, writeOutput } from '../output/files.js';
import { registryBytes } from '../values/registry-bytes.js';

/** A plain sketch has no name, and goes under this one until a registry gives it another. */
const UNNAMED = 'value';

/** Series with the same name and tags merge. With one metric in each file and no tags, the result is a plain sketch. */
export async function merge(
  paths: string[],
  { column, output, force }: { column?: string; output: string; force?: boolean },
): Promise<void> {
  await checkOutput(output, SKETCH, paths, force);
  const merged = new Map<string, Series>();
  const add = ({ name = UNNAMED, tags = {}, sketch }: StoredSeries): void => {
    const key = seriesKey(name, tags);
    const known = merged.get(key);
    if (known) known.sketch.merge(sketch as never);
    else merged.set(key, { name, tags, sketch });
  };
  let isPlain = true;
  for (const path of inputPaths(paths)) {
    try {
      const series = await seriesIn(path, column);
      isPlain &&= series.length <= 1 && Object.keys(series[0]?.tags ?? {}).length === 0;
      for (const each of series) add({ ...each, name: each.name ?? merged.values().next().value?.name });
    } catch (error) {
      throw asFailure(error, nameOf(path));
    }
  }
  const sketches = Array.from(merged.values(), ({ sketch }) => sketch);
  if (!isPlain || sketches.length === 0) return writeOutput(output, registryBytes(merged.values()));
  await writeOutput(output, (sketches.length === 1 ? sketches[0] : mergeAll(sketches as never)).toBytes());
}

async function seriesIn(path: string, metric: string | undefined): Promise<readonly StoredSeries[]> {
  const input = await openInput(path, {});
  if (input.kind !== 'stored')
    throw new Failure('data', `${nameOf(path)}: it is not a stored sketch. Make one with "ogive sketch".`);
  const chosen = input.series.filter(
    ({ name }) => name === undefined || metric === undefined || name.toLowerCase() === metric.toLowerCase(),
  );
  if (chosen.length > 0 || input.series.length === 0) return chosen;
  const names = [...new Set(input.series.map(({ name }) => name))].slice(0, 50);
  throw new Failure(
    'usage',
    `${nameOf(path)}: it has the metrics ${names.map(show).join(', ')}. Choose one with --column.`,
  );
}
