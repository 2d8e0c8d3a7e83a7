import { expectRefusal } from '@ogive/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dateFormat } from '../src/dates/formats.js';
import { calendarRounding, fixedRounding, nextStart } from '../src/dates/rounding.js';
import { zoneNamed } from '../src/dates/zone.js';
import { Aggregator, aggregate } from '../src/entries/index.js';
import { docsOf } from './support/matching.js';

const rowsOf = (values, params) =>
  aggregate(docsOf(values), { it: { date_histogram: { field: 'x', ...params } } }).it.buckets.map(
    ({ key_as_string, doc_count }) => [key_as_string, doc_count],
  );

test('an hour that the clocks show twice is two buckets, and a day whose midnight they skip starts at one', () => {
  expect(
    rowsOf(['2024-11-03T04:30Z', '2024-11-03T07:30Z'], {
      calendar_interval: '1h',
      time_zone: 'America/New_York',
      format: 'HH:mm XXX',
    }),
  ).toEqual([
    ['00:00 -04:00', 1],
    ['01:00 -04:00', 0],
    ['01:00 -05:00', 0],
    ['02:00 -05:00', 1],
  ]);
  expect(rowsOf(['2024-09-08T12:00Z'], { calendar_interval: 'day', time_zone: 'America/Santiago' })).toEqual([
    ['2024-09-08T01:00:00.000-03:00', 1],
  ]);
});

test('bounds are rounded before the offset is added', () => {
  const params = { fixed_interval: '1d', offset: '+6h', extended_bounds: { min: '2024-01-01T03:00Z' } };
  expect(rowsOf(['2024-01-02T12:00Z'], params)).toEqual([
    ['2024-01-01T06:00:00.000Z', 0],
    ['2024-01-02T06:00:00.000Z', 1],
  ]);
});

const zones = fc
  .constantFrom(
    'Pacific/Apia',
    'America/Sao_Paulo',
    'Australia/Lord_Howe',
    'Europe/Dublin',
    'Africa/Casablanca',
    '+05:45',
  )
  .map(zoneNamed);
const times = fc.integer({ min: Date.UTC(1975, 0), max: Date.UTC(2040, 0) });
const runs = { seed: Number(process.env.OGIVE_SEED ?? 1), numRuns: Number(process.env.OGIVE_RUNS ?? 300) };

test('every time is in the one bucket that starts at or before it', () => {
  const nearChanges = fc
    .tuple(
      fc.constantFrom('2011-12-30T10', '2018-02-18T02', '2018-11-04T03', '2024-04-06T15'),
      fc.integer({ min: -1e8, max: 1e8 }),
    )
    .map(([change, offset]) => Date.parse(`${change}:00Z`) + offset);
  fc.assert(
    fc.property(
      zones,
      fc.oneof(times, nearChanges),
      fc.constantFrom('h', 'd', 'w', 'M', 'q', 'y', 27e5, 864e5),
      (zone, time, size) => {
        const rounding = typeof size === 'string' ? calendarRounding(size, zone) : fixedRounding(size, zone);
        const start = rounding.round(time);
        expect(rounding.round(start)).toEqual(start);
        expect(start <= time).toBe(true);
        expect(nextStart(rounding, start) > time).toBe(true);
      },
    ),
    runs,
  );
});

test('what a format prints, it reads back', () => {
  const formats = fc.constantFrom(
    'strict_date_optional_time',
    'epoch_second',
    'basic_date_time',
    "EEEE d MMMM yyyy, h:mm:ss.SSS a 'at' Z",
    "YYYY-'W'ww-e HHmmssSSSxxx",
    'uuuu DDD HH:mm:ss.SSSSSSXX',
  );
  fc.assert(
    fc.property(zones, times, formats.map(dateFormat), (zone, time, format) => {
      expect(format.parse(format.print(time, zone), zone, false)).toBe(time);
    }),
    runs,
  );
});

test('date math goes from the option now, and aggregators that disagree on it do not merge', () => {
  const spec = { it: { date_range: { field: 'x', time_zone: '+01:00', ranges: [{ from: 'now-1M/d', to: 'now' }] } } };
  const at = (time) => new Aggregator(spec, { now: new Date(time) });
  expect(at('2024-03-31T12:00Z').merge(at('2024-03-31T12:00:05Z')).result().it.buckets[0].key).toBe(
    '2024-02-29T00:00:00.000+01:00-2024-03-31T13:00:00.000+01:00',
  );
  expectRefusal(() => at('2024-03-31T12:00Z').merge(at('2024-03-31T13:00Z')), 'INCOMPATIBLE', /option now/);
});

test('gaps past the limit of buckets are refused', () => {
  expectRefusal(() => rowsOf([0, 1e15], { calendar_interval: '1s', time_zone: 'Europe/Paris' }), 'LIMIT_EXCEEDED');
});
