import { checkChoice, isRecord, show } from '@ogive/core';
import type { Group } from '../group.js';
import { compareTerms, type Term } from '../kinds.js';
import type { Params } from '../params.js';
import { javaDouble } from '../printing.js';
import { Tally } from '../tally.js';
import type { Bucket } from './bucket-agg.js';

export type Keyed = [key: Term, bucket: Bucket | undefined];

/** What buckets are compared by. Those without it come last. */
type Criterion = (entry: Keyed) => Term | null;

function criterionOf(params: Params, path: string, children: Group): Criterion {
  if (path === '_key') return ([key]) => key;
  if (path === '_count') return ([, bucket]) => bucket?.count ?? 0;

  const isNamed = ({ name }: { name: string }): boolean =>
    path === name || ['.', '['].some((mark) => path.startsWith(name + mark));
  const index = children.members.findIndex(isNamed);
  const member = children.members[index];
  const metric = path.slice(member?.name.length).replace(/^[.[]|]$/g, '') || 'value';
  const figureIn = (state: unknown): unknown => {
    const result: Record<string, unknown> = { ...member.agg.result(state, new Tally()) };
    if (Array.isArray(result.values)) return result.values.find(({ key }) => key === Number(metric))?.value;
    return isRecord(result.values) ? result.values[javaDouble(Number(metric))] : result[metric];
  };
  const blank = member && figureIn(member.agg.create());
  if (blank === undefined || (blank !== null && typeof blank !== 'number' && typeof blank !== 'string')) {
    throw params.error('order', `has ${show(path)}, which is not _key, _count or a figure of a sub-aggregation`);
  }
  return ([, bucket]) => {
    const value = bucket && figureIn(bucket.states[index]);
    return typeof value === 'number' ? value : null;
  };
}

/** Sorts buckets by the parameter `order`, and then by ascending key. */
export function orderOf(params: Params, fallback: object, children: Group): (entries: Keyed[]) => Keyed[] {
  const orders: unknown[] = [params.given.order ?? fallback, { _key: 'asc' }].flat();
  const criteria = orders.flatMap((order) => {
    if (!isRecord(order)) {
      throw params.error('order', `must be an object such as { _key: 'asc' }, but is ${show(order)}`);
    }
    return Object.entries(order).map(([path, direction]) => ({
      of: criterionOf(params, path, children),
      sign: checkChoice(`${params.path}.order`, direction, ['asc', 'desc']) === 'asc' ? 1 : -1,
    }));
  });
  return (entries) => {
    const rows = entries.map((entry) => ({ entry, values: criteria.map(({ of }) => of(entry)) }));
    rows.sort((a, b) => {
      for (const [index, { sign }] of criteria.entries()) {
        const difference = compareTerms(a.values[index], b.values[index], sign);
        if (difference !== 0) return difference;
      }
      return 0;
    });
    return rows.map(({ entry }) => entry);
  };
}
