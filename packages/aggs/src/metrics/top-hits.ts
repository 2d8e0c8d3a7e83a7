import { OgiveError } from '@ogive/core';
import type { Agg } from '../agg.js';
import { type Term, termFromJSON, termToJSON } from '../fields/terms.js';
import type { Params } from '../params.js';
import { mergedCount, storedCount, storedJSON, storedList, storedText } from '../stored.js';
import { sortsOf } from './hit-order.js';
import { sourceFilterOf } from './source-filter.js';

type SortValues = (Term | null)[];

interface BestHits {
  total: number;
  /** In order. A document is kept as JSON text, so later changes to it do not show. */
  best: { sort: SortValues; source: string }[];
}

export const HITS_PARAMS = ['size', 'from', 'sort', '_source'];

/** Elasticsearch's limits on `from + size`. */
const MAX_INNER_HITS = 100;
const MAX_SEARCH_HITS = 10_000;

export function topHits(params: Params): Agg<BestHits> {
  const from = params.integer('from', 0, MAX_INNER_HITS - 1, 0);
  return hitsAgg(params, from, params.integer('size', 1, MAX_INNER_HITS - from, 3));
}

/** The hits of a request body. */
export function searchHits(params: Params): Agg<BestHits> {
  const from = params.integer('from', 0, MAX_SEARCH_HITS, 0);
  const size = params.integer('size', 0, MAX_SEARCH_HITS - from, 0);
  return hitsAgg(params, size > 0 ? from : 0, size);
}

function hitsAgg(params: Params, from: number, size: number): Agg<BestHits> {
  const { path, context } = params;
  const limit = from + size;
  const sorts = size > 0 ? sortsOf(params) : [];
  const shownSource = sourceFilterOf(params);
  if (size > 0 && sorts.length === 0 && context.hasScores) {
    throw params.error('sort', 'is needed: the query would rank the hits by score, which is not supported');
  }
  context.alwaysRehearses ||= size > 0;
  let current: { doc: object; sort: SortValues; source?: string };

  const compare = (a: SortValues, b: SortValues): number => {
    for (const [index, sort] of sorts.entries()) {
      const difference = sort.compare(a[index], b[index]);
      if (difference !== 0) return difference;
    }
    return 0;
  };
  const qualifies = (hits: BestHits | undefined): boolean =>
    limit > 0 && (!hits || hits.best.length < limit || compare(current.sort, hits.best[limit - 1].sort) < 0);
  const admit = (hits: BestHits, more: BestHits['best']): void => {
    hits.best = [...hits.best, ...more].sort((a, b) => compare(a.sort, b.sort)).slice(0, limit);
  };
  /** Version 1 sorted by values as the documents had them. */
  const sortedAnew = (stored: SortValues, source: string): SortValues =>
    sorts.map((sort, index) => {
      context.turn++;
      try {
        return sort.valueIn(JSON.parse(source)) ?? stored[index];
      } catch {
        return stored[index];
      }
    });

  return {
    read(doc) {
      if (limit > 0) current = { doc, sort: sorts.map((sort) => sort.valueIn(doc)) };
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
      hits.total = mergedCount(path, hits.total, other.total);
      admit(hits, other.best);
    },
    save: ({ total, best }) => [total, best.map(({ sort, source }) => [JSON.stringify(sort.map(termToJSON)), source])],
    load(data, { version }) {
      const [total, rows] = storedList(path, data, 2);
      const best = storedList(path, rows).map((row) => {
        const [values, text] = storedList(path, row, 2);
        const source = storedText(path, text);
        const sort = storedList(path, storedJSON(path, values), sorts.length).map((value) =>
          value === null ? null : termFromJSON(path, value),
        );
        return { sort: version === 1 ? sortedAnew(sort, source) : sort, source };
      });
      const hits: BestHits = { total: storedCount(path, total), best: [] };
      admit(hits, best);
      return hits;
    },
    result({ total, best }) {
      const score = sorts.length > 0 || best.length === 0 ? null : 1;
      const hits = best.slice(from).map(({ sort, source }) => ({
        _score: score,
        ...(shownSource ? { _source: shownSource(JSON.parse(source)) } : {}),
        ...(sorts.length > 0 ? { sort: sort.map((value, index) => sorts[index].shown(value)) } : {}),
      }));
      return { hits: { total: { value: total, relation: 'eq' }, max_score: score, hits } };
    },
  };
}
