import { OgiveError, show } from '@ogive/core';
import { Field } from '../fields.js';
import type { Group } from '../group.js';
import { DATE, NUMBER, type Term } from '../kinds.js';
import type { Params } from '../params.js';
import { javaDouble } from '../printing.js';
import { MAX_BUCKETS, type Tally } from '../tally.js';
import { BucketAgg, type Buckets } from './bucket-agg.js';
import { type Keyed, orderOf } from './ordering.js';

const UNITS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
const MAX_DURATION = 1e14;

function duration(params: Params, name: string, fallback?: string): number {
  const text = params.given[name] ?? fallback;
  const [, amount, unit] = (typeof text === 'string' && /^([+-]?\d+)(ms|s|m|h|d)$/.exec(text)) || [];
  const milliseconds = Number(amount) * UNITS[unit];
  if (Math.abs(milliseconds) <= MAX_DURATION && (fallback || milliseconds > 0)) return milliseconds;
  throw params.error(name, `must be a length of time in ms, s, m, h or d, such as "30s", but is ${show(text)}`);
}

/** Of numbers or of dates. A bucket's key is the count of intervals from the offset. */
export class Histogram extends BucketAgg {
  private readonly field: Field<number>;
  private readonly interval: number;
  private readonly offset: number;
  private readonly minCount: number;
  private readonly keyed: boolean;
  private readonly bounds: number[];
  private readonly sorted: (entries: Keyed[]) => Keyed[];

  constructor(
    params: Params,
    children: Group,
    private readonly ofDates: boolean,
  ) {
    super(params.path, children);
    const kind = ofDates ? DATE : NUMBER;
    this.field = Field.of(params, kind);
    this.interval = ofDates
      ? duration(params, 'fixed_interval')
      : params.number('interval', Number.MIN_VALUE, Number.MAX_VALUE);
    this.offset = ofDates
      ? duration(params, 'offset', '0ms')
      : params.number('offset', -Number.MAX_VALUE, Number.MAX_VALUE, 0);
    this.minCount = params.integer('min_doc_count', 0, Number.MAX_SAFE_INTEGER, 0);
    this.keyed = params.choice('keyed', [true, false], false);
    this.sorted = orderOf(params, { _key: 'asc' }, children);
    this.bounds = Object.entries(params.nested('extended_bounds', ['min', 'max']).given).map(([name, given]) => {
      const bound = kind.parse(given);
      if (bound === undefined) {
        throw params.error(`extended_bounds.${name}`, `must be ${kind.name}, but is ${show(given)}`);
      }
      return this.stepOf(bound);
    });
  }

  protected findKeys(doc: object): void {
    this.field.read(doc);
    for (let index = 0; index < this.field.length; index++) this.addKey(this.stepOf(this.field.values[index]));
  }

  protected isKey(step: Term): boolean {
    return Number.isSafeInteger(step) && (!this.ofDates || Math.abs(Number(step) * this.interval) <= 8.5e15);
  }

  result(buckets: Buckets, tally: Tally): object {
    let entries: Keyed[] = [...buckets].filter(([, { count }]) => count >= this.minCount);
    const steps = Float64Array.from([...buckets.keys(), ...this.bounds], Number).sort();
    if (this.minCount === 0 && steps.length > 0) {
      const length = steps[steps.length - 1] - steps[0] + 1;
      if (length > MAX_BUCKETS) tally.add(this.path, length);
      entries = Array.from({ length }, (_, place) => [steps[0] + place, buckets.get(steps[0] + place)]);
    }
    const rows = this.sorted(entries).map(([step, bucket]): [string, object] => {
      const key = Number(step) * this.interval + this.offset;
      const text = this.ofDates ? new Date(key).toISOString() : javaDouble(key);
      return [text, { ...(this.ofDates ? { key_as_string: text } : {}), key, ...this.contents(bucket, tally) }];
    });
    return { buckets: this.keyed ? Object.fromEntries(rows) : rows.map(([, bucket]) => bucket) };
  }

  private stepOf(value: number): number {
    const step = Math.floor((value - this.offset) / this.interval) + 0;
    if (Number.isSafeInteger(step)) return step;
    throw new OgiveError('LIMIT_EXCEEDED', `${this.path}: ${value} is more than 2^53 intervals from the offset.`);
  }
}
