import { expectRefusal } from '@ogive/testing';
import { expect, test } from 'vitest';
import { Aggregator, aggregate } from '../src/entries/index.js';
import { docsOf } from './support/matching.js';

const x = { field: 'x' };
const one = (values, agg, mapping?) =>
  aggregate(docsOf(values), { it: agg }, mapping && { mappings: { x: mapping } }).it;
const counts = ({ buckets }) => buckets.map(({ key, doc_count }) => [key, doc_count]);
const best = (values, mapping?) =>
  one(values, { top_hits: { sort: { x: 'desc' }, size: 1 } }, mapping).hits.hits[0]._source.x;

test('.keyword needs no mapping, and a key of that name comes first', () => {
  const agg = { terms: { field: 'x.keyword' } };
  expect(counts(one(['a', 'a', 'b', 7, 'long'.repeat(65)], agg))).toEqual([
    ['a', 2],
    ['7', 1],
    ['b', 1],
  ]);
  expect(counts(one([{ keyword: 'shoes' }], agg))).toEqual([['shoes', 1]]);
});

test('dates sort by their time, and numbers given as text by their mapping', () => {
  expect(best(['2024-01-01T10:00:00+09:00', '2024-01-01T05:00:00Z'])).toBe('2024-01-01T05:00:00Z');
  expect(best(['9', '100', '10'], { type: 'long' })).toBe('100');
  expect(best(['10.0.0.10', '10.0.0.9'], { type: 'ip' })).toBe('10.0.0.10');
});

test.each([
  [
    { type: 'long' },
    [200, '200', 404.7],
    [
      [200, 2],
      [404, 1],
    ],
  ],
  [
    { type: 'long' },
    ['9007199254740993', 2n ** 53n + 1n, 2n ** 53n],
    [
      ['9007199254740993', 2],
      ['9007199254740992', 1],
    ],
  ],
  [
    { type: 'keyword', null_value: '-' },
    [200, '200', null, undefined],
    [
      ['200', 2],
      ['-', 1],
    ],
  ],
  [{ type: 'float' }, [0.1, '0.100000001'], [[Math.fround(0.1), 2]]],
  [{ type: 'scaled_float', scaling_factor: 4 }, [0.3, 0.2], [[0.25, 2]]],
  [{ type: 'byte', ignore_malformed: true }, [1, 300, 'many'], [[1, 1]]],
  [{ type: 'date', format: 'epoch_second' }, [1700000000, new Date(1.7e12)], [[1.7e12, 2]]],
  [{ type: 'constant_keyword', value: 'eu' }, [undefined], [['eu', 1]]],
])('terms of %j', (mapping, values, expected) => expect(counts(one(values, { terms: x }, mapping))).toEqual(expected));

test('an alias and a null_value count, in every form that mappings come in', () => {
  const properties = { x: { type: 'long', null_value: 5 }, y: { type: 'alias', path: 'x' } };
  for (const mappings of [
    properties,
    { properties },
    { mappings: { properties } },
    { logs: { mappings: { properties } } },
  ]) {
    expect(aggregate(docsOf([1, null]), { it: { sum: { field: 'y' } } }, { mappings }).it.value).toBe(6);
  }
});

test('a document counts as its _doc_count says', () => {
  expect(counts(aggregate([{ x: 'a', _doc_count: 45 }], { it: { terms: x } }).it)).toEqual([['a', 45]]);
});

test('metrics take dates, booleans and empty text with no mapping, and remember them through a merge', () => {
  const [empty, dated] = [new Aggregator({ it: { max: x } }), new Aggregator({ it: { max: x } })];
  dated.add({ x: '2024-01-01 09:00+09:00' });
  expect(empty.merge(dated.toBytes()).result().it).toEqual({
    value: Date.UTC(2024, 0),
    value_as_string: '2024-01-01T00:00:00.000Z',
  });
  expect(one([true, false, false, false], { avg: x }).value).toBe(0.25);
  expect(one([1, '', 3], { avg: x })).toEqual({ value: 2 });
});

test('ranks count a whole tie with hdr, and nothing overflows between the ends of the doubles', () => {
  expect(one([10, ...Array(8).fill(30), 900], { percentile_ranks: { ...x, values: [30], hdr: {} } }).values).toEqual({
    '30.0': 90,
  });
  expect(one([-1e308, 1e308], { percentiles: { ...x, percents: [50] } }).values).toEqual({ '50.0': 0 });
  expect(one([-1e308, 1e308], { percentile_ranks: { ...x, values: [0] } }).values).toEqual({ '0.0': 50 });
});

test.each([
  [{ x: { type: 'text' } }, /type text.*"x.keyword"/],
  [{ x: { type: 'integer_range' } }, /type integer_range/],
  [{ x: { type: 'keyword', normalizer: 'mine' } }, /normalizer "mine"/],
  [{ x: { type: 'date', locale: 'de' } }, /"locale" is not supported/],
  [{ x: { type: 'date', format: 'GGGG' } }, /"GGGG" is not supported/],
  [{ x: { type: 'long', doc_values: false } }, /doc_values/],
  [{ x: { type: 'alias', path: 'x' } }, /alias/],
  [{ dynamic_templates: [{}], properties: {} }, /dynamic_templates/],
])('what %j asks for is an error with strict, once the field is used', (mappings, message) => {
  expectRefusal(() => new Aggregator({ it: { terms: x } }, { mappings, strict: true }), 'INVALID_OPTION', message);
  expect(counts(aggregate([{ x: 7 }], { it: { terms: x } }, { mappings }).it)).toEqual([[7, 1]]);
  expect(aggregate([{}], { it: { filter: { match_all: {} } } }, { mappings }).it.doc_count).toBe(1);
});

test('a value that its mapping does not take is refused by name', () => {
  expectRefusal(
    () => one(['soon'], { max: x }, { type: 'date' }),
    'INVALID_VALUE',
    /field "x".*"soon" is not a value of the type date/,
  );
});

test('with strict, so is one that could be read without its mapping', () => {
  const sum = (strict) =>
    aggregate([{ x: 300 }], { it: { sum: x } }, { mappings: { x: { type: 'byte' } }, strict }).it.value;
  expectRefusal(() => sum(true), 'INVALID_VALUE', /300 is not a value of the type byte/);
  expect(sum(false)).toBe(300);
});

test('aggregators merge only if they read their fields alike', () => {
  const of = (mappings) => new Aggregator({ it: { terms: x } }, { mappings });
  expectRefusal(() => of({ x: { type: 'long' } }).merge(of({})), 'INCOMPATIBLE');
  expect(
    of({ unused: { type: 'long' } })
      .merge(of({}))
      .result().it.buckets,
  ).toEqual([]);
});
