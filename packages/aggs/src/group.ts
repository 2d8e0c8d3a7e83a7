import type { Agg, Loading } from './agg.js';
import { storedList } from './stored.js';
import type { Tally } from './tally.js';

export interface Member {
  readonly name: string;
  readonly type: string;
  readonly agg: Agg;
  readonly children: AggregationGroup;
  readonly meta: unknown;
}

/** The aggregations of one `aggs` object. Its state is the list of their states. */
export class AggregationGroup implements Agg<unknown[]> {
  private readonly aggs: Agg[];
  /** The members' indexes by name, so that stored state does not depend on the order of the request's keys. */
  private readonly storedOrder: number[];

  constructor(
    private readonly path: string,
    readonly members: readonly Member[],
  ) {
    this.aggs = members.map(({ agg }) => agg);
    this.storedOrder = [...members.keys()].sort((a, b) => (members[a].name < members[b].name ? -1 : 1));
  }

  read(doc: object): number {
    let buckets = 0;
    for (let index = 0; index < this.aggs.length; index++) buckets += this.aggs[index].read(doc);
    return buckets;
  }

  rehearse(states: unknown[] | undefined, tally: Tally): void {
    for (const [index, agg] of this.aggs.entries()) agg.rehearse?.(states?.[index], tally);
  }

  collect(states: unknown[], tally: Tally): void {
    for (let index = 0; index < this.aggs.length; index++) this.aggs[index].collect(states[index], tally);
  }

  create(): unknown[] {
    return this.aggs.map((agg) => agg.create());
  }

  merge(states: unknown[], others: unknown[], tally: Tally): void {
    for (const [index, agg] of this.aggs.entries()) agg.merge(states[index], others[index], tally);
  }

  save(states: unknown[]): unknown[] {
    return this.storedOrder.map((index) => this.aggs[index].save(states[index]));
  }

  load(data: unknown, loading: Loading): unknown[] {
    const items = storedList(this.path, data, this.aggs.length);
    return this.aggs.map((agg, index) => agg.load(items[this.storedOrder.indexOf(index)], loading));
  }

  result(states: unknown[], tally: Tally): Record<string, object> {
    const results = this.members.map(({ name, agg, meta }, index) => [
      name,
      { ...(meta ? { meta } : {}), ...agg.result(states[index], tally) },
    ]);
    return Object.fromEntries(results);
  }
}
