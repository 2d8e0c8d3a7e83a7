import { type CKMS, checkChoice, checkOptions, type GK, OgiveError, parsed } from '@ogive/core';
import { readCount, readGoObject, readList, readNumber } from './fields.js';
import { importTuples, type Tuple } from './tuples.js';

/** An item of `stream.Samples()` in `beorn7/perks`, as Go's JSON has it. */
export interface PerksSample {
  /** The value. */
  Value: string | number;
  /** The number of values that the sample stands for. */
  Width: string | number;
  /** The uncertainty of the sample's rank. */
  Delta: string | number;
}

/**
 * The samples do not say what kind of stream they are from. Give its `targets` or its `bias` to get a
 * CKMS; with neither, the result is a GK. An epsilon that is left out is the least that the samples support.
 */
export interface FromPerksOptions {
  /** The rank error of a GK or a biased stream. By default, the least that the samples support. */
  readonly epsilon?: number | undefined;
  /** The end at which a biased stream is most accurate. */
  readonly bias?: 'low' | 'high' | undefined;
  /** The quantiles of a targeted stream, each with its rank error. */
  readonly targets?: readonly { readonly quantile: number; readonly epsilon?: number }[] | undefined;
}

/** The samples of a `beorn7/perks` stream, or their JSON text. They have no sum, and may have lost the minimum. */
export function fromPerksSamples(input: readonly PerksSample[] | string | null, options?: FromPerksOptions): GK | CKMS {
  const guarantee: FromPerksOptions = checkOptions('fromPerksSamples', options, ['targets', 'bias', 'epsilon']);
  if (guarantee.bias !== undefined) checkChoice('bias', guarantee.bias, ['low', 'high']);
  if (
    guarantee.targets !== undefined &&
    (!Array.isArray(guarantee.targets) || guarantee.bias || guarantee.epsilon !== undefined)
  ) {
    throw new OgiveError(
      'INVALID_OPTION',
      'targets must be an array of { quantile }, with no bias or epsilon beside it.',
    );
  }
  for (const target of guarantee.targets ?? []) checkOptions('A target', target ?? null, ['quantile', 'epsilon']);

  const json = parsed(input);
  const samples = readList('samples', json === null ? [] : json, (name, item): Tuple => {
    const { value, width, delta } = readGoObject(name, item);
    // Its merge can leave a delta below zero, which bounds nothing more than zero does.
    return {
      value: readNumber(`${name}.Value`, value),
      g: readCount(`${name}.Width`, width),
      delta: Math.max(0, Math.ceil(readNumber(`${name}.Delta`, delta))),
    };
  });
  // Until its first flush, a stream gives its buffer, in the order of insertion. Its `Merge` sorts too.
  samples.sort((a, b) => a.value - b.value);
  return importTuples(samples, guarantee, {});
}
