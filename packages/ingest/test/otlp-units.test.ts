import { ExponentialHistogram } from '@ogive/core';
import { histogramOfPoint, toOtlpHistogram } from '@ogive/interop';
import { Exact, PERCENTILES, sample } from '@ogive/testing';
import { expect, test } from 'vitest';
import { conversionOf } from '../src/otlp/units.js';

test.each([
  ['ms', 's', 0.001],
  ['seconds', 'us', 1e6],
  ['h', 'min', 60],
  ['KiBy', 'By', 1024],
  ['bit', 'kBy', 1 / 8000],
  ['%', '1', 0.01],
  ['{request}', '{req}', 1],
  ['{row}/s', '1/min', 60],
  ['MBy/s', 'kBy/ms', 1],
  ['Cel', 'Cel', 1],
  ['ms', 'By', undefined],
  ['ms', '1', undefined],
  ['By/s', 'By', undefined],
  ['Cel', 'K', undefined],
  ['Ms', 'ms', undefined],
])('%s to %s is a factor of %s', (from, to, factor) => {
  const conversion = conversionOf(from, to);
  expect(conversion && conversion.times / conversion.over).toBe(factor);
});

test.each([
  [0.01, 1, 1000],
  [0.01, 1000, 1],
  [0.2, 60, 1],
  [0.0001, 1, 8000],
  [0.01, 1024, 1],
])('a histogram with an error of %d, times %d over %d, keeps its stated bounds', (relativeError, times, over) => {
  const values = sample('lognormal', 20_000).map((value, place) => (place % 5 ? value : place % 2 ? -value : 0));
  const histogram = new ExponentialHistogram({ relativeError });
  histogram.insertMany(values);
  const converted = histogramOfPoint(toOtlpHistogram(histogram), { times, over });
  const exact = new Exact(values.map((value) => (value * times) / over));
  expect({ count: converted.count, min: converted.min, max: converted.max }).toEqual({
    count: 20_000,
    min: exact.quantile(0),
    max: exact.quantile(1),
  });
  for (const q of [0.02, 0.05, ...PERCENTILES]) {
    const error = Math.abs(converted.quantile(q) - exact.quantile(q));
    expect(error, `at ${q}`).toBeLessThanOrEqual(converted.relativeError * Math.abs(exact.quantile(q)));
  }
  expect(converted.relativeError / histogram.relativeError).toBeLessThan(times === 1024 ? 1.001 : 1.6);
});
