import { coerced } from '../coerced.js';
import { DateNotation } from '../dates/notation.js';
import type { Field } from '../fields/field.js';
import { DATE, NUMBER } from '../fields/kinds.js';
import { sourceOf } from '../fields/source.js';
import type { Term } from '../fields/terms.js';
import type { AggregationGroup } from '../group.js';
import type { Params } from '../params.js';
import { hasDateFormat, inWords, type LabelPrinter, labelsOf, textsOf } from '../printing/labels.js';
import { javaDouble } from '../printing/numbers.js';
import { MAX_BUCKETS, type Tally } from '../tally.js';
import { BucketAgg, type BucketStates } from './bucket-agg.js';

interface Range {
  /** Its index in the request, which is its bucket's key. */
  readonly index: number;
  readonly name: unknown;
  readonly from: number;
  readonly to: number;
  /** The edges as they are compared with the field's values. */
  readonly low: number;
  readonly high: number;
}

const INFINITY = Number.POSITIVE_INFINITY;

/** A range holds `from` and not `to`. */
export class Ranges extends BucketAgg {
  private readonly field: Field<number>;
  private readonly keyed: boolean;
  private readonly labels: LabelPrinter;
  /** In ascending order. */
  private readonly ranges: Range[];

  constructor(params: Params, children: AggregationGroup, isDateRange: boolean) {
    super(params, children);
    this.field = sourceOf(params, isDateRange ? DATE : NUMBER);
    this.keyed = params.flag('keyed', false);
    const { type } = this.field.column;
    const items = params
      .list('ranges', MAX_BUCKETS)
      .map((item, index) => params.nested(`ranges[${index}]`, ['from', 'to', 'key'], item ?? 0));
    const isDate = (edge: unknown): boolean => typeof coerced(edge) === 'string' || edge instanceof Date;
    const looksDated = (): boolean =>
      hasDateFormat(params) || items.some(({ given }) => isDate(given.from) || isDate(given.to));
    const notation =
      isDateRange || (type ? type.family === 'date' : looksDated())
        ? new DateNotation(params, type?.format)
        : undefined;
    this.labels = notation ? () => notation.print : labelsOf(params, this.field.column);
    this.ranges = items.map((range, index) => {
      const edge = (name: string, open: number): number => {
        const given = range.given[name] ?? open;
        const isNumber = typeof given === 'number' && !(isDateRange && type?.format && Number.isFinite(given));
        return notation && !isNumber
          ? notation.required(`ranges[${index}].${name}`, given)
          : range.number(name, -INFINITY, INFINITY, open);
      };
      const [from, to] = [edge('from', -INFINITY), edge('to', INFINITY)];
      const [low, high] = [from, to].map((limit) =>
        Number.isFinite(limit) ? (type?.narrow?.(limit) ?? limit) : limit,
      );
      return { index, name: range.given.key, from, to, low, high };
    });
    this.ranges.sort((a, b) => a.from - b.from || a.to - b.to || 0);
  }

  protected findKeys(doc: object): void {
    for (const value of this.field.valuesIn(doc)) {
      for (const { index, low, high } of this.ranges) if (low <= value && value < high) this.addKey(index);
    }
  }

  protected restoreKey(key: Term, version: number): Term | undefined {
    if (typeof key !== 'number' || !(key in this.ranges)) return undefined;
    return version === 1 ? this.ranges[key].index : key;
  }

  result(buckets: BucketStates, tally: Tally): object {
    const print = inWords(this.labels());
    const rows = this.ranges.map(({ index, name, from, to }): [string, object] => {
      const edges = Object.fromEntries(Object.entries({ from, to }).filter(([, edge]) => Number.isFinite(edge)));
      const key =
        name ?? [from, to].map((edge) => (Number.isFinite(edge) ? (print ?? javaDouble)(edge) : '*')).join('-');
      return [String(key), { ...edges, ...textsOf(edges, print), ...this.contents(buckets.get(index), tally) }];
    });
    return { buckets: this.keyed ? Object.fromEntries(rows) : rows.map(([key, bucket]) => ({ key, ...bucket })) };
  }
}
