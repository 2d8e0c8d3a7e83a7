import { expectRejection, range } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { Collector } from '../../server/src/entries/collector.js';
import { Batch } from '../../telemetry/src/entries/index.js';
import { batchOf, MINUTE, NOON, totals } from '../../telemetry/test/support/batches.js';
import { expectTotals, newFolder, openOnDisk, useBackend } from './support/backends.js';

const [HOUR, DAY] = [60 * MINUTE, 1440 * MINUTE];
const YEAR = {
  retentionMs: DAY,
  rollups: [
    { windowMs: HOUR, retentionMs: 30 * DAY },
    { windowMs: DAY, retentionMs: 365 * DAY },
  ],
};
const times = (count, row) => Array.from(range(1, count), row);
const countOf = async (store, query) => (await store.query(query))[0]?.sketch.count ?? 0;
let prefixes = 0;

describe.each(['memory', 'a folder', 'Redis', 'a Redis cluster'])('in %s', (name) => {
  const { context } = useBackend(name);
  const long = name === 'memory' ? { retentionMs: 365 * DAY } : YEAR;
  const publish = (store, rows) => store.publish(batchOf(rows, { time: context.time }));
  /** Gives the function that opens one and the same store again, with other options. */
  function reopener(told = []) {
    const [folder, prefix] = [newFolder(), `mistakes${prefixes++}`];
    let store = null;
    return async (options) => {
      await store?.close?.();
      const all = { now: () => context.time, onError: (error) => told.push(error.message), ...options };
      if (name === 'a folder') store = await openOnDisk(folder, all);
      else store = context.backend.create(name === 'memory' ? all : { prefix, autoCompact: false, ...all });
      return store;
    };
  }

  test('a flood of tags and names costs only their own detail, also after a roll-up', async () => {
    const told = [];
    const store = await reopener(told)({ ...long, maxSeries: 50, maxMetrics: 10 });
    for (const minute of range(0, 29)) {
      context.time = NOON + minute * MINUTE;
      const users = times(minute === 20 ? 300 : 20, (id) => [
        'request_ms',
        { user: `${minute}-${id}`, version: 'v41' },
        [1],
      ]);
      await publish(store, [...times(minute === 25 ? 200 : 2, (id) => [`junk_${minute}_${id}`, {}, [1]]), ...users]);
      await publish(store, [['steady_ms', {}, [1]]]);
      if (minute === 20) await publish(store, [['request_ms', { version: 'v42' }, times(500, () => 2)]]);
      if (minute === 25) await publish(store, [['job_ms', {}, times(100, () => 3)]]);
      await store.compact();
    }
    for (const later of [0, 2 * DAY, 40 * DAY]) {
      context.time += later;
      await expectTotals(store, { name: 'request_ms', groupBy: ['version'] }, [
        ['request_ms', { version: 'v41' }, 880, 880],
        ['request_ms', { version: 'v42' }, 500, 1000],
      ]);
      const counts = await Promise.all(['job_ms', 'steady_ms'].map((each) => countOf(store, { name: each })));
      expect(counts).toEqual([100, 30]);
      const crowded = { name: 'request_ms', groupBy: ['user'], from: NOON + 20 * MINUTE, to: NOON + 21 * MINUTE };
      expect((await store.query(crowded)).length).toBeLessThanOrEqual(51);
    }
    expect(told.join()).toMatch(/"request_ms" has over 50 series in one window, because of the tag "user"/);
    expect(told.join()).toMatch(/over 10 metrics/);
  });

  test('runaway names of tags lose only the rare ones', async () => {
    const store = await reopener()({ maxSeries: 80 });
    await publish(
      store,
      times(400, (id) => ['ms', { [`id${id}`]: 'x', zone: id % 2 }, [1]]),
    );
    await expectTotals(
      store,
      { name: 'ms', groupBy: ['zone'] },
      [0, 1].map((zone) => ['ms', { zone: String(zone) }, 200, 200]),
    );
  });

  test.each([2, 40, 400, -2, -400])('a clock that is %d days off for a moment costs nothing', async (days) => {
    const store = await reopener()(long);
    const collector = new Collector({ store, now: () => context.time });
    const post = async (batch) => {
      const request = new Request('http://localhost/', {
        method: 'POST',
        body: batch.toBytes(),
        headers: { accept: '*/*;age=0' },
      });
      return (await collector.fetch(request)).json();
    };
    const batches = [1, 2, 4].map((value) => batchOf([['ms', {}, [value]]]));
    expect(await post(batches[0])).toEqual({ repeated: false });
    context.time = NOON + days * DAY;
    expect(await post(batches[1])).toEqual({ repeated: false });
    await store.maintain();
    context.time = NOON + 2000;
    const repeats = [];
    for (const batch of batches) repeats.push((await post(batch)).repeated);
    expect(repeats).toEqual([true, true, false]);
    await expectTotals(store, { name: 'ms', from: NOON, to: NOON + 1 }, [['ms', {}, 3, 7]]);
    expect(await store.seriesKeys()).toEqual(['["ms"]']);
  });

  test.each([
    [0, 400],
    [400, 0],
    [-400, 0],
  ])('a clock that goes from %d to %d days off during a request costs nothing', async (before, after) => {
    const store = await reopener()(long);
    const collector = new Collector({ store, now: () => context.time });
    await publish(store, [['ms', {}, [1]]]);
    context.time = NOON + before * DAY;
    const body = batchOf([['ms', {}, [2]]]).toBytes();
    const answer = collector.fetch(
      new Request('http://localhost/', { method: 'POST', body, headers: { accept: '*/*;age=0' } }),
    );
    context.time = NOON + after * DAY;
    expect((await answer).status).toBe(200);
    context.time = NOON;
    await expectTotals(store, { name: 'ms', to: NOON + 1 }, [['ms', {}, 2, 3]]);
  });

  test('deletes a metric, or the series with a tag, wherever they are', async () => {
    const store = await reopener()(long);
    const rows = [...times(8, (user) => ['ms', { user, zone: user % 2 }, [user]]), ['ms_too', { user: 3 }, [9]]];
    for (const later of [0, 2 * DAY, 20 * MINUTE]) {
      context.time += later;
      await store.compact();
      await publish(store, rows);
    }
    const vital = batchOf(rows, { time: context.time }).data;
    await store.publish(Batch.of({ ...vital, revision: 0 }));
    expect(await store.delete({ name: 'ms', tags: { user: 3 } })).toBe(1);
    expect(await store.publish(Batch.of({ ...vital, revision: 1 }))).toBe(false);
    await expectTotals(store, { name: 'ms', step: 365 * DAY, tags: { zone: 1 } }, [['ms', {}, 12, 52]]);
    await expectRejection(store.delete({ name: 'ms', tags: { user: undefined } }), 'INVALID_VALUE', /user/);
    await expectRejection(store.delete({ name: 'ms', tag: { user: 1 } }), 'INVALID_OPTION');
    expect(await store.delete({ name: 'ms' })).toBe(7);
    await expectTotals(store, { name: 'ms' }, []);
    await expectTotals(store, { name: 'ms_too' }, [['ms_too', {}, 4, 36]]);
    expect(await store.seriesKeys()).toEqual(['["ms_too","user","3"]']);
  });

  if (name === 'memory') return;

  test('the present is taken even after a compaction by a wrong clock', async () => {
    const store = await reopener()(YEAR);
    const batches = [1, 2].map((value) => batchOf([['ms', {}, [value]]], { source: `source ${value}` }));
    await store.publish(batches[0]);
    context.time += 40 * DAY;
    await store.compact();
    context.time = NOON + 2000;
    const outcomes = [];
    for (const batch of [...batches, ...batches]) outcomes.push(await store.publish(batch));
    expect(outcomes).toEqual([false, true, false, false]);
    for (const later of [0, 2 * DAY, 40 * DAY]) {
      context.time += later;
      await expectTotals(store, { name: 'ms' }, [['ms', {}, 2, 3]]);
    }
  });

  test('a shorter retention can be undone, and options that are left out stay', async () => {
    const told = [];
    const open = reopener(told);
    let store = await open({ ...YEAR, maxSeries: 77 });
    for (const later of [0, 40 * DAY, 2 * DAY, HOUR]) {
      context.time += later;
      await publish(store, [['ms', {}, [1]]]);
      await store.compact();
    }
    store = await open({ retentionMs: 6 * MINUTE, rollups: [] });
    await store.maintain();
    expect(told.at(-1)).toMatch(
      /shorter than the store had: minutes for 6 minutes, not minutes for 1 day, hours for 30 days/,
    );
    for (const options of [{}, { retentionMs: 2 * DAY }]) {
      store = await open(options);
      await expectTotals(store, { name: 'ms' }, [['ms', {}, 4, 4]]);
      expect(store.settings.rollups).toEqual(YEAR.rollups);
      expect(store.settings.maxSeries).toBe(77);
    }
  });

  test('a repeat counts once after lateMs is raised', async () => {
    const [open, batch] = [reopener(), batchOf([['ms', {}, [1]]])];
    let store = await open({ lateMs: MINUTE });
    await store.publish(batch);
    context.time += 10 * MINUTE;
    await store.compact();
    // Redis forgets by its own clock.
    if (name === 'Redis') await context.backend.client.del(await context.backend.client.keys('*:receipts'));
    store = await open({ lateMs: HOUR });
    expect(await store.publish(batch).catch(({ code }) => code)).toBe(
      name === 'a Redis cluster' ? false : 'LIMIT_EXCEEDED',
    );
    await expectTotals(store, { name: 'ms' }, [['ms', {}, 1, 1]]);
  });

  test.runIf(name.includes('Redis'))('a repeat counts once after shards or windowMs change', async () => {
    const [open, batches] = [reopener(), times(12, (id) => batchOf([['ms', {}, [1]]], { source: `source ${id}` }))];
    for (const [turn, options] of [{ shards: 3 }, { shards: 5 }, { windowMs: 10_000 }].entries()) {
      const store = await open(options);
      for (const batch of batches) expect(await store.publish(batch)).toBe(turn === 0);
      expect(await store.timeOf('0 page', NOON + turn)).toBe(NOON);
      expect(totals(await store.query({ name: 'ms' }))).toEqual([['ms', {}, 12, 12]]);
    }
  });

  test.runIf(name.includes('Redis'))('so does one that a closed slot has passed on', async () => {
    const open = reopener();
    const batches = times(12, (id) => batchOf([['ms', {}, [1]]], { source: `source ${id}` }));
    let store = await open({ ...YEAR, shards: 1 });
    await publish(store, [['ms', {}, [1]]]);
    context.time += 2 * DAY;
    await store.compact();
    context.time = NOON;
    for (const shards of [1, 3]) {
      store = await open({ shards });
      for (const batch of batches) expect(await store.publish(batch)).toBe(shards === 1);
    }
  });

  test.runIf(name === 'a folder')(
    'deletion that waited happens after a day of running time, over restarts',
    async () => {
      const open = reopener();
      const stored = async () => countOf(await open({ retentionMs: 9 * DAY }), { name: 'ms' });
      await publish(await open({ retentionMs: 9 * DAY }), [['ms', {}, [1]]]);
      for (const [runs, expected] of [
        [[23], 1],
        [[12, 13], 0],
      ]) {
        for (const hours of runs) {
          const store = await open({ retentionMs: HOUR });
          for (const _ of range(1, hours)) {
            context.time += HOUR;
            await store.maintain();
          }
        }
        expect(await stored()).toBe(expected);
      }
    },
  );

  test('established series stay listed through a flood', async () => {
    const store = await reopener()({ maxSeries: 1e5 });
    for (const _ of range(1, 2)) {
      await publish(store, [['steady_ms', {}, [1]]]);
      context.time += MINUTE;
    }
    context.time += 2 * HOUR;
    const { data } = batchOf([['junk', {}, [1]]], { time: context.time });
    for (const sequence of range(1, 11)) {
      const records = times(5000, (id) => ({ ...data.records[0], key: `["junk","id","${sequence}-${id}"]` }));
      await store.publish(Batch.of({ ...data, sequence, records }));
    }
    await store.compact();
    const keys = await store.seriesKeys();
    expect(keys.length).toBe(50_000);
    expect(keys.includes('["steady_ms"]')).toBe(true);
  });
});
