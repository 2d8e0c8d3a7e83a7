// Whole request bodies. The live tests hold the answers against OpenSearch's.
import { expectRefusal } from '@ogive/testing';
import { expect, test } from 'vitest';
import { Aggregator, aggregate } from '../src/entries/index.js';
import { accessLog, MAPPINGS, MOMENTS } from './support/access-log.js';
import { differences } from './support/matching.js';
import { randomRequests } from './support/random-requests.js';

const DOCS = [
  { id: 1, route: '/a', ms: 5, status: 200, at: '2024-01-01T23:30:00Z' },
  { id: 2, route: '/ab', ms: [50, 7], status: '500', at: new Date('2024-01-02T00:30:00Z') },
  { id: 3, route: '/b', ms: null, status: 404, user: { name: 'x' } },
];

test.each([
  [{ match_all: {} }, [1, 2, 3]],
  [{ term: { status: 500 } }, [2]],
  [{ terms: { status: ['200', 404] } }, [1, 3]],
  [{ prefix: { 'route.keyword': '/a' } }, [1, 2]],
  [{ exists: { field: 'user' } }, [3]],
  [{ range: { ms: { gt: 7, lt: 50 } } }, []],
  [{ range: { status: { gte: 404 } } }, [2, 3]],
  [{ range: { at: { lte: '2024-01-01' } } }, [1]],
  [{ range: { at: { gte: '2024-01-02', time_zone: 'Europe/Paris' } } }, [1, 2]],
  [{ bool: { should: [{ term: { id: 1 } }, { term: { id: 3 } }], must_not: { exists: { field: 'ms' } } } }, [3]],
])('with no mappings, %j matches %j', (query, ids) => {
  const aggregator = new Aggregator({ query, size: 10, sort: 'id' });
  for (const doc of DOCS) aggregator.add(doc);
  const { total, hits } = aggregator.response().hits;
  expect(total.value).toEqual(ids.length);
  expect(hits.map(({ _source }) => _source.id)).toEqual(ids);
});

test('runtime fields serve queries and aggregations, and hide fields of their name', () => {
  const body = {
    size: 0,
    runtime_mappings: {
      status: { type: 'keyword', script: (doc, emit) => emit(`${String(doc.status)[0]}xx`) },
      slow: { type: 'boolean', script: (doc) => [doc.ms].flat().some((ms) => ms > 10) },
    },
    query: { term: { slow: false } },
    aggs: { it: { terms: { field: 'status', min_doc_count: 0 } } },
  };
  expect(aggregate(DOCS, body).it.buckets.map(({ key, doc_count }) => [key, doc_count])).toEqual([
    ['2xx', 1],
    ['4xx', 1],
    ['5xx', 0],
  ]);
});

test("aggregations may have the names of a body's keys", () => {
  const max = { max: { field: 'id' } };
  expect(aggregate(DOCS, { size: max, query: max, aggs: max })).toEqual({
    size: { value: 3 },
    query: { value: 3 },
    aggs: { value: 3 },
  });
  expect(aggregate(DOCS, { aggs: { max } })).toEqual({ max: { value: 3 } });
});

test.each([
  [{ query: { match: { route: 'a' } } }, /^query has "match".*Text search is not supported/],
  [{ aggs: { it: { derivative: { buckets_path: '_count' } } } }, /Pipeline aggregations are not supported/],
  [{ size: 0, post_filter: { match_all: {} } }, /no option "post_filter"/],
  [{ size: 1, highlight: { fields: {} } }, /highlight is not supported/],
  [{ runtime_mappings: { y: { type: 'long', script: 'emit(1)' } }, query: { term: { y: 1 } } }, /never evaluated/],
  [{ size: 1, query: { bool: { should: [{ term: { id: 1 } }, { term: { ms: 5 } }] } } }, /by score/],
  [{ it: { terms: { field: 'id', include: { partition: 0, num_partitions: 2 } } } }, /Partitions/],
  [{ it: { terms: { field: 'route', include: 'a&b' } } }, /operator &/],
  [{ it: { avg: { field: 'ms', format: '0.0.0' } } }, /format must be a pattern/],
  [
    { it: { filter: { bool: { must: [{ range: { at: { gte: 'now-1x' } } }] } } } },
    /^aggs\.it\.filter\.bool\.must\[0\]\.range\.at/,
  ],
])('%j is refused', (body, message) => expectRefusal(() => new Aggregator(body), 'INVALID_OPTION', message));

test('any request gives the same answer from merged parts as from one pass', () => {
  const seed = Number(process.env.OGIVE_SEED ?? 1);
  const docs = accessLog(60, seed, [MOMENTS[0]]);
  const next = randomRequests(seed, MOMENTS[0]);
  for (let run = 0; run < Number(process.env.OGIVE_RUNS ?? 200); run++) {
    const body = next();
    const [whole, ...parts] = [0, 1, 2, 3].map(() => new Aggregator(body, { mappings: MAPPINGS }));
    for (const doc of docs) for (const aggregator of [whole, parts[doc.id % 3]]) aggregator.add(doc);
    const merged = parts[2].merge(parts[0].merge(parts[1].toBytes()));
    expect(differences(merged.response(), whole.response()), JSON.stringify(body)).toEqual([]);
  }
});
