// Each test makes the same calls to prom-client's Summary and to ours, under each of the package's names.
import { Exact, eventually, range, sample, thrownBy } from '@ogive/testing';
import renamed from '@prometheus-io/client';
import original from 'prom-client';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as forOriginal from '../src/entries/prom-client.js';
import * as forRenamed from '../src/entries/prometheus-client.js';

describe.each([
  ['prom-client', original, forOriginal],
  ['@prometheus-io/client', renamed, forRenamed],
])('%s', (_, client, { Summary }) => {
  function pair(config = {}) {
    return [client.Summary, Summary].map((Class) => {
      const register = new client.Registry();
      return { register, summary: new Class({ name: 'wait', help: 'Wait.', registers: [register], ...config }) };
    });
  }

  /** Rounded, since the two interpolate in different orders. */
  const rounded = (text) => text.replace(/ (-?[\d.]+)$/gm, (_, value) => ` ${Number(Number(value).toPrecision(10))}`);

  async function expectAlike(both) {
    const [theirs, ours] = await Promise.all(both.map(async ({ register }) => rounded(await register.metrics())));
    expect(ours).toBe(theirs);
    return ours;
  }

  const LABELLED = { labelNames: ['method', 'code'] };

  afterEach(() => vi.useRealTimers());

  test.each([
    ['nothing', {}, () => {}],
    ['nothing, with labels', LABELLED, () => {}],
    ['a zero', {}, (summary) => summary.observe(0)],
    ['four values', {}, (summary) => [1, 2, 3, 4].map((value) => summary.observe(value))],
    [
      'a hundred',
      { percentiles: [0.99, 0, 0.123, 1] },
      (summary) => range(1, 100).map((value) => summary.observe(value - 20.5)),
    ],
    [
      'labels in every form',
      LABELLED,
      (summary) => {
        summary.observe({ method: 'G"ET', code: 200 }, 1);
        summary.observe({ code: '200', method: 'G"ET' }, 2);
        summary.labels('G"ET', '200').observe(3);
        summary.labels({ method: 'PUT' }).observe(4);
        summary.observe({ method: 'PUT', code: undefined }, 5);
        summary.observe({ method: null, code: ['a'] }, 6);
        summary.observe({ method: 'x'.repeat(10_000) }, 7);
        summary.observe(8);
        summary.observe(null, 9);
      },
    ],
    [
      'remove, and a child that outlives it',
      LABELLED,
      (summary) => {
        const child = summary.labels('GET', 200);
        child.observe(1);
        for (const code of [404, 500]) summary.observe({ method: 'GET', code }, code);
        summary.remove('GET', '200');
        summary.remove({ code: 404, method: 'GET' });
        summary.remove('none', 'such');
        child.observe(2);
      },
    ],
    ['remove with no labels', {}, (summary) => summary.remove()],
    [
      'reset',
      LABELLED,
      (summary) => {
        for (const code of [200, 404]) summary.observe({ code }, code);
        summary.reset();
        summary.observe({ code: 200 }, 1);
      },
    ],
    [
      'collect',
      {
        async collect() {
          this.observe(await Promise.resolve(3));
        },
      },
      () => {},
    ],
  ])('the text is the same after %s', async (_, config, calls) => {
    const both = pair(config);
    for (const { summary, register } of both) {
      register.setDefaultLabels({ app: 'shop' });
      calls(summary);
    }
    await expectAlike(both);
    const [theirs, ours] = await Promise.all(both.map(({ summary }) => summary.get()));
    expect({ ...ours, values: ours.values.length }).toEqual({ ...theirs, values: theirs.values.length });
  });

  test.each([
    (Class) => new Class(),
    (Class) => new Class({ name: 'a' }),
    (Class) => new Class({ name: '9', help: 'h' }),
    (Class) => new Class({ name: 'a', help: 'h', labelNames: ['quantile'], registers: [] }),
    (Class, register) => new Class({ name: 'wait', help: 'h', registers: [register] }),
    (_, __, summary) => summary.observe(Number.NaN),
    (_, __, summary) => summary.observe('1'),
    (_, __, summary) => summary.observe({ code: 200 }),
    (_, __, summary) => summary.observe({ code: 200 }, Number.POSITIVE_INFINITY),
    (_, __, summary) => summary.observe({ zone: 'eu' }, 1),
    (_, __, summary) => summary.labels('GET'),
    (_, __, summary) => summary.labels({ zone: 'eu' }),
    (_, __, summary) => summary.labels('GET', 200).observe(),
    (_, __, summary) => summary.remove('GET'),
    (_, __, summary) => summary.startTimer({ code: 200 })({ zone: 'eu' }),
  ])('the error is the same for bad call %#', async (call) => {
    const both = pair(LABELLED);
    const [theirs, ours] = both.map(({ summary, register }) =>
      String(thrownBy(() => call(summary.constructor, register, summary))),
    );
    expect(ours).toEqual(theirs);
    expect(/Error/.test(ours)).toBe(true);
    await expectAlike(both);
  });

  test('of many values, the totals are the same and the quantiles are within 0.5% of the exact ones', async () => {
    const [both, values] = [pair(), sample('lognormal', 100_000)];
    for (const { summary } of both) for (const value of values) summary.observe(value);
    const [theirs, ours] = await Promise.all(both.map(async ({ summary }) => (await summary.get()).values));
    const exact = new Exact(values);
    for (const [index, { value, labels, metricName }] of theirs.entries()) {
      const expected = metricName ? value : exact.quantile(labels.quantile);
      expect(Math.abs(ours[index].value / expected - 1)).toBeLessThan(metricName ? 1e-12 : 0.005);
    }
  });

  test('a timer records and returns seconds, with the labels of both ends', async () => {
    for (const { summary } of pair(LABELLED)) {
      const started = performance.now();
      const stops = [summary.startTimer({ method: 'GET', code: 0 }), summary.labels({ method: 'GET' }).startTimer()];
      const running = performance.now();
      await eventually(() => performance.now() - running > 20);
      const seconds = stops.map((stop) => stop({ code: 200 }));
      expect(seconds.every((each) => each > 0.015 && each <= (performance.now() - started) / 1000)).toBe(true);
      expect((await summary.get()).values.slice(-2)).toEqual([
        {
          metricName: 'wait_sum',
          labels: { method: 'GET', code: 200 },
          value: expect.closeTo(seconds[0] + seconds[1], 12),
        },
        { metricName: 'wait_count', labels: { method: 'GET', code: 200 }, value: 2 },
      ]);
    }
  });

  test.each([false, true])(
    'values age out of the quantiles and not the totals, with pruneAgedBuckets %s',
    async (pruneAgedBuckets) => {
      vi.useFakeTimers({ now: 0, toFake: ['Date', 'setTimeout', 'clearTimeout'] });
      const both = pair({ ...LABELLED, maxAgeSeconds: 60, ageBuckets: 3, percentiles: [0, 1], pruneAgedBuckets });
      const observe = (code, values) =>
        both.map(({ summary }) => values.map((value) => summary.observe({ code }, value)));
      observe(200, range(1, 50));
      observe(404, [5]);
      vi.advanceTimersByTime(61_000);
      observe(200, [700]);
      expect(await expectAlike(both)).toContain(
        'wait{quantile="0",code="200"} 700\nwait{quantile="1",code="200"} 700\nwait_sum{code="200"} 1975',
      );
      vi.advanceTimersByTime(61_000);
      await expectAlike(both);
    },
  );

  test('the value that ends a stall is the median, and not 0', async () => {
    vi.useFakeTimers();
    const summary = new Summary({
      name: 'stalled',
      help: 'x',
      maxAgeSeconds: 0.6,
      ageBuckets: 3,
      percentiles: [0.5],
      registers: [],
    });
    for (const value of range(1, 100)) summary.observe(value);
    vi.setSystemTime(Date.now() + 900);
    summary.observe(900);
    expect((await summary.get()).values.map(({ value }) => value)).toEqual([900, 5950, 101]);
  });

  test("it joins prom-client's global registry, and is a Summary to it", async () => {
    const summary = new Summary({ name: 'global_wait', help: 'Wait.' });
    summary.observe(2);
    expect(client.register.getSingleMetric('global_wait') === summary).toBe(true);
    expect(summary instanceof client.Summary).toBe(true);
    client.register.resetMetrics();
    expect(await client.register.metrics()).toContain('global_wait_count 0');
  });
});
