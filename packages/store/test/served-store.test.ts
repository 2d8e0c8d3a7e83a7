// What the server relies on beyond the public interface, in every store.
import { TDigest } from '@ogive/core';
import { Batch, seriesKey } from '@ogive/telemetry';
import { range, sample } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { batchOf, NOON } from '../../telemetry/test/support/batches.js';
import { Selection } from '../src/entries/index.js';
import { expectTotals, useBackend } from './support/backends.js';

const times = (count, make) => Array.from(range(1, count), make);
const ONE = batchOf([['ms', {}, [1]]]).data;
let sequence = 0;

/** A batch of `[name, tags]` rows, which all have the same sketch. */
function repeating(rows, bytes = ONE.records[0].bytes) {
  const records = rows.map(([name, tags]) => ({ name, key: seriesKey(name, tags), bytes }));
  return Batch.of({ ...ONE, sequence: sequence++, records });
}

function largeSketch() {
  const digest = new TDigest({ compression: 10_000 });
  digest.insertMany(sample('lognormal', 100_000));
  return digest.toBytes();
}

describe.each(['memory', 'a folder', 'Redis', 'a Redis cluster'])('a store in %s', (place) => {
  const { create } = useBackend(place);

  test('is healthy, tells of what it counts, and keeps the units for whoever changes them first', async () => {
    const [store, counted] = [await create(), []];
    store.onCounted = async (records) => void counted.push(...records.map(({ key }) => key));
    const batch = repeating([['ms', {}]]);
    for (const _ of range(1, 2)) await store.publish(batch);
    await store.check();
    expect({ counted, listed: await store.seriesKeys() }).toEqual({ counted: ['["ms"]'], listed: ['["ms"]'] });

    expect(await store.readUnits()).toBe('');
    expect(await store.replaceUnits('', 'first')).toBe(true);
    expect(await store.replaceUnits('', 'second')).toBe(false);
    expect(await store.readUnits()).toBe('first');
    expect(await store.withCopy(async () => {})).toBe(place === 'a folder');
  });

  test('series with long keys overflow by their size, and totals by the other tags stay exact', async () => {
    const told = [];
    const store = await create({ onError: ({ message }) => told.push(message) });
    for (const part of range(1, 12)) {
      await store.publish(repeating(times(100, (id) => ['ms', { zone: id % 2, query: `${part}-${id}`.padEnd(8000) }])));
    }
    await expectTotals(
      store,
      { name: 'ms', groupBy: ['zone'] },
      ['0', '1'].map((zone) => ['ms', { zone }, 600, 600]),
    );
    expect((await store.query({ name: 'ms', groupBy: ['query'] })).length).toBeLessThan(630);
    expect(told.join()).toMatch(
      /"ms" has \d+ series that are too large together in one window, because of the tag "query"/,
    );
    if (place !== 'memory') expect((await store.seriesKeys()).join('').length).toBeLessThanOrEqual(2 ** 23);
  });

  test('metrics with long names overflow by their size', async () => {
    const store = await create({ onError() {} });
    const names = times(100, (id) => String(id).padEnd(8000, '.'));
    await store.publish(repeating(names.map((name) => [name, {}])));
    await store.compact();
    const kept = (await Promise.all(names.map((name) => store.query({ name })))).flat().length;
    expect(kept).toBe(32);
    await expectTotals(store, { name: 'ogive.overflow' }, [['ogive.overflow', {}, 68, 68]]);
  });

  test('a small batch that touches more than one commit holds is merged whole, and once', async () => {
    const [store, large] = [await create(), largeSketch()];
    const rows = times(30, (name) => times(Math.ceil(1e6 / large.length), (id) => [`ms${name}`, { id }]));
    for (const metric of rows) await store.publish(repeating(metric, large));
    await store.compact();
    await store.publish(repeating(rows.flat()));
    const counts = () => Promise.all(rows.map(async ([[name]]) => (await store.query({ name }))[0].sketch.count));
    const expected = rows.map(({ length }) => length * 100_001);
    const [during] = await Promise.all([counts(), store.compact()]);
    expect({ during, after: await counts() }).toEqual({ during: expected, after: expected });
  });

  test('a query waits as its meter says, tells it what it holds, and ends when it is told to', async () => {
    const store = await create();
    await store.publish(
      repeating(
        times(100, (id) => ['ms', { id }]),
        largeSketch(),
      ),
    );
    await store.compact();
    const scan = async (meter) => {
      const selection = new Selection({ name: 'ms', groupBy: ['id'], to: NOON + 1 }, store.settings, {
        meter,
        present: ({ sketch }) => sketch.count,
      });
      await store.scan(selection);
      return (await selection.run(selection.results())).flat();
    };
    const meter = {
      isFirst: false,
      held: 0,
      most: 0,
      hold(bytes) {
        this.held += bytes;
        this.most = Math.max(this.most, this.held);
      },
      async wait(until) {
        this.isFirst ||= until === 'first';
      },
    };
    expect(await scan(meter)).toEqual(Array(100).fill(100_000));
    expect(meter.isFirst).toBe(place !== 'memory');
    expect(meter.most).toBeGreaterThan(place === 'memory' ? 100 * 200 : (100 * largeSketch().length) / 4);
    expect(meter.held).toBeLessThan(100 * 500);
    await expect(scan({ ...meter, wait: () => Promise.reject(new Error('left')) })).rejects.toThrow('left');
  });
});
