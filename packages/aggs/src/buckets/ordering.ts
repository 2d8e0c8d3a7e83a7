import { isRecord, show } from '@ogive/core';
import { compareTerms, type Term } from '../fields/terms.js';
import type { AggregationGroup } from '../group.js';
import type { Params } from '../params.js';
import { javaDouble } from '../printing/numbers.js';
import { Tally } from '../tally.js';
import type { BucketState } from './bucket-agg.js';

export type Keyed = [key: Term, bucket: BucketState | undefined];

/** Gives a bucket's sort key. Buckets without one come last. */
type Criterion = (entry: Keyed) => Term | null;

/** OpenSearch sorts an empty bucket as if its `min` and `max` had these values. */
const EMPTY_EXTREMES = new Map([
  ['min', Number.POSITIVE_INFINITY],
  ['max', Number.NEGATIVE_INFINITY],
]);

/** The member that `path` starts with, and the rest of the path. */
function stepInto({ members }: AggregationGroup, path: string): [index: number, rest: string] {
  const index = members.findIndex(
    ({ name }) => path === name || ['.', '[', '>'].some((mark) => path.startsWith(name + mark)),
  );
  return [index, path.slice(members[index]?.name.length)];
}

/** How to find the figure at `path` in the results of `group`, and what kind of figure that is. */
function figureAt(group: AggregationGroup, path: string): { kind: string; of(result: unknown): unknown } | undefined {
  const [index, rest] = stepInto(group, path);
  const member = group.members[index];
  if (!member) return undefined;
  if (rest.startsWith('>')) {
    const name = member.children.members[stepInto(member.children, rest.slice(1))[0]]?.name;
    const inner = figureAt(member.children, rest.slice(1));
    return (
      inner && {
        kind: inner.kind,
        of: (result) => (isRecord(result) && name in result ? inner.of(result[name]) : undefined),
      }
    );
  }
  const metric = rest.replace(/^[.[]|]$/g, '');
  return {
    kind: metric === '' || metric === 'value' ? member.type : metric,
    of(result) {
      if (!isRecord(result)) return undefined;
      const { values, std_deviation_bounds: bounds } = result;
      if (Array.isArray(values)) return values.find(({ key }) => key === Number(metric))?.value;
      if (isRecord(values)) return values[javaDouble(Number(metric))];
      if (isRecord(bounds) && /^std_(upper|lower)/.test(metric)) return bounds[metric.slice('std_'.length)];
      return result[metric || ('doc_count' in result ? 'doc_count' : 'value')];
    },
  };
}

function criterionOf(params: Params, path: string, children: AggregationGroup): Criterion {
  if (path === '_key' || path === '_term' || path === '_time') return ([key]) => key;
  if (path === '_count') return ([, bucket]) => bucket?.count ?? 0;

  const [index] = stepInto(children, path);
  const figure = figureAt(children, path);
  const figureIn = (state: unknown): unknown => figure?.of(children.members[index].agg.result(state, new Tally()));
  const blank = figure && figureIn(children.members[index].agg.create());
  if (!figure || blank === undefined || (blank !== null && typeof blank !== 'number' && typeof blank !== 'string')) {
    throw params.error('order', `has ${show(path)}, which is not _key, _count or a figure of a sub-aggregation`);
  }
  const absent = params.context.dialect === 'opensearch' ? EMPTY_EXTREMES.get(figure.kind) : undefined;
  return ([, bucket]) => {
    const value = bucket ? figureIn(bucket.states[index]) : blank;
    return typeof value === 'number' ? value : (absent ?? null);
  };
}

/** Sorts buckets by the parameter `order`, and then by ascending key. */
export function orderOf(params: Params, fallback: object, children: AggregationGroup): (entries: Keyed[]) => Keyed[] {
  const orders: unknown[] = [params.given.order ?? fallback, { _key: 'asc' }].flat();
  const criteria = orders.flatMap((order) => {
    if (!isRecord(order)) {
      throw params.error('order', `must be an object such as { _key: 'asc' }, but is ${show(order)}`);
    }
    return Object.entries(order).map(([path, direction]) => ({
      of: criterionOf(params, path, children),
      sign: params.direction(`${params.path}.order`, direction),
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
