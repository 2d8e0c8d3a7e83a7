import { expectRejection, range, seeded } from '@ogive/testing';
import { describe, expect, test } from 'vitest';
import { batchOf, MINUTE, NOON, totals } from '../../telemetry/test/support/batches.js';
import { RedisStore } from '../src/entries/index.js';
import { expectTotals, useBackend } from './support/backends.js';

const [HOUR, DAY] = [60 * MINUTE, 1440 * MINUTE];
const rollups = [
  { windowMs: HOUR, retentionMs: 2 * DAY },
  { windowMs: DAY, retentionMs: 10 * DAY },
];

describe.each(['a folder', 'Redis', 'a Redis cluster'])('in %s', (name) => {
  const { context, create } = useBackend(name);
  const publish = (store, value, tags = {}, metric = 'ms') =>
    store.publish(batchOf([[metric, tags, [value]]], { time: context.time }));
  const spans = async (store) =>
    (await store.query({ name: 'ms', step: MINUTE })).map(({ startTime, endTime, sketch }) => [
      (startTime - NOON) / MINUTE,
      (endTime - startTime) / MINUTE,
      sketch.sum,
    ]);

  test('minutes become hours, hours become days, and days expire', async () => {
    const store = await create({ rollups });
    for (const [minutes, value] of [
      [0, 1],
      [59, 2],
      [60, 4],
    ]) {
      context.time = NOON + minutes * MINUTE;
      await publish(store, value);
    }
    for (const [later, expected] of [
      [
        3 * HOUR - 1,
        [
          [0, 1, 1],
          [59, 1, 2],
          [60, 1, 4],
        ],
      ],
      [
        3 * HOUR,
        [
          [0, 60, 3],
          [60, 1, 4],
        ],
      ],
      [
        2.5 * DAY - 1,
        [
          [0, 60, 3],
          [60, 60, 4],
        ],
      ],
      [2.5 * DAY, [[-720, 1440, 7]]],
      [10.5 * DAY, []],
    ]) {
      context.time = NOON + later;
      await store.compact();
      expect(await spans(store)).toEqual(expected);
    }
  });

  test('after a long pause nothing is lost, and a clock that steps back cannot count a batch again', async () => {
    const [store, batch] = [await create({ rollups }), batchOf([['ms', { zone: 'eu' }, [1, 2]]])];
    await store.publish(batch);
    context.time += 5 * DAY;
    await expectTotals(store, { name: 'ms', groupBy: ['zone'] }, [['ms', { zone: 'eu' }, 2, 3]]);
    expect(await spans(store)).toEqual([[-720, 1440, 3]]);
    expect(await store.seriesKeys()).toEqual(['["ms","zone","eu"]']);
    context.time = NOON;
    expect(await store.publish(batch)).toBe(false);
    await expectTotals(store, { name: 'ms' }, [['ms', {}, 2, 3]]);
  });

  test('every query is exact while roll-ups run', async () => {
    const [store, random] = [await create({ rollups }), seeded(3)];
    const state = { acknowledged: 0, isDone: false };
    const publisher = (async () => {
      for (; context.time < NOON + 5 * DAY; context.time += Math.ceil(40 * random()) * MINUTE) {
        await publish(store, 1, { id: Math.floor(9 * random()) });
        state.acknowledged++;
      }
      state.isDone = true;
    })();
    const compactors = [1, 2].map(async () => {
      while (!state.isDone) await store.compact();
    });
    const reader = (async () => {
      while (!state.isDone) {
        const [least, time] = [state.acknowledged, context.time];
        const count = (await store.query({ name: 'ms' }))[0]?.sketch.count ?? 0;
        // Redis keeps what was rolled up for ten minutes, and on this clock a query can take longer.
        if (name === 'a folder' || context.time === time) expect(count).toBeGreaterThanOrEqual(least);
        expect(count).toBeLessThanOrEqual(state.acknowledged + 1);
      }
    })();
    await Promise.all([publisher, reader, ...compactors]);
    await expectTotals(store, { name: 'ms' }, [['ms', {}, state.acknowledged, state.acknowledged]]);
    expect(new Set((await spans(store)).map(([, length]) => length))).toEqual(new Set([1, 60, 1440]));
  });

  test('a longer window has the limits of a short one, and the steadiest metric keeps its name', async () => {
    const store = await create({ rollups, maxSeries: 3, maxMetrics: 2 });
    for (const id of range(1, 10)) {
      await publish(store, 1, {}, `spam ${id}`);
      await publish(store, 1, { id });
      context.time += MINUTE;
    }
    context.time += 3 * HOUR;
    await store.compact();
    const counts = async (metric) =>
      totals(await store.query({ name: metric, groupBy: ['id'] })).map(([, , count]) => count);
    expect(await counts('ms')).toEqual([1, 1, 1, 7]);
    expect(await counts('ogive.overflow')).toEqual([9]);
  });

  test.each([
    [{}],
    [[{ windowMs: 90_000, retentionMs: DAY }]],
    [[{ windowMs: HOUR, retentionMs: HOUR }]],
    [[{ windowMs: HOUR }]],
  ])('the rollups %j are refused', (given) =>
    expectRejection((async () => create({ rollups: given }))(), 'INVALID_OPTION', /rollups/),
  );
});

describe('in Redis', () => {
  const { context, create } = useBackend('Redis');
  const batch = () => batchOf([['ms', {}, [1]]]);

  test('a process that knows nothing of the roll-ups takes nothing from them', async () => {
    const [plain, rolling] = [{}, { rollups }].map((more) => create({ prefix: 'mixed', autoCompact: false, ...more }));
    await plain.publish(batch());
    await rolling.compact();
    const [key] = await context.backend.client.keys('mixed:*:merged');
    expect(await context.backend.client.pTTL(key)).toBeGreaterThan(9 * DAY);
    for (context.time of [NOON + 3 * HOUR, NOON + 3 * DAY]) {
      await plain.compact();
      await expectTotals(rolling, { name: 'ms' }, [['ms', {}, 1, 1]]);
    }
  });

  test('a compactor that dies at any command loses nothing, and the next leaves nothing behind', async () => {
    const { client } = context.backend;
    for (let lifetime = 1, hasDied = true; hasDied; lifetime++) {
      context.time = NOON;
      const options = {
        prefix: `dies${lifetime}`,
        autoCompact: false,
        rollups,
        retentionMs: 2 * HOUR,
        now: () => context.time,
      };
      const store = new RedisStore(client, options);
      for (const time of [NOON, NOON + MINUTE]) await store.publish(batchOf([['ms', {}, [1]]], { time }));
      let left = lifetime;
      const mortal = {
        withTypeMapping() {},
        sendCommand: (...args) => (left-- > 0 ? client.sendCommand(...args) : Promise.reject(new Error('dead'))),
      };
      const dying = new RedisStore(mortal, options);
      for (context.time of [NOON + 3 * HOUR, NOON + 4 * HOUR]) {
        hasDied = await dying.compact().then(
          () => false,
          () => true,
        );
        expect(totals(await store.query({ name: 'ms' }))).toEqual([['ms', {}, 2, 2]]);
      }
      for (context.time of [NOON + 6 * HOUR, NOON + 8 * HOUR])
        await expectTotals(store, { name: 'ms' }, [['ms', {}, 2, 2]]);
      expect(await client.keys(`dies${lifetime}:*:merged`)).toEqual([
        expect.stringContaining(`{${NOON}:${NOON + HOUR}:r`),
      ]);
      expect(await client.exists([`dies${lifetime}:v1:windows`, `dies${lifetime}:v2:{rolled}:hidden`])).toBe(0);
    }
  });
});
