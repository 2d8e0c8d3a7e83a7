import { checkChoice, corrupt, isRecord, OgiveError } from '@ogive/core';
import type { Agg } from '../agg.js';
import { Field } from '../fields.js';
import { compareTerms, TERM, type Term } from '../kinds.js';
import type { Params } from '../params.js';
import { storedCount, storedJSON, storedList, storedText } from '../stored.js';

type SortValues = (Term | null)[];

interface Hits {
  total: number;
  /** In order. A document is kept as JSON text, so later changes to it do not show. */
  best: { sort: SortValues; source: string }[];
}

/** Elasticsearch's limit on `from + size`. */
const MAX_HITS = 100;

function sortsOf(params: Params): { field: Field<Term>; sign: number }[] {
  const items: unknown[] = [params.given.sort ?? []].flat();
  return items.flatMap((item) =>
    Object.entries(isRecord(item) ? item : { [String(item)]: 'asc' }).map(([name, given]) => {
      const order = isRecord(given) ? (params.nested(`sort.${name}`, ['order'], given).given.order ?? 'asc') : given;
      if (name === '_score' || name === '_doc') {
        throw params.error('sort', `cannot use ${name}: there is no query and no index`);
      }
      return {
        field: Field.named(params, name, TERM),
        sign: checkChoice(`${params.path}.sort.${name}`, order, ['asc', 'desc']) === 'asc' ? 1 : -1,
      };
    }),
  );
}

export function topHits(params: Params): Agg<Hits> {
  const { path } = params;
  const from = params.integer('from', 0, MAX_HITS - 1, 0);
  const limit = from + params.integer('size', 1, MAX_HITS - from, 3);
  const sorts = sortsOf(params);
  params.context.alwaysRehearses = true;
  let current: { doc: object; sort: SortValues; source?: string };

  const compare = (a: SortValues, b: SortValues): number => {
    for (const [index, { sign }] of sorts.entries()) {
      const difference = compareTerms(a[index], b[index], sign);
      if (difference !== 0) return difference;
    }
    return 0;
  };
  const qualifies = (hits: Hits | undefined): boolean =>
    !hits || hits.best.length < limit || compare(current.sort, hits.best[limit - 1].sort) < 0;
  const admit = (hits: Hits, more: Hits['best']): void => {
    hits.best = [...hits.best, ...more].sort((a, b) => compare(a.sort, b.sort)).slice(0, limit);
  };

  return {
    read(doc) {
      const sort = sorts.map(({ field, sign }) => {
        field.read(doc);
        return field.values.slice(0, field.length).sort((a, b) => compareTerms(a, b, sign))[0] ?? null;
      });
      current = { doc, sort };
      return 0;
    },
    rehearse(hits) {
      try {
        if (qualifies(hits)) current.source ??= JSON.stringify(current.doc);
      } catch (cause) {
        throw new OgiveError('INVALID_VALUE', `${path}: the document is not JSON data.`, { cause });
      }
    },
    collect(hits) {
      hits.total++;
      if (qualifies(hits)) admit(hits, [{ sort: current.sort, source: current.source ?? 'null' }]);
    },
    create: () => ({ total: 0, best: [] }),
    merge(hits, other) {
      hits.total += other.total;
      admit(hits, other.best);
    },
    save: ({ total, best }) => [total, best.map(({ sort, source }) => [JSON.stringify(sort), source])],
    load(data) {
      const [total, rows] = storedList(path, data, 2);
      const best = storedList(path, rows).map((row) => {
        const [values, source] = storedList(path, row, 2);
        const sort = storedList(path, storedJSON(path, values), sorts.length);
        if (sort.some((value) => value !== null && TERM.parse(value) === undefined)) {
          throw corrupt(`the state of ${path} has a bad sort value`);
        }
        return { sort: sort as SortValues, source: storedText(path, source) };
      });
      const hits: Hits = { total: storedCount(path, total), best: [] };
      admit(hits, best);
      return hits;
    },
    result({ total, best }) {
      const score = sorts.length > 0 || total === 0 ? null : 1;
      const hits = best.slice(from).map(({ sort, source }) => ({
        _score: score,
        _source: JSON.parse(source),
        ...(sorts.length > 0
          ? { sort: sort.map((value) => (typeof value === 'boolean' ? Number(value) : value)) }
          : {}),
      }));
      return { hits: { total: { value: total, relation: 'eq' }, max_score: score, hits } };
    },
  };
}
