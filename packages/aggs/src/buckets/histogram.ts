import type { Field } from '../fields/field.js';
import type { Term } from '../fields/terms.js';
import type { AggregationGroup } from '../group.js';
import type { Params } from '../params.js';
import { javaDouble } from '../printing/numbers.js';
import { MAX_BUCKETS, type Tally } from '../tally.js';
import { BucketAgg, type BucketStates } from './bucket-agg.js';
import { type Keyed, orderOf } from './ordering.js';

export type AxisBounds = [min: number | undefined, max: number | undefined];

/** How a histogram cuts its axis. A bucket is known by its place, an integer that rises with the values. */
export interface BucketAxis {
  readonly field: Field<number>;
  /** The places of `extended_bounds`. */
  readonly extent: AxisBounds;
  /** Nothing for a value beyond the hard bounds. */
  placeOf(value: number): number | undefined;
  after(place: number): number;
  /** The place that a stored key stands for; nothing if it is none. */
  restore(key: number, version: number): number | undefined;
  head(place: number): { key_as_string?: string; key: number };
}

/** `extended_bounds` and `hard_bounds`, which must hold them. */
export function boundsOf(
  params: Params,
  parse: (name: string, given: unknown) => number,
): [extended: AxisBounds, hard: AxisBounds] {
  const [extended, hard] = ['extended_bounds', 'hard_bounds'].map((name): AxisBounds => {
    const { given } = params.nested(name, ['min', 'max']);
    const [min, max] = ['min', 'max'].map((end) =>
      (given[end] ?? null) === null ? undefined : parse(`${name}.${end}`, given[end]),
    );
    if (name === 'hard_bounds' && Number(min) > Number(max)) throw params.error(name, 'has a min above its max');
    return Number(min) > Number(max) ? [max, min] : [min, max];
  });
  if (Number(extended[0]) < Number(hard[0]) || Number(extended[1]) > Number(hard[1])) {
    throw params.error('extended_bounds', 'must be inside hard_bounds');
  }
  return [extended, hard];
}

/** The `histogram` and `date_histogram` aggregations. */
export class Histogram extends BucketAgg {
  private readonly minCount: number;
  private readonly keyed: boolean;
  private readonly sorted: (entries: Keyed[]) => Keyed[];

  constructor(
    params: Params,
    children: AggregationGroup,
    private readonly axis: BucketAxis,
  ) {
    super(params, children);
    this.minCount = params.integer('min_doc_count', 0, Number.MAX_SAFE_INTEGER, 0);
    this.keyed = params.flag('keyed', false);
    this.sorted = orderOf(params, { _key: 'asc' }, children);
  }

  protected findKeys(doc: object): void {
    const { field } = this.axis;
    field.read(doc);
    for (let index = 0; index < field.length; index++) {
      const place = this.axis.placeOf(field.values[index]);
      if (place !== undefined) this.addKey(place);
    }
  }

  protected restoreKey(key: Term, version: number): Term | undefined {
    return Number.isSafeInteger(key) ? this.axis.restore(Number(key), version) : undefined;
  }

  result(buckets: BucketStates, tally: Tally): object {
    const entries =
      this.minCount === 0
        ? this.filled(buckets, tally)
        : [...buckets].filter(([, { count }]) => count >= this.minCount);
    const rows = this.sorted(entries).map(([place, bucket]) => ({
      ...this.axis.head(Number(place)),
      ...this.contents(bucket, tally),
    }));
    return {
      buckets: this.keyed
        ? Object.fromEntries(rows.map((row) => [row.key_as_string ?? javaDouble(row.key), row]))
        : rows,
    };
  }

  private filled(buckets: BucketStates, tally: Tally): Keyed[] {
    const places = new Set(Array.from(buckets.keys(), Number));
    const sorted = Float64Array.from(places).sort();
    const [min = Number.POSITIVE_INFINITY, max = Number.NEGATIVE_INFINITY] = this.axis.extent;
    const last = Math.max(max, sorted.at(-1) ?? max);
    for (let place = Math.min(min, sorted[0] ?? min); place <= last; place = this.axis.after(place)) {
      if (places.add(place).size > MAX_BUCKETS) tally.add(this.path, places.size);
    }
    return Array.from(places, (place) => [place, buckets.get(place)]);
  }
}
