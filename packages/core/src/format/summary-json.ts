// Each kind's summary as JSON columns. Reading checks types and lengths; the engine checks the rest.
import { isFiniteNumber, isRecord } from '../checks.js';
import { COARSEST_SCALE, digestParts, digestWords, FINEST_SCALE, IMPORTED_WORDS } from '../digest-state.js';
import { corrupt, show } from '../errors.js';
import type { SketchKind } from '../options.js';
import { MAX_STATE_WORDS } from '../sketch-data.js';
import { columns, MOMENT_WORDS } from '../state.js';

export type SummaryJSON = Record<string, number | boolean | number[] | boolean[]>;

interface SummaryCodec {
  write(state: Float64Array): SummaryJSON | null;
  /** The summary's words. */
  read(summary: unknown): number[];
}

const digestCodec: SummaryCodec = {
  write(state) {
    const { integers, scale, means, signedWeights, imported } = digestParts(state);
    return {
      integers,
      ...(scale !== undefined && { scale, loose: Array.from(imported) }),
      means: Array.from(means),
      weights: Array.from(signedWeights, Math.abs),
      exact: Array.from(signedWeights, (weight) => weight > 0),
    };
  },
  read(summary) {
    const means = column(summary, 'means', isFiniteNumber);
    const weights = column(summary, 'weights', isPositive, means.length);
    const exact = column(summary, 'exact', isBoolean, means.length);
    const scale = field(summary, 'scale', isScaleOrAbsent);
    const loose = scale === undefined ? [] : column(summary, 'loose', isFiniteNumber);
    if (loose.length !== 0 && loose.length !== IMPORTED_WORDS) {
      throw corrupt(`summary.loose has ${loose.length} items, not 0 or ${IMPORTED_WORDS}`);
    }
    const signedWeights = weights.map((weight, row) => (exact[row] ? weight : -weight));
    return digestWords({
      integers: field(summary, 'integers', isBoolean),
      scale,
      means,
      signedWeights,
      imported: loose,
    });
  },
};

const rankCodec: SummaryCodec = {
  write(state) {
    const [values, lt, le] = columns(state, 3).map((words) => Array.from(words));
    return { samples: state[MOMENT_WORDS], values, lt, le };
  },
  read(summary) {
    const values = column(summary, 'values', isFiniteNumber);
    const lt = column(summary, 'lt', isFiniteNumber, values.length);
    const le = column(summary, 'le', isFiniteNumber, values.length);
    return [field(summary, 'samples', isFiniteNumber)].concat(values, lt, le);
  },
};

const SIDES = ['negative', 'positive'];

const histogramCodec: SummaryCodec = {
  write(state) {
    const [scale, zeroWeight, zeroThreshold, sourceError] = state.subarray(MOMENT_WORDS);
    const summary: SummaryJSON = { scale, zeroWeight, zeroThreshold, sourceError };
    let position = MOMENT_WORDS + 4;
    for (const side of SIDES) {
      const end = position + 2 + state[position + 1];
      summary[`${side}Offset`] = state[position];
      summary[`${side}Weights`] = Array.from(state.subarray(position + 2, end));
      position = end;
    }
    return summary;
  },
  read(summary) {
    const amounts = ['zeroWeight', 'zeroThreshold', 'sourceError'].map((name) => field(summary, name, isFiniteNumber));
    const sides = SIDES.flatMap((side) => {
      const weights = column(summary, `${side}Weights`, isFiniteNumber);
      return [field(summary, `${side}Offset`, isInteger), weights.length].concat(weights);
    });
    return [field(summary, 'scale', isInteger)].concat(amounts, sides);
  },
};

export const SUMMARY_JSON: Record<SketchKind, SummaryCodec> = {
  moments: {
    write: () => null,
    read(summary) {
      if (summary !== null) throw corrupt('summary is not null, though the kind has none');
      return [];
    },
  },
  tdigest: digestCodec,
  gk: rankCodec,
  ckms: rankCodec,
  'exponential-histogram': histogramCodec,
};

type TypeGuard<T> = (value: unknown) => value is T;

function isBoolean(value: unknown): value is boolean {
  return typeof value === 'boolean';
}

function isInteger(value: unknown): value is number {
  return Number.isInteger(value);
}

function isScaleOrAbsent(value: unknown): value is number | undefined {
  return value === undefined || (isInteger(value) && value >= COARSEST_SCALE && value <= FINEST_SCALE);
}

function isPositive(value: unknown): value is number {
  return isFiniteNumber(value) && value > 0;
}

function field<T>(summary: unknown, name: string, test: TypeGuard<T>): T {
  if (!isRecord(summary)) throw corrupt(`summary is ${show(summary)}, not an object`);
  const value = summary[name];
  if (!test(value)) throw corrupt(`summary.${name} cannot be ${show(value)}`);
  return value;
}

function column<T>(summary: unknown, name: string, test: TypeGuard<T>, length?: number): T[] {
  const items: unknown[] = field(summary, name, Array.isArray);
  if (items.length > MAX_STATE_WORDS) throw corrupt(`summary.${name} has more than ${MAX_STATE_WORDS} items`);
  if (length !== undefined && items.length !== length) {
    throw corrupt(`summary.${name} has ${items.length} items, not ${length}`);
  }
  const bad = items.findIndex((item) => !test(item));
  if (bad >= 0) throw corrupt(`summary.${name}[${bad}] cannot be ${show(items[bad])}`);
  return items as T[];
}
