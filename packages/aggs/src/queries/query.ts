import { errorOf, isRecord, OgiveError, show } from '@ogive/core';
import type { AggregationContext } from '../context.js';
import { Params } from '../params.js';
import { exists, type Matcher, prefix, QUERY_HINTS, range, term, terms } from './field-queries.js';

export type { Matcher };

/** Compiles a query inside this one. */
type Inner = (name: string, query: unknown, scores: boolean) => Matcher;
/** A query type. `params` is undefined where the keys are field names. */
type QueryType = [
  params: readonly string[] | undefined,
  build: (params: Params, inner: Inner, scores: boolean) => Matcher,
];

const MAX_DEPTH = 30;
const CLAUSES = ['must', 'filter', 'should', 'must_not'];
const TEXT_SEARCH = /^(match|multi_match|combined_fields|(simple_)?query_string|fuzzy|more_like_this|intervals|span_)/;

const QUERIES = new Map<string, QueryType>([
  ['match_all', [[], () => () => true]],
  ['match_none', [[], () => () => false]],
  ['term', [undefined, term]],
  ['terms', [undefined, terms]],
  ['range', [undefined, range]],
  ['prefix', [undefined, prefix]],
  ['exists', [['field'], exists]],
  ['bool', [[...CLAUSES, 'minimum_should_match', 'adjust_pure_negative'], bool]],
  ['constant_score', [['filter'], (params, inner) => inner('filter', params.given.filter, false)]],
]);

/** `scores` tells whether a server would rank its hits by this query. */
export function compileQuery(
  path: string,
  query: unknown,
  context: AggregationContext,
  scores = false,
  depth = 0,
): Matcher {
  if (depth > MAX_DEPTH) throw errorOf('LIMIT_EXCEEDED', `${path} is nested more than ${MAX_DEPTH} deep`);
  const types = isRecord(query) ? Object.keys(query) : [];
  const [known, build] = (types.length === 1 && QUERIES.get(types[0])) || [];
  if (!build || !isRecord(query)) {
    const reason = TEXT_SEARCH.test(types[0]) && types.length === 1 ? ' Text search is not supported.' : '';
    const found = isRecord(query) ? `has ${types.map(show).join(' and ') || 'no query'}` : `is ${show(query)}`;
    throw new OgiveError(
      'INVALID_OPTION',
      `${path} ${found}, and must have one of: ${[...QUERIES.keys()].join(', ')}.${reason}`,
    );
  }
  const given = query[types[0]];
  const names = known ? [...known, ...QUERY_HINTS] : isRecord(given) ? Object.keys(given) : ['field'];
  const params = new Params(`${path}.${types[0]}`, given, names, context);
  const inner: Inner = (name, clause, counts) =>
    compileQuery(`${params.path}.${name}`, clause, context, scores && counts, depth + 1);
  return build(params, inner, scores);
}

function bool(params: Params, inner: Inner, scores: boolean): Matcher {
  params.choice('adjust_pure_negative', [true], true);
  const [must, filter, should, mustNot] = CLAUSES.map((clause) =>
    [params.given[clause] ?? []]
      .flat()
      .map((query, index) => inner(`${clause}[${index}]`, query, clause === 'must' || clause === 'should')),
  );
  const required = [...must, ...filter];
  if (required.length + should.length + mustNot.length === 0) return () => true;
  const least = Math.max(leastOf(params, should.length), required.length === 0 && should.length > 0 ? 1 : 0);
  if (scores && least < should.length) params.context.hasScores = true;
  return (doc) =>
    required.every((matches) => matches(doc)) &&
    !mustNot.some((matches) => matches(doc)) &&
    (least === 0 || should.filter((matches) => matches(doc)).length >= least);
}

/** `minimum_should_match`: a count or a percentage, negative for how many may fail, or conditions such as "3<90%". */
function leastOf(params: Params, clauses: number): number {
  const { minimum_should_match: given } = params.given;
  const rules = String(given ?? 0)
    .trim()
    .replace(/\s*<\s*/g, '<')
    .split(/\s+/);
  let least = clauses;
  for (const rule of rules) {
    const [, above = -1, amount, percent] = /^(?:(\d+)<)?(-?\d+)(%)?$/.exec(rule) ?? [];
    if (!amount) throw params.error('minimum_should_match', `must be a count or a percentage, but is ${show(given)}`);
    if (clauses <= Number(above)) break;
    const count = percent ? (clauses * Number(amount)) / 100 : Number(amount);
    least = Math.trunc(count) + (count < 0 ? clauses : 0);
  }
  return least;
}
