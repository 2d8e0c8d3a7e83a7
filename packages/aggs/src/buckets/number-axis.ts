import { errorOf, show } from '@ogive/core';
import { NUMBER } from '../fields/kinds.js';
import { sourceOf } from '../fields/source.js';
import type { Params } from '../params.js';
import { labelsOf } from '../printing/labels.js';
import { type AxisBounds, type BucketAxis, boundsOf } from './histogram.js';

/** A place is the count of intervals from the offset. */
export function numberAxis(params: Params): BucketAxis {
  const field = sourceOf(params, NUMBER);
  const labels = labelsOf(params, field.column);
  const interval = params.number('interval', Number.MIN_VALUE, Number.MAX_VALUE);
  const offset = params.number('offset', -Number.MAX_VALUE, Number.MAX_VALUE, 0);
  const [extended, [min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY]] = boundsOf(
    params,
    (name, given) => {
      const bound = NUMBER.parse(given);
      if (typeof bound === 'number') return bound;
      throw params.error(name, `must be a finite number, but is ${show(given)}`);
    },
  );
  const stepOf = (value: number): number => Math.floor((value - offset) / interval) + 0;
  const checked = (step: number, value: number): number => {
    if (Number.isSafeInteger(step)) return step;
    throw errorOf('LIMIT_EXCEEDED', `${params.path}: ${value} is more than 2^53 intervals from the offset`);
  };
  return {
    field,
    extent: extended.map((bound) => (bound === undefined ? bound : checked(stepOf(bound), bound))) as AxisBounds,
    placeOf(value) {
      const step = stepOf(value);
      // The servers leave the offset out here.
      return step * interval >= min && step * interval <= max ? checked(step, value) : undefined;
    },
    after: (step) => step + 1,
    restore: (step) => step,
    head(step) {
      const key = step * interval + offset;
      const print = labels();
      return print ? { key_as_string: String(print(key)), key } : { key };
    },
  };
}
